package geometry

import (
	"cmp"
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

func (p calculation) Figure(t *core.Thread) (*figure.Figure, error) {
	var labels []planar.Label
	for term, name := range p.names {
		if name != "_" {
			labels = append(labels, planar.Label{Name: name, Term: term})
		}
	}
	slices.SortFunc(labels, func(a, b planar.Label) int { return cmp.Compare(a.Name, b.Name) })
	return sceneFigure(t, p.space, p.Scene, labels...)
}

func (p proof) Figure(t *core.Thread) (*figure.Figure, error) {
	s := p.space
	switch plane := s.Cayley().Size == 3; {
	case s.HasFixedPoints() && !plane:
		return nil, errFixed
	case !plane || !s.HasFixedPoints() && len(s.Anchors) == 0 && len(labelsOf(t, s, false)) == 0:
		return picture(p.Construction.Layout(t.Run, nil, p.Conclusion))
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
		if s.IsFixed(x) {
			return s.Placed[x.String()].Definition, true
		}
		d, constructed := definitions[x]
		return d, constructed
	}, planar.ClaimOf(p.Conclusion, cayley.Grade(p.Conclusion)))
	if err != nil {
		return nil, err
	}
	return sceneFigure(t, s, scene)
}

// figureOf draws all points of a space and what its variables hold, with the last conclusion.
func figureOf(t *core.Thread, s *brackets.Space) (*figure.Figure, error) {
	if s.Hypotheses != nil {
		return nil, errAssumed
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
	labels := labelsOf(t, s, true)
	switch plane := s.Cayley().Size == 3; {
	case s.HasFixedPoints() && !plane:
		return nil, errFixed
	case !plane || !s.Metric && !s.HasScene && !s.HasFixedPoints() && len(s.Anchors)+len(labels) == 0 && (s.LastProof != nil || s.LastClaim == nil):
		return picture(s.Construction.Layout(t.Run, points, conclusion))
	case s.LastProof != nil:
		claim = planar.ClaimOf(conclusion, cayley.Grade(conclusion))
	}
	scene, err := s.OrderedScene(claim, points...)
	if err != nil {
		return nil, err
	}
	return sceneFigure(t, s, scene, labels...)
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
func sceneFigure(t *core.Thread, s *brackets.Space, scene *planar.Scene, labels ...planar.Label) (*figure.Figure, error) {
	l, err := scene.Layout(t.Run, planar.LayoutOptions{Labels: slices.Concat(labels, labelsOf(t, s, false)), Anchors: s.Anchors})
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
	return f, nil
}

func places(through [][2]float64) (all []figure.XY) {
	for _, at := range through {
		all = append(all, at)
	}
	return all
}

func picture(l *incidence.Layout, err error) (*figure.Figure, error) {
	if err != nil {
		return nil, err
	}
	f := &figure.Figure{View: places(l.View)}
	for _, p := range l.Points {
		f.Dots = append(f.Dots, figure.Dot{At: p.At, Label: p.Point.String(), Hollow: p.Free, Highlight: p.Concluded})
	}
	for _, c := range l.Curves {
		path := figure.Path{Through: places(c.Through), Filled: c.Plane, Highlight: c.Concluded, Dashed: c.Hidden, Thin: c.Edge || c.Plane}
		if c.Whole {
			path.Extent = figure.Produced
		}
		f.Paths = append(f.Paths, path)
	}
	return f, nil
}
