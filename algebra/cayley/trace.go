package cayley

import (
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// record writes the moves of an expansion of a sum as steps.
func (s Space) record(run *steps.Run, terms []product, e *expansion) {
	for i, part := range e.parts {
		s.recordProduct(run, terms[i].trees, part)
	}
}

func (s Space) recordProduct(run *steps.Run, trees []*Node, e *expansion) {
	if e.move == nil {
		return
	}
	inner := run.Nested()
	for i, part := range e.parts {
		s.recordProduct(inner, slices.Concat(e.move.terms[i].trees, e.others), part)
	}
	step := steps.Step{Rule: s.pattern(trees, e), Before: s.shown(product{coef: number.Int(1), trees: trees}), Steps: inner.Steps()}
	step.After, _ = withExtensors(nil, e.poly) // a nil run never fails
	if shared := e.move.shared; !slices.ContainsFunc(shared.Parts, func(n *Node) bool { return len(n.Parts) == 0 && n.Op != OpPoint || hasFiller(n) }) {
		step.Note = "separate the parts of " + shared.String()
	}
	if len(step.Steps) > 0 {
		step.Using = []steps.Identity{{Left: s.shown(product{coef: number.Int(1), trees: []*Node{e.tree}}), Right: s.shown(e.move.terms...)}}
	}
	run.Record(step)
}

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
