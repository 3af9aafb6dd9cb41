package core

import (
	"slices"
	"strconv"

	"alg/lang"
)

// juxtaposition multiplies factors that stand side by side.
func (t *Thread) juxtaposition(written []lang.Expr, env *Scope) (Value, error) {
	if v := t.multiple(written, env); v != nil {
		return v, nil
	}
	for i := 0; i < len(t.table.subjects) && len(written) > 1; i++ {
		if product := t.table.subjects[i].Product; product != nil {
			if v := product(t, written, env); v != nil {
				return v, nil
			}
		}
	}
	factors, values, err := t.factorValues(written, env)
	if err != nil {
		return nil, err
	}
	return t.Fold(lang.Times, values, func(i int) lang.Pos { return factors[i].Position() })
}

// multiple returns the value of one word such as 3n, of a short numeral and a letter that holds a short number, and otherwise nil.
// It spares the loops of a program the cutting of words.
func (t *Thread) multiple(written []lang.Expr, env *Scope) Value {
	w, ok := written[0].(*lang.Word)
	if !ok || len(written) > 1 || w.Points || len(w.Text) > 10 {
		return nil
	}
	k, err := strconv.Atoi(LeadingDigits(w.Text))
	if n, ok := t.Variable(w.Text[len(w.Text)-1:], env).(Rational); ok && err == nil && lang.IsNumeral(w.Text[:len(w.Text)-1]) && n.BitLen() < longNumber {
		return Rational{Rat: n.Mul(Integer(k).Rat)}
	}
	return nil
}

// hasScripts reports whether e is a tensor, or parentheses whose first term has one.
func hasScripts(e lang.Expr) bool {
	switch e := e.(type) {
	case *lang.Group:
		return hasScripts(e.Inner)
	case *lang.Prefix:
		return hasScripts(e.Operand)
	case *lang.Chain:
		return hasScripts(e.First)
	case *lang.Juxtaposition:
		return slices.ContainsFunc(e.Factors, hasScripts)
	}
	_, ok := e.(*lang.Tensor)
	return ok
}

func (t *Thread) gathered(factors []lang.Expr, env *Scope) (_ []lang.Expr, err error) {
	for _, s := range t.table.subjects {
		if s.Gather != nil && err == nil {
			factors, err = s.Gather(t, factors, env)
		}
	}
	return factors, err
}

// factorValues returns factors as they are meant, with their values.
func (t *Thread) factorValues(written []lang.Expr, env *Scope) ([]lang.Expr, []Value, error) {
	factors, err := t.Factors(written, env)
	if err == nil && len(factors) > 1 && slices.ContainsFunc(factors, hasScripts) {
		factors, err = t.gathered(factors, env)
	}
	if err != nil {
		return nil, nil, err
	}
	values := make([]Value, len(factors))
	g, digitsName := t.Space.(digitNaming)
	for i, f := range factors {
		if power, ok := f.(*lang.Power); ok {
			values[i], _, err = t.power(power, env)
		} else if digitsName && i > 0 && startsWithDigit(f) && g.NamesAfter(factors[i-1], values[i-1]) {
			values[i], err = g.AmongElements(t, f, env)
		} else {
			values[i], err = t.Eval(f, env)
		}
		if err != nil {
			return nil, nil, t.At(f.Position(), err)
		}
		if i > 0 && IsNumeral(f) && IsNumeral(factors[i-1]) {
			if _, number := values[i].(Rational); number {
				return nil, nil, lang.Errorf(f.Position(), "two numbers stand side by side").WithHint(`write "*" between them`)
			}
		}
	}
	return factors, values, nil
}
