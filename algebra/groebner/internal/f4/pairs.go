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
			for _, i := range [2]int{q.first.poly, q.second} {
				s := source{poly: i, multiplier: e.quotient(q.lcm, e.lead(i))}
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

// update adds element k to the basis, with the criteria of Gebauer and Möller. The product criterion holds only for
// elements of a commutative ring.
func (e *Engine) update(k int) {
	head, scratch := slices.Clone(e.of(e.lead(k))), make([]uint64, e.words)
	e.pairs = slices.DeleteFunc(e.pairs, func(q pair) bool {
		both := e.of(q.lcm)
		return !q.single && e.divides(head, both) &&
			!slices.Equal(e.lcm(scratch, e.of(e.lead(q.first.poly)), head), both) && !slices.Equal(e.lcm(scratch, e.of(e.lead(q.second)), head), both)
	})
	type candidate struct {
		other, degree int
		lcm           []uint64
		coprime       bool
	}
	scalar := func(i int) bool {
		return e.sameComponent(e.of(e.lead(i)), e.of(e.polys[i].Monos[len(e.polys[i].Monos)-1]))
	}
	var candidates []candidate
	room, own := make([]uint64, e.words*len(e.active)), e.degree(head)
	for n, i := range e.active {
		if other := e.of(e.lead(i)); e.sameComponent(other, head) {
			c := candidate{other: i, lcm: e.lcm(room[n*e.words:][:e.words], other, head)}
			c.degree = e.degree(c.lcm)
			c.coprime = e.Times == nil && c.degree == own+e.degree(other) && scalar(i) && scalar(k)
			candidates = append(candidates, c)
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int {
		if a.degree == b.degree && a.coprime != b.coprime {
			return map[bool]int{true: -1, false: 1}[a.coprime]
		}
		return a.degree - b.degree
	})
	var kept []candidate
	for _, c := range candidates {
		if slices.ContainsFunc(kept, func(d candidate) bool { return e.divides(d.lcm, c.lcm) }) {
			continue
		}
		if kept = append(kept, c); !c.coprime {
			e.pairs = append(e.pairs, pair{first: source{poly: c.other}, second: k, lcm: e.intern(c.lcm), degree: c.degree})
		}
	}
	for x, single := range e.singles {
		if x < e.Blades && e.lane(head, x) > 0 {
			e.pairs = append(e.pairs, pair{first: source{k, single, false}, degree: own + 1, single: true})
		}
		if e.Both {
			e.pairs = append(e.pairs, pair{first: source{k, single, true}, degree: own + 1, single: true})
		}
	}
	e.active = append(slices.DeleteFunc(e.active, func(i int) bool { return e.divides(head, e.of(e.lead(i))) }), k)
}
