package incidence

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"maps"
	"math/rand/v2"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// sample is a set of coordinates in a field that satisfies the construction. It is filled in as it is asked.
type sample[F number.Field[F]] struct {
	construction *Construction
	embed        func(number.Rat) F
	// draw gives the coordinates of a free point. Those of a point on a flat are drawn too, and projected onto it.
	draw        func(bracket.Point) ([]F, error)
	tidy        func([]F) // if set, rescales a constructed point
	coordinates map[bracket.Point][]F
}

func newSample[F number.Field[F]](c *Construction, embed func(number.Rat) F, draw func(bracket.Point) ([]F, error)) *sample[F] {
	return &sample[F]{construction: c, embed: embed, draw: draw, coordinates: map[bracket.Point][]F{}}
}

// genericAt returns the coordinates of a point in the one sample that the construction keeps.
func (c *Construction) genericAt(p bracket.Point, _ int) ([]number.Residue, error) {
	if x := c.find(p); x != nil {
		return x.generic, nil
	}
	if c.history.drawn[p] == nil {
		c.history.drawn[p] = seededPoint(p, c.size, 0, number.Reduce)
	}
	return c.history.drawn[p], nil
}

// locate gives the last point its generic coordinates.
func (c *Construction) locate(x *constructed) (err error) {
	s := seededSample(c, 0, number.Reduce)
	for _, p := range x.parents {
		s.coordinates[p], _ = c.generic(p, c.size) // it cannot fail
	}
	x.generic, err = s.at(x.Point, c.size)
	return err
}

func seededSample[F number.Field[F]](c *Construction, seed uint64, embed func(number.Rat) F) *sample[F] {
	return newSample(c, embed, func(p bracket.Point) ([]F, error) { return seededPoint(p, c.size, seed, embed), nil })
}

func seededPoint[F any](p bracket.Point, size int, seed uint64, embed func(number.Rat) F) []F {
	h := fnv.New64a()
	_, _ = h.Write([]byte(p.String())) // a hash takes all it is given
	random := rand.New(rand.NewPCG(h.Sum64(), seed))
	v := make([]F, size)
	for i := range v {
		v[i] = embed(number.Int(int64(random.Uint64N(number.Prime))))
	}
	return v
}

func (s *sample[F]) at(p bracket.Point, _ int) (v []F, err error) {
	if v, found := s.coordinates[p]; found {
		return v, nil
	}
	x := s.construction.find(p)
	if x == nil || x.Kind == On {
		if v, err = s.draw(p); err != nil {
			return nil, err
		}
		s.coordinates[p] = v
	}
	if x == nil {
		return v, nil
	}
	if v, err = cayley.Coordinates(nil, s.construction.size, x.components, s.embed, s.at); err != nil {
		return nil, err
	}
	if len(v) == 0 {
		v = make([]F, s.construction.size)
	}
	if s.tidy != nil {
		s.tidy(v)
	}
	s.coordinates[p] = v
	return v, nil
}

// refutes reports whether p is nonzero in the sample, which proves that it does not vanish on the construction.
func (c *Construction) refutes(run *steps.Run, p bracket.Poly) bool {
	v, err := bracket.Evaluate(run, p.Primitive(), number.Reduce, c.generic)
	return err == nil && v != 0
}

func exact(c number.Rat) number.Rat { return c }

// At returns the coordinates of e at those of its points: one number for a scalar, and the Plücker coordinates of an
// extensor. A point at a meet or a conjugate need not be given. It is an error if given points leave a flat on which the
// construction puts them, since brackets have been dropped on that account.
func (c *Construction) At(run *steps.Run, e cayley.Expr, given map[bracket.Point][]number.Rat) ([]number.Rat, error) {
	if err := c.checkFits(e); err != nil {
		return nil, err
	}
	s := newSample(c, exact, func(p bracket.Point) ([]number.Rat, error) {
		return nil, fmt.Errorf("the point %v has no coordinates", p)
	})
	maps.Copy(s.coordinates, given)
	for _, f := range c.flats() {
		points := slices.DeleteFunc(f.points.sorted(), func(p bracket.Point) bool { _, err := s.at(p, 0); return err != nil })
		vectors := make([]linear.Sum[linear.Axis], len(points))
		for i, p := range points {
			for j, x := range s.coordinates[p] {
				vectors[i] = vectors[i].Add(linear.Single(x, linear.Axis(j)))
			}
		}
		if rank, err := linear.Rank(run.Quiet(), vectors); err != nil || rank > f.rank {
			return nil, cmp.Or(err, fmt.Errorf("these coordinates do not put %s on one %s, as the construction does", cayley.EnumeratePoints(points...), cayley.Name(f.rank)))
		}
	}
	e, err := c.Space().Expand(run.Quiet(), e)
	if err != nil {
		return nil, err
	}
	components, err := cayley.Components(run, e)
	if err != nil {
		return nil, err
	}
	return cayley.Coordinates(run, c.size, components, exact, s.at)
}
