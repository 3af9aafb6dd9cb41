package cayley

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/number"
)

// side is a side of a polygon from a vertex to the next, with a line that cuts it.
type side struct {
	vertex bracket.Point
	line   flat
}

// cycle looks for a Cayley expression that is a bracket monomial times the binomial p.
//
// If p is [l1 a1][l2 a2]...[lk ak] ± [l1 a2][l2 a3]...[lk a1], the lines cut the sides of a polygon in ratios whose
// product is ±1. By the theorem of Menelaus, the line through the cuts on two sides of a triangle cuts the third in the
// product of their ratios, which takes one vertex away; the last triangle is that of Menelaus or of Ceva.
func (f *factoring) cycle(p bracket.Poly) {
	first, second := p.Terms()[0], p.Terms()[1]
	if d := first.Mono.Degree(); !first.Coef.Abs().Equal(second.Coef.Abs()) || d < 3 || d > 8 || d != second.Mono.Degree() {
		return
	}
	var extend func(sides []side, next bracket.Point, above, below []bracket.Row) bool
	extend = func(sides []side, next bracket.Point, above, below []bracket.Row) bool {
		if len(above) == 0 {
			return next == sides[0].vertex && f.polygon(p, sides)
		}
		for i, r := range above {
			for j, s := range below {
				line := without(r.Points(), flat{next})
				if rest := without(s.Points(), line); r.Len() == 3 && s.Len() == 3 && len(line) == 2 && len(rest) == 1 && f.searching() &&
					extend(append(slices.Clip(sides), side{next, line}), rest[0], slices.Concat(above[:i], above[i+1:]), slices.Concat(below[:j], below[j+1:])) {
					return true
				}
			}
		}
		return false
	}
	for _, start := range first.Mono.Rows()[0].Points() {
		if extend(nil, start, first.Mono.Rows(), second.Mono.Rows()) {
			return
		}
	}
}

// polygon tries both closing theorems, and keeps the one that is a monomial times p.
func (f *factoring) polygon(p bracket.Poly, sides []side) bool {
	s, k := f.space, len(sides)
	edge := func(i, j int) *Node { return joinOf(flat{sides[i].vertex, sides[j].vertex}) }
	cut := func(i int) *Node { return s.combine(OpMeet, edge(i, (i+1)%k), joinOf(sides[i].line)) }
	reached := cut(0)
	for i := 1; i < k-2; i++ {
		reached = s.combine(OpMeet, edge(0, i+1), s.combine(OpJoin, reached, cut(i)))
	}
	cevian := func(i int, foot *Node) *Node { return s.combine(OpJoin, leaf(sides[i].vertex), foot) }
	for _, tree := range []*Node{
		newNode(OpBracket, 0, reached, cut(k-2), cut(k-1)),
		s.combine(OpMeet, cevian(k-1, reached), cevian(0, cut(k-2)), cevian(k-2, cut(k-1))),
	} {
		expanded, err := s.Brackets(f.quiet, tree.Expr())
		if err != nil {
			f.err = err
			return false
		}
		quotient := &factoring{space: s, run: f.quiet, quiet: f.quiet}
		quotient.Factors = one()
		var remainder bracket.Poly
		if quotient.Rest, remainder, f.err = bracket.Divide(f.quiet, expanded, p); f.err != nil || !remainder.IsZero() || quotient.Rest.IsZero() {
			continue
		}
		if quotient.brackets(); quotient.err == nil && bracket.Degree(quotient.Rest) == 0 {
			multiplier := quotient.Factors.Lead()
			f.Multiplier = multiplier.Mono.brackets
			f.Multiple = tree.Expr().Scale(number.Int(1).Quo(multiplier.Coef.Mul(quotient.Rest.Lead().Coef)))
			return true
		}
	}
	return false
}
