package brackets

import (
	"fmt"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/eval/internal/sums"
	"alg/lang"
)

// renaming reads the pairs of substitute.
func (s *Space) renaming(c *core.Call, pairs []core.Pair) (map[bracket.Point]bracket.Point, error) {
	return byPoint(s, c, pairs, func(e lang.Expr) (bracket.Point, error) { return s.OnePoint(c.Thread, e, c.Env) })
}

// byPoint reads pairs whose left sides are different points.
func byPoint[T any](s *Space, c *core.Call, pairs []core.Pair, read func(lang.Expr) (T, error)) (map[bracket.Point]T, error) {
	return core.ByName(c, pairs, func(e lang.Expr) (bracket.Point, error) { return s.OnePoint(c.Thread, e, c.Env) }, read)
}

func (b brackets) Substitute(c *core.Call, pairs []core.Pair) (core.Value, error) {
	images, err := b.space.images(c, pairs)
	if err != nil {
		return nil, err
	}
	names := map[bracket.Point]bracket.Point{}
	for p, image := range images {
		tree, ok := cayley.AsTree(image)
		if !ok || tree.Op != cayley.OpPoint {
			return b.asGeometric().Substitute(c, pairs)
		}
		names[p] = tree.Point
	}
	return b.Result(bracket.Replace(c.Run, b.Sum, func(r bracket.Row) (bracket.Poly, error) {
		return bracket.Of(r.Rename(names).Points()...), nil
	}))
}

// coordinates reads the pairs of at, which give all points equally many. It also estimates the bits of a bracket.
func (s *Space) coordinates(c *core.Call, pairs []core.Pair) (map[bracket.Point][]number.Rat, int, error) {
	size, bits := s.size, 0
	coordinates, err := byPoint(s, c, pairs, func(e lang.Expr) ([]number.Rat, error) {
		row, err := c.Coordinates(e, size)
		size = len(row)
		for _, x := range row {
			bits = max(bits, x.BitLen())
		}
		return row, err
	})
	return coordinates, size * bits, err
}

func (b brackets) At(c *core.Call, pairs []core.Pair) (core.Value, error) {
	if b.space.Constrains(b.Sum) {
		return b.asGeometric().At(c, pairs)
	}
	coordinates, bits, err := b.space.coordinates(c, pairs)
	if err != nil {
		return nil, err
	}
	if float64(bits)*float64(b.Degree()) > 4*core.MaxBits {
		return nil, core.ErrDigits
	}
	run := c.Run
	return core.Detached(c.Thread, bits*b.Degree(), func() (core.Value, error) {
		r, err := bracket.At(run, b.Sum, coordinates)
		if r.BitLen() > core.MaxBits {
			err = core.ErrDigits
		}
		return core.Rational{Rat: r}, err
	})
}

// images reads the pairs of substitute.
func (s *Space) images(c *core.Call, pairs []core.Pair) (map[bracket.Point]cayley.Expr, error) {
	return byPoint(s, c, pairs, func(e lang.Expr) (cayley.Expr, error) {
		entries, err := s.appendEntry(c.Thread, nil, e, c.Env, false)
		if err != nil {
			return cayley.Expr{}, err
		}
		image, err := s.Join(c.Thread, entries)
		if err != nil {
			return cayley.Expr{}, err
		}
		if g := image.(Geometric); g.Grade == 1 {
			return g.Sum, nil
		}
		return cayley.Expr{}, lang.Errorf(e.Position(), "a point cannot be replaced by %s", core.Article(image))
	})
}

func (g Geometric) Substitute(c *core.Call, pairs []core.Pair) (core.Value, error) {
	images, err := g.Space.images(c, pairs)
	if err != nil {
		return nil, err
	}
	return g.Result(g.Space.Cayley().Substitute(c.Run, g.Sum, images))
}

func (g Geometric) At(c *core.Call, pairs []core.Pair) (core.Value, error) {
	coordinates, _, err := g.Space.coordinates(c, pairs)
	if err != nil {
		return nil, err
	}
	size := g.Space.Cayley().Size
	for p, v := range coordinates {
		if len(v) != size {
			return nil, fmt.Errorf("the points need %d coordinates each, not %d", size, len(coordinates[p]))
		}
	}
	row, err := g.Space.Construction.At(c.Run, g.Sum, coordinates)
	if err != nil {
		return nil, err
	}
	if len(row) == 0 {
		row = make([]number.Rat, int(number.EstimateBinomial(size, g.Grade)+0.5))
	}
	if g.Grade%size == 0 {
		return core.Rational{Rat: row[0]}, nil
	}
	return core.Numbers(c.Thread, row)
}

func (f tableaux) Substitute(c *core.Call, pairs []core.Pair) (core.Value, error) {
	names, err := f.space.renaming(c, pairs)
	if err != nil {
		return nil, err
	}
	return f.Result(linear.Map(c.Run, f.Sum, func(out *linear.Builder[bracket.Tableau], t linear.Term[bracket.Tableau]) error {
		rows := t.Mono.Rows()
		for i, r := range rows {
			rows[i] = r.Rename(names)
		}
		out.Add(t.Coef, bracket.NewTableau(rows...))
		return nil
	}))
}

func (f tableaux) At(c *core.Call, pairs []core.Pair) (core.Value, error) {
	p, err := bracket.FromTableaux(c.Run, f.Sum)
	if err != nil {
		return nil, err
	}
	return brackets{sums.Combination[bracket.Monomial]{Family: BracketRing{f.space}, Sum: p}, f.space}.At(c, pairs)
}
