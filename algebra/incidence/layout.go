package incidence

import (
	"cmp"
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Layout is a picture of a construction. It is the only thing in floating point, and nothing is concluded from it.
type Layout struct {
	Points []Spot
	Curves []Curve
}

// Spot is where a point is drawn.
type Spot struct {
	Point           bracket.Point
	At              [2]float64
	Free, Concluded bool
}

// Curve is a segment, an arc of a conic, or the outline of a plane.
type Curve struct {
	Through          [][2]float64
	Plane, Concluded bool
}

// approximate is a real number for figures.
type approximate float64

func (a approximate) IsZero() bool                  { return a == 0 }
func (a approximate) Neg() approximate              { return -a }
func (a approximate) Add(b approximate) approximate { return a + b }
func (a approximate) Sub(b approximate) approximate { return a - b }
func (a approximate) Mul(b approximate) approximate { return a * b }
func (a approximate) Quo(b approximate) approximate { return a / b }
func (a approximate) Pow(n int) approximate         { return approximate(math.Pow(float64(a), float64(n))) }

func approximately(c number.Rat) approximate {
	f, _ := c.Big().Float64()
	return approximate(f)
}

// maxDrawn is the number of points that a figure can hold.
const maxDrawn = 200

// drawing is the search for a layout.
type drawing struct {
	*Construction
	points []bracket.Point
	lines  [][]int  // the places of the points on each line that is drawn
	apart  [][2]int // the pairs of points that do not always coincide
}

// Layout draws the points, those of the conclusion, and all that they are constructed from. The conclusion, which may be
// zero, is marked. Coordinates are chosen by a seeded search that keeps the points far from each other and from the lines
// on which they do not lie. A figure of 3-space is a parallel projection.
func (c *Construction) Layout(run *steps.Run, points []bracket.Point, conclusion cayley.Expr) (*Layout, error) {
	concluded := cayley.PointsOf(conclusion)
	d := drawing{Construction: c, points: c.withAncestors(slices.Concat(points, concluded)).sorted()}
	switch {
	case len(d.points) == 0:
		return nil, errors.New("there are no points to draw")
	case len(d.points) > maxDrawn:
		return nil, errors.New("a figure is limited to 200 points")
	case slices.ContainsFunc(c.points, func(x *constructed) bool { return x.expanded.HasParameters() }) || conclusion.HasParameters():
		return nil, errors.New("a figure needs numbers in place of the parameters")
	case c.size > 4:
		return nil, errors.New("only a line, the plane and 3-space can be drawn")
	}
	for pair := range number.Subsets(len(d.points), 2) {
		if c.rank([]bracket.Point{d.points[pair[0]], d.points[pair[1]]}) == 2 {
			d.apart = append(d.apart, [2]int(pair))
		}
	}
	flats := c.flats()
	if c.size == 2 {
		flats = []flat{{2, c.withAncestors(d.points)}}
	}
	marked := c.concludedFlats(conclusion)
	var drawn []flat
	for _, f := range slices.Concat(flats, marked) {
		if drawn = append(drawn, f); f.rank == 2 {
			d.lines = append(d.lines, d.places(f))
		}
	}
	at := d.search(run)
	if at == nil {
		return nil, cmp.Or(run.Err(), errors.New("no real coordinates were found for this construction"))
	}
	layout := &Layout{}
	for i, p := range d.points {
		layout.Points = append(layout.Points, Spot{p, at[i], !c.Constrains(p), slices.Contains(concluded, p)})
	}
	for i, f := range drawn {
		var through [][2]float64
		for _, place := range d.places(f) {
			through = append(through, at[place])
		}
		if len(through) >= f.rank && (len(through) > f.rank || i >= len(flats)) && f.rank > 1 {
			layout.Curves = append(layout.Curves, Curve{outline(through, f.rank), f.rank > 2, i >= len(flats)})
		}
	}
	if len(concluded) == 6 && c.size == 3 && len(marked) == 0 {
		layout.addConic()
	}
	return layout, run.Err()
}

func (d *drawing) places(f flat) []int {
	var places []int
	for i, p := range d.points {
		if f.points[p] {
			places = append(places, i)
		}
	}
	return places
}

// concludedFlats returns the lines and planes of which a conclusion of one term speaks.
func (c *Construction) concludedFlats(conclusion cayley.Expr) []flat {
	if conclusion.Len() != 1 {
		return nil
	}
	var flats []flat
	add := func(rank int, points []bracket.Point) {
		set := pointSet{}
		for _, p := range points {
			set[p] = true
		}
		flats = append(flats, flat{rank, set})
	}
	for r := range conclusion.Lead().Mono.Brackets().Factors() {
		add(r.Len()-1, r.Points())
	}
	for _, tree := range conclusion.Lead().Mono.Scalars() {
		for _, span := range plainParts(tree) {
			add(len(span), span)
		}
	}
	return flats
}

// realize returns the places of the points for the given parameters, of which each point has a vector.
func (d *drawing) realize(parameters [][]approximate) [][2]float64 {
	s := newSample(d.Construction, approximately, func(p bracket.Point) ([]approximate, error) {
		i, _ := slices.BinarySearchFunc(d.points, p, bracket.Point.Compare)
		return parameters[i], nil
	})
	s.tidy = func(v []approximate) {
		for j := len(v) - 1; j >= 0; j-- {
			v[j] /= v[0]
		}
	}
	at := make([][2]float64, len(d.points))
	for i, p := range d.points {
		v, _ := s.at(p, 0) // drawing cannot fail
		var xyz [3]float64
		for j, x := range v[1:] {
			xyz[j] = float64(x)
		}
		at[i] = [2]float64{xyz[0] + 0.45*xyz[2], xyz[1] + 0.3*xyz[2]}
	}
	return at
}

// crowding is small for a good picture: a soft maximum of how close things come, against the size of the whole.
func (d *drawing) crowding(at [][2]float64) float64 {
	extent, sum := 1e-12, 0.0
	for _, p := range at {
		for _, q := range at {
			extent = max(extent, p[0]-q[0], p[1]-q[1])
		}
	}
	push := func(distance float64) { sum += math.Pow(extent/distance, 4) }
	for _, pair := range d.apart {
		push(math.Hypot(at[pair[0]][0]-at[pair[1]][0], at[pair[0]][1]-at[pair[1]][1]))
	}
	for _, line := range d.lines {
		if len(line) < 2 {
			continue
		}
		a, b := at[line[0]], at[line[len(line)-1]]
		length := math.Hypot(b[0]-a[0], b[1]-a[1])
		for _, p := range at {
			// A point that is exactly on the line is there by construction or by a theorem.
			if off := math.Abs((p[0]-a[0])*(b[1]-a[1])-(p[1]-a[1])*(b[0]-a[0])) / length; off > 1e-9*extent {
				push(2.5 * off)
			}
		}
	}
	if math.IsNaN(sum + extent) {
		return math.Inf(1)
	}
	return sum
}

// search climbs from the best of many random starts.
func (d *drawing) search(run *steps.Run) [][2]float64 {
	random := rand.New(rand.NewPCG(1, 4))
	var best [][2]float64
	least := math.Inf(1)
	for range 12 {
		var current [][]approximate
		score := math.Inf(1)
		for try := 0; try < 700 && run.Err() == nil; try++ {
			next := slices.Clone(current)
			if try < 200 || current == nil {
				next = make([][]approximate, len(d.points))
			}
			for i, v := range next {
				if v != nil && random.IntN(3) > 0 {
					continue
				}
				next[i] = []approximate{1}
				for j := 1; j < d.size; j++ {
					if x := approximate(random.NormFloat64()); v == nil {
						next[i] = append(next[i], x)
					} else {
						next[i] = append(next[i], v[j]+x*approximate(0.3*random.Float64()*random.Float64()))
					}
				}
			}
			at := d.realize(next)
			if s := d.crowding(at); s < score {
				if current, score = next, s; s < least {
					best, least = at, s
				}
			}
		}
	}
	return best
}

// outline returns the ends of a line, a little beyond its points, or the convex hull of the points of a plane.
func outline(points [][2]float64, rank int) [][2]float64 {
	slices.SortFunc(points, func(p, q [2]float64) int { return slices.Compare(p[:], q[:]) })
	if rank == 2 {
		a, b := points[0], points[len(points)-1]
		dx, dy := 0.05*(b[0]-a[0]), 0.05*(b[1]-a[1])
		return [][2]float64{{a[0] - dx, a[1] - dy}, {b[0] + dx, b[1] + dy}}
	}
	var hull [][2]float64
	for range 2 {
		start := len(hull)
		for _, p := range points {
			for n := len(hull); n >= start+2 && (hull[n-1][0]-hull[n-2][0])*(p[1]-hull[n-2][1]) <= (hull[n-1][1]-hull[n-2][1])*(p[0]-hull[n-2][0]); n-- {
				hull = hull[:n-1]
			}
			hull = append(hull, p)
		}
		slices.Reverse(points)
	}
	return hull
}

// addConic draws the conic through the six concluded points, if there is one, by Pascal's theorem: each line through the
// first point meets it once more.
func (l *Layout) addConic() {
	type vector = [3]float64
	cross := func(a, b vector) vector {
		return vector{a[1]*b[2] - a[2]*b[1], a[2]*b[0] - a[0]*b[2], a[0]*b[1] - a[1]*b[0]}
	}
	var p []vector
	extent := 0.0
	for _, s := range l.Points {
		extent = max(extent, math.Hypot(s.At[0]-l.Points[0].At[0], s.At[1]-l.Points[0].At[1]))
		if s.Concluded {
			p = append(p, vector{s.At[0], s.At[1], 1})
		}
	}
	second := func(line vector) [2]float64 {
		pascal := cross(cross(cross(p[0], p[1]), cross(p[3], p[4])), cross(line, cross(p[2], p[3])))
		x := cross(line, cross(p[4], cross(pascal, cross(p[1], p[2]))))
		return [2]float64{x[0] / x[2], x[1] / x[2]}
	}
	if x := second(cross(p[0], p[5])); !(math.Hypot(x[0]-p[5][0], x[1]-p[5][1]) < 1e-6*extent) {
		return
	}
	arc := Curve{Concluded: true}
	for k := range 722 {
		sin, cos := math.Sincos(float64(k) * math.Pi / 720)
		if x := second(cross(p[0], vector{cos, sin, 0})); k <= 720 && math.Hypot(x[0]-p[0][0], x[1]-p[0][1]) < 4*extent {
			arc.Through = append(arc.Through, x)
		} else if len(arc.Through) > 0 {
			l.Curves, arc = append(l.Curves, arc), Curve{Concluded: true}
		}
	}
}
