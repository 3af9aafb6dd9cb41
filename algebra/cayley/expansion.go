package cayley

import (
	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/steps"
)

// expansion is a bracket polynomial, with the moves that led to it.
type expansion struct {
	poly     bracket.Poly
	factored bool
	tree     *Node // to which move was applied, beside the others
	others   []*Node
	move     *move
	parts    []*expansion // one for each term of the move or sum
}

// extract parts a monomial into its true brackets and the points before the hole.
func extract(m bracket.Monomial) (bracket.Monomial, []bracket.Point) {
	for r := range m.Factors() {
		if r.Contains(holeMark) {
			return m.Without(bracket.Product(r)), r.Points()[:r.Len()-1]
		}
	}
	return m, nil
}

func withExtensors(run *steps.Run, p bracket.Poly) (Expr, error) {
	if p.IsZero() {
		return Expr{}, nil
	}
	if _, points := extract(p.Lead().Mono); points == nil {
		return FromBrackets(p), nil
	}
	return linear.Map(run, p, func(out *linear.Builder[Monomial], t linear.Term[bracket.Monomial]) error {
		brackets, points := extract(t.Mono)
		out.Add(t.Coef, Term(brackets, points...))
		return nil
	})
}

func hasFiller(n *Node) bool {
	found := false
	n.walk(func(n *Node) { found = found || n.Op == opHole || n.Op == opPad })
	return found
}
