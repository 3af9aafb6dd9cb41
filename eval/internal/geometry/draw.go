package geometry

import (
	"errors"
	"path/filepath"
	"strings"

	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/eval/internal/curves"
	"alg/lang"
	"alg/lang/figure"
)

// drawable is a value that has a picture.
type drawable interface {
	Figure(t *core.Thread) (*figure.Figure, error)
}

// steerable is a value that has a construction, whose picture follows the options of draw.
type steerable interface {
	steered(c *core.Call) (*figure.Figure, error)
}

// draw writes a figure to a file if it is given a name, and shows it if the output is a document.
func draw(c *core.Call) (core.Value, error) {
	if err := curves.Read(c); err != nil {
		return nil, err
	}
	var path core.Text
	first := 0
	if len(c.Args) > 0 {
		v, err := c.Value(0)
		_, still := v.(drawable)
		if _, live := v.(steerable); err == nil && (!still && !live || len(c.Args) > 1) {
			path, err = core.Typed[core.Text](c, 0, "a file name")
			first = 1
		}
		if err != nil {
			return nil, err
		}
	}
	write := map[string]func(*figure.Figure) string{".svg": (*figure.Figure).SVG, ".tex": (*figure.Figure).TikZ}[strings.ToLower(filepath.Ext(string(path)))]
	if first > 0 && write == nil {
		return nil, c.Errorf(0, "the name of a figure must end in .svg or .tex")
	}
	f, err := figureOfArgument(c, first)
	if err != nil {
		return nil, err
	}
	document, shows := c.Out.(core.Document)
	if shows {
		err = document.Figure(f)
	} else if write == nil {
		c.Note(c.Node.Pos, `figures show in handouts and in the browser; here, draw("figure.svg") writes one to a file`)
	}
	if _, takes := c.Out.(core.Depository); err != nil || write == nil || shows && c.Options.Sandbox && !takes {
		return core.Nothing{}, err
	}
	return core.Nothing{}, c.WriteFile(string(path), write(f))
}

// figureOfArgument returns the picture of argument i, or if there is none of the space.
func figureOfArgument(c *core.Call, i int) (*figure.Figure, error) {
	if s, ok := c.Space.(*brackets.Space); ok && i == len(c.Args) {
		return figureOf(c, s)
	} else if i == len(c.Args) {
		return nil, errors.New("there is no construction to draw in " + c.Space.Describe())
	}
	if v, err := c.Value(i); err != nil {
		return nil, err
	} else if subject, live := v.(steerable); live {
		return subject.steered(c)
	}
	subject, err := core.Typed[drawable](c, i, "a proof or something else with a picture")
	if err != nil {
		return nil, err
	}
	f, err := subject.Figure(c.Thread)
	if option := steeringOption(c); err == nil && option != nil {
		return nil, lang.Errorf(option.Pos, "the option %s is only for the figure of a construction", option.Name)
	}
	return f, err
}
