package eval

import (
	"cmp"
	"errors"
	"fmt"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/lang"
)

// residue is a number modulo a prime, between -p/2 and p/2. It is at home in every algebra of that characteristic.
type residue struct{ value, modulus number.Rat }

// overField has its coefficients in a field, which is that of the rationals if the modulus is 0.
type overField interface {
	modulus() number.Rat
}

// constant is a polynomial that may be a residue.
type constant interface {
	asResidue() (residue, bool)
}

// modulusOf returns that of the first value or space that has one, or 0.
func modulusOf[T any](things ...T) number.Rat {
	for _, thing := range things {
		switch x := any(thing).(type) {
		case residue:
			return x.modulus
		case overField:
			if !x.modulus().IsZero() {
				return x.modulus()
			}
		}
	}
	return number.Rat{}
}

// inField returns c as a number of the field with that modulus.
func inField(c, modulus number.Rat) (value, error) {
	if modulus.IsZero() {
		return rational{Rat: c}, nil
	}
	r, ok := c.Mod(modulus)
	if !ok {
		return nil, fmt.Errorf("division by zero: %v is 0 here", modulus)
	}
	return residue{r, modulus}, nil
}

func (residue) kind() string { return "number" }

func (r residue) tree(p *printing) lang.Expr { return rational{Rat: r.value}.tree(p) }

func (r residue) asResidue() (residue, bool) { return r, true }

// lift returns a number or a constant in the field of r. It reports false for any other value.
func (r residue) lift(v value) (number.Rat, bool, error) {
	if x, ok := v.(rational); ok {
		v, err := inField(x.Rat, r.modulus)
		y, _ := v.(residue)
		return y.value, true, err
	}
	if c, ok := v.(constant); ok {
		if x, ok := c.asResidue(); ok && !x.modulus.Equal(r.modulus) {
			return x.value, true, fmt.Errorf("these numbers belong to different fields: modulo %v and modulo %v", r.modulus, x.modulus)
		} else if ok {
			return x.value, true, nil
		}
	}
	return number.Rat{}, false, nil
}

func (r residue) advice(value) string {
	return fmt.Sprintf("the number is one modulo %v, and goes with the algebras of that modulus only", r.modulus)
}

func (r residue) binary(_ *thread, op lang.Op, x, y value) (value, error) {
	if !isNumber(x) || !isNumber(y) || op == lang.Meet || op == lang.Join {
		return nil, nil
	}
	a, _, errA := r.lift(x)
	if op == lang.Raise {
		return residue{a, r.modulus}.power(y)
	}
	b, _, errB := r.lift(y)
	switch {
	case errA != nil || errB != nil:
		return nil, cmp.Or(errA, errB)
	case op == lang.Plus:
		return inField(a.Add(b), r.modulus)
	case op == lang.Times:
		return inField(a.Mul(b), r.modulus)
	case b.IsZero():
		return nil, errZeroDivisor
	}
	return inField(a.Quo(b), r.modulus)
}

func (r residue) power(exponent value) (value, error) {
	n, ok := exponent.(rational)
	if !ok || !n.IsInt() {
		return nil, errors.New("an exponent must be an integer, not " + describe(exponent))
	}
	if r.value.IsZero() && n.Sign() < 0 {
		return nil, errZeroDivisor
	}
	p, k := r.modulus.Big().Num(), n.Big().Num()
	if !r.value.IsZero() {
		k.Mod(k, r.modulus.Sub(number.Int(1)).Big().Num())
	} else {
		k.SetInt64(int64(n.Sign()))
	}
	base := r.value.Big().Num()
	return inField(number.FromBig(base.Exp(base.Mod(base, p), k, p)), r.modulus)
}

func (r residue) vanishes(*thread) (bool, error) { return r.value.IsZero(), nil }

func (r residue) normal(*thread) (value, error) { return r, nil }

func (r residue) len() int { return rational{Rat: r.value}.len() }

func (r residue) term(int) (number.Rat, value) { return r.value, residue{number.Int(1), r.modulus} }

func (residue) degree() int { return 0 }

func (r residue) coefficient(monomial value) (number.Rat, error) {
	return rational{Rat: r.value}.coefficient(monomial)
}

func (residue) dependence(t *thread, elements []value, rankOnly bool) (*dependence, error) {
	return rational{}.dependence(t, elements, rankOnly)
}

// dependenceOfRows finds the relations among rows of numbers in the field of r. It returns nil, nil if an entry is no number.
func (r residue) dependenceOfRows(t *thread, rows []value) (*dependence, error) {
	field, err := groebner.Polynomials(nil, groebner.Lex, r.modulus)
	if err != nil {
		return nil, err
	}
	vectors := make([]groebner.Poly, len(rows))
	for i, row := range rows {
		var entries []groebner.Poly
		for _, entry := range row.(*list).elements {
			c, ok, err := r.lift(entry)
			if !ok || err != nil {
				return nil, err
			}
			entries = append(entries, field.Constant(c))
		}
		vectors[i] = field.Vector(entries...)
	}
	relations, err := field.Relations(t.run.Quiet(), vectors)
	return &dependence{len(rows) - len(relations), relations, r.modulus}, err
}
