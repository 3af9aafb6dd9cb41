// Package scalars has the functions of numbers, numbers modulo a prime, and rows of either.
package scalars

import (
	"fmt"
	"math/big"

	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/lang"
)

// Subject returns this part of the language.
func Subject() core.Subject {
	return core.Subject{Name: "numbers", Title: "Numbers", Synonyms: "numer: numerator(x)\ndenom: denominator(x)\nigcd: gcd(a, b)\nilcm: lcm(a, b)\nirem modp: mod(a, b)", Functions: []core.Builtin{
		{Name: "abs", Params: "x", Summary: "the absolute value", Example: "abs(-3/2)", Gives: "3/2", Run: onNumber(number.Rat.Abs, irrational.Abs), Yields: true},
		{Name: "floor", Params: "x", Summary: "the greatest integer that is at most x", Example: "floor(-3/2)", Gives: "-2", Run: onNumber(floor, irrational.Floor), Yields: true},
		{Name: "mod", Params: "a, b", Summary: "a - b*floor(a/b)", Example: "mod(-1, 3)", Gives: "2", Run: modulo, Yields: true},
		{
			Name: "gcd", Params: "a, more...", Summary: "the greatest common divisor of several numbers or polynomials, or of a list; monic for polynomials in generators", Example: "gcd(12, 18)", Gives: "6",
			Run: foldNumbers(0, number.GCD), Yields: true,
		},
		{Name: "lcm", Params: "a, more...", Summary: "their least common multiple", Example: "lcm(1..4)", Gives: "12", Run: foldNumbers(1, lcm), Yields: true},
		{Name: "numerator", Params: "x", Summary: "that of a fraction or a quotient", Example: "numerator(-4/6)", Gives: "-2", Run: partOfFraction(0), Yields: true},
		{Name: "denominator", Params: "x", Summary: "its denominator, which for a polynomial is 1", Example: "denominator(-4/6)", Gives: "3", Run: partOfFraction(1), Yields: true},
	}}
}

// irrational is a real number that is not rational.
type irrational interface {
	Abs(t *core.Thread) (core.Value, error)
	Floor(t *core.Thread) (core.Value, error)
}

func onNumber(f func(number.Rat) number.Rat, otherwise func(irrational, *core.Thread) (core.Value, error)) func(*core.Call) (core.Value, error) {
	return core.EachOf(func(c *core.Call, v core.Value) (core.Value, error) {
		if x, ok := v.(irrational); ok {
			return otherwise(x, c.Thread)
		}
		r, ok := v.(core.Rational)
		if !ok || r.HasParameters() {
			return nil, c.Expected(0, "a rational number", v)
		}
		return core.Detached(c.Thread, r.BitLen(), func() (core.Value, error) { return core.Rational{Rat: f(r.Rat)}, nil })
	})
}

func floor(x number.Rat) number.Rat {
	if x.IsInt() {
		return x
	}
	r := x.Big()
	return number.FromBig(new(big.Int).Div(r.Num(), r.Denom()))
}

func modulo(c *core.Call) (core.Value, error) {
	b, err := core.Typed[core.Rational](c, 1, "a rational number")
	if err != nil {
		return nil, err
	} else if b.HasParameters() {
		return nil, c.Expected(1, "a rational number", b)
	} else if b.IsZero() {
		return nil, c.At(c.Args[1].Pos, core.ErrZeroDivisor)
	}
	return c.Each(func(v core.Value) (core.Value, error) {
		a, ok := v.(core.Rational)
		if !ok || a.HasParameters() {
			return nil, c.Errorf(0, "mod needs a rational number here, not %s", core.Describe(v)).WithHint("the remainder of a polynomial is reduce(f, list)")
		}
		if x, small := a.Small(); small {
			if y, small := b.Small(); small {
				return core.Integer((x%y + y) % y), nil
			}
		}
		return core.Detached(c.Thread, a.BitLen()+b.BitLen(), func() (core.Value, error) { return core.Rational{Rat: a.Sub(b.Mul(floor(a.Quo(b.Rat))))}, nil })
	})
}

func lcm(a, b number.Rat) number.Rat {
	if b.IsZero() {
		return b
	}
	return a.Quo(number.GCD(a, b)).Mul(b).Abs()
}

// divisible is a polynomial that finds the gcd or lcm of values among which it is.
type divisible interface {
	CommonDivisor(c *core.Call, values []core.Value, places []lang.Pos, multiple bool) (core.Value, error)
}

// foldNumbers combines the arguments, or the elements of the one list. The unit is for an empty one: 0 for gcd, and 1 for lcm.
func foldNumbers(unit int, f func(a, b number.Rat) number.Rat) func(*core.Call) (core.Value, error) {
	return func(c *core.Call) (_ core.Value, err error) {
		var values []core.Value
		var places []lang.Pos
		for i := 0; i < len(c.Args) && err == nil; i++ {
			var v core.Value
			if v, err = c.Value(i); err == nil {
				_, err = core.Elementwise(c.Thread, v, func(v core.Value) (core.Value, error) {
					values, places = append(values, core.Multiplied(v)), append(places, c.Args[i].Pos)
					return v, nil
				})
			}
		}
		if err != nil {
			return nil, err
		}
		for _, v := range values {
			if d, ok := v.(divisible); ok && !isResidue(v) {
				return d.CommonDivisor(c, values, places, unit == 1)
			}
		}
		result, modulus := number.Int(int64(unit)), ModulusOf(values...)
		for i, v := range values {
			r, ok := v.(core.Rational)
			if isResidue(v) {
				residue, _ := v.(Constant).AsResidue()
				r.Rat, ok = residue.Value, modulus.Equal(residue.Modulus)
			}
			if !ok {
				return nil, lang.Errorf(places[i], "%s needs numbers, or polynomials in generators or parameters, not %s", c.Node.Name, core.Describe(v))
			} else if i == 0 {
				result = r.Rat
			}
			if result, err = combined(c.Thread, f, result, r.Rat, modulus); err != nil {
				return nil, err
			}
		}
		return InField(result, modulus)
	}
}

func isResidue(v core.Value) (is bool) {
	if x, ok := v.(Constant); ok {
		_, is = x.AsResidue()
	}
	return is
}

// combined is f(a, b) in the field of the modulus. Modulo a prime it is monic.
func combined(t *core.Thread, f func(a, b number.Rat) number.Rat, a, b, modulus number.Rat) (number.Rat, error) {
	if !modulus.IsZero() {
		var okA, okB bool
		a, okA = a.Mod(modulus)
		b, okB = b.Mod(modulus)
		if !okA || !okB {
			return a, fmt.Errorf("division by zero: %v is 0 here", modulus)
		}
	}
	r, err := core.Detached(t, a.BitLen()+b.BitLen(), func() (number.Rat, error) { return f(a, b), nil })
	if err == nil && !modulus.IsZero() && !r.IsZero() {
		num, _ := polynomial.Parts(r)
		for lead := range num.Terms() {
			return r.Quo(lead), nil
		}
	}
	return r, err
}

// fractional is a quotient of two values.
type fractional interface {
	Parts() (num, den core.Value)
}

func partOfFraction(i int) func(*core.Call) (core.Value, error) {
	return core.EachOf(func(c *core.Call, v core.Value) (core.Value, error) {
		parts := [2]core.Value{v, core.Integer(1)}
		switch v := v.(type) {
		case core.Rational:
			parts = [2]core.Value{core.Rational{Rat: v.Num()}, core.Rational{Rat: v.Den()}}
		case Residue:
			parts = [2]core.Value{Residue{v.Value.Num(), v.Modulus}, Residue{v.Value.Den(), v.Modulus}}
		case fractional:
			parts[0], parts[1] = v.Parts()
		case core.Polynomial:
		default:
			return nil, c.Expected(0, "a number, a polynomial or a quotient", v)
		}
		return parts[i], nil
	})
}
