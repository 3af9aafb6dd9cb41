// Package figure writes simple drawings as SVG and TikZ. It fits a drawing into its frame and places the labels.
package figure

import (
	"fmt"
	"html"
	"math"
	"strings"

	"alg/lang"
)

// XY is a place in the plane, with y upwards.
type XY [2]float64

// Dot is a labelled point.
type Dot struct {
	At                XY
	Label             string
	Hollow, Highlight bool
}

// Path is a broken line, or if it is filled a polygon.
type Path struct {
	Through           []XY
	Filled, Highlight bool
}

// Figure is a drawing in any units. Its dots decide the frame, and paths that leave it are cut off.
type Figure struct {
	Dots  []Dot
	Paths []Path
}

const (
	side, margin = 560.0, 40.0 // in pixels
	fontSize     = 17.0
)

// placed is a figure in pixels, with the centres of its labels.
type placed struct {
	Figure
	size   XY
	labels []XY
}

func (f *Figure) place() placed {
	low, high := XY{math.Inf(1), math.Inf(1)}, XY{math.Inf(-1), math.Inf(-1)}
	for _, d := range f.Dots {
		for j := range 2 {
			low[j], high[j] = min(low[j], d.At[j]), max(high[j], d.At[j])
		}
	}
	if len(f.Dots) == 0 {
		low, high = XY{}, XY{}
	}
	scale := side * max(1, math.Sqrt(float64(len(f.Dots))/30)) / max(high[0]-low[0], high[1]-low[1], 1e-9)
	fit := func(at XY) XY { return XY{margin + (at[0]-low[0])*scale, margin + (at[1]-low[1])*scale} }
	p := placed{size: XY{fit(high)[0] + margin, fit(high)[1] + margin}}
	for _, d := range f.Dots {
		d.At = fit(d.At)
		p.Dots = append(p.Dots, d)
	}
	for _, path := range f.Paths {
		through := make([]XY, len(path.Through))
		for i, at := range path.Through {
			through[i] = fit(at)
		}
		p.Paths = append(p.Paths, Path{through, path.Filled, path.Highlight})
	}
	p.placeLabels()
	return p
}

func halfWidth(label string) float64 { return 0.3 * fontSize * float64(lang.Width(label)) }

// placeLabels gives each label in turn, twice over, the place around its dot that has the most room.
func (p *placed) placeLabels() {
	p.labels = make([]XY, len(p.Dots))
	for i, d := range p.Dots {
		p.labels[i] = d.At
	}
	for range 2 {
		for i, d := range p.Dots {
			best, most := d.At, math.Inf(-1)
			for k := range 48 {
				sin, cos := math.Sincos(float64(k) * math.Pi / 12)
				reach := 7 + 7*float64(k/24)
				at := XY{d.At[0] + cos*(reach+halfWidth(d.Label)+2), d.At[1] + sin*(reach+fontSize/2)}
				if room := p.room(i, at) - 3*float64(k/24); room > most {
					best, most = at, room
				}
			}
			p.labels[i] = best
		}
	}
}

// room is the distance from label i, if it were at that place, to what is nearest. Crossing a line is better than
// touching a dot or a label.
func (p *placed) room(i int, at XY) float64 {
	half, room := halfWidth(p.Dots[i].Label), 12.0
	gap := func(other XY, width, height float64) float64 {
		return max(math.Abs(at[0]-other[0])-half-width, math.Abs(at[1]-other[1])-fontSize/2-height)
	}
	for k, d := range p.Dots {
		if k != i {
			room = min(room, 4*gap(d.At, 8, 8), 4*gap(p.labels[k], halfWidth(d.Label), fontSize/2))
		}
	}
	for _, path := range p.Paths {
		for k := 1; k < len(path.Through) && !path.Filled; k++ {
			room = min(room, distance(at, path.Through[k-1], path.Through[k])-fontSize/2)
		}
	}
	return min(room, 4*(at[0]-half), 4*(p.size[0]-at[0]-half))
}

// distance returns how far a point is from the segment ab.
func distance(at, a, b XY) float64 {
	dx, dy := b[0]-a[0], b[1]-a[1]
	t := min(max(((at[0]-a[0])*dx+(at[1]-a[1])*dy)/max(dx*dx+dy*dy, 1e-9), 0), 1)
	return math.Hypot(at[0]-a[0]-t*dx, at[1]-a[1]-t*dy)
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
	for _, path := range p.Paths {
		var points []string
		for _, at := range path.Through {
			points = append(points, fmt.Sprintf("%.1f,%.1f", at[0], p.size[1]-at[1]))
		}
		if path.Filled {
			fmt.Fprintf(&b, `<polygon points="%s" fill="%s" fill-opacity="0.1"/>`+"\n", strings.Join(points, " "), colour(path.Highlight, "#3a6ea5", "#c8102e"))
		} else {
			fmt.Fprintf(&b, `<polyline points="%s" fill="none" stroke=%s/>`+"\n", strings.Join(points, " "),
				colour(path.Highlight, `"#555" stroke-width="1.1"`, `"#c8102e" stroke-width="2.4"`))
		}
	}
	for i, d := range p.Dots {
		ink := colour(d.Highlight, "black", "#c8102e")
		fmt.Fprintf(&b, `<circle cx="%.1f" cy="%.1f" r="4" fill="%s" stroke="%s" stroke-width="1.5"/>`+"\n", d.At[0], p.size[1]-d.At[1], colour(d.Hollow, ink, "white"), ink)
		fmt.Fprintf(&b, `<text x="%.1f" y="%.1f" font-family="serif" font-size="%.0f" text-anchor="middle" fill="%s">%s</text>`+"\n",
			p.labels[i][0], p.size[1]-p.labels[i][1]+0.33*fontSize, fontSize, ink, html.EscapeString(d.Label))
	}
	return b.String() + "</svg>\n"
}

// TikZ returns the figure as a tikzpicture, to be input into a document that loads tikz and amsmath.
func (f *Figure) TikZ() string {
	p := f.place()
	// TeX cannot hold the coordinates of a place that is very far away.
	at := func(xy XY) string {
		return fmt.Sprintf("(%.1f,%.1f)", min(max(xy[0], -9e3), 9e3), min(max(xy[1], -9e3), 9e3))
	}
	var b strings.Builder
	fmt.Fprintf(&b, "\\begin{tikzpicture}[x=0.5pt, y=0.5pt]\n\\clip (0,0) rectangle %s;\n", at(p.size))
	for _, path := range p.Paths {
		var points []string
		for _, xy := range path.Through {
			points = append(points, at(xy))
		}
		if path.Filled {
			fmt.Fprintf(&b, "\\fill[%s, opacity=0.1] %s -- cycle;\n", colour(path.Highlight, "blue", "red"), strings.Join(points, " -- "))
		} else {
			fmt.Fprintf(&b, "\\draw[%s] %s;\n", colour(path.Highlight, "black!65", "red!80!black, very thick"), strings.Join(points, " -- "))
		}
	}
	for i, d := range p.Dots {
		ink := colour(d.Highlight, "black", "red!80!black")
		fmt.Fprintf(&b, "\\filldraw[draw=%s, fill=%s] %s circle (2pt);\n", ink, colour(d.Hollow, ink, "white"), at(d.At))
		if d.Label != "" {
			fmt.Fprintf(&b, "\\node[text=%s] at %s {$%s$};\n", ink, at(p.labels[i]), lang.LaTeX(&lang.Word{Text: d.Label}))
		}
	}
	return b.String() + "\\end{tikzpicture}\n"
}
