package groebner

import (
	"slices"
	"strconv"

	"alg/algebra/linear"
	"alg/algebra/steps"
)

// Side says from where the elements of an ideal may be multiplied.
type Side int

// The sides.
const (
	Left Side = iota
	Right
	Both
)

// multiple returns m*p, or for the right side p*m.
func (r *Ring) multiple(run *steps.Run, m exponents, p Poly, side Side) (Poly, error) {
	if side == Right {
		return r.multiply(run, p, r.term(m))
	}
	return r.multiply(run, r.term(m), p)
}

func leads(polys []Poly) []exponents {
	all := make([]exponents, len(polys))
	for i, p := range polys {
		if !p.IsZero() {
			all[i] = p.Lead().Mono.exponents()
		}
	}
	return all
}

// divide cancels the highest term that it can, each time by the first divisor that fits. The record may be nil.
func (r *Ring) divide(run *steps.Run, p Poly, divisors []Poly, side Side, record *longDivision) (quotients []Poly, remainder Poly, err error) {
	heads, parts := leads(divisors), make([][]linear.Term[Monomial], len(divisors))
	var rest []linear.Term[Monomial]
	for !p.IsZero() {
		t, e := p.Lead(), p.Lead().Mono.exponents()
		i := slices.IndexFunc(heads, func(head exponents) bool { return head != nil && divides(head, e) })
		if i < 0 {
			rest, p = append(rest, t), linear.FromSorted(p.Terms()[1:])
			continue
		}
		m := minus(e, heads[i])
		multiple, err := r.multiple(run, m, divisors[i], side)
		if err != nil {
			return nil, p, err
		}
		q := r.residues(linear.Single(t.Coef.Quo(multiple.Lead().Coef), r.monomial(m)))
		next := r.residues(p.AddScaled(q.Lead().Coef.Neg(), multiple))
		if record != nil {
			record.subtract(i, q, r.residues(multiple.Scale(q.Lead().Coef)), next.Sub(p))
		}
		parts[i], p = append(parts[i], q.Lead()), next
	}
	for _, terms := range parts {
		quotients = append(quotients, linear.FromSorted(terms))
	}
	return quotients, linear.FromSorted(rest), nil
}

// Divide returns the quotients and the remainder of p on division by the list as it is given, from the left unless the
// side is Right.
func (r *Ring) Divide(run *steps.Run, p Poly, divisors []Poly, side Side) ([]Poly, Poly, error) {
	return r.spanning(append([]Poly{p}, divisors...)...).Divide(run, p, divisors, side)
}

// Divide is [Ring.Divide].
func (m Module) Divide(run *steps.Run, p Poly, divisors []Poly, side Side) ([]Poly, Poly, error) {
	r := m.Ring
	r.assumeLeads(run, divisors...)
	all := slices.Concat(divisors, r.idealFor(append([]Poly{p}, divisors...)...))
	quotients, remainder, err := r.divide(run, p, all, side, m.longDivision(run, p, all, side, func(i int) string {
		if i >= len(divisors) {
			return "a relation of the quotient"
		}
		return "divisor " + strconv.Itoa(i+1)
	}))
	for i := 0; i < len(divisors) && err == nil; i++ {
		quotients[i], err = r.Canonical(run, quotients[i])
	}
	if err != nil {
		return nil, p, err
	}
	return quotients[:len(divisors)], remainder, nil
}
