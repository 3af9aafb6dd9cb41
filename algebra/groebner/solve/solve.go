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
	"alg/algebra/groebner/internal/f4"
	"alg/algebra/groebner/internal/rur"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// InfiniteError is that of a system with infinitely many solutions in the algebraic closure.
type InfiniteError struct{ Dimension int }

func (e *InfiniteError) Error() string {
	return fmt.Sprintf("the solutions are infinitely many: they have dimension %d", e.Dimension)
}

// ErrParameters is the error of a system with parameters.
var ErrParameters = errors.New("the system has parameters, and which solutions exist depends on their values")

// System is conditions on the generators of a ring. In a quotient, its relations are among them.
type System struct {
	Ring          *groebner.Ring
	Zero, Nonzero []groebner.Poly
	// Unknowns are the numbers of the only generators that occur, in the order of the coordinates, or nil for all.
	Unknowns []int
}

// Names returns those of the unknowns.
func (s System) Names() (names []string) {
	if s.Unknowns == nil {
		return s.Ring.Names()
	}
	for _, i := range s.Unknowns {
		names = append(names, s.Ring.Names()[i])
	}
	return names
}

// Solutions returns the distinct real solutions, in lexicographic order. Modulo a prime it returns those in the field, as
// integers between -p/2 and p/2.
func (s System) Solutions(run *steps.Run) ([][]Number, error) {
	if _, all := s.Ring.Cover(groebner.DegRevLex, slices.Concat(s.Zero, s.Nonzero)); !s.Ring.IsCommutative() {
		return nil, errors.New("the generators do not commute, so they cannot stand for numbers")
	} else if slices.ContainsFunc(all, groebner.Poly.HasParameters) {
		return nil, ErrParameters
	}
	return calculate(run, func(c calculator) (rows [][]Number) {
		ring, polys := s.Ring, c.saturated(s)
		call := steps.Apply{Operator: "solve", Args: []steps.Formula{groebner.Module{Ring: ring}.List(polys)}}
		if s.Unknowns != nil {
			var err error
			ring, polys, err = ring.Subring(s.Unknowns, polys)
			var names steps.List
			for _, name := range must(ring, err).Names() {
				names = append(names, steps.Word(name))
			}
			call.Args = append(call.Args, names)
		}
		if run.Tracing() || !ring.Modulus().IsZero() || len(ring.Names()) == 0 {
			rows = c.byElimination(ring, polys)
		} else {
			rows = c.byRepresentation(ring.Cover(groebner.DegRevLex, polys))
		}
		c.run.Report(fmt.Sprintf("solving: sorting %d solutions", len(rows)))
		slices.SortFunc(rows, func(a, b []Number) int { return slices.CompareFunc(a, b, c.compare) })
		if run.Tracing() {
			run.Record(steps.Step{Rule: "solutions", Note: "all that extend to the first unknown, sorted", Before: call, After: c.table(ring, rows)})
		}
		return rows
	})
}

// saturated returns equations without the solutions at which something vanishes that must not.
func (c calculator) saturated(s System) []groebner.Poly {
	polys, m := s.Zero, groebner.Module{Ring: s.Ring}
	for _, g := range s.Nonzero {
		polys = must(s.Ring.Saturate(c.run, polys, []groebner.Poly{g}))
		c.run.Record(steps.Step{
			Rule: "denominator", Note: "saturating the numerators drops the points at which it vanishes",
			State: []steps.Named{{Name: "denominator", Formula: g}, {Name: "equations", Formula: m.List(polys)}},
		})
	}
	return polys
}

func (c calculator) byRepresentation(m groebner.Module, polys []groebner.Poly) [][]Number {
	n, equations := len(m.Ring.Names()), make(system, len(polys))
	for i, p := range polys {
		equations[i] = termsOf(p.Primitive(), 0, n)
	}
	if n == 1 && len(polys) > 0 {
		return c.commonRoots(equations)
	}
	return c.byCases(m, equations)
}

// fewSolutions is the number up to which a system is not worth splitting.
const fewSolutions = 24

// byCases solves a system with many solutions for each factor of an equation in one generator, as in x^2 == x. The cases are disjoint.
func (c calculator) byCases(m groebner.Module, equations system) (rows [][]Number) {
	var cases []system
	r, err := rur.Find(c.run, len(m.Ring.Names()), equations, func(solutions int) bool {
		if solutions > fewSolutions && cases == nil {
			cases = c.cases(equations)
		}
		return len(cases) > 0
	})
	if errors.Is(err, rur.ErrDeclined) {
		for _, equations := range cases {
			rows = append(rows, c.byCases(m, equations)...)
		}
		return rows
	} else if infinite, ok := errors.AsType[*rur.InfiniteError](err); ok {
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

// cases returns the system with each factor in place of the first equation in one generator that is reducible.
func (c calculator) cases(equations system) []system {
	for i, f := range equations {
		highest := slices.MaxFunc(f, func(a, b f4.Term) int { return slices.Compare(a.Exponents, b.Exponents) })
		x := slices.IndexFunc(highest.Exponents, func(k uint32) bool { return k > 0 })
		if x < 0 || slices.ContainsFunc(f, func(t f4.Term) bool { return int(t.Exponents[x]) < rur.Degree([]f4.Term{t}) }) {
			continue
		}
		poly := c.coefficients(f)
		if factors := c.Factor(poly); len(factors[0].Base) < len(poly) {
			cases := make([]system, len(factors))
			for k, factor := range factors {
				cases[k] = slices.Clone(equations)
				cases[k][i] = terms(factor.Base, len(f[0].Exponents)-1, x)
			}
			return cases
		}
	}
	return []system{}
}

// coefficients returns those of a polynomial in one generator, from the lowest.
func (c calculator) coefficients(f []f4.Term) []big.Int {
	degree := rur.Degree(f)
	poly := make([]big.Int, must(degree+1, c.run.Reserve(float64(degree), 400)))
	for k, t := range f {
		poly[rur.Degree(f[k:k+1])].Set(t.Coef.Big().Num())
	}
	return poly
}

// commonRoots solves a system in one generator.
func (c calculator) commonRoots(equations system) [][]Number {
	var divisor []big.Int
	for _, f := range equations {
		divisor = c.GCD(divisor, c.coefficients(f))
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
