package polynomial

import (
	"math/big"
	"slices"

	"alg/algebra/internal/dense"
	"alg/algebra/number"
)

// This file passes polynomials in one variable to package dense.

func (r Ring) integers() dense.Integers { return dense.Integers{Poll: r.check} }

// reserve refuses a dense array that cannot fit.
func (r Ring) reserve(count float64) {
	if err := r.Run.Reserve(count, 256); err != nil {
		panic(stopped{err})
	}
}

// spread returns the coefficients of a polynomial in one variable, from the lowest.
func spread[E any](p Poly, of func(number.Rat) E) []E {
	a := make([]E, p.Degree()+1)
	for i, c := range p.coefs {
		a[p.row(i)[0]] = of(c)
	}
	return a
}

func integerOf(c number.Rat) big.Int { return *c.Integer() }

func numberOf(n big.Int) (number.Rat, bool) { return number.FromBig(&n), true }

// gathered is the converse of spread.
func gathered[E any](names []string, a []E, of func(E) (number.Rat, bool)) Poly {
	p := Poly{names: names}
	for e, x := range slices.Backward(a) {
		c, _ := of(x)
		p.push(c, []uint32{uint32(e), uint32(e)})
	}
	return p.trimmed()
}

func (m images[E]) gcdInOne(p, q Poly) Poly {
	return gathered(p.names, m.GCD(spread(p, m.Field.Of), spread(q, m.Field.Of)), m.Field.Number)
}

func (r Ring) primeField() images[uint64] {
	p, _ := r.Modulus.Int64()
	return imagesIn[uint64](r, dense.NewWord(uint64(p)), nil)
}

// areDenseInOne reports whether both are in the same single variable, and of degrees at which arrays pay.
func areDenseInOne(p, q Poly) bool {
	return len(p.names) == 1 && slices.Equal(p.names, q.names) && min(p.Degree(), q.Degree()) >= 32 && max(p.Degree(), q.Degree()) <= max(maxDense, 8*(p.Len()+q.Len()))
}

func (r Ring) gcdInOne(p, q Poly) Poly {
	switch {
	case r.Modulus.IsZero():
		return gathered(p.names, r.integers().GCD(spread(p, integerOf), spread(q, integerOf)), numberOf)
	case r.isWide():
		return imagesIn(r, r.wideField(), nil).gcdInOne(p, q)
	}
	return r.primeField().gcdInOne(p, q)
}

func gatheredPowers[E any](names []string, powers []dense.Power[E], of func(E) (number.Rat, bool)) (all []Factor) {
	for _, p := range powers {
		all = append(all, Factor{gathered(names, p.Base, of), p.Exponent})
	}
	return all
}

func (m images[E]) factorInOne(p Poly) []Factor {
	return gatheredPowers(p.names, m.Factor(spread(p, m.Field.Of)), m.Field.Number)
}

func (r Ring) factorInOne(p Poly) []Factor {
	switch r.reserve(float64(p.Degree())); {
	case r.Modulus.IsZero():
		return gatheredPowers(p.names, r.integers().Factor(spread(p, integerOf)), numberOf)
	case r.isWide():
		return imagesIn(r, r.wideField(), nil).factorInOne(p)
	}
	return r.primeField().factorInOne(p)
}
