// Package clifford is the subject of Grassmann and Clifford algebras.
package clifford

import (
	"cmp"

	"alg/algebra/groebner"
	"alg/eval/internal/core"
	"alg/eval/internal/polynomials"
)

// Subject returns this part of the language.
func Subject() core.Subject {
	const cl = "use clifford(3, commuting = {x})\n"
	return core.Subject{
		Name: "multivectors", Title: "Grassmann and Clifford algebras",
		Synonyms: "exterior: use grassmann(n)\nrev reversion: reverse(x), or ~x\nwedge outer: a ∧ b, or a /\\ b",
		Spaces: []core.Builtin{
			{
				Name: "grassmann", Params: "n", Options: polynomials.WithOptions("commuting = {x, y}"), Summary: "the Grassmann algebra on e1 to en",
				Example: "use grassmann(3)\ne3*e12 + e2 ∧ e1", Gives: "e123 - e12", Run: func(c *core.Call) (core.Value, error) { return useClifford(c, "the Grassmann algebra", 0) },
			},
			{
				Name: "clifford", Params: "p?, q?, d?", Options: polynomials.WithOptions("form = {{1, 2}, {0, 1}}", "commuting = {x, y}"),
				Summary: "the Clifford algebra with p, q and d generators of square 1, -1 and 0, or that of a bilinear form",
				Example: "use clifford(1, 1)\n(e1 + 2e2)^2", Gives: "-3", Run: func(c *core.Call) (core.Value, error) { return useClifford(c, "the Clifford algebra", 1, -1, 0) },
			},
		},
		Functions: []core.Builtin{
			{
				Name: "grade", Params: "x, k", Summary: "the part of a multivector of grade k", Example: cl + "grade(e1*(e1 + e2), 2)", Gives: "e12",
				Run: grade,
			},
			{
				Name: "reverse", Params: "x", Summary: "the reversion of a multivector", Takes: core.Holding[polynomials.Element], Example: cl + "reverse(e12 + e1)", Gives: "-e12 + e1",
				Run: onMultivector((*polynomials.Algebra).Reverse),
			},
			{
				Name: "involute", Params: "x", Summary: "the grade involution", Example: cl + "involute(e12 + e1)", Gives: "e12 - e1",
				Run: onMultivector((*polynomials.Algebra).Involute),
			},
			{
				Name: "conjugate", Params: "x", Summary: "the Clifford conjugate", Example: cl + "conjugate(e12 + e1 + 1)", Gives: "-e12 - e1 + 1",
				Run: onMultivector((*polynomials.Algebra).Conjugate),
			},
			{
				Name: "coefficients", Params: "x", Summary: "the nonzero coefficients of the blades, from the lowest",
				Example: cl + "coefficients((x + e1)^2)", Gives: "{x^2 + 1, 2*x}", Run: bladeCoefficients,
			},
		},
	}
}

func multivector(c *core.Call, v core.Value) (*polynomials.Algebra, groebner.Poly, error) {
	a := polynomials.FindAlgebra(v)
	if a == nil {
		a, _ = c.Space.(*polynomials.Algebra)
	}
	if a == nil || a.Ring.Blades() == 0 {
		return nil, groebner.Poly{}, &core.Hinted{Message: c.Node.Name + " is for Grassmann and Clifford algebras", Hint: "start with use clifford(3), or use grassmann(3)"}
	}
	p, err := a.Polynomial(c.Thread, v, c.Args[0].Pos)
	return a, p, err
}

func bladeCoefficients(c *core.Call) (core.Value, error) {
	return c.Each(func(v core.Value) (core.Value, error) {
		a, p, err := multivector(c, v)
		if err != nil {
			return nil, err
		}
		return a.Scalars(c.Thread, a.Ring.Coefficients(p))
	})
}

func onMultivector(f func(*polynomials.Algebra, *core.Thread, groebner.Poly) (groebner.Poly, error)) func(*core.Call) (core.Value, error) {
	return core.EachOf(func(c *core.Call, v core.Value) (core.Value, error) {
		a, p, err := multivector(c, v)
		if err != nil {
			return nil, err
		}
		p, err = f(a, c.Thread, p)
		return a.Wrap(p), err
	})
}

func grade(c *core.Call) (core.Value, error) {
	return onMultivector(func(a *polynomials.Algebra, t *core.Thread, p groebner.Poly) (groebner.Poly, error) {
		k, err := c.Count(1)
		return a.Ring.Grade(p, k), cmp.Or(err, a.RequiresGrades(t))
	})(c)
}
