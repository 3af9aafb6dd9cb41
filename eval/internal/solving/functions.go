// Package solving has the solutions of polynomial systems, and the real algebraic numbers that they consist of.
package solving

import "alg/eval/internal/core"

// Subject returns this part of the language.
func Subject() core.Subject {
	return core.Subject{
		Name: "solving", Title: "Solutions and algebraic numbers",
		Synonyms: `roots realroots real_roots nsolve fsolve variety: solve(list)
rootof crootof: root(f, k)
evalf approx: decimal(x, places)`,
		Functions: []core.Builtin{
			{
				Name: "solve", Params: "list, unknowns?", Summary: "the distinct real solutions, or those in a prime field, sorted; each lists the values of the unknowns, by default all generators", Yields: true,
				Example: "use polynomials(x, y)\nsolve({x^2 + y^2 == 25, x + y == 7})", Gives: "{{3, 4}, {4, 3}}", Run: solutions,
			},
			{
				Name: "root", Params: "f, k", Summary: "the kth smallest real root of a polynomial in one unknown, as an exact number", Yields: true,
				Example: "1 + root(x^2 - 2, 2)", Gives: "root(x^2 - 2*x - 1, 2)", Run: root,
			},
			{
				Name: "sqrt", Params: "x", Summary: "the exact square root of a rational or algebraic number", Yields: true,
				Example: "sqrt(2)*sqrt(18)", Gives: "6", Run: core.EachOf(squareRoot),
			},
			{
				Name: "decimal", Params: "x, places", Summary: "a string: a rational or algebraic number, correctly rounded", Yields: true,
				Example: "decimal(root(x^3 - 2, 1), 6)", Gives: `"1.259921"`, Run: decimal,
			},
		},
	}
}
