package eval

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
)

// asTableaux returns tableaux as they are, and brackets in pre-normal form.
func (c *call) asTableaux(i int, v value) (tableaux, error) {
	s, err := c.projectiveOf(v)
	if err != nil {
		return tableaux{}, err
	}
	ring := tableauRing{s}
	f, ok := ring.lift(v)
	if b, isBrackets := v.(brackets); isBrackets {
		f, err = bracket.ToTableaux(c.run, b.sum)
	} else if !ok {
		err = c.expected(i, "tableaux or brackets", v)
	}
	return tableaux{combination[bracket.Tableau]{ring: ring, sum: f}, s}, err
}

// onTableaux makes a built-in of a linear operator.
func onTableaux(apply func(c *call, f tableaux) (bracket.Tableaux, error)) func(*call) (value, error) {
	return func(c *call) (value, error) {
		return c.each(func(v value) (value, error) {
			f, err := c.asTableaux(0, v)
			if err != nil {
				return nil, err
			}
			return c.within(f, func() (value, error) { return f.result(apply(c, f)) })
		})
	}
}

func prenormalTableaux(c *call, f tableaux) (bracket.Tableaux, error) {
	p, err := bracket.FromTableaux(c.run, f.sum)
	if err != nil {
		return f.sum, err
	}
	return bracket.ToTableaux(c.run, p)
}

func polarize(c *call, f tableaux) (bracket.Tableaux, error) {
	p, err := pairOf(c.args[1].Value)
	if err != nil {
		return f.sum, err
	}
	from, err := f.space.onePoint(c.thread, p.from, c.env)
	if err != nil {
		return f.sum, err
	}
	to, err := f.space.onePoint(c.thread, p.to, c.env)
	order := 1
	if err == nil && len(c.args) > 2 {
		order, err = c.count(2)
	}
	if err != nil {
		return f.sum, err
	}
	return bracket.Polarize(c.run, f.sum, from, to, order)
}

func capelli(c *call) (value, error) {
	var sides [2]tableaux
	for i := range sides {
		v, err := c.value(i)
		if err == nil {
			sides[i], err = c.asTableaux(i, v)
		}
		if err != nil {
			return nil, err
		}
	}
	s, f := sides[0], sides[1]
	if err := sameSpace(c.values[0], c.values[1]); err != nil {
		return nil, err
	}
	if s.len() != 1 || !s.sum.Lead().Coef.IsOne() {
		return nil, c.errorf(0, "a Capelli operator belongs to a single tableau")
	}
	image, err := bracket.Capelli(c.run, s.sum.Lead().Mono, f.sum)
	for _, u := range bracket.PointsOf(bracket.RowsOf(image)) { // the new points are known even after a declaration
		if _, known := f.space.known[u.String()]; !known {
			store(c.thread, f.space.known, u.String(), knownPoint{Point: u})
		}
	}
	return f.result(image, err)
}

func straightTableaux(c *call) (value, error) {
	s, err := c.projectiveOf(nil)
	if err != nil {
		return nil, err
	}
	content, err := s.pointList(c.thread, c.args[0].Value, c.env)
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
	all, err := bracket.StraightTableaux(c.run, content, shape)
	if err != nil {
		return nil, err
	}
	return listOf(c.thread, all, func(t bracket.Tableau) (value, error) {
		return tableauRing{s}.wrap(linear.Single(number.Int(1), t)), nil
	})
}

// shapeOf reads the second argument of tableaux: the length of all rows, or a list of lengths.
func shapeOf(c *call, cells int) ([]int, error) {
	v, err := c.value(1)
	if err != nil {
		return nil, err
	}
	l, listed := v.(*list)
	if !listed {
		l = &list{elements: []value{v}}
	}
	var shape []int
	for _, e := range l.elements {
		r, _ := e.(rational)
		n, ok := r.small()
		if !ok || n < 1 {
			return nil, c.expected(1, "a positive row length or a list of them", e)
		}
		shape = append(shape, n)
	}
	if listed {
		return shape, nil
	}
	if cells%shape[0] != 0 {
		return nil, c.errorf(1, "%d points do not fill rows of %d", cells, shape[0]).WithHint("other shapes are lists, such as {3, 2}")
	}
	return slices.Repeat(shape, cells/shape[0]), nil
}
