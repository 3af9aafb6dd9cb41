package eval

import (
	"cmp"
	"fmt"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/lang"
)

// projective is a space of points, and the space in which a session starts.
type projective struct {
	size int // of a full bracket; 0 if brackets may have any length
	roster

	construction *incidence.Construction // in the plane, if brackets may have any length
	lastProof    *incidence.Proof
}

func newProjective(size int) *projective {
	return &projective{size: size, roster: newRoster("point"), construction: incidence.New(cmp.Or(size, 3))}
}

func useProjective(c *call) (value, error) {
	n, err := c.count(0)
	if err == nil && (n < 1 || n > 1000) {
		err = c.errorf(0, "the dimension must be from 1 to 1000")
	}
	return spaceValue{newProjective(n + 1)}, err
}

func (s *projective) describe() string {
	switch s.size {
	case 0:
		return "the algebra of brackets"
	case 3:
		return "the plane"
	}
	return fmt.Sprintf("projective %d-space", s.size-1)
}

func (s *projective) element(name string) value {
	if p, found := s.known[name]; found && !lang.IsNumeral(name) {
		return s.point(p.Point)
	}
	return nil
}

func (s *projective) read(t *thread, e lang.Expr, env *scope) (value, error) {
	switch e := e.(type) {
	case *lang.Point:
		p, err := s.named(t, e.Name)
		if err != nil {
			return nil, err
		}
		return s.point(p), nil
	case *lang.Bracket:
		return s.bracket(t, e, env)
	case *lang.Chain:
		return s.points(t, e, env)
	}
	return nil, nil
}

func (s *projective) cayley() cayley.Space { return s.construction.Space() }

func (s *projective) construct(t *thread, c *lang.Construct, env *scope) error {
	name := c.Name.Text
	if _, taken := s.known[name]; taken {
		return lang.Errorf(c.Name.Pos, "the point %s exists already", name).WithHint("choose another name, or start afresh with a use statement")
	}
	if c.Value != nil {
		d, err := s.definition(t, c, env)
		if err != nil {
			return t.at(c.Value.Position(), err)
		}
		if d.Point, err = bracket.NewPoint(name); err != nil {
			return err
		}
		next, err := s.construction.Add(t.run, d)
		if err != nil {
			return t.at(c.Value.Position(), err)
		}
		assign(t, &s.construction, next)
	}
	t.hide(name)
	return s.declare(t, "points", name)
}

func (s *projective) definition(t *thread, c *lang.Construct, env *scope) (d incidence.Definition, err error) {
	locus := c.Value
	if call, ok := locus.(*lang.Call); ok && call.Name == "conjugate" && len(call.Args) == 2 && !c.On && t.variable(call.Name, env) == nil {
		if d.Of, err = s.onePoint(t, call.Args[0].Value, env); err != nil {
			return d, err
		}
		d.Kind, locus = incidence.Conjugate, call.Args[1].Value
	} else if !c.On {
		d.Kind = incidence.At
	}
	d.Locus, _, err = s.expression(t, locus, env)
	return d, err
}
