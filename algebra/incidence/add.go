package incidence

import (
	"fmt"
	"maps"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Add returns c with one more point, which no earlier definition may mention. It is an error if the point never exists.
func (c *Construction) Add(run *steps.Run, d Definition) (*Construction, error) {
	run = run.Quiet()
	x := &constructed{Definition: d, index: len(c.points), ancestors: map[bracket.Point]bool{}, scale: bracket.Constant(number.Int(1))}
	parents := cayley.PointsOf(d.Locus)
	if d.Kind == Conjugate {
		parents = append(parents, d.Of)
	}
	for _, p := range parents {
		if x.ancestors[p] = true; c.byPoint[p] != nil {
			maps.Copy(x.ancestors, c.byPoint[p].ancestors)
		}
	}
	if x.ancestors[d.Point] || slices.ContainsFunc(c.points, func(y *constructed) bool { return y.Point == d.Point || y.ancestors[d.Point] }) {
		return nil, fmt.Errorf("the point %v is already in use", d.Point)
	}
	spans, err := [...]func(*steps.Run, *constructed) ([][]bracket.Point, error){c.placeOn, c.placeAt, c.placeConjugate}[d.Kind](run, x)
	if err != nil {
		return nil, err
	}
	if x.spans = spans; x.written.IsZero() {
		x.written = cayley.FromBrackets(x.scale)
	}
	if x.expanded, err = c.Space().Expand(run, x.forms[0]); err != nil {
		return nil, err
	}
	if x.components, err = cayley.Components(run, x.expanded); err != nil {
		return nil, err
	}
	c.grade(x, parents)
	next := &Construction{size: c.size, points: append(slices.Clip(c.points), x), byPoint: maps.Clone(c.byPoint), flats: slices.Clone(c.flats)}
	next.byPoint[d.Point] = x
	next.sample = genericSample(next)
	maps.Copy(next.sample.coordinates, c.sample.coordinates)
	delete(next.sample.coordinates, d.Point)
	for _, span := range spans {
		next.register(span, d.Point)
	}
	return next, next.fixSigns(run, x)
}
