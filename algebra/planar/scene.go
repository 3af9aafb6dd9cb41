package planar

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"alg/algebra/bracket"
)

// Definition puts a point at a term, or anywhere on a line or conic.
type Definition struct {
	Point bracket.Point
	On    bool
	Locus *Term
}

// Scene is a claim with all that it rests on. It is immutable.
type Scene struct {
	Metric bool // the plane is Euclidean, and each named point has the last coordinate 1
	Claim  *Term
	// Points has each after those from which it is constructed.
	Points      []bracket.Point
	definitions map[bracket.Point]Definition
}

// ErrCircular is the error of a point that is constructed from itself.
var ErrCircular = errors.New("this construction is circular")

// NewScene follows the definitions from the points of the claim, and from any more. A point without one is free.
func NewScene(metric bool, definition func(bracket.Point) (Definition, bool), claim *Term, more ...bracket.Point) (*Scene, error) {
	s := &Scene{Metric: metric, Claim: claim, definitions: map[bracket.Point]Definition{}}
	done := map[bracket.Point]bool{}
	var visit func(points []bracket.Point) error
	visit = func(points []bracket.Point) error {
		for _, p := range points {
			if finished, seen := done[p]; finished {
				continue
			} else if seen {
				return fmt.Errorf("%w: %v would be constructed from itself", ErrCircular, p)
			}
			done[p] = false
			if d, constructed := definition(p); constructed {
				s.definitions[p] = d
				if err := visit(d.Locus.Points()); err != nil {
					return err
				}
			}
			s.Points, done[p] = append(s.Points, p), true
		}
		return nil
	}
	return s, visit(slices.Concat(more, claim.Points()))
}

// Definition returns that of a point, unless it is free.
func (s *Scene) Definition(p bracket.Point) (Definition, bool) {
	d, constructed := s.definitions[p]
	return d, constructed
}

// Free returns the points without a definition.
func (s *Scene) Free() []bracket.Point {
	return slices.DeleteFunc(slices.Clone(s.Points), func(p bracket.Point) bool { return s.definitions[p].Locus != nil })
}

// Walk visits all parts of the definitions in order, and then those of the claim.
func (s *Scene) Walk(visit func(*Term)) {
	for _, p := range s.Points {
		if d, constructed := s.definitions[p]; constructed {
			d.Locus.Walk(visit)
		}
	}
	s.Claim.Walk(visit)
}

// find returns the first part that passes the test, or nil.
func (s *Scene) find(test func(*Term) bool) (found *Term) {
	s.Walk(func(t *Term) {
		if found == nil && test(t) {
			found = t
		}
	})
	return found
}

// checkScales refuses a sum whose meaning depends on the scale of a point, where nothing fixes that.
func (s *Scene) checkScales() error {
	if s.Metric || s.find(func(t *Term) bool {
		for _, term := range t.Expr.Terms() {
			if !maps.Equal(term.Mono.Content(), t.Expr.Lead().Mono.Content()) {
				return true
			}
		}
		return false
	}) == nil {
		return nil
	}
	return errors.New("beside conics, points are fixed only up to scale, so all terms of a sum must have the same degree in each point")
}
