package linear

import (
	"fmt"
	"slices"

	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
)

// HasParameters reports whether a coefficient is no rational number.
func (p Sum[M]) HasParameters() bool {
	return slices.ContainsFunc(p.terms, func(t Term[M]) bool { return t.Coef.HasParameters() })
}

// OverRationals extends a map that is linear over the rationals to coefficients with parameters, which so never enter its loops.
// Under a trace, which shows whole values, f gets p as it is.
func OverRationals[M Monomial[M]](run *steps.Run, p Sum[M], f func(Sum[M]) (Sum[M], error)) (Sum[M], error) {
	if run.Tracing() || !p.HasParameters() {
		return f(p)
	}
	content := p.Content()
	factors, parts := p.Scale(content.Pow(-1)).separated()
	var out Builder[M]
	for i, part := range parts {
		image, err := f(FromSorted(part))
		if err != nil {
			return image, err
		}
		out.AddScaled(factors[i], image)
	}
	sum, err := out.Sum(run)
	return sum.Scale(content), err
}

// separated writes a sum without denominators as one of factors times rational parts: by the monomials in the parameters, or by
// the different coefficients if those are fewer.
func (p Sum[M]) separated() (factors []number.Rat, parts [][]Term[M]) {
	type split struct {
		places  map[string]int
		factors []number.Rat
		parts   [][]Term[M]
	}
	add := func(s *split, factor polynomial.Poly, t Term[M]) {
		key := fmt.Sprint(factor)
		at, seen := s.places[key]
		if !seen {
			at, s.places[key] = len(s.parts), len(s.parts)
			s.factors, s.parts = append(s.factors, polynomial.Ring{}.Number(factor)), append(s.parts, nil)
		}
		s.parts[at] = append(s.parts[at], t)
	}
	whole, single := &split{places: map[string]int{}}, &split{places: map[string]int{}}
	for _, t := range p.terms {
		num, _ := polynomial.Parts(t.Coef)
		first := true
		for c, exponents := range num.Terms() {
			if first {
				add(whole, polynomial.Ring{}.Scale(c.Pow(-1), num), Term[M]{c, t.Mono})
			}
			add(single, polynomial.Monomial(num.Names(), exponents), Term[M]{c, t.Mono})
			first = false
		}
	}
	if len(whole.parts) < len(single.parts) {
		return whole.factors, whole.parts
	}
	return single.factors, single.parts
}
