package incidence

import (
	"maps"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
)

// The registry lists the flats on which the construction has put more points than span them. It draws only conclusions
// of linear algebra from them, and never uses a theorem: that points are independent, it sees in a sample, and that they
// are dependent, only from the flats.

type pointSet map[bracket.Point]bool

func (s pointSet) sorted() []bracket.Point {
	return slices.SortedFunc(maps.Keys(s), bracket.Point.Compare)
}

// flat is a set of points whose rank is at most rank. It is never changed.
type flat struct {
	rank   int
	points pointSet
}

// rank returns the rank of the points in the sample, which is at most their true rank.
func (c *Construction) rank(points []bracket.Point) int {
	var echelon linear.Echelon[number.Residue]
	for i := 0; i < len(points) && len(echelon.Rows) < c.size; i++ {
		v, _ := c.sample.at(points[i], c.size) // it has no run, and cannot fail
		echelon.Add(slices.Clone(v))
	}
	return len(echelon.Rows)
}

func shared(a, b pointSet) []bracket.Point {
	if len(b) < len(a) {
		a, b = b, a
	}
	var points []bracket.Point
	for p := range a {
		if b[p] {
			points = append(points, p)
		}
	}
	return points
}

// closure returns the points that are known to lie in the span of the given ones.
func (c *Construction) closure(points []bracket.Point) pointSet {
	span := pointSet{}
	for _, p := range points {
		span[p] = true
	}
	for size := 0; size < len(span); {
		size = len(span)
		for _, f := range c.flats {
			if common := shared(f.points, span); len(common) >= f.rank && len(common) < len(f.points) && c.rank(common) == f.rank {
				maps.Copy(span, f.points)
			}
		}
	}
	return span
}

// register puts x on the flat that the points span.
func (c *Construction) register(span []bracket.Point, x bracket.Point) {
	c.insert(flat{len(span), pointSet{x: true}}, span)
	// Two flats that together span more than either have a smaller one in common.
	through := slices.DeleteFunc(slices.Clone(c.flats), func(f flat) bool { return !f.points[x] })
	for i, f := range through {
		for _, g := range through[:i] {
			if common := shared(f.points, g.points); len(common) > 2 {
				if rank := f.rank + g.rank - c.rank(append(f.points.sorted(), g.points.sorted()...)); rank < min(f.rank, g.rank, len(common)) {
					c.insert(flat{rank, pointSet{}}, common)
				}
			}
		}
	}
}

// insert adds a flat with the closure of the points, drops those that it makes redundant, and extends those that hold it.
func (c *Construction) insert(f flat, points []bracket.Point) {
	if f.rank >= c.size {
		return
	}
	span := c.closure(points)
	maps.Copy(span, f.points)
	f.points = span
	c.flats = slices.DeleteFunc(c.flats, func(g flat) bool { return g.rank == f.rank && len(shared(g.points, f.points)) == len(g.points) })
	c.flats = append(c.flats, f)
	for i, g := range c.flats {
		if len(c.flats) > 1 && len(shared(g.points, f.points)) >= min(f.rank, g.rank) {
			c.flats[i] = flat{g.rank, c.closure(slices.Collect(maps.Keys(g.points)))}
		}
	}
}

func (c *Construction) isDependent(r bracket.Row) bool {
	dependent, known := c.dependent[r]
	if known {
		return dependent
	}
	// Points that are independent in the sample need no closer look.
	if points := r.Points(); c.rank(points) < len(points) {
		for i, p := range points {
			dependent = dependent || c.closure(slices.Concat(points[:i], points[i+1:]))[p]
		}
	}
	if c.dependent == nil {
		c.dependent = map[bracket.Row]bool{}
	}
	c.dependent[r] = dependent
	return dependent
}
