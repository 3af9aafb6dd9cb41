package core

import (
	"errors"

	"alg/lang"
)

// What a value can do with the signs of geometric algebra.
type (
	// Reversible may have a reversion, written ~x or x†.
	Reversible interface {
		HasReversion() bool
		Reversion(t *Thread) (Value, error)
	}
	// graded has an outer product, for which ^ stands before it if it says so.
	graded interface {
		Wedges() bool
	}
)

func wedges(v Value) bool {
	g, ok := v.(graded)
	return ok && g.Wedges()
}

// power evaluates a^b. It reports whether that is an outer product, whose value is no exponent even if it is 0.
func (t *Thread) power(e *lang.Power, env *Scope) (v Value, outer bool, err error) {
	base, outerBase, err := t.raised(e.Base, env)
	if err != nil {
		return nil, false, err
	}
	if dagger, ok := e.Exponent.(*lang.Dagger); ok {
		v, err = t.Reversion(base, true)
		return v, false, t.At(dagger.Pos, err)
	}
	exponent, outer, err := t.raised(e.Exponent, env)
	if err != nil {
		return nil, false, err
	}
	if (outer || wedges(exponent)) && (outerBase || wedges(base)) {
		op := lang.Meet
		if IsNumber(base) || IsNumber(exponent) {
			op = lang.Times
		}
		v, err = t.Binary(op, base, exponent)
		return v, true, err
	}
	if w, ok := t.Space.(wary); ok && IsNumeral(e.Base) && IsNumeral(e.Exponent) {
		w.DoubtNumbers(t, e)
	}
	if _, grouped := e.Exponent.(*lang.Group); grouped && wedges(base) && IsNumber(exponent) && t.namesMultivector(e.Exponent, env) {
		t.Doubt(e.Exponent.Position(), "this is the number %s, and so an exponent; an outer product is always written safely with ∧", Describe(exponent))
	}
	v, err = t.Binary(lang.Raise, base, exponent)
	return v, false, err
}

// raised evaluates a base or an exponent.
func (t *Thread) raised(e lang.Expr, env *Scope) (v Value, outer bool, err error) {
	if power, ok := Ungrouped(e).(*lang.Power); ok {
		factors, err := t.Factors([]lang.Expr{power}, env)
		if err == nil && len(factors) == 1 {
			v, outer, err = t.power(factors[0].(*lang.Power), env)
			return closed(v), outer, t.At(e.Position(), err)
		}
	}
	v, err = t.Eval(e, env)
	return v, false, err
}

// namesMultivector reports whether one is named in e, other than as an argument.
func (t *Thread) namesMultivector(e lang.Expr, env *Scope) bool {
	switch e := e.(type) {
	case *lang.Word:
		return wedges(t.Known(e.Text, env))
	case *lang.Call:
		return false
	}
	return AnyPart(e, func(e lang.Expr) bool { return t.namesMultivector(e, env) })
}

// Reversion reverses v, or each element. What has no reversion is an error if strict is set, and otherwise stays.
func (t *Thread) Reversion(v Value, strict bool) (Value, error) {
	if l, ok := v.(*List); ok && !strict && !Holding[Reversible](l) {
		return v, nil
	}
	return Elementwise(t, v, func(v Value) (Value, error) {
		if r, ok := v.(Reversible); ok && r.HasReversion() {
			return r.Reversion(t)
		}
		if strict && !IsNumber(v) {
			return nil, errors.New(Article(v) + " has no reversion")
		}
		return v, nil
	})
}

// tilde applies a ~ that stands before an operand. Between two, and where nothing is reversed, it is LaTeX's space.
func (t *Thread) tilde(v Value, place lang.Tilde, pos lang.Pos) (Value, error) {
	if place == lang.TildeBefore {
		return t.Reversion(v, false)
	}
	if reversed, err := t.Reversion(v, false); err != nil || Holding[Reversible](v) && t.Spell(reversed) != t.Spell(v) {
		t.Doubt(pos, `"~" between two factors is a space, as in LaTeX; for the reversion write a*~b`)
	}
	return v, nil
}

// isCut reports whether e is a word or a call that is read as several factors, of which the first takes its tilde.
func (t *Thread) isCut(e lang.Expr, env *Scope) bool {
	switch e := e.(type) {
	case *lang.Word:
		return !e.Points && t.Known(e.Text, env) == nil
	case *lang.Call:
		return t.Callee(e, env) == nil
	}
	return false
}
