package eval

import (
	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/number"
	"alg/lang"
)

// brackets is a bracket polynomial that is no number.
type brackets struct {
	combination[bracket.Monomial]
	space *projective
}

type bracketRing struct{ space *projective }

func (r bracketRing) home() space { return r.space }

func (r bracketRing) wrap(p bracket.Poly) value {
	if p = r.space.cayley().Prune(p); p.IsZero() || p.Lead().Mono.IsOne() {
		return rational{Rat: p.Coefficient(bracket.Monomial{})}
	}
	return brackets{combination[bracket.Monomial]{ring: r, sum: p}, r.space}
}

func (bracketRing) lift(v value) (bracket.Poly, bool) {
	switch v := v.(type) {
	case rational:
		return bracket.Constant(v.Rat), true
	case brackets:
		return v.sum, true
	}
	return bracket.Poly{}, false
}

func (bracketRing) Mul(t *thread, p, q bracket.Poly) (bracket.Poly, error) {
	return bracket.Mul(t.run, p, q)
}

func (r bracketRing) NormalForm(t *thread, p bracket.Poly) (bracket.Poly, error) {
	if !r.space.constrains(p) {
		return bracket.Straighten(t.run, p, bracket.Options{})
	}
	normal, err := r.space.construction.Normal(t.run, cayley.FromBrackets(p))
	p, _ = cayley.AsBrackets(normal)
	return p, err
}

// constrains reports whether a constructed point occurs in one of the polynomials.
func (s *projective) constrains(polys ...bracket.Poly) bool {
	return s.construction.Len() > 0 && s.construction.Constrains(bracket.PointsOf(bracket.Brackets(polys...))...)
}

func (bracketRing) Degree(m bracket.Monomial) int { return m.Degree() }

func (brackets) kind() string { return "bracket polynomial" }

func (b brackets) tree(p *printing) lang.Expr {
	return b.space.rowTrees(p, bracket.Brackets(b.sum)).poly(p, b.sum)
}

func (b brackets) vanishes(t *thread) (bool, error) {
	if b.space.constrains(b.sum) {
		return b.asGeometric().vanishes(t)
	}
	return bracket.Vanishes(t.run, b.sum)
}

func (b brackets) asGeometric() geometric {
	return cayleyRing{b.space, 0}.value(cayley.FromBrackets(b.sum))
}

func (b brackets) binary(t *thread, op lang.Op, x, y value) (value, error) {
	n, byNumber := y.(rational)
	if op == lang.Over && !byNumber || op == lang.Raise && byNumber && n.Sign() < 0 {
		return quotient{space: b.space}.binary(t, op, x, y)
	}
	return b.combination.binary(t, op, x, y)
}

// renaming reads the pairs of substitute.
func (s *projective) renaming(c *call, pairs []pair) (map[bracket.Point]bracket.Point, error) {
	return byPoint(s, c, pairs, func(e lang.Expr) (bracket.Point, error) { return s.onePoint(c.thread, e, c.env) })
}

// byPoint reads pairs whose left sides are different points.
func byPoint[T any](s *projective, c *call, pairs []pair, read func(lang.Expr) (T, error)) (map[bracket.Point]T, error) {
	return byName(pairs, func(e lang.Expr) (bracket.Point, error) { return s.onePoint(c.thread, e, c.env) }, read)
}

func (b brackets) substitute(c *call, pairs []pair) (value, error) {
	images, err := b.space.images(c, pairs)
	if err != nil {
		return nil, err
	}
	names := map[bracket.Point]bracket.Point{}
	for p, image := range images {
		tree, ok := cayley.AsTree(image)
		if !ok || tree.Op != cayley.OpPoint {
			return b.asGeometric().substitute(c, pairs)
		}
		names[p] = tree.Point
	}
	return b.result(bracket.Replace(c.run, b.sum, func(r bracket.Row) (bracket.Poly, error) {
		return bracket.Of(r.Rename(names).Points()...), nil
	}))
}

// coordinates reads the pairs of at, which give all points equally many. It also estimates the bits of a bracket.
func (s *projective) coordinates(c *call, pairs []pair) (map[bracket.Point][]number.Rat, int, error) {
	size, bits := s.size, 0
	coordinates, err := byPoint(s, c, pairs, func(e lang.Expr) ([]number.Rat, error) {
		row, err := c.coordinates(e, size)
		size = len(row)
		for _, x := range row {
			bits = max(bits, x.BitLen())
		}
		return row, err
	})
	return coordinates, size * bits, err
}

func (b brackets) at(c *call, pairs []pair) (value, error) {
	if b.space.constrains(b.sum) {
		return b.asGeometric().at(c, pairs)
	}
	coordinates, bits, err := b.space.coordinates(c, pairs)
	if err != nil {
		return nil, err
	}
	if float64(bits)*float64(b.degree()) > 4*maxBits {
		return nil, errDigits
	}
	run := c.run
	return detached(c.thread, bits*b.degree(), func() (value, error) {
		r, err := bracket.At(run, b.sum, coordinates)
		if r.BitLen() > maxBits {
			err = errDigits
		}
		return rational{Rat: r}, err
	})
}
