package eval

import (
	"errors"
	"slices"

	"alg/lang"
)

// What a value can do with the signs of geometric algebra.
type (
	// reversible has a reversion, written ~x or x†. It returns nil, nil if its algebra has none.
	reversible interface {
		reversion(t *thread) (value, error)
	}
	// graded has an outer product, for which ^ stands before it if it says so.
	graded interface {
		wedges() bool
	}
)

func wedges(v value) bool {
	g, ok := v.(graded)
	return ok && g.wedges()
}

// power evaluates a^b. It reports whether that is an outer product, whose value is no exponent even if it is 0.
func (t *thread) power(e *lang.Power, env *scope) (v value, outer bool, err error) {
	base, outerBase, err := t.raised(e.Base, env)
	if err != nil {
		return nil, false, err
	}
	if dagger, ok := e.Exponent.(*lang.Dagger); ok {
		v, err = t.reversion(base, true)
		return v, false, t.at(dagger.Pos, err)
	}
	exponent, outer, err := t.raised(e.Exponent, env)
	if err != nil {
		return nil, false, err
	}
	if (outer || wedges(exponent)) && (outerBase || wedges(base)) {
		op := lang.Meet
		if isNumber(base) || isNumber(exponent) {
			op = lang.Times
		}
		v, err = t.binary(op, base, exponent)
		return v, true, err
	}
	if w, ok := t.space.(wary); ok && isNumeral(e.Base) && isNumeral(e.Exponent) {
		w.doubtNumbers(t, e)
	}
	if _, grouped := e.Exponent.(*lang.Group); grouped && wedges(base) && isNumber(exponent) && t.namesMultivector(e.Exponent, env) {
		t.doubt(e.Exponent.Position(), "this is the number %s, and so an exponent; an outer product is always written safely with ∧", describe(exponent))
	}
	v, err = t.binary(lang.Raise, base, exponent)
	return v, false, err
}

// raised evaluates a base or an exponent.
func (t *thread) raised(e lang.Expr, env *scope) (v value, outer bool, err error) {
	if power, ok := ungrouped(e).(*lang.Power); ok {
		factors, err := t.factors([]lang.Expr{power}, env)
		if err == nil && len(factors) == 1 {
			v, outer, err = t.power(factors[0].(*lang.Power), env)
			return closed(v), outer, t.at(e.Position(), err)
		}
	}
	v, err = t.eval(e, env)
	return v, false, err
}

// namesMultivector reports whether one is named in e, other than as an argument.
func (t *thread) namesMultivector(e lang.Expr, env *scope) bool {
	switch e := e.(type) {
	case *lang.Word:
		return wedges(t.known(e.Text, env))
	case *lang.Call:
		return false
	}
	return slices.ContainsFunc(lang.Parts(e), func(e lang.Expr) bool { return t.namesMultivector(e, env) })
}

// reversion reverses v, or each element. What has no reversion is an error if strict is set, and otherwise stays.
func (t *thread) reversion(v value, strict bool) (value, error) {
	if l, ok := v.(*list); ok && !strict && !holding[reversible](l) {
		return v, nil
	}
	return elementwise(t, v, func(v value) (value, error) {
		if r, ok := v.(reversible); ok {
			if reversed, err := r.reversion(t); reversed != nil || err != nil {
				return reversed, err
			}
		}
		if strict && !isNumber(v) {
			return nil, errors.New(article(v) + " has no reversion")
		}
		return v, nil
	})
}

// tilde applies a ~ that stands before an operand. Between two, and where nothing is reversed, it is LaTeX's space.
func (t *thread) tilde(v value, place lang.Tilde, pos lang.Pos) (value, error) {
	if place == lang.TildeBefore {
		return t.reversion(v, false)
	}
	if reversed, err := t.reversion(v, false); err != nil || holding[reversible](v) && t.spell(reversed) != t.spell(v) {
		t.doubt(pos, `"~" between two factors is a space, as in LaTeX; for the reversion write a*~b`)
	}
	return v, nil
}

// isCut reports whether e is a word or a call that is read as several factors, of which the first takes its tilde.
func (t *thread) isCut(e lang.Expr, env *scope) bool {
	switch e := e.(type) {
	case *lang.Word:
		return !e.Points && t.known(e.Text, env) == nil
	case *lang.Call:
		return t.function(e.Name, env) == nil
	}
	return false
}
