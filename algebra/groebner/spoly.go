package groebner

import (
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// cancellation is two elements, each with the term by which it is multiplied to lead with their least common multiple.
type cancellation struct {
	lcm                         Monomial
	elements, factors, products [2]Poly
}

// cancellation takes elements that lead in the same component.
func (r *Ring) cancellation(run *steps.Run, p, q Poly, side Side) (cancellation, error) {
	both := lcm(p.Lead().Mono.exponents(), q.Lead().Mono.exponents())
	c := cancellation{lcm: r.monomial(both), elements: [2]Poly{p, q}}
	for i, g := range c.elements {
		m := minus(both, g.Lead().Mono.exponents())
		product, err := r.multiple(run, m, g, side)
		if err != nil {
			return c, err
		}
		c.factors[i], c.products[i] = r.residues(linear.Single(number.Int(1).Quo(product.Lead().Coef), r.monomial(m))), r.monic(product)
	}
	return c, nil
}

func (c cancellation) difference() Poly { return c.lcm.ring.residues(c.products[0].Sub(c.products[1])) }

// formula returns the difference before it is multiplied out.
func (c cancellation) formula(m Module, side Side) steps.Formula {
	return steps.Sum{Multiple{m, c.factors[0], c.elements[0], side}, Multiple{m, c.factors[1].Neg(), c.elements[1], side}}
}

// SPoly returns the left S-polynomial: the difference of the monic multiples of p and q that lead with their least common
// multiple.
func (r *Ring) SPoly(run *steps.Run, p, q Poly) (Poly, error) {
	return r.spanning(p, q).SPoly(run, p, q)
}

// SPoly is [Ring.SPoly].
func (m Module) SPoly(run *steps.Run, p, q Poly) (Poly, error) {
	call := m.Call("spoly", Left, m.Formula(p), m.Formula(q))
	m.Ring.assumeLeads(run, p, q)
	if p.IsZero() || q.IsZero() || p.Lead().Mono.Component() != q.Lead().Mono.Component() {
		run.Record(steps.Step{Rule: "S-polynomial", Note: "the two have no leading terms that could cancel", Before: call, After: m.Formula(Poly{})})
		return Poly{}, nil
	}
	c, err := m.Ring.cancellation(run, p, q, Left)
	if err != nil {
		return Poly{}, err
	}
	s, err := m.Ring.Canonical(run, c.difference())
	if err == nil && run.Tracing() {
		formed := c.formula(m, Left)
		run.Record(steps.Step{Rule: "S-polynomial", Note: "the least common multiple of the leading monomials is " + m.spelled(c.lcm), Before: call, After: formed})
		step := steps.Step{Rule: "multiplying out", Note: "the leading terms cancel", Before: formed, After: m.Formula(s)}
		for i, g := range c.elements {
			step.Using = append(step.Using, steps.Identity{Left: Multiple{m, c.factors[i], g, Left}, Right: m.Formula(c.products[i])})
		}
		if !s.Equal(c.difference()) {
			step.Note += ", and the rest is reduced by the relations of the quotient"
			step.Using = append(step.Using, steps.Identity{Left: m.Formula(c.difference()), Right: m.Formula(s)})
		}
		run.Record(step)
	}
	return s, err
}
