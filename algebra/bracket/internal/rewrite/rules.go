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
