package polynomials

import (
	"slices"

	"alg/algebra/groebner"
	"alg/algebra/steps"
	"alg/eval/internal/core"
	"alg/lang"
)

// formulaTree returns the tree of a formula of this subject, or nil.
func formulaTree(p *core.Printing, f steps.Formula) lang.Expr {
	switch f := f.(type) {
	case groebner.Poly:
		return polynomialTree(p, f)
	case groebner.Multiple:
		return multipleTree(p, f)
	}
	return nil
}

func isUnit(p groebner.Poly) bool {
	return p.Len() == 1 && p.Lead().Mono.Degree() == 0
}

// multipleTree keeps the element in parentheses and writes even a factor 1, so that both can be told apart within a sum.
func multipleTree(p *core.Printing, m groebner.Multiple) lang.Expr {
	ring, negative := m.Module.Ring, m.Factor.Len() == 1 && m.Factor.Lead().Coef.Sign() < 0
	if negative {
		m.Factor = m.Factor.Neg()
	}
	factor, entries := polynomialTree(p, m.Factor), ring.Entries(m.Element, 0, max(m.Module.Rank, 1))
	if !ring.Modulus().IsZero() && isUnit(m.Factor) && slices.ContainsFunc(entries, isUnit) { // plain numbers multiply as rationals
		factor = &lang.Call{Name: "normal", Args: []lang.Arg{{Value: factor}}}
	}
	factors := []lang.Expr{factor}
	if chain, ok := factor.(*lang.Chain); ok && chain.Op() == lang.Times {
		factors = chain.Operands()
	}
	trees := make([]lang.Expr, len(entries))
	for i, entry := range entries {
		trees[i] = polynomialTree(p, entry)
	}
	var element lang.Expr = &lang.List{Elements: trees}
	if m.Module.Rank == 0 {
		element = &lang.Group{Inner: trees[0]}
	}
	at := len(factors)
	if m.Side == groebner.Right {
		at = 0
	}
	product := lang.Joined(lang.Times, slices.Insert(factors, at, element)...)
	if negative {
		return &lang.Prefix{Op: lang.Minus, Operand: product}
	}
	return product
}
