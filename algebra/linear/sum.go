// Package linear provides sparse linear combinations with rational coefficients, and exact elimination on them.
//
// Each subject supplies only its monomials and their order. A [Sum] is then its polynomial type, a [Builder] collects
// like terms, and [Rank], [Relations] and [Basis] do the linear algebra.
package linear

import (
	"slices"
	"strings"

	"alg/algebra/number"
)

// Monomial is a basis element. Equal monomials are ==, and Compare is positive when the receiver is the higher.
type Monomial[M any] interface {
	comparable
	Compare(M) int
	String() string
}

// Term is a monomial with a coefficient.
type Term[M Monomial[M]] struct {
	Coef number.Rat
	Mono M
}

// Sum is an immutable linear combination of monomials. The zero value is 0.
type Sum[M Monomial[M]] struct {
	terms []Term[M] // highest first, no coefficient zero
}

// Single returns the sum of one term.
func Single[M Monomial[M]](c number.Rat, m M) Sum[M] {
	if c.IsZero() {
		return Sum[M]{}
	}
	return Sum[M]{[]Term[M]{{c, m}}}
}

// FromSorted takes over terms that are already distinct, nonzero and in decreasing order.
func FromSorted[M Monomial[M]](terms []Term[M]) Sum[M] { return Sum[M]{terms} }

// Terms returns the terms, highest first. The caller must not change them.
func (p Sum[M]) Terms() []Term[M] { return p.terms }

// Len returns the number of terms.
func (p Sum[M]) Len() int { return len(p.terms) }

// IsZero reports whether p has no term.
func (p Sum[M]) IsZero() bool { return len(p.terms) == 0 }

// Lead returns the highest term of p, which must not be zero.
func (p Sum[M]) Lead() Term[M] { return p.terms[0] }

// Coefficient returns the coefficient of m in p.
func (p Sum[M]) Coefficient(m M) number.Rat {
	i, found := slices.BinarySearchFunc(p.terms, m, func(t Term[M], m M) int { return m.Compare(t.Mono) })
	if !found {
		return number.Rat{}
	}
	return p.terms[i].Coef
}

// Equal reports whether p and q have the same terms.
func (p Sum[M]) Equal(q Sum[M]) bool {
	return slices.EqualFunc(p.terms, q.terms, func(s, t Term[M]) bool { return s.Mono == t.Mono && s.Coef.Equal(t.Coef) })
}

// Scale returns c*p.
func (p Sum[M]) Scale(c number.Rat) Sum[M] { return Sum[M]{}.AddScaled(c, p) }

// Neg returns -p.
func (p Sum[M]) Neg() Sum[M] { return p.Scale(number.Int(-1)) }

// Add returns p + q.
func (p Sum[M]) Add(q Sum[M]) Sum[M] { return p.AddScaled(number.Int(1), q) }

// Sub returns p - q.
func (p Sum[M]) Sub(q Sum[M]) Sum[M] { return p.AddScaled(number.Int(-1), q) }

// AddScaled returns p + c*q.
func (p Sum[M]) AddScaled(c number.Rat, q Sum[M]) Sum[M] {
	if c.IsZero() || q.IsZero() {
		return p
	}
	if p.IsZero() && c.IsOne() {
		return q
	}
	out, rest := make([]Term[M], 0, p.Len()+q.Len()), p.terms
	for _, t := range q.terms {
		for len(rest) > 0 && rest[0].Mono != t.Mono && rest[0].Mono.Compare(t.Mono) > 0 {
			out, rest = append(out, rest[0]), rest[1:]
		}
		t.Coef = t.Coef.Mul(c)
		if len(rest) > 0 && rest[0].Mono == t.Mono {
			t.Coef, rest = t.Coef.Add(rest[0].Coef), rest[1:]
		}
		if !t.Coef.IsZero() {
			out = append(out, t)
		}
	}
	return Sum[M]{append(out, rest...)}
}

// Content returns the c for which p/c has coprime integer coefficients and a positive leading one, or 0 if p is zero.
func (p Sum[M]) Content() number.Rat {
	var c number.Rat
	for _, t := range p.terms {
		c = number.GCD(c, t.Coef)
	}
	if !p.IsZero() && p.Lead().Coef.Sign() < 0 {
		return c.Neg()
	}
	return c
}

// Primitive returns p divided by its content.
func (p Sum[M]) Primitive() Sum[M] {
	if p.IsZero() {
		return p
	}
	return p.Scale(p.Content().Pow(-1))
}

// BitLen returns the greatest [number.Rat.BitLen] among the coefficients.
func (p Sum[M]) BitLen() int {
	n := 0
	for _, t := range p.terms {
		n = max(n, t.Coef.BitLen())
	}
	return n
}

// String writes each coefficient directly before its monomial. A monomial that prints as "" is the unit.
func (p Sum[M]) String() string {
	if p.IsZero() {
		return "0"
	}
	var b strings.Builder
	plus, minus := "", "-"
	for _, t := range p.terms {
		if t.Coef.Sign() < 0 {
			b.WriteString(minus)
		} else {
			b.WriteString(plus)
		}
		plus, minus = " + ", " - "
		mono := t.Mono.String()
		if c := t.Coef.Abs(); !c.IsOne() || mono == "" {
			b.WriteString(c.String())
		}
		b.WriteString(mono)
	}
	return b.String()
}

// Filter returns the terms of p whose monomials are to be kept.
func (p Sum[M]) Filter(keep func(M) bool) Sum[M] {
	drop := func(t Term[M]) bool { return !keep(t.Mono) }
	if !slices.ContainsFunc(p.terms, drop) {
		return p
	}
	return Sum[M]{slices.DeleteFunc(slices.Clone(p.terms), drop)}
}
