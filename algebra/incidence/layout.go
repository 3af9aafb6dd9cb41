package incidence

import (
	"cmp"
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/internal/sketch"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Layout is a picture of a construction. It is in floating point, and nothing is concluded from it.
type Layout struct {
	Points []Spot
	Curves []Curve
	View   [][2]float64   // what must be in view, beside the points
	Motion *sketch.Motion // for a live figure; its dots are the points, and have their labels
}

// Spot is where a point is drawn.
type Spot struct {
	Point           bracket.Point
	At              [2]float64
	Free, Concluded bool
}

// Curve is a segment, an arc of a conic, or a patch of a plane.
type Curve struct {
	Through          [][2]float64
	Plane, Concluded bool
	Whole            bool // the segment stands for all of its line
	Edge             bool // it is part of the border of a patch
	Hidden           bool // it lies behind a patch
	Label            string
}

// drawn is a line or a plane of a figure, by the places of its points.
type drawn struct {
	places    []int
	concluded bool
	label     string
}

// drawing is the search for a layout.
type drawing struct {
	*Construction
	Steering
	points        []bracket.Point
	labels        []string
	hidden        []bool
	origin        [3]float64 // and unit, of the parameters
	unit          float64
	lines, planes []drawn
	conic         *drawn
	apart         [][2]int // the pairs of points that do not always coincide
}

// Layout draws the points, those of the conclusion, and all that they are constructed from. The conclusion, which may be
// zero, is marked. Coordinates are chosen by a seeded search that keeps the points far from each other and from the lines
// on which they do not lie. A figure of 3-space is a parallel projection, with a patch for each plane that a definition or the
// conclusion names.
func (c *Construction) Layout(run *steps.Run, points []bracket.Point, conclusion cayley.Expr) (*Layout, error) {
	return c.SteeredLayout(run, points, conclusion, Steering{})
}

// SteeredLayout is [Construction.Layout], as the user wishes it.
func (c *Construction) SteeredLayout(run *steps.Run, points []bracket.Point, conclusion cayley.Expr, steering Steering) (*Layout, error) {
	concluded := cayley.PointsOf(conclusion)
	d := drawing{Construction: c, unit: 1, points: c.withAncestors(slices.Concat(points, concluded)).sorted()}
	switch {
	case len(d.points) == 0:
		return nil, sketch.ErrEmpty
	case len(d.points) > sketch.MaxPoints:
		return nil, sketch.ErrTooMany
	case slices.ContainsFunc(c.points, func(x *constructed) bool { return x.expanded.HasParameters() }) || conclusion.HasParameters():
		return nil, sketch.ErrParameters
	case c.size > 4:
		return nil, errors.New("only a line, the plane and 3-space can be drawn")
	}
	for pair := range number.Subsets(len(d.points), 2) {
		if c.rank([]bracket.Point{d.points[pair[0]], d.points[pair[1]]}) == 2 {
			d.apart = append(d.apart, [2]int(pair))
		}
	}
	marked := c.concludedFlats(conclusion)
	if d.chooseFlats(marked); c.size == 3 {
		d.chooseConic(concluded, len(marked) == 0)
	}
	d.Steering = steering
	if err := cmp.Or(d.grant(), d.checkPlaces()); err != nil {
		return nil, err
	}
	d.centreOnPlaces()
	settled := !slices.ContainsFunc(d.points, func(p bracket.Point) bool { return d.isMovable(p) && d.Places[p] == nil })
	realize := d.realize
	if len(d.Places) == 0 {
		realize = d.recorded()
	}
	best := sketch.Search(run, len(d.points), c.size-1, settled, func(parameters [][]float64) float64 { return d.crowding(d.project(realize(parameters))) })
	if best == nil && len(d.Places) > 0 {
		return nil, cmp.Or(run.Err(), sketch.ErrPlaces)
	} else if best == nil {
		return nil, cmp.Or(run.Err(), sketch.ErrNotFound)
	}
	coordinates := d.realize(best)
	at, layout := d.project(coordinates), &Layout{}
	for i, p := range d.points {
		layout.Points = append(layout.Points, Spot{p, at[i].At, !c.Constrains(p), slices.Contains(concluded, p)})
	}
	if layout.Curves = d.curves(at); c.size == 4 && len(d.Places) == 0 && d.Turn == [2]float64{} { // the same page is also the view from behind
		for i := range at {
			at[i].Depth = -at[i].Depth
		}
		if other := d.curves(at); hiddenLength(other) < hiddenLength(layout.Curves) {
			layout.Curves = other
			for i, v := range coordinates {
				mirrored := sketch.Mirrored(sketch.XYZ(swapped(v)))
				coordinates[i] = swapped(mirrored[:])
			}
		}
	}
	if d.conic != nil {
		page := pageOf(at)
		conic := d.conic.conicAt(page)
		centre, extent := sketch.Bounds(page)
		layout.View, _ = conic.Frame(centre, extent, 72)
		for _, arc := range conic.Arcs(sketch.Bounds(append(page, layout.View...))) {
			layout.Curves = append(layout.Curves, Curve{Through: arc, Concluded: d.conic.concluded})
		}
	}
	layout.Motion = d.motion(coordinates, concluded)
	layout.Motion.View = layout.View
	return layout, run.Err()
}

// chooseFlats takes the marked lines and planes, the lines with three points or more, and the planes that definitions name.
func (d *drawing) chooseFlats(marked []flat) {
	var named [][]bracket.Point
	for _, x := range d.among(d.points) {
		for _, term := range x.Locus.Terms() {
			for _, tree := range term.Mono.Trees() {
				named = append(named, plainParts(tree)...)
			}
		}
	}
	flats := d.flats()
	if d.size == 2 {
		flats = []flat{{2, d.withAncestors(d.points)}}
	}
	for i, f := range slices.Concat(marked, flats) {
		own, list := drawn{places: d.places(f), concluded: i < len(marked)}, &d.lines
		isNamed := slices.ContainsFunc(named, func(span []bracket.Point) bool {
			return len(span) == 3 && !slices.ContainsFunc(span, func(p bracket.Point) bool { return !f.points[p] })
		})
		if f.rank == 3 {
			list = &d.planes
		}
		if f.rank < 2 || f.rank > 3 || len(own.places) < f.rank || !own.concluded && (f.rank == 2 && len(own.places) == 2 || f.rank == 3 && !isNamed) {
			continue
		}
		// A marked flat takes in the other points that the construction puts on it.
		if k := slices.IndexFunc(*list, func(other drawn) bool {
			return other.concluded && !slices.ContainsFunc(other.places, func(place int) bool { return !slices.Contains(own.places, place) })
		}); k >= 0 {
			(*list)[k].places = own.places
		} else {
			*list = append(*list, own)
		}
	}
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

// realize returns the affine coordinates of the points for the given parameters, of which each point has a vector.
func (d *drawing) realize(parameters [][]float64) [][]float64 {
	s := newSample(d.Construction, sketch.Approximately, func(p bracket.Point) ([]sketch.Real, error) {
		v, given := append(make([]sketch.Real, 0, d.size), 1), swapped(d.Places[p])
		for j, x := range parameters[d.place(p)] {
			if x = d.origin[j] + d.unit*x; given != nil {
				x = given[j]
			}
			v = append(v, sketch.Real(x))
		}
		return v, nil
	})
	if s.tidy = dehomogenize; len(d.Places) > 0 {
		d.pin(s)
	}
	coordinates := make([][]float64, len(d.points))
	for i, p := range d.points {
		v, _ := s.at(p, 0) // drawing cannot fail
		coordinates[i] = floats(v[1:])
	}
	return coordinates
}

func (d *drawing) project(coordinates [][]float64) []sketch.Deep {
	at := make([]sketch.Deep, len(coordinates))
	for i, v := range coordinates {
		var own [3]float64
		copy(own[:], v)
		at[i] = sketch.Project(sketch.XYZ{own[0], own[2], own[1]}, d.Turn)
	}
	return at
}

func (f drawn) of(at []sketch.Deep) []sketch.Deep {
	points := make([]sketch.Deep, len(f.places))
	for i, place := range f.places {
		points[i] = at[place]
	}
	return points
}

// ends returns the outermost points of a line.
func (f drawn) ends(at []sketch.Deep) (a, b sketch.Deep) {
	points := f.of(at)
	farthest := func(from sketch.Deep) sketch.Deep {
		return slices.MaxFunc(points, func(p, q sketch.Deep) int {
			return cmp.Compare(sketch.Distance(from.At, p.At), sketch.Distance(from.At, q.At))
		})
	}
	a = farthest(points[0])
	return a, farthest(a)
}

// crowding also counts against a plane that is seen edge on, and a conic that is not round.
func (d *drawing) crowding(at []sketch.Deep) float64 {
	page, penalty := pageOf(at), 1.0
	centre, extent := sketch.Bounds(page)
	if d.conic != nil {
		var around []sketch.XY
		around, penalty = d.conic.conicAt(page).Frame(centre, extent, 8)
		_, extent = sketch.Bounds(append(around, page...))
	}
	c := sketch.Crowding{Extent: extent, Lenient: len(d.Places) > 0}
	for _, pair := range d.apart {
		c.Push(sketch.Distance(page[pair[0]], page[pair[1]]))
	}
	clearOf := func(a, b sketch.XY) {
		length := sketch.Distance(a, b)
		for _, p := range page {
			// A point that is exactly on the line is there by construction or by a theorem.
			if off := math.Abs(sketch.Turn(a, b, p)) / length; off > 1e-9*c.Extent {
				c.Push(2.5 * off)
			}
		}
	}
	for _, line := range d.lines {
		clearOf(page[line.places[0]], page[line.places[len(line.places)-1]])
	}
	for _, plane := range d.planes {
		patch := sketch.Hull(plane.of(at))
		c.Push(max(patch.Width()/2, 1e-6*c.Extent))
		for i, corner := range patch {
			clearOf(corner.At, patch[(i+1)%len(patch)].At)
		}
	}
	if math.IsNaN(c.Sum + c.Extent) {
		return math.Inf(1)
	}
	return c.Sum * penalty
}

// curves returns the patches, their borders, and the lines. A patch is the convex hull of the points of its plane.
func (d *drawing) curves(at []sketch.Deep) (curves []Curve) {
	var patches []sketch.Patch
	for _, plane := range d.planes {
		patch, curve := sketch.Hull(plane.of(at)), Curve{Plane: true, Concluded: plane.concluded}
		for _, corner := range patch {
			curve.Through = append(curve.Through, corner.At)
		}
		patches, curves = append(patches, patch), append(curves, curve)
	}
	var done [][2]sketch.XY
	add := func(a, b sketch.Deep, style Curve) {
		for _, piece := range sketch.Split(a, b, patches) {
			style.Through, style.Hidden = [][2]float64{piece.From, piece.To}, piece.Hidden
			curves, style.Label = append(curves, style), ""
		}
		done = append(done, [2]sketch.XY{a.At, b.At})
	}
	isDone := func(a, b sketch.Deep) bool {
		return slices.ContainsFunc(done, func(ends [2]sketch.XY) bool {
			length := sketch.Distance(ends[0], ends[1])
			on := func(p sketch.XY) bool {
				return sketch.Distance(ends[0], p)+sketch.Distance(p, ends[1]) < (1+1e-10)*length
			}
			return on(a.At) && on(b.At)
		})
	}
	for _, line := range d.lines {
		if a, b := line.ends(at); d.size == 3 {
			curves = append(curves, Curve{Through: [][2]float64{a.At, b.At}, Concluded: line.concluded, Whole: true, Label: line.label})
		} else {
			add(a.Towards(b, -0.05), a.Towards(b, 1.05), Curve{Concluded: line.concluded, Label: line.label})
		}
	}
	for k, patch := range patches {
		for i, corner := range patch {
			if next := patch[(i+1)%len(patch)]; !isDone(corner, next) {
				add(corner, next, Curve{Edge: true, Concluded: d.planes[k].concluded})
			}
		}
	}
	return curves
}

// hiddenLength counts what is concluded five times.
func hiddenLength(curves []Curve) (sum float64) {
	for _, c := range curves {
		if c.Hidden {
			sum += sketch.Distance(c.Through[0], c.Through[1]) * map[bool]float64{false: 1, true: 5}[c.Concluded]
		}
	}
	return sum
}

func pageOf(at []sketch.Deep) []sketch.XY {
	page := make([]sketch.XY, len(at))
	for i, p := range at {
		page[i] = p.At
	}
	return page
}

func (f drawn) conicAt(page []sketch.XY) sketch.Conic {
	var five [5]sketch.XY
	for i := range five {
		five[i] = page[f.places[i]]
	}
	return sketch.Through(five)
}

// chooseConic looks for six points of a conic: those of a conclusion that speaks of no line, or else the first five free points and
// one that the construction puts on their conic.
func (d *drawing) chooseConic(concluded []bracket.Point, mayBeConcluded bool) {
	random, parameters := rand.New(rand.NewPCG(1, 5)), make([][]float64, len(d.points))
	var free, marked []int
	for i, p := range d.points {
		if parameters[i] = []float64{random.NormFloat64(), random.NormFloat64()}; !d.Constrains(p) {
			free = append(free, i)
		}
		if slices.Contains(concluded, p) {
			marked = append(marked, i)
		}
	}
	page := pageOf(d.project(d.realize(parameters)))
	has := func(f drawn, x sketch.XY) bool {
		return f.conicAt(page).Distance(x) < 1e-8 && !slices.ContainsFunc(f.places[:5], func(i int) bool { return sketch.Distance(page[i], x) < 1e-6 })
	}
	if f := (drawn{places: marked, concluded: true}); mayBeConcluded && len(marked) == 6 && has(f, page[marked[5]]) {
		d.conic = &f
	} else if f := (drawn{places: free}); len(free) >= 5 && slices.ContainsFunc(page, func(x sketch.XY) bool { return has(f, x) }) {
		d.conic = &f
	}
}
