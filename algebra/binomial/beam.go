package binomial

import (
	"slices"

	"alg/algebra/steps"
)

const (
	beamBudget = 5_000_000 // a search that fails within this rarely succeeds with more
	beamWidth  = 600
	maxDepth   = 30
)

// beam looks for a short combination. It takes relations out of a target one by one, and at each depth keeps the
// remainders with the fewest factors.
type beam struct {
	relations []remainder
	holding   map[int][]Use // for each base, the relations that have it, with the sign of its exponent
	budget    int
}

// remainder is a target without some relations.
type remainder struct {
	value    vector
	negative bool
	hash     uint64 // additive in the value. A collision only loses a way
	target   int
	before   *remainder
	last     Use
}

func remainderOf(r Relation) remainder {
	rest := remainder{value: collected(r.Powers), negative: r.Negative}
	for _, p := range rest.value {
		h := uint64(p.Base+signBase) * 0x9e3779b97f4a7c15
		h = (h ^ h>>30) * 0xbf58476d1ce4e5b9
		rest.hash += uint64(p.Exponent) * (h ^ h>>27)
	}
	return rest
}

func newBeam(relations []Relation, budget int) *beam {
	b := &beam{holding: map[int][]Use{}, budget: min(budget, beamBudget)}
	for i, r := range relations {
		b.relations = append(b.relations, remainderOf(r))
		for _, p := range b.relations[i].value {
			b.holding[p.Base] = append(b.holding[p.Base], Use{i, p.Exponent / abs(p.Exponent)})
		}
	}
	return b
}

// normWithout returns the norm of v - k*w.
func (v vector) normWithout(k int, w vector) (n int) {
	for _, p := range w {
		for len(v) > 0 && v[0].Base < p.Base {
			n, v = n+abs(v[0].Exponent), v[1:]
		}
		e := k * p.Exponent
		if len(v) > 0 && v[0].Base == p.Base {
			e, v = e-v[0].Exponent, v[1:]
		}
		n += abs(e)
	}
	return n + v.norm()
}

type move struct {
	from *remainder
	use  Use
}

// moves returns the ways to cancel a factor of one of the remainders, by the norm of what they leave.
func (b *beam) moves(level []*remainder) (byNorm [24][]move) {
	for _, r := range level {
		for _, p := range r.value {
			for _, use := range b.holding[p.Base] {
				use.Times *= p.Exponent / abs(p.Exponent)
				if n := r.value.normWithout(use.Times, b.relations[use.Relation].value); n < len(byNorm) && len(byNorm[n]) < 16*beamWidth {
					byNorm[n] = append(byNorm[n], move{r, use})
				}
			}
			b.budget -= len(b.holding[p.Base]) * 2
		}
	}
	return byNorm
}

// search returns one of the possible targets and its combination of at most depth relations, or -1.
func (b *beam) search(run *steps.Run, targets []Relation, possible []int, depth int) (int, vector) {
	type key struct {
		hash     uint64
		negative bool
	}
	var level []*remainder
	for _, i := range possible {
		r := remainderOf(targets[i])
		r.target, level = i, append(level, &r)
	}
	seen := map[key]bool{}
	for ; depth > 0 && len(level) > 0 && b.budget > 0 && run.Err() == nil; depth-- {
		moves := b.moves(level)
		level = nil
		for _, m := range slices.Concat(moves[:]...) {
			relation := b.relations[m.use.Relation]
			k := key{m.from.hash - uint64(m.use.Times)*relation.hash, m.from.negative != relation.negative}
			if seen[k] {
				continue
			}
			r := &remainder{m.from.value.plus(-m.use.Times, relation.value), k.negative, k.hash, m.from.target, m.from, m.use}
			if len(r.value) == 0 && !r.negative {
				return r.target, r.taken()
			}
			if seen[k], level = true, append(level, r); len(level) == beamWidth {
				break
			}
		}
	}
	return -1, nil
}

func (r *remainder) taken() vector {
	var uses []Power
	for ; r.before != nil; r = r.before {
		uses = append(uses, Power{r.last.Relation, r.last.Times})
	}
	return collected(uses)
}
