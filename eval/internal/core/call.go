package core

import (
	"slices"

	"alg/algebra/number"
	"alg/lang"
)

func (c *Call) Errorf(i int, format string, args ...any) *lang.Error {
	return lang.Errorf(c.Args[i].Pos, format, args...)
}

func (c *Call) Value(i int) (Value, error) {
	var err error
	if c.Values[i] == nil {
		c.Values[i], err = c.Eval(c.Args[i].Value, c.Env)
	}
	return c.Values[i], err
}

func (c *Call) Expected(i int, want string, got Value) error {
	return c.Errorf(i, "%s needs %s here, not %s", c.Node.Name, want, Describe(got))
}

// Typed returns argument i, which must be a T; want says so in words.
func Typed[T any](c *Call, i int, want string) (T, error) {
	v, err := c.Value(i)
	result, ok := v.(T)
	if err == nil && !ok {
		err = c.Expected(i, want, v)
	}
	return result, err
}

func (c *Call) List(i int) ([]Value, error) {
	l, err := Typed[*List](c, i, "a list")
	if err != nil {
		return nil, err
	}
	return l.Elements, nil
}

// Count returns argument i as an integer that is not negative.
func (c *Call) Count(i int) (int, error) {
	const want = "an integer from 0 to 10^9"
	r, err := Typed[Rational](c, i, want)
	n, ok := r.Small()
	if err == nil && (!ok || n < 0 || n > maxExponent) {
		err = c.Expected(i, want, r)
	}
	return n, err
}

// Option returns the expression of an option, or nil.
func (c *Call) Option(name string) lang.Expr {
	for _, arg := range c.Node.Args {
		if arg.Name == name {
			return arg.Value
		}
	}
	return nil
}

// Choice returns the place of an option's word among the choices, and 0 if the option is not given. The word may also be
// a string, or a variable that holds one.
func (c *Call) Choice(name string, choices ...string) (int, error) {
	e := c.Option(name)
	if e == nil {
		return 0, nil
	}
	word := lang.Text(e)
	if !slices.Contains(choices, word) {
		v, err := c.argument(e, c.Env)
		if _, plain := e.(*lang.Word); err != nil && !plain {
			return 0, err
		}
		switch v := v.(type) {
		case Text:
			word = string(v)
		case Unknown, *overloads:
			word = c.Spell(v)
		}
	}
	i := slices.Index(choices, word)
	if i < 0 {
		return 0, lang.Errorf(e.Position(), "%s has no %s %s", c.Node.Name, name, Shortened(word)).WithHint(oneOf(word, choices))
	}
	return i, nil
}

// Flag returns an option that is true or false.
func (c *Call) Flag(name string, otherwise bool) (bool, error) {
	if e := c.Option(name); e != nil {
		return c.condition(e, c.Env)
	}
	return otherwise, nil
}

// Within runs f in the space of v, so that the elements named beside a stored value are its own.
func (t *Thread) Within(v Value, f func() (Value, error)) (Value, error) {
	if r, ok := v.(Resident); ok && r.Home() != nil {
		defer func(current Space) { t.Space = current }(t.Space)
		t.Space = r.Home()
	}
	return f()
}

// NumberRow returns a list of numbers, which must have size elements unless that is 0.
func NumberRow(v Value, size int, pos lang.Pos) ([]number.Rat, error) {
	l, ok := v.(*List)
	if !ok {
		return nil, lang.Errorf(pos, "expected a list of coordinates, not %s", Describe(v))
	}
	if size > 0 && len(l.Elements) != size {
		return nil, lang.Errorf(pos, "expected %d coordinates, not %d", size, len(l.Elements))
	}
	row := make([]number.Rat, len(l.Elements))
	for i, element := range l.Elements {
		r, ok := element.(Rational)
		if !ok {
			return nil, lang.Errorf(pos, "a coordinate must be a number, not %s", Article(element))
		}
		row[i] = r.Rat
	}
	return row, nil
}

// EachOf makes a built-in that applies f to its first argument, or to each element.
func EachOf(f func(*Call, Value) (Value, error)) func(*Call) (Value, error) {
	return func(c *Call) (Value, error) { return c.Each(func(v Value) (Value, error) { return f(c, v) }) }
}

// Each applies f to the first argument, or to each element if that is a list.
func (c *Call) Each(f func(Value) (Value, error)) (Value, error) {
	v, err := c.Value(0)
	if err != nil {
		return nil, err
	}
	return Elementwise(c.Thread, v, func(e Value) (Value, error) { return f(Multiplied(e)) })
}

func (c *Call) Positional() []lang.Expr {
	written := make([]lang.Expr, len(c.Args))
	for i, arg := range c.Args {
		written[i] = arg.Value
	}
	return written
}

// Listed returns the elements of an option that is written as a list.
func (c *Call) Listed(name string) ([]lang.Expr, error) {
	e := AsList(c.Option(name))
	if l, ok := e.(*lang.List); ok {
		return l.Elements, nil
	} else if e != nil {
		return nil, lang.Errorf(e.Position(), "%s must be written out as a list, in braces", name)
	}
	return nil, nil
}
