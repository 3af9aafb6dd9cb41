package clifford

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/eval/internal/polynomials"
	"alg/lang"
)

// useClifford gives as many generators each of the squares as the arguments say.
func useClifford(c *core.Call, title string, squares ...int64) (core.Value, error) {
	var diagonal []number.Rat
	for i := range c.Args {
		count, err := c.Count(i)
		if err != nil {
			return nil, err
		}
		diagonal = append(diagonal, slices.Repeat([]number.Rat{number.Int(squares[i])}, min(count, groebner.MaxBlades+1))...)
	}
	form := make([][]number.Rat, len(diagonal))
	for i, x := range diagonal {
		form[i] = make([]number.Rat, len(diagonal))
		form[i][i] = x
	}
	if e := c.Option("form"); (e == nil) == (len(form) == 0) {
		return nil, errors.New(title + " needs a positive number of generators, or else a form")
	} else if e != nil {
		rows, err := c.Iterable(core.AsList(e), c.Env)
		form = make([][]number.Rat, len(rows))
		for i := 0; i < len(rows) && err == nil; i++ {
			form[i], err = core.NumberRow(rows[i], len(rows), e.Position())
		}
		if err != nil || len(rows) == 0 {
			return nil, cmp.Or(err, errors.New("the form is empty"))
		}
	}
	written, err := c.Listed("commuting")
	if err != nil {
		return nil, err
	}
	names, err := polynomials.GeneratorNames(c, written)
	if err != nil {
		return nil, err
	}
	order, modulus, err := polynomials.OrderAndModulus(c)
	if err != nil {
		return nil, err
	}
	blades, err := bladeNames(c, len(form))
	if err != nil {
		return nil, err
	}
	ring, err := groebner.NamedClifford(form, append(blades, names...), order, modulus)
	return core.SpaceValue{Space: polynomials.NewAlgebra(ring, title)}, err
}

// bladeNames returns those of n anticommuting generators, as the options first and names give them.
func bladeNames(c *core.Call, n int) ([]string, error) {
	first := 1
	if e := c.Option("first"); e != nil {
		if c.Option("names") != nil {
			return nil, lang.Errorf(e.Position(), "the generators are either counted by first or given names")
		}
		v, err := c.Eval(e, c.Env)
		if err != nil {
			return nil, err
		}
		r, isNumber := v.(core.Rational)
		var small bool
		if first, small = r.Small(); !isNumber || !small || first < 0 {
			return nil, lang.Errorf(e.Position(), "the first generator has a natural number, not %s", core.Describe(v))
		}
	}
	if e := c.Option("names"); e != nil {
		written, err := c.Listed("names")
		if err != nil {
			return nil, err
		}
		names, err := polynomials.GeneratorNames(c, written)
		if err == nil && len(names) != n {
			err = lang.Errorf(e.Position(), "expected %s, not %d", core.Counted(n, "name"), len(names))
		}
		return names, err
	}
	names := make([]string, n)
	for i := range names {
		names[i] = "e" + strconv.Itoa(first+i)
	}
	return names, nil
}
