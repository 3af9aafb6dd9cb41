package scalars

import (
	"cmp"
	"errors"
	"fmt"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/lang"
)

// Residue is a number modulo a prime, between -p/2 and p/2. It is at home in every algebra of that characteristic.
type Residue struct{ Value, Modulus number.Rat }

// overField has its coefficients in a field, which is that of the rationals if the modulus is 0.
type overField interface {
	Modulus() number.Rat
}

// Constant is a polynomial that may be a residue.
type Constant interface {
	AsResidue() (Residue, bool)
}

// ModulusOf returns that of the first value or space that has one, or 0.
func ModulusOf[T any](things ...T) number.Rat {
	for _, thing := range things {
		switch x := any(thing).(type) {
		case Residue:
			return x.Modulus
		case overField:
			if !x.Modulus().IsZero() {
				return x.Modulus()
			}
		}
	}
	return number.Rat{}
}

// InField returns c as a number of the field with that modulus.
func InField(c, modulus number.Rat) (core.Value, error) {
	if modulus.IsZero() {
		return core.Rational{Rat: c}, nil
	}
	r, ok := c.Mod(modulus)
	if !ok {
		return nil, fmt.Errorf("division by zero: %v is 0 here", modulus)
	}
	return Residue{r, modulus}, nil
}

func (r Residue) Kind() string { return core.Rational{Rat: r.Value}.Kind() }

func (r Residue) Tree(p *core.Printing) lang.Expr { return core.Rational{Rat: r.Value}.Tree(p) }

func (r Residue) AsResidue() (Residue, bool) { return r, true }

// lift returns a number or a constant in the field of r. It reports false for any other value.
func (r Residue) lift(v core.Value) (number.Rat, bool, error) {
	if x, ok := v.(core.Rational); ok {
		v, err := InField(x.Rat, r.Modulus)
		y, _ := v.(Residue)
		return y.Value, true, err
	}
	if c, ok := v.(Constant); ok {
		if x, ok := c.AsResidue(); ok && !x.Modulus.Equal(r.Modulus) {
			return x.Value, true, fmt.Errorf("these numbers belong to different fields: modulo %v and modulo %v", r.Modulus, x.Modulus)
		} else if ok {
			return x.Value, true, nil
		}
	}
	return number.Rat{}, false, nil
}

func (r Residue) Advice(core.Value) string {
	return fmt.Sprintf("the number is one modulo %v, and goes with the algebras of that modulus only", r.Modulus)
}

func (r Residue) Binary(t *core.Thread, op lang.Op, x, y core.Value) (core.Value, error) {
	if !core.IsNumber(x) || !core.IsNumber(y) || op == lang.Meet || op == lang.Join {
		return nil, nil
	}
	a, _, errA := r.lift(x)
	if op == lang.Raise {
		return Residue{a, r.Modulus}.Power(t, y)
	}
	b, _, errB := r.lift(y)
	switch {
	case errA != nil || errB != nil:
		return nil, cmp.Or(errA, errB)
	case op == lang.Plus:
		return InField(a.Add(b), r.Modulus)
	case op == lang.Times:
		return InField(a.Mul(b), r.Modulus)
	case b.IsZero():
		return nil, core.ErrZeroDivisor
	}
	return InField(a.Quo(b), r.Modulus)
}

func (r Residue) Power(t *core.Thread, exponent core.Value) (core.Value, error) {
	n, ok := exponent.(core.Rational)
	if !ok || !n.IsInt() {
		return nil, errors.New("an exponent must be an integer, not " + core.Describe(exponent))
	}
	if r.Value.IsZero() && n.Sign() < 0 {
		return nil, core.ErrZeroDivisor
	}
	if r.Value.HasParameters() {
		k, err := core.ExponentOf(n)
		if err != nil {
			return nil, err
		}
		power, err := polynomial.Ring{Modulus: r.Modulus, Run: t.Run}.Power(r.Value, k)
		return Residue{power, r.Modulus}, err
	}
	p, k := r.Modulus.Big().Num(), n.Big().Num()
	if !r.Value.IsZero() {
		k.Mod(k, r.Modulus.Sub(number.Int(1)).Big().Num())
	} else {
		k.SetInt64(int64(n.Sign()))
	}
	base := r.Value.Big().Num()
	return InField(number.FromBig(base.Exp(base.Mod(base, p), k, p)), r.Modulus)
}

func (r Residue) Vanishes(*core.Thread) (bool, error) { return r.Value.IsZero(), nil }

func (r Residue) Normal(*core.Thread) (core.Value, error) { return r, nil }

func (r Residue) Len() int { return core.Rational{Rat: r.Value}.Len() }

func (r Residue) Term(int) (number.Rat, core.Value) {
	return r.Value, Residue{number.Int(1), r.Modulus}
}

func (Residue) Degree() int { return 0 }

func (r Residue) Coefficient(monomial core.Value) (number.Rat, error) {
	return core.Rational{Rat: r.Value}.Coefficient(monomial)
}

// dependenceOfRows finds the relations among rows of numbers in the field of r. It returns nil, nil if an entry is no number.
func (r Residue) dependenceOfRows(t *core.Thread, rows []core.Value) (*core.Dependence, error) {
	field, err := groebner.Polynomials(nil, groebner.Lex, r.Modulus)
	if err != nil {
		return nil, err
	}
	vectors := make([]groebner.Poly, len(rows))
	for i, row := range rows {
		var entries []groebner.Poly
		for _, entry := range row.(*core.List).Elements {
			c, ok, err := r.lift(entry)
			if !ok || err != nil {
				return nil, err
			}
			entries = append(entries, field.Constant(c))
		}
		vectors[i] = field.Vector(entries...)
	}
	relations, err := field.Relations(t.Run.Quiet(), vectors)
	return &core.Dependence{Rank: len(rows) - len(relations), Relations: relations, Modulus: r.Modulus}, err
}

func (r Residue) Describe() string {
	if r.Modulus.BitLen() >= 100 || r.Value.HasParameters() {
		return core.Article(r)
	}
	return fmt.Sprintf("%v modulo %v", r.Value, r.Modulus)
}

func (r Residue) IsZero() bool { return r.Value.IsZero() }
