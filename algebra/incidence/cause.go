package incidence

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/steps"
)

// Causes returns definitions that make the bracket of dependent points vanish at once, none of which can be spared.
func (c *Construction) Causes(run *steps.Run, r bracket.Row) []Definition {
	suffice := func(points []*constructed) bool {
		part := incidences{newRegistry(), 0, c.size, c.generic}
		for _, x := range points {
			part.register(x.Point, x.spans)
		}
		return part.dependent(r.Points())
	}
	// The definitions of the bracket's own points are the likeliest, and the easiest to follow.
	ancestors := c.withAncestors(r.Points())
	var needed []*constructed
	for _, counts := range []func(bracket.Point) bool{r.Contains, func(p bracket.Point) bool { return ancestors[p] }, func(bracket.Point) bool { return true }} {
		if needed = slices.DeleteFunc(slices.Clone(c.points), func(x *constructed) bool { return !counts(x.Point) }); suffice(needed) {
			break
		}
	}
	for i := len(needed) - 1; i >= 0 && run.Err() == nil; i-- {
		if fewer := slices.Concat(needed[:i], needed[i+1:]); suffice(fewer) {
			needed = fewer
		}
	}
	definitions := make([]Definition, len(needed))
	for i, x := range needed {
		definitions[i] = x.Definition
	}
	return definitions
}
