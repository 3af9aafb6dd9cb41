package polynomials

import (
	"errors"
	"slices"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/eval/internal/scalars"
	"alg/lang"
)

// Fraction is a rational function of the generators of a polynomial ring that is no polynomial, in lowest terms.
type Fraction struct {
	space    *Algebra
	function number.Rat
	num, den groebner.Poly // with whole coefficients, and a first in the denominator that is positive, or modulo a prime 1
}

// field is where commuting values are calculated with as rational functions. Without an algebra they hold parameters only.
type field struct {
	*core.Thread
	space *Algebra
	ring  polynomial.Ring
}

func (a *Algebra) field(t *core.Thread) field {
	return field{t, a, polynomial.Ring{Modulus: a.Modulus(), Run: t.Run}}
}

// function returns v as one, and reports whether it belongs to the field.
func (f field) function(v core.Value) (c number.Rat, ok bool, err error) {
	switch v := core.Unwrapped(v).(type) {
	case core.Rational:
		if _, err = scalars.InField(v.Rat, f.ring.Modulus); err == nil {
			c, err = f.ring.Product(v.Rat, number.Int(1))
		}
		return c, true, err
	case scalars.Residue:
		return v.Value, v.Modulus.Equal(f.ring.Modulus), nil
	case Element:
		if v.space == f.space {
			c, err = v.space.Ring.Function(f.Run, v.Sum)
		}
		return c, v.space == f.space, err
	case Fraction:
		return v.function, v.space == f.space, nil
	}
	return c, false, nil
}

// value is the converse of function.
func (f field) value(c number.Rat) (core.Value, error) {
	if f.space == nil {
		return scalars.InField(c, f.ring.Modulus)
	}
	above, below := polynomial.Parts(c)
	num, err := f.space.Ring.Element(f.Run, above)
	if err != nil {
		return nil, err
	} else if !groebner.HasGenerators(below) {
		return f.space.canonical(f.Thread, f.space.Wrap(num.Scale(c.Den().Pow(-1))), nil)
	}
	den, err := f.space.Ring.Element(f.Run, below)
	if err != nil {
		return nil, err
	}
	if unit := f.unit(den); !unit.IsOne() {
		if num, err = f.space.Ring.Canonical(f.Run, num.Scale(unit.Pow(-1))); err == nil {
			den, err = f.space.Ring.Canonical(f.Run, den.Scale(unit.Pow(-1)))
		}
	}
	return Fraction{f.space, c, num, den}, err
}

// unit returns the sign of the first coefficient of p, or modulo a prime its first number.
func (f field) unit(p groebner.Poly) number.Rat {
	if f.ring.Modulus.IsZero() {
		return number.Int(int64(p.Lead().Coef.Sign()))
	}
	return firstNumber(p.Lead().Coef)
}

// firstNumber returns the leading coefficient of the numerator over that of the denominator.
func firstNumber(c number.Rat) number.Rat {
	num, den := polynomial.Parts(c)
	a, _ := num.Term(0)
	b, _ := den.Term(0)
	return a.Quo(b)
}

// divided returns p/q for a q that is no constant.
func (a *Algebra) divided(t *core.Thread, p, q groebner.Poly) (core.Value, error) {
	switch {
	case !a.Ring.IsCommutative():
		return nil, &core.Hinted{
			Message: "there are no quotients in " + a.title + ": its generators do not commute",
			Hint:    "divide(f, {g}) gives a left factor and a remainder, and with side = right a right one",
		}
	case !a.Ring.IsQuotient():
		return a.field(t).binary(lang.Over, a.Wrap(p), a.Wrap(q))
	}
	inverse, found, err := a.Ring.Lift(t.Run.Quiet(), a.Ring.Constant(number.Int(1)), []groebner.Poly{q}, 1)
	if err != nil {
		return nil, err
	} else if !found {
		return nil, &core.Hinted{Message: t.Spell(a.Wrap(q)) + " has no inverse in " + a.title + ", which has no fractions", Hint: "lift(f, {g}) finds an h with h*g == f, if there is one"}
	}
	product, err := a.Ring.Mul(t.Run, p, inverse[0])
	return a.Wrap(product), err
}

// reciprocalPower returns p to a negative power.
func (a *Algebra) reciprocalPower(t *core.Thread, p groebner.Poly, n core.Rational) (core.Value, error) {
	inverse, err := a.divided(t, a.Ring.Constant(number.Int(1)), p)
	if err != nil {
		return nil, err
	}
	return t.Binary(lang.Raise, inverse, core.Rational{Rat: n.Neg()})
}

// binary leaves the arithmetic and its limits to the rational functions of parameters.
func (f field) binary(op lang.Op, x, y core.Value) (core.Value, error) {
	a, ok, err := f.function(x)
	if !ok || err != nil || op == lang.Meet || op == lang.Join {
		return nil, err
	}
	if op == lang.Raise {
		if _, err = core.ExponentOf(y); err != nil {
			return nil, err
		}
	} else if b, ok, err := f.function(y); !ok || err != nil {
		return nil, err
	} else {
		y = core.Rational{Rat: b}
	}
	v, err := f.Binary(op, core.Rational{Rat: a}, y)
	if err != nil {
		return nil, err
	}
	return f.value(v.(core.Rational).Rat)
}

func (Fraction) Kind() string { return "rational function" }

func (f Fraction) Home() core.Space { return f.space }

func (f Fraction) Modulus() number.Rat { return f.space.Modulus() }

func (f Fraction) Tree(p *core.Printing) lang.Expr {
	num, den := f.num, polynomialTree(p, f.den)
	if num.Lead().Coef.Sign() < 0 {
		return &lang.Prefix{Op: lang.Minus, Operand: lang.Joined(lang.Over, polynomialTree(p, num.Neg()), den)}
	}
	return lang.Joined(lang.Over, polynomialTree(p, num), den)
}

func (f Fraction) Binary(t *core.Thread, op lang.Op, x, y core.Value) (core.Value, error) {
	return f.space.field(t).binary(op, x, y)
}

func (f Fraction) Parts() (num, den core.Value) { return f.space.Wrap(f.num), f.space.Wrap(f.den) }

func (f Fraction) Ratio() (num, den core.Value) { return f.Parts() }

func (Fraction) Vanishes(*core.Thread) (bool, error) { return false, nil }

func (f Fraction) Normal(*core.Thread) (core.Value, error) { return f, nil }

func (Fraction) Commutes() bool { return true }

func (Fraction) FollowsFraction(afterNumber bool) bool { return afterNumber }

// Dependence is that of the numerators over a common denominator.
func (f Fraction) Dependence(t *core.Thread, elements []core.Value, rankOnly bool) (*core.Dependence, error) {
	in, common := f.space.field(t), number.Int(1)
	for _, v := range elements {
		c, ok, err := in.function(v)
		if !ok || err != nil {
			return nil, err
		}
		common = number.GCD(common, c)
	}
	scale, err := in.value(common.Den())
	cleared := slices.Clone(elements)
	for i := 0; i < len(cleared) && err == nil; i++ {
		cleared[i], err = t.Binary(lang.Times, scale, cleared[i])
	}
	if err != nil {
		return nil, err
	}
	return scale.(Element).Dependence(t, cleared, rankOnly)
}

func (f Fraction) Substitute(c *core.Call, pairs []core.Pair) (core.Value, error) {
	images, err := f.space.images(c, pairs)
	if err != nil {
		return nil, err
	}
	return f.space.field(c.Thread).substitute(f, images)
}

func (f Fraction) At(c *core.Call, pairs []core.Pair) (core.Value, error) {
	return f.Substitute(c, pairs)
}

// images reads pairs of a generator and an element or a fraction.
func (a *Algebra) images(c *core.Call, pairs []core.Pair) (map[int]core.Value, error) {
	pairs, err := coordinatewise(c, pairs)
	if err != nil {
		return nil, err
	}
	return core.ByName(c, pairs, func(x lang.Expr) (int, error) { return a.generator(c.Thread, x, c.Env) }, func(x lang.Expr) (core.Value, error) {
		v, err := c.Eval(x, c.Env)
		if f, ok := core.Multiplied(v).(Fraction); err != nil || ok && f.space == a {
			return f, err
		} else if _, ok := v.(Irrational); ok {
			return v, nil
		}
		p, err := a.Polynomial(c.Thread, v, x.Position())
		return a.Wrap(p), err
	})
}

func (f field) substitute(v core.Value, images map[int]core.Value) (core.Value, error) {
	if value, err := f.atIrrational(v, images); value != nil || err != nil {
		return value, err
	}
	c, _, err := f.function(v)
	functions := map[string]number.Rat{}
	for i, image := range images {
		if err == nil {
			functions[groebner.Variable(i)], _, err = f.function(image)
		}
	}
	if err == nil {
		c, err = f.ring.Substitute(c, functions)
	}
	if fraction, ok := v.(Fraction); ok && errors.Is(err, polynomial.ErrPole) {
		return nil, errors.New("this is a pole: the denominator " + f.Spell(f.space.Wrap(fraction.den)) + " becomes zero")
	} else if err != nil {
		return nil, err
	}
	return f.value(c)
}
