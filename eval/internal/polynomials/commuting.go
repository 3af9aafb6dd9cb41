package polynomials

import (
	"slices"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/eval/internal/scalars"
	"alg/lang"
)

// This file reads the arguments of the functions that need commuting variables without relations.

// fieldOf returns the field of some values, which stand at these places, and each as a function there.
func fieldOf(c *core.Call, values []core.Value, places []lang.Pos) (f field, functions []number.Rat, err error) {
	values = slices.Clone(values)
	for i, v := range values {
		values[i] = core.Multiplied(v)
	}
	f = field{Thread: c.Thread, ring: polynomial.Ring{Modulus: scalars.ModulusOf(values...), Run: c.Run}}
	if a := FindAlgebra(&core.List{Elements: values}); a != nil {
		f = a.field(c.Thread)
	}
	for i, v := range values {
		if e, ok := v.(Element); ok && !e.isConstant(e.Sum) && e.space.Ring.IsQuotient() {
			return f, nil, lang.Errorf(places[i], "%s has no meaning in %s, where one element is many polynomials", c.Node.Name, e.space.title).WithHint("take it before use quotient")
		} else if ok && !e.Commutes() {
			return f, nil, lang.Errorf(places[i], "%s has no meaning in %s: its generators do not commute", c.Node.Name, e.space.title)
		} else if f.space != nil {
			err = core.Belongs(v, f.space)
		}
		function, ok := number.Rat{}, false
		if err == nil {
			function, ok, err = f.function(v)
		}
		if err != nil {
			return f, nil, c.At(places[i], err)
		} else if !ok {
			return f, nil, lang.Errorf(places[i], "%s needs a polynomial in generators or parameters here, not %s", c.Node.Name, core.Describe(v))
		}
		functions = append(functions, function)
	}
	return f, functions, nil
}

// variableOf returns argument i, which must be a generator or a parameter, with its name in a function. For a generator, that is also
// its number, and otherwise -1.
func variableOf(c *core.Call, i int, beside core.Value) (v core.Value, name string, generator int, err error) {
	if v, err = c.Within(beside, func() (core.Value, error) { return c.Value(i) }); err != nil {
		return nil, "", 0, err
	}
	if e, ok := v.(Element); ok && !e.isConstant(e.Sum) {
		generator, err = e.space.generatorOf(c.Thread, v, c.Args[i].Pos)
		return v, groebner.Variable(generator), generator, err
	} else if r, ok := v.(core.Rational); ok && r.HasParameters() && r.Equal(polynomial.Parameter(polynomial.Names(r.Rat)[0])) {
		return v, polynomial.Names(r.Rat)[0], -1, nil
	}
	return nil, "", 0, c.Expected(i, "a generator or a parameter", v)
}

// parameterPart returns the shortest coefficient of p as a polynomial in the generators. While that does not vanish, neither does p.
func (f field) parameterPart(p polynomial.Poly) number.Rat {
	parts := p.Collect(generatorsIn(p)...)
	return f.ring.Number(slices.MinFunc(parts, func(a, b polynomial.Part) int {
		return a.Coefficient.Len()*a.Coefficient.Degree() - b.Coefficient.Len()*b.Coefficient.Degree()
	}).Coefficient)
}

func generatorsIn(p polynomial.Poly) []string {
	return slices.DeleteFunc(slices.Clone(p.Names()), func(name string) bool { return !groebner.HasGenerators(polynomial.Variable(name)) })
}

func hasParameters(p polynomial.Poly) bool { return len(generatorsIn(p)) < len(p.Names()) }

// monic returns a polynomial in the generators divided by its first coefficient.
func (f field) monic(p polynomial.Poly) (core.Value, error) {
	sum, err := f.space.Ring.Element(f.Run, p)
	if err != nil || sum.IsZero() {
		return f.space.Wrap(sum), err
	}
	polynomial.Assume(f.Run, sum.Lead().Coef)
	sum, err = f.space.Ring.Canonical(f.Run, sum.Scale(sum.Lead().Coef.Pow(-1)))
	return f.space.Wrap(sum), err
}
