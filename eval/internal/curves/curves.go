// Package curves reads the arguments with which draw shows plane curves, and sets out their figure.
package curves

import (
	"errors"
	"math"
	"slices"
	"strings"

	"alg/algebra/groebner"
	"alg/algebra/polynomial"
	"alg/algebra/polynomial/curve"
	"alg/eval/internal/core"
	"alg/eval/internal/polynomials"
	"alg/lang"
)

// plot is the value that stands for the curves, their points and their window in a call of draw.
type plot struct {
	pos     lang.Pos
	space   *polynomials.Algebra
	polys   []polynomial.Poly
	axes    []int // the numbers of the two generators
	options curve.Options
}

func (*plot) Kind() string { return "plane curve" }

func (*plot) Tree(*core.Printing) lang.Expr { return &lang.Word{Text: "curve"} }

// Read looks at a call of draw. If that has curves after any file name, they and the points are replaced by one value with a figure.
func Read(c *core.Call) error {
	i, v, err := subject(c)
	if err != nil {
		return err
	}
	space := spaceOf(c, v)
	if space == nil {
		if e := c.Option("window"); e != nil {
			return lang.Errorf(e.Position(), "the option window is only for plane curves")
		} else if len(c.Args) > 2 {
			return c.Errorf(2, "points are marked only on plane curves")
		}
		return nil
	} else if len(c.Args) > i+2 {
		return c.Errorf(i+2, "draw takes curves, and then points").WithHint(`write draw("figure.svg", {f == 0, g == 0}, {{1, 2}})`)
	}
	p := &plot{pos: c.Args[i].Pos, space: space}
	if err := p.readCurves(c, v); err != nil {
		return c.At(p.pos, err)
	}
	if p.options.Common = len(c.Args) == i+1 && len(p.polys) > 1; len(c.Args) > i+1 {
		if err := p.readMarks(c, i+1); err != nil {
			return c.At(c.Args[i+1].Pos, err)
		}
	}
	if e := c.Option("window"); e != nil {
		if p.options.Window, err = window(c, e); err != nil {
			return c.At(e.Position(), err)
		}
	}
	c.Args, c.Values = c.Args[:i+1], append(c.Values[:i], p)
	return nil
}

// subject returns the first argument that is no file name, or nil.
func subject(c *core.Call) (i int, v core.Value, err error) {
	for i := range min(len(c.Args), 2) {
		polynomials.ReadEquations(c, i)
		v, err := c.Value(i)
		if _, file := v.(core.Text); !file {
			return i, v, err
		}
	}
	return 0, nil, nil
}

// spaceOf returns the algebra of the curves, or nil if v is something else.
func spaceOf(c *core.Call, v core.Value) *polynomials.Algebra {
	elements := []core.Value{v}
	if l, ok := v.(*core.List); ok {
		elements = l.Elements
	}
	for _, e := range elements {
		if r, ok := core.Multiplied(e).(core.Resident); ok {
			a, _ := r.Home().(*polynomials.Algebra)
			return a
		}
	}
	_, truth := v.(core.Truth)
	if a, ok := c.Space.(*polynomials.Algebra); ok && (truth || core.IsList(v) || core.IsNumber(v)) {
		return a
	}
	return nil
}

func (p *plot) readCurves(c *core.Call, v core.Value) error {
	ring := p.space.Ring
	if !ring.IsCommutative() || ring.IsQuotient() || !ring.Modulus().IsZero() || len(ring.Names()) < 2 {
		return &core.Hinted{Message: "a curve is drawn from polynomials over the rationals in two generators", Hint: "start with use polynomials(x, y)"}
	}
	elements := []core.Value{v}
	if l, ok := v.(*core.List); ok {
		elements = l.Elements
	}
	if len(elements) == 0 {
		return errors.New("there is no curve in this list")
	}
	for _, e := range elements {
		f, err := p.polynomial(c, e)
		if err != nil {
			return err
		}
		p.polys = append(p.polys, f)
	}
	var occurring []string
	for i, name := range ring.Names() {
		if len(ring.Names()) == 2 || slices.ContainsFunc(p.polys, func(f polynomial.Poly) bool { return slices.Contains(f.Names(), groebner.Variable(i)) }) {
			p.axes, occurring = append(p.axes, i), append(occurring, name)
		}
	}
	if len(p.axes) > 2 {
		return &core.Hinted{Message: "a plane curve has two generators, not " + core.Shortened(strings.Join(occurring, ", ")), Hint: "eliminate or substitute the others"}
	} else if len(p.axes) < 2 {
		return &core.Hinted{Message: "fewer than two generators occur, which leaves the plane open", Hint: "use a ring with two, such as polynomials(x, y)"}
	}
	return nil
}

// polynomial returns the one whose zeros are those of v.
func (p *plot) polynomial(c *core.Call, v core.Value) (polynomial.Poly, error) {
	if f, ok := core.Multiplied(v).(polynomials.Fraction); ok {
		v, _ = f.Parts()
	} else if _, ok := v.(core.Truth); ok {
		return polynomial.Poly{}, &core.Hinted{Message: "expected a curve, not a truth value", Hint: "an equation is written in the call itself; a name can hold f - g"}
	}
	f, err := p.space.Polynomial(c.Thread, v, p.pos)
	switch {
	case err != nil:
		return polynomial.Poly{}, err
	case f.IsZero():
		return polynomial.Poly{}, errors.New("this equation holds in the whole plane")
	case f.HasParameters():
		return polynomial.Poly{}, &core.Hinted{Message: "a curve with parameters has no picture", Hint: "substitute(f, a -> 2) gives one a value"}
	}
	function, err := p.space.Ring.Function(c.Run, f)
	num, _ := polynomial.Parts(function)
	return num, err
}

// readMarks reads a point or a list of them. Each has two coordinates, or as a solution does one for each generator.
func (p *plot) readMarks(c *core.Call, i int) error {
	v, err := c.Eval(core.AsList(c.Args[i].Value), c.Env)
	if err != nil {
		return err
	}
	l, ok := v.(*core.List)
	if !ok {
		return &core.Hinted{Message: "expected a list of points, not " + core.Describe(v), Hint: "several curves stand in one list: {f == 0, g == 0}"}
	}
	points := l.Elements
	if len(points) > 0 && !core.IsList(points[0]) {
		points = []core.Value{l}
	}
	for _, point := range points {
		l, ok := point.(*core.List)
		if !ok || len(l.Elements) != 2 && len(l.Elements) != len(p.space.Ring.Names()) {
			return errors.New("a point is a list of two coordinates, or of one for each generator")
		}
		pair := l.Elements
		if len(pair) > 2 {
			pair = []core.Value{pair[p.axes[0]], pair[p.axes[1]]}
		}
		at, err := floats(c.Thread, pair)
		if err != nil {
			return err
		}
		p.options.Marks = append(p.options.Marks, at)
	}
	return nil
}

// window reads the range of each coordinate, or one range for both.
func window(c *core.Call, e lang.Expr) (*curve.Window, error) {
	v, err := c.Eval(core.AsList(e), c.Env)
	if err != nil {
		return nil, err
	}
	malformed := &core.Hinted{Message: "a window has a lower and then a higher bound for each coordinate", Hint: "write window = {{-2, 2}, {-1, 1}}, or {-2, 2} for a square"}
	l, ok := v.(*core.List)
	if !ok || len(l.Elements) != 2 {
		return nil, malformed
	}
	var w curve.Window
	for axis := range w {
		bounds := l
		if core.IsList(l.Elements[0]) {
			bounds, ok = l.Elements[axis].(*core.List)
		}
		if !ok || len(bounds.Elements) != 2 {
			return nil, malformed
		}
		if w[axis], err = floats(c.Thread, bounds.Elements); err != nil {
			return nil, err
		} else if w[axis][0] >= w[axis][1] {
			return nil, malformed
		}
	}
	return &w, nil
}

// approximable is a real number that is not rational.
type approximable interface {
	Float(t *core.Thread) (float64, error)
}

func floats(t *core.Thread, pair []core.Value) (xs [2]float64, err error) {
	for i, v := range pair {
		if r, ok := core.Unwrapped(v).(core.Rational); ok && !r.HasParameters() {
			xs[i], _ = r.Big().Float64()
		} else if a, ok := v.(approximable); !ok {
			return xs, errors.New("a coordinate must be a real number, not " + core.Shortened(t.Spell(v)))
		} else if xs[i], err = a.Float(t); err != nil {
			return xs, err
		}
		if math.IsInf(xs[i], 0) {
			return xs, errors.New("this coordinate is too large to be drawn")
		}
	}
	return xs, nil
}
