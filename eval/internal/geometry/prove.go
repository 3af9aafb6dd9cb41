package geometry

import (
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/algebra/planar"
	"alg/algebra/polynomial"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

func (p proof) StepValues(t *core.Thread) (core.Value, error) {
	return core.ListOf(t, p.Steps, func(s incidence.Step) (core.Value, error) {
		return brackets.BracketRing{Space: p.space}.Wrap(s.Result), nil
	})
}

func (p proof) ConditionValues(t *core.Thread) (core.Value, error) {
	return bracketList(t, p.space, p.Conditions())
}

// claim returns what the argument of prove says must vanish.
func claim(c *core.Call) (core.Value, error) {
	chain, ok := core.Ungrouped(c.Args[0].Value).(*lang.Chain)
	if !ok || chain.Op() != lang.Equal {
		return c.Value(0)
	}
	if len(chain.Links) > 1 {
		return nil, lang.Errorf(chain.Links[1].Pos, "prove takes one equation")
	}
	sides, err := c.Eval(&lang.List{Pos: chain.Position(), Elements: chain.Operands()}, c.Env)
	if err != nil {
		return nil, err
	}
	x, y := sides.(*core.List).Elements[0], sides.(*core.List).Elements[1]
	for _, side := range []core.Value{x, y} {
		switch side := side.(type) {
		case object:
			term, err := equation(side.space, x, y)
			return object{term, side.space}, c.At(chain.Links[0].Pos, err)
		case brackets.Geometric:
			if term := side.Space.Coincidence(x, y); term != nil {
				return object{term, side.Space}, nil
			}
		}
	}
	difference, err := c.Subtract(x, y)
	return difference, c.At(chain.Links[0].Pos, err)
}

func prove(c *core.Call) (core.Value, error) {
	v, err := claim(c)
	if err != nil {
		return nil, err
	}
	if o, ok := v.(object); ok {
		return proveInScene(c, o.space, o.Term)
	} else if q, ok := v.(brackets.Quotient); ok {
		v, _ = q.Parts()
	}
	g, err := brackets.GeometricOf(c, 0, v)
	if err != nil {
		return nil, err
	}
	s := g.Space
	if err := s.FitsPlane(lang.Plus, g, g); err != nil {
		return nil, err
	}
	if p, err := proveAssumed(c.Thread, g); p != nil || err != nil {
		return p, err
	} else if s.InScene(cayley.PointsOf(g.Sum)...) {
		return proveInScene(c, s, planar.ClaimOf(g.Sum, g.Grade))
	}
	p, err := s.Construction.Prove(c.Run, g.Sum)
	if err != nil {
		return nil, c.At(c.Args[0].Pos, err)
	}
	if _, decided := v.(core.Rational); p.Counterexample != nil && s.HasFixedPoints() && !decided {
		return nil, &core.Hinted{Message: "this has no proof that does without the fixed coordinates", Hint: "== decides it with them"}
	}
	polynomial.Assume(c.Run, p.Value)
	core.Assign(c.Thread, &s.LastProof, p)
	return proof{p, s}, nil
}
