package ricci

import (
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/riemann"
	"alg/algebra/steps"
)

var unit = number.Int(1)

// canonical returns a connected monomial as a sign times its canonical spelling. The sign is 0 if it equals its own negative.
func canonical(run *steps.Run, part Monomial) (Monomial, number.Rat, error) {
	if len(part.code) == header { // a scalar without derivatives
		return part, unit, nil
	}
	if isAlgebraic(part) {
		form, err := byRiemann(run, part, riemann.Prenormal)
		if form.IsZero() {
			return part, number.Rat{}, err
		}
		return form.Lead().Mono, form.Lead().Coef, err
	}
	g := newGraph(part, false)
	l, err := g.label(run)
	if err != nil || l.Odd != nil {
		return part, number.Rat{}, err
	}
	return Monomial{l.Form}, number.Int(g.sign(l.Seats)), nil
}

// prenormal applies the monoterm symmetries, and renames the dummy indices.
func prenormal(run *steps.Run, p Poly) (Poly, error) {
	return linear.Map(run, p, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
		parts := t.Mono.components()
		for i, part := range parts {
			form, sign, err := canonical(run, part)
			if err != nil || sign.IsZero() {
				return err
			}
			parts[i], t.Coef = form, t.Coef.Mul(sign)
		}
		out.Add(t.Coef, join(parts))
		return nil
	})
}

// Prenormal returns the canonical form of t under the monoterm symmetries and the renaming of dummy indices.
func Prenormal(run *steps.Run, t Tensor) (Tensor, error) {
	p, err := newDerivation(run, t).prenormal(t.Poly)
	return t.with(p), err
}
