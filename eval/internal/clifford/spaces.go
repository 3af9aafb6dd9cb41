package clifford

import (
	"cmp"
	"errors"
	"slices"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/eval/internal/polynomials"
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
	ring, err := groebner.Clifford(form, names, order, modulus)
	return core.SpaceValue{Space: polynomials.NewAlgebra(ring, title)}, err
}
