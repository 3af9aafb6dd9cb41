package eval

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/lang"
)

// projective is a space of points, and the space in which a session starts.
type projective struct {
	size     int // of a full bracket; 0 if brackets may have any length
	known    map[string]knownPoint
	declared bool // there has been a declaration, so unknown points are errors
	longest  int  // the length of the longest declared name

	construction *incidence.Construction // in the plane, if brackets may have any length
	lastProof    *incidence.Proof
}

type knownPoint struct {
	bracket.Point
	declared bool
}

func newProjective(size int) *projective {
	return &projective{size: size, known: map[string]knownPoint{}, construction: incidence.New(cmp.Or(size, 3))}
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

func (s *projective) names() []string {
	return slices.DeleteFunc(slices.Collect(maps.Keys(s.known)), lang.IsNumeral)
}

func (s *projective) howToDeclare(name string) string {
	return "bind it with " + name + " = ..., or declare it with points " + name
}

func (s *projective) declare(t *thread, keyword, name string) error {
	if keyword != "points" {
		return &hinted{keyword + " cannot be declared in " + s.describe(), "start with use orthogonal"}
	}
	if s.known[name].declared {
		return &hinted{"the point " + name + " is already declared", "a use statement starts afresh"}
	}
	p, err := bracket.NewPoint(name)
	if err != nil {
		return err
	}
	store(t, s.known, name, knownPoint{p, true})
	assign(t, &s.declared, true)
	assign(t, &s.longest, max(s.longest, len(name)))
	return nil
}

// named returns the point of that name, which introduces itself until there is a declaration.
func (s *projective) named(t *thread, name string) (bracket.Point, error) {
	if p, found := s.known[name]; found {
		return p.Point, nil
	}
	if s.declared {
		names := slices.SortedFunc(maps.Values(s.known), func(p, q knownPoint) int { return p.Compare(q.Point) })
		hint := strings.Trim(fmt.Sprint(names[:min(len(names), 20)]), "[]")
		if len(names) > 20 {
			hint += " ..."
		}
		return bracket.Point{}, &hinted{"unknown point " + shortened(name), "the points are " + hint}
	}
	p, err := bracket.NewPoint(name)
	if err == nil {
		store(t, s.known, name, knownPoint{Point: p})
	}
	return p, err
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
