// Package clifford is the subject of Grassmann and Clifford algebras.
package clifford

import (
	"cmp"

	"alg/algebra/groebner"
	"alg/eval/internal/core"
	"alg/eval/internal/polynomials"
	"alg/lang"
)

// Subject returns this part of the language.
func Subject() core.Subject {
	const cl = "use clifford(3, commuting = {x})\n"
	return core.Subject{
		Name: "multivectors", Title: "Grassmann and Clifford algebras",
		Synonyms: "exterior: use grassmann(n)\nrev reversion: reverse(x), or ~x\nwedge outer: a ∧ b, or a /\\ b\ninv: inverse(x), or x^-1\n" +
			"lc lcont contraction: lcontract(a, b), or a ⌋ b\nrc rcont: rcontract(a, b), or a ⌊ b\nhodge: dual(x)\nrotor versor: import rotors",
		Spaces: []core.Builtin{
			{
				Name: "grassmann", Params: "n", Options: polynomials.WithOptions("first = 0", "names = {a, b}", "commuting = {x, y}"), Summary: "the Grassmann algebra on e1 to en",
				Example: "use grassmann(3)\ne3*e12 + e2 ∧ e1", Gives: "e123 - e12", Run: func(c *core.Call) (core.Value, error) { return useClifford(c, "the Grassmann algebra", 0) },
			},
			{
				Name: "clifford", Params: "p?, q?, d?", Options: polynomials.WithOptions("form = {{1, 2}, {0, 1}}", "first = 0", "names = {a, b}", "commuting = {x, y}"),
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
				Name: "inverse", Params: "x", Summary: "the two-sided inverse of a multivector or a scalar, which is also x^-1", Yields: true,
				Takes:   func(v core.Value) bool { return !core.IsList(v) },
				Example: cl + "inverse(2 + e1)", Gives: "-1/3*e1 + 2/3", Run: inverse,
			},
			{
				Name: "lcontract", Params: "a, b", Summary: "the left contraction a ⌋ b", Yields: true,
				Example: cl + "lcontract(e1, e12)", Gives: "e2", Run: contraction(lang.LeftContraction),
			},
			{
				Name: "rcontract", Params: "a, b", Summary: "the right contraction a ⌊ b", Yields: true,
				Example: cl + "rcontract(e12, e1)", Gives: "-e2", Run: contraction(lang.RightContraction),
			},
			{
				Name: "dual", Params: "x", Summary: "x times the inverse of the outer product of all generators", Yields: true,
				Example: cl + "dual(e12)", Gives: "e3", Run: core.EachOf(dual),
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

func inverse(c *core.Call) (core.Value, error) {
	v, err := c.Value(0)
	if err != nil {
		return nil, err
	}
	if _, algebraic := v.(core.Algebraic); !algebraic {
		return nil, c.Expected(0, "a matrix, a multivector or a scalar", v)
	}
	return c.Binary(lang.Over, core.Integer(1), v)
}

func contraction(op lang.Op) func(*core.Call) (core.Value, error) {
	return func(c *core.Call) (core.Value, error) {
		var sides [2]core.Value
		for i := range sides {
			var err error
			if sides[i], err = c.Value(i); err != nil {
				return nil, err
			}
		}
		if v, err := c.InnerProduct(op, sides[0], sides[1]); v != nil || err != nil {
			return v, err
		}
		return nil, &core.Hinted{
			Message: c.Node.Name + " needs two multivectors, not " + core.Article(sides[0]) + " and " + core.Article(sides[1]),
			Hint:    "it is for Grassmann and Clifford algebras, such as use clifford(3)",
		}
	}
}

func dual(c *core.Call, v core.Value) (core.Value, error) {
	a, p, err := multivector(c, v)
	if err != nil {
		return nil, err
	}
	all := make([]int, a.Ring.Blades())
	for i := range all {
		all[i] = i
	}
	volume, err := a.Ring.Blade(c.Run, all...)
	if err != nil {
		return nil, err
	}
	reciprocal, found, err := a.Ring.Inverse(c.Run, volume)
	if err != nil {
		return nil, err
	} else if !found {
		return nil, &core.Hinted{
			Message: "there is no dual in " + a.Describe() + ": the outer product of all generators has no inverse",
			Hint:    "the regressive product a ∨ b needs no form, and import pga has complement(x)",
		}
	}
	p, err = a.Mul(c.Thread, p, reciprocal)
	return a.Wrap(p), err
}
