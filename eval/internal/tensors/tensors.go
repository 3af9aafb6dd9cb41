package tensors

import (
	"errors"
	"fmt"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/ricci"
	"alg/algebra/riemann"
	"alg/eval/internal/core"
	"alg/eval/internal/sums"
	"alg/lang"
)

// tensor is a polynomial in the Riemann tensor that is no number.
type tensor struct {
	sums.Combination[riemann.Monomial]
	frame
	// written are the dummy indices of a product that is still being read. They may not occur again in it.
	written []string
}

var _ core.Polynomial = tensor{}

// frame is what the terms of a tensor share.
type frame struct {
	free  []string
	style spelling
}

// Home is nil, since tensors are at home in every space.
func (frame) Home() core.Space { return nil }

func (f frame) Wrap(p riemann.Poly) core.Value { return f.wrapped(p, nil) }

func (f frame) wrapped(p riemann.Poly, written []string) core.Value {
	if p.IsZero() || p.Lead().Mono.Degree() == 0 {
		return core.Rational{Rat: p.Coefficient(riemann.Monomial{})}
	}
	return tensor{Combination: sums.Combination[riemann.Monomial]{Family: f, Sum: p}, frame: f, written: written}
}

func (x tensor) Home() core.Space { return nil }

func (x tensor) Commutes() bool { return len(x.free) == 0 }

func (tensor) Kind() string { return "R-tensor" }

func (x tensor) plain() riemann.Tensor { return riemann.Tensor{Free: x.free, Poly: x.Sum} }

func asTensor(v core.Value) (riemann.Tensor, bool) {
	if r, ok := v.(core.Rational); ok {
		return riemann.Constant(r.Rat), true
	}
	x, ok := v.(tensor)
	return x.plain(), ok
}

func (f frame) Lift(v core.Value) (riemann.Poly, bool) {
	x, ok := asTensor(v)
	return x.Poly, ok && (x.Poly.IsZero() || slices.Equal(x.Free, f.free))
}

// Mul serves powers. Of a tensor with free indices there is only the square, which binary takes.
func (frame) Mul(t *core.Thread, p, q riemann.Poly) (riemann.Poly, error) {
	product, err := riemann.Mul(t.Run, riemann.Tensor{Poly: p}, riemann.Tensor{Poly: q})
	return product.Poly, err
}

func (f frame) NormalForm(t *core.Thread, p riemann.Poly) (riemann.Poly, error) {
	return f.form(t, riemann.Normal, p)
}

func (frame) DegreeOf(m riemann.Monomial) int { return m.Degree() }

// local returns x as a value of the current space if that is one of tensors, whose dimension and equations then hold for it.
func (x tensor) local(t *core.Thread) (_ field, inUse bool, err error) {
	s, inUse := t.Space.(*space)
	if !inUse {
		return field{}, false, nil
	}
	v, err := s.adopted(t, x)
	y, _ := v.(field) // unless its terms have collected to a number
	y.bundle, y.Family = bundle{x.free, x.style, s}, bundle{x.free, x.style, s}
	if r, ok := v.(core.Rational); ok {
		y.Sum = ricci.Constant(r.Rat).Poly
	}
	return y, true, err
}

func (x tensor) Normal(t *core.Thread) (core.Value, error) {
	if y, inUse, err := x.local(t); err != nil {
		return nil, err
	} else if inUse {
		return y.Normal(t)
	}
	return x.Combination.Normal(t)
}

func (x tensor) Vanishes(t *core.Thread) (bool, error) {
	if y, inUse, err := x.local(t); err != nil {
		return false, err
	} else if inUse {
		return y.Vanishes(t)
	}
	return x.Combination.Vanishes(t)
}

func (x tensor) Dependence(t *core.Thread, elements []core.Value, rankOnly bool) (_ *core.Dependence, err error) {
	if y, inUse, err := x.local(t); err != nil {
		return nil, err
	} else if inUse {
		return y.Dependence(t, elements, rankOnly)
	}
	vectors, all := make([]riemann.Poly, len(elements)), true
	for i, e := range elements {
		y, ok := asTensor(e)
		if _, fits := x.Lift(e); ok && !fits {
			_, err := riemann.Add(x.plain(), y)
			return nil, err
		}
		vectors[i], all = y.Poly, all && ok
	}
	if !all {
		return nil, nil
	}
	for i := range vectors {
		if vectors[i], err = x.form(t, apart("element", riemann.Normal), vectors[i]); err != nil {
			return nil, err
		}
	}
	run := t.Run.Nested()
	d, err := sums.DependenceOf(t, run, vectors, rankOnly)
	if err == nil {
		speller{frame: x.frame}.record(t, run)
	}
	return d, err
}

func (x tensor) Binary(t *core.Thread, op lang.Op, left, right core.Value) (core.Value, error) {
	a, okA := asTensor(left)
	b, okB := asTensor(right)
	_, tensorLeft := left.(tensor)
	other, tensorRight := right.(tensor)
	switch {
	case !okA || !okB:
		return nil, nil
	case op == lang.Plus:
		sum, err := riemann.Add(a, b)
		return frame{sum.Free, x.style}.Wrap(sum.Poly), err
	case op == lang.Times && tensorLeft && tensorRight:
		return x.times(t, other)
	case op == lang.Raise && len(a.Free) > 0:
		if square, err := isSquare(right); err != nil {
			return nil, err
		} else if square {
			x.written = nil
			v, err := x.times(t, x)
			return withWritten(v, nil), err
		}
	}
	v, err := x.Combination.Binary(t, op, left, right)
	if scaled, ok := v.(tensor); ok && op != lang.Raise {
		scaled.written = x.written
		v = scaled
	}
	return v, err
}

// isSquare reports whether the exponent of a tensor with free indices is 2, and not 1.
func isSquare(exponent core.Value) (bool, error) {
	k, err := core.ExponentOf(exponent)
	if err == nil && k != 1 && k != 2 {
		err = errors.New("a tensor with free indices has only the powers 1 and 2")
	}
	return k == 2, err
}

func tooOften(name string) error {
	return &core.Hinted{Message: fmt.Sprintf("the index %s occurs more than twice in this product", name), Hint: "parentheses keep the dummy indices of a factor to itself"}
}

// dummiesOfProduct returns the dummy indices that are written in a product, given the free and the dummy indices of its two factors.
func dummiesOfProduct(freeX, dummiesX, freeY, dummiesY []string) ([]string, error) {
	for _, name := range dummiesX {
		if slices.Contains(freeY, name) || slices.Contains(dummiesY, name) {
			return nil, tooOften(name)
		}
	}
	for _, name := range dummiesY {
		if slices.Contains(freeX, name) {
			return nil, tooOften(name)
		}
	}
	written := slices.Concat(dummiesX, dummiesY)
	for _, name := range freeX {
		if slices.Contains(freeY, name) {
			written = append(written, name)
		}
	}
	return written, nil
}

func (x tensor) times(t *core.Thread, y tensor) (core.Value, error) {
	written, err := dummiesOfProduct(x.free, x.written, y.free, y.written)
	if err != nil {
		return nil, err
	}
	if x.Sum.BitLen()+y.Sum.BitLen() > core.MaxBits+1 {
		return nil, core.ErrDigits
	}
	product, err := riemann.Mul(t.Run, x.plain(), y.plain())
	if err != nil {
		return nil, err
	}
	return frame{product.Free, x.style.merged(y.style, product.Free)}.wrapped(product.Poly, written), nil
}

func withWritten(v core.Value, dummies []string) core.Value {
	switch x := v.(type) {
	case tensor:
		x.written = dummies
		return x
	case field:
		x.written = dummies
		return x
	}
	return v
}

// Closed lets the dummy indices clash with no other.
func (x tensor) Closed() core.Value { return withWritten(x, nil) }

func (f frame) monomial(m riemann.Monomial) core.Value {
	return f.Wrap(linear.Single(number.Int(1), m))
}

func (tensor) FollowsFraction(bool) bool { return true }
