package rewrite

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
