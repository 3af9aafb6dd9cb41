package eval

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/lang"
)

// projective is a space of points, and the space in which a session starts.
type projective struct {
	size     int // of a full bracket; 0 if brackets may have any length
	known    map[string]knownPoint
	declared bool // there has been a declaration, so unknown points are errors
	longest  int  // the length of the longest declared name
}

type knownPoint struct {
	bracket.Point
	declared bool
}

func newProjective(size int) *projective {
	return &projective{size: size, known: map[string]knownPoint{}}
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
		return point{s, p.Point}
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
func (s *projective) named(t *thread, name string) (point, error) {
	if p, found := s.known[name]; found {
		return point{s, p.Point}, nil
	}
	if s.declared {
		names := slices.SortedFunc(maps.Values(s.known), func(p, q knownPoint) int { return p.Compare(q.Point) })
		hint := strings.Trim(fmt.Sprint(names[:min(len(names), 20)]), "[]")
		if len(names) > 20 {
			hint += " ..."
		}
		return point{}, &hinted{"unknown point " + shortened(name), "the points are " + hint}
	}
	p, err := bracket.NewPoint(name)
	if err == nil {
		store(t, s.known, name, knownPoint{Point: p})
	}
	return point{s, p}, err
}

func (s *projective) read(t *thread, e lang.Expr, env *scope) (value, error) {
	switch e := e.(type) {
	case *lang.Point:
		return s.named(t, e.Name)
	case *lang.Bracket:
		return s.bracket(t, e, env)
	case *lang.Chain:
		return nil, errNoCayley
	}
	return nil, nil
}

var errNoCayley = errors.New("this version reads meets and joins but cannot compute with them")

func (s *projective) points(*thread, lang.Expr, *scope) (value, error) { return nil, errNoCayley }

func (s *projective) meansPoints(factor, before lang.Expr, previous value) bool {
	if power, ok := before.(*lang.Power); ok {
		before = power.Base
	}
	_, afterBracket := before.(*lang.Bracket)
	_, afterPoint := previous.(point)
	return isNumeral(factor) && (afterBracket || afterPoint)
}

// point is a single point.
type point struct {
	space *projective
	bracket.Point
}

func (point) kind() string { return "point" }

func (p point) home() space { return p.space }

func (p point) tree(pr *printing) lang.Expr {
	name := p.String()
	if leadingDigits(name) != "" || pr.variable(name, nil) != nil || lang.IsReserved(name) {
		return &lang.Point{Name: name}
	}
	return &lang.Word{Text: name}
}

func (point) equal(_ *thread, x, y value) (bool, error) {
	p, okP := x.(point)
	q, okQ := y.(point)
	if !okP || !okQ {
		return false, incomparable(x, y)
	}
	return p == q, sameSpace(p, q)
}
