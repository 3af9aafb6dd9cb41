package eval

import (
	"cmp"

	"alg/algebra/groebner"
	"alg/lang"
)

// This file holds what Grassmann and Clifford algebras have beyond their product. In a quotient, each operation is refused
// unless it gives equal elements equal values.

// requires returns an error unless the test finds that an operation passes to the quotient. It remembers the answer.
func (a *algebra) requires(operation string, test func() (bool, error)) error {
	if !a.ring.IsQuotient() {
		return nil
	}
	keeps, known := a.keeps[operation]
	if !known {
		var err error
		if keeps, err = test(); err != nil {
			return err
		}
		a.keeps[operation] = keeps
	}
	if !keeps {
		return &hinted{"this quotient has no " + operation + ": that does not preserve its ideal, so equal elements would get different values", "take it before use quotient"}
	}
	return nil
}

// involution applies a map that keeps or reverses products.
func (a *algebra) involution(t *thread, name string, p groebner.Poly, f func(*groebner.Ring, groebner.Poly) (groebner.Poly, error)) (groebner.Poly, error) {
	if err := a.requires(name, func() (bool, error) { return a.ring.Preserves(t.run, f) }); err != nil {
		return p, err
	}
	return f(a.ring, p)
}

func (a *algebra) reverse(t *thread, p groebner.Poly) (groebner.Poly, error) {
	return a.involution(t, "reversion", p, func(r *groebner.Ring, p groebner.Poly) (groebner.Poly, error) { return r.Reverse(t.run, p) })
}

func (a *algebra) involute(t *thread, p groebner.Poly) (groebner.Poly, error) {
	return a.involution(t, "grade involution", p, func(r *groebner.Ring, p groebner.Poly) (groebner.Poly, error) {
		return r.Canonical(t.run, r.Involute(p))
	})
}

func (a *algebra) conjugate(t *thread, p groebner.Poly) (groebner.Poly, error) {
	return a.involution(t, "conjugation", p, func(r *groebner.Ring, p groebner.Poly) (groebner.Poly, error) {
		return r.Reverse(t.run, r.Involute(p))
	})
}

func (a *algebra) requiresGrades(t *thread) error {
	return a.requires("projection on a grade", func() (bool, error) { return a.ring.HasGrades(t.run) })
}

// exterior returns p ∧ q or p ∨ q.
func (a *algebra) exterior(t *thread, op lang.Op, p, q groebner.Poly) (groebner.Poly, error) {
	if op == lang.Join {
		if err := a.requires("regressive product", func() (bool, error) { return a.ring.HasRegressive(), nil }); err != nil {
			return p, err
		}
		return a.ring.Regressive(t.run, p, q)
	}
	if err := a.requires("outer product", func() (bool, error) { return a.ring.HasOuter(t.run) }); err != nil {
		return p, err
	}
	return a.ring.Outer(t.run, p, q)
}

func (e element) isOfGrade(k int) bool { return e.space.ring.Grade(e.sum, k).Len() == e.len() }

func (e element) wedges() bool { return !e.isOfGrade(0) }

func (e element) reversion(t *thread) (value, error) {
	if e.space.ring.Blades() == 0 {
		return nil, nil
	}
	return e.result(e.space.reverse(t, e.sum))
}

// shape takes all for scalars where the form is zero, so that · stays the product of a Grassmann algebra.
func (e element) shape(*thread) (shape, error) {
	ring, zero := e.space.ring, true
	for i := range ring.Blades() * ring.Blades() {
		zero = zero && ring.Form(i/ring.Blades(), i%ring.Blades()).IsZero()
	}
	switch {
	case zero || e.isOfGrade(0):
		return scalarShape, nil
	case e.isOfGrade(1):
		return vectorShape, nil
	}
	return mixedShape, nil
}

// vectorProduct is the scalar part of the product, or in Euclidean 3-space the dual of its other part.
func (e element) vectorProduct(t *thread, sign lang.Op, other value) (value, error) {
	a := e.space
	q, _ := a.lift(other)
	product, err := a.ring.Mul(t.run, e.sum, q)
	if err = cmp.Or(err, a.requiresGrades(t)); err != nil || sign == lang.Dot {
		return e.result(a.ring.Grade(product, 0), err)
	}
	euclidean := a.ring.Blades() == 3
	for i := 0; i < 9 && euclidean; i++ {
		x := a.ring.Form(i/3, i%3)
		euclidean = i%4 == 0 && x.IsOne() || i%4 != 0 && x.IsZero()
	}
	if !euclidean {
		return nil, &hinted{"among Clifford algebras, only clifford(3) has a cross product", `the Clifford product is "*", and the outer product "∧"`}
	}
	volume, err := a.ring.Blade(t.run, 2, 1, 0)
	if err != nil {
		return nil, err
	}
	return e.result(a.ring.Mul(t.run, volume, a.ring.Grade(product, 2)))
}

func (c *call) multivector(v value) (*algebra, groebner.Poly, error) {
	a := findAlgebra(v)
	if a == nil {
		a, _ = c.space.(*algebra)
	}
	if a == nil || a.ring.Blades() == 0 {
		return nil, groebner.Poly{}, &hinted{c.node.Name + " is for Grassmann and Clifford algebras", "start with use clifford(3), or use grassmann(3)"}
	}
	p, err := a.polynomial(c.thread, v, c.args[0].Pos)
	return a, p, err
}

func bladeCoefficients(c *call) (value, error) {
	return c.each(func(v value) (value, error) {
		a, p, err := c.multivector(v)
		if err != nil {
			return nil, err
		}
		return a.scalars(c.thread, a.ring.Coefficients(p))
	})
}

func onMultivector(f func(*algebra, *thread, groebner.Poly) (groebner.Poly, error)) func(*call) (value, error) {
	return eachOf(func(c *call, v value) (value, error) {
		a, p, err := c.multivector(v)
		if err != nil {
			return nil, err
		}
		p, err = f(a, c.thread, p)
		return a.wrap(p), err
	})
}

func grade(c *call) (value, error) {
	return onMultivector(func(a *algebra, t *thread, p groebner.Poly) (groebner.Poly, error) {
		k, err := c.count(1)
		return a.ring.Grade(p, k), cmp.Or(err, a.requiresGrades(t))
	})(c)
}
