package rewrite

// rule is one term of the straight form of two rows.
type rule struct {
	coef      coef
	gain      int64  // in weight
	low, high id     // the new rows, in the order of their ids
	hash      uint32 // the change in a term's hash
}

// ruleTable holds the straight form of each pair of rows that has been rewritten.
type ruleTable struct {
	slots []ruleSlot // open addressing
	used  int
	pool  []rule // the block from which new rules are cut

	// Letters that both rows hold change only signs. Without them, the straight form depends only on the pattern:
	// for each letter in turn, whether the first row (0) or the second (1) holds it.
	patterns map[string][]patternTerm

	merged       []int32 // scratch for derive
	sides, flags []byte
	upper, lower []int32
}

type ruleSlot struct {
	pair  uint64 // 0 in an empty slot: no row crosses itself
	rules []rule
}

type patternTerm struct {
	coef    coef
	pattern []byte
}

const both = 2 // the side of a letter that both rows hold

func (t *ruleTable) init() {
	t.slots, t.patterns = make([]ruleSlot, 16), map[string][]patternTerm{}
}

func (t *ruleTable) find(pair uint64) *ruleSlot {
	for i := pair * 0x9e3779b97f4a7c15 >> 32; ; i++ {
		if slot := &t.slots[i&uint64(len(t.slots)-1)]; slot.pair == pair || slot.pair == 0 {
			return slot
		}
	}
}

func pairOf(a, b id) uint64 { return uint64(a)<<32 | uint64(b) }

// learn adds to the table the straight form of two rows that cross, with a < b.
func (e *engine) learn(a, b id) ([]rule, error) {
	t, pair := &e.rules, pairOf(a, b)
	rules, err := e.derive(a, b)
	if err != nil {
		return nil, err
	}
	*t.find(pair) = ruleSlot{pair, rules}
	if t.used++; 2*t.used > len(t.slots) {
		old := t.slots
		t.slots = make([]ruleSlot, 4*len(old))
		for _, s := range old {
			if s.pair != 0 {
				*t.find(s.pair) = s
			}
		}
	}
	return rules, nil
}

// merge lists the letters of two rows in order with their sides, and returns the pattern.
func (t *ruleTable) merge(x, y []int32) []byte {
	t.merged, t.sides, t.flags = t.merged[:0], t.sides[:0], t.flags[:0]
	for len(x)+len(y) > 0 {
		switch {
		case len(y) == 0 || len(x) > 0 && x[0] < y[0]:
			t.merged, t.sides, t.flags, x = append(t.merged, x[0]), append(t.sides, 0), append(t.flags, 0), x[1:]
		case len(x) == 0 || y[0] < x[0]:
			t.merged, t.sides, t.flags, y = append(t.merged, y[0]), append(t.sides, 1), append(t.flags, 1), y[1:]
		default:
			t.merged, t.sides, x, y = append(t.merged, x[0]), append(t.sides, both), x[1:], y[1:]
		}
	}
	return t.flags
}

// derive spreads the straight form of the pattern of two rows over their letters. Moving a common letter to the front
// of both rows passes every smaller letter of the pattern once, whichever row holds it, so no sign depends on the term.
func (e *engine) derive(a, b id) ([]rule, error) {
	t, rows := &e.rules, &e.rows
	terms, err := e.patternForm(t.merge(rows.row(a), rows.row(b)))
	if err != nil {
		return nil, err
	}
	if cap(t.pool)-len(t.pool) < len(terms) {
		t.pool = make([]rule, 0, max(len(terms), min(4*t.used, 4096)))
	}
	start := len(t.pool)
	for _, term := range terms {
		t.upper, t.lower = t.upper[:0], t.lower[:0]
		pattern := term.pattern
		for i, x := range t.merged {
			side := t.sides[i]
			if side != both {
				side, pattern = pattern[0], pattern[1:]
			}
			if side != 1 {
				t.upper = append(t.upper, x)
			}
			if side != 0 {
				t.lower = append(t.lower, x)
			}
		}
		c, d := rows.intern(t.upper), rows.intern(t.lower)
		f := rows.facts
		t.pool = append(t.pool, rule{
			coef: term.coef,
			gain: f[c].weight + f[d].weight - f[a].weight - f[b].weight,
			low:  min(c, d),
			high: max(c, d),
			hash: f[c].hash + f[d].hash - f[a].hash - f[b].hash,
		})
	}
	return t.pool[start:], nil
}

func (e *engine) patternForm(pattern []byte) ([]patternTerm, error) {
	if terms, found := e.rules.patterns[string(pattern)]; found {
		return terms, nil
	}
	var rows [2][]int32
	for i, side := range pattern {
		rows[side] = append(rows[side], int32(i))
	}
	straight, err := e.TwoRows(rows[0], rows[1])
	if err != nil {
		return nil, err
	}
	terms := make([]patternTerm, len(straight))
	for k, s := range straight {
		terms[k] = patternTerm{e.coefs.put(s.Coef), make([]byte, len(pattern))}
		for _, i := range s.Rows[1] {
			terms[k].pattern[i] = 1
		}
	}
	e.rules.patterns[string(pattern)] = terms
	return terms, nil
}
