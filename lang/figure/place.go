package figure

import (
	"math"
	"slices"

	"alg/lang"
)

const (
	side, margin = 560.0, 40.0 // in pixels
	fontSize     = 17.0
	markSize     = 10.0
)

func (a XY) plus(b XY) XY       { return XY{a[0] + b[0], a[1] + b[1]} }
func (a XY) minus(b XY) XY      { return XY{a[0] - b[0], a[1] - b[1]} }
func (a XY) times(c float64) XY { return XY{c * a[0], c * a[1]} }
func (a XY) length() float64    { return math.Sqrt(a[0]*a[0] + a[1]*a[1]) }
func (a XY) unit() XY           { return a.times(1 / max(a.length(), 1e-300)) }
func (a XY) normal() XY         { return XY{-a[1], a[0]} }

// stroke is a path in pixels. A faint one is the rest of a produced line.
type stroke struct {
	Path
	faint, mark bool
}

// label is a text with the places that it may take, the better first.
type label struct {
	text              string
	highlight, italic bool
	at                XY
	choices           []choice
}

type choice struct {
	at   XY
	cost float64
}

// placed is a figure in pixels. It has a label for each dot, and then those of paths.
type placed struct {
	size    XY
	dots    []Dot
	strokes []stroke
	labels  []label
}

func (f *Figure) place() *placed {
	view := slices.Clone(f.View)
	for _, d := range f.Dots {
		view = append(view, d.At)
	}
	var low, high XY
	for i, at := range view {
		if i == 0 {
			low, high = at, at
		}
		for j := range 2 {
			low[j], high[j] = min(low[j], at[j]), max(high[j], at[j])
		}
	}
	extent := max(high[0]-low[0], high[1]-low[1])
	if extent == 0 {
		extent = 1
	}
	scale := side * max(1, math.Sqrt(float64(len(f.Dots))/30)) / extent
	fit := func(at XY) XY { return XY{margin, margin}.plus(at.minus(low).times(scale)) }
	p := &placed{size: fit(high).plus(XY{margin, margin})}
	for _, d := range f.Dots {
		d.At = fit(d.At)
		p.dots, p.labels = append(p.dots, d), append(p.labels, labelOfDot(d))
	}
	for _, path := range f.Paths {
		path.Through = slices.Clone(path.Through)
		for i, at := range path.Through {
			path.Through[i] = fit(at)
		}
		p.addPath(path)
	}
	for _, a := range f.RightAngles {
		at := fit(a.At)
		u, v := a.Arms[0].minus(a.At).unit().times(markSize), a.Arms[1].minus(a.At).unit().times(markSize)
		p.addMark(a.Highlight, at.plus(u), at.plus(u).plus(v), at.plus(v))
	}
	for i, ends := range f.Halved {
		p.addTicks(fit(ends[0]), fit(ends[1]), i)
	}
	slices.SortStableFunc(p.strokes, func(a, b stroke) int { return a.layer() - b.layer() })
	p.placeLabels()
	return p
}

// opacity is that of each polygon. Many thin ones are paler, so that together they are no darker than three.
func (p *placed) opacity() float64 {
	count := 0
	for _, s := range p.strokes {
		if s.Filled && s.Thin {
			count++
		}
	}
	return 0.3 / float64(max(count, 3))
}

// layer orders the strokes from the bottom up.
func (s stroke) layer() int {
	return slices.Index([]bool{s.Filled, s.faint, !s.Highlight && !s.mark, !s.mark, true}, true)
}

func (p *placed) addPath(path Path) {
	if path.Extent != Segment && len(path.Through) == 2 {
		whole := path
		if whole.Through = p.across(path.Through[0], path.Through[1]); path.Extent == Whole {
			path = whole
		} else if whole.Through != nil {
			p.strokes = append(p.strokes, stroke{Path: whole, faint: true})
		}
	}
	if len(path.Through) == 0 {
		return
	}
	p.strokes = append(p.strokes, stroke{Path: path})
	if l := p.labelOfPath(path); path.Label != "" && l.choices != nil {
		p.labels = append(p.labels, l)
	}
}

// across returns where the line ab enters and leaves the frame, or nil if it misses that.
func (p *placed) across(a, b XY) []XY {
	d, from, to := b.minus(a).unit(), math.Inf(-1), math.Inf(1)
	for j := range 2 {
		s, t := -a[j]/d[j], (p.size[j]-a[j])/d[j]
		from, to = max(from, min(s, t)), min(to, max(s, t))
	}
	if from < to && a != b {
		return []XY{a.plus(d.times(from)), a.plus(d.times(to))}
	}
	return nil
}

func (p *placed) addMark(highlight bool, through ...XY) {
	p.strokes = append(p.strokes, stroke{Path: Path{Through: through, Highlight: highlight}, mark: true})
}

// addTicks marks both halves of a segment alike, and clear of the dots. Nine styles, by number and slant, tell segments apart.
func (p *placed) addTicks(a, b XY, style int) {
	along, count := b.minus(a).unit(), style%3+1
	half := along.normal().times(markSize / 2).plus(along.times([]float64{0, 3.5, -3.5}[style/3%3]))
	for _, middle := range []float64{0.25, 0.75} {
		var at XY
		for _, shift := range []float64{0, 0.06, -0.06, 0.12, -0.12, 0} {
			at = a.plus(b.minus(a).times(middle + shift))
			if !slices.ContainsFunc(p.dots, func(d Dot) bool { return d.At.minus(at).length() < 1.6*markSize }) {
				break
			}
		}
		for k := range count {
			centre := at.plus(along.times(2 * float64(2*k-count+1)))
			p.addMark(false, centre.minus(half), centre.plus(half))
		}
	}
}

func halfWidth(label string) float64 { return 0.3 * fontSize * float64(lang.Width(label)) }

// beside returns the centre of a text that keeps that gap from a place, in a direction.
func beside(at, direction XY, text string, gap float64) XY {
	x, y := direction[0]*direction[0], direction[1]*direction[1]
	direction = direction.times(1 / math.Sqrt(math.Sqrt(x*x+y*y))) // a text has corners
	return at.plus(XY{direction[0] * (gap + halfWidth(text) + 1), direction[1] * (gap + fontSize/2)})
}

func labelOfDot(d Dot) label {
	l := label{text: d.Label, highlight: d.Highlight, at: d.At}
	for k := 0; k < 72 && d.Label != ""; k++ {
		sin, cos := math.Sincos(float64(k) * math.Pi / 12)
		l.choices = append(l.choices, choice{beside(d.At, XY{cos, sin}, d.Label, 8+6*float64(k/24)), 3 * float64(k/24)})
	}
	return l
}

// labelOfPath offers both sides of a path, and prefers what is near the frame.
func (p *placed) labelOfPath(path Path) label {
	l := label{text: path.Label, highlight: path.Highlight, italic: true, at: XY{-side, -side}}
	for k := 1; k < len(path.Through) && path.Label != ""; k++ {
		a, d := path.Through[k-1], path.Through[k].minus(path.Through[k-1])
		for t := 0.0; t < min(d.length(), 4*side); t += markSize {
			for _, sign := range []float64{1, -1} {
				at := beside(a.plus(d.unit().times(t)), d.unit().normal().times(sign), path.Label, 4)
				if inside := min(at[0], at[1], p.size[0]-at[0], p.size[1]-at[1]); inside > fontSize {
					l.choices = append(l.choices, choice{at, inside / 100})
				}
			}
		}
	}
	return l
}

// placeLabels gives each label in turn, twice over, the place that has the most room.
func (p *placed) placeLabels() {
	for range 2 {
		for i, l := range p.labels {
			most := math.Inf(-1)
			for _, c := range l.choices {
				if room := p.room(i, c.at) - c.cost; room > most {
					p.labels[i].at, most = c.at, room
				}
			}
		}
	}
}

// room is the distance from label i, if it were at that place, to what is nearest. Crossing a line is better than touching a dot
// or a label, and a faint line is the best to cross. The label of a path keeps farther from dots and other paths, which it might seem to name.
func (p *placed) room(i int, at XY) float64 {
	own := p.labels[i]
	half, room, dot := halfWidth(own.text), 12.0, 8.0
	if own.italic {
		room, dot = 24, 24
	}
	gap := func(other XY, width, height float64) float64 {
		return max(math.Abs(at[0]-other[0])-half-width, math.Abs(at[1]-other[1])-fontSize/2-height)
	}
	for k, l := range p.labels {
		if k != i && l.text != "" {
			room = min(room, 4*gap(l.at, halfWidth(l.text), fontSize/2))
		}
		if k != i && k < len(p.dots) {
			room = min(room, 4*gap(p.dots[k].At, dot, dot))
		}
	}
	ends := XY{max(half-fontSize/2, 0), 0}
	for _, s := range p.strokes {
		for k := 1; k < len(s.Through) && !s.Filled && (!own.italic || s.Label != own.text); k++ {
			free := distance(at, s.Through[k-1], s.Through[k])
			if ends[0] > 0 {
				free = min(free, distance(at.plus(ends), s.Through[k-1], s.Through[k]), distance(at.minus(ends), s.Through[k-1], s.Through[k]))
			}
			if free -= fontSize / 2; s.faint {
				free += 3
			}
			room = min(room, free)
		}
	}
	return min(room, 4*(at[0]-half), 4*(p.size[0]-at[0]-half))
}

// distance returns how far a point is from the segment ab.
func distance(at, a, b XY) float64 {
	d, e := b.minus(a), at.minus(a)
	t := min(max((e[0]*d[0]+e[1]*d[1])/max(d[0]*d[0]+d[1]*d[1], 1e-9), 0), 1)
	return e.minus(d.times(t)).length()
}
