package planar

import (
	"math"
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/internal/sketch"
)

// Animation is a picture as a function of the places of its movable points. It is written as JSON for the script of live figures.
type Animation = sketch.Motion

type taped = vector[sketch.Taped]

// recording repeats on a tape how a canvas has found its shapes.
type recording struct {
	*canvas
	tape   *sketch.Tape
	e      *evaluator[sketch.Taped]
	inputs map[bracket.Point][]int
}

// motion returns how the picture follows its movable points, or nil if rounding hides that.
func (c *canvas) motion(view []sketch.XY) (m *sketch.Motion) {
	r := recording{canvas: c, tape: sketch.NewTape(), inputs: map[bracket.Point][]int{}}
	r.e = &evaluator[sketch.Taped]{
		Scene: c.Scene, run: c.e.run, embed: sketch.Embed, points: map[bracket.Point]taped{}, terms: map[*Term]taped{},
		tidy:   func(v taped) taped { return v.times(sketch.Constant(1).Quo(sketch.Length(v))) },
		choose: func(p bracket.Point, i int) sketch.Taped { return r.input(p, 1, float64(c.e.choose(p, i)))[0] },
	}
	if caught(func() { m = r.record(view) }) != nil {
		return nil
	}
	return m
}

func (r recording) input(p bracket.Point, scale float64, values ...float64) (inputs []sketch.Taped) {
	inputs, r.inputs[p] = r.tape.Input(scale, values...)
	return inputs
}

func affine(v taped) taped { return taped{v[0].Quo(v[2]), v[1].Quo(v[2]), sketch.Constant(1)} }

// place is [canvas.placePoints] for one point. One on the line of two points keeps its ratio as they move.
func (r recording) place(p bracket.Point, centre sketch.XY, extent float64) {
	e, at := r.e, place(r.canvas.e.points[p])
	d, constructed := r.definitions[p]
	switch {
	case r.fixed[d.Locus] != nil:
		v := r.fixed[d.Locus]
		e.points[p] = taped{sketch.Constant(v[0]), sketch.Constant(v[1]), sketch.Constant(v[2])}
		e.terms[d.Locus] = e.points[p]
	case constructed && !d.On && d.Locus.Op == Exact && !r.Metric:
		e.points[p] = e.value(d.Locus)
	case constructed && (!d.On || d.Locus.Kind == Conic):
		e.point(p)
	case constructed && d.Locus.Op == Join && !slices.ContainsFunc(d.Locus.Args, func(t *Term) bool { return r.isHidden(t) || r.coordinates(t) == nil }):
		from, to := place(r.coordinates(d.Locus.Args[0])), place(r.coordinates(d.Locus.Args[1]))
		a, b := affine(e.value(d.Locus.Args[0])), affine(e.value(d.Locus.Args[1]))
		e.points[p] = a.plus(b.minus(a).times(r.input(p, 1, sketch.Shares(at[:], [][]float64{from[:], to[:]})...)[0]))
	default:
		if _, given := r.pinned[p]; !given && r.isHidden(Name(p)) {
			at = r.handle(p, centre, extent)
		}
		v := append(taped(r.input(p, extent, at[:]...)), sketch.Constant(1))
		if constructed {
			l := e.flat(d.Locus)
			v = v.minus(taped{l[0], l[1], {}}.times(l.dot(v).Quo(l[:2].dot(l))))
		}
		e.points[p] = v
	}
}

// handle slides a point that only holds a line along that, until it is in view and as clear as can be of all else.
func (r recording) handle(p bracket.Point, centre sketch.XY, extent float64) sketch.XY {
	best := place(r.canvas.e.points[p])
	k := slices.IndexFunc(r.shapes[Line], func(s shape) bool {
		return s.term.Op == Join && slices.ContainsFunc(s.term.Args, func(t *Term) bool { return t.Op == Named && t.Point == p })
	})
	if k < 0 {
		return best
	}
	l, most := r.lines[k], 0.0
	middle, others := nearest(l, centre), slices.Clone(r.at)
	for q, inputs := range r.inputs {
		if r.isHidden(Name(q)) {
			others = append(others, sketch.XY{r.tape.Inputs[inputs[0]], r.tape.Inputs[inputs[1]]})
		}
	}
	for i := -8.0; i <= 8; i++ {
		at := sketch.XY{middle[0] - i*extent/20*l[1], middle[1] + i*extent/20*l[0]}
		room := 20 * (0.53*extent - max(math.Abs(at[0]-centre[0]), math.Abs(at[1]-centre[1])))
		for _, other := range others {
			room = min(room, sketch.Distance(at, other))
		}
		if room > most {
			best, most = at, room
		}
	}
	return best
}

func (r recording) record(view []sketch.XY) *sketch.Motion {
	centre, extent := sketch.Bounds(view)
	for _, p := range r.Points {
		r.place(p, centre, extent)
	}
	m := &sketch.Motion{Tape: r.tape, View: view, Halved: r.halved()}
	dot := func(t *Term) sketch.Dot {
		d := sketch.Dot{At: r.tape.Places(affine(r.e.value(t))[:2]...)}
		if t.Op == Named {
			locus := r.definitions[t.Point].Locus
			d.Names, d.Inputs, d.Free, d.Curved = []string{t.Point.String()}, r.inputs[t.Point], locus == nil, locus != nil && locus.Kind == Conic
		}
		return d
	}
	for _, s := range r.shapes[Point] {
		d := dot(s.term)
		if d.Label, d.Concluded, d.Hidden = s.label(), s.concluded, s.implied; s.name != "" {
			d.Names = strings.Split(s.name, " = ")
		}
		m.Dots = append(m.Dots, d)
	}
	for _, p := range r.Points {
		if r.isHidden(Name(p)) {
			d := dot(Name(p))
			d.Holds = r.options.Anchors[p.String()]
			m.Dots = append(m.Dots, d)
		}
	}
	for kind, list := range []*[]sketch.Locus{&m.Lines, &m.Conics} {
		for _, s := range r.shapes[Line+Kind(kind)] {
			*list = append(*list, sketch.Locus{Label: s.label(), On: s.on, Equation: r.tape.Places(r.e.value(s.term)...), Concluded: s.concluded})
		}
	}
	m.RightAngles = r.rightAngles()
	return m
}
