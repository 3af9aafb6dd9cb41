// Package extensors is the subject of Cayley algebra: expansion, contraction and factorization.
package extensors

import (
	"cmp"
	"maps"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/algebra/steps"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
)

const cayleySynonyms = `meet intersection: a ∧ b, or a /\ b
join span: a ∨ b, a \/ b, or ab
factorize factorise: factor(p)`

// Subject returns this part of the language.
func Subject() core.Subject {
	return core.Subject{Name: "cayley", Title: "Cayley algebra", Synonyms: cayleySynonyms, Formula: formula, Topics: []core.Topic{
		{Names: "meet join wedge vee", Text: `a ∧ b, a ∨ b
  the meet and the join, also typed /\ and \/. Points side by side are joined, so 12 ∧ 34 is the point in which two lines meet.
  In a Grassmann or Clifford algebra, ∧ is the outer product and ∨ the regressive one`, Example: "expand(12 ∧ 34)", Gives: "[134]2 - [234]1"},
	}, Functions: []core.Builtin{
		{
			Name: "expand", Params: "e", Summary: "a factored expansion into brackets if there is one, and otherwise a shortest",
			Example: "expand(12 ∧ 13 ∧ 24)", Gives: "[123][124]", Run: core.EachOf(expand),
		},
		{
			Name: "expansions", Params: "e", Summary: "all different expansions, the factored and the short first",
			Example: "expansions(12 ∧ 34)", Gives: "{[134]2 - [234]1, -[123]4 + [124]3}", Run: core.EachOf(expansions),
		},
		{
			Name: "contract", Params: "p", Options: []string{"method = level | strong"},
			Summary: "p shortened by Grassmann-Plücker relations on pairs of terms",
			Example: "contract([124][135] - [125][134])", Gives: "[123][145]", Run: core.EachOf(contract),
		},
		{
			Name: "simplify", Params: "p", Summary: "contraction, level and strong contraction, until none helps",
			Example: "simplify([124][356] - [125][346] + [126][345])", Gives: "[123][456]",
			Run: core.EachOf(func(c *core.Call, v core.Value) (core.Value, error) {
				return shorten(c, v, cayley.Contraction, cayley.LevelContraction, cayley.StrongContraction)
			}),
		},
		{
			Name: "factor", Params: "p", Summary: "p as a product of brackets and Cayley expressions, as far as one is found",
			Example: "factor([134][256] - [234][156])", Gives: "12 ∧ 34 ∧ 56", Run: core.EachOf(factor),
		},
		{
			Name: "meaning", Params: "e", Summary: "what the vanishing of e says, in words; a bracket polynomial is factored first",
			Example: "meaning([134][256] - [234][156])", Gives: `"the lines 12, 34 and 56 are concurrent"`, Run: core.EachOf(meaning),
		},
		{
			Name: "conjugate", Params: "C, AB", Summary: "the harmonic conjugate of a point C of the line AB",
			Example: "conjugate(C, AB)", Gives: "[AC]B + [BC]A", Run: conjugate,
		},
	}}
}

func expansions(c *core.Call, v core.Value) (core.Value, error) {
	g, err := brackets.GeometricOf(c, 0, v)
	if err == nil {
		g, err = g.Scalar(c.Thread)
	}
	if err != nil {
		return nil, err
	}
	all, err := g.Space.Cayley().Expansions(c.Run, g.Sum)
	if err != nil {
		return nil, err
	}
	return core.ListOf(c.Thread, all, func(e cayley.Expr) (core.Value, error) { return g.Family.Wrap(e), nil })
}

func contract(c *core.Call, v core.Value) (core.Value, error) {
	method, err := c.Choice("method", "plain", "level", "strong")
	if err != nil {
		return nil, err
	}
	return shorten(c, v, cayley.Contraction, cayley.Technique(method))
}

func shorten(c *core.Call, v core.Value, techniques ...cayley.Technique) (core.Value, error) {
	g, err := brackets.GeometricOf(c, 0, v)
	if err != nil {
		return nil, err
	}
	if g.Grade%g.Space.Cayley().Size != 0 {
		return shortenEach(c, g, techniques)
	}
	p, space, err := brackets.Expanded(c, g)
	if err == nil {
		p, err = space.Shorten(c.Run, p, techniques...)
	}
	return brackets.BracketRing{Space: g.Space}.Wrap(p), err
}

// shortenEach shortens the coefficient of each extensor.
func shortenEach(c *core.Call, g brackets.Geometric, techniques []cayley.Technique) (core.Value, error) {
	space := g.Space.Cayley()
	e, err := space.Expand(c.Run, g.Sum)
	if err != nil {
		return nil, err
	}
	components, err := cayley.Components(c.Run, e)
	if err != nil {
		return nil, err
	}
	for _, row := range slices.SortedFunc(maps.Keys(components), bracket.Row.Compare) {
		term := func(p bracket.Poly) cayley.Expr {
			product, _ := space.Join(nil, cayley.FromBrackets(p), cayley.Flat(row.Points()...)) // the grades fit, and a nil run never fails
			return product
		}
		inner, others := c.Run.Nested(), e.Sub(term(components[row]))
		p, err := space.Shorten(inner, components[row], techniques...)
		if err != nil {
			return nil, err
		}
		cayley.RecordWithin(c.Run, inner.Steps(), func(p bracket.Poly) steps.Formula { return others.Add(term(p)) })
		e = others.Add(term(p))
	}
	return g.Result(e, nil)
}

func meaning(c *core.Call, v core.Value) (core.Value, error) {
	g, err := brackets.GeometricOf(c, 0, v)
	if err == nil && g.Len() > 1 && g.Grade == 0 {
		if v, err = factor(c, v); err == nil {
			g, err = brackets.GeometricOf(c, 0, v)
		}
	}
	switch {
	case err != nil:
		return nil, err
	case g.Len() == 0:
		return core.Text("it always vanishes"), nil
	case g.Len() > 1:
		return nil, c.Errorf(0, "only a single term can be put in words, and no factorization of this is known")
	}
	return core.Text(cmp.Or(g.Space.Cayley().Meaning(g.Sum.Lead().Mono), "it never vanishes")), nil
}

func conjugate(c *core.Call) (core.Value, error) {
	s, err := brackets.SpaceOf(c, nil)
	if err != nil {
		return nil, err
	}
	point, err := brackets.Flat(c, s, 0, 1)
	if err != nil {
		return nil, err
	}
	line, err := s.PointList(c.Thread, c.Args[1].Value, c.Env)
	if err != nil {
		return nil, err
	}
	if len(line) != 2 {
		return nil, c.Errorf(1, "a conjugate is taken with respect to two points, not %d", len(line))
	}
	return point.Result(incidence.HarmonicConjugate(c.Run, s.Cayley(), point.Sum, line[0], line[1]))
}
