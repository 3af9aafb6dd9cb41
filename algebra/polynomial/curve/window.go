package curve

import (
	"math"
	"slices"

	"alg/algebra/number"
	"alg/algebra/polynomial"
)

// Window is the least and the greatest value of each coordinate.
type Window [2][2]float64

func (w Window) size(axis int) float64 { return w[axis][1] - w[axis][0] }

// Part returns the coordinates of a point that run from 0 to 1 across the window, and reports whether it lies inside.
func (w Window) Part(at Point) (_ Point, inside bool) {
	inside = true
	for axis := range at {
		at[axis] = (at[axis] - w[axis][0]) / w.size(axis)
		inside = inside && math.Abs(at[axis]-0.5) <= 0.5+step/8
	}
	return at, inside
}

// isUsable reports whether floating point can tell the places in the window apart.
func (w Window) isUsable() bool {
	for axis := range w {
		if size := w.size(axis); !(size > 1e-100 && size < 1e100 && size > 1e-11*math.Abs(w[axis][0])) {
			return false
		}
	}
	return true
}

// around returns the least window that holds the points, or the origin if there are none.
func around(points []Point) (w Window) {
	for i, at := range points {
		for axis, x := range at {
			if i == 0 {
				w[axis] = [2]float64{x, x}
			}
			w[axis] = [2]float64{min(w[axis][0], x), max(w[axis][1], x)}
		}
	}
	return w
}

// crossings returns where a component meets the axes, and if it is no line their diagonals. A branch that is monotone from end to
// end meets one of these.
func (pl *plane) crossings(c *component) (points []Point, err error) {
	x, y := polynomial.Variable(pl.names[0]), polynomial.Variable(pl.names[1])
	lines := []polynomial.Poly{x, y}
	if c.poly.Degree() > 1 && len(c.poly.Names()) > 1 {
		lines = append(lines, pl.ring.Add(x, y), pl.ring.Add(x, pl.ring.Scale(number.Int(-1), y)))
	}
	for _, line := range lines {
		places, _, err := pl.meet(c.poly, line)
		if err != nil {
			return nil, err
		}
		for _, at := range places {
			points = append(points, at.rounded())
		}
	}
	return points, nil
}

// features returns the least window with the marks, all turning points, and a piece of each component that has none.
// It also has the crossings and the origin, if they are near.
func (pl *plane) features(components []*component, marks []Point) (Window, error) {
	points, optional := slices.Clone(marks), []Point{{}}
	for _, c := range components {
		crossings, err := pl.crossings(c)
		if err != nil {
			return Window{}, err
		}
		if points = append(points, c.turning...); len(c.turning) == 0 {
			points = append(points, crossings...)
		}
		optional = append(optional, crossings...)
	}
	w := around(points)
	reach := max(w.size(0), w.size(1))
	if reach == 0 {
		reach = 4
	}
	for _, at := range optional {
		if max(w[0][0]-at[0], at[0]-w[0][1], w[1][0]-at[1], at[1]-w[1][1]) <= reach/2 {
			points = append(points, at)
		}
	}
	return around(points), nil
}

// padded adds a part of the size on each side. Unless the window is a sliver, its sides come out near enough for one scale.
func (w Window) padded(part float64) Window {
	long, short := max(w.size(0), w.size(1)), min(w.size(0), w.size(1))
	sliver := short > 1e-9*long && long > 12*short
	point := long == 0
	if point {
		long = max(2, 1e-9*math.Abs(w[0][0]), 1e-9*math.Abs(w[1][0]))
	}
	for axis := range w {
		size := max(w.size(axis)+2*part*long, 0.7*long*(1+2*part))
		if point {
			size = long * (1 + 2*part)
		} else if sliver {
			size = w.size(axis) * (1 + 2*part)
		}
		middle := w[axis][0] + w.size(axis)/2
		w[axis] = [2]float64{middle - size/2, middle + size/2}
	}
	return w
}
