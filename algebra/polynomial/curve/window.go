package curve

import (
	"cmp"
	"math"
	"math/big"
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

// turns reports whether the branch through a point of a component reaches a turning point, to the left or to the right. It follows
// the branch from strip to strip, and stops where one of them ends at infinity.
func (pl *plane) turns(c *component, at Point) (bool, error) {
	if len(c.turning) == 0 || slices.Contains(c.turning, at) {
		return len(c.turning) > 0, nil
	}
	// Heights are measured in a window with room for all turning points. A monotone branch that leaves it reaches none.
	s := sweep{pl, c, around(append(slices.Clone(c.turning), at)).padded(0.1)}
	if !s.window.isUsable() {
		return true, nil
	}
	start, _ := s.window.Part(at)
	next, _ := slices.BinarySearchFunc(c.cuts, big.NewFloat(at[0]), (*big.Float).Cmp)
	for _, side := range []int{1, -1} {
		x, height := big.NewFloat(at[0]), start[1]
		for i := next + min(side, 0); 0 <= i && i < len(c.cuts) && height == inside(height); i += side {
			if from := s.beside(x, float64(side)); from.Cmp(c.cuts[i])*side < 0 {
				var err error
				if height, err = s.follow(from, s.beside(c.cuts[i], -float64(side)), height); err != nil {
					return false, err
				}
			}
			x = c.cuts[i]
			end := Point{s.part(x, 0), height}
			if slices.ContainsFunc(c.turning, func(p Point) bool { p, _ = s.window.Part(p); return p.distance(end, end) < step }) {
				return true, nil
			}
		}
	}
	return false, nil
}

// follow returns the height at one end of a strip of the branch that is nearest a height at the other, or -1 if there is none.
func (s sweep) follow(from, to *big.Float, height float64) (float64, error) {
	a, err := s.fibre(from)
	if err != nil {
		return 0, err
	}
	b, err := s.fibre(to)
	if err != nil || len(a.heights) == 0 || len(a.heights) != len(b.heights) {
		return -1, err
	}
	nearest := slices.MinFunc(a.heights, func(p, q float64) int { return cmp.Compare(math.Abs(p-height), math.Abs(q-height)) })
	return b.heights[slices.Index(a.heights, nearest)], nil
}

// features returns the least window with the marks, all turning points, and a point of each branch that has none.
// It also has the crossings and the origin, if they are near.
func (pl *plane) features(components []*component, marks []Point) (Window, error) {
	points, optional := slices.Clone(marks), []Point{{}}
	for _, c := range components {
		crossings, err := pl.crossings(c)
		if err != nil {
			return Window{}, err
		}
		points, optional = append(points, c.turning...), append(optional, crossings...)
		for _, at := range crossings {
			turns, err := pl.turns(c, at)
			if err != nil {
				return Window{}, err
			} else if !turns {
				points = append(points, at)
			}
		}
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
