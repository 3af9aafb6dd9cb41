package cayley

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/steps"
)

// Factored is a scalar as a product that is not multiplied out.
type Factored struct {
	Term Expr           // one term, or 0
	Sums []bracket.Poly // each has several terms, with coprime integer coefficients
}

// NewFactored returns term times p, with those factors of p that show if its brackets are taken for independent variables.
func NewFactored(term Expr, p bracket.Poly) Factored {
	if p.IsZero() || term.IsZero() {
		return Factored{}
	}
	common, lead := bracket.CommonFactor(p), term.Lead()
	p = quotient(p, common)
	lead.Mono.brackets = lead.Mono.brackets.Mul(common)
	f := Factored{Term: linear.Single(lead.Coef.Mul(p.Content()), lead.Mono)}
	if p.Len() > 1 {
		f.Sums = split(p.Primitive())
	}
	return f
}

// IsProduct reports whether f has more to show than a multiple of one sum.
func (f Factored) IsProduct() bool {
	return len(f.Sums) > 1 || !f.Term.IsZero() && f.Term.Lead().Mono != Monomial{}
}

func (f Factored) String() string {
	product := steps.Product{f.Term}
	for _, sum := range f.Sums {
		product = append(product, sum)
	}
	return product.String()
}

func quotient(p bracket.Poly, m bracket.Monomial) bracket.Poly {
	p, _ = bracket.Without(nil, p, m) // a nil run never fails
	return p
}

// maxSplit is the most terms of a sum that is tried as a product of sums.
const maxSplit = 256

// split writes p, which has no common factor, as a product of sums. If a bracket stands in one term of a factor
// and nowhere else, then the terms of p that have it are a multiple of the other factors.
func split(p bracket.Poly) []bracket.Poly {
	if p.Len() < 4 || p.Len() > maxSplit {
		return []bracket.Poly{p}
	}
	for _, r := range bracket.Brackets(p) {
		g := p.Filter(func(m bracket.Monomial) bool { return bracket.Product(r).Without(m).IsOne() })
		if g.Len() < 2 || p.Len()%g.Len() != 0 {
			continue
		}
		g = quotient(g, bracket.CommonFactor(g)).Primitive()
		f := p.Filter(func(m bracket.Monomial) bool {
			return g.Lead().Mono.Without(m).IsOne() && !slices.ContainsFunc(g.Terms(), func(t linear.Term[bracket.Monomial]) bool {
				return p.Coefficient(m.Without(g.Lead().Mono).Mul(t.Mono)).IsZero()
			})
		})
		if f.Len() < 2 {
			continue
		}
		f = quotient(f, g.Lead().Mono).Primitive()
		if product, _ := bracket.Mul(nil, f, g); product.Equal(p) {
			return append(split(f), split(g)...)
		} else if product.Equal(p.Neg()) {
			return append(split(f.Neg()), split(g)...)
		}
	}
	return []bracket.Poly{p}
}
