package polynomials

import (
	"cmp"
	"errors"
	"slices"

	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/eval/internal/scalars"
	"alg/lang"
)

// What a value of any space can do about the parameters that it holds.
type (
	scaled interface {
		MapCoefficients(t *core.Thread, f func(number.Rat) (number.Rat, error)) (core.Value, error)
	}
	dependent interface {
		Freed(t *core.Thread, names []string) (core.Value, error)
	}
	fractional interface {
		Parts() (num, den core.Value)
	}
)

// derivation differentiates by one generator or parameter.
type derivation struct {
	*core.Call
	variable  core.Value
	name      string
	generator int // or -1
}

func diff(c *core.Call) (_ core.Value, err error) {
	order := 1
	if len(c.Args) > 2 {
		if v, _ := c.Value(2); v != nil && !core.IsNumber(v) { // a fault comes up again
			return nil, c.Errorf(2, "the order of a derivative is a number, not %s", core.Describe(v)).WithHint("a mixed derivative is diff(diff(f, x), y)")
		} else if order, err = c.Count(2); err != nil {
			return nil, err
		}
	}
	v, err := c.Value(0)
	if a := FindAlgebra(v); a != nil {
		v = a.promoted(core.Integer(0))
	}
	d := derivation{Call: c}
	if err == nil {
		d.variable, d.name, d.generator, err = variableOf(c, 1, v)
	}
	if err != nil {
		return nil, err
	}
	if x, ok := d.variable.(Element); ok && x.space.Ring.IsQuotient() {
		return nil, c.Errorf(1, "diff has no meaning in %s, where one element is many polynomials", x.space.title).WithHint("take it before use quotient")
	} else if ok && !x.Commutes() {
		fault := c.Errorf(1, "diff needs a generator that commutes with all others, and in %s this one does not", x.space.title)
		if name := c.Spell(x); x.space.number("d"+name) >= 0 {
			fault = fault.WithHint("the derivative of f is reduce(d" + name + "*f, {d" + name + "})")
		}
		return nil, fault
	}
	return c.Each(func(v core.Value) (core.Value, error) {
		v, err := d.of(core.Unwrapped(v), order)
		return v, c.At(c.Args[0].Pos, err)
	})
}

func (d derivation) of(v core.Value, order int) (_ core.Value, err error) {
	if err := core.SameSpace(d.variable, v); err != nil {
		return nil, err
	}
	if x, ok := v.(dependent); ok && d.generator < 0 {
		if e, ok := v.(Element); ok && slices.Contains(e.space.Ring.Parameters(), d.name) {
			return nil, errors.New(d.name + " is a parameter of " + e.space.title + " itself, whose products depend on it too")
		} else if v, err = x.Freed(d.Thread, []string{d.name}); err != nil {
			return nil, err
		}
	}
	switch x := v.(type) {
	case core.Rational, scalars.Residue, Fraction:
		f, functions, err := fieldOf(d.Call, []core.Value{v, d.variable}, []lang.Pos{d.Args[0].Pos, d.Args[1].Pos})
		if err != nil {
			return nil, err
		}
		c, err := d.ofFunction(functions[0], order)
		if err != nil {
			return nil, err
		}
		return f.value(c)
	case Element:
		if d.generator >= 0 {
			return x.Result(x.space.Ring.Derivative(d.Run, x.Sum, d.generator, order))
		}
	case fractional:
		return d.ofQuotient(v, x, order)
	}
	if x, ok := v.(scaled); ok {
		return x.MapCoefficients(d.Thread, func(c number.Rat) (number.Rat, error) { return d.ofFunction(c, order) })
	}
	return nil, d.Expected(0, "a polynomial or a rational function", v)
}

func (d derivation) ofFunction(c number.Rat, order int) (_ number.Rat, err error) {
	for ; order > 0 && !c.IsZero() && err == nil; order-- {
		c, err = polynomial.RingOf(d.Run, c).Derivative(c, d.name)
		if err = cmp.Or(err, d.Run.Err()); c.BitLen() > core.MaxBits {
			err = core.ErrDigits
		}
	}
	return c, err
}

// ofQuotient is the quotient rule, in the arithmetic of the value's own space.
func (d derivation) ofQuotient(v core.Value, parts fractional, order int) (core.Value, error) {
	if order == 0 {
		return v, nil
	}
	num, den := parts.Parts()
	above, errNum := d.of(num, 1)
	below, errDen := d.of(den, 1)
	err := cmp.Or(errNum, errDen, d.Run.Err())
	if err == nil {
		below, err = d.Binary(lang.Times, v, below)
	}
	if err == nil {
		above, err = d.Subtract(above, below)
	}
	if err == nil {
		v, err = d.Binary(lang.Over, above, den)
	}
	if err != nil {
		return nil, err
	}
	return d.of(v, order-1)
}
