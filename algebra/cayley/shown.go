package cayley

import (
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
)

// shown returns products as an expression, without their holes and paddings.
func (s Space) shown(terms ...product) Expr {
	var sum Expr
	for _, t := range terms {
		brackets, points := extract(t.brackets)
		e := linear.Single(t.coef, Term(brackets, points...))
		for _, tree := range t.trees {
			e, _ = s.Join(nil, e, s.withoutFiller(tree)) // the grades fit, and a nil run never fails
		}
		sum = sum.Add(e)
	}
	return sum
}

// withoutFiller reads a scalar tree from its hole or its padding, if it has one, and leaves that out.
func (s Space) withoutFiller(tree *Node) Expr {
	if !hasFiller(tree) {
		return tree.Expr()
	}
	op, parts, swaps := tree.Op, tree.Parts, 0
	if op == OpBracket {
		op = OpJoin
	}
	var beyond []*Node
	for {
		i := slices.IndexFunc(parts, hasFiller)
		others, more := s.pull(op, parts, i)
		p, q := parts[i], s.combine(op, append(others, beyond...)...)
		if swaps += more; len(p.Parts) > 0 {
			op, parts, beyond = p.Op, p.Parts, []*Node{q}
			continue
		}
		e := q.Expr()
		if p.Op == opPad {
			e = s.bracketOf(q)
		}
		return e.Scale(number.Parity(swaps + p.Grade*q.Grade))
	}
}
