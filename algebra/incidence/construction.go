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
	index   int
	parents []bracket.Point
	generic []number.Residue // its coordinates in the sample
	// Each form is equal to the point times scale. Those of a point on a flat hold the point again, in mute brackets,
	// which are its coordinates there.
	forms      []cayley.Expr
	scale      bracket.Poly
	written    cayley.Expr // the scale before it is expanded
	expanded   cayley.Expr // the first form, as a combination of points
	components map[bracket.Row]bracket.Poly
	grading    *grading          // once it is asked for
	spans      [][]bracket.Point // the flats on which it is put
	coplanar   bool              // it is the meet of two lines of 3-space
}

// Construction is an immutable sequence of constructed points. It shares storage with those that it extends or that extend it, and
// none of them is safe for use while another goroutine uses one.
type Construction struct {
	incidences
	points  []*constructed // a beginning of the history's
	history *history
	known   map[bracket.Row]bool // whether a bracket vanishes at once
}

// history is the longest of a chain of constructions. It only grows, and each of them ignores what came after it.
type history struct {
	points  []*constructed
	byPoint map[bracket.Point]*constructed
	used    pointSet                           // by a definition
	drawn   map[bracket.Point][]number.Residue // the free points of the sample
}

// New returns the construction in which all points are free, in the space with full brackets of that size.
func New(size int) *Construction {
	h := &history{byPoint: map[bracket.Point]*constructed{}, used: pointSet{}, drawn: map[bracket.Point][]number.Residue{}}
	return h.latest(size, newRegistry())
}

func (h *history) latest(size int, r *registry) *Construction {
	c := &Construction{points: slices.Clip(h.points), history: h}
	c.incidences = incidences{r, len(h.points), size, c.genericAt}
	return c
}

// find returns how a point is constructed, or nil if it is free.
func (c *Construction) find(p bracket.Point) *constructed {
	if x := c.history.byPoint[p]; x != nil && x.index < len(c.points) {
		return x
	}
	return nil
}

func (c *Construction) isDependent(r bracket.Row) bool {
	dependent, known := c.known[r]
	if !known {
		if dependent = c.dependent(r.Points()); c.known == nil {
			c.known = map[bracket.Row]bool{}
		}
		c.known[r] = dependent
	}
	return dependent
}

// withAncestors returns the points and all from which they are constructed.
func (c *Construction) withAncestors(points []bracket.Point) pointSet { return c.ancestry(points, 0) }

// ancestry is withAncestors, but does not look behind the points that were constructed before that index.
func (c *Construction) ancestry(points []bracket.Point, from int) pointSet {
	all := pointSet{}
	for open := slices.Clone(points); len(open) > 0; {
		p := open[len(open)-1]
		open = open[:len(open)-1]
		if x := c.find(p); x != nil && x.index >= from && !all[p] {
			open = append(open, x.parents...)
		}
		all[p] = true
	}
	return all
}

// Space returns the space, with the brackets that vanish at once.
func (c *Construction) Space() cayley.Space {
	if len(c.log) == 0 || c.log[0].time > c.time {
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
	return slices.ContainsFunc(points, func(p bracket.Point) bool { return c.find(p) != nil })
}

// among returns the constructed ones of the points, in their order of construction.
func (c *Construction) among(points []bracket.Point) (found []*constructed) {
	for _, p := range points {
		if x := c.find(p); x != nil {
			found = append(found, x)
		}
	}
	slices.SortFunc(found, func(x, y *constructed) int { return x.index - y.index })
	return found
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
		if uneven := c.among(differences(content, first)); len(uneven) > 0 {
			return fmt.Errorf("the terms have different degrees in the constructed point %v, which is fixed only up to scale", uneven[0].Point)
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
