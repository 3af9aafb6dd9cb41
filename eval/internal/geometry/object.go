package geometry

import (
	"errors"
	"fmt"

	"alg/algebra/number"
	"alg/algebra/planar"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

// object is a conic, an angle, or any other thing of the plane that is no Cayley expression. It is its formula in named points, and so
// follows them when they move.
type object struct {
	*planar.Term
	space *brackets.Space
}

// newObject returns an error if the thing never exists.
func newObject(t *core.Thread, s *brackets.Space, op planar.Op, kind planar.Kind, args ...*planar.Term) (core.Value, error) {
	term, err := planar.New(op, kind, args...)
	if err == nil && op != planar.Sum && op != planar.Product {
		err = check(t, s, term, false)
	}
	return object{term, s}, err
}

func check(t *core.Thread, s *brackets.Space, term *planar.Term, thorough bool) error {
	run := t.Run
	_, err := brackets.Ask(t, s, term, func(scene *planar.Scene) (bool, error) { return true, scene.Check(run, thorough) })
	if d, ok := errors.AsType[*planar.Degenerate](err); ok {
		return fmt.Errorf("%s does not exist: %s", core.Shortened(t.Spell(object{d.Term, s})), d.Why)
	}
	return err
}

// termOf returns nil for a value that is none.
func termOf(s *brackets.Space, v core.Value) *planar.Term {
	if o, ok := v.(object); ok {
		return o.Term
	}
	return s.Term(v)
}

func (o object) Kind() string {
	if o.Op == planar.CircleAbout || o.Op == planar.CircleThrough {
		return "circle"
	}
	return o.Term.Kind.String()
}

func (o object) Home() core.Space { return o.space }

func (o object) IsFlat() bool { return o.Term.Kind == planar.Point || o.Term.Kind == planar.Line }

func (o object) Tree(p *core.Printing) lang.Expr { return termTrees{p, o.space, nil}.of(o.Term) }

// Annotate shows the value of a quantity or a point, if nothing in it is free.
func (o object) Annotate(p *core.Printing, r *core.Result) {
	if p.Limit == 0 || !o.space.Metric || o.Term.Kind > planar.Point {
		return
	}
	run, w := p.Run, termTrees{p, o.space, nil}
	v, err := brackets.Ask(p.Thread, o.space, o.Term, func(scene *planar.Scene) ([]number.Rat, error) { return scene.At(run, nil) })
	if err == nil && len(v) == 1 {
		r.Aside = core.Line{{Prose: "= "}, {Formula: w.number(v[0])}}
	} else if err == nil {
		r.Aside = core.Line{{Prose: "= "}, {Formula: w.coordinates(v)}}
	}
}

func (o object) Vanishes(t *core.Thread) (bool, error) { return o.space.Decide(t, o.Term) }

func (o object) Normal(t *core.Thread) (core.Value, error) {
	value, err := o.space.Constant(t, o.Term)
	return core.Rational{Rat: value}, err
}

func (o object) At(c *core.Call, pairs []core.Pair) (core.Value, error) {
	return o.space.TermAt(c, o.Term, pairs)
}

func (o object) Substitute(*core.Call, []core.Pair) (core.Value, error) {
	return nil, &core.Hinted{Message: "points cannot be replaced in " + core.Article(o), Hint: "point X = ... moves one, and a function takes any"}
}

func (o object) Advice(core.Value) string {
	switch o.Term.Kind {
	case planar.Angle:
		return "angles add, subtract and take integer multiples"
	case planar.Scalar:
		return ""
	}
	return "it is fixed only up to scale; between(A, B, t) is a point of a line, and incident(P, l) a condition"
}

func isZero(t *planar.Term) bool { return t.Op == planar.Number && t.Number.IsZero() }

// equation returns the claim that x and y are equal.
func equation(s *brackets.Space, x, y core.Value) (*planar.Term, error) {
	a, b := termOf(s, x), termOf(s, y)
	switch err := errors.Join(core.Belongs(x, s), core.Belongs(y, s)); {
	case err != nil:
		return nil, err
	case a == nil || b == nil:
	case isZero(b):
		return a, nil
	case isZero(a):
		return b, nil
	case a.Kind == b.Kind && a.Kind != planar.Condition:
		return planar.New(planar.Equal, planar.Condition, a, b)
	}
	return nil, core.Incomparable(x, y, "")
}

func (o object) Equal(t *core.Thread, x, y core.Value) (bool, error) {
	claim, err := equation(o.space, x, y)
	if err != nil {
		return false, err
	}
	return o.space.Decide(t, claim)
}

// maxMultiple bounds an exponent, and the multiple of an angle.
const maxMultiple = 1000

func isSmallInteger(t *planar.Term) bool {
	n, ok := t.Number.Int64()
	return t.Op == planar.Number && ok && -maxMultiple <= n && n <= maxMultiple
}

func (o object) Binary(t *core.Thread, op lang.Op, x, y core.Value) (core.Value, error) {
	s := o.space
	a, b := termOf(s, x), termOf(s, y)
	if a == nil || b == nil {
		return nil, nil
	}
	if op == lang.Times && a.Kind == planar.Angle {
		a, b = b, a
	}
	are := func(first, second planar.Kind) bool { return a.Kind == first && b.Kind == second }
	switch scalars := are(planar.Scalar, planar.Scalar); {
	case op == lang.Plus && (scalars || are(planar.Angle, planar.Angle)):
		return newObject(t, s, planar.Sum, a.Kind, a, b)
	case op == lang.Times && (scalars || b.Kind == planar.Angle && isSmallInteger(a)):
		return newObject(t, s, planar.Product, b.Kind, a, b)
	case op == lang.Over && scalars:
		return newObject(t, s, planar.Quotient, planar.Scalar, a, b)
	case op == lang.Raise && scalars && isSmallInteger(b):
		power, err := planar.New(planar.Power, planar.Scalar, a)
		if err != nil {
			return nil, err
		}
		power.Number = b.Number
		return object{power, s}, check(t, s, power, false)
	case op == lang.Meet && are(planar.Line, planar.Line):
		return newObject(t, s, planar.Meet, planar.Point, a, b)
	case (op == lang.Join || op == lang.Times) && are(planar.Point, planar.Point):
		return newObject(t, s, planar.Join, planar.Line, a, b)
	case (op == lang.Join || op == lang.Meet) && are(planar.Point, planar.Line):
		return newObject(t, s, planar.OnLine, planar.Condition, a, b)
	case (op == lang.Join || op == lang.Meet) && are(planar.Line, planar.Point):
		return newObject(t, s, planar.OnLine, planar.Condition, b, a)
	}
	return nil, nil
}
