package incidence

import (
	"fmt"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Add returns c with one more point, which no earlier definition may mention. It is an error if the point never exists.
// The cost does not grow with the length of c, except that extending c a second time goes through its points once.
func (c *Construction) Add(run *steps.Run, d Definition) (*Construction, error) {
	run = run.Quiet()
	x := &constructed{Definition: d, index: len(c.points), parents: cayley.PointsOf(d.Locus), scale: bracket.Constant(number.Int(1))}
	if d.Kind == Conjugate {
		x.parents = append(x.parents, d.Of)
	}
	if len(c.points) < len(c.history.points) {
		c = c.branch()
	}
	if c.history.used[d.Point] || slices.Contains(x.parents, d.Point) {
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
	next := c.extend(x)
	if err := next.locate(x); err != nil {
		return nil, err
	}
	next.register(x.Point, x.spans)
	return next, next.fixSigns(run, x)
}

// extend appends a point to the history, of which c must be the latest.
func (c *Construction) extend(x *constructed) *Construction {
	h := c.history
	h.points, h.byPoint[x.Point], h.used[x.Point] = append(h.points, x), x, true
	for _, p := range x.parents {
		h.used[p] = true
	}
	return h.latest(c.size, c.registry)
}

// branch returns c with a history of its own.
func (c *Construction) branch() *Construction {
	own := New(c.size)
	for _, x := range c.points {
		own = own.extend(x)
		own.register(x.Point, x.spans)
	}
	return own
}
