package polynomials

import (
	"cmp"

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
