package groebner

import (
	"cmp"
	"errors"
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

var errWrong = errors.New("the reconstructed basis is wrong")

// exactBudget is the size of a basis, in terms times words of the longest coefficient, up to which it is verified exactly.
const exactBudget = 400

// verify checks over the rationals that the generators and the S-polynomials of a small basis reduce to zero.
func (r *Ring) verify(run *steps.Run, polys, basis []Poly, side Side) (string, error) {
	size := 0
	for _, p := range basis {
		size += p.Len() * (1 + p.BitLen()/64)
	}
	if size > exactBudget || len(basis) > 30 || slices.ContainsFunc(polys, func(p Poly) bool { return p.Lead().Mono.Degree() > 1000 }) {
		return "", nil
	}
	v := verifier{buchberger: &buchberger{Ring: r, run: run, side: side, pending: map[[2]int]bool{}}}
	for _, p := range basis {
		v.add(p)
		v.integral = append(v.integral, p.Primitive())
	}
	for _, p := range polys {
		if err := v.vanishes(p.Primitive()); err != nil {
			return "", err
		}
	}
	slices.SortStableFunc(v.pairs, func(p, q pair) int { return p.lcm.Compare(q.lcm) })
	for _, p := range v.pairs {
		if v.needless(p) == needed {
			if err := v.check(p); err != nil {
				return "", err
			}
		}
		delete(v.pending, [2]int{p.i, p.j})
	}
	return ", and verified over the rationals", nil
}

// verifier goes through the pairs of a finished basis. It reduces without fractions, which spares a gcd for each term.
type verifier struct {
	*buchberger
	integral []Poly // the primitive multiples of the basis
}

// reducer returns the multiple of element i that has this leading monomial.
func (v verifier) reducer(i int, lead Monomial) (Poly, error) {
	return v.multiple(v.run, minus(lead.exponents(), v.heads[i]), v.integral[i], v.side)
}

// cancel returns a combination of p and q, which lead with the same monomial, that is without it.
func cancel(p, q Poly) Poly {
	common := number.GCD(p.Lead().Coef, q.Lead().Coef)
	return p.Scale(q.Lead().Coef.Quo(common)).AddScaled(p.Lead().Coef.Quo(common).Neg(), q)
}

func (v verifier) check(p pair) error {
	if p.j < 0 {
		multiple, err := v.multiple(v.run, v.single(p.generator), v.integral[p.i], p.side)
		if err != nil {
			return err
		}
		return v.vanishes(multiple)
	}
	first, errFirst := v.reducer(p.i, p.lcm)
	second, errSecond := v.reducer(p.j, p.lcm)
	if err := cmp.Or(errFirst, errSecond); err != nil {
		return err
	}
	return v.vanishes(cancel(first, second))
}

// vanishes returns errWrong unless p reduces to zero. It takes out the content whenever the coefficients have doubled in length.
func (v verifier) vanishes(p Poly) error {
	for bits := p.BitLen(); !p.IsZero(); {
		e := p.Lead().Mono.exponents()
		i := slices.IndexFunc(v.heads, func(head exponents) bool { return divides(head, e) })
		if i < 0 {
			return errWrong
		}
		reducer, err := v.reducer(i, p.Lead().Mono)
		if err := cmp.Or(err, v.run.Err()); err != nil {
			return err
		}
		if p = cancel(p, reducer); p.BitLen() > 2*bits+1024 {
			p = p.Primitive()
			bits = p.BitLen()
		}
	}
	return nil
}
