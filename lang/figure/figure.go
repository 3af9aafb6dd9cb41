// Package figure writes simple drawings as SVG and TikZ. It fits a drawing into its frame and places the labels.
package figure

import (
	"fmt"
	"html"
	"regexp"
	"strings"
	"sync"

	"alg/lang"
)

// XY is a place in the plane, with y upwards.
type XY [2]float64

// Dot is a labelled point. Its label is a name, several with " = " between them, or any text.
type Dot struct {
	At                XY
	Label             string
	Hollow, Highlight bool
}

// Extent says how much is drawn of the line through the two places of a path.
type Extent int

// The extents.
const (
	Segment  Extent = iota
	Produced        // the segment, and faintly the rest
	Whole
)

// Path is a broken line, or if it is filled a polygon.
type Path struct {
	Through           []XY
	Filled, Highlight bool
	Dashed            bool
	Thin              bool // it is a patch of a plane, or the border of one
	Extent            Extent
	Label             string
}

// RightAngle is the mark of one, by its vertex and a place on each arm.
type RightAngle struct {
	At        XY
	Arms      [2]XY
	Highlight bool
}

// Figure is a drawing in any units. Its dots and its view decide the frame, and paths that leave it are cut off.
type Figure struct {
	Dots        []Dot
	Paths       []Path
	View        []XY
	RightAngles []RightAngle
	Halved      [][2]XY // segments whose halves are marked as equal
	// Motion tells the script of live figures, in JSON, how the figure follows its points. A still figure has none.
	Motion string
}

// pen is how a stroke is drawn, in SVG and in TikZ.
func (s stroke) pen() (svg, tikz string) {
	switch {
	case s.faint:
		svg, tikz = colour(s.Highlight, `"#c4c4c4"`, `"#e58f9d"`)+` stroke-width="0.8"`, colour(s.Highlight, "black!25", "red!45")+", very thin"
	case s.mark:
		svg, tikz = colour(s.Highlight, `"#1f5fa8"`, `"#c8102e"`)+` stroke-width="1.2"`, colour(s.Highlight, "blue!70!black", "red!80!black")
	case s.Thin:
		svg, tikz = colour(s.Highlight, `"#3a6ea5"`, `"#c8102e"`)+` stroke-width="0.9"`, colour(s.Highlight, "blue!70!black", "red!80!black")+", very thin"
	default:
		svg, tikz = colour(s.Highlight, `"#444" stroke-width="1.2"`, `"#c8102e" stroke-width="2.2"`), colour(s.Highlight, "black!75", "red!80!black, very thick")
	}
	if s.Dashed {
		return svg + ` stroke-dasharray="5 4"`, tikz + ", dashed"
	}
	return svg, tikz
}

func colour(highlight bool, plain, marked string) string {
	if highlight {
		return marked
	}
	return plain
}

// SVG returns the figure as an SVG document.
func (f *Figure) SVG() string {
	p := f.place()
	var b strings.Builder
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f" viewBox="0 0 %.0f %.0f">`+"\n", p.size[0], p.size[1], p.size[0], p.size[1])
	b.WriteString(`<rect width="100%" height="100%" fill="white"/>` + "\n")
	for _, path := range p.strokes {
		var points []string
		for _, at := range path.Through {
			points = append(points, fmt.Sprintf("%.1f,%.1f", at[0], p.size[1]-at[1]))
		}
		if path.Filled {
			fmt.Fprintf(&b, `<polygon points="%s" fill="%s" fill-opacity="%.2g"/>`+"\n", strings.Join(points, " "), colour(path.Highlight, "#3a6ea5", "#c8102e"), p.opacity())
		} else {
			pen, _ := path.pen()
			fmt.Fprintf(&b, `<polyline points="%s" fill="none" stroke=%s/>`+"\n", strings.Join(points, " "), pen)
		}
	}
	for _, d := range p.dots {
		ink := colour(d.Highlight, "black", "#c8102e")
		fmt.Fprintf(&b, `<circle cx="%.1f" cy="%.1f" r="4" fill="%s" stroke="%s" stroke-width="1.5"/>`+"\n", d.At[0], p.size[1]-d.At[1], colour(d.Hollow, ink, "white"), ink)
	}
	for _, l := range p.labels {
		fmt.Fprintf(&b, `<text x="%.1f" y="%.1f" font-family="serif" font-size="%.0f"%s text-anchor="middle" fill="%s">%s</text>`+"\n",
			l.at[0], p.size[1]-l.at[1]+0.33*fontSize, fontSize, colour(l.italic, "", ` font-style="italic"`), colour(l.highlight, "black", "#c8102e"), html.EscapeString(l.text))
	}
	return b.String() + "</svg>\n"
}

var isName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[\pL\pN][\pL\pN\pM]*(_[\pL\pN]+)*'*$`) })

// TikZ returns the figure as a tikzpicture, to be input into a document that loads tikz and amsmath.
func (f *Figure) TikZ() string {
	p := f.place()
	// TeX cannot hold the coordinates of a place that is very far away.
	at := func(xy XY) string {
		return fmt.Sprintf("(%.1f,%.1f)", min(max(xy[0], -9e3), 9e3), min(max(xy[1], -9e3), 9e3))
	}
	var b strings.Builder
	fmt.Fprintf(&b, "\\begin{tikzpicture}[x=0.5pt, y=0.5pt]\n\\clip (0,0) rectangle %s;\n", at(p.size))
	for _, path := range p.strokes {
		var points []string
		for _, xy := range path.Through {
			points = append(points, at(xy))
		}
		if path.Filled {
			fmt.Fprintf(&b, "\\fill[%s, opacity=%.2g] %s -- cycle;\n", colour(path.Highlight, "blue", "red"), p.opacity(), strings.Join(points, " -- "))
		} else {
			_, pen := path.pen()
			fmt.Fprintf(&b, "\\draw[%s] %s;\n", pen, strings.Join(points, " -- "))
		}
	}
	for _, d := range p.dots {
		ink := colour(d.Highlight, "black", "red!80!black")
		fmt.Fprintf(&b, "\\filldraw[draw=%s, fill=%s] %s circle (2pt);\n", ink, colour(d.Hollow, ink, "white"), at(d.At))
	}
	for _, l := range p.labels {
		if l.text == "" {
			continue
		}
		names := strings.Split(l.text, " = ")
		for i, name := range names {
			if names[i] = `\text{` + lang.LaTeXProse(name) + "}"; isName().MatchString(name) {
				names[i] = lang.LaTeX(&lang.Word{Text: name})
			}
		}
		fmt.Fprintf(&b, "\\node[text=%s] at %s {$%s$};\n", colour(l.highlight, "black", "red!80!black"), at(l.at), strings.Join(names, "{=}"))
	}
	return b.String() + "\\end{tikzpicture}\n"
}
