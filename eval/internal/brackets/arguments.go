package brackets

import (
	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/eval/internal/core"
	"alg/lang"
)

// GeometricOf returns the value of argument i as a Cayley expression.
func GeometricOf(c *core.Call, i int, v core.Value) (Geometric, error) {
	s, err := SpaceOf(c, v)
	if err != nil {
		return Geometric{}, err
	}
	if f, ok := v.(tableaux); ok {
		if v, err = asBrackets(c, f); err != nil {
			return Geometric{}, err
		}
	}
	g, ok := s.AsGeometric(v)
	if !ok {
		return g, c.Expected(i, "brackets or a Cayley expression", v)
	}
	return g, nil
}

// Expanded expands a scalar, and returns it with its space: where brackets may have any length, that of the longest.
func Expanded(c *core.Call, g Geometric) (bracket.Poly, cayley.Space, error) {
	space := g.Space.Cayley()
	g, err := g.Scalar(c.Thread)
	if err != nil {
		return bracket.Poly{}, space, err
	}
	p, err := space.Brackets(c.Run, g.Sum)
	for _, r := range bracket.Brackets(p) {
		space.Size = max(space.Size, r.Len())
	}
	return p, space, err
}

// Flat reads argument i as an element of that grade, or of any positive one. For a point, a word is not split.
func Flat(c *core.Call, s *Space, i, grade int) (Geometric, error) {
	e := c.Args[i].Value
	var v core.Value
	var err error
	if _, word := e.(*lang.Word); word && grade != 1 {
		v, err = s.AmongElements(c.Thread, e, c.Env)
	} else {
		var entries []Entry
		if entries, err = s.appendEntry(c.Thread, nil, e, c.Env, false); err == nil {
			v, err = s.Join(c.Thread, entries)
		}
	}
	if err != nil {
		return Geometric{}, err
	}
	g, _ := v.(Geometric)
	if g.Grade == 0 || grade > 0 && g.Grade != grade {
		return g, c.Expected(i, "a "+cayley.Name(max(grade, 1)), v)
	}
	return g, core.Belongs(g, s)
}
