package eval

import (
	"errors"
	"fmt"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/lang"
)

// ring is what a kind of polynomial must supply to be a value with sums, products, terms, ranks and so on.
type ring[M linear.Monomial[M]] interface {
	resident
	// wrap returns p as the simplest kind of value that holds it.
	wrap(p linear.Sum[M]) value
	// lift returns v as a polynomial, if it is one of this ring or a number that has a meaning in it.
	lift(v value) (linear.Sum[M], bool)
	Mul(t *thread, p, q linear.Sum[M]) (linear.Sum[M], error)
	// NormalForm is linear, and zero exactly on what vanishes.
	NormalForm(t *thread, p linear.Sum[M]) (linear.Sum[M], error)
	Degree(m M) int
}

// finite is a ring in which, if it says so, the powers of a sum may stay small: it has zero divisors or a modulus.
type finite interface {
	mayCollapse() bool
}

// combination is the part that all polynomial values share. They embed it and add a kind and a tree.
type combination[M linear.Monomial[M]] struct {
	ring  ring[M]
	sum   linear.Sum[M]
	exact bool // it is one of the monomials of a polynomial; see cofactored
}

func (c combination[M]) home() space { return c.ring.home() }

func (c combination[M]) len() int { return c.sum.Len() }

func (c combination[M]) term(i int) (number.Rat, value) {
	t := c.sum.Terms()[i]
	return t.Coef, c.ring.wrap(linear.Single(number.Int(1), t.Mono))
}

func (c combination[M]) degree() int {
	d := 0
	for _, t := range c.sum.Terms() {
		d = max(d, c.ring.Degree(t.Mono))
	}
	return d
}

func (c combination[M]) coefficient(monomial value) (number.Rat, error) {
	m, ok := c.ring.lift(monomial)
	if !ok || m.Len() != 1 {
		return number.Rat{}, errNoMonomial
	}
	return c.sum.Coefficient(m.Lead().Mono).Quo(m.Lead().Coef), nil
}

func (c combination[M]) normal(t *thread) (value, error) {
	return c.result(c.ring.NormalForm(t, c.sum))
}

func (c combination[M]) vanishes(t *thread) (bool, error) {
	p, err := c.ring.NormalForm(t, c.sum)
	return p.IsZero(), err
}

func (c combination[M]) result(p linear.Sum[M], err error) (value, error) {
	if err != nil {
		return nil, err
	}
	return c.ring.wrap(p), nil
}

func (c combination[M]) binary(t *thread, op lang.Op, x, y value) (value, error) {
	a, numberX := x.(rational)
	b, numberY := y.(rational)
	switch {
	case op == lang.Times && numberX:
		return c.scale(t, a.Rat)
	case op == lang.Times && numberY:
		return c.scale(t, b.Rat)
	case op == lang.Over && numberY && b.IsZero():
		return nil, errZeroDivisor
	case op == lang.Over && numberY:
		return c.scale(t, b.Pow(-1))
	}
	p, okP := c.ring.lift(x)
	if okP && op == lang.Raise {
		return c.result(c.power(t, p, y))
	}
	q, okQ := c.ring.lift(y)
	switch {
	case okP && okQ && op == lang.Plus:
		return detached(t, p.BitLen()+q.BitLen(), func() (value, error) { return c.ring.wrap(p.Add(q)), nil })
	case okP && okQ && op == lang.Times:
		return c.result(c.product(t, p, q))
	}
	return nil, nil
}

func (c combination[M]) scale(t *thread, factor number.Rat) (value, error) {
	bits := c.sum.BitLen() + factor.BitLen()
	if bits > maxBits+1 {
		return nil, errDigits
	}
	if err := t.run.Reserve(float64(c.sum.Len()), factor.BitLen()/8); err != nil {
		return nil, err
	}
	return detached(t, bits, func() (value, error) { return c.ring.wrap(c.sum.Scale(factor)), nil })
}

func (c combination[M]) product(t *thread, p, q linear.Sum[M]) (linear.Sum[M], error) {
	if p.BitLen()+q.BitLen() > maxBits+1 {
		return p, errDigits
	}
	return c.ring.Mul(t, p, q)
}

// power squares a single term, and multiplies a longer sum in again and again, which is quicker for sparse polynomials.
func (c combination[M]) power(t *thread, p linear.Sum[M], exponent value) (linear.Sum[M], error) {
	k, err := exponentOf(exponent)
	if err != nil {
		return p, err
	}
	if k < 0 {
		return p, errors.New("this value has no negative powers")
	}
	if k == 0 {
		one, ok := c.ring.lift(integer(1))
		if !ok {
			return p, errors.New("this value has no power 0")
		}
		return one, nil
	}
	if p.Len() == 1 && log2(p.Lead().Coef)*float64(k) > maxBits {
		return p, errDigits
	}
	if r, ok := c.ring.(finite); p.Len() > 1 && (!ok || !r.mayCollapse()) {
		// The power of two terms alone has k + 1 coefficients of about k bits.
		if err := t.run.Reserve(float64(k)*float64(k)/8, 1); err != nil {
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
			t.run.Report(fmt.Sprintf("power %d of %d: %d terms", done, k, power.Len()))
			power, err = c.product(t, power, p)
		}
		return power, err
	}
	return raise(k)
}

func (c combination[M]) dependence(t *thread, elements []value, rankOnly bool) (*dependence, error) {
	vectors := make([]linear.Sum[M], len(elements))
	for i, e := range elements {
		var ok bool
		if vectors[i], ok = c.ring.lift(e); !ok {
			return nil, nil
		}
	}
	for i := range vectors {
		var err error
		if vectors[i], err = c.ring.NormalForm(t, vectors[i]); err != nil {
			return nil, err
		}
	}
	return dependenceOf(t, t.run, vectors, rankOnly)
}

func dependenceOf[M linear.Monomial[M]](t *thread, run *steps.Run, vectors []linear.Sum[M], rankOnly bool) (*dependence, error) {
	return detached(t, longestCoefficient(vectors), func() (*dependence, error) {
		if rankOnly {
			rank, err := linear.Rank(run, vectors)
			return &dependence{rank: rank}, err
		}
		relations, err := linear.Relations(run, vectors)
		return &dependence{rank: len(vectors) - len(relations), relations: relations}, err
	})
}

// longestCoefficient returns its bits.
func longestCoefficient[M linear.Monomial[M]](sums []linear.Sum[M]) (bits int) {
	for _, p := range sums {
		bits = max(bits, p.BitLen())
	}
	return bits
}
