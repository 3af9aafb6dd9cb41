package geometry

import (
	"errors"

	"alg/algebra/binomial"
	"alg/algebra/cayley"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

var assumeTopic = core.Topic{
	Names: "assume hypotheses",
	Text: "assume collinear(A, B, C), assume concurrent(AB, CD, EF), assume coplanar(A, B, C, D)\n" +
		"  a hypothesis on free points, in any order; prove and == then speak of the complex configurations that keep the\n" +
		"  points apart and each assumed line or plane clear of the other points",
	Example: "points A B C D; assume collinear(A, B, C); assume collinear(A, B, D); [BCD] == 0", Gives: "true",
}

var errAssumed = &core.Hinted{Message: "a figure follows a construction, and hypotheses give none", Hint: "after a new use statement, construct the points with point"}

// assume runs that statement, and keeps constructions out of a space with hypotheses: whether their points exist would
// depend on those.
func assume(t *core.Thread, statement lang.Statement, env *core.Scope) (bool, error) {
	s, ok := t.Space.(*brackets.Space)
	switch statement := statement.(type) {
	case *lang.Assume:
		if !ok || s.Metric {
			return true, &core.Hinted{Message: "nothing can be assumed in " + t.Space.Describe(), Hint: "start with use plane, or with use tensors(n)"}
		}
		return true, t.At(statement.Condition.Position(), addHypothesis(t, s, statement.Condition, env))
	case *lang.Construct:
		if ok && s.Hypotheses != nil && statement.Value != nil && !statement.Line {
			return true, &core.Hinted{Message: "beside hypotheses there are only free points", Hint: "declare a point, and say where it lies with assume"}
		}
	}
	return false, nil
}

func addHypothesis(t *core.Thread, s *brackets.Space, condition lang.Expr, env *core.Scope) error {
	if len(s.Placed) > 0 || s.HasFixedPoints() {
		return &core.Hinted{Message: "hypotheses are for free points, and this space has others", Hint: "start afresh with a use statement, and say with assume where each point lies"}
	}
	args := []lang.Arg{{Value: condition}}
	v, err := claim(&core.Call{Thread: t, Env: env, Node: &lang.Call{Name: "assume", Args: args}, Args: args, Values: make([]core.Value, 1)})
	if err != nil {
		return err
	}
	if q, ok := v.(brackets.Quotient); ok {
		v, _ = q.Parts()
	}
	g, ok := s.AsGeometric(v)
	switch {
	case !ok:
		return &core.Hinted{Message: "assume takes a condition on points, not " + core.Describe(v), Hint: "write assume collinear(A, B, C), or an equation of brackets"}
	case !g.Sum.IsZero() && len(cayley.PointsOf(g.Sum)) == 0:
		return errors.New("this hypothesis never holds")
	}
	if err := core.Belongs(v, s); err != nil {
		return err
	}
	h := s.Hypotheses
	if h == nil {
		if h, err = binomial.New(s.Cayley().Size); err != nil {
			return err
		}
	}
	if h, err = h.Assume(t.Run, g.Sum); err != nil {
		return err
	} else if len(h.Facts()) > 0 {
		core.Assign(t, &s.Hypotheses, h)
	}
	return nil
}

// proveAssumed returns nil, nil for a conclusion on which no hypothesis bears: an identity, or one in other points.
func proveAssumed(t *core.Thread, g brackets.Geometric) (core.Value, error) {
	h := g.Space.Hypotheses
	if h == nil {
		return nil, nil
	}
	if err := h.Check(t.Run); errors.Is(err, binomial.ErrContradiction) {
		return nil, &core.Hinted{Message: err.Error(), Hint: "where the hypotheses force a point onto an assumed line or plane, assume it there too"}
	} else if err != nil || !h.Constrains(cayley.PointsOf(g.Sum)...) {
		return nil, err
	}
	if identity, err := g.Space.Construction.Vanishes(t.Run.Quiet(), g.Sum); identity || err != nil {
		return nil, err
	}
	p, err := h.Prove(t.Run, g.Sum)
	if err != nil {
		return nil, err
	}
	return inference{p, g.Space}, nil
}
