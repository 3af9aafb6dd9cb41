package values

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/eval/internal/scalars"
	"alg/lang"
)

// inSpace returns a number as one of the field of the current space.
func inSpace(t *core.Thread, r core.Rational) (core.Value, error) {
	if modulus := scalars.ModulusOf(t.Space); !modulus.IsZero() {
		return scalars.InField(r.Rat, modulus)
	}
	return r, nil
}

// What a value can do about the parameters that it holds.
type (
	// scaled is a sum whose coefficients can be replaced by other numbers.
	scaled interface {
		MapCoefficients(t *core.Thread, f func(number.Rat) (number.Rat, error)) (core.Value, error)
	}
	// dependent may hold parameters in its space, too.
	dependent interface {
		// Freed returns an equal value that has these parameters only in its coefficients.
		Freed(t *core.Thread, names []string) (core.Value, error)
	}
	fractional interface {
		Parts() (num, den core.Value)
	}
)

// parameterOf returns the name of the parameter that e is, or "".
func parameterOf(c *core.Call, e lang.Expr) string {
	var v core.Value
	switch e := core.Ungrouped(e).(type) {
	case *lang.Word:
		v = c.Known(e.Text, c.Env)
	case *core.Evaluated:
		v = e.Value
	case *lang.Juxtaposition:
		if c.MayBeList(e.Factors[0], c.Env) {
			v, _ = c.Eval(e, c.Env) // a fault comes up again
		}
	}
	if r, ok := v.(core.Rational); ok && r.HasParameters() && r.Equal(polynomial.Parameter(polynomial.Names(r.Rat)[0])) {
		return polynomial.Names(r.Rat)[0]
	}
	return ""
}

// specialization replaces parameters.
type specialization struct {
	*core.Thread
	images  map[string]core.Value
	numbers map[string]number.Rat // the same, or nil unless all are rational
}

func (s specialization) of(v core.Value) (_ core.Value, err error) {
	if d, ok := core.Unwrapped(v).(dependent); ok {
		if v, err = d.Freed(s.Thread, slices.Sorted(maps.Keys(s.images))); err != nil {
			return nil, err
		}
	}
	switch v := core.Unwrapped(v).(type) {
	case core.Rational:
		if s.numbers != nil {
			r, err := s.number(v.Rat)
			return core.Rational{Rat: r}, err
		}
	case fractional:
		return s.quotient(v)
	case scaled:
		if s.numbers != nil {
			return v.MapCoefficients(s.Thread, s.number)
		}
	}
	p, ok := core.Unwrapped(v).(core.Polynomial)
	if !ok {
		return nil, errors.New("parameters cannot be replaced in " + core.Article(v))
	} else if p.Len() == 0 {
		return v, nil
	}
	terms := make([]core.Value, p.Len())
	for i := 0; i < len(terms) && err == nil; i++ {
		c, monomial := p.Term(i)
		if terms[i], err = scalars.Evaluate(s.Thread, c, scalars.ModulusOf(v), s.images); err == nil {
			terms[i], err = s.Binary(lang.Times, terms[i], monomial)
		}
	}
	if err != nil {
		return nil, err
	}
	return s.Fold(lang.Plus, terms, func(int) lang.Pos { return s.Pos })
}

func (s specialization) number(c number.Rat) (number.Rat, error) {
	image, err := polynomial.RingOf(s.Run, c).Substitute(c, s.numbers)
	if errors.Is(err, polynomial.ErrPole) {
		err = fmt.Errorf("this is a pole: the denominator %s becomes zero", s.Spell(core.Rational{Rat: c.Den()}))
	}
	return image, err
}

// quotient first takes all denominators out of the coefficients, since only that of the whole may vanish.
func (s specialization) quotient(f fractional) (v core.Value, err error) {
	var parts [2]core.Value
	parts[0], parts[1] = f.Parts()
	var content number.Rat
	for _, part := range parts {
		for i, p := 0, part.(core.Polynomial); i < p.Len(); i++ {
			c, _ := p.Term(i)
			content = number.GCD(content, c)
		}
	}
	for i := 0; i < 2 && err == nil; i++ {
		if parts[i], err = s.Binary(lang.Over, parts[i], core.Rational{Rat: content}); err == nil {
			parts[i], err = s.of(parts[i])
		}
	}
	if err == nil {
		v, err = s.Binary(lang.Over, parts[0], parts[1])
	}
	if errors.Is(err, core.ErrZeroDivisor) {
		err = errors.New("this is a pole: the denominator becomes zero")
	}
	return v, err
}

func specializationOf(c *core.Call, pairs []core.Pair) (s specialization, err error) {
	s = specialization{Thread: c.Thread, numbers: map[string]number.Rat{}}
	s.images, err = core.ByName(c, pairs, func(e lang.Expr) (string, error) { return parameterOf(c, e), nil }, func(e lang.Expr) (core.Value, error) {
		v, err := c.Eval(e, c.Env)
		if x, ok := v.(scalars.Commuting); err == nil && !core.IsNumber(v) && (!ok || !x.Commutes()) {
			err = lang.Errorf(e.Position(), "a parameter commutes, and cannot be replaced by %s", core.Article(v))
		}
		return v, err
	})
	for name, v := range s.images {
		r, ok := v.(core.Rational)
		if !ok {
			s.numbers = nil
			break
		}
		s.numbers[name] = r.Rat
	}
	return s, err
}

// onlyParameters refuses to replace an expression in parameters within a number, which passes over all other pairs.
func onlyParameters(c *core.Call, v core.Value, pairs []core.Pair) error {
	if !c.HasParameters() || !core.IsNumber(v) {
		return nil
	}
	for _, p := range pairs {
		from, _ := c.Eval(p.From, c.Env) // the name of a point need have no value
		if r, ok := from.(core.Rational); ok && r.HasParameters() {
			return lang.Errorf(p.From.Position(), "only a single parameter can be replaced, not %s", c.Spell(r)).WithHint("solve for one of them: a -> 1/b in place of a*b -> 1")
		}
	}
	return nil
}

// replacing takes the parameters first, so that the images of the rest keep theirs.
func replacing(c *core.Call, apply func(core.Substitutable, *core.Call, []core.Pair) (core.Value, error)) (core.Value, error) {
	all, err := c.Pairs(1)
	if err != nil {
		return nil, err
	}
	var special, pairs []core.Pair
	for _, p := range all {
		if parameterOf(c, p.From) != "" {
			special = append(special, p)
		} else {
			pairs = append(pairs, p)
		}
	}
	s, err := specializationOf(c, special)
	if err != nil {
		return nil, err
	} else if s.numbers == nil && pairs != nil {
		return nil, errors.New("a parameter that is replaced by more than a number needs a call of its own")
	}
	return c.Each(func(v core.Value) (_ core.Value, err error) {
		if special != nil {
			if v, err = s.of(v); err != nil {
				return nil, err
			}
		}
		if err := onlyParameters(c, v, pairs); err != nil {
			return nil, err
		}
		if r, constant := v.(core.Rational); constant {
			return inSpace(c.Thread, r)
		} else if core.IsNumber(v) || special != nil && pairs == nil {
			return v, nil
		}
		x, ok := core.Unwrapped(v).(core.Substitutable)
		if !ok {
			return nil, fmt.Errorf("%s cannot take %s", c.Node.Name, core.Article(v))
		}
		return c.Within(v, func() (core.Value, error) { return apply(x, c, pairs) })
	})
}
