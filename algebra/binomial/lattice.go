package binomial

import (
	"cmp"
	"slices"

	"alg/algebra/steps"
)

// Power is a nonzero quantity, known by its number, with an exponent.
type Power struct{ Base, Exponent int }

// Relation says that a product of powers is 1, or if Negative is set -1. Read additively, it says that a sum of angles is
// zero or a right angle.
type Relation struct {
	Powers   []Power
	Negative bool
}

// Use is a relation, known by its place, that is taken so many times.
type Use struct{ Relation, Times int }

// vector is a sum of powers by increasing base, without zero exponents.
type vector []Power

func collected(powers []Power) (v vector) {
	for _, p := range slices.SortedFunc(slices.Values(powers), func(p, q Power) int { return cmp.Compare(p.Base, q.Base) }) {
		if n := len(v) - 1; n < 0 || v[n].Base != p.Base {
			v = append(v, p)
		} else {
			v[n].Exponent += p.Exponent
		}
	}
	return slices.DeleteFunc(v, func(p Power) bool { return p.Exponent == 0 })
}

// plus returns v + k*w, for k other than 0.
func (v vector) plus(k int, w vector) vector {
	sum := make(vector, 0, len(v)+len(w))
	for _, p := range w {
		for len(v) > 0 && v[0].Base < p.Base {
			sum, v = append(sum, v[0]), v[1:]
		}
		if p.Exponent *= k; len(v) > 0 && v[0].Base == p.Base {
			p.Exponent, v = p.Exponent+v[0].Exponent, v[1:]
		}
		if p.Exponent != 0 {
			sum = append(sum, p)
		}
	}
	return append(sum, v...)
}

func (v vector) norm() (n int) {
	for _, p := range v {
		n += abs(p.Exponent)
	}
	return n
}

func abs(n int) int { return max(n, -n) }

const (
	signBase    = 1 << 30 // stands for -1, after all other bases
	maxExponent = 1 << 14 // keeps the products of an elimination within an int
)

func (r Relation) signed() vector {
	if r.Negative {
		return append(collected(r.Powers), Power{signBase, 1})
	}
	return collected(r.Powers)
}

// lattice is an echelon form over the integers. Each row knows of which relations it is the sum.
type lattice struct {
	rows   map[int]latticeRow // by their first base
	budget int                // it is negative once the work is given up
}

type latticeRow struct{ value, origin vector }

// reduce subtracts rows from r for as long as they divide its first exponent. With exchange it goes on by Euclid's
// algorithm, which changes the rows, and adds what remains as a new one.
func (l *lattice) reduce(r latticeRow, track, exchange bool) latticeRow {
	for len(r.value) > 0 && l.budget >= 0 {
		first := r.value[0]
		pivot, found := l.rows[first.Base]
		if !found || abs(first.Exponent) < abs(pivot.value[0].Exponent) {
			if !exchange {
				break
			}
			l.rows[first.Base], r = r, pivot
			continue
		}
		k := -first.Exponent / pivot.value[0].Exponent
		if r.value = r.value.plus(k, pivot.value); track {
			r.origin = r.origin.plus(k, pivot.origin)
		}
		if l.budget -= len(r.value) + len(r.origin) + 8; max(r.value.norm(), r.origin.norm()) > maxExponent {
			l.budget = -1
		}
	}
	return r
}

// combination is a sum of relations that is a target, or with the target -1 none.
type combination struct {
	target int
	uses   vector // its bases are the places of the relations
}

// eliminate returns the shortest combination that the echelon form gives, and the targets that it does not rule out.
func eliminate(run *steps.Run, relations, targets []Relation, budget int) (best combination, possible []int) {
	l := &lattice{rows: map[int]latticeRow{signBase: {value: vector{{signBase, 2}}}}, budget: budget}
	for i := 0; i < len(relations) && l.budget >= 0 && run.Err() == nil; i++ {
		if v := relations[i].signed(); len(l.reduce(latticeRow{value: v}, false, false).value) > 0 {
			l.reduce(latticeRow{v, vector{{i, 1}}}, true, true)
		}
	}
	complete := l.budget >= 0
	best.target = -1
	for i := 0; i < len(targets) && run.Err() == nil; i++ {
		l.budget = budget / len(targets)
		r := l.reduce(latticeRow{value: targets[i].signed()}, true, false)
		found := len(r.value) == 0 && l.budget >= 0
		if found && (best.target < 0 || r.origin.norm() < best.uses.norm()) {
			best = combination{i, vector{}.plus(-1, r.origin)}
		}
		if found || !complete || l.budget < 0 {
			possible = append(possible, i)
		}
	}
	return best, possible
}

// Combine looks for a short integer combination of the relations that is one of the targets. It returns the place of that
// target, or -1 if there is none or the budget, which counts operations on exponents, is spent before one is found.
// A rational combination would not do: it shows only a power of the target.
func Combine(run *steps.Run, relations, targets []Relation, budget int) (target int, uses []Use, err error) {
	best, possible := eliminate(run, relations, targets, budget)
	depth := maxDepth
	if best.target >= 0 {
		depth = min(depth, best.uses.norm()-1)
	}
	if len(possible) > 0 {
		if i, shorter := newBeam(relations, budget).search(run, targets, possible, depth); i >= 0 {
			best = combination{i, shorter}
		}
	}
	for _, p := range best.uses {
		uses = append(uses, Use{p.Base, p.Exponent})
	}
	return best.target, chained(relations, uses), run.Err()
}

// chained orders the uses so that each cancels as much as it can of the product of those before it.
func chained(relations []Relation, uses []Use) []Use {
	var product vector
	for i := range uses {
		times := func(use Use) vector { return product.plus(use.Times, collected(relations[use.Relation].Powers)) }
		j := slices.Index(uses, slices.MinFunc(uses[i:], func(a, b Use) int { return times(a).norm() - times(b).norm() }))
		uses[i], uses[j], product = uses[j], uses[i], times(uses[j])
	}
	return uses
}
