// Package rur finds the rational univariate representation (Rouillier 1999) of a polynomial system over the rationals.
//
// All work is done modulo primes, and only the representation is lifted (Berthomieu, Eder and Safey El Din 2021). At the first
// prime F4 learns its matrices; at each it replays them, and Wiedemann's method takes the basis to the representation.
package rur

import (
	"errors"
	"fmt"
	"hash/fnv"
	"math/big"
	"math/rand/v2"
	"slices"

	"alg/algebra/groebner/internal/f4"
	"alg/algebra/internal/dense"
	"alg/algebra/internal/modp"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Representation has a solution for each root of Poly, whose coordinates are the values of Nums over that of Den.
type Representation struct {
	Poly []big.Int // primitive and squarefree
	Nums [][]big.Int
	Den  []big.Int // a multiple of the derivative of Poly
}

// InfiniteError is that of a system with infinitely many solutions.
type InfiniteError struct {
	// Leads are the exponents of the leading monomials of its basis.
	Leads [][]uint32
}

func (*InfiniteError) Error() string { return "there are infinitely many solutions" }

// ErrDeclined is the error of a system that the caller takes back.
var ErrDeclined = errors.New("the system is declined")

var errNotSeparating = errors.New("the last generator does not separate the solutions")

type problem struct {
	run         *steps.Run
	system      [][]f4.Term
	coordinates int
	declines    func(solutions int) bool
	// All chance is seeded by the input, so that no input can be made to fit it.
	random *rand.Rand
	primes *modp.Primes
}

// Find returns the representation of the distinct complex solutions, or nil if there is none. The system has at least one
// generator, and its polynomials are not 0 and have integer coefficients. Unless declines is nil, it is asked as soon as the
// number of solutions with multiplicity is known.
func Find(run *steps.Run, generators int, system [][]f4.Term, declines func(solutions int) bool) (*Representation, error) {
	if len(system) == 0 {
		return nil, &InfiniteError{}
	}
	h := fnv.New64a()
	for _, t := range slices.Concat(system...) {
		residue, _ := t.Coef.Residue()
		_, _ = fmt.Fprint(h, t.Exponents, residue) // a hash takes all it is given
	}
	p := &problem{run.Quiet(), system, generators, declines, rand.New(rand.NewPCG(h.Sum64(), 10)), modp.NewPrimes(h.Sum64())}
	for inputs, spread := system, int64(generators); ; {
		var err error
		r, stopped := dense.Stoppable(run, func(poll dense.Poll) (r *Representation) {
			r, err = p.attempt(poll, inputs)
			return r
		})
		switch {
		case stopped != nil:
			return nil, stopped
		case errors.Is(err, errNotSeparating):
			inputs, spread = p.withForm(spread), min(spread+1+spread/2, 1<<40)
		case !errors.Is(err, modp.ErrUnlucky):
			return r, err
		}
	}
}

// withForm returns the system with a last generator that is a random linear form in the others. Its coefficients differ in size, for
// the sake of symmetric systems, and are at most the spread. Each of their bits costs about as many in the result as there are solutions.
func (p *problem) withForm(spread int64) [][]f4.Term {
	n, inputs := p.coordinates, make([][]f4.Term, len(p.system)+1)
	for i, f := range p.system {
		for _, t := range f {
			inputs[i] = append(inputs[i], f4.Term{Coef: t.Coef, Exponents: append(slices.Clip(t.Exponents), 0)})
		}
	}
	var sizes []int64
	for len(sizes) < n {
		if size := 1 + p.random.Int64N(spread); !slices.Contains(sizes, size) {
			sizes = append(sizes, size)
		}
	}
	for x, size := range append(sizes, 1) {
		term := f4.Term{Coef: number.Int(size * (1 - 2*p.random.Int64N(2))), Exponents: make(monomial, n+2).times(x)}
		inputs[len(p.system)] = append(inputs[len(p.system)], term)
	}
	return inputs
}

func degRevLex(n int) []f4.Criterion {
	order := []f4.Criterion{{Entries: []int{n}, Negated: true}, {}}
	for x := range n {
		order[1].Entries = append(order[1].Entries, x)
		order = append(order, f4.Criterion{Entries: []int{n - 1 - x}, Negated: true})
	}
	return order
}

// attempt takes the last generator of the inputs as the variable of the representation. The result must agree with a complete,
// independent run at a further prime, and satisfy the system.
func (p *problem) attempt(poll dense.Poll, inputs [][]f4.Term) (*Representation, error) {
	terms := slices.Concat(inputs...)
	n := len(terms[0].Exponents) - 1
	prime := func() *modp.Field {
		for {
			if f := p.primes.Next(); !slices.ContainsFunc(terms, func(t f4.Term) bool { return f.Of(t.Coef) == 0 }) {
				return f
			}
		}
	}
	route, first, checking := f4.NewRoute(inputs, f4.Stage{Generators: n, Order: degRevLex(n)}), prime(), prime()
	basis, err := route.Solve(p.run, first, nil)
	if err != nil {
		return nil, err
	}
	q, err := p.quotientOf(route, basis, n)
	if _, infinite := errors.AsType[*InfiniteError](err); infinite || err == nil && len(q.stairs) == 0 {
		if _, unconfirmed := route.Confirm(p.run, checking, p.random); unconfirmed != nil {
			return nil, unconfirmed
		}
		return nil, err
	} else if err != nil {
		return nil, err
	} else if p.declines != nil && p.declines(len(q.stairs)) {
		return nil, ErrDeclined
	}
	wanted := q.products(n - 1)
	for x := range p.coordinates {
		wanted = append(wanted, q.stairs[0].times(x))
	}
	p.run.Report(fmt.Sprintf("solving: %d complex solutions, with multiplicity", len(q.stairs)))
	r, err := q.reduction(p.run, wanted)
	if err != nil {
		return nil, err
	}
	model, err := p.provedImage(poll, q, r, first, basis.Tails)
	if err != nil {
		return nil, err
	}
	lifting, err := modp.Lift(p.run, first, [][]uint32{model.row()}, prime, func(f *modp.Field, reducer *modp.Reducer) ([][]uint32, error) {
		return p.replay(route, r, model, f, reducer)
	})
	if err != nil {
		return nil, err
	}
	tails, err := route.Confirm(p.run, checking, p.random)
	if err != nil {
		return nil, err
	}
	p.run.Report("solving: checking the representation")
	check, err := p.provedImage(poll, q, r, checking, tails)
	if err != nil {
		return nil, err
	}
	result := assemble(poll, lifting.Row(0), p.coordinates)
	if !lifting.Agrees(checking, [][]uint32{check.row()}) || !result.isDistinct(poll, inputs) || !result.satisfies(poll, p.system, p.longPrime()) {
		return nil, modp.ErrUnlucky
	}
	return result, nil
}

func (p *problem) longPrime() uint64 {
	for {
		if n := p.random.Int64()>>2 | 1<<61 | 1; big.NewInt(n).ProbablyPrime(0) {
			return uint64(n)
		}
	}
}

func (p *problem) quotientOf(route *f4.Route, basis f4.Basis, n int) (*quotient, error) {
	q, known, infinite := &quotient{}, make([]monomial, route.Monomials()), &InfiniteError{}
	for _, ids := range basis.Monos {
		element := make([]monomial, len(ids))
		for k, id := range ids {
			if known[id] == nil {
				known[id] = route.Exponents(id)[:n]
			}
			element[k] = known[id]
		}
		q.basis, infinite.Leads = append(q.basis, element), append(infinite.Leads, element[0])
	}
	if q.isFinite(n) {
		return q, q.climb(p.run, n)
	} else if n > p.coordinates { // an earlier prime found them finitely many
		return nil, modp.ErrUnlucky
	}
	return nil, infinite
}

// provedImage returns the image at a prime if it has all solutions there.
func (p *problem) provedImage(poll dense.Poll, q *quotient, r *reduction, f *modp.Field, tails [][]uint32) (image, error) {
	reducer := &modp.Reducer{}
	last, err := r.at(p.run, f, tails, reducer)
	if err != nil {
		return image{}, err
	}
	im := newImage(poll, last, false)
	// Without multiple roots, too low a degree shows that the generator is not generic.
	if len(im.minimal) <= r.size && len(im.minimal) == len(im.reduced) {
		return im, errNotSeparating
	}
	complete, err := im.isComplete(p.run, q, last, func(monos []monomial) (forms, error) {
		r, err := q.reduction(p.run, monos)
		if err != nil {
			return forms{}, err
		}
		return r.at(p.run, f, tails, reducer)
	})
	if err == nil && !complete {
		err = errNotSeparating
	}
	return im, err
}

// replay returns the row at a further prime, where the degrees must be those of the model.
func (p *problem) replay(route *f4.Route, r *reduction, model image, f *modp.Field, reducer *modp.Reducer) ([][]uint32, error) {
	tails, err := route.Replay(p.run, f, reducer)
	if err != nil {
		return nil, err
	}
	last, err := r.at(p.run, f, tails, reducer)
	if err != nil {
		return nil, err
	}
	rows, err := dense.Stoppable(p.run, func(poll dense.Poll) [][]uint32 {
		im := newImage(poll, last, len(model.minimal) == len(model.reduced))
		if len(im.minimal) != len(model.minimal) || len(im.reduced) != len(model.reduced) {
			return nil
		}
		return [][]uint32{im.row()}
	})
	if rows == nil && err == nil {
		err = modp.ErrUnlucky
	}
	return rows, err
}

// assemble takes the fractions of [image.row].
func assemble(poll dense.Poll, row []number.Rat, coordinates int) *Representation {
	z, all, d := dense.Integers{Poll: poll}, dense.Integral(poll, row), len(row)/(coordinates+1)
	parts := make([][]big.Int, coordinates+1)
	for i := range parts {
		parts[i] = slices.Clone(all[i*d:][:d])
		slices.Reverse(parts[i])
	}
	poly := append(parts[0], all[len(row)])
	r := &Representation{Poly: z.Primitive(poly), Den: z.Derivative(poly)}
	for _, num := range parts[1:] {
		r.Nums = append(r.Nums, z.Sub(num, nil))
	}
	return r
}
