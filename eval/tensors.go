package eval

import (
	"errors"
	"fmt"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/riemann"
	"alg/lang"
)

// tensor is a polynomial in the Riemann tensor that is no number.
type tensor struct {
	combination[riemann.Monomial]
	frame
	// written are the dummy indices of a product that is still being read. They may not occur again in it.
	written []string
}

// frame is what the terms of a tensor share.
type frame struct {
	free  []string
	style spelling
}

// home is nil, since tensors are at home in every space.
func (frame) home() space { return nil }

func (f frame) wrap(p riemann.Poly) value {
	if p.IsZero() || p.Lead().Mono.Degree() == 0 {
		return rational{Rat: p.Coefficient(riemann.Monomial{})}
	}
	return tensor{combination: combination[riemann.Monomial]{ring: f, sum: p}, frame: f}
}

func (x tensor) home() space { return nil }

func (tensor) kind() string { return "R-tensor" }

func (x tensor) plain() riemann.Tensor { return riemann.Tensor{Free: x.free, Poly: x.sum} }

func asTensor(v value) (riemann.Tensor, bool) {
	if r, ok := v.(rational); ok {
		return riemann.Constant(r.Rat), true
	}
	x, ok := v.(tensor)
	return x.plain(), ok
}

func (f frame) lift(v value) (riemann.Poly, bool) {
	x, ok := asTensor(v)
	return x.Poly, ok && (x.Poly.IsZero() || slices.Equal(x.Free, f.free))
}

// Mul serves powers. Of a tensor with free indices there is only the square, which binary takes.
func (frame) Mul(t *thread, p, q riemann.Poly) (riemann.Poly, error) {
	product, err := riemann.Mul(t.run, riemann.Tensor{Poly: p}, riemann.Tensor{Poly: q})
	return product.Poly, err
}

func (f frame) NormalForm(t *thread, p riemann.Poly) (riemann.Poly, error) {
	form, err := riemann.Normal(t.run, riemann.Tensor{Free: f.free, Poly: p})
	return form.Poly, err
}

func (frame) Degree(m riemann.Monomial) int { return m.Degree() }

func (x tensor) dependence(t *thread, elements []value, rankOnly bool) (*dependence, error) {
	for _, e := range elements {
		y, ok := asTensor(e)
		if _, fits := x.lift(e); ok && !fits {
			_, err := riemann.Add(x.plain(), y)
			return nil, err
		}
	}
	return x.combination.dependence(t, elements, rankOnly)
}

func (x tensor) binary(t *thread, op lang.Op, left, right value) (value, error) {
	a, okA := asTensor(left)
	b, okB := asTensor(right)
	_, tensorLeft := left.(tensor)
	other, tensorRight := right.(tensor)
	switch {
	case !okA || !okB:
		return nil, nil
	case op == lang.Plus:
		sum, err := riemann.Add(a, b)
		return frame{sum.Free, x.style}.wrap(sum.Poly), err
	case op == lang.Times && tensorLeft && tensorRight:
		return x.times(t, other)
	case op == lang.Raise && len(a.Free) > 0:
		switch k, err := exponentOf(right); {
		case err != nil:
			return nil, err
		case k == 2:
			x.written = nil
			square, err := x.times(t, x)
			return closed(square), err
		case k != 1:
			return nil, errors.New("a tensor with free indices has only the powers 1 and 2")
		}
	}
	v, err := x.combination.binary(t, op, left, right)
	if scaled, ok := v.(tensor); ok && op != lang.Raise {
		scaled.written = x.written
		v = scaled
	}
	return v, err
}

func (x tensor) times(t *thread, y tensor) (value, error) {
	for _, pair := range [2][2]tensor{{x, y}, {y, x}} {
		for _, name := range pair[0].written {
			if slices.Contains(pair[1].free, name) || slices.Contains(pair[1].written, name) {
				return nil, &hinted{fmt.Sprintf("the index %s occurs more than twice in this product", name), "parentheses keep the dummy indices of a factor to itself"}
			}
		}
	}
	if x.sum.BitLen()+y.sum.BitLen() > maxBits+1 {
		return nil, errDigits
	}
	product, err := riemann.Mul(t.run, x.plain(), y.plain())
	if err != nil {
		return nil, err
	}
	written := slices.Concat(x.written, y.written)
	for _, name := range x.free {
		if slices.Contains(y.free, name) {
			written = append(written, name)
		}
	}
	return withWritten(frame{product.Free, x.style.merged(y.style, product.Free)}.wrap(product.Poly), written), nil
}

func withWritten(v value, dummies []string) value {
	if x, ok := v.(tensor); ok {
		x.written = dummies
		return x
	}
	return v
}

// closed returns a value whose dummy indices no longer clash with any other.
func closed(v value) value { return withWritten(v, nil) }

func (f frame) monomial(m riemann.Monomial) value { return f.wrap(linear.Single(number.Int(1), m)) }

func (tensor) followsFraction(bool) bool { return true }
