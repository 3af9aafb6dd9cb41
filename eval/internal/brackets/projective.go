package brackets

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/eval/internal/core"
	"alg/lang"
)

// IsProjective reports whether g is a point, a line or a larger flat that is not the whole space.
func (g Geometric) IsProjective() bool { return 0 < g.Grade && g.Grade < g.Space.Cayley().Size }

// Proportional reports whether other, which does not vanish, is g times a scalar. That may be any quotient of bracket polynomials.
func (g Geometric) Proportional(t *core.Thread, other core.Value) (bool, error) {
	h, ok := g.Space.AsGeometric(other)
	if !ok || h.Space != g.Space || h.Grade != g.Grade {
		return false, nil
	}
	var gap core.Value
	var err error
	switch size := g.Space.Cayley().Size; g.Grade {
	case 1:
		gap, err = t.Binary(lang.Join, g, h)
	case size - 1:
		gap, err = t.Binary(lang.Meet, g, h)
	default:
		gap, err = g.crossMultiplied(t, h)
	}
	if err != nil {
		return false, err
	}
	return gap.(core.Algebraic).Vanishes(t)
}

// crossMultiplied returns [g S] h - [h S] g for a complementary flat S through new free points. Neither bracket vanishes.
func (g Geometric) crossMultiplied(t *core.Thread, h Geometric) (core.Value, error) {
	space, used := g.Space.Cayley(), append(cayley.PointsOf(g.Sum), cayley.PointsOf(h.Sum)...)
	var free []bracket.Point
	for n := 1 << 20; len(free) < space.Size; n++ {
		p := bracket.Numbered(n)
		if _, known := g.Space.Known[p.String()]; !known && !slices.Contains(used, p) {
			free = append(free, p)
		}
	}
	var sides [2]cayley.Expr
	for i, pair := range [2][2]cayley.Expr{{g.Sum, h.Sum}, {h.Sum, g.Sum}} {
		factor, err := space.Close(t.Run, pair[0], free)
		if err == nil {
			sides[i], err = space.Join(t.Run, cayley.FromBrackets(factor), pair[1])
		}
		if err != nil {
			return nil, err
		}
	}
	return g.Family.Wrap(sides[0].Sub(sides[1])), nil
}
