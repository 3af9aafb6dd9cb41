package eval

import (
	"slices"

	"alg/algebra/number"
	"alg/lang"
)

// call is a call of a built-in. Its arguments are evaluated when they are asked for, since what a word means depends on
// what is expected: 12 is a number for nth and a line for plucker.
type call struct {
	*thread
	env    *scope
	node   *lang.Call
	args   []lang.Arg // without the options
	values []value
}

func (c *call) errorf(i int, format string, args ...any) *lang.Error {
	return lang.Errorf(c.args[i].Pos, format, args...)
}

func (c *call) value(i int) (value, error) {
	var err error
	if c.values[i] == nil {
		c.values[i], err = c.eval(c.args[i].Value, c.env)
	}
	return c.values[i], err
}

func (c *call) expected(i int, want string, got value) error {
	return c.errorf(i, "%s needs %s here, not %s", c.node.Name, want, describe(got))
}

// typed returns argument i, which must be a T; want says so in words.
func typed[T any](c *call, i int, want string) (T, error) {
	v, err := c.value(i)
	result, ok := v.(T)
	if err == nil && !ok {
		err = c.expected(i, want, v)
	}
	return result, err
}

func (c *call) list(i int) ([]value, error) {
	l, err := typed[*list](c, i, "a list")
	if err != nil {
		return nil, err
	}
	return l.elements, nil
}

// count returns argument i as an integer that is not negative.
func (c *call) count(i int) (int, error) {
	const want = "an integer from 0 to 10^9"
	r, err := typed[rational](c, i, want)
	n, ok := r.small()
	if err == nil && (!ok || n < 0 || n > maxExponent) {
		err = c.expected(i, want, r)
	}
	return n, err
}

// option returns the expression of an option, or nil.
func (c *call) option(name string) lang.Expr {
	for _, arg := range c.node.Args {
		if arg.Name == name {
			return arg.Value
		}
	}
	return nil
}

// choice returns the place of an option's word among the choices, and 0 if the option is not given. The word may also be
// a string, or a variable that holds one.
func (c *call) choice(name string, choices ...string) (int, error) {
	e := c.option(name)
	if e == nil {
		return 0, nil
	}
	word := lang.Text(e)
	if !slices.Contains(choices, word) {
		v, err := c.argument(e, c.env)
		if _, plain := e.(*lang.Word); err != nil && !plain {
			return 0, err
		}
		switch v := v.(type) {
		case text:
			word = string(v)
		case unknown, *overloads:
			word = c.spell(v)
		}
	}
	i := slices.Index(choices, word)
	if i < 0 {
		return 0, lang.Errorf(e.Position(), "%s has no %s %s", c.node.Name, name, shortened(word)).WithHint(oneOf(word, choices))
	}
	return i, nil
}

// flag returns an option that is true or false.
func (c *call) flag(name string, otherwise bool) (bool, error) {
	if e := c.option(name); e != nil {
		return c.condition(e, c.env)
	}
	return otherwise, nil
}

// pair is "from -> to", not evaluated.
type pair struct{ from, to lang.Expr }

func pairOf(e lang.Expr) (pair, error) {
	chain, ok := ungrouped(e).(*lang.Chain)
	if !ok || chain.Op() != lang.To {
		return pair{}, lang.Errorf(e.Position(), `expected a pair, written with "->"`)
	}
	return pair{chain.First, chain.Links[0].Operand}, nil
}

// pairs returns the arguments from i on as pairs. They may also stand in a list.
func (c *call) pairs(i int) ([]pair, error) {
	var pairs []pair
	for _, arg := range c.args[i:] {
		written := []lang.Expr{arg.Value}
		if l, ok := asList(arg.Value).(*lang.List); ok {
			written = l.Elements
		}
		for _, e := range written {
			p, err := pairOf(e)
			if err != nil {
				return nil, err
			}
			pairs = append(pairs, p)
		}
	}
	return pairs, nil
}

// within runs f in the space of v, so that the points or generators named beside a stored value are its own.
func (t *thread) within(v value, f func() (value, error)) (value, error) {
	if r, ok := v.(resident); ok && r.home() != nil {
		defer func(current space) { t.space = current }(t.space)
		t.space = r.home()
	}
	return f()
}

// byName reads pairs whose left sides name different things.
func byName[K comparable, V any](pairs []pair, left func(lang.Expr) (K, error), right func(lang.Expr) (V, error)) (map[K]V, error) {
	images := map[K]V{}
	for _, p := range pairs {
		from, err := left(p.from)
		if err != nil {
			return nil, err
		}
		if _, twice := images[from]; twice {
			return nil, lang.Errorf(p.from.Position(), "%s is given twice", lang.Text(p.from))
		}
		if images[from], err = right(p.to); err != nil {
			return nil, err
		}
	}
	return images, nil
}

// coordinates reads a list of numbers, which must have size elements unless that is 0.
func (c *call) coordinates(e lang.Expr, size int) ([]number.Rat, error) {
	v, err := c.eval(e, c.env)
	if err != nil {
		return nil, err
	}
	return numberRow(v, size, e.Position())
}

func numberRow(v value, size int, pos lang.Pos) ([]number.Rat, error) {
	l, ok := v.(*list)
	if !ok {
		return nil, lang.Errorf(pos, "expected a list of coordinates, not %s", describe(v))
	}
	if size > 0 && len(l.elements) != size {
		return nil, lang.Errorf(pos, "expected %d coordinates, not %d", size, len(l.elements))
	}
	row := make([]number.Rat, len(l.elements))
	for i, element := range l.elements {
		r, ok := element.(rational)
		if !ok {
			return nil, lang.Errorf(pos, "a coordinate must be a number, not %s", article(element))
		}
		row[i] = r.Rat
	}
	return row, nil
}
