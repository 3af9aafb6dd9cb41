// Package sums is what all values that are sums of terms share: arithmetic, ranks and trees.
package sums

import (
	"errors"
	"fmt"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/eval/internal/core"
	"alg/lang"
)

// Family is what a kind of polynomial must supply to be a value with sums, products, terms, ranks and so on.
type Family[M linear.Monomial[M]] interface {
	core.Resident
	// Wrap returns p as the simplest kind of value that holds it.
	Wrap(p linear.Sum[M]) core.Value
	// Lift returns v as a polynomial, if it is one of this ring or a number that has a meaning in it.
	Lift(v core.Value) (linear.Sum[M], bool)
	Mul(t *core.Thread, p, q linear.Sum[M]) (linear.Sum[M], error)
	// NormalForm is linear, and zero exactly on what vanishes.
	NormalForm(t *core.Thread, p linear.Sum[M]) (linear.Sum[M], error)
	DegreeOf(m M) int
}

// finite is a ring in which, if it says so, the powers of a sum may stay small: it has zero divisors or a modulus.
type finite interface {
	MayCollapse() bool
}

// Combination is the part that all polynomial values share. They embed it and add a kind and a tree.
type Combination[M linear.Monomial[M]] struct {
	Family Family[M]
	Sum    linear.Sum[M]
	Exact  bool // it is one of the monomials of a polynomial; see cofactored
}

func (c Combination[M]) Home() core.Space { return c.Family.Home() }

func (c Combination[M]) Len() int { return c.Sum.Len() }

func (c Combination[M]) Term(i int) (number.Rat, core.Value) {
	t := c.Sum.Terms()[i]
	return t.Coef, c.Family.Wrap(linear.Single(number.Int(1), t.Mono))
}

func (c Combination[M]) Degree() int {
	d := 0
	for _, t := range c.Sum.Terms() {
		d = max(d, c.Family.DegreeOf(t.Mono))
	}
	return d
}

func (c Combination[M]) Coefficient(monomial core.Value) (number.Rat, error) {
	m, ok := c.Family.Lift(monomial)
	if !ok || m.Len() != 1 {
		return number.Rat{}, core.ErrNoMonomial
	}
	return c.Sum.Coefficient(m.Lead().Mono).Quo(m.Lead().Coef), nil
}

func (c Combination[M]) Normal(t *core.Thread) (core.Value, error) {
	return c.Result(c.Family.NormalForm(t, c.Sum))
}

func (c Combination[M]) Vanishes(t *core.Thread) (bool, error) {
	p, err := c.Family.NormalForm(t, c.Sum)
	return p.IsZero(), err
}

func (c Combination[M]) Result(p linear.Sum[M], err error) (core.Value, error) {
	if err != nil {
		return nil, err
	}
	return c.Family.Wrap(p), nil
}

func (c Combination[M]) Binary(t *core.Thread, op lang.Op, x, y core.Value) (core.Value, error) {
	a, numberX := x.(core.Rational)
	b, numberY := y.(core.Rational)
	switch {
	case op == lang.Times && numberX:
		return c.scale(t, a.Rat)
	case op == lang.Times && numberY:
		return c.scale(t, b.Rat)
	case op == lang.Over && numberY && b.IsZero():
		return nil, core.ErrZeroDivisor
	case op == lang.Over && numberY:
		return c.scale(t, b.Pow(-1))
	}
	p, okP := c.Family.Lift(x)
	if okP && op == lang.Raise {
		return c.Result(c.power(t, p, y))
	}
	q, okQ := c.Family.Lift(y)
	switch {
	case okP && okQ && op == lang.Plus:
		return core.Detached(t, p.BitLen()+q.BitLen(), func() (core.Value, error) { return c.Family.Wrap(p.Add(q)), nil })
	case okP && okQ && op == lang.Times:
		return c.Result(c.product(t, p, q))
	}
	return nil, nil
}

func (c Combination[M]) scale(t *core.Thread, factor number.Rat) (core.Value, error) {
	bits := c.Sum.BitLen() + factor.BitLen()
	if bits > core.MaxBits+1 {
		return nil, core.ErrDigits
	}
	if err := t.Run.Reserve(float64(c.Sum.Len()), factor.BitLen()/8); err != nil {
		return nil, err
	}
	return core.Detached(t, bits, func() (core.Value, error) { return c.Family.Wrap(c.Sum.Scale(factor)), nil })
}

func (c Combination[M]) product(t *core.Thread, p, q linear.Sum[M]) (linear.Sum[M], error) {
	if p.BitLen()+q.BitLen() > core.MaxBits+1 {
		return p, core.ErrDigits
	}
	return c.Family.Mul(t, p, q)
}

// power squares a single term, and multiplies a longer sum in again and again, which is quicker for sparse polynomials.
func (c Combination[M]) power(t *core.Thread, p linear.Sum[M], exponent core.Value) (linear.Sum[M], error) {
	k, err := core.ExponentOf(exponent)
	if err != nil {
		return p, err
	}
	if k < 0 {
		return p, errors.New("this value has no negative powers")
	}
	if k == 0 {
		one, ok := c.Family.Lift(core.Integer(1))
		if !ok {
			return p, errors.New("this value has no power 0")
		}
		return one, nil
	}
	if p.Len() == 1 && core.Log2(p.Lead().Coef)*float64(k) > core.MaxBits {
		return p, core.ErrDigits
	}
	if r, ok := c.Family.(finite); p.Len() > 1 && (!ok || !r.MayCollapse()) {
		// The power of two terms alone has k + 1 coefficients of about k bits.
		if err := t.Run.Reserve(float64(k)*float64(k)/8, 1); err != nil {
			return p, err
		}
	}
	var raise func(k int) (linear.Sum[M], error)
	raise = func(k int) (linear.Sum[M], error) {
		if k == 1 {
			return p, nil
		}
		power, err := raise(k / 2)
		done := k / 2
		if err == nil && power.Len() <= max(2*p.Len(), 16) { // it is not growing, as in an algebra of finite dimension
			power, err = c.product(t, power, power)
			done *= 2
		}
		for ; done < k && err == nil; done++ {
			t.Run.Report(fmt.Sprintf("power %d of %d: %d terms", done, k, power.Len()))
			power, err = c.product(t, power, p)
		}
		return power, err
	}
	return raise(k)
}

func (c Combination[M]) Dependence(t *core.Thread, elements []core.Value, rankOnly bool) (*core.Dependence, error) {
	vectors := make([]linear.Sum[M], len(elements))
	for i, e := range elements {
		var ok bool
		if vectors[i], ok = c.Family.Lift(e); !ok {
			return nil, nil
		}
	}
	for i := range vectors {
		var err error
		if vectors[i], err = c.Family.NormalForm(t, vectors[i]); err != nil {
			return nil, err
		}
	}
	return DependenceOf(t, t.Run, vectors, rankOnly)
}

// DependenceOf finds the relations among vectors, or only their rank.
func DependenceOf[M linear.Monomial[M]](t *core.Thread, run *steps.Run, vectors []linear.Sum[M], rankOnly bool) (*core.Dependence, error) {
	return core.Detached(t, longestCoefficient(vectors), func() (*core.Dependence, error) {
		if rankOnly {
			rank, err := linear.Rank(run, vectors)
			return &core.Dependence{Rank: rank}, err
		}
		relations, err := linear.Relations(run, vectors)
		return &core.Dependence{Rank: len(vectors) - len(relations), Relations: relations}, err
	})
}

// longestCoefficient returns its bits.
func longestCoefficient[M linear.Monomial[M]](sums []linear.Sum[M]) (bits int) {
	for _, p := range sums {
		bits = max(bits, p.BitLen())
	}
	return bits
}

// MapCoefficients returns the value with other coefficients.
func (c Combination[M]) MapCoefficients(t *core.Thread, f func(number.Rat) (number.Rat, error)) (core.Value, error) {
	return c.Result(linear.Map(t.Run, c.Sum, func(out *linear.Builder[M], term linear.Term[M]) error {
		image, err := f(term.Coef)
		out.Add(image, term.Mono)
		return err
	}))
}
