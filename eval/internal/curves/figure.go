package curves

import (
	"math"
	"strconv"

	"alg/algebra/groebner"
	"alg/algebra/polynomial/curve"
	"alg/eval/internal/core"
	"alg/lang"
	"alg/lang/figure"
)

// pixel is about one, in a frame whose longer side is 1.
const pixel = 1.0 / 520

// frame sets out a picture. Both axes have one scale, unless that would make one side over three times the other.
type frame struct {
	figure.Figure
	window curve.Window
	size   figure.XY
}

func newFrame(w curve.Window) *frame {
	f := &frame{window: w, size: figure.XY{1, 0.75}}
	if width, height := w[0][1]-w[0][0], w[1][1]-w[1][0]; max(width, height) <= 3*min(width, height) {
		f.size = figure.XY{width / max(width, height), height / max(width, height)}
	}
	f.View = []figure.XY{{0, -10 * pixel}, f.size}
	f.rule("", figure.XY{}, figure.XY{f.size[0], 0}, f.size, figure.XY{0, f.size[1]}, figure.XY{})
	return f
}

func (f *frame) at(part curve.Point) figure.XY {
	return figure.XY{part[0] * f.size[0], part[1] * f.size[1]}
}

func (f *frame) rule(label string, through ...figure.XY) {
	f.Paths = append(f.Paths, figure.Path{Through: through, Thin: true, Label: label})
}

// axis draws the line on which the other coordinate is 0, and the scale and the name of this one on the frame.
func (f *frame) axis(axis int, name string) {
	xy := func(along, across float64) (at figure.XY) {
		at[axis], at[1-axis] = along, across
		return at
	}
	origin, _ := f.window.Part(curve.Point{})
	across := f.size[1-axis] / 2
	if 0 < origin[1-axis] && origin[1-axis] < 1 {
		across = f.at(origin)[1-axis]
		f.rule("", xy(0, across), xy(f.size[axis], across))
	}
	// A label stands beside a short piece of the frame, on the side that is nearer the edge of the figure.
	f.rule(name, xy(f.size[axis], across), xy(f.size[axis], across+pixel/8))
	if axis == 0 {
		f.View[1][0] += 11 * pixel * float64(lang.Width(name)-1)
	}
	low, size := f.window[axis][0], f.window[axis][1]-f.window[axis][0]
	values, labels := ticks(low, size, 7*f.size[axis])
	if width := len(labels[0]); axis == 0 && width > 5 {
		values, labels = ticks(low, size, 35*f.size[axis]/float64(width))
	}
	for i, x := range values {
		along := (x - low) / size * f.size[axis]
		f.rule("", xy(along, 0), xy(along, 6*pixel))
		f.rule(labels[i]+" ", xy(along, 0), xy(along+pixel/8, 0)) // with the space it is no name, whose digits would be a subscript
		if axis == 1 {
			f.View[0][0] = min(f.View[0][0], -11*pixel*float64(len(labels[i])))
		}
	}
}

// ticks returns the multiples in a range of 1, 2 or 5 times a power of ten: about so many, and at least two.
func ticks(low, size, count float64) (values []float64, labels []string) {
	least := size / max(count, 5)
	exponent := int(math.Floor(math.Log10(least)))
	digit := 10.0
	for _, d := range []float64{5, 2, 1} {
		if d*math.Pow10(exponent) >= least*0.999 {
			digit = d
		}
	}
	unit := digit * math.Pow10(exponent)
	for k := math.Ceil(low/unit - 1e-6); k <= (low+size)/unit+1e-6; k++ {
		x, _ := strconv.ParseFloat(strconv.FormatInt(int64(k*digit), 10)+"e"+strconv.Itoa(exponent), 64) // the nearest to the decimal
		format := byte('f')
		if x != 0 && (exponent < -6 || exponent > 6) {
			format = 'g'
		}
		values, labels = append(values, x), append(labels, strconv.FormatFloat(x, format, -1, 64))
	}
	return values, labels
}

// Figure draws the curves in four styles by turns, their isolated points as dots, and the marks as rings.
func (p *plot) Figure(t *core.Thread) (*figure.Figure, error) {
	picture, err := curve.Draw(t.Run, p.polys, [2]string{groebner.Variable(p.axes[0]), groebner.Variable(p.axes[1])}, p.options)
	if err != nil {
		return nil, t.At(p.pos, err)
	}
	f := newFrame(picture.Window)
	for axis, i := range p.axes {
		f.axis(axis, p.space.Ring.Names()[i])
	}
	for i, trace := range picture.Traces {
		for _, arc := range trace.Arcs {
			path := figure.Path{Highlight: i%2 == 1, Dashed: i%4 > 1}
			for _, at := range arc {
				path.Through = append(path.Through, f.at(at))
			}
			f.Paths = append(f.Paths, path)
		}
		for _, at := range trace.Dots {
			f.Dots = append(f.Dots, figure.Dot{At: f.at(at), Highlight: i%2 == 1})
		}
		if len(trace.Arcs)+len(trace.Dots) == 0 {
			p.noteEmpty(t, i)
		}
	}
	outside := 0
	for _, mark := range picture.Marks {
		if at, inside := picture.Window.Part(mark); inside {
			f.Dots = append(f.Dots, figure.Dot{At: f.at(at), Hollow: true, Highlight: true})
		} else {
			outside++
		}
	}
	if outside > 0 {
		t.Note(p.pos, "the window leaves out %s", core.Counted(outside, "marked point"))
	}
	if picture.Shared {
		t.Note(p.pos, "the curves have a common factor, whose points are not marked")
	}
	return &f.Figure, nil
}

func (p *plot) noteEmpty(t *core.Thread, i int) {
	name, where := "the curve", ""
	if len(p.polys) > 1 {
		name = "curve " + strconv.Itoa(i+1)
	}
	if p.options.Window != nil {
		where = " in the window"
	}
	t.Note(p.pos, "%s has no real point%s", name, where)
}
