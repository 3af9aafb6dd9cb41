package eval

import (
	"alg/lang"
)

// juxtaposition multiplies factors that stand side by side.
func (t *thread) juxtaposition(written []lang.Expr, env *scope) (value, error) {
	factors, values, err := t.factorValues(written, env)
	if err != nil {
		return nil, err
	}
	return t.fold(lang.Times, values, func(i int) lang.Pos { return factors[i].Position() })
}

// factorValues returns factors as they are meant, with their values.
func (t *thread) factorValues(written []lang.Expr, env *scope) ([]lang.Expr, []value, error) {
	factors, err := t.factors(written, env)
	if err != nil {
		return nil, nil, err
	}
	values := make([]value, len(factors))
	g, hasPoints := t.space.(pointed)
	for i, f := range factors {
		if power, ok := f.(*lang.Power); ok {
			values[i], _, err = t.power(power, env)
		} else if hasPoints && i > 0 && meansPoints(f, factors[i-1], values[i-1]) {
			values[i], err = g.points(t, f, env)
		} else {
			values[i], err = t.eval(f, env)
		}
		if err != nil {
			return nil, nil, t.at(f.Position(), err)
		}
		if i > 0 && isNumeral(f) && isNumeral(factors[i-1]) {
			if _, number := values[i].(rational); number {
				return nil, nil, lang.Errorf(f.Position(), "two numbers stand side by side").WithHint(`write "*" between them`)
			}
		}
	}
	return factors, values, nil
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

// factors rewrites factors as they are meant, now that the names are known: 3xy^2 is 3, x, y^2; x^2y is x^2, y; and
// p(q + r)^2 is p, (q + r)^2 unless p is a function.
func (t *thread) factors(written []lang.Expr, env *scope) ([]lang.Expr, error) {
	written, err := t.attach(written, env, t.subscripted)
	if err != nil {
		return nil, err
	}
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
	return t.attach(factors, env, t.selected)
}

func (t *thread) appendFactors(factors []lang.Expr, e lang.Expr, env *scope) ([]lang.Expr, error) {
	switch e := e.(type) {
	case *lang.Word:
		pieces, err := t.split(e, env, false)
		if err != nil && len(factors) > 0 {
			if number := withExponentOfTen(factors[len(factors)-1], e); number != nil {
				return append(factors[:len(factors)-1], number), nil
			}
		}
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
		return nil, nil, lang.Errorf(e.Position(), "it is not clear where this exponent ends").WithHint("write x^(ab), or x^a * b; a meet is written ∧ or /\\")
	}
	return pieces[0], pieces[1:], nil
}

func (t *thread) appendCall(factors []lang.Expr, e *lang.Call, env *scope) ([]lang.Expr, error) {
	if t.function(e.Name, env) != nil {
		return append(factors, e), nil
	}
	if digits := leadingDigits(e.Name); e.Name[len(digits):] == "R" && t.known("R", env) == nil && t.hasIndices(e, env) {
		factor, err := tensorCall(e)
		return append(factors, afterDigits(e.Pos, digits, factor)...), err
	}
	pieces, err := t.split(&lang.Word{Pos: e.Pos, Text: e.Name, Tilde: e.Tilde}, env, true)
	if err != nil {
		return nil, err
	}
	last := len(pieces) - 1
	if w, ok := pieces[last].(*lang.Word); ok && t.function(w.Text, env) != nil {
		pieces[last] = &lang.Call{Pos: e.Pos, Name: w.Text, Args: e.Args, Tilde: w.Tilde}
		return append(factors, pieces...), nil
	}
	if len(e.Args) != 1 || e.Args[0].Name != "" {
		return nil, lang.Errorf(e.Pos, "%s is not a function", e.Name).WithHint(howToApply(t.known(e.Name, env), e.Name))
	}
	t.doubtCall(e, pieces, env)
	return append(append(factors, pieces...), &lang.Group{Pos: e.Args[0].Pos, Inner: e.Args[0].Value}), nil
}

// applicable is a value that is taken for a function, though parentheses after it multiply.
type applicable interface {
	// howToApply says what does that to the value of this name, or is "" if nobody would mean it.
	howToApply(name string) string
}

func howToApply(v value, name string) string {
	if a, ok := v.(applicable); ok {
		return a.howToApply(name)
	}
	return ""
}

// doubtCall gives a note where a product that is written as f(x) may be meant as a call.
func (t *thread) doubtCall(e *lang.Call, pieces []lang.Expr, env *scope) {
	last, _ := pieces[len(pieces)-1].(*lang.Word)
	switch {
	case t.table.functions[e.Name] != nil:
		t.doubt(e.Pos, "%s is bound to a value, so this is a product and no call of the built-in function", e.Name)
	case last == nil:
	case len(pieces) > 1 && len(e.Name) > 2 && t.isFunctionElsewhere(e.Name):
		t.doubt(e.Pos, `%s is no function here, and is read as a product of names; "*" before the parenthesis says so`, e.Name)
	case howToApply(t.known(last.Text, env), last.Text) != "":
		t.doubt(e.Pos, `%s is no function, so this is a product, as "*" would say; %s`, last.Text, howToApply(t.known(last.Text, env), last.Text))
	case isNumeral(e.Args[0].Value) && !isNumeral(last):
		t.doubt(e.Pos, `%s is no function, so this is its product with %s, as "*" would say`, last.Text, shortened(lang.Text(e.Args[0].Value)))
	}
}
