package f4

import (
	"slices"
)

// pair is two elements with the least common multiple of their leading monomials, or a single row to be reduced.
type pair struct {
	first  source
	second int
	lcm    uint32
	degree int
	single bool
}

// selectRows removes the pairs of the lowest degree. One half of a pair becomes the reducer of its leading monomial.
func (e *Engine) selectRows() (degree int, reducers map[uint32]source, rows []source) {
	degree, reducers = slices.MinFunc(e.pairs, func(a, b pair) int { return a.degree - b.degree }).degree, map[uint32]source{}
	seen := map[source]bool{}
	e.pairs = slices.DeleteFunc(e.pairs, func(q pair) bool {
		if q.degree == degree && q.single {
			rows = append(rows, q.first)
		} else if q.degree == degree {
			for _, i := range [2]int{q.first.element, q.second} {
				s := source{element: i, multiplier: e.quotient(q.lcm, e.lead(i))}
				if _, has := reducers[q.lcm]; !has {
					reducers[q.lcm] = s
				} else if !seen[s] {
					rows = append(rows, s)
				}
				seen[s] = true
			}
		}
		return q.degree == degree
	})
	return degree, reducers, rows
}

// update adds element k to the basis, with the criteria of Gebauer and Möller.
func (e *Engine) update(k int) {
	head, scratch := slices.Clone(e.of(e.lead(k))), make([]uint64, e.words)
	kept := e.pairs[:0]
	for i := range e.pairs {
		q := &e.pairs[i]
		if both := e.of(q.lcm); q.single || !e.divides(head, both) ||
			slices.Equal(e.lcm(scratch, e.of(e.lead(q.first.element)), head), both) || slices.Equal(e.lcm(scratch, e.of(e.lead(q.second)), head), both) {
			kept = append(kept, *q)
		}
	}
	e.pairs = kept
	e.addPairs(k, head)
	for x, single := range e.singles {
		if x < e.Blades && e.lane(head, x) > 0 {
			e.pairs = append(e.pairs, pair{first: source{k, single, false}, degree: e.degree(head) + 1, single: true})
		}
		if e.Both {
			e.pairs = append(e.pairs, pair{first: source{k, single, true}, degree: e.degree(head) + 1, single: true})
		}
	}
	e.active = append(slices.DeleteFunc(e.active, func(i int) bool { return e.divides(head, e.of(e.lead(i))) }), k)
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
	both := make([]uint64, e.words)
	for _, i := range e.active {
		other := e.of(e.lead(i))
		if !e.sameComponent(other, head) {
			continue
		}
		e.lcm(both, other, head)
		n := 0
		for n < len(minimal) && !e.divides(minimal[n].lcm, both) {
			n++
		}
		if n < len(minimal) && !slices.Equal(minimal[n].lcm, both) {
			minimal[n], minimal[n/2] = minimal[n/2], minimal[n] // one that often divides comes to be tried early
			continue
		}
		coprime := e.Times == nil && e.degree(both) == e.degree(head)+e.degree(other) && !e.elements[i].mixed && !e.elements[k].mixed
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
			e.pairs = append(e.pairs, pair{first: source{element: c.other}, second: k, lcm: e.intern(c.lcm), degree: e.degree(c.lcm)})
		}
	}
}
