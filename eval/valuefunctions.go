package eval

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"alg/algebra/number"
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
nullspace kernel ker: relations(list)
pow power: x^n`

func valueBuiltins() []builtin {
	return []builtin{
		{
			name: "same", params: "a, b", summary: "equality term by term, as printed",
			example: "same([14][23], [13][24] - [12][34])", gives: "false", run: same,
		},
		{
			name: "normal", params: "x", summary: "the normal form, which is the same for all equal values",
			example: "normal([14][23])", gives: "[13][24] - [12][34]",
			run: eachOf(func(c *call, v value) (value, error) {
				if r, ok := v.(rational); ok {
					return c.inSpace(r)
				}
				return c.normal(v)
			}),
		},
		{
			name: "terms", params: "x", summary: "the number of terms", example: "terms([12] + 2[13])", gives: "2",
			run: ofPolynomial(func(_ *call, p polynomial) (value, error) { return integer(p.len()), nil }),
		},
		{name: "lead", params: "x", summary: "the highest term", example: "lead([13] + 2[12])", gives: "2[12]", run: ofPolynomial(lead)},
		{
			name: "degree", params: "x", summary: "the greatest number of factors in a term; 0 for a number",
			example: "degree([12]^2[34])", gives: "3",
			run: ofPolynomial(func(_ *call, p polynomial) (value, error) { return integer(p.degree()), nil }),
		},
		{
			name: "coefficient", params: "x, m", options: []string{"numeric = true"},
			summary: "the coefficient of the monomial m in x, as x is written; that of a blade, a vector or a point has the factors that commute",
			example: "coefficient(5[12] + [13], [21])", gives: "-5", run: ofPolynomial(coefficient),
		},
		{
			name: "monomials", params: "x", summary: "the monomials, highest first",
			example: "monomials(5[12] - [13])", gives: "{[12], [13]}", run: ofPolynomial(monomials),
		},
		{
			name: "rank", params: "list", summary: "the dimension of the span, modulo the relations of the space",
			example: "rank({[12][34], [13][24], [14][23]})", gives: "2", run: rank,
		},
		{
			name: "relations", params: "list", summary: "a basis of the linear relations, as lists of coefficients",
			example: "relations({[12][34], [13][24], [14][23]})", gives: "{{1, -1, 1}}", run: relations,
		},
		{
			name: "substitute", params: "x, a -> b...", summary: "x with each a replaced by its b, all at once",
			example: "substitute([123][145], 1 -> 2, 2 -> 1)", gives: "-[123][245]",
			run: func(c *call) (value, error) { return replacing(c, substitutable.substitute) },
		},
		{
			name: "at", params: "x, a -> coordinates...", summary: "the value of x at the coordinates",
			example: "at([AB], A -> {1, 2}, B -> {3, 4})", gives: "-2",
			run: func(c *call) (value, error) { return replacing(c, substitutable.at) },
		},
	}
}

// each applies f to the first argument, or to each element if that is a list.
func (c *call) each(f func(value) (value, error)) (value, error) {
	v, err := c.value(0)
	if err != nil {
		return nil, err
	}
	return elementwise(c.thread, v, f)
}

func (t *thread) normal(v value) (value, error) {
	return elementwise(t, v, func(v value) (value, error) {
		if a, ok := v.(algebraic); ok {
			return a.normal(t)
		}
		return v, nil
	})
}

func same(c *call) (value, error) {
	var sides [2]string
	for i := range sides {
		v, err := c.value(i)
		if err != nil {
			return nil, err
		}
		sides[i] = lang.Text(v.tree(&printing{thread: c.thread, neutral: true}))
	}
	if err := c.run.Err(); err != nil {
		return nil, err
	}
	return truth(sides[0] == sides[1]), sameSpace(c.values[0], c.values[1])
}

func ofPolynomial(f func(c *call, p polynomial) (value, error)) func(*call) (value, error) {
	return func(c *call) (value, error) {
		p, err := typed[polynomial](c, 0, "a polynomial")
		if err != nil {
			return nil, err
		}
		return f(c, p)
	}
}

func lead(c *call, p polynomial) (value, error) {
	if p.len() == 0 {
		return p, nil
	}
	coefficient, monomial := p.term(0)
	return c.binary(lang.Times, rational{Rat: coefficient}, monomial)
}

func coefficient(c *call, p polynomial) (value, error) {
	m, err := c.value(1)
	if err != nil {
		return nil, err
	}
	if err := sameSpace(p, m); err != nil {
		return nil, err
	}
	r, err := p.coefficient(m)
	if err != nil {
		return nil, c.at(c.args[1].Pos, err)
	}
	number, err := inField(r, modulusOf[value](p, m))
	numeric, errOption := c.flag("numeric", false)
	whole, ok := unwrapped(p).(cofactored)
	if err != nil || errOption != nil || numeric || !ok || isExact(m) {
		return number, cmp.Or(err, errOption)
	}
	cofactor, basic, err := whole.cofactor(c.thread, m)
	switch {
	case err != nil:
		return nil, err
	case cofactor == nil || cofactor.(polynomial).degree() == 0:
		return number, nil
	case c.option("numeric") != nil:
		return cofactor, nil
	case basic:
		c.doubt(c.node.Pos, "this coefficient has the factors that commute; numeric = true gives the number before %s alone, and numeric = false this", c.spell(m))
		return cofactor, nil
	}
	c.doubt(c.node.Pos, "this is the number before %s alone, as numeric = true would say; numeric = false gives its whole factor, %s", c.spell(m), c.spell(cofactor))
	return number, nil
}

// cofactored is a polynomial in which a monomial may stand with factors that commute with it.
type cofactored interface {
	// cofactor returns the sum of those factors, or nil if there is no such thing for m. If m has none of them itself,
	// though its ring has others, it is basic.
	cofactor(t *thread, m value) (sum value, basic bool, err error)
	// exactly returns the value marked as one monomial among others, whose coefficient is a number, and reports whether it was.
	exactly() (marked value, was bool)
}

func isExact(m value) (exact bool) {
	if c, ok := m.(cofactored); ok {
		_, exact = c.exactly()
	}
	r, ok := m.(rational)
	return exact || ok && r.exact
}

// inSpace returns a number as one of the field of the current space.
func (t *thread) inSpace(r rational) (value, error) {
	if modulus := modulusOf(t.space); !modulus.IsZero() {
		return inField(r.Rat, modulus)
	}
	return r, nil
}

func monomials(_ *call, p polynomial) (value, error) {
	elements := make([]value, p.len())
	for i := range elements {
		_, elements[i] = p.term(i)
		if m, ok := elements[i].(cofactored); ok {
			elements[i], _ = m.exactly()
		} else if _, whole := p.(cofactored); whole {
			elements[i] = rational{Rat: number.Int(1), exact: true}
		}
	}
	return newList(elements)
}

func (c *call) dependence(rankOnly bool) (*dependence, error) {
	elements, err := c.list(0)
	if err != nil || len(elements) == 0 {
		return &dependence{}, err
	}
	if modulus := modulusOf(c.space); !modulus.IsZero() && !holding[constant](&list{elements: elements}) && holding[rational](&list{elements: elements}) {
		c.doubt(c.args[0].Pos, "these are rational numbers; normal(...) takes them modulo %v", modulus)
	}
	elements = slices.Clone(elements)
	for i, e := range elements {
		elements[i] = unwrapped(e)
	}
	first, tried := elements[0], map[string]bool{}
	for _, e := range elements {
		if _, ok := first.(resident); !ok {
			first = e
		}
		if err := sameSpace(first, e); err != nil {
			return nil, err
		}
	}
	for _, e := range elements {
		v, ok := e.(vector)
		if !ok {
			return nil, c.errorf(0, "%s is no vector", article(e))
		}
		if !tried[e.kind()] {
			tried[e.kind()] = true
			if d, err := v.dependence(c.thread, elements, rankOnly); d != nil || err != nil {
				return d, err
			}
		}
	}
	return nil, errors.New("the elements of this list lie in no common vector space")
}

func rank(c *call) (value, error) {
	d, err := c.dependence(true)
	if err != nil {
		return nil, err
	}
	return integer(d.rank), nil
}

func relations(c *call) (value, error) {
	d, err := c.dependence(false)
	if err != nil {
		return nil, err
	}
	return listOf(c.thread, d.relations, func(row []number.Rat) (value, error) {
		return listOf(c.thread, row, func(x number.Rat) (value, error) { return inField(x, d.modulus) })
	})
}

// substitutable is a value in points or generators.
type substitutable interface {
	substitute(c *call, pairs []pair) (value, error)
	at(c *call, pairs []pair) (value, error)
}

func replacing(c *call, apply func(substitutable, *call, []pair) (value, error)) (value, error) {
	pairs, err := c.pairs(1)
	if err != nil {
		return nil, err
	}
	return c.each(func(v value) (value, error) {
		if r, constant := v.(rational); constant {
			return c.inSpace(r)
		} else if isNumber(v) {
			return v, nil
		}
		s, ok := unwrapped(v).(substitutable)
		if !ok {
			return nil, fmt.Errorf("%s cannot take %s", c.node.Name, article(v))
		}
		return c.within(v, func() (value, error) { return apply(s, c, pairs) })
	})
}
