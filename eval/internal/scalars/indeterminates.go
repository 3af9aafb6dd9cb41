package scalars

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/lang"
)

// Commuting is a value that may commute with all others of its space, and so can be an entry of a determinant.
type Commuting interface {
	Commutes() bool
}

// factorable is a monomial that knows its factors.
type factorable interface {
	Powers() (bases []core.Value, exponents []int)
}

// Ratio is a quotient of two polynomials that have no relations.
type Ratio interface {
	Ratio() (num, den core.Value)
}

// Indeterminates lets commuting values be calculated with as numbers: it gives each of their factors a hidden parameter, and takes
// those out of the result. The relations of a space hold again from then on.
type Indeterminates struct {
	*core.Thread
	Modulus number.Rat
	first   core.Value        // that has a space
	names   map[string]string // by the text of the factor
	values  map[string]core.Value
}

// NewIndeterminates returns a table without any.
func NewIndeterminates(t *core.Thread) *Indeterminates {
	return &Indeterminates{Thread: t, names: map[string]string{}, values: map[string]core.Value{}}
}

// Ring returns that of the numbers.
func (x *Indeterminates) Ring() polynomial.Ring {
	return polynomial.Ring{Modulus: x.Modulus, Run: x.Run}
}

// IsEmpty reports whether all values so far were numbers.
func (x *Indeterminates) IsEmpty() bool { return len(x.names) == 0 }

func (x *Indeterminates) parameter(v core.Value) number.Rat {
	text := x.NeutralText(v)
	if x.names[text] == "" {
		x.names[text] = core.Hidden + strconv.Itoa(len(x.names))
		x.values[x.names[text]] = v
	}
	return polynomial.Parameter(x.names[text])
}

// Number returns v as one.
func (x *Indeterminates) Number(v core.Value) (sum number.Rat, err error) {
	v = core.Unwrapped(v)
	if modulus := ModulusOf(v); x.Modulus.IsZero() {
		x.Modulus = modulus
	} else if !modulus.IsZero() && !modulus.Equal(x.Modulus) {
		return sum, fmt.Errorf("these numbers belong to different fields: modulo %v and modulo %v", x.Modulus, modulus)
	}
	switch v := v.(type) {
	case core.Rational:
		return v.Rat, nil
	case Residue:
		return v.Value, nil
	case Ratio:
		above, below := v.Ratio()
		num, errNum := x.Number(above)
		den, errDen := x.Number(below)
		if err = cmp.Or(errNum, errDen); err != nil {
			return sum, err
		}
		return x.Ring().Product(num, den.Pow(-1))
	}
	if _, ok := v.(irrational); ok {
		return sum, &core.Hinted{Message: "an entry cannot be an algebraic number", Hint: "calculate with a generator, and substitute the number in the result"}
	} else if c, ok := v.(Commuting); !ok {
		return sum, errors.New("expected a number or a polynomial that commutes, not " + core.Article(v))
	} else if !c.Commutes() {
		return sum, fmt.Errorf("expected a value that commutes with all others, not %s", x.Spell(v))
	}
	if x.first == nil {
		x.first = v
	}
	p, ok := v.(core.Polynomial)
	if err = core.SameSpace(x.first, v); !ok || err != nil {
		return x.parameter(v), err
	}
	return x.sum(p, 0, p.Len())
}

func (x *Indeterminates) sum(p core.Polynomial, from, to int) (number.Rat, error) {
	if to-from > 1 {
		a, errA := x.sum(p, from, (from+to)/2)
		b, errB := x.sum(p, (from+to)/2, to)
		return a.Add(b), cmp.Or(errA, errB, x.Run.Err())
	} else if to == from {
		return number.Rat{}, nil
	}
	c, monomial := p.Term(from)
	if m, ok := monomial.(factorable); ok {
		bases, exponents := m.Powers()
		for i, base := range bases {
			c = c.Mul(x.parameter(base).Pow(exponents[i]))
		}
	} else if !core.IsNumber(monomial) {
		c = c.Mul(x.parameter(monomial))
	}
	return c, nil
}

// Row returns a list as numbers. It must have size elements unless that is 0.
func (x *Indeterminates) Row(v core.Value, size int, pos lang.Pos) ([]number.Rat, error) {
	l, ok := v.(*core.List)
	if !ok {
		return nil, lang.Errorf(pos, "expected a list of coordinates, not %s", core.Describe(v))
	} else if size > 0 && len(l.Elements) != size {
		return nil, lang.Errorf(pos, "expected %d coordinates, not %d", size, len(l.Elements))
	}
	row := make([]number.Rat, len(l.Elements))
	for i, e := range l.Elements {
		var err error
		if row[i], err = x.Number(e); err != nil {
			return nil, x.At(pos, err)
		}
	}
	return row, nil
}

// Coordinates is Row for the value of an expression.
func (x *Indeterminates) Coordinates(e lang.Expr, env *core.Scope, size int) ([]number.Rat, error) {
	v, err := x.Eval(core.AsList(e), env)
	if err != nil {
		return nil, err
	}
	return x.Row(v, size, e.Position())
}

// Value is the inverse of Number.
func (x *Indeterminates) Value(c number.Rat) (core.Value, error) {
	return Evaluate(x.Thread, c, x.Modulus, x.values)
}

// List returns the values of some numbers.
func (x *Indeterminates) List(row []number.Rat) (core.Value, error) {
	return core.ListOf(x.Thread, row, x.Value)
}
