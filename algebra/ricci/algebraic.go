package ricci

import (
	"slices"

	"alg/algebra/linear"
	"alg/algebra/riemann"
	"alg/algebra/steps"
)

// This file passes polynomials in the curvature alone to package riemann, and back.

func isAlgebraic(m Monomial) bool {
	for code := m.code; code != ""; code = code[header+8:] {
		if code[0] != 0 || code[1] != Curvature.ID {
			return false
		}
	}
	return true
}

func fromRiemann(m riemann.Monomial) Monomial {
	labels, factors := make([]int, 4*m.Degree()), make([]Factor, 0, m.Degree())
	for seat := range labels {
		n, dummy := m.Index(seat)
		if labels[seat] = n; dummy {
			labels[seat] += FirstDummy
		}
	}
	for four := range slices.Chunk(labels, 4) {
		factors = append(factors, Factor{Curvature, four})
	}
	return monomial(factors)
}

func toRiemann(m Monomial) riemann.Monomial { return riemann.FromEdges(edgesOf(m.Factors())) }

// FromRiemann returns a polynomial in the curvature as a tensor of this package.
func (s *Space) FromRiemann(run *steps.Run, t riemann.Tensor) (Tensor, error) {
	if _, err := contract(t.Free); err != nil {
		return Tensor{}, err
	}
	p, err := linear.Map(run, t.Poly, func(out *linear.Builder[Monomial], term linear.Term[riemann.Monomial]) error {
		return s.add(out, term.Coef, fromRiemann(term.Mono).Factors())
	})
	return Tensor{t.Free, p}, err
}

// Algebraic returns t for package riemann, and reports whether it has no factors but the curvature without derivatives.
func (t Tensor) Algebraic() (riemann.Tensor, bool) {
	var out linear.Builder[riemann.Monomial]
	for _, term := range t.Poly.Terms() {
		if !isAlgebraic(term.Mono) {
			return riemann.Tensor{}, false
		}
		out.Add(term.Coef, toRiemann(term.Mono))
	}
	p, _ := out.Sum(nil) // nothing stops it
	return riemann.Tensor{Free: t.Free, Poly: p}, true
}

// byRiemann returns a form of an algebraic part.
func byRiemann(run *steps.Run, part Monomial, form func(*steps.Run, riemann.Tensor) (riemann.Tensor, error)) (Poly, error) {
	t, err := form(run.Quiet(), riemann.Tensor{Poly: linear.Single(unit, toRiemann(part))})
	if err != nil {
		return Poly{}, err
	}
	return linear.Map(run, t.Poly, func(out *linear.Builder[Monomial], term linear.Term[riemann.Monomial]) error {
		out.Add(term.Coef, fromRiemann(term.Mono))
		return nil
	})
}
