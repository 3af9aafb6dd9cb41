package polynomials

import (
	"slices"

	"alg/algebra/number"
	"alg/eval/internal/core"
)

// This file holds what lets an element stand in a matrix or for a parameter, and lets its own parameters be replaced.

// Commutes holds in a commutative ring, and for the scalars of the others.
func (e Element) Commutes() bool {
	r := e.space.Ring
	return r.IsCommutative() || e.isConstant(e.Sum) || r.Blades() > 0 && e.isOfGrade(0)
}

func (e Element) HasZeroDivisors() bool { return e.space.Ring.IsQuotient() && !e.isConstant(e.Sum) }

// Powers returns the generators of a monomial.
func (e Element) Powers() (bases []core.Value, exponents []int) {
	for i, k := range e.Sum.Lead().Mono.Exponents() {
		if k > 0 {
			bases, exponents = append(bases, e.space.Wrap(e.space.Ring.Generator(i))), append(exponents, k)
		}
	}
	return bases, exponents
}

// Freed refuses to replace a parameter of the algebra itself, since the result would lie in another.
func (e Element) Freed(_ *core.Thread, names []string) (core.Value, error) {
	own := e.space.Ring.Parameters()
	if i := slices.IndexFunc(names, func(name string) bool { return slices.Contains(own, name) }); i >= 0 {
		return nil, &core.Hinted{
			Message: names[i] + " is a parameter of " + e.space.title + " itself, which has other products at a special value",
			Hint:    "use the algebra with that value in its relations or form",
		}
	}
	return e, nil
}

func (e Element) MapCoefficients(t *core.Thread, f func(number.Rat) (number.Rat, error)) (core.Value, error) {
	v, err := e.Combination.MapCoefficients(t, f)
	return e.space.canonical(t, v, err)
}
