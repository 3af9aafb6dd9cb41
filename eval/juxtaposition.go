package eval

import (
	"alg/lang"
)

// juxtaposition multiplies factors that stand side by side.
func (t *thread) juxtaposition(written []lang.Expr, env *scope) (value, error) {
	factors, err := t.factors(written, env)
	if err != nil {
		return nil, err
	}
	values := make([]value, len(factors))
	g, hasPoints := t.space.(pointed)
	for i, f := range factors {
		if power, ok := f.(*lang.Power); ok {
			values[i], err = t.power(power, env)
		} else if hasPoints && i > 0 && meansPoints(f, factors[i-1], values[i-1]) {
			values[i], err = g.points(t, f, env)
		} else {
			values[i], err = t.eval(f, env)
		}
		if err != nil {
			return nil, t.at(f.Position(), err)
		}
		if i > 0 && isNumeral(f) && isNumeral(factors[i-1]) {
			if _, number := values[i].(rational); number {
				return nil, lang.Errorf(f.Position(), "two numbers stand side by side").WithHint(`write "*" between them`)
			}
		}
	}
	return t.fold(lang.Times, values, func(i int) lang.Pos { return factors[i].Position() })
}

// meansPoints reports whether a word that starts with a digit follows a bracket or a point, and so can be no number.
func meansPoints(factor, before lang.Expr, previous value) bool {
	w, ok := factor.(*lang.Word)
	g, _ := previous.(geometric)
	return ok && leadingDigits(w.Text) != "" && (isBracket(before) || g.grade > 0)
}

func isBracket(e lang.Expr) bool {
	if power, ok := e.(*lang.Power); ok {
		e = power.Base
	}
	b, ok := e.(*lang.Bracket)
	return ok && !b.Tableau
}

func isNumeral(e lang.Expr) bool {
	w, ok := e.(*lang.Word)
	return ok && !w.Points && lang.IsNumeral(w.Text)
}

func (t *thread) power(e *lang.Power, env *scope) (value, error) {
	base, err := t.eval(e.Base, env)
	if err != nil {
		return nil, err
	}
	exponent, err := t.eval(e.Exponent, env)
	if err != nil {
		return nil, err
	}
	return t.binary(lang.Raise, base, exponent)
}

// factors rewrites factors as they are meant, now that the names are known: 3xy^2 is 3, x, y^2; x^2y is x^2, y; and
// p(q + r)^2 is p, (q + r)^2 unless p is a function.
func (t *thread) factors(written []lang.Expr, env *scope) ([]lang.Expr, error) {
	factors := make([]lang.Expr, 0, len(written))
	_, hasPoints := t.space.(pointed)
	for i, f := range written {
		more, err := t.appendFactors(factors, f, env)
		if w, ok := f.(*lang.Word); err != nil && ok && hasPoints && i > 0 && isBracket(written[i-1]) && leadingDigits(w.Text) != "" {
			more = append(factors, f) // points that introduce themselves, as in [123]4'
		} else if err != nil {
			return nil, err
		}
		factors = more
	}
	return factors, nil
}

func (t *thread) appendFactors(factors []lang.Expr, e lang.Expr, env *scope) ([]lang.Expr, error) {
	switch e := e.(type) {
	case *lang.Word:
		pieces, err := t.split(e, env, false)
		return append(factors, pieces...), err
	case *lang.Call:
		return t.appendCall(factors, e, env)
	case *lang.Power:
		factors, err := t.appendFactors(factors, e.Base, env)
		if err != nil {
			return nil, err
		}
		exponent, rest, err := t.exponent(e.Exponent, env)
		last := &factors[len(factors)-1]
		*last = &lang.Power{Base: *last, Exponent: exponent}
		return append(factors, rest...), err
	}
	return append(factors, e), nil
}

// exponent parts what belongs to an exponent from the factors that were written into the same word.
func (t *thread) exponent(e lang.Expr, env *scope) (exponent lang.Expr, rest []lang.Expr, err error) {
	if signed, ok := e.(*lang.Prefix); ok {
		exponent, rest, err = t.exponent(signed.Operand, env)
		return &lang.Prefix{Pos: signed.Pos, Op: signed.Op, Operand: exponent}, rest, err
	}
	pieces, err := t.appendFactors(nil, e, env)
	if err != nil {
		return nil, nil, err
	}
	if point, ok := pieces[0].(*lang.Point); ok && len(pieces) > 1 && lang.IsNumeral(point.Name) {
		pieces[0] = &lang.Word{Pos: point.Pos, Text: point.Name}
	}
	if len(pieces) > 1 && !isNumeral(pieces[0]) {
		return nil, nil, lang.Errorf(e.Position(), "it is not clear where this exponent ends").WithHint("write x^(ab), or x^a * b")
	}
	return pieces[0], pieces[1:], nil
}

func (t *thread) appendCall(factors []lang.Expr, e *lang.Call, env *scope) ([]lang.Expr, error) {
	if t.function(e.Name, env) != nil {
		return append(factors, e), nil
	}
	if digits := leadingDigits(e.Name); e.Name[len(digits):] == "R" && len(e.Args) > 1 && t.known("R", env) == nil {
		factor, err := tensorCall(e)
		return append(factors, afterDigits(e.Pos, digits, factor)...), err
	}
	pieces, err := t.split(&lang.Word{Pos: e.Pos, Text: e.Name}, env, true)
	if err != nil {
		return nil, err
	}
	last := len(pieces) - 1
	if w, ok := pieces[last].(*lang.Word); ok && t.function(w.Text, env) != nil {
		pieces[last] = &lang.Call{Pos: e.Pos, Name: w.Text, Args: e.Args}
		return append(factors, pieces...), nil
	}
	if len(e.Args) != 1 || e.Args[0].Name != "" {
		return nil, lang.Errorf(e.Pos, "%s is not a function", e.Name)
	}
	if t.table.functions[e.Name] != nil {
		t.note(e.Pos, "%s is bound to a value, so this is a product and no call of the built-in function", e.Name)
	}
	return append(append(factors, pieces...), &lang.Group{Pos: e.Args[0].Pos, Inner: e.Args[0].Value}), nil
}
