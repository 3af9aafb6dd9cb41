package planar

import (
	"cmp"
	"maps"
	"math"
	"math/rand/v2"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/internal/sketch"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Layout is a picture of a scene. It is in floating point, and nothing is concluded from it.
type Layout struct {
	Points      []Spot
	Curves      []Curve
	RightAngles []RightAngle
	Halved      [][2][2]float64 // the ends of each segment whose midpoint is constructed
	View        [][2]float64    // what must be in view, beside the points
	Motion      *sketch.Motion  // for a live figure, or nil
}

// Spot is where a point is drawn. Points that always coincide share one, and one that is only a part of a formula has no name.
type Spot struct {
	Name            string
	At              [2]float64
	Free, Concluded bool
}

// Curve is an arc of a conic, or a line by two of its places.
type Curve struct {
	Name    string
	Through [][2]float64
	// A line is Bounded if its places are the outermost of its points.
	Straight, Bounded, Concluded bool
}

// RightAngle has its vertex, and a place on each of its arms.
type RightAngle struct {
	At        [2]float64
	Arms      [2][2]float64
	Concluded bool
}

// Label names a point, a line or a conic. Unless it is wanted, it does so only if the scene shows that object anyway.
// One with parameters is left out.
type Label struct {
	Name   string
	Term   *Term
	Wanted bool
}

// LayoutOptions tells a picture what the objects are called.
type LayoutOptions struct {
	Labels []Label
	// Anchors has the names of the free points that only hold a line in place, with the name of that. They are not drawn.
	Anchors map[string]string
	// At has places for free points, and for points on curves, which go to the nearest place there.
	At     map[bracket.Point][2]float64
	Wishes []Wish
}

// Layout draws the scene, with its claim marked. A seeded search chooses coordinates that keep the points far from each other and
// from the curves on which they do not lie, and that make conics round. Fixed coordinates are kept. Homogeneous ones are divided by
// the last, unless that puts a point at infinity.
func (s *Scene) Layout(run *steps.Run, options LayoutOptions) (*Layout, error) {
	options.Labels = slices.DeleteFunc(slices.Clone(options.Labels), func(l Label) bool { return l.Term.HasParameters() })
	switch {
	case len(s.Points) == 0:
		return nil, sketch.ErrEmpty
	case len(s.Points) > sketch.MaxPoints:
		return nil, sketch.ErrTooMany
	case s.find(func(t *Term) bool { return t.Number.HasParameters() || t.Expr.HasParameters() }) != nil:
		return nil, sketch.ErrParameters
	}
	for _, horizon := range []sketch.XY{{0, 0}, {1, 1}, {0.31, 0.17}, {0.0173, 0.0291}} {
		c := newCanvas(run, newDrawing(s, options), horizon)
		if !c.mergeInGeneral() {
			continue
		} else if len(c.shapes[Point]) > 2*sketch.MaxPoints {
			return nil, sketch.ErrTooMany
		}
		if err := cmp.Or(c.grant(), c.pin()); err != nil {
			return nil, cmp.Or(run.Err(), err)
		}
		if best := sketch.Search(run, len(c.movable), 2, len(c.pinned) == len(c.movable), c.score); best != nil && c.realize(best) {
			return c.layout(), run.Err()
		} else if len(c.pinned) > 0 {
			return nil, cmp.Or(run.Err(), sketch.ErrPlaces)
		} else if s.Metric || len(c.fixed) == 0 {
			break
		}
	}
	return nil, cmp.Or(run.Err(), sketch.ErrNotFound)
}

type reals = vector[sketch.Real]

// canvas gives a drawing coordinates.
type canvas struct {
	*drawing
	e       *evaluator[sketch.Real]
	fixed   map[*Term]reals
	movable map[bracket.Point]int // the place of each among the parameters
	pinned  map[bracket.Point]sketch.XY
	free    []bracket.Point
	origin  sketch.XY // and unit, of the parameters
	unit    float64

	at     []sketch.XY
	lines  [][3]float64 // with a unit normal
	conics []sketch.Conic
}

// newCanvas takes the line hx + h'y + z = 0 of homogeneous coordinates to infinity, where h and h' are the horizon.
func newCanvas(run *steps.Run, d *drawing, horizon sketch.XY) *canvas {
	c := &canvas{drawing: d, fixed: map[*Term]reals{}, movable: map[bracket.Point]int{}}
	c.e = &evaluator[sketch.Real]{Scene: d.Scene, run: run, embed: sketch.Approximately, points: map[bracket.Point]reals{}, terms: map[*Term]reals{}, tidy: func(v reals) reals {
		return v.times(1 / max(slices.Max(v), -slices.Min(v)))
	}}
	var places []sketch.XY
	for _, p := range d.Points {
		switch definition, constructed := d.definitions[p]; {
		case !constructed || definition.On:
			if c.movable[p] = len(c.movable); !constructed && !d.isHidden(Name(p)) {
				c.free = append(c.free, p)
			}
		case definition.Locus.Op == Coordinates:
			v := reals{0, 0, 1}
			for i, x := range definition.Locus.Args {
				v[i] = sketch.Approximately(x.Number)
			}
			if !d.Metric {
				v[2] = v.dot(reals{sketch.Real(horizon[0]), sketch.Real(horizon[1]), 1})
			}
			c.fixed[definition.Locus], places = v, append(places, place(v))
		}
	}
	c.origin, c.unit = sketch.Bounds(slices.AppendSeq(places, maps.Values(d.options.At)))
	return c
}

func place(v reals) sketch.XY { return sketch.XY{float64(v[0] / v[2]), float64(v[1] / v[2])} }

func unitLine(v reals) [3]float64 {
	length := math.Hypot(float64(v[0]), float64(v[1]))
	return [3]float64{float64(v[0]) / length, float64(v[1]) / length, float64(v[2]) / length}
}

func conicOf(v reals) (k sketch.Conic) {
	for i, x := range v {
		k[i] = float64(x)
	}
	return k
}

func offset(l [3]float64, p sketch.XY) float64 { return l[0]*p[0] + l[1]*p[1] + l[2] }

func nearest(l [3]float64, p sketch.XY) sketch.XY {
	return sketch.XY{p[0] - l[0]*offset(l, p), p[1] - l[1]*offset(l, p)}
}

// placePoints puts a free point at its parameters, and one on a line as near to them as can be. Where nothing is fixed, the first two
// Euclidean points are level, and the third is above them.
func (c *canvas) placePoints(parameters [][]float64) {
	e := c.e
	clear(e.points)
	clear(e.terms)
	e.choose = func(p bracket.Point, _ int) sketch.Real { return c.slope(p, parameters[c.movable[p]]) }
	for _, p := range c.Points {
		d, constructed := c.definitions[p]
		switch {
		case c.fixed[d.Locus] != nil:
			e.points[p], e.terms[d.Locus] = c.fixed[d.Locus], c.fixed[d.Locus]
		case constructed && !d.On && d.Locus.Op == Exact && !c.Metric: // it keeps its scale, on which a later sum may depend
			e.points[p] = e.value(d.Locus)
		case constructed && (!d.On || d.Locus.Kind == Conic):
			e.point(p)
		default:
			at := sketch.XY(parameters[c.movable[p]])
			if i := slices.Index(c.free[:min(3, len(c.free))], p); i >= 0 && c.Metric && len(c.fixed)+len(c.options.At) == 0 {
				at = [...]sketch.XY{{-0.8, -0.5}, {0.8, -0.5}, {at[0], math.Abs(at[1]+0.5) - 0.5}}[i]
			}
			at = sketch.XY{c.origin[0] + c.unit*at[0], c.origin[1] + c.unit*at[1]}
			if given, pinned := c.pinned[p]; pinned {
				at = given
			}
			if constructed {
				at = nearest(unitLine(e.flat(d.Locus)), at)
			}
			e.points[p] = reals{sketch.Real(at[0]), sketch.Real(at[1]), 1}
		}
	}
}

// realize finds all shapes, and reports whether they exist.
func (c *canvas) realize(parameters [][]float64) bool {
	c.at, c.lines, c.conics = c.at[:0], c.lines[:0], c.conics[:0]
	return caught(func() {
		c.placePoints(parameters)
		for _, s := range c.shapes[Point] {
			c.at = append(c.at, place(c.e.value(s.term)))
		}
		for _, s := range c.shapes[Line] {
			c.lines = append(c.lines, unitLine(c.e.value(s.term)))
		}
		for _, s := range c.shapes[Conic] {
			c.conics = append(c.conics, conicOf(c.e.value(s.term)))
		}
	}) == nil
}

// coordinates returns those of an object, or nil if it does not exist or lies at infinity.
func (c *canvas) coordinates(t *Term) (v reals) {
	if caught(func() { v = c.e.value(t) }) != nil || v.isZero() || t.Kind == Point && v[2] == 0 || t.Kind == Line && v[:2].isZero() {
		return nil
	}
	return v
}

// same reports whether two objects of a kind coincide, in a picture of that extent about that centre.
func same(kind Kind, v, w reals, centre sketch.XY, extent float64) bool {
	const tolerance = 1e-7
	switch kind {
	case Point:
		return sketch.Distance(place(v), place(w)) < tolerance*extent
	case Line:
		l, m := unitLine(v), unitLine(w)
		return math.Abs(l[0]*m[1]-l[1]*m[0]) < tolerance && math.Abs(offset(m, nearest(l, centre))) < tolerance*extent
	}
	return !slices.ContainsFunc(v.apart(w), func(x sketch.Real) bool { return math.Abs(float64(x)) > 1e-10 })
}

// index returns where an object is among the shapes, or -1.
func (c *canvas) index(t *Term, shapes []shape) int {
	v := c.coordinates(t)
	return slices.IndexFunc(shapes, func(s shape) bool { return v != nil && same(t.Kind, v, c.e.value(s.term), c.origin, c.unit) })
}

// mergeInGeneral merges at the first random coordinates at which all named points exist, and reports whether there are any.
func (c *canvas) mergeInGeneral() bool {
	random := rand.New(rand.NewPCG(1, 5))
	for try := 0; try < 50 && c.e.run.Err() == nil; try++ {
		parameters := make([][]float64, len(c.movable))
		for i := range parameters {
			parameters[i] = []float64{random.NormFloat64(), random.NormFloat64()}
		}
		if caught(func() { c.placePoints(parameters) }) == nil && !slices.ContainsFunc(c.Points, func(p bracket.Point) bool { return c.coordinates(Name(p)) == nil }) {
			if c.merge(); c.crossBareLines() {
				c.merge()
			}
			return true
		}
	}
	return false
}

// crossBareLines keeps in view where a line without points meets the next two, and reports whether there is such a line.
func (c *canvas) crossBareLines() (found bool) {
	lines := c.shapes[Line]
	for k, l := range lines {
		for step := 1; step < min(3, len(lines)) && len(l.on) == 0; step++ {
			c.imply(false, Meet, Point, l.term, lines[(k+step)%len(lines)].term)
			found = true
		}
	}
	return found
}

// merge leaves one of the shapes that coincide and none of those that do not exist, and finds which points lie on which curves.
func (c *canvas) merge() {
	for kind, all := range c.shapes {
		var kept []shape
		for _, s := range all {
			if c.e.run.Err() != nil || c.coordinates(s.term) == nil || s.through != nil && !c.liesOn(s.through, s.term) {
				continue
			}
			i := c.index(s.term, kept)
			if i < 0 {
				kept = append(kept, s)
				continue
			}
			if k := &kept[i]; k.name != "" && s.name != "" && s.term.Op == Named && s.name == s.term.Point.String() {
				k.name += " = " + s.name
			}
			kept[i].name, kept[i].concluded, kept[i].implied = cmp.Or(kept[i].name, s.name), kept[i].concluded || s.concluded, kept[i].implied && s.implied
		}
		c.shapes[kind] = kept
	}
	for _, label := range c.options.Labels {
		if kind := label.Term.Kind; Point <= kind && kind <= Conic && c.has(label.Term) {
			if i := c.index(label.Term, c.shapes[kind]); i >= 0 && c.shapes[kind][i].name == "" {
				c.shapes[kind][i].name = label.Name
			}
		}
	}
	for _, curves := range c.shapes[Line:] {
		for k := range curves {
			curves[k].on = nil
			for i, p := range c.shapes[Point] {
				if c.liesOn(p.term, curves[k].term) {
					curves[k].on = append(curves[k].on, i)
				}
			}
		}
	}
}

func (c *canvas) liesOn(point, curve *Term) bool {
	p, v := place(c.e.value(point)), c.e.value(curve)
	tolerance := 1e-7 * (c.unit + sketch.Distance(p, c.origin))
	if curve.Kind == Line {
		return math.Abs(offset(unitLine(v), p)) < tolerance
	}
	return conicOf(v).Distance(p) < tolerance
}

// view returns the points, a place on each line that has none, and the ellipses that are not much larger than all that. The factor
// grows as conics are less round, or out of view.
func (c *canvas) view(n int) (places []sketch.XY, factor float64) {
	places, factor = slices.Clone(c.at), 1
	centre, extent := sketch.Bounds(c.at)
	for k, l := range c.lines {
		if len(c.shapes[Line][k].on) == 0 {
			places = append(places, nearest(l, centre))
		}
	}
	if len(c.at) < 2 { // only lines and a point: their parameters give the scale
		places = append(places, sketch.XY{centre[0] - c.unit, centre[1] - c.unit}, sketch.XY{centre[0] + c.unit, centre[1] + c.unit})
	}
	for _, k := range c.conics {
		around, penalty := k.Frame(centre, extent, n)
		places, factor = append(places, around...), factor*penalty
	}
	return places, factor
}

// score is the crowding of the picture.
func (c *canvas) score(parameters [][]float64) float64 {
	if !c.realize(parameters) {
		return math.Inf(1)
	}
	view, factor := c.view(8)
	centre, extent := sketch.Bounds(view)
	crowding := sketch.Crowding{Extent: extent, Sum: 1, Lenient: len(c.pinned) > 0}
	away := func(on []int, distance func(sketch.XY) float64) {
		for i, p := range c.at {
			if len(on) > 0 && on[0] == i {
				on = on[1:]
			} else {
				crowding.Push(max(2.5*distance(p), 1e-6*extent))
			}
		}
	}
	for i, p := range c.at {
		for _, q := range c.at[:i] {
			crowding.Push(sketch.Distance(p, q))
		}
	}
	for k, l := range c.lines {
		away(c.shapes[Line][k].on, func(p sketch.XY) float64 { return math.Abs(offset(l, p)) })
		for j, m := range c.lines {
			if j != k && len(c.shapes[Line][k].on) < 2 { // no two points keep it clear of the other lines
				crowding.Push(extent*math.Abs(l[0]*m[1]-l[1]*m[0])/2 + math.Abs(offset(m, nearest(l, centre))))
			}
		}
	}
	for k, conic := range c.conics {
		away(c.shapes[Conic][k].on, conic.Distance)
	}
	for three := range number.Subsets(min(len(c.free), 6), 3) {
		at := func(i int) sketch.XY { return place(c.e.points[c.free[three[i]]]) }
		crowding.Push(1.5 * sketch.Thickness(at(0), at(1), at(2)))
	}
	if c.Metric && len(c.at) > 2 && len(c.pinned) == 0 {
		factor *= specialness(c.at[0], c.at[1], c.at[2])
	}
	return crowding.Sum * factor
}

// specialness is 1 for an acute triangle that is clearly neither isosceles nor right, and more for one that suggests what is not given.
func specialness(a, b, c sketch.XY) float64 {
	sides := []float64{sketch.Distance(a, b), sketch.Distance(b, c), sketch.Distance(c, a)}
	slices.Sort(sides)
	near := func(gap float64) float64 { return 1 + 8*max(0, 1-math.Abs(gap)/0.12) }
	cosine := (sides[0]*sides[0] + sides[1]*sides[1] - sides[2]*sides[2]) / (2 * sides[0] * sides[1])
	return near(1-sides[0]/sides[1]) * near(1-sides[1]/sides[2]) * near(cosine) * (1 + 8*max(0, -cosine))
}

// ends returns two places of a line, which are the outermost of its points if it has several.
func (c *canvas) ends(k int, centre sketch.XY, extent float64) [][2]float64 {
	l, on := c.lines[k], c.shapes[Line][k].on
	if len(on) < 2 {
		p := nearest(l, centre)
		return [][2]float64{{p[0] - extent*l[1], p[1] + extent*l[0]}, {p[0] + extent*l[1], p[1] - extent*l[0]}}
	}
	along := func(i, j int) int { return cmp.Compare((c.at[i][0]-c.at[j][0])*l[1], (c.at[i][1]-c.at[j][1])*l[0]) }
	return [][2]float64{c.at[slices.MinFunc(on, along)], c.at[slices.MaxFunc(on, along)]}
}

func (c *canvas) layout() *Layout {
	l := &Layout{}
	l.View, _ = c.view(72)
	centre, extent := sketch.Bounds(l.View)
	l.View = append(l.View, sketch.XY{centre[0] - extent/6, centre[1] - extent/6}, sketch.XY{centre[0] + extent/6, centre[1] + extent/6})
	for i, s := range c.shapes[Point] {
		if !s.implied {
			l.Points = append(l.Points, Spot{s.label(), c.at[i], s.term.Op == Named && c.definitions[s.term.Point].Locus == nil, s.concluded})
		}
	}
	for k, s := range c.shapes[Line] {
		l.Curves = append(l.Curves, Curve{s.label(), c.ends(k, centre, extent), true, len(s.on) > 1, s.concluded})
	}
	for k, s := range c.shapes[Conic] {
		first := len(l.Curves)
		for _, arc := range c.conics[k].Arcs(centre, extent) {
			l.Curves = append(l.Curves, Curve{Through: arc, Concluded: s.concluded})
		}
		if i := first; len(s.on) > 0 && i < len(l.Curves) { // the name goes to an arc that has a point, and so is in view
			gap := func(arc Curve) float64 {
				least := math.Inf(1)
				for _, p := range arc.Through {
					least = min(least, sketch.Distance(p, c.at[s.on[0]]))
				}
				return least
			}
			for j := first; j < len(l.Curves); j++ {
				if gap(l.Curves[j]) < gap(l.Curves[i]) {
					i = j
				}
			}
			l.Curves[i].Name = s.label()
		}
	}
	c.addMarks(l, extent)
	l.Motion = c.motion(l.View)
	return l
}

// addMarks adds the right angles and the halved segments. An angle opens towards the farther ends of its lines.
func (c *canvas) addMarks(l *Layout, extent float64) {
	for _, corner := range c.rightAngles() {
		angle := RightAngle{At: c.at[corner.At], Concluded: corner.Concluded}
		for arm, line := range corner.Lines {
			angle.Arms[arm] = slices.MaxFunc(c.ends(line, angle.At, extent), func(p, q sketch.XY) int {
				return cmp.Compare(sketch.Distance(p, angle.At), sketch.Distance(q, angle.At))
			})
		}
		l.RightAngles = append(l.RightAngles, angle)
	}
	for _, ends := range c.halved() {
		l.Halved = append(l.Halved, [2][2]float64{c.at[ends[0]], c.at[ends[1]]})
	}
}

// rightAngles returns each once.
func (c *canvas) rightAngles() (all []sketch.Corner) {
	for _, x := range c.corners {
		vertex, i, j := c.index(x.at, c.shapes[Point]), c.index(x.first, c.shapes[Line]), c.index(x.second, c.shapes[Line])
		if min(vertex, i, j) < 0 || math.Abs(c.lines[i][0]*c.lines[j][0]+c.lines[i][1]*c.lines[j][1]) > 1e-7 {
			continue
		}
		lines := [2]int{min(i, j), max(i, j)}
		if k := slices.IndexFunc(all, func(other sketch.Corner) bool { return other.Lines == lines }); k >= 0 {
			all[k].Concluded = all[k].Concluded || x.concluded
		} else {
			all = append(all, sketch.Corner{At: vertex, Lines: lines, Concluded: x.concluded})
		}
	}
	return all
}

// halved returns the ends of each segment once, unless its line is hidden.
func (c *canvas) halved() (all [][2]int) {
	for _, h := range c.halvings {
		i, j := c.index(h[0], c.shapes[Point]), c.index(h[1], c.shapes[Point])
		drawn := slices.ContainsFunc(c.shapes[Line], func(s shape) bool { return slices.Contains(s.on, i) && slices.Contains(s.on, j) })
		if ends := [2]int{min(i, j), max(i, j)}; drawn && i != j && !slices.Contains(all, ends) {
			all = append(all, ends)
		}
	}
	return all
}
