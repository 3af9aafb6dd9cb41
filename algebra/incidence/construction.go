// Package incidence proves theorems of projective incidence geometry.
//
// A [Construction] places points one after another: on a flat, at a meet, or as a harmonic conjugate. Every other point
// is free. The construction knows which brackets vanish at once, decides whether an expression vanishes on it, and
// finds a short proof or a counterexample (Li and Wu 2003, sections 6 and 7).
//
// A point at a meet, or a conjugate, is exactly the vector of its formula, which makes each elimination an identity.
// A point on a flat is a generic vector of it.
package incidence

import (
	"fmt"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/number"
)

// Kind is a way to construct a point.
type Kind int

// The kinds of construction.
const (
	On        Kind = iota // anywhere on Locus
	At                    // at Locus, which is a point, or the meet of two coplanar lines of 3-space
	Conjugate             // the harmonic conjugate of Of with respect to the two points of Locus
)

// Definition says how a point is constructed.
type Definition struct {
	Point bracket.Point
	Kind  Kind
	Locus cayley.Expr
	Of    bracket.Point
}

// constructed is a definition with what elimination needs.
type constructed struct {
	Definition
	index     int
	ancestors map[bracket.Point]bool
	// Each form is equal to the point times scale. Those of a point on a flat hold the point again, in mute brackets,
	// which are its coordinates there.
	forms      []cayley.Expr
	scale      bracket.Poly
	written    cayley.Expr // the scale before it is expanded
	expanded   cayley.Expr // the first form, as a combination of points
	components map[bracket.Row]bracket.Poly
	weight     weight // of its first term, unless it is on a flat
	ties       ties
	spans      [][]bracket.Point // the flats on which it is put
	coplanar   bool              // it is the meet of two lines of 3-space
}

// Construction is an immutable sequence of constructed points. It is not safe for concurrent use.
type Construction struct {
	size      int
	points    []*constructed
	byPoint   map[bracket.Point]*constructed
	flats     []flat
	dependent map[bracket.Row]bool
	sample    *sample[number.Residue]
}

// New returns the construction in which all points are free, in the space with full brackets of that size.
func New(size int) *Construction {
	c := &Construction{size: size, byPoint: map[bracket.Point]*constructed{}}
	c.sample = genericSample(c)
	return c
}

// Space returns the space, with the brackets that vanish at once.
func (c *Construction) Space() cayley.Space {
	if len(c.flats) == 0 {
		return cayley.Space{Size: c.size}
	}
	return cayley.Space{Size: c.size, Dependent: c.isDependent}
}

// Definitions returns the definitions, in order.
func (c *Construction) Definitions() []Definition {
	definitions := make([]Definition, len(c.points))
	for i, p := range c.points {
		definitions[i] = p.Definition
	}
	return definitions
}

// Len returns the number of constructed points.
func (c *Construction) Len() int { return len(c.points) }

// Constrains reports whether one of the points is constructed.
func (c *Construction) Constrains(points ...bracket.Point) bool {
	return slices.ContainsFunc(points, func(p bracket.Point) bool { return c.byPoint[p] != nil })
}

// CheckHomogeneous returns an error unless all terms of e have one degree in each constructed point. Otherwise what e
// says depends on the scale of that point, which has no geometric meaning.
func (c *Construction) CheckHomogeneous(e cayley.Expr) error {
	var first map[bracket.Point]int
	for _, t := range e.Terms() {
		content := t.Mono.Content()
		if first == nil {
			first = content
		}
		for _, x := range c.points {
			if content[x.Point] != first[x.Point] {
				return fmt.Errorf("the terms have different degrees in the constructed point %v, which is fixed only up to scale", x.Point)
			}
		}
	}
	return nil
}

// checkFits refuses a bracket longer than the space beside a constructed point, which has no more coordinates.
func (c *Construction) checkFits(e cayley.Expr) error {
	for _, t := range e.Terms() {
		for r := range t.Mono.Brackets().Factors() {
			if r.Len() > c.size && c.Constrains(cayley.PointsOf(e)...) {
				return fmt.Errorf("the bracket [%v] does not fit the construction, whose brackets have at most %d points", r, c.size)
			} else if r.Len() > c.size {
				return nil
			}
		}
	}
	return nil
}
