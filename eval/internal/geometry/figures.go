package geometry

import (
	"cmp"
	"encoding/json"
	"errors"
	"maps"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/algebra/number"
	"alg/algebra/planar"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang/figure"
)

var errFixed = errors.New("only a figure of the plane can keep fixed coordinates")

func (p calculation) steered(c *core.Call) (*figure.Figure, error) {
	s, err := readSteering(c, p.space)
	if err != nil {
		return nil, err
	}
	var labels []planar.Label
	for term, name := range p.names {
		if name != "_" {
			labels = append(labels, planar.Label{Name: name, Term: term})
		}
	}
	slices.SortFunc(labels, func(a, b planar.Label) int { return cmp.Compare(a.Name, b.Name) })
	return s.sceneFigure(p.Scene, labels...)
}

// byLines reports whether the layout of incidences serves, which knows only points and their joins, and chooses all coordinates.
func (s *steering) byLines() bool {
	space := s.space
	return space.Cayley().Size != 3 || !space.HasFixedPoints() && !s.curved && len(space.Anchors)+len(labelsOf(s.Thread, space, false)) == 0
}

func (p proof) steered(c *core.Call) (*figure.Figure, error) {
	s, err := readSteering(c, p.space)
	if err != nil {
		return nil, err
	}
	later := slices.IndexFunc(s.shown, func(x bracket.Point) bool {
		return !p.Construction.Constrains(x) && (s.space.Construction.Constrains(x) || s.space.Placed[x.String()].Locus != nil)
	})
	if later >= 0 && s.space.Cayley().Size != 3 {
		return nil, &core.Hinted{Message: s.shown[later].String() + " was constructed after the proof", Hint: "draw() shows all points"}
	} else if later < 0 && s.byLines() {
		return s.linesFigure(p.Construction, s.shown, p.Conclusion)
	}
	definitions := map[bracket.Point]planar.Definition{} // as they were then, since points may have moved
	for _, d := range p.Construction.Definitions() {
		locus, err := planarLocus(d, cayley.Grade(d.Locus))
		if err != nil {
			return nil, err
		}
		definitions[d.Point] = planar.Definition{Point: d.Point, On: d.Kind == incidence.On, Locus: locus}
	}
	scene, err := planar.NewScene(false, func(x bracket.Point) (planar.Definition, bool) {
		if s.space.IsFixed(x) {
			return s.space.Placed[x.String()].Definition, true
		}
		d, constructed := definitions[x]
		return d, constructed
	}, planar.ClaimOf(p.Conclusion, cayley.Grade(p.Conclusion)))
	if err != nil {
		return nil, err
	}
	return s.sceneFigure(scene)
}

// figureOf draws all points of a space and what its variables hold, with the last conclusion.
func figureOf(c *core.Call, s *brackets.Space) (*figure.Figure, error) {
	if s.Hypotheses != nil {
		return nil, errAssumed
	}
	steering, err := readSteering(c, s)
	if err != nil {
		return nil, err
	}
	var points []bracket.Point
	for _, name := range slices.Sorted(maps.Keys(s.Known)) {
		points = append(points, s.Known[name].Point)
	}
	var conclusion cayley.Expr
	claim := cmp.Or(s.LastClaim, planar.Constant(number.Rat{}))
	if s.LastProof != nil {
		conclusion = s.LastProof.Conclusion
	}
	switch {
	case steering.byLines() && (s.Cayley().Size != 3 || !s.Metric && !s.HasScene && (s.LastProof != nil || s.LastClaim == nil)):
		return steering.linesFigure(s.Construction, slices.Concat(points, steering.shown), conclusion)
	case s.LastProof != nil:
		claim = planar.ClaimOf(conclusion, cayley.Grade(conclusion))
	}
	scene, err := s.OrderedScene(claim, points...)
	if err != nil {
		return nil, err
	}
	return steering.sceneFigure(scene, labelsOf(c.Thread, s, true)...)
}

// labelsOf returns the lines, conics and unnamed points of the plane that variables hold.
func labelsOf(t *core.Thread, s *brackets.Space, wanted bool) (labels []planar.Label) {
	for _, name := range slices.Sorted(slices.Values(t.Names())) {
		var term *planar.Term
		switch v := t.Variable(name, nil).(type) {
		case object:
			if v.space == s && planar.Point <= v.Term.Kind && v.Term.Kind <= planar.Conic {
				term = v.Term
			}
		case brackets.Geometric:
			if v.Space == s && s.Cayley().Size == 3 && v.Grade == 2 && v.Sum.Len() > 0 {
				term = s.Term(v)
			}
		}
		if term != nil && name != "_" { // the last result is no part of the construction
			labels = append(labels, planar.Label{Name: name, Term: term, Wanted: wanted})
		}
	}
	return labels
}

// sceneFigure draws a scene of a space, with its claim marked. Objects take their names from the labels, or else from variables.
func (s *steering) sceneFigure(scene *planar.Scene, labels ...planar.Label) (*figure.Figure, error) {
	wider, err := planar.NewScene(scene.Metric, func(p bracket.Point) (planar.Definition, bool) {
		if slices.Contains(scene.Points, p) {
			return scene.Definition(p)
		}
		d := s.space.Placed[p.String()].Definition
		return d, d.Locus != nil
	}, scene.Claim, slices.Concat(scene.Points, s.shown)...)
	if err != nil {
		return nil, err
	}
	options := planar.LayoutOptions{
		Labels: slices.Concat(labels, labelsOf(s.Thread, s.space, false)), Anchors: s.space.Anchors, Wishes: s.objects, At: map[bracket.Point][2]float64{},
	}
	for p, at := range s.flats.Places {
		options.At[p] = [2]float64(at)
	}
	l, err := wider.Layout(s.Run, options)
	if err != nil {
		return nil, err
	}
	f := &figure.Figure{View: places(l.View)}
	for _, p := range l.Points {
		f.Dots = append(f.Dots, figure.Dot{At: p.At, Label: p.Name, Hollow: p.Free, Highlight: p.Concluded})
	}
	for _, c := range l.Curves {
		path := figure.Path{Through: places(c.Through), Label: c.Name, Highlight: c.Concluded}
		if c.Straight && c.Bounded && c.Name == "" {
			path.Extent = figure.Produced
		} else if c.Straight {
			path.Extent = figure.Whole
		}
		f.Paths = append(f.Paths, path)
	}
	for _, a := range l.RightAngles {
		f.RightAngles = append(f.RightAngles, figure.RightAngle{At: a.At, Arms: [2]figure.XY{a.Arms[0], a.Arms[1]}, Highlight: a.Concluded})
	}
	for _, ends := range l.Halved {
		f.Halved = append(f.Halved, [2]figure.XY{ends[0], ends[1]})
	}
	return s.finish(f, l.Motion), nil
}

func places(through [][2]float64) (all []figure.XY) {
	for _, at := range through {
		all = append(all, at)
	}
	return all
}

func (s *steering) linesFigure(c *incidence.Construction, points []bracket.Point, conclusion cayley.Expr) (*figure.Figure, error) {
	if s.space.HasFixedPoints() {
		return nil, errFixed
	}
	l, err := c.SteeredLayout(s.Run, points, conclusion, s.flats)
	if err != nil {
		return nil, err
	}
	f := &figure.Figure{View: places(l.View)}
	for i, p := range l.Points {
		if dot := l.Motion.Dots[i]; dot.Hidden {
			f.View = append(f.View, p.At)
		} else {
			f.Dots = append(f.Dots, figure.Dot{At: p.At, Label: dot.Label, Hollow: p.Free, Highlight: p.Concluded})
		}
	}
	for _, c := range l.Curves {
		path := figure.Path{Through: places(c.Through), Filled: c.Plane, Highlight: c.Concluded, Dashed: c.Hidden, Thin: c.Edge || c.Plane, Label: c.Label}
		if c.Whole && c.Label != "" {
			path.Extent = figure.Whole
		} else if c.Whole {
			path.Extent = figure.Produced
		}
		f.Paths = append(f.Paths, path)
	}
	return s.finish(f, l.Motion), nil
}

// finish adds the motion, if there is one, and takes the labels off if they are not wanted.
func (s *steering) finish(f *figure.Figure, m *planar.Animation) *figure.Figure {
	if m != nil {
		m.Call, m.Place, m.Bare = s.opening(), s.Node.Position().String(), s.bare
		data, _ := json.Marshal(m) // it fails for a number that has overflowed, and then the figure is still
		f.Motion = string(data)
	}
	for i := 0; i < len(f.Dots) && s.bare; i++ {
		f.Dots[i].Label = ""
	}
	for i := 0; i < len(f.Paths) && s.bare; i++ {
		f.Paths[i].Label = ""
	}
	return f
}
