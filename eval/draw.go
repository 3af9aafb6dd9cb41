package eval

import (
	"errors"
	"path/filepath"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/lang/figure"
)

// drawable is a value that has a picture.
type drawable interface {
	figure(t *thread) (*figure.Figure, error)
}

func draw(c *call) (value, error) {
	path, err := typed[text](c, 0, "a file name")
	if err != nil {
		return nil, err
	}
	write := map[string]func(*figure.Figure) string{".svg": (*figure.Figure).SVG, ".tex": (*figure.Figure).TikZ}[strings.ToLower(filepath.Ext(string(path)))]
	if write == nil {
		return nil, c.errorf(0, "the name of a figure must end in .svg or .tex")
	}
	subject, ok := c.space.(drawable)
	if len(c.args) > 1 {
		if subject, err = typed[drawable](c, 1, "a proof or something else with a picture"); err != nil {
			return nil, err
		}
	} else if !ok {
		return nil, errors.New("there is no construction to draw in " + c.space.describe())
	}
	f, err := subject.figure(c.thread)
	if err != nil {
		return nil, err
	}
	return nothing{}, c.writeFile(string(path), write(f))
}

func (s *projective) figure(t *thread) (*figure.Figure, error) {
	var points []bracket.Point
	for _, p := range s.known {
		points = append(points, p.Point)
	}
	var conclusion cayley.Expr
	if s.lastProof != nil {
		conclusion = s.lastProof.Conclusion
	}
	return picture(s.construction.Layout(t.run, points, conclusion))
}

func (p proof) figure(t *thread) (*figure.Figure, error) {
	return picture(p.Construction.Layout(t.run, nil, p.Conclusion))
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
