// Package solving has the solutions of polynomial systems, and the real algebraic numbers that they consist of.
package solving

import (
	"errors"
	"fmt"

	"alg/algebra/groebner/solve"
	"alg/eval/internal/core"
	"alg/eval/internal/polynomials"
)

// Subject returns this part of the language.
func Subject() core.Subject {
	return core.Subject{
		Name: "solving", Title: "Solutions and algebraic numbers",
		Synonyms: `roots realroots real_roots nsolve fsolve variety: solve(list)
rootof crootof: root(f, k)
evalf approx: decimal(x, places)`,
		Functions: []core.Builtin{
			{
				Name: "solve", Params: "list", Summary: "the distinct real solutions, or those in a prime field, sorted; each lists the values of the generators", Yields: true,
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

func solutions(c *core.Call) (core.Value, error) {
	a, polys, err := polynomials.Equations(c, 0)
	if err != nil {
		return nil, err
	}
	run, names := c.Run.Nested(), a.Ring.Names()
	rows, err := core.Abandonable(c.Thread, func() ([][]solve.Number, error) { return solve.Solutions(run, a.Ring, polys) })
	if infinite, ok := errors.AsType[*solve.InfiniteError](err); ok {
		return nil, infinitelyMany(a, infinite.Dimension)
	} else if err != nil {
		return nil, err
	}
	for _, step := range run.Steps() {
		c.Run.Record(step)
	}
	return core.ListOf(c.Thread, rows, func(row []solve.Number) (core.Value, error) {
		values := make([]core.Value, len(row))
		for i, x := range row {
			if values[i] = wrap(x, names[i]); !a.Modulus().IsZero() {
				r, _ := x.Rat()
				p, err := a.Ring.Canonical(c.Run, a.Ring.Constant(r))
				if err != nil {
					return nil, err
				}
				values[i] = a.Wrap(p)
			}
		}
		return core.NewList(values)
	})
}

func infinitelyMany(a *polynomials.Algebra, dimension int) error {
	if p := a.Modulus(); !p.IsZero() {
		return &core.Hinted{
			Message: fmt.Sprintf("there are infinitely many solutions in the algebraic closure: they have dimension %d", dimension),
			Hint:    fmt.Sprintf("the equation %[1]s^%[2]v == %[1]s keeps a generator in the field", a.Ring.Names()[0], p),
		}
	}
	return &core.Hinted{
		Message: fmt.Sprintf("there are infinitely many complex solutions: they have dimension %d", dimension),
		Hint:    "every generator is an unknown; add equations, or describe the solutions by groebner or eliminate",
	}
}
