package extensors

import (
	"alg/algebra/cayley"
	"alg/algebra/steps"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/eval/internal/sums"
	"alg/lang"
)

// formula returns the tree of a formula that only Cayley algebra has in its steps.
func formula(p *core.Printing, f steps.Formula) lang.Expr {
	s := brackets.PrintedIn(p)
	switch f := f.(type) {
	case cayley.Verbatim:
		return s.CayleyTrees(p, f.Expr).Sum(f.Expr)
	case cayley.Factored:
		return factoredTree(p, s, f)
	}
	return nil
}

func factoredTree(p *core.Printing, s *brackets.Space, f cayley.Factored) lang.Expr {
	parts := []cayley.Expr{f.Term}
	for _, sum := range f.Sums {
		parts = append(parts, cayley.FromBrackets(sum))
	}
	trees := s.CayleyTrees(p, parts...)
	if len(f.Sums) == 1 && !f.IsProduct() {
		return trees.Rows.Poly(p, f.Sums[0].Scale(f.Term.Lead().Coef))
	}
	return sums.SumTree(p, f.Term, func(c lang.Expr, m cayley.Monomial) lang.Expr {
		factors := trees.Scalars(m)
		for _, sum := range f.Sums {
			factors = append(factors, trees.Rows.Poly(p, sum))
		}
		return lang.Juxtaposed(sums.WithCoefficient(c, factors)...)
	})
}
