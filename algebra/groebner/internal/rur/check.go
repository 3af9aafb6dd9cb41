package rur

import (
	"math/big"
	"slices"

	"alg/algebra/groebner/internal/f4"
	"alg/algebra/internal/dense"
)

// exactBudget is the number of bits, over all terms of a system with the representation put in, up to which it is checked exactly.
const exactBudget = 1 << 26

// Degree returns the total degree of a polynomial.
func Degree(f []f4.Term) (degree int) {
	for _, t := range f {
		degree = max(degree, monomial(t.Exponents).degree())
	}
	return degree
}

// power returns a positive one.
func power[E any](mul func(a, b []E) []E, a []E, n uint32) []E {
	if n == 1 {
		return a
	}
	half := power(mul, a, n/2)
	if half = mul(half, half); n%2 == 1 {
		return mul(half, a)
	}
	return half
}

// homogeneous returns the negated value of f at the numerators over the denominator, times that to the degree of f.
func homogeneous[E any](f []f4.Term, nums [][]E, den []E, constant func(f4.Term) []E, mul, sub func(a, b []E) []E) (value []E) {
	degree, factors := Degree(f), append(slices.Clip(nums), den)
	for _, t := range f {
		product, exponents := constant(t), monomial(t.Exponents[:len(nums)])
		for i, k := range append(slices.Clip(exponents), uint32(degree-exponents.degree())) {
			if k > 0 {
				product = mul(product, power(mul, factors[i], k))
			}
		}
		value = sub(value, product)
	}
	return value
}

// Numerator returns the value of f, whose coefficients are integers, at some quotients, times their denominator to the degree of f.
func Numerator(z dense.Integers, f []f4.Term, nums [][]big.Int, den []big.Int) []big.Int {
	return homogeneous(f, nums, den, func(t f4.Term) []big.Int { return []big.Int{*t.Coef.Neg().Big().Num()} }, z.Mul, z.Sub)
}

// satisfies reports whether each root gives a solution of the system: in exact arithmetic within the budget, and otherwise modulo
// a prime that had no part in the representation.
func (r *Representation) satisfies(poll dense.Poll, system [][]f4.Term, prime uint64) bool {
	height, size := 0, 0.0
	for k := range r.Den {
		height = max(height, r.Den[k].BitLen())
	}
	for _, f := range system {
		degree := float64(Degree(f))
		size += float64(len(f)) * degree * degree * float64(len(r.Poly)) * float64(height+32)
	}
	if z := (dense.Integers{Poll: poll}); size <= exactBudget {
		return !slices.ContainsFunc(system, func(f []f4.Term) bool {
			_, divides := z.Divide(Numerator(z, f, r.Nums, r.Den), r.Poly)
			return !divides
		})
	}
	field := dense.NewWord(prime)
	ring, modulus, den := dense.Ring[uint64]{Field: field, Poll: poll}, field.Image(r.Poly), field.Image(r.Den)
	if len(modulus) < len(r.Poly) || len(den) < len(r.Den) {
		return false
	}
	nums, residues := make([][]uint64, len(r.Nums)), ring.Modulo(modulus)
	for i, num := range r.Nums {
		nums[i] = field.Image(num)
	}
	constant := func(t f4.Term) []uint64 { return ring.Trim([]uint64{field.Of(t.Coef)}) }
	return !slices.ContainsFunc(system, func(f []f4.Term) bool { return len(homogeneous(f, nums, den, constant, residues.Mul, ring.Sub)) > 0 })
}
