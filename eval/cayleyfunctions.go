package eval

import (
	"cmp"
	"maps"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/lang"
)

const cayleySynonyms = `meet intersection: a ∧ b, or a /\ b
join span: a ∨ b, a \/ b, or ab
factorize factorise: factor(p)`

func cayleySubject() subject {
	return subject{name: "cayley", title: "Cayley algebra", synonyms: cayleySynonyms, functions: []builtin{
		{
			name: "expand", params: "e", summary: "a factored expansion into brackets if there is one, and otherwise a shortest",
			example: "expand(12 ∧ 13 ∧ 24)", gives: "[123][124]", run: eachOf(expand),
		},
		{
			name: "expansions", params: "e", summary: "all different expansions, the factored and the short first",
			example: "expansions(12 ∧ 34)", gives: "{[134]2 - [234]1, -[123]4 + [124]3}", run: eachOf(expansions),
		},
		{
			name: "contract", params: "p", options: []string{"method = level | strong"},
			summary: "p shortened by Grassmann-Plücker relations on pairs of terms",
			example: "contract([124][135] - [125][134])", gives: "[123][145]", run: eachOf(contract),
		},
		{
			name: "simplify", params: "p", summary: "contraction, level and strong contraction, until none helps",
			example: "simplify([124][356] - [125][346] + [126][345])", gives: "[123][456]",
			run: eachOf(func(c *call, v value) (value, error) {
				return shorten(c, v, cayley.Contraction, cayley.LevelContraction, cayley.StrongContraction)
			}),
		},
		{
			name: "factor", params: "p", summary: "p as a product of brackets and Cayley expressions, as far as one is found",
			example: "factor([134][256] - [234][156])", gives: "12 ∧ 34 ∧ 56", run: eachOf(factor),
		},
		{
			name: "meaning", params: "e", summary: "what the vanishing of e says, in words; a bracket polynomial is factored first",
			example: "meaning([134][256] - [234][156])", gives: `"the lines 12, 34 and 56 are concurrent"`, run: eachOf(meaning),
		},
		{
			name: "conjugate", params: "C, AB", summary: "the harmonic conjugate of a point C of the line AB",
			example: "conjugate(C, AB)", gives: "[AC]B + [BC]A", run: conjugate,
		},
	}}
}

func eachOf(f func(*call, value) (value, error)) func(*call) (value, error) {
	return func(c *call) (value, error) { return c.each(func(v value) (value, error) { return f(c, v) }) }
}

// geometricOf returns the value of argument i as a Cayley expression.
func (c *call) geometricOf(i int, v value) (geometric, error) {
	s, err := c.projectiveOf(v)
	if err != nil {
		return geometric{}, err
	}
	if f, ok := v.(tableaux); ok {
		if v, err = c.asBrackets(f); err != nil {
			return geometric{}, err
		}
	}
	g, ok := s.asGeometric(v)
	if !ok {
		return g, c.expected(i, "brackets or a Cayley expression", v)
	}
	return g, nil
}

// bracketsOf expands a scalar, and returns it with its space: where brackets may have any length, that of the longest.
func (c *call) bracketsOf(g geometric) (bracket.Poly, cayley.Space, error) {
	space := g.space.cayley()
	g, err := g.scalar(c.thread)
	if err != nil {
		return bracket.Poly{}, space, err
	}
	p, err := space.Brackets(c.run, g.sum)
	for _, r := range bracket.Brackets(p) {
		space.Size = max(space.Size, r.Len())
	}
	return p, space, err
}

func expand(c *call, v value) (value, error) {
	switch v := unwrapped(v).(type) {
	case geometric:
		return v.result(v.space.cayley().Expand(c.run, v.sum))
	case algebraic:
		return v, nil
	}
	return nil, c.expected(0, "a Cayley expression", v)
}

func expansions(c *call, v value) (value, error) {
	g, err := c.geometricOf(0, v)
	if err != nil {
		return nil, err
	}
	all, err := g.space.cayley().Expansions(c.run, g.sum)
	if err != nil {
		return nil, err
	}
	return listOf(c.thread, all, func(e cayley.Expr) (value, error) { return g.ring.wrap(e), nil })
}

func contract(c *call, v value) (value, error) {
	method, err := c.choice("method", "plain", "level", "strong")
	if err != nil {
		return nil, err
	}
	return shorten(c, v, cayley.Contraction, cayley.Technique(method))
}

func shorten(c *call, v value, techniques ...cayley.Technique) (value, error) {
	g, err := c.geometricOf(0, v)
	if err != nil {
		return nil, err
	}
	if g.grade%g.space.cayley().Size != 0 {
		return shortenEach(c, g, techniques)
	}
	p, space, err := c.bracketsOf(g)
	if err == nil {
		p, err = space.Shorten(c.run, p, techniques...)
	}
	return bracketRing{g.space}.wrap(p), err
}

// shortenEach shortens the coefficient of each extensor.
func shortenEach(c *call, g geometric, techniques []cayley.Technique) (value, error) {
	space := g.space.cayley()
	e, err := space.Expand(c.run, g.sum)
	if err != nil {
		return nil, err
	}
	components, err := cayley.Components(c.run, e)
	var sum cayley.Expr
	for _, row := range slices.SortedFunc(maps.Keys(components), bracket.Row.Compare) {
		p, err := space.Shorten(c.run, components[row], techniques...)
		if err == nil {
			e, err = space.Join(c.run, cayley.FromBrackets(p), cayley.Flat(row.Points()...))
		}
		if err != nil {
			return nil, err
		}
		sum = sum.Add(e)
	}
	return g.result(sum, err)
}

func meaning(c *call, v value) (value, error) {
	g, err := c.geometricOf(0, v)
	if err == nil && g.len() > 1 && g.grade == 0 {
		if v, err = factor(c, v); err == nil {
			g, err = c.geometricOf(0, v)
		}
	}
	switch {
	case err != nil:
		return nil, err
	case g.len() == 0:
		return text("it always vanishes"), nil
	case g.len() > 1:
		return nil, c.errorf(0, "only a single term can be put in words, and no factorization of this is known")
	}
	return text(cmp.Or(g.space.cayley().Meaning(g.sum.Lead().Mono), "it never vanishes")), nil
}

func conjugate(c *call) (value, error) {
	s, err := c.projectiveOf(nil)
	if err != nil {
		return nil, err
	}
	point, err := c.flat(s, 0, 1)
	if err != nil {
		return nil, err
	}
	line, err := s.pointList(c.thread, c.args[1].Value, c.env)
	if err != nil {
		return nil, err
	}
	if len(line) != 2 {
		return nil, c.errorf(1, "a conjugate is taken with respect to two points, not %d", len(line))
	}
	return point.result(incidence.HarmonicConjugate(c.run, s.cayley(), point.sum, line[0], line[1]))
}

// flat reads argument i as an element of that grade, or of any positive one. For a point, a word is not split.
func (c *call) flat(s *projective, i, grade int) (geometric, error) {
	e := c.args[i].Value
	var v value
	var err error
	if _, word := e.(*lang.Word); word && grade != 1 {
		v, err = s.points(c.thread, e, c.env)
	} else {
		var entries []entry
		if entries, err = s.appendEntry(c.thread, nil, e, c.env, false); err == nil {
			v, err = s.join(c.thread, entries)
		}
	}
	if err != nil {
		return geometric{}, err
	}
	g, _ := v.(geometric)
	if g.grade == 0 || grade > 0 && g.grade != grade {
		return g, c.expected(i, "a "+cayley.Name(max(grade, 1)), v)
	}
	return g, belongs(g, s)
}
