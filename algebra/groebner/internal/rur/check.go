package rur

import (
	"math/big"
	"slices"

	"alg/algebra/groebner/internal/f4"
	"alg/algebra/internal/dense"
	"alg/algebra/number"
)

// exactBudget is the number of bits, over all terms of a system with the representation put in, up to which it is checked exactly.
const exactBudget = 1 << 22

// Degree returns the total degree of a polynomial.
func Degree(f []f4.Term) (degree int) {
	for _, t := range f {
		degree = max(degree, monomial(t.Exponents).degree())
	}
	return degree
}

// evaluation puts quotients of polynomials with one denominator into others. It remembers the products of the numerators.
type evaluation[E any] struct {
	nums     [][]E
	den      []E
	constant func(number.Rat) []E
	mul, sub func(a, b []E) []E
	products map[string][]E
}

// product takes one multiplication for each new monomial.
func (e *evaluation[E]) product(m monomial) []E {
	first := slices.IndexFunc(m, func(k uint32) bool { return k > 0 })
	if first < 0 {
		return e.constant(number.Int(1))
	} else if m.degree() == 1 {
		return e.nums[first]
	}
	key := string(m.appendKey(nil))
	product, known := e.products[key]
	if !known {
		part, rest := make(monomial, len(m)), slices.Clone(m)
		if part[first] = m[first]; int(m[first]) == m.degree() {
			part[first] /= 2
		}
		rest[first] -= part[first]
		product = e.mul(e.product(part), e.product(rest))
		e.products[key] = product
	}
	return product
}

// numerator returns the value of f times the denominator to the degree of f, by Horner's rule in that.
func (e *evaluation[E]) numerator(f []f4.Term) (value []E) {
	byDegree := make([][]f4.Term, Degree(f)+1)
	for _, t := range f {
		degree := monomial(t.Exponents).degree()
		byDegree[degree] = append(byDegree[degree], t)
	}
	for _, terms := range byDegree {
		value = e.mul(value, e.den)
		for _, t := range terms {
			value = e.sub(value, e.mul(e.constant(t.Coef.Neg()), e.product(t.Exponents)))
		}
	}
	return value
}

func overIntegers(z dense.Integers, nums [][]big.Int, den []big.Int) *evaluation[big.Int] {
	constant := func(c number.Rat) []big.Int { return []big.Int{*c.Big().Num()} }
	return &evaluation[big.Int]{nums, den, constant, z.Mul, z.Sub, map[string][]big.Int{}}
}

// Numerator returns the value of f, whose coefficients are integers, at some quotients, times their denominator to the degree of f.
func Numerator(z dense.Integers, f []f4.Term, nums [][]big.Int, den []big.Int) []big.Int {
	return overIntegers(z, nums, den).numerator(f)
}

// isDistinct reports whether the root is a function of its solution, so that no two give the same: the last coordinate, or the linear
// form that ends the inputs. The polynomial is squarefree, as it is so modulo a prime.
func (r *Representation) isDistinct(poll dense.Poll, inputs [][]f4.Term) bool {
	z, n, form := dense.Integers{Poll: poll}, len(r.Nums), inputs[len(inputs)-1]
	root := slices.Concat([]big.Int{{}}, r.Den)
	difference := z.Sub(root, r.Nums[n-1])
	if len(form[0].Exponents) > n+1 {
		difference = Numerator(z, form, append(slices.Clip(r.Nums), root), r.Den)
	}
	_, divides := z.Divide(difference, r.Poly)
	return divides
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
		e := overIntegers(z, r.Nums, r.Den)
		return !slices.ContainsFunc(system, func(f []f4.Term) bool {
			_, divides := z.Divide(e.numerator(f), r.Poly)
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
	constant := func(c number.Rat) []uint64 { return ring.Trim([]uint64{field.Of(c)}) }
	e := evaluation[uint64]{nums, den, constant, residues.Mul, ring.Sub, map[string][]uint64{}}
	return !slices.ContainsFunc(system, func(f []f4.Term) bool { return len(e.numerator(f)) > 0 })
}
