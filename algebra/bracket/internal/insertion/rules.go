package insertion

// rule is one term of the straight form of two rows. For rows of up to [mostWidth] its coefficient is far below 1 << 16.
type rule struct {
	upper, lower Row
	coef         int32
}

// rulebook remembers the rules that one thread has used lately. Most are used again soon or never.
type rulebook struct {
	*Table
	slots []ruleSlot // a pair has one place, which it takes from any other
	shift uint       // takes a hash to a slot
	pool  []rule
	known map[pattern][]patternTerm
}

type ruleSlot struct {
	pair       uint64 // 0 in an empty slot
	start, end uint32 // in the pool
}

const fewestSlots, mostSlots = 8, 14 // as powers of 2

func newRulebook(t *Table) rulebook {
	return rulebook{Table: t, slots: make([]ruleSlot, 1<<fewestSlots), shift: 64 - fewestSlots, known: map[pattern][]patternTerm{}}
}

// of returns the straight form of two rows of which the first cannot stand above the second. It is valid until the next call.
func (b *rulebook) of(x, y Row) []rule {
	pair := uint64(x)<<32 | uint64(y)
	if slot := b.slot(pair); slot.pair == pair {
		return b.pool[slot.start:slot.end]
	}
	return b.derive(pair)
}

func (b *rulebook) slot(pair uint64) *ruleSlot {
	return &b.slots[pair*0x9e3779b97f4a7c15>>(b.shift&63)]
}

// derive spreads the straight form of the pattern of two rows over their letters.
func (b *rulebook) derive(pair uint64) []rule {
	if len(b.pool) > 4*len(b.slots) {
		if b.pool = b.pool[:0]; len(b.slots) < 1<<mostSlots {
			b.slots, b.shift = make([]ruleSlot, 4*len(b.slots)), b.shift-2
		}
		clear(b.slots)
	}
	var letters [2 * mostWidth]byte
	var of pattern
	width := min(b.width, mostWidth)
	beyond := ^uint64(0) << (8 * width) // an exhausted row reads as 0xff
	for i, x, y := 0, b.lanes[pair>>32]|beyond, b.lanes[Row(pair)]|beyond; byte(x&y) != 0xff; i++ {
		letters[i] = min(byte(x), byte(y))
		first, second := 1-min(byte(x)-letters[i], 1), 1-min(byte(y)-letters[i], 1)
		of |= pattern(first|second<<1) << (2 * i)
		x, y = ^(^x >> (8 * first)), ^(^y >> (8 * second))
	}
	terms, found := b.known[of]
	if !found {
		terms = b.patterns.straight(of)
		b.known[of] = terms
	}
	start := len(b.pool)
	for k := range terms {
		term := &terms[k]
		var upper, lower Row
		for j := range width {
			upper += b.binomial[j][letters[term.upper[j]%(2*mostWidth)]]
			lower += b.binomial[j][letters[term.lower[j]%(2*mostWidth)]]
		}
		b.pool = append(b.pool, rule{upper, lower, term.coef})
	}
	*b.slot(pair) = ruleSlot{pair, uint32(start), uint32(len(b.pool))}
	return b.pool[start:]
}
