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
	cayley.Way
	factor cayley.Expr
	points []*constructed
	form   int
}

// images returns the short expansions of a scalar with the forms of the points put in, the shortest first. Only with mixed set
// does it try each form of a point. The mute brackets of different forms depend on one another, so a result that mixes them
// may vanish although their coefficients do not: it serves a search, but cannot decide.
func (c *Construction) images(run *steps.Run, expander *cayley.Expander, e cayley.Expr, points []*constructed, mixed bool) ([]image, error) {
	var all []image
	var seen linear.Set[bracket.Monomial]
	for form := 0; form == 0 || mixed && len(points) == 1 && form < len(points[0].forms); form++ {
		ways, err := c.ways(run, expander, e, points, form)
		if err != nil {
			return nil, err
		}
		for _, way := range ways {
			if seen.Add(way.Poly) {
				all = append(all, image{way, e, points, form})
			}
		}
	}
	slices.SortStableFunc(all, func(p, q image) int { return p.Poly.Len() - q.Poly.Len() })
	return all, nil
}

// writtenForms returns that form of each point, but the expansion of a meet of coplanar lines, which the notation cannot say.
func writtenForms(points []*constructed, form int) (forms map[bracket.Point]cayley.Expr, coplanar bool) {
	forms = map[bracket.Point]cayley.Expr{}
	for _, x := range points {
		if forms[x.Point] = x.forms[form]; x.coplanar {
			forms[x.Point], coplanar = x.expanded, true
		}
	}
	return forms, coplanar
}

// ways prefers the written forms, whose moves can be shown. Meets of coplanar lines are put in as such where that is shorter.
func (c *Construction) ways(run *steps.Run, expander *cayley.Expander, e cayley.Expr, points []*constructed, form int) ([]cayley.Way, error) {
	forms, coplanar := writtenForms(points, form)
	expand := func() ([]cayley.Way, error) {
		substituted, err := c.Space().Substitute(run, e, forms)
		if err != nil {
			return nil, err
		}
		return expander.Ways(substituted)
	}
	written, err := expand()
	if err != nil || !coplanar {
		return written, err
	}
	for _, x := range points {
		forms[x.Point] = x.forms[form]
	}
	others, err := expand()
	return append(written, slices.DeleteFunc(others, func(other cayley.Way) bool {
		return slices.ContainsFunc(written, func(w cayley.Way) bool { return w.Poly.Len() <= other.Poly.Len() })
	})...), err
}
