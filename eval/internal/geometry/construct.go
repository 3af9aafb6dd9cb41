package geometry

import (
	"cmp"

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
		p, err := bracket.NewPoint(name)
		if err = cmp.Or(err, t.Free(name, "a point")); err != nil {
			return t.At(c.Name.Pos, err)
		}
		if err := place(s, t, p, c, env); err != nil {
			return t.At(c.Value.Position(), err)
		}
	}
	if !t.IsParameter(name) {
		t.Hide(name)
	}
	return s.Declare(t, "points", name)
}

func place(s *brackets.Space, t *core.Thread, p bracket.Point, c *lang.Construct, env *core.Scope) (err error) {
	d, locus := incidence.Definition{Point: p}, c.Value
	if call, ok := locus.(*lang.Call); ok && call.Name == "conjugate" && len(call.Args) == 2 && !c.On && t.Variable(call.Name, env) == nil {
		if d.Of, err = s.OnePoint(t, call.Args[0].Value, env); err != nil {
			return err
		}
		d.Kind, locus = incidence.Conjugate, call.Args[1].Value
	} else if !c.On {
		d.Kind = incidence.At
	}
	v, err := s.Locus(t, locus, env)
	if err == nil && core.IsList(v) && d.Kind == incidence.At {
		if d.Locus, err = s.Fix(t, p, v, locus.Position()); d.Locus.IsZero() {
			return err
		}
	} else if err == nil {
		d.Locus, _, err = s.Expression(t, core.Given(locus.Position(), v), env)
	}
	if err != nil {
		return err
	}
	for _, term := range d.Locus.Terms() {
		s.Depend(t, term.Coef)
	}
	next, err := s.Construction.Add(t.Run, d)
	if err == nil {
		core.Assign(t, &s.Construction, next)
	}
	return err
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
