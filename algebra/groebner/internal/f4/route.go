package f4

import (
	"errors"
	"math/rand/v2"
	"slices"

	"alg/algebra/internal/modp"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Route is a way to a basis, in which the result of each stage is the input of the next. All of it is done at one prime, so
// only the last result is ever needed over the rationals.
type Route struct {
	stages  []Stage
	monos   [][][]uint32 // of the inputs
	exact   [][]number.Rat
	engines []*Engine
	reducer modp.Reducer         // of the complete runs
	spend   func(work int) error // may be nil
}

// NewRoute returns the route from some generators, whose terms may be in any order.
func NewRoute(inputs [][]Term, stages ...Stage) *Route {
	r := &Route{stages: stages, monos: make([][][]uint32, len(inputs)), exact: make([][]number.Rat, len(inputs))}
	for i, terms := range inputs {
		r.monos[i], r.exact[i] = make([][]uint32, len(terms)), make([]number.Rat, len(terms))
		for k, t := range terms {
			r.monos[i][k], r.exact[i][k] = t.Exponents, t.Coef
		}
	}
	return r
}

func (r *Route) last() *Engine { return r.engines[len(r.engines)-1] }

// Exponents returns those of a monomial of the result.
func (r *Route) Exponents(id uint32) []uint32 { return r.last().result(id) }

// Monomials returns a bound on the numbers of the monomials of the result.
func (r *Route) Monomials() int { return len(r.last().facts) }

// littleWork takes about as long as it takes to set up a route of several stages.
const littleWork = 5000

func (r *Route) inputs(f *modp.Field) [][]uint32 {
	coefs := make([][]uint32, len(r.exact))
	for i, exact := range r.exact {
		coefs[i] = residues(f, make([]uint32, 0, len(exact)), exact)
	}
	return coefs
}

func monic(tails [][]uint32) [][]uint32 {
	coefs := make([][]uint32, len(tails))
	for i, tail := range tails {
		coefs[i] = slices.Concat([]uint32{1}, tail)
	}
	return coefs
}

// Solve returns the basis over a field in which no coefficient of the inputs vanishes. Given no source of chance, it learns what
// [Route.Replay] and [Route.Confirm] need; see [modp.Reducer.Echelon]. Each stage starts with narrow exponents, and
// again with wider ones if they overflow.
func (r *Route) Solve(run *steps.Run, f *modp.Field, random *rand.Rand) (basis Basis, err error) {
	r.engines = nil
	monos, coefs := r.monos, r.inputs(f)
	for k, stage := range r.stages {
		if k > 0 {
			monos, coefs = make([][][]uint32, len(basis.Monos)), monic(basis.Tails)
			for i, ids := range basis.Monos {
				for _, id := range ids {
					monos[i] = append(monos[i], r.Exponents(id))
				}
				if err := run.Err(); err != nil {
					return Basis{}, err
				}
			}
		}
		var e *Engine
		for bits := 8; e == nil || bits <= 32 && errors.Is(err, ErrOverflow); bits *= 2 {
			if e = newEngine(stage, bits, monos); len(r.stages) == 1 {
				e.whole = littleWork
			}
			e.spend = r.spend
			basis, err = e.solve(run, f, coefs, &r.reducer, random)
			e.spend = nil
		}
		if err != nil {
			return Basis{}, err
		}
		r.engines = append(r.engines, e)
	}
	return basis, nil
}

// Replay returns the tails of the basis over another field, along the run that was learnt. Replays may run at the same time,
// each with its own reducer.
func (r *Route) Replay(run *steps.Run, f *modp.Field, reducer *modp.Reducer) ([][]uint32, error) {
	return r.again(run, f, reducer, nil)
}

// Confirm is [Route.Replay] with all the rows of each matrix, skipped as [modp.Reducer.Echelon] does. So it is a complete run, which
// takes from the first only what follows from the monomials of its elements. It fails with [modp.ErrUnlucky] if it finds others.
func (r *Route) Confirm(run *steps.Run, f *modp.Field, random *rand.Rand) ([][]uint32, error) {
	return r.again(run, f, &r.reducer, random)
}

func (r *Route) again(run *steps.Run, f *modp.Field, reducer *modp.Reducer, random *rand.Rand) ([][]uint32, error) {
	tails, err := r.engines[0].replay(run, f, r.inputs(f), reducer, random)
	for k := 1; k < len(r.engines) && err == nil; k++ {
		tails, err = r.engines[k].replay(run, f, monic(tails), reducer, random)
	}
	return tails, err
}
