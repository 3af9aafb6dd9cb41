package sums

import (
	"iter"

	"alg/algebra/linear"
	"alg/eval/internal/core"
	"alg/lang"
)

// SumTree returns the tree of a sum. The function term returns the tree of a term with a positive coefficient, which is
// nil if it is 1.
func SumTree[M linear.Monomial[M]](p *core.Printing, sum linear.Sum[M], term func(coefficient lang.Expr, m M) lang.Expr) lang.Expr {
	chain := &lang.Chain{First: &lang.Word{Text: "0"}}
	for i := range p.Shown(sum.Len()) {
		link := lang.Link{Op: lang.Plus, Operand: &lang.Ellipsis{}}
		if i >= 0 {
			t := sum.Terms()[i]
			var coefficient lang.Expr
			if !t.Coef.Abs().IsOne() {
				coefficient = p.Magnitude(t.Coef)
			}
			if link.Operand = term(coefficient, t.Mono); t.Coef.Sign() < 0 {
				link.Op = lang.Minus
			}
		}
		switch {
		case i != 0:
			chain.Links = append(chain.Links, link)
		case link.Op == lang.Minus:
			chain.First = &lang.Prefix{Op: lang.Minus, Operand: link.Operand}
		default:
			chain.First = link.Operand
		}
	}
	if len(chain.Links) == 0 {
		return chain.First
	}
	return chain
}

// WithCoefficient puts a coefficient, which may be nil, before factors, and supplies 1 if there is nothing at all.
func WithCoefficient(coefficient lang.Expr, factors []lang.Expr) []lang.Expr {
	if coefficient != nil {
		return append([]lang.Expr{coefficient}, factors...)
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
