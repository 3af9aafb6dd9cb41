package incidence

import (
	"cmp"
	"fmt"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/steps"
)

// Eliminate removes the point x from a scalar, with the shortest result. It returns that result and what e was
// multiplied by: 1 for a point at a meet or a conjugate, a power of the Mourrain bracket of its flat for a point on one,
// and a power of the denominator of Cramer's rule for a free point. Its steps start from that product.
func (c *Construction) Eliminate(run *steps.Run, e cayley.Expr, x bracket.Point) (result bracket.Poly, multiplier cayley.Expr, err error) {
	quiet, point := run.Quiet(), c.find(x)
	if point == nil {
		if e, err = c.Space().Expand(quiet, e); err == nil {
			point, err = c.free(quiet, goal{expr: e}, x)
		}
		if point == nil {
			return result, multiplier, cmp.Or(err, fmt.Errorf("the point %v is free, and Cramer's rule needs %d other independent points", x, c.size))
		}
	}
	options, err := c.newEliminator(quiet, 0, true).eliminations(goal{expr: e}, []*constructed{point}, 64)
	if err != nil {
		return result, multiplier, err
	}
	best := slices.MinFunc(options, func(s, t Step) int { return s.Result.Len() - t.Result.Len() })
	if run.Tracing() {
		if e, err = c.Space().Join(quiet, best.Multiplier, e); err == nil {
			record(run, e, "of "+x.String(), c.eliminationPassages(quiet, best))
		}
	}
	return best.Result, best.Multiplier, err
}

// record writes the passages of an elimination as a chain of steps.
func record(run *steps.Run, before steps.Formula, note string, passages []Passage) {
	for _, p := range passages {
		step := steps.Step{Rule: p.Rule, Note: note, Before: before, After: p.Value}
		if p.Rule == RuleCollection {
			step.Rule, step.Note = "collection of like terms", ""
		}
		for _, reason := range p.Reasons {
			from := reason.Start
			for _, link := range reason.Links {
				step.Using, from = append(step.Using, steps.Identity{Left: from, Right: link.Value}), link.Value
			}
		}
		if before.String() != p.Value.String() {
			run.Record(step)
		}
		before = p.Value
	}
}
