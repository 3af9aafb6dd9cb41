package planar

import (
	"errors"
	"fmt"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Degenerate is the error of an object that does not exist.
type Degenerate struct {
	Term *Term
	Why  string
}

func (d *Degenerate) Error() string {
	return "this " + d.Term.Kind.String() + " does not exist: " + d.Why
}

// failure unwinds an evaluation.
type failure struct{ error }

// evaluator gives the objects of a scene coordinates in a field.
type evaluator[F number.Field[F]] struct {
	*Scene
	run   *steps.Run
	embed func(number.Rat) F
	// choose gives coordinate i of a free point, or for i = -1 the place of a point on its line or conic.
	choose func(p bracket.Point, i int) F
	tidy   func(vector[F]) vector[F] // if set, rescales what has no scale
	given  map[bracket.Point]vector[F]
	record func(t *Term, v vector[F]) // if set, is told of each object

	points map[bracket.Point]vector[F]
	terms  map[*Term]vector[F]
}

func caught(f func()) (err error) {
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case failure:
			err = fault.error
		default:
			panic(fault)
		}
	}()
	f()
	return nil
}

// claim places all points, and returns the coordinates of the claim.
func (e *evaluator[F]) claim() (v vector[F], err error) {
	e.points, e.terms = map[bracket.Point]vector[F]{}, map[*Term]vector[F]{}
	err = caught(func() {
		for _, p := range e.Points {
			e.point(p)
		}
		v = e.value(e.Claim)
	})
	return v, err
}

func (e *evaluator[F]) integer(n int64) F { return e.embed(number.Int(n)) }

func need(holds bool, t *Term, why string) {
	if !holds {
		panic(failure{&Degenerate{t, why}})
	}
}

func (e *evaluator[F]) point(p bracket.Point) vector[F] {
	v, known := e.points[p]
	if known {
		return v
	}
	d, constructed := e.definitions[p]
	switch v = e.given[p]; {
	case v != nil && constructed:
		if locus := e.value(d.Locus); d.On && !incidence(v, locus).IsZero() || !d.On && !v.apart(locus).isZero() {
			panic(failure{fmt.Errorf("these coordinates do not put %v where the construction does", p)})
		}
	case v != nil:
	case !constructed:
		v = vector[F]{e.choose(p, 0), e.choose(p, 1), e.integer(1)}
	case d.On:
		v = e.scaled(Name(p), e.on(d))
	default:
		v = e.scaled(Name(p), e.value(d.Locus))
	}
	if e.points[p] = v; e.record != nil && constructed {
		e.record(Name(p), v)
	}
	return v
}

func incidence[F number.Field[F]](p, curve vector[F]) F {
	if len(curve) == 3 {
		return curve.dot(p)
	}
	return curve.at(p)
}

// on returns a general point of a line, or the second one of a conic on a general line through a point that made it.
func (e *evaluator[F]) on(d Definition) vector[F] {
	var zero F
	curve, one, t := e.flat(d.Locus), e.integer(1), e.choose(d.Point, -1)
	switch {
	case d.Locus.Kind == Conic:
		need(!curve.isPairOfLines(), Name(d.Point), "its conic is a pair of lines; put it on one of them")
		base, axis := e.base(d.Locus), 2
		for base[axis].IsZero() {
			axis--
		}
		return curve.second(base, slices.Insert(vector[F]{one, t}, axis, zero))
	case !curve[1].IsZero():
		return vector[F]{curve[1].Mul(t), curve[0].Mul(t).Add(curve[2]).Neg(), curve[1]}
	case !curve[0].IsZero():
		return vector[F]{curve[2].Neg(), curve[0].Mul(t), curve[0]}
	}
	return vector[F]{one, t, zero}
}

// base returns a point that made a conic, and lies on it.
func (e *evaluator[F]) base(conic *Term) vector[F] {
	if conic.Op == CircleAbout {
		return e.value(conic.Args[1])
	}
	return e.value(conic.Args[0])
}

// scaled gives an object that has no scale of its own the simplest.
func (e *evaluator[F]) scaled(t *Term, v vector[F]) vector[F] {
	need(!v.isZero(), t, "all its coordinates are 0")
	switch {
	case e.Metric && t.Kind == Point:
		need(!v[2].IsZero(), t, "it lies at infinity")
		return v.times(e.integer(1).Quo(v[2]))
	case e.Metric && t.Kind == Line:
		need(!v[:2].isZero(), t, "it lies at infinity")
	}
	if e.tidy != nil {
		return e.tidy(v)
	}
	return v
}

// flat returns the coordinates of an argument, in which the scale of an exact point or line does not count.
func (e *evaluator[F]) flat(t *Term) vector[F] {
	if t.Op == Exact && t.Kind != Scalar {
		return e.scaled(t, e.value(t))
	}
	return e.value(t)
}

func (e *evaluator[F]) value(t *Term) vector[F] {
	v, known := e.terms[t]
	switch {
	case known:
		return v
	case t.Op == Named:
		return e.point(t.Point)
	case t.Op == Number:
		return vector[F]{e.embed(t.Number)}
	case t.Op == Exact:
		v = e.exact(t)
	default:
		args := make([]vector[F], len(t.Args))
		for i, arg := range t.Args {
			args[i] = e.flat(arg)
		}
		if err := e.run.Err(); err != nil {
			panic(failure{err})
		}
		if v = e.apply(t, args); t.Kind != Scalar && t.Kind != Condition {
			v = e.scaled(t, v)
		}
	}
	if e.terms[t] = v; e.record != nil {
		e.record(t, v)
	}
	return v
}

var errShort = errors.New("beside conics and in the Euclidean plane, a bracket must have three points")

func (e *evaluator[F]) exact(t *Term) vector[F] {
	sum := make(vector[F], min(1+2*int(t.Kind), 3))
	for _, term := range t.Expr.Terms() {
		c, flat := e.embed(term.Coef), vector[F]{e.integer(1)}
		for r, k := range term.Mono.Brackets().Factors() {
			if r.Len() != 3 {
				panic(failure{errShort})
			}
			p := r.Points()
			v := e.point(p[0]).cross(e.point(p[1])).dot(e.point(p[2]))
			if c = c.Mul(v.Pow(k)); e.record != nil && (t.Expr.Len() > 1 || term.Mono.Brackets().Degree() > 1) {
				e.record(Exactly(linear.Single(number.Int(1), cayley.Term(bracket.Product(r))), 0), vector[F]{v})
			}
		}
		for _, tree := range term.Mono.Trees() {
			if v := e.tree(tree); len(v) == 1 {
				c = c.Mul(v[0])
			} else {
				flat = v
			}
		}
		if sum = sum.plus(flat.times(c)); e.run.Err() != nil {
			panic(failure{e.run.Err()})
		}
	}
	return sum
}

// tree takes the cross product of two points or two lines, and the inner product of a point and a line.
func (e *evaluator[F]) tree(n *cayley.Node) vector[F] {
	if n.Op == cayley.OpPoint {
		return e.point(n.Point)
	}
	v, grade := vector[F]{e.integer(1)}, 0
	for _, part := range n.Parts {
		switch w := e.tree(part); {
		case len(w) == 1:
			v = v.times(w[0])
		case grade == 0:
			v, grade = w.times(v[0]), part.Grade
		case grade == part.Grade:
			v, grade = v.cross(w), 3-grade
		default:
			v, grade = vector[F]{v.dot(w)}, 0
		}
	}
	if grade != n.Grade%3 {
		panic(failure{errShort})
	}
	return v
}
