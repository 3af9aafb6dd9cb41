package insertion

import (
	"math/bits"
	"sync"
)

// pattern says how two rows interleave. It has two bits for each of their letters in turn: whether the first row holds it,
// and whether the second does.
type pattern uint32

// patternTerm is a term of the straight form of all rows of one pattern. It has the places of its letters among theirs.
type patternTerm struct {
	upper, lower [mostWidth]byte
	coef         int32
}

// split is a product [x][y] of two rows that share out the letters from 0, with a coefficient. It is known by the set x, and
// is multiplied by the sign of the permutation xy. That takes all signs out of the van der Waerden syzygies.
type split struct {
	upper uint16
	coef  int32
}

// patterns holds the straight forms that the threads share.
type patterns struct {
	lock   sync.Mutex
	terms  map[pattern][]patternTerm
	splits map[[2]uint16][]split // by the first row and all letters
	sums   []int32               // by set; 0 between uses
}

func newPatterns() *patterns {
	return &patterns{terms: map[pattern][]patternTerm{}, splits: map[[2]uint16][]split{}}
}

// straight returns the straight form of a pattern. Letters that both rows hold stay in both, and change no sign: moving one to
// the front of both rows passes every smaller letter once, whichever row holds it.
func (p *patterns) straight(of pattern) []patternTerm {
	p.lock.Lock()
	defer p.lock.Unlock()
	if terms, found := p.terms[of]; found {
		return terms
	}
	var first, all uint16
	for rest := of; rest != 0; rest >>= 2 {
		if rest&3 != 3 {
			first, all = first|uint16(rest&1)*(all+1), all<<1|1
		}
	}
	if first&1 == 0 {
		first ^= all
	}
	splits := p.straighten(first, all)
	terms := make([]patternTerm, len(splits))
	for k, s := range splits {
		t, set, upper, lower := &terms[k], s.upper, 0, 0
		t.coef = s.coef * int32(1-bits.OnesCount16((first^set)&0xaaaa)%2*2)
		for place, rest := byte(0), of; rest != 0; place, rest = place+1, rest>>2 {
			both := rest&3 == 3
			if both || set&1 != 0 {
				t.upper[upper], upper = place, upper+1
			}
			if both || set&1 == 0 {
				t.lower[lower], lower = place, lower+1
			}
			if !both {
				set >>= 1
			}
		}
	}
	p.terms[of] = terms
	return terms
}

// straighten returns the straight form of the split x, which holds the letter 0 if there is any.
func (p *patterns) straighten(x, all uint16) []split {
	if splits, found := p.splits[[2]uint16{x, all}]; found {
		return splits
	}
	// The first violation is the first letter at which the lower row has had more than the upper.
	before := uint16(1)
	for before < all && 2*bits.OnesCount16(x&before) >= bits.OnesCount16(before) {
		before = before<<1 | 1
	}
	if before >= all {
		return []split{{x, 1}}
	}
	// The splits that keep the head of x, and take the rest from the pool, add up to 0. All but x have smaller letters.
	head, pool := x&before, x^before
	var parts [][]split
	for taken := pool; taken != 0; taken = (taken - 1) & pool {
		if other := head | taken; other != x && bits.OnesCount16(other) == bits.OnesCount16(x) {
			parts = append(parts, p.straighten(other, all))
		}
	}
	if len(p.sums) <= int(all) {
		p.sums = make([]int32, int(all)+1)
	}
	var met []uint16
	for _, part := range parts {
		for _, s := range part {
			if p.sums[s.upper] == 0 {
				met = append(met, s.upper)
			}
			p.sums[s.upper] -= s.coef
		}
	}
	var splits []split
	for _, set := range met {
		if c := p.sums[set]; c != 0 {
			splits, p.sums[set] = append(splits, split{set, c}), 0
		}
	}
	p.splits[[2]uint16{x, all}] = splits
	return splits
}
