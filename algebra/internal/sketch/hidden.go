package sketch

import (
	"cmp"
	"math"
	"slices"
)

// Deep is a place on the page, with its distance behind that. The projection is parallel.
type Deep struct {
	At    XY
	Depth float64
}

// Towards returns the place a + t(b - a).
func (a Deep) Towards(b Deep, t float64) Deep {
	return Deep{Between(a.At, b.At, t), a.Depth + t*(b.Depth-a.Depth)}
}

// Patch is a convex piece of a plane, by its corners in counterclockwise order.
type Patch []Deep

// Hull returns the least patch that has these points of a plane (Andrew's monotone chain).
func Hull(points []Deep) (hull Patch) {
	points = slices.SortedFunc(slices.Values(points), func(p, q Deep) int { return slices.Compare(p.At[:], q.At[:]) })
	flat := 1e-9 * math.Pow(Distance(points[0].At, points[len(points)-1].At), 2)
	for range 2 {
		start := len(hull)
		for _, p := range points {
			for n := len(hull); n >= start+2 && Turn(hull[n-2].At, hull[n-1].At, p.At) <= flat; n-- {
				hull = hull[:n-1]
			}
			hull = append(hull, p)
		}
		hull = hull[:len(hull)-1]
		slices.Reverse(points)
	}
	return hull
}

// Width returns the least distance between two parallel lines that have the patch between them.
func (p Patch) Width() float64 {
	if len(p) < 3 {
		return 0
	}
	least := math.Inf(1)
	for i, a := range p {
		b, most := p[(i+1)%len(p)], 0.0
		for _, c := range p {
			most = max(most, Turn(a.At, b.At, c.At))
		}
		least = min(least, most/Distance(a.At, b.At))
	}
	return least
}

// behind returns how far a place is behind the plane of the patch.
func (p Patch) behind(x Deep) float64 {
	a, b, c := p[0], p[len(p)/3], p[2*len(p)/3]
	return x.Depth - (Turn(x.At, b.At, c.At)*a.Depth+Turn(a.At, x.At, c.At)*b.Depth+Turn(a.At, b.At, x.At)*c.Depth)/Turn(a.At, b.At, c.At)
}

// covers returns the interval of t for which the patch hides a + t(b - a). Each of its conditions is linear in t.
func (p Patch) covers(a, b Deep) (from, to float64) {
	from, to = 0, 1
	positive := func(first, last float64) {
		switch t := first / (first - last); {
		case first <= 0 && last <= 0:
			to = -1
		case first < 0:
			from = max(from, t)
		case last < 0:
			to = min(to, t)
		}
	}
	rounding := 1e-6 * Distance(a.At, b.At)
	positive(p.behind(a)-rounding, p.behind(b)-rounding)
	for i, corner := range p {
		next := p[(i+1)%len(p)].At
		slack := rounding * Distance(corner.At, next)
		positive(Turn(corner.At, next, a.At)-slack, Turn(corner.At, next, b.At)-slack)
	}
	return from, to
}

// Piece is a part of a segment.
type Piece struct {
	From, To XY
	Hidden   bool
}

// Split cuts the segment ab where it passes behind the patches, and where it comes out again.
func Split(a, b Deep, patches []Patch) (pieces []Piece) {
	const least = 1e-3
	var covered [][2]float64
	for _, p := range patches {
		if len(p) < 3 {
			continue
		}
		if from, to := p.covers(a, b); to > from+least {
			covered = append(covered, [2]float64{from, to})
		}
	}
	slices.SortFunc(covered, func(x, y [2]float64) int { return cmp.Compare(x[0], y[0]) })
	done := 0.0
	reach := func(t float64, hidden bool) {
		if t < done+least {
			return
		}
		if n := len(pieces); n == 0 || pieces[n-1].Hidden != hidden {
			pieces = append(pieces, Piece{From: Between(a.At, b.At, done), Hidden: hidden})
		}
		pieces[len(pieces)-1].To, done = Between(a.At, b.At, t), t
	}
	for _, interval := range covered {
		reach(interval[0], false)
		reach(interval[1], true)
	}
	reach(1, false)
	return pieces
}
