package binomial

import (
	"errors"
	"fmt"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/number"
	"alg/algebra/steps"
)

const maxSize = 4 // of a bracket

// Hypotheses is an immutable set of facts on free points of the plane or of space. It is not safe for concurrent use.
//
// Its configurations are complex. They keep the points apart, each assumed line or plane clear of the points that are
// not assumed on it, and the lines of a concurrence different. Lines with two common points are one line, and planes with
// three common points are one plane unless those are assumed collinear. A nil Hypotheses constrains no point.
type Hypotheses struct {
	size       int
	facts      []Fact
	points     []bracket.Point
	flats      []flat // the lines first
	consistent bool   // it is known to have a configuration
}

// flat is an assumed line or plane, with all its points.
type flat struct {
	rank   int
	points []bracket.Point
}

func (f flat) has(points ...bracket.Point) bool {
	return !slices.ContainsFunc(points, func(p bracket.Point) bool { return !slices.Contains(f.points, p) })
}

// New returns no hypotheses, in the space with full brackets of that size.
func New(size int) (*Hypotheses, error) {
	if size < 3 || size > maxSize {
		return nil, errors.New("hypotheses are for the plane and for projective 3-space")
	}
	return &Hypotheses{size: size}, nil
}

// Facts returns what has been assumed. The caller must not change it.
func (h *Hypotheses) Facts() []Fact { return h.facts }

// Constrains reports whether one of the points occurs in a hypothesis.
func (h *Hypotheses) Constrains(points ...bracket.Point) bool {
	return h != nil && len(common(points, h.points)) > 0
}

// Assume returns h with the hypothesis that e vanishes. Whether they contradict each other is not asked yet, since a
// later one may put a point on the line that it could not keep clear of.
func (h *Hypotheses) Assume(run *steps.Run, e cayley.Expr) (*Hypotheses, error) {
	run = run.Quiet()
	p, err := h.scalar(run, e)
	if err != nil {
		return nil, err
	}
	if trivial, err := bracket.Vanishes(run, p); trivial || err != nil {
		return h, err
	}
	fact, err := FactOf(run, p)
	switch {
	case err != nil:
		return nil, err
	case len(components(p)) > 1:
		return nil, errors.New("a hypothesis must be homogeneous in each point, whose scale has no geometric meaning")
	case fact.Kind == Dependent:
		fact.Points = common(fact.Points, cayley.PointsOf(e))
	case cayley.Grade(e)%h.size != 0:
		return nil, errors.New("a hypothesis is a scalar, or a join of points")
	}
	if fact.Kind == Dependent && len(fact.Points) < 3 {
		return nil, errors.New("points cannot be assumed to coincide: the hypotheses keep them apart")
	}
	next := &Hypotheses{size: h.size, facts: append(slices.Clone(h.facts), fact), points: union(h.points, fact.Points)}
	return next, next.gather(run)
}

// scalar returns a polynomial in full brackets that vanishes when e does. It joins an extensor with new points.
func (h *Hypotheses) scalar(run *steps.Run, e cayley.Expr) (bracket.Poly, error) {
	names := []bracket.Point{}
	for i, taken := 1, union(h.points, cayley.PointsOf(e)); len(names) < (h.size-cayley.Grade(e))%h.size; i++ {
		if u, _ := bracket.NewPoint(fmt.Sprint("U", i)); !slices.Contains(taken, u) { // the name is valid
			names = append(names, u)
		}
	}
	p, err := cayley.Space{Size: h.size}.Close(run, e, names)
	switch {
	case err != nil:
	case p.HasParameters():
		err = errors.New("hypotheses, and what is concluded from them, cannot have parameters")
	case slices.ContainsFunc(bracket.Brackets(p), func(r bracket.Row) bool { return r.Len() != h.size }):
		err = fmt.Errorf("beside hypotheses, every bracket must have %d points", h.size)
	}
	return p, err
}

// components parts p into polynomials that are homogeneous in each point. It vanishes at every scale when all of them do.
func components(p bracket.Poly) (parts []bracket.Poly) {
	places := map[string]int{}
	for _, t := range p.Terms() {
		content := fmt.Sprint(slices.SortedFunc(slices.Values(slices.Concat(pointsOfRows(t.Mono)...)), bracket.Point.Compare))
		if _, known := places[content]; !known {
			places[content], parts = len(parts), append(parts, bracket.Poly{})
		}
		parts[places[content]] = parts[places[content]].AddScaled(t.Coef, t.Mono.Poly())
	}
	return parts
}

// gather finds the flats.
func (h *Hypotheses) gather(run *steps.Run) error {
	for rank := 2; rank < h.size; rank++ {
		for _, f := range h.facts {
			if f.Kind != Dependent || len(f.Points) != rank+1 || h.onLine(f.Points) {
				continue
			}
			if err := run.Err(); err != nil {
				return err
			}
			h.absorb(flat{rank, f.Points})
		}
	}
	return nil
}

// absorb adds a flat, grown by each other one that its points span.
func (h *Hypotheses) absorb(f flat) {
	for i := 0; i < len(h.flats); i++ {
		g := h.flats[i]
		shared := common(g.points, f.points)
		if len(shared) < g.rank || g.rank == 3 && h.onLine(shared) || g.rank < f.rank && f.has(g.points...) {
			continue
		}
		if g.rank == f.rank {
			h.flats = slices.Delete(h.flats, i, i+1)
		}
		f.points, i = union(f.points, g.points), -1
	}
	h.flats = append(h.flats, f)
}

func (h *Hypotheses) onLine(points []bracket.Point) bool {
	return slices.ContainsFunc(h.flats, func(f flat) bool { return f.rank == 2 && f.has(points...) })
}

// dependent reports that different points are dependent because too many lie on one flat.
func (h *Hypotheses) dependent(points []bracket.Point) bool {
	return slices.ContainsFunc(h.flats, func(f flat) bool { return len(common(points, f.points)) > f.rank })
}

// independent reports that different points are independent in every configuration: one is clear of a flat that has the
// others, and so on down to two.
func (h *Hypotheses) independent(points []bracket.Point) bool {
	return len(points) <= 2 || slices.ContainsFunc(h.flats, func(f flat) bool {
		on := 0
		for _, p := range points {
			if f.has(p) {
				on++
			}
		}
		return on == len(points)-1 && h.independent(common(points, f.points))
	})
}

// basis returns so many of the points that are independent, the earliest first, or nil.
func (h *Hypotheses) basis(points []bracket.Point, rank int) []bracket.Point {
	if len(points) >= rank {
		for places := range number.Subsets(len(points), rank) {
			if chosen := at(points, places); h.independent(chosen) {
				return chosen
			}
		}
	}
	return nil
}

// problem lists every bracket of the points that a flat makes vanish, and the other facts.
func (h *Hypotheses) problem(points []bracket.Point) Problem {
	p := Problem{Points: points, Budget: 15_000_000, Nonzero: func(r bracket.Row) bool { return h.independent(r.Points()) }}
	p.Facts = slices.DeleteFunc(slices.Clone(h.facts), func(f Fact) bool { return f.Kind == Dependent })
	for _, f := range h.flats {
		for _, on := range subsets(f.points, f.rank+1) {
			for _, off := range subsets(without(points, f.points...), h.size-len(on)) {
				p.Facts = append(p.Facts, Fact{Kind: Dependent, Points: with(on, off...)})
			}
		}
	}
	return p
}

// Cause returns the fewest points of a fact of which the hypotheses say the same: three, if they are collinear.
func (h *Hypotheses) Cause(f Fact) Fact {
	if f.Kind == Dependent {
		for _, three := range subsets(f.Points, 3) {
			if h.onLine(three) {
				return Fact{Kind: Dependent, Points: three}
			}
		}
	}
	return f
}
