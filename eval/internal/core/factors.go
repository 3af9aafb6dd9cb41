package core

import (
	"alg/lang"
)

// Factors rewrites factors as they are meant, now that the names are known: 3xy^2 is 3, x, y^2; x^2y is x^2, y; and
// p(q + r)^2 is p, (q + r)^2 unless p is a function.
func (t *Thread) Factors(written []lang.Expr, env *Scope) ([]lang.Expr, error) {
	written, err := t.attach(written, env, t.subscripted)
	if err != nil {
		return nil, err
	}
	factors := make([]lang.Expr, 0, len(written))
	g, digitsName := t.Space.(digitNaming)
	for i, f := range written {
		more, err := t.appendFactors(factors, f, env)
		if err != nil && digitsName && i > 0 && startsWithDigit(f) && g.NamesAfter(written[i-1], nil) {
			more = append(factors, f) // elements that introduce themselves, as in [123]4'
		} else if err != nil {
			return nil, err
		}
		factors = more
	}
	return t.Selections(factors, env)
}

func (t *Thread) appendFactors(factors []lang.Expr, e lang.Expr, env *Scope) ([]lang.Expr, error) {
	switch e := e.(type) {
	case *lang.Word:
		pieces, err := t.Split(e, env, false)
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
func (t *Thread) exponent(e lang.Expr, env *Scope) (exponent lang.Expr, rest []lang.Expr, err error) {
	if signed, ok := e.(*lang.Prefix); ok {
		exponent, rest, err = t.exponent(signed.Operand, env)
		return &lang.Prefix{Pos: signed.Pos, Op: signed.Op, Operand: exponent}, rest, err
	}
	pieces, err := t.appendFactors(nil, e, env)
	if err != nil {
		return nil, nil, err
	}
	if named, ok := pieces[0].(*lang.Point); ok && len(pieces) > 1 && lang.IsNumeral(named.Name) {
		pieces[0] = &lang.Word{Pos: named.Pos, Text: named.Name}
	}
	if len(pieces) > 1 && !IsNumeral(pieces[0]) {
		return nil, nil, lang.Errorf(e.Position(), "it is not clear where this exponent ends").WithHint("write x^(ab), or x^a * b; a meet is written ∧ or /\\")
	}
	return pieces[0], pieces[1:], nil
}

func (t *Thread) appendCall(factors []lang.Expr, e *lang.Call, env *Scope) ([]lang.Expr, error) {
	if t.Callee(e, env) != nil {
		return append(factors, e), nil
	}
	digits, bare := LeadingDigits(e.Name), *e
	bare.Name = e.Name[len(digits):]
	if factor, err := t.subjectsFactor(&bare, env); factor != nil || err != nil {
		return append(factors, afterDigits(e.Pos, digits, factor)...), err
	}
	pieces, err := t.Split(&lang.Word{Pos: e.Pos, Text: e.Name, Tilde: e.Tilde}, env, true)
	if err != nil {
		return nil, err
	}
	last := len(pieces) - 1
	if w, ok := pieces[last].(*lang.Word); ok && t.function(w.Text, env) != nil {
		pieces[last] = &lang.Call{Pos: e.Pos, Name: w.Text, Args: e.Args, Tilde: w.Tilde}
		return append(factors, pieces...), nil
	} else if bare.Name != e.Name && t.Callee(&bare, env) != nil {
		return append(factors, afterDigits(e.Pos, digits, &bare)...), nil
	}
	if len(e.Args) != 1 || e.Args[0].Name != "" {
		return nil, lang.Errorf(e.Pos, "%s is not a function", e.Name).WithHint(howToApply(t.Known(e.Name, env), e.Name))
	}
	t.doubtCall(e, pieces, env)
	return append(append(factors, pieces...), &lang.Group{Pos: e.Args[0].Pos, Inner: e.Args[0].Value}), nil
}

// applicable is a value that is taken for a function, though parentheses after it multiply.
type applicable interface {
	// HowToApply says what does that to the value of this name, or is "" if nobody would mean it.
	HowToApply(name string) string
}

func howToApply(v Value, name string) string {
	if a, ok := v.(applicable); ok {
		return a.HowToApply(name)
	}
	return ""
}

// doubtCall gives a note where a product that is written as f(x) may be meant as a call.
func (t *Thread) doubtCall(e *lang.Call, pieces []lang.Expr, env *Scope) {
	last, _ := pieces[len(pieces)-1].(*lang.Word)
	switch {
	case t.table.functions[e.Name] != nil && len(pieces) > 1:
		t.Doubt(e.Pos, `%s is read as a product of names, as "*" before the parenthesis would say; for the built-in function, give one of them another name`, e.Name)
	case t.table.functions[e.Name] != nil:
		t.Doubt(e.Pos, "%s is bound to a value, so this is a product and no call of the built-in function", e.Name)
	case last == nil:
	case len(pieces) > 1 && len(e.Name) > 2 && t.isFunctionElsewhere(e.Name):
		t.Doubt(e.Pos, `%s is no function here, and is read as a product of names; "*" before the parenthesis says so`, e.Name)
	case howToApply(t.Known(last.Text, env), last.Text) != "":
		t.Doubt(e.Pos, `%s is no function, so this is a product, as "*" would say; %s`, last.Text, howToApply(t.Known(last.Text, env), last.Text))
	case IsNumeral(e.Args[0].Value) && !IsNumeral(last):
		t.Doubt(e.Pos, `%s is no function, so this is its product with %s, as "*" would say`, last.Text, Shortened(lang.Text(e.Args[0].Value)))
	}
}
