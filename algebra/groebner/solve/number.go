package solve

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"alg/algebra/groebner/internal/rur"
	"alg/algebra/internal/dense"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Number is a real algebraic number. The zero value is 0. Numbers remember what has been worked out about them, and share that
// with those that they came from, so they are not for use by several goroutines at once.
type Number struct {
	rat number.Rat
	*irrational
}

// irrational is the value of a function at a point.
type irrational struct {
	at   *point
	f    *function
	near *big.Int // 2^bits times it, to within 2
	bits int
	own  *point // it as a root of its minimal polynomial, once needed
}

// Rational returns r, which has no parameters, as a Number.
func Rational(r number.Rat) Number { return Number{rat: r} }

// Rat returns x, and reports whether it is rational.
func (x Number) Rat() (number.Rat, bool) { return x.rat, x.irrational == nil }

// Root returns the kth smallest of the distinct real roots, counted from 1, of a polynomial that is no constant. Its coefficients
// are given from the lowest.
func Root(run *steps.Run, coefficients []number.Rat, k int) (Number, error) {
	return calculate(run, func(c calculator) Number {
		f := c.squareFree(dense.Integral(c.Poll, coefficients)[:len(coefficients)])
		roots := c.rootsOf(f)
		if len(roots) == 0 {
			panic(fault{errors.New("this polynomial has no real root")})
		} else if k < 1 || k > len(roots) {
			panic(fault{fmt.Errorf("the real roots of this polynomial are numbered from 1 to %d, so there is no root %d", len(roots), k)})
		}
		return c.value(roots[k-1], identity())
	})
}

func (c calculator) squareFree(poly []big.Int) *family {
	poly = c.Primitive(poly)
	part, _ := c.Divide(poly, c.GCD(poly, c.Derivative(poly)))
	return &family{poly: part}
}

// Minimal returns the coprime integer coefficients of the minimal polynomial, from the lowest, and the k for which [Root] gives x.
func (x Number) Minimal(run *steps.Run) (coefficients []number.Rat, k int, err error) {
	if x.irrational == nil {
		return []number.Rat{x.rat.Num().Neg(), x.rat.Den()}, 1, nil
	}
	p, err := calculate(run, func(c calculator) *point { return c.canonical(x.irrational) })
	if err != nil {
		return nil, 0, err
	}
	for i := range p.family.poly {
		coefficients = append(coefficients, number.FromBig(new(big.Int).Set(&p.family.poly[i])))
	}
	return coefficients, p.index + 1, nil
}

// approximate returns 2^bits times x, to within 2.
func (c calculator) approximate(x Number, bits int) *big.Int {
	if x.irrational == nil {
		r := x.rat.Big()
		m := new(big.Int).Lsh(r.Num(), uint(bits))
		return m.Div(m, r.Denom())
	} else if x.near == nil || x.bits < bits {
		x.near, x.bits = x.at.Quotients(c.Poll, [][]big.Int{x.f.num}, x.f.den, bits)[0], bits
	}
	if x.bits == bits {
		return x.near
	}
	m := new(big.Int).Rsh(x.near, uint(x.bits-bits-1))
	return m.Rsh(m.Add(m, big.NewInt(1)), 1)
}

// Floor returns the greatest integer that is at most x times a positive integer.
func (x Number) Floor(run *steps.Run, scale *big.Int) (*big.Int, error) {
	if x.irrational == nil {
		r := x.rat.Big()
		m := new(big.Int).Mul(r.Num(), scale)
		return m.Div(m, r.Denom()), nil
	}
	return calculate(run, func(c calculator) *big.Int {
		for more := 32; ; more *= 2 {
			bits := scale.BitLen() + more
			middle, radius := new(big.Int).Mul(c.approximate(x, bits), scale), new(big.Int).Lsh(scale, 1)
			low := new(big.Int).Sub(middle, radius)
			if low.Rsh(low, uint(bits)).Cmp(middle.Rsh(middle.Add(middle, radius), uint(bits))) == 0 {
				return low
			}
		}
	})
}

// Cmp returns the sign of x - y.
func (x Number) Cmp(run *steps.Run, y Number) (int, error) {
	return calculate(run, func(c calculator) int { return c.compare(x, y) })
}

// compare tells numbers apart by their digits. Only when many agree does it ask whether they are equal.
func (c calculator) compare(x, y Number) int {
	if x.irrational == y.irrational {
		return x.rat.Cmp(y.rat)
	}
	for bits := firstBits; ; bits *= 2 {
		c.Poll()
		if difference := new(big.Int).Sub(c.approximate(x, bits), c.approximate(y, bits)); difference.BitLen() > 2 {
			return difference.Sign()
		} else if bits > firstBits || x.irrational == nil || y.irrational == nil {
			continue
		}
		if x.at == y.at {
			return c.compare(c.plus(x, c.times(Rational(number.Int(-1)), y)), Number{})
		} else if c.canonical(x.irrational).is(c.canonical(y.irrational)) {
			return 0
		}
	}
}

// functionOf returns a number as a function at its point, or if it is rational at any.
func functionOf(x Number) *function {
	if x.irrational != nil {
		return x.f
	}
	r := x.rat.Big()
	return &function{num: constant(r.Num()), den: constant(r.Denom())}
}

// generator returns an irrational point as a root of its minimal polynomial.
func (c calculator) generator(p *point) *point {
	if c.fieldOf(p) == p.family {
		return p
	}
	return c.canonical(&irrational{at: p, f: identity()})
}

// common returns a point of which two numbers, not both rational, are functions. If need be it solves for one that gives both.
func (c calculator) common(x, y Number) (p *point, f, g *function) {
	switch {
	case x.irrational == nil:
		return y.at, functionOf(x), y.f
	case y.irrational == nil || x.at == y.at || c.generator(x.at).is(c.generator(y.at)):
		return x.at, x.f, functionOf(y)
	}
	a, b := c.canonical(x.irrational), c.canonical(y.irrational)
	find := func(wanted *point, in Number) *function {
		for _, e := range append([]embedding{{in.own, in.f}, {c.generator(in.at), identity()}}, in.at.holds...) {
			if e.of.is(wanted) {
				return e.as
			}
		}
		return nil
	}
	if g = find(b, x); g != nil {
		return x.at, x.f, g
	} else if f = find(a, y); f != nil {
		return y.at, f, y.f
	}
	r := must(rur.Find(c.run, 2, system{terms(a.family.poly, 2, 0), terms(b.family.poly, 2, 1)}, nil))
	f, g = &function{num: r.Nums[0], den: r.Den}, &function{num: r.Nums[1], den: r.Den}
	roots := c.rootsOf(&family{poly: r.Poly})
	p = roots[slices.IndexFunc(roots, func(p *point) bool {
		return c.isValue(a, &irrational{at: p, f: f}) && c.isValue(b, &irrational{at: p, f: g})
	})]
	p.holds = []embedding{{a, f}, {b, g}}
	return p, f, g
}

func (c calculator) plus(x, y Number) Number {
	if x.irrational == nil && y.irrational == nil {
		return Rational(x.rat.Add(y.rat))
	}
	p, f, g := c.common(x, y)
	return c.value(p, c.add(f, g, c.fieldOf(p).poly))
}

func (c calculator) times(x, y Number) Number {
	if x.irrational == nil && y.irrational == nil {
		checkSize(float64(x.rat.BitLen() + y.rat.BitLen()))
		return Rational(x.rat.Mul(y.rat))
	}
	p, f, g := c.common(x, y)
	return c.value(p, c.multiply(f, g, c.fieldOf(p).poly))
}

func (c calculator) power(x Number, n int) Number {
	switch {
	case n == 0:
		return Rational(number.Int(1))
	case n == 1:
		return x
	case n < 0 && x.irrational != nil:
		return c.power(Number{irrational: &irrational{at: x.at, f: c.quotient(x.f.den, x.f.num, c.fieldOf(x.at).poly)}}, -n)
	case n < 0 && x.rat.IsZero():
		panic(fault{errors.New("division by zero")})
	case n < 0:
		return c.power(Rational(x.rat.Pow(-1)), -n)
	case n%2 == 1:
		return c.times(x, c.power(x, n-1))
	}
	half := c.power(x, n/2)
	return c.times(half, half)
}

// Add returns x + y.
func (x Number) Add(run *steps.Run, y Number) (Number, error) {
	return calculate(run, func(c calculator) Number { return c.plus(x, y) })
}

// Mul returns x*y.
func (x Number) Mul(run *steps.Run, y Number) (Number, error) {
	return calculate(run, func(c calculator) Number { return c.times(x, y) })
}

// Pow returns x to a power, which may be negative.
func (x Number) Pow(run *steps.Run, n int) (Number, error) {
	return calculate(run, func(c calculator) Number { return c.power(x, n) })
}

// Sqrt returns the square root that is not negative.
func (x Number) Sqrt(run *steps.Run) (Number, error) {
	return calculate(run, func(c calculator) Number {
		if sign := c.compare(x, Number{}); sign < 0 {
			panic(fault{errors.New("a negative number has no real square root")})
		} else if sign == 0 {
			return x
		}
		var poly []big.Int
		above := 0 // so many roots are greater, and so are their square roots
		if f := functionOf(x); x.irrational == nil {
			poly = c.Sub(c.product(f.den, identity().num), f.num)
		} else {
			own := c.canonical(x.irrational)
			poly, above = own.family.poly, len(own.family.roots)-1-own.index
		}
		inflated := make([]big.Int, 2*len(poly)-1)
		for k := range poly {
			inflated[2*k] = poly[k]
		}
		roots := c.rootsOf(&family{poly: inflated})
		return c.value(roots[len(roots)-1-above], identity())
	})
}
