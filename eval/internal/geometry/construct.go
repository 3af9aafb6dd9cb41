package geometry

import (
	"alg/algebra/bracket"
	"alg/algebra/incidence"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

func construct(s *brackets.Space, t *core.Thread, c *lang.Construct, env *core.Scope) error {
	name := c.Name.Text
	if _, taken := s.Known[name]; taken {
		return lang.Errorf(c.Name.Pos, "the point %s exists already", name).WithHint("choose another name, or start afresh with a use statement")
	}
	if c.Value != nil {
		d, err := definition(s, t, c, env)
		if err != nil {
			return t.At(c.Value.Position(), err)
		}
		if d.Point, err = bracket.NewPoint(name); err != nil {
			return err
		}
		next, err := s.Construction.Add(t.Run, d)
		if err != nil {
			return t.At(c.Value.Position(), err)
		}
		core.Assign(t, &s.Construction, next)
	}
	t.Hide(name)
	return s.Declare(t, "points", name)
}

func definition(s *brackets.Space, t *core.Thread, c *lang.Construct, env *core.Scope) (d incidence.Definition, err error) {
	locus := c.Value
	if call, ok := locus.(*lang.Call); ok && call.Name == "conjugate" && len(call.Args) == 2 && !c.On && t.Variable(call.Name, env) == nil {
		if d.Of, err = s.OnePoint(t, call.Args[0].Value, env); err != nil {
			return d, err
		}
		d.Kind, locus = incidence.Conjugate, call.Args[1].Value
	} else if !c.On {
		d.Kind = incidence.At
	}
	d.Locus, _, err = s.Expression(t, locus, env)
	return d, err
}

// execute runs a "point" statement.
func execute(t *core.Thread, statement lang.Statement, env *core.Scope) (bool, error) {
	c, ok := statement.(*lang.Construct)
	if !ok {
		return false, nil
	}
	s, ok := t.Space.(*brackets.Space)
	if !ok {
		return true, &core.Hinted{Message: "points cannot be constructed in " + t.Space.Describe(), Hint: "start with use plane"}
	}
	return true, construct(s, t, c, env)
}
