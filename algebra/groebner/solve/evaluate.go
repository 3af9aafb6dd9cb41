package solve

import (
	"math/big"
	"slices"

	"alg/algebra/groebner"
	"alg/algebra/groebner/internal/f4"
	"alg/algebra/groebner/internal/rur"
	"alg/algebra/internal/dense"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// system is polynomials with integer coefficients.
type system = [][]f4.Term

// terms returns a polynomial in one of n generators.
func terms(poly []big.Int, n, generator int) (f []f4.Term) {
	for k := range poly {
		if poly[k].Sign() != 0 {
			exponents := make([]uint32, n+1)
			exponents[generator] = uint32(k)
			f = append(f, f4.Term{Coef: number.FromBig(new(big.Int).Set(&poly[k])), Exponents: exponents})
		}
	}
	return f
}

// termsOf returns p in n generators, which are those of its ring from some one on, and perhaps more.
func termsOf(p groebner.Poly, from, n int) (f []f4.Term) {
	for _, t := range p.Terms() {
		exponents := make([]uint32, n+1)
		for i, k := range t.Mono.Exponents()[from:] {
			exponents[i] = uint32(k)
		}
		f = append(f, f4.Term{Coef: t.Coef, Exponents: exponents})
	}
	return f
}

// Evaluate returns the value of a commutative polynomial without parameters, given one for each generator of its ring.
func Evaluate(run *steps.Run, p groebner.Poly, values []Number) (Number, error) {
	return calculate(run, func(c calculator) Number { return c.evaluate(p, values) })
}

func (c calculator) evaluate(p groebner.Poly, values []Number) (sum Number) {
	f := termsOf(p, 0, len(values))
	if first := slices.IndexFunc(values, func(x Number) bool { return x.irrational != nil }); first >= 0 {
		x := values[first]
		apart := func(y Number) bool { return y.irrational != nil && (y.at != x.at || !equal(y.f.den, x.f.den)) }
		if !slices.ContainsFunc(values, apart) && rur.Degree(f) < len(x.at.family.poly)/2 {
			return c.overOneDenominator(f, values, x.irrational)
		}
	}
	for _, t := range f {
		product := Rational(t.Coef)
		for i, x := range values {
			if c.Poll(); t.Exponents[i] > 0 {
				product = c.times(product, c.power(x, int(t.Exponents[i])))
			}
		}
		sum = c.plus(sum, product)
	}
	return sum
}

// overOneDenominator takes over f, and evaluates it where all irrational values have the point and the denominator of x.
func (c calculator) overOneDenominator(f []f4.Term, values []Number, x *irrational) Number {
	nums, coefs, bits := make([][]big.Int, len(values)), make([]number.Rat, len(f)), dense.Height(x.f.den)
	for k, t := range f {
		coefs[k] = t.Coef
	}
	length := len(x.f.den)
	for i, y := range values {
		if y.irrational != nil {
			nums[i], bits, length = y.f.num, max(bits, dense.Height(y.f.num)), max(length, len(y.f.num))
			continue
		}
		for k, t := range f {
			coefs[k], t.Exponents[i] = coefs[k].Mul(c.power(y, int(t.Exponents[i])).rat), 0
		}
	}
	whole, degree := dense.Integral(c.Poll, coefs), rur.Degree(f)
	checkSize(float64(degree) * float64(degree) * float64(length) * float64(bits))
	var kept []f4.Term
	for k, t := range f {
		if t.Coef = number.FromBig(&whole[k]); !t.Coef.IsZero() {
			kept = append(kept, t)
		}
	}
	den := whole[len(f):]
	for range rur.Degree(kept) {
		den = c.product(den, x.f.den)
	}
	return c.value(x.at, c.quotient(rur.Numerator(c.Integers, kept, nums, x.f.den), den, c.fieldOf(x.at).poly))
}
