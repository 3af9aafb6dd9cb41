package polynomials

import (
	"slices"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/eval/internal/core"
)

func dimension(c *core.Call) (core.Value, error) {
	s, side, err := sided(c, 0)
	if err != nil {
		return nil, err
	}
	return compute(c, func(run *steps.Run) (core.Value, error) {
		inner := run.Nested()
		d, err := s.module().Dimension(inner, s.polys, side)
		s.record(run, inner, "dimension", "the greatest number of generators in which no leading monomial of the basis lies wholly", side, number.Int(int64(d)))
		return core.Integer(d), err
	})
}

// record makes the steps of a basis part of one that gives the result of a function of s.
func (s system) record(run, inner *steps.Run, name, note string, side groebner.Side, result steps.Formula, more ...steps.Formula) {
	if m := s.module(); run.Tracing() {
		run.Record(steps.Step{Rule: name, Note: note, Before: m.Call(name, side, append([]steps.Formula{m.List(s.polys)}, more...)...), After: result, Steps: inner.Steps()})
	}
}

func standard(c *core.Call) (core.Value, error) {
	s, side, err := sided(c, 0)
	if err != nil {
		return nil, err
	}
	return compute(c, func(run *steps.Run) (core.Value, error) {
		inner := run.Nested()
		staircase, err := s.module().Staircase(inner, s.polys, side)
		if err != nil {
			return nil, err
		}
		monomials, err := staircase.Standard(run)
		s.record(run, inner, "standard", "the monomials that no leading monomial of the basis divides", side, s.module().List(monomials))
		return s.many(c.Thread, monomials, err)
	})
}

func hilbert(c *core.Call) (core.Value, error) {
	s, side, err := sided(c, 0)
	if err != nil {
		return nil, err
	}
	k, err := c.Count(1)
	if err != nil {
		return nil, err
	}
	return compute(c, func(run *steps.Run) (core.Value, error) {
		inner := run.Nested()
		staircase, err := s.module().Staircase(inner, s.polys, side)
		if err != nil {
			return nil, err
		}
		count, err := staircase.Hilbert(run, k)
		s.record(run, inner, "hilbert", "count the monomials of that degree that no leading monomial of the basis divides", side, count, number.Int(int64(k)))
		return core.Rational{Rat: count}, err
	})
}

// ofTwo makes a built-in of two lists, of which the second may be a single polynomial.
func ofTwo(note string, f func(run *steps.Run, s system, second []groebner.Poly, side groebner.Side) ([]groebner.Poly, error)) func(*core.Call) (core.Value, error) {
	return func(c *core.Call) (core.Value, error) {
		side, err := c.Choice("side", "left", "right", "both")
		if err != nil {
			return nil, err
		}
		first, places, err := membersOf(c, 0, true)
		if err != nil {
			return nil, err
		}
		second, more, err := membersOf(c, 1, false)
		if err == nil && core.IsList(second[0]) {
			second, more, err = membersOf(c, 1, true)
		}
		if err != nil {
			return nil, err
		}
		s, err := newSystem(c, slices.Concat(first, second), append(places, more...))
		if err != nil {
			return nil, err
		} else if s.vectors && c.Node.Name != "intersect" {
			return nil, c.Errorf(0, "%s takes lists of polynomials, not of lists", c.Node.Name)
		}
		others := s.polys[len(first):]
		s.polys = s.polys[:len(first):len(first)]
		return compute(c, func(run *steps.Run) (core.Value, error) {
			basis, err := f(run, s, others, groebner.Side(side))
			s.record(run, run.Nested(), c.Node.Name, note, groebner.Side(side), s.module().List(basis), s.module().List(others))
			return s.many(c.Thread, basis, err)
		})
	}
}

var (
	intersect = ofTwo("the h for which {0, h} is a combination of the {f, f} for the first list and the {g, 0} for the second",
		func(run *steps.Run, s system, second []groebner.Poly, side groebner.Side) ([]groebner.Poly, error) {
			return s.module().Intersect(run, s.polys, second, side)
		})
	colon = ofTwo("the h for which, for each g of the second list, {0, h} is a combination of {g, 1} and the {f, 0} for the first",
		func(run *steps.Run, s system, second []groebner.Poly, _ groebner.Side) ([]groebner.Poly, error) {
			return s.Ring.Colon(run, s.polys, second)
		})
	saturate = ofTwo("for each g of the second list, eliminate a new t from the first with t*g - 1; then intersect",
		func(run *steps.Run, s system, second []groebner.Poly, _ groebner.Side) ([]groebner.Poly, error) {
			return s.Ring.Saturate(run, s.polys, second)
		})
)
