package planar

import (
	"maps"
	"math"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/internal/sketch"
)

// Wish asks a picture to show a point, a line or a conic, to hide it, or to give it another label.
type Wish = sketch.Wish[*Term]

// pin keeps the points of the options where they are given.
func (c *canvas) pin() error {
	c.pinned = c.options.At
	for _, p := range slices.SortedFunc(maps.Keys(c.pinned), bracket.Point.Compare) {
		if _, movable := c.movable[p]; !movable {
			return sketch.Immovable(p.String(), slices.Contains(c.Points, p))
		}
	}
	return nil
}

// grant hides and labels shapes. A hidden point stays, since curves end at it.
func (c *canvas) grant() error {
	var hidden [Conic + 1]map[*Term]bool
	for _, w := range c.options.Wishes {
		kind, i := w.Object.Kind, -1
		if c.has(w.Object) && !w.Object.HasParameters() {
			i = c.index(w.Object, c.shapes[kind])
		}
		switch {
		case i < 0:
			return w.Missing()
		case w.Hide && kind == Point:
			c.shapes[kind][i].implied = true
		case w.Hide:
			if hidden[kind] == nil {
				hidden[kind] = map[*Term]bool{}
			}
			hidden[kind][c.shapes[kind][i].term] = true
		case !w.Show:
			c.shapes[kind][i].renamed = &w.Label
		}
	}
	for kind := range c.shapes {
		c.shapes[kind] = slices.DeleteFunc(c.shapes[kind], func(s shape) bool { return hidden[kind][s.term] })
	}
	return nil
}

// slope returns the place of a point on its conic, as [evaluator.on] takes it: the slope of the line to it from a point of the conic.
func (c *canvas) slope(p bracket.Point, parameters []float64) sketch.Real {
	at, given := c.pinned[p]
	if !given {
		return sketch.Real(math.Tan(math.Atan2(parameters[1], parameters[0]) / 2))
	}
	locus := c.definitions[p].Locus
	at, from := conicOf(c.e.value(locus)).Nearest(at), place(c.e.base(locus))
	const steepest = 1e12
	return sketch.Real(max(-steepest, min((at[1]-from[1])/(at[0]-from[0]), steepest)))
}
