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

// divide cancels the highest term that it can, each time by the first divisor that fits.
func (r *Ring) divide(run *steps.Run, p Poly, divisors []Poly, side Side) (quotients []Poly, remainder Poly, err error) {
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
		parts[i], p = append(parts[i], q.Lead()), r.residues(p.AddScaled(q.Lead().Coef.Neg(), multiple))
		if run.Tracing() {
			run.Record(steps.Step{Rule: "division", Note: "by element " + strconv.Itoa(i+1), State: []steps.Named{
				{Name: "multiplier", Formula: q}, {Name: "left", Formula: p.Add(linear.FromSorted(slices.Clone(rest)))},
			}})
		}
	}
	for _, terms := range parts {
		quotients = append(quotients, linear.FromSorted(terms))
	}
	return quotients, linear.FromSorted(rest), nil
}

// Divide returns the quotients and the remainder of p on division by the list as it is given, from the left unless the
// side is Right.
func (r *Ring) Divide(run *steps.Run, p Poly, divisors []Poly, side Side) ([]Poly, Poly, error) {
	quotients, remainder, err := r.divide(run, p, slices.Concat(divisors, r.idealFor(append([]Poly{p}, divisors...)...)), side)
	for i := 0; i < len(divisors) && err == nil; i++ {
		quotients[i], err = r.Canonical(run, quotients[i])
	}
	if err != nil {
		return nil, p, err
	}
	return quotients[:len(divisors)], remainder, nil
}

func (r *Ring) spoly(run *steps.Run, p, q Poly, side Side) (Poly, error) {
	if p.IsZero() || q.IsZero() || p.Lead().Mono.Component() != q.Lead().Mono.Component() {
		return Poly{}, nil
	}
	a, b := p.Lead().Mono.exponents(), q.Lead().Mono.exponents()
	p, err := r.multiple(run, minus(lcm(a, b), a), p, side)
	if err == nil {
		q, err = r.multiple(run, minus(lcm(a, b), b), q, side)
	}
	return r.residues(r.monic(p).Sub(r.monic(q))), err
}

// SPoly returns the left S-polynomial: the difference of the monic multiples of p and q that lead with their least common
// multiple.
func (r *Ring) SPoly(run *steps.Run, p, q Poly) (Poly, error) {
	s, err := r.spoly(run, p, q, Left)
	if err != nil {
		return s, err
	}
	return r.Canonical(run, s)
}
