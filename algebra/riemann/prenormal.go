package riemann

import (
	"fmt"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Prenormal returns the canonical form of t under the monoterm symmetries and the renaming of dummy indices.
func Prenormal(run *steps.Run, t Tensor) (Tensor, error) {
	return byComponents(run, t, "pre-normal form", prenormal)
}

func one(m Monomial) Poly { return linear.Single(number.Int(1), m) }

func (t Tensor) with(p Poly) Tensor { return Tensor{t.Free, p} }

func prenormal(run *steps.Run, p part) (Poly, error) {
	l, err := label(run, p.graph(), true)
	if err != nil {
		return Poly{}, err
	}
	if l.Odd != nil {
		if run.Tracing() {
			p.derive(run).vanish(l.Odd)
		}
		return Poly{}, nil
	}
	if run.Tracing() && l.form() != p.Monomial {
		d := p.derive(run)
		d.rearrange(l.Seats, fmt.Sprintf("to the order of the canonical walk through the graph; branches tried: %d", l.Branches))
		d.rename(l.Seats)
	}
	return linear.Single(number.Int(signOf(l.Seats)), l.form()), nil
}
