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

// draw writes a figure to a file if it is given a name, and shows it if the output is a document.
func draw(c *call) (value, error) {
	var path text
	first := 0
	if len(c.args) > 0 {
		v, err := c.value(0)
		if _, picture := v.(drawable); err == nil && (!picture || len(c.args) > 1) {
			path, err = typed[text](c, 0, "a file name")
			first = 1
		}
		if err != nil {
			return nil, err
		}
	}
	write := map[string]func(*figure.Figure) string{".svg": (*figure.Figure).SVG, ".tex": (*figure.Figure).TikZ}[strings.ToLower(filepath.Ext(string(path)))]
	if first > 0 && write == nil {
		return nil, c.errorf(0, "the name of a figure must end in .svg or .tex")
	}
	f, err := c.figure(first)
	if err != nil {
		return nil, err
	}
	document, shows := c.out.(Document)
	if shows {
		err = document.Figure(f)
	} else if write == nil {
		c.note(c.node.Pos, `figures show in handouts and in the browser; here, draw("figure.svg") writes one to a file`)
	}
	if _, takes := c.out.(Depository); err != nil || write == nil || shows && c.Options.Sandbox && !takes {
		return nothing{}, err
	}
	return nothing{}, c.writeFile(string(path), write(f))
}

// figure returns the picture of argument i, or if there is none of the space.
func (c *call) figure(i int) (*figure.Figure, error) {
	subject, ok := c.space.(drawable)
	if i < len(c.args) {
		var err error
		if subject, err = typed[drawable](c, i, "a proof or something else with a picture"); err != nil {
			return nil, err
		}
	} else if !ok {
		return nil, errors.New("there is no construction to draw in " + c.space.describe())
	}
	return subject.figure(c.thread)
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
