// Package values has the built-ins that take values of every subject, and the help on statements.
package values

import (
	"cmp"
	"errors"
	"slices"

	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/eval/internal/scalars"
	"alg/lang"
)

const valueSynonyms = `subs subst sub replace replaceall: substitute(x, a -> b)
eval evaluate evalf: at(x, a -> ...)
coeff coef coeffs: coefficient(x, m)
deg totaldegree: degree(x)
lt leadterm leadingterm: lead(x)
lm leadmonom leadmonomial leadingmonomial: monomials(x)[1]
lc leadcoef leadcoeff leadcoefficient leadingcoefficient: coefficient(x, monomials(x)[1])
matrixrank: rank(list)
pow power: x^n`

// Subject returns this part of the language.
func Subject() core.Subject {
	return core.Subject{Name: "values", Title: "Values of every kind", Synonyms: valueSynonyms, Topics: languageTopics, Functions: []core.Builtin{
		{
			Name: "same", Params: "a, b", Summary: "equality term by term, as printed",
			Example: "same([14][23], [13][24] - [12][34])", Gives: "false", Run: same,
		},
		{
			Name: "normal", Params: "x", Summary: "the normal form, which is the same for all equal values",
			Example: "normal([14][23])", Gives: "[13][24] - [12][34]",
			Run: core.EachOf(func(c *core.Call, v core.Value) (core.Value, error) {
				if r, ok := v.(core.Rational); ok {
					return inSpace(c.Thread, r)
				}
				return c.Normal(v)
			}),
		},
		{
			Name: "terms", Params: "x", Summary: "the number of terms", Example: "terms([12] + 2[13])", Gives: "2",
			Run: ofPolynomial(func(_ *core.Call, p core.Polynomial) (core.Value, error) { return core.Integer(p.Len()), nil }),
		},
		{Name: "lead", Params: "x", Summary: "the highest term", Example: "lead([13] + 2[12])", Gives: "2[12]", Run: ofPolynomial(lead)},
		{
			Name: "degree", Params: "x", Summary: "the greatest number of factors in a term; 0 for a number",
			Example: "degree([12]^2[34])", Gives: "3",
			Run: ofPolynomial(func(_ *core.Call, p core.Polynomial) (core.Value, error) { return core.Integer(p.Degree()), nil }),
		},
		{
			Name: "coefficient", Params: "x, m", Options: []string{"numeric = true"},
			Summary: "the coefficient of the monomial m in x, as x is written; that of a blade, a vector or a point has the factors that commute",
			Example: "coefficient(5[12] + [13], [21])", Gives: "-5", Run: ofPolynomial(coefficient),
		},
		{
			Name: "monomials", Params: "x", Summary: "the monomials, highest first",
			Example: "monomials(5[12] - [13])", Gives: "{[12], [13]}", Run: ofPolynomial(monomials),
		},
		{
			Name: "rank", Params: "list", Summary: "the dimension of the span, modulo the relations of the space",
			Example: "rank({[12][34], [13][24], [14][23]})", Gives: "2", Run: rank,
		},
		{
			Name: "relations", Params: "list", Summary: "a basis of the linear relations, as lists of coefficients",
			Example: "relations({[12][34], [13][24], [14][23]})", Gives: "{{1, -1, 1}}", Run: relations,
		},
		{
			Name: "substitute", Params: "x, a -> b...", Summary: "x with each point, generator or parameter a replaced by its b, all at once",
			Example: "substitute([123][145], 1 -> 2, 2 -> 1)", Gives: "-[123][245]",
			Run: func(c *core.Call) (core.Value, error) { return replacing(c, core.Substitutable.Substitute) },
		},
		{
			Name: "at", Params: "x, a -> coordinates...", Summary: "the value of x at the coordinates",
			Example: "at([AB], A -> {1, 2}, B -> {3, 4})", Gives: "-2",
			Run: func(c *core.Call) (core.Value, error) { return replacing(c, core.Substitutable.At) },
		},
	}}
}

func same(c *core.Call) (core.Value, error) {
	var sides, terms [2]string
	for i := range sides {
		v, err := c.Value(i)
		if err != nil {
			return nil, err
		}
		multiplied, err := core.Elementwise(c.Thread, v, func(e core.Value) (core.Value, error) { return core.Multiplied(e), nil })
		if err != nil {
			return nil, err
		}
		sides[i], terms[i] = c.NeutralText(v), c.NeutralText(multiplied)
	}
	if err := c.Run.Err(); err != nil {
		return nil, err
	}
	return core.Truth(sides[0] == sides[1] || terms[0] == terms[1]), core.SameSpace(c.Values[0], c.Values[1])
}

func ofPolynomial(f func(c *core.Call, p core.Polynomial) (core.Value, error)) func(*core.Call) (core.Value, error) {
	return func(c *core.Call) (core.Value, error) {
		p, err := core.Typed[core.Polynomial](c, 0, "a polynomial")
		if err != nil {
			return nil, err
		}
		if r, ok := p.(core.Rational); ok && r.HasParameters() && c.Node.Name != "coefficient" && r.Den().IsInt() {
			c.Doubt(c.Node.Pos, "parameters are scalars, so this is one term of degree 0; those of a polynomial count in use polynomials(x, y)")
		}
		return f(c, p)
	}
}

func lead(c *core.Call, p core.Polynomial) (core.Value, error) {
	if p.Len() == 0 {
		return p, nil
	}
	coefficient, monomial := p.Term(0)
	polynomial.Assume(c.Run, coefficient)
	return c.Binary(lang.Times, core.Rational{Rat: coefficient}, monomial)
}

func coefficient(c *core.Call, p core.Polynomial) (core.Value, error) {
	m, err := c.Value(1)
	if err != nil {
		return nil, err
	}
	if err := core.SameSpace(p, m); err != nil {
		return nil, err
	}
	if term, ok := m.(core.Polynomial); ok && term.Len() == 1 {
		if scale, _ := term.Term(0); scale.HasParameters() {
			return nil, c.Errorf(1, "a parameter belongs to the coefficients, and has none of its own").WithHint("make it a generator, as in use polynomials(x, y)")
		}
	}
	r, err := p.Coefficient(m)
	if err != nil {
		return nil, c.At(c.Args[1].Pos, err)
	}
	number, err := scalars.InField(r, scalars.ModulusOf[core.Value](p, m))
	numeric, errOption := c.Flag("numeric", false)
	whole, ok := core.Unwrapped(p).(cofactored)
	if err != nil || errOption != nil || numeric || !ok || isExact(m) {
		return number, cmp.Or(err, errOption)
	}
	cofactor, basic, err := whole.Cofactor(c.Thread, m)
	switch {
	case err != nil:
		return nil, err
	case cofactor == nil || cofactor.(core.Polynomial).Degree() == 0:
		return number, nil
	case c.Option("numeric") != nil:
		return cofactor, nil
	case basic:
		c.Doubt(c.Node.Pos, "this coefficient has the factors that commute; numeric = true gives the number before %s alone, and numeric = false this", c.Spell(m))
		return cofactor, nil
	}
	c.Doubt(c.Node.Pos, "this is the number before %s alone, as numeric = true would say; numeric = false gives its whole factor, %s", c.Spell(m), c.Spell(cofactor))
	return number, nil
}

// cofactored is a polynomial in which a monomial may stand with factors that commute with it.
type cofactored interface {
	// Cofactor returns the sum of those factors, or nil if there is no such thing for m. If m has none of them itself,
	// though its ring has others, it is basic.
	Cofactor(t *core.Thread, m core.Value) (sum core.Value, basic bool, err error)
	// Exactly returns the value marked as one monomial among others, whose coefficient is a number, and reports whether it was.
	Exactly() (marked core.Value, was bool)
}

func isExact(m core.Value) (exact bool) {
	if c, ok := m.(cofactored); ok {
		_, exact = c.Exactly()
	}
	r, ok := m.(core.Rational)
	return exact || ok && r.Exact
}

func monomials(_ *core.Call, p core.Polynomial) (core.Value, error) {
	elements := make([]core.Value, p.Len())
	for i := range elements {
		_, elements[i] = p.Term(i)
		if m, ok := elements[i].(cofactored); ok {
			elements[i], _ = m.Exactly()
		} else if _, whole := p.(cofactored); whole {
			elements[i] = core.Rational{Rat: number.Int(1), Exact: true}
		}
	}
	return core.NewList(elements)
}

func dependence(c *core.Call, rankOnly bool) (*core.Dependence, error) {
	elements, err := c.List(0)
	if err != nil || len(elements) == 0 {
		return &core.Dependence{}, err
	}
	if modulus := scalars.ModulusOf(c.Space); !modulus.IsZero() && !core.Holding[scalars.Constant](&core.List{Elements: elements}) && core.Holding[core.Rational](&core.List{Elements: elements}) {
		c.Doubt(c.Args[0].Pos, "these are rational numbers; normal(...) takes them modulo %v", modulus)
	}
	elements = slices.Clone(elements)
	for i, e := range elements {
		elements[i] = core.Unwrapped(e)
	}
	first, tried := elements[0], map[string]bool{}
	for _, e := range elements {
		if _, ok := first.(core.Resident); !ok {
			first = e
		}
		if err := core.SameSpace(first, e); err != nil {
			return nil, err
		}
	}
	for _, e := range elements {
		find := scalars.DependenceOfRows
		if v, ok := e.(core.Vector); ok {
			find = v.Dependence
		} else if !core.IsNumber(e) && !core.IsList(e) {
			return nil, c.Errorf(0, "%s is no vector", core.Article(e))
		}
		if !tried[e.Kind()] {
			tried[e.Kind()] = true
			if d, err := find(c.Thread, elements, rankOnly); d != nil || err != nil {
				return d, err
			}
		}
	}
	err = errors.New("the elements of this list lie in no common vector space")
	if core.IsList(elements[0]) {
		err = &core.Hinted{Message: err.Error(), Hint: "for a matrix M of polynomials, kernel(transpose(M)) has the relations among the rows"}
	}
	return nil, err
}

func rank(c *core.Call) (core.Value, error) {
	d, err := dependence(c, true)
	if err != nil {
		return nil, err
	}
	return core.Integer(d.Rank), nil
}

func relations(c *core.Call) (core.Value, error) {
	d, err := dependence(c, false)
	if err != nil {
		return nil, err
	}
	return core.ListOf(c.Thread, d.Relations, func(row []number.Rat) (core.Value, error) {
		return core.ListOf(c.Thread, row, func(x number.Rat) (core.Value, error) { return scalars.InField(x, d.Modulus) })
	})
}
