package brackets

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/eval/internal/roster"
	"alg/eval/internal/sums"
)

// asTableaux returns tableaux as they are, and brackets in pre-normal form.
func asTableaux(c *core.Call, i int, v core.Value) (tableaux, error) {
	s, err := SpaceOf(c, v)
	if err != nil {
		return tableaux{}, err
	}
	ring := tableauRing{s}
	f, ok := ring.Lift(v)
	if b, isBrackets := v.(brackets); isBrackets {
		f, err = bracket.ToTableaux(c.Run, b.Sum)
	} else if !ok {
		err = c.Expected(i, "tableaux or brackets", v)
	}
	return tableaux{sums.Combination[bracket.Tableau]{Family: ring, Sum: f}, s}, err
}

// onTableaux makes a built-in of a linear operator.
func onTableaux(apply func(c *core.Call, f tableaux) (bracket.Tableaux, error)) func(*core.Call) (core.Value, error) {
	return func(c *core.Call) (core.Value, error) {
		return c.Each(func(v core.Value) (core.Value, error) {
			f, err := asTableaux(c, 0, v)
			if err != nil {
				return nil, err
			}
			return c.Within(f, func() (core.Value, error) { return f.Result(apply(c, f)) })
		})
	}
}

func prenormalTableaux(c *core.Call, f tableaux) (bracket.Tableaux, error) {
	p, err := bracket.FromTableaux(c.Run, f.Sum)
	if err != nil {
		return f.Sum, err
	}
	return bracket.ToTableaux(c.Run, p)
}

func polarize(c *core.Call, f tableaux) (bracket.Tableaux, error) {
	p, err := c.PairOf(c.Args[1].Value)
	if err != nil {
		return f.Sum, err
	}
	from, err := f.space.OnePoint(c.Thread, p.From, c.Env)
	if err != nil {
		return f.Sum, err
	}
	to, err := f.space.OnePoint(c.Thread, p.To, c.Env)
	order := 1
	if err == nil && len(c.Args) > 2 {
		order, err = c.Count(2)
	}
	if err != nil {
		return f.Sum, err
	}
	return bracket.Polarize(c.Run, f.Sum, from, to, order)
}

func capelli(c *core.Call) (core.Value, error) {
	var sides [2]tableaux
	for i := range sides {
		v, err := c.Value(i)
		if err == nil {
			sides[i], err = asTableaux(c, i, v)
		}
		if err != nil {
			return nil, err
		}
	}
	s, f := sides[0], sides[1]
	if err := core.SameSpace(c.Values[0], c.Values[1]); err != nil {
		return nil, err
	}
	if s.Len() != 1 || !s.Sum.Lead().Coef.IsOne() {
		return nil, c.Errorf(0, "a Capelli operator belongs to a single tableau")
	}
	image, err := bracket.Capelli(c.Run, s.Sum.Lead().Mono, f.Sum)
	for _, u := range bracket.PointsOf(bracket.RowsOf(image)) { // the new points are known even after a declaration
		if _, known := f.space.Known[u.String()]; !known {
			core.Store(c.Thread, f.space.Known, u.String(), roster.KnownPoint{Point: u})
		}
	}
	return f.Result(image, err)
}

func straightTableaux(c *core.Call) (core.Value, error) {
	s, err := SpaceOf(c, nil)
	if err != nil {
		return nil, err
	}
	content, err := s.PointList(c.Thread, c.Args[0].Value, c.Env)
	if err != nil {
		return nil, err
	}
	shape, err := shapeOf(c, len(content))
	if err != nil {
		return nil, err
	}
	if len(shape) > 0 {
		if err := s.fits(shape[0]); err != nil {
			return nil, err
		}
	}
	all, err := bracket.StraightTableaux(c.Run, content, shape)
	if err != nil {
		return nil, err
	}
	return core.ListOf(c.Thread, all, func(t bracket.Tableau) (core.Value, error) {
		return tableauRing{s}.Wrap(linear.Single(number.Int(1), t)), nil
	})
}

// shapeOf reads the second argument of tableaux: the length of all rows, or a list of lengths.
func shapeOf(c *core.Call, cells int) ([]int, error) {
	v, err := c.Value(1)
	if err != nil {
		return nil, err
	}
	l, listed := v.(*core.List)
	if !listed {
		l = &core.List{Elements: []core.Value{v}}
	}
	var shape []int
	for _, e := range l.Elements {
		r, _ := e.(core.Rational)
		n, ok := r.Small()
		if !ok || n < 1 {
			return nil, c.Expected(1, "a positive row length or a list of them", e)
		}
		shape = append(shape, n)
	}
	if listed {
		return shape, nil
	}
	if cells%shape[0] != 0 {
		return nil, c.Errorf(1, "%d points do not fill rows of %d", cells, shape[0]).WithHint("other shapes are lists, such as {3, 2}")
	}
	return slices.Repeat(shape, cells/shape[0]), nil
}
