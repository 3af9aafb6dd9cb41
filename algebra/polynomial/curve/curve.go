// Package curve finds the pictures of real plane algebraic curves.
//
// A curve is split into its irreducible components, and the plane into vertical strips at the roots of their resultants with their
// derivatives. Within a strip the branches neither meet nor turn, and the roots over each abscissa are isolated in exact arithmetic.
// So no branch is lost or wrongly joined, however near another it runs. Only the result is in floating point.
package curve

import (
	"errors"
	"math/big"
	"slices"

	"alg/algebra/polynomial"
	"alg/algebra/steps"
)

const maxDegree = 200

var errScale = errors.New("the window is too large, too small or too far from the origin to be drawn")

// Point is a place in the plane.
type Point [2]float64

// Options are what a picture has beside its curves.
type Options struct {
	Window *Window // if nil, one that shows the marks and each place where a curve turns
	Marks  []Point
	Common bool // mark the real points that lie on all curves, too
}

// Trace is what a window shows of one curve, in coordinates that run from 0 to 1 across it.
type Trace struct {
	Arcs [][]Point
	Dots []Point // isolated points, and ovals too small to be seen
}

// Picture is a window on some curves.
type Picture struct {
	Window Window
	Traces []Trace
	Marks  []Point
	Shared bool // the curves have a common factor, whose points are not marked
}

// Draw returns the picture of polynomials over the rationals in the two variables with these names. None may be 0.
func Draw(run *steps.Run, polys []polynomial.Poly, names [2]string, options Options) (Picture, error) {
	pl := &plane{ring: polynomial.Ring{Run: run}, names: names, known: map[string][]*big.Float{}}
	curves, components, err := pl.split(polys)
	if err != nil {
		return Picture{}, err
	}
	p := Picture{Marks: slices.Clone(options.Marks)}
	if options.Common && len(curves) > 0 {
		var common []Point
		if common, p.Shared, err = pl.common(curves); err != nil {
			return p, err
		}
		p.Marks = append(p.Marks, common...)
	}
	if options.Window != nil {
		p.Window = *options.Window
		p.Traces, err = pl.traces(curves, p.Window)
		return p, err
	}
	least, err := pl.features(components, p.Marks)
	for _, part := range []float64{0.1, 0.4} { // a curve that leaves the window gets more room to show where it goes
		if err == nil && (p.Traces == nil || slices.ContainsFunc(p.Traces, Trace.leaves)) {
			p.Window = least.padded(part)
			p.Traces, err = pl.traces(curves, p.Window)
		}
	}
	return p, err
}

// split returns the components of each curve, and all different ones. It sets the precision.
func (pl *plane) split(polys []polynomial.Poly) (curves [][]*component, all []*component, err error) {
	factors := make([][]polynomial.Factor, len(polys))
	for i, f := range polys {
		if f.IsZero() || slices.ContainsFunc(f.Names(), func(name string) bool { return !slices.Contains(pl.names[:], name) }) {
			return nil, nil, errors.New("a curve needs a polynomial in the two variables that is not 0")
		} else if f.Degree() > maxDegree {
			return nil, nil, errors.New("the degree of the curve is over the limit of 200")
		}
		if factors[i], err = pl.ring.Factor(f); err != nil {
			return nil, nil, err
		}
		for _, factor := range factors[i] {
			for c := range factor.Base.Terms() {
				pl.bits = max(pl.bits, 192+16*factor.Base.Degree()+3*c.BitLen())
			}
		}
	}
	curves = make([][]*component, len(polys))
	for i := range polys {
		for _, factor := range factors[i] {
			k := slices.IndexFunc(all, func(c *component) bool { return c.poly.Equal(factor.Base) })
			if k < 0 {
				c, err := pl.component(factor.Base)
				if err != nil {
					return nil, nil, err
				}
				k, all = len(all), append(all, c)
			}
			curves[i] = append(curves[i], all[k])
		}
	}
	return curves, all, nil
}

func (pl *plane) traces(curves [][]*component, w Window) ([]Trace, error) {
	if !w.isUsable() {
		return nil, errScale
	}
	traces := make([]Trace, len(curves))
	for i, curve := range curves {
		t := &traces[i]
		for _, c := range curve {
			arcs, err := sweep{pl, c, w}.paths()
			if err != nil {
				return nil, err
			}
			t.Arcs = append(t.Arcs, arcs...)
		}
		for _, c := range curve {
			for _, at := range c.turning { // each bounded piece of the curve has one
				at, visible := w.Part(at)
				if visible && !isSeen(at, t.Arcs) && !slices.ContainsFunc(t.Dots, func(d Point) bool { return at.distance(d, d) < 3*step }) {
					t.Dots = append(t.Dots, at)
				}
			}
		}
	}
	return traces, nil
}

func (t Trace) leaves() bool {
	return slices.ContainsFunc(t.Arcs, func(arc []Point) bool {
		return slices.ContainsFunc(arc, func(at Point) bool { return min(at[0], at[1], 1-at[0], 1-at[1]) < step })
	})
}
