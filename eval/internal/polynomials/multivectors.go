package polynomials

import (
	"cmp"
	"slices"

	"alg/algebra/groebner"
	"alg/eval/internal/core"
	"alg/lang"
)

// This file holds what Grassmann and Clifford algebras have beyond their product. In a quotient, each operation is refused
// unless it gives equal elements equal values.

// involution applies a map that keeps or reverses products.
func (a *Algebra) involution(t *core.Thread, name string, p groebner.Poly, f func(*groebner.Ring, groebner.Poly) (groebner.Poly, error)) (groebner.Poly, error) {
	if err := a.requires(name, func() (bool, error) { return a.Ring.Preserves(t.Run, f) }); err != nil {
		return p, err
	}
	return f(a.Ring, p)
}

func (a *Algebra) Reverse(t *core.Thread, p groebner.Poly) (groebner.Poly, error) {
	return a.involution(t, "reversion", p, func(r *groebner.Ring, p groebner.Poly) (groebner.Poly, error) { return r.Reverse(t.Run, p) })
}

func (a *Algebra) Involute(t *core.Thread, p groebner.Poly) (groebner.Poly, error) {
	return a.involution(t, "grade involution", p, func(r *groebner.Ring, p groebner.Poly) (groebner.Poly, error) {
		return r.Canonical(t.Run, r.Involute(p))
	})
}

func (a *Algebra) Conjugate(t *core.Thread, p groebner.Poly) (groebner.Poly, error) {
	return a.involution(t, "conjugation", p, func(r *groebner.Ring, p groebner.Poly) (groebner.Poly, error) {
		return r.Reverse(t.Run, r.Involute(p))
	})
}

func (a *Algebra) RequiresGrades(t *core.Thread) error {
	return a.requires("projection on a grade", func() (bool, error) { return a.Ring.HasGrades(t.Run) })
}

func (e Element) isOfGrade(k int) bool { return e.space.Ring.Grade(e.Sum, k).Len() == e.Len() }

func (e Element) Wedges() bool { return !e.isOfGrade(0) }

func (e Element) HasReversion() bool { return e.space.Ring.Blades() > 0 }

func (e Element) Reversion(t *core.Thread) (core.Value, error) {
	return e.Result(e.space.Reverse(t, e.Sum))
}

// Shape takes all for scalars where the form is zero, so that · stays the product of a Grassmann algebra.
func (e Element) Shape(*core.Thread) (core.Shape, error) {
	ring, zero := e.space.Ring, true
	for i := range ring.Blades() * ring.Blades() {
		zero = zero && ring.Form(i/ring.Blades(), i%ring.Blades()).IsZero()
	}
	switch {
	case zero || e.isOfGrade(0):
		return core.ScalarShape, nil
	case e.isOfGrade(1):
		return core.VectorShape, nil
	}
	return core.MixedShape, nil
}

// VectorProduct is the scalar part of the product, or in Euclidean 3-space the dual of its other part.
func (e Element) VectorProduct(t *core.Thread, sign lang.Op, other core.Value) (core.Value, error) {
	a := e.space
	q, _ := a.Lift(other)
	product, err := a.Ring.Mul(t.Run, e.Sum, q)
	if err = cmp.Or(err, a.RequiresGrades(t)); err != nil || sign == lang.Dot {
		return e.Result(a.Ring.Grade(product, 0), err)
	}
	euclidean := a.Ring.Blades() == 3
	for i := 0; i < 9 && euclidean; i++ {
		x := a.Ring.Form(i/3, i%3)
		euclidean = i%4 == 0 && x.IsOne() || i%4 != 0 && x.IsZero()
	}
	if !euclidean {
		return nil, &core.Hinted{Message: "among Clifford algebras, only clifford(3) has a cross product", Hint: `the Clifford product is "*", and the outer product "∧"`}
	}
	volume, err := a.Ring.Blade(t.Run, 2, 1, 0)
	if err != nil {
		return nil, err
	}
	return e.Result(a.Ring.Mul(t.Run, volume, a.Ring.Grade(product, 2)))
}

// InnerProduct returns x ⌋ y, x ⌊ y or x | y.
func (a *Algebra) InnerProduct(t *core.Thread, op lang.Op, x, y core.Value) (core.Value, error) {
	p, okP := a.Lift(x)
	q, okQ := a.Lift(y)
	if !okP || !okQ || a.Ring.Blades() == 0 {
		return nil, nil
	}
	if err := a.requires("inner product", func() (bool, error) { return a.Ring.HasGrades(t.Run) }); err != nil {
		return nil, err
	}
	p, errP := a.Ring.Canonical(t.Run, p)
	q, errQ := a.Ring.Canonical(t.Run, q)
	if err := cmp.Or(errP, errQ); err != nil {
		return nil, err
	}
	side := map[lang.Op]groebner.Side{lang.LeftContraction: groebner.Left, lang.RightContraction: groebner.Right, lang.InnerProduct: groebner.Both}[op]
	product, err := a.Ring.Inner(t.Run, p, q, side)
	return a.Wrap(product), err
}

// Over returns p times the inverse of the multivector q.
func (a *Algebra) Over(t *core.Thread, p, q groebner.Poly) (core.Value, error) {
	if q.IsZero() {
		return nil, core.ErrZeroDivisor
	}
	inverse, found, err := a.Ring.Inverse(t.Run, q)
	if err != nil {
		return nil, err
	} else if !found {
		return nil, a.noInverse(t, q)
	}
	if p, err = a.Ring.Canonical(t.Run, p); err == nil {
		p, err = a.Mul(t, p, inverse)
	}
	return a.Wrap(p), err
}

func (a *Algebra) noInverse(t *core.Thread, q groebner.Poly) error {
	name := t.Spell(a.Wrap(q))
	if slices.ContainsFunc(a.Ring.Coefficients(q), func(c groebner.Poly) bool { return c.Lead().Mono.Degree() > 0 }) {
		return &core.Hinted{
			Message: name + " has no inverse whose coefficients are polynomials",
			Hint:    "scalars that may divide are declared with parameters, not with commuting",
		}
	}
	return &core.Hinted{Message: name + " has no inverse: it is a zero divisor", Hint: "syzygies({x}) gives the y with y*x == 0"}
}
