package geometry

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/steps"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

func eliminatePoint(c *core.Call) (core.Value, error) {
	v, err := c.Value(0)
	if err != nil {
		return nil, err
	}
	g, err := brackets.GeometricOf(c, 0, v)
	if err == nil {
		g, err = g.Scalar(c.Thread)
	}
	if err != nil {
		return nil, err
	}
	s := g.Space
	x, err := s.OnePoint(c.Thread, c.Args[1].Value, c.Env)
	if err != nil || !slices.Contains(cayley.PointsOf(g.Sum), x) {
		return v, err
	}
	if s.InScene(x) {
		return nil, brackets.ErrInScene
	} else if g.Grade > 0 {
		return nil, c.Expected(0, "a scalar", v)
	}
	if err := s.FitsPlane(lang.Plus, g, g); err != nil {
		return nil, err
	}
	if !s.Construction.Constrains(x) {
		return eliminateFree(c, g, x)
	}
	result, multiplier, err := s.Construction.Eliminate(c.Run, g.Sum, x)
	if err != nil {
		return nil, err
	}
	ring := brackets.BracketRing{Space: s}
	if !isOne(multiplier) {
		c.Note(c.Node.Pos, "the result is the input times %s, which does not vanish", c.Spell(brackets.CayleyRing{Space: s, Grade: 0}.Wrap(multiplier)))
	}
	return ring.Wrap(result), nil
}

// eliminateFree gives an equal quotient. The inner steps are those of its numerator.
func eliminateFree(c *core.Call, g brackets.Geometric, x bracket.Point) (core.Value, error) {
	s, inner := g.Space, c.Run.Nested()
	result, multiplier, err := s.Construction.Eliminate(inner, g.Sum, x)
	if err != nil {
		return nil, err
	}
	v, err := c.Binary(lang.Over, brackets.BracketRing{Space: s}.Wrap(result), brackets.CayleyRing{Space: s, Grade: 0}.Wrap(multiplier))
	if err != nil || !c.Run.Tracing() {
		return v, err
	}
	step := steps.Step{Rule: "Cramer's rule", Note: "multiply by " + multiplier.String() + ", and divide again", Before: g.Sum, Steps: inner.Steps()}
	if q, ok := v.(brackets.Quotient); ok {
		step.After = q.Fraction
	} else if p, _ := (brackets.BracketRing{Space: s}).Lift(v); !g.Sum.Equal(cayley.FromBrackets(p)) {
		step.After = p
	} else {
		return v, nil
	}
	c.Run.Record(step)
	return v, nil
}
