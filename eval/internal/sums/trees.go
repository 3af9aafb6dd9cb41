package sums

import (
	"iter"
	"slices"

	"alg/algebra/linear"
	"alg/eval/internal/core"
	"alg/lang"
)

// SumTree returns the tree of a sum. The function term returns the tree of a term with a positive coefficient, which is
// nil if it is 1.
func SumTree[M linear.Monomial[M]](p *core.Printing, sum linear.Sum[M], term func(coefficient lang.Expr, m M) lang.Expr) lang.Expr {
	return p.Sum(sum.Len(), func(i int) lang.Link {
		if i < 0 {
			return lang.Link{Op: lang.Plus, Operand: &lang.Ellipsis{}}
		}
		link := lang.Link{Op: lang.Plus}
		t := sum.Terms()[i]
		var coefficient lang.Expr
		if n, small := t.Coef.Int64(); !small || n != 1 && n != -1 {
			coefficient = p.Magnitude(t.Coef)
		}
		if link.Operand = opened(term(coefficient, t.Mono), coefficient); t.Coef.Sign() < 0 {
			link.Op = lang.Minus
		}
		return link
	})
}

// opened spares a coefficient that is a product its parentheses: (2*a)[12] is 2*a[12].
func opened(term, coefficient lang.Expr) lang.Expr {
	product, ok := coefficient.(*lang.Chain)
	if !ok || slices.ContainsFunc(product.Links, func(l lang.Link) bool { return l.Op != lang.Times }) {
		return term
	}
	switch e := term.(type) {
	case *lang.Juxtaposition:
		factors := product.Operands()
		factors[len(factors)-1] = lang.Juxtaposed(append([]lang.Expr{factors[len(factors)-1]}, e.Factors[1:]...)...)
		return lang.Joined(lang.Times, factors...)
	case *lang.Chain:
		if e.Op() == lang.Times && e != product {
			return &lang.Chain{First: opened(e.First, coefficient), Links: e.Links}
		}
	}
	return term
}

// WithCoefficient puts a coefficient, which may be nil, before factors, and supplies 1 if there is nothing at all. It takes over the slice.
func WithCoefficient(coefficient lang.Expr, factors []lang.Expr) []lang.Expr {
	if coefficient != nil {
		return slices.Insert(factors, 0, coefficient)
	}
	if len(factors) == 0 {
		return []lang.Expr{&lang.Word{Text: "1"}}
	}
	return factors
}

// RaisedTo returns the tree of a power.
func RaisedTo(base lang.Expr, exponent int) lang.Expr {
	if exponent == 1 {
		return base
	}
	return &lang.Power{Base: base, Exponent: &lang.Word{Text: core.Integer(exponent).String()}}
}

// Runs yields each element with the number of its repetitions in a row.
func Runs[E comparable](s []E) iter.Seq2[E, int] {
	return func(yield func(E, int) bool) {
		for len(s) > 0 {
			k := 1
			for k < len(s) && s[k] == s[0] {
				k++
			}
			if !yield(s[0], k) {
				return
			}
			s = s[k:]
		}
	}
}
