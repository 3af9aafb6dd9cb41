package incidence

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/steps"
)

// image is an expansion of a scalar, once one form of each of the points is put in.
type image struct {
	Poly       bracket.Poly
	hashes     []uint64 // of its terms
	way        cayley.Way
	contracted *cayley.Rewriting // if Poly is shorter than the end of the way
	factor     cayley.Expr
	points     []*constructed
	form       int
}

// images returns the short expansions of a scalar with the forms of the points put in, the shortest first. Only with mixed set
// does it try each form of a point. The mute brackets of different forms depend on one another, so a result that mixes them
// may vanish although their coefficients do not: it serves a search, but cannot decide.
func (c *Construction) images(run *steps.Run, expander *cayley.Expander, e cayley.Expr, points []*constructed, mixed bool) ([]image, error) {
	var all []image
	var seen linear.Set[bracket.Monomial]
	for form := 0; form == 0 || mixed && len(points) == 1 && form < len(points[0].forms); form++ {
		substituted, err := c.Space().Substitute(run, e, formsOf(points, form))
		if err != nil {
			return nil, err
		}
		ways, err := expander.Ways(substituted)
		if err != nil {
			return nil, err
		}
		for _, way := range ways {
			im := image{Poly: way.Poly, way: way, factor: e, points: points, form: form}
			// A meet of coplanar lines is written in one of them. What the other would give at once takes a contraction.
			if way.Poly.Len() > 1 && slices.ContainsFunc(points, func(x *constructed) bool { return x.coplanar }) {
				if r := c.Space().NewContractor(run).Contract(way.Poly); r.Poly.Len() < way.Poly.Len() {
					im.Poly, im.contracted = r.Poly, &r
				}
			}
			if seen.Add(im.Poly) {
				for _, t := range im.Poly.Terms() {
					im.hashes = append(im.hashes, hashOf(t.Mono))
				}
				all = append(all, im)
			}
		}
	}
	slices.SortStableFunc(all, func(p, q image) int { return p.Poly.Len() - q.Poly.Len() })
	return all, nil
}

// formsOf returns that form of each of the points.
func formsOf(points []*constructed, form int) map[bracket.Point]cayley.Expr {
	forms := map[bracket.Point]cayley.Expr{}
	for _, x := range points {
		forms[x.Point] = x.forms[form]
	}
	return forms
}
