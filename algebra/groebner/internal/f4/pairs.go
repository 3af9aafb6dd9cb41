package f4

import (
	"slices"
)

// pair is two elements with the least common multiple of their leading monomials, or a single row to be reduced.
type pair struct {
	word   uint64 // the first of the multiple
	first  source
	second int32
	lcm    uint32
	degree int
	single bool
}

// selectRows removes the pairs of the lowest degree. One half of a pair becomes the reducer of its leading monomial.
func (e *Engine) selectRows() (degree int, pivots []pattern, rows []source) {
	degree = e.pairs[0].degree
	for i := range e.pairs {
		degree = min(degree, e.pairs[i].degree)
	}
	type half struct{ element, before int32 } // in a chain of those with one leading monomial
	halves, left := []half{{}}, e.pairs[:0]
	last := roomy(e.lastHalf, len(e.facts)-len(e.lastHalf))[:len(e.facts)]
	for _, q := range e.pairs {
		if q.degree != degree {
			left = append(left, q)
			continue
		} else if q.single {
			rows = append(rows, q.first)
			continue
		}
		for _, i := range [2]int32{q.first.element, q.second} {
			at := last[q.lcm]
			for at != 0 && halves[at].element != i {
				at = halves[at].before
			}
			if at != 0 {
				continue
			} else if s := (source{element: i, multiplier: e.quotient(q.lcm, e.lead(int(i)))}); last[q.lcm] != 0 {
				rows = append(rows, s)
			} else {
				pivots = append(pivots, pattern{source: s, lead: q.lcm})
			}
			halves, last[q.lcm] = append(halves, half{i, last[q.lcm]}), int32(len(halves))
		}
	}
	for i := range pivots {
		last[pivots[i].lead] = 0
	}
	e.pairs, e.lastHalf = left, last
	return degree, pivots, rows
}

// update adds element k to the basis, with the criteria of Gebauer and Möller.
func (e *Engine) update(k int) {
	head, tops, n := e.head(k), e.tops, 0
	word, pairs := head[0], e.pairs
	for i := range pairs {
		if q := &pairs[i]; ^((q.word|tops)-word)&tops == 0 && e.isChained(q, head) {
			continue
		} else if n < i {
			pairs[n] = *q
		}
		n++
	}
	e.pairs = pairs[:n]
	e.addPairs(k, head)
	for x, single := range e.singles {
		if x < e.Blades && e.lane(head, x) > 0 {
			e.pairs = append(e.pairs, pair{first: source{int32(k), single, false}, degree: e.degree(head) + 1, single: true})
		}
		if e.Both {
			e.pairs = append(e.pairs, pair{first: source{int32(k), single, true}, degree: e.degree(head) + 1, single: true})
		}
	}
	active, packed := e.active[:0], e.heads.packed
	for _, i := range e.active {
		if ^((packed[i*len(head)]|tops)-word)&tops == 0 && e.divides(head, e.head(i)) {
			e.heads.alive[i/64] &^= 1 << (i % 64)
		} else {
			active = append(active, i)
		}
	}
	e.active = active
	e.activate(k)
}

// isChained reports whether a new element makes an old pair needless.
func (e *Engine) isChained(q *pair, head []uint64) bool {
	both := e.of(q.lcm)
	return !q.single && e.divides(head, both) &&
		!slices.Equal(e.lcm(e.scratch, e.head(int(q.first.element)), head), both) && !slices.Equal(e.lcm(e.scratch, e.head(int(q.second)), head), both)
}

// partners returns the active elements of the component of a head, but not those whose common multiple with it is a proper
// multiple of one that is higher by a single generator. Those are nearly all.
func (e *Engine) partners(head []uint64) []int {
	tops, shift, words, packed := e.tops, uint(e.bits-1)&63, len(head), e.heads.packed
	singles, ones := make([]uint64, words), tops>>shift
	e.excess = slices.Grow(e.excess[:0], words*len(e.active))[:words*len(e.active)]
	for k, x := range head {
		for n, i := range e.active {
			difference := (packed[i*words+k] | tops) - x
			greater := difference & tops
			e.excess[n*words+k] = difference & (greater - greater>>shift)
		}
	}
	for n, i := range e.active {
		var some, others uint64
		excess := e.excess[n*words:][:words]
		for _, x := range excess {
			some, others = some|x, others|some&x
		}
		if others|some&(some-1)|some&^ones == 0 && e.sameComponent(e.head(i), head) {
			for k, x := range excess {
				singles[k] |= x<<shift - x
			}
		}
	}
	partners := e.candidates[:0]
	for n, i := range e.active {
		var some, others, met uint64
		for k, x := range e.excess[n*words:][:words] {
			some, others, met = some|x, others|some&x, met|x&singles[k]
		}
		if (met == 0 || others|some&(some-1)|some&^ones == 0) && e.sameComponent(e.head(i), head) {
			partners = append(partners, i)
		}
	}
	e.candidates = partners
	return partners
}

// addPairs adds one pair of element k for each minimal common multiple. The product criterion holds only for elements of a
// commutative ring.
func (e *Engine) addPairs(k int, head []uint64) {
	type candidate struct {
		other   int
		lcm     []uint64
		coprime bool
	}
	var minimal []candidate
	both := e.scratch
	for _, i := range e.partners(head) {
		other := e.head(i)
		e.lcm(both, other, head)
		n := 0
		for n < len(minimal) && !e.divides(minimal[n].lcm, both) {
			n++
		}
		if n < len(minimal) && !slices.Equal(minimal[n].lcm, both) {
			minimal[n], minimal[n/2] = minimal[n/2], minimal[n] // one that often divides comes to be tried early
			continue
		}
		coprime := e.Times == nil && e.areCoprime(head, other) && !e.elements[i].mixed && !e.elements[k].mixed
		if n < len(minimal) {
			minimal[n].coprime = minimal[n].coprime || coprime
			continue
		}
		minimal = slices.DeleteFunc(minimal, func(c candidate) bool { return e.divides(both, c.lcm) })
		minimal = append(minimal, candidate{i, slices.Clone(both), coprime})
	}
	slices.SortFunc(minimal, func(a, b candidate) int { return a.other - b.other })
	for _, c := range minimal {
		if !c.coprime {
			e.pairs = append(e.pairs, pair{word: c.lcm[0], first: source{element: int32(c.other)}, second: int32(k), lcm: e.intern(c.lcm), degree: e.degree(c.lcm)})
		}
	}
}
