// Package solve finds the exact solutions of polynomial systems that have finitely many, and calculates with real algebraic numbers.
//
// Over the rationals, all solutions are functions of the roots of one polynomial: a rational univariate representation. A [Number]
// stays in that form, so that its digits are cheap, and gets its minimal polynomial only when that is asked for. Under a trace, and
// modulo a prime, the route is the textbook's: a lexicographic basis, and back substitution.
package solve

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"alg/algebra/groebner"
	"alg/algebra/groebner/internal/rur"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// InfiniteError is that of a system with infinitely many solutions in the algebraic closure.
type InfiniteError struct{ Dimension int }

func (e *InfiniteError) Error() string {
	return fmt.Sprintf("the solutions are infinitely many: they have dimension %d", e.Dimension)
}

// Solutions returns the distinct real solutions, in lexicographic order, each with a coordinate for every generator. Modulo a
// prime it returns those in the field, as integers between -p/2 and p/2. In a quotient they also satisfy its relations.
func Solutions(run *steps.Run, ring *groebner.Ring, polys []groebner.Poly) ([][]Number, error) {
	graded, all := ring.Cover(groebner.DegRevLex, polys)
	switch {
	case !ring.IsCommutative():
		return nil, errors.New("the generators do not commute, so they cannot stand for numbers")
	case slices.ContainsFunc(all, groebner.Poly.HasParameters):
		return nil, errors.New("the system has parameters, and which solutions exist depends on their values")
	}
	return calculate(run, func(c calculator) (rows [][]Number) {
		if run.Tracing() || !ring.Modulus().IsZero() || len(ring.Names()) == 0 {
			rows = c.byElimination(ring, polys)
		} else {
			rows = c.byRepresentation(graded, all)
		}
		c.run.Report(fmt.Sprintf("solving: sorting %d solutions", len(rows)))
		slices.SortFunc(rows, func(a, b []Number) int { return slices.CompareFunc(a, b, c.compare) })
		if run.Tracing() {
			run.Record(steps.Step{
				Rule: "solutions", Note: "all that extend to the first generator, sorted",
				Before: steps.Apply{Operator: "solve", Args: []steps.Formula{graded.List(polys)}}, After: c.table(ring, rows),
			})
		}
		return rows
	})
}

func (c calculator) byRepresentation(m groebner.Module, polys []groebner.Poly) [][]Number {
	n, equations := len(m.Ring.Names()), make(system, len(polys))
	for i, p := range polys {
		equations[i] = termsOf(p.Primitive(), 0, n)
	}
	if n == 1 && len(polys) > 0 {
		return c.commonRoots(polys)
	}
	r, err := rur.Find(c.run, n, equations)
	if infinite, ok := errors.AsType[*rur.InfiniteError](err); ok {
		leads := make([]groebner.Poly, len(infinite.Leads))
		for i, exponents := range infinite.Leads {
			leads[i] = c.monomial(m.Ring, exponents)
		}
		err = &InfiniteError{must(m.Dimension(c.run, leads, groebner.Left))}
	}
	if must(r, err) == nil {
		return nil
	}
	return c.values(&family{poly: r.Poly}, r.Nums, r.Den)
}

// commonRoots solves a system in one generator.
func (c calculator) commonRoots(polys []groebner.Poly) [][]Number {
	var divisor []big.Int
	for _, p := range polys {
		degree := p.Lead().Mono.Degree()
		f := make([]big.Int, must(degree+1, c.run.Reserve(float64(degree), 400)))
		for _, t := range p.Primitive().Terms() {
			f[t.Mono.Degree()].Set(t.Coef.Big().Num())
		}
		divisor = c.GCD(divisor, f)
	}
	if t := identity(); len(divisor) > 1 {
		return c.values(c.squareFree(divisor), [][]big.Int{t.num}, t.den)
	}
	return nil
}

func (c calculator) monomial(ring *groebner.Ring, exponents []uint32) groebner.Poly {
	product := ring.Constant(number.Int(1))
	for i, k := range exponents {
		if k > 0 {
			product = must(ring.Mul(c.run, product, must(ring.MonomialPower(ring.Generator(i).Lead().Mono, int(k)))))
		}
	}
	return product
}
