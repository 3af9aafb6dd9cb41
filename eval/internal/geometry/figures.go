package geometry

import (
	"errors"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang/figure"
)

var errFixed = errors.New("a figure places its points itself, and cannot keep fixed coordinates")

func (p proof) Figure(t *core.Thread) (*figure.Figure, error) {
	if p.space.HasFixedPoints() {
		return nil, errFixed
	}
	return picture(p.Construction.Layout(t.Run, nil, p.Conclusion))
}

func picture(l *incidence.Layout, err error) (*figure.Figure, error) {
	if err != nil {
		return nil, err
	}
	f := &figure.Figure{}
	for _, p := range l.Points {
		f.Dots = append(f.Dots, figure.Dot{At: figure.XY(p.At), Label: p.Point.String(), Hollow: p.Free, Highlight: p.Concluded})
	}
	for _, c := range l.Curves {
		path := figure.Path{Filled: c.Plane, Highlight: c.Concluded}
		for _, at := range c.Through {
			path.Through = append(path.Through, figure.XY(at))
		}
		f.Paths = append(f.Paths, path)
	}
	return f, nil
}

// figureOf draws all points of a space, with the last conclusion.
func figureOf(t *core.Thread, s *brackets.Space) (*figure.Figure, error) {
	if s.Hypotheses != nil {
		return nil, errAssumed
	}
	if s.Metric || s.HasScene {
		return nil, brackets.ErrInScene
	}
	if s.HasFixedPoints() {
		return nil, errFixed
	}
	var points []bracket.Point
	for _, p := range s.Known {
		points = append(points, p.Point)
	}
	var conclusion cayley.Expr
	if s.LastProof != nil {
		conclusion = s.LastProof.Conclusion
	}
	return picture(s.Construction.Layout(t.Run, points, conclusion))
}
