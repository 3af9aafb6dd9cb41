// Package polynomials is the subject of polynomial rings, G-algebras and their quotients, and of Gröbner bases.
package polynomials

import (
	"cmp"
	"errors"
	"slices"

	"alg/algebra/groebner"
	"alg/algebra/steps"
	"alg/eval/internal/core"
	"alg/lang"
)

// Subject returns this part of the language.
func Subject() core.Subject {
	const xy, side = "use polynomials(x, y, order = lex)\n", "side = left | right | both"
	return core.Subject{
		Name: "bases", Title: "Gröbner bases", Spaces: algebraSpaces(),
		Synonyms: `std gb gbasis basis groebnerbasis grobner gröbner slimgb buchberger: groebner(list)
twostd: groebner(list, side = both)
nf normalform rem remainder polynomialreduce: reduce(f, groebner(list))
reduced div quo: divide(f, list)
syz: syzygies(list)
elim: eliminate(list, generators)
ideal module: a list, {f, g}
ring symbols var variables polynomialring: use polynomials(x, y)
qring: use quotient(list)
nc_algebra: use galgebra(x, y, relations = {y*x -> ...})`,
		Formula: formulaTree,
		Functions: []core.Builtin{
			{
				Name: "groebner", Params: "list", Options: []string{side, "method = buchberger | glb | glib", "verify = true"},
				Summary: "the reduced, monic basis of an ideal, or for lists of one length of a submodule",
				Example: xy + "groebner({x^2 - y, x*y - 1})", Gives: "{y^3 - 1, x - y^2}", Run: basis,
			},
			{
				Name: "reduce", Params: "f, list", Options: []string{side}, Summary: "the remainder on division by the list as it is given",
				Example: xy + "reduce(x^2, {x - y})", Gives: "y^2", Run: func(c *core.Call) (core.Value, error) { return divide(c, false) },
			},
			{
				Name: "divide", Params: "f, list", Options: []string{side}, Summary: "the quotients and the remainder",
				Example: xy + "divide(x^2, {x - y})", Gives: "{{x + y}, y^2}", Run: func(c *core.Call) (core.Value, error) { return divide(c, true) },
			},
			{Name: "spoly", Params: "f, g", Summary: "the left S-polynomial", Example: xy + "spoly(x^2 - y, x*y - 1)", Gives: "x - y^2", Run: spoly},
			{
				Name: "member", Params: "f, list", Options: []string{side}, Summary: "whether f is in the ideal or submodule",
				Example: xy + "member(y^3 - 1, {x^2 - y, x*y - 1})", Gives: "true", Run: member,
			},
			{
				Name: "lift", Params: "f, list", Summary: "cofactors that write f as a left combination of the list, or false",
				Example: xy + "lift(x^2 - y^2, {x - y})", Gives: "{x + y}", Run: cofactors,
			},
			{
				Name: "eliminate", Params: "list, generators", Options: []string{side}, Summary: "the reduced basis of the part of the ideal without those generators", Takes: ofAlgebra,
				Example: "use polynomials(t, x, y)\neliminate({x - t^2, y - t^3}, {t})", Gives: "{x^3 - y^2}", Run: eliminateGenerators,
			},
			{
				Name: "syzygies", Params: "list", Summary: "the reduced basis of the module of left relations", Takes: ofAlgebra,
				Example: xy + "syzygies({x, y})", Gives: "{{y, -x}}", Run: moduleOfRelations,
			},
			{
				Name: "express", Params: "f, s -> g...", Summary: "f as a polynomial in the new names, or false",
				Example: xy + "express(x^2 + y^2, s -> x + y, p -> x*y)", Gives: "s^2 - 2*p", Run: express,
			},
		},
	}
}

// ofAlgebra reports whether v is a list for an ideal or a submodule.
func ofAlgebra(v core.Value) bool {
	_, isList := v.(*core.List)
	return isList && (core.Holding[Element](v) || !core.Holding[core.Resident](v))
}

func sided(c *core.Call, last int) (system, groebner.Side, error) {
	side, err := c.Choice("side", "left", "right", "both")
	if err != nil {
		return system{}, 0, err
	}
	s, err := systemOf(c, last)
	return s, groebner.Side(side), err
}

// compute runs f so that it can be abandoned. It has a list of steps of its own, which is read only if it ends.
func compute(c *core.Call, f func(run *steps.Run) (core.Value, error)) (core.Value, error) {
	run := c.Run.Nested()
	v, err := core.Abandonable(c.Thread, func() (core.Value, error) { return f(run) })
	if c.Run.Err() == nil {
		for _, step := range run.Steps() {
			c.Run.Record(step)
		}
	}
	return v, err
}

func basis(c *core.Call) (core.Value, error) {
	method, err := c.Choice("method", "f4", "buchberger", "glb", "glib")
	if err != nil {
		return nil, err
	}
	verify, err := c.Flag("verify", false)
	if err != nil {
		return nil, err
	}
	s, side, err := sided(c, 0)
	if err != nil {
		return nil, err
	}
	if c.Run.Tracing() && !slices.ContainsFunc(c.Node.Args, func(a lang.Arg) bool { return a.Name == "method" }) {
		method = int(groebner.Buchberger)
	}
	return compute(c, func(run *steps.Run) (core.Value, error) {
		polys, err := s.module().Basis(run, s.polys, groebner.Options{Side: side, Method: groebner.Method(method), Verify: verify})
		return s.many(c.Thread, polys, err)
	})
}

func divide(c *core.Call, withQuotients bool) (core.Value, error) {
	s, side, err := sided(c, 1)
	if err != nil {
		return nil, err
	}
	return compute(c, func(run *steps.Run) (core.Value, error) {
		m, inner := s.module(), run.Nested()
		quotients, remainder, err := m.Divide(inner, s.polys[0], s.polys[1:], side)
		if err != nil {
			return nil, err
		}
		if run.Tracing() {
			name, result := "reduce", m.Formula(remainder)
			if withQuotients {
				name, result = "divide", steps.List{s.scalars().List(quotients), result}
			}
			run.Record(steps.Step{
				Rule: "remainder", Note: "divide the highest term that can be, by the first divisor that fits, until none can",
				Before: m.Call(name, side, m.Formula(s.polys[0]), m.List(s.polys[1:])), After: result, Steps: inner.Steps(),
			})
		}
		rest, err := s.one(c.Thread, remainder)
		if err != nil || !withQuotients {
			return rest, err
		}
		first, err := s.Scalars(c.Thread, quotients)
		if err != nil {
			return nil, err
		}
		return core.NewList([]core.Value{first, rest})
	})
}

func spoly(c *core.Call) (core.Value, error) {
	s, err := systemOf(c, 2)
	if err != nil {
		return nil, err
	}
	return compute(c, func(run *steps.Run) (core.Value, error) {
		p, err := s.module().SPoly(run, s.polys[0], s.polys[1])
		if err != nil {
			return nil, err
		}
		return s.one(c.Thread, p)
	})
}

func member(c *core.Call) (core.Value, error) {
	s, side, err := sided(c, 1)
	if err != nil {
		return nil, err
	}
	return compute(c, func(run *steps.Run) (core.Value, error) {
		is, err := s.module().Member(run, s.polys[0], s.polys[1:], side)
		return core.Truth(is), err
	})
}

func cofactors(c *core.Call) (core.Value, error) {
	s, err := systemOf(c, 1)
	if err != nil {
		return nil, err
	}
	return compute(c, func(run *steps.Run) (core.Value, error) {
		m, inner := s.module(), run.Nested()
		polys, found, err := s.Ring.Lift(inner, s.polys[0], s.polys[1:], s.rank)
		if err == nil && run.Tracing() {
			step := steps.Step{
				Rule: "cofactors", Note: "append a unit vector to each element, and divide by the basis; a remainder {0, ...} holds the negated cofactors",
				Before: m.Call("lift", groebner.Left, m.Formula(s.polys[0]), m.List(s.polys[1:])), After: steps.Word("false"), Steps: inner.Steps(),
			}
			if found {
				step.After = s.scalars().List(polys)
			}
			run.Record(step)
		}
		if !found {
			return core.Truth(false), err
		}
		return s.Scalars(c.Thread, polys)
	})
}

func eliminateGenerators(c *core.Call) (core.Value, error) {
	s, side, err := sided(c, 0)
	if err != nil {
		return nil, err
	}
	if s.vectors {
		return nil, c.Errorf(0, "generators are eliminated from polynomials, not from lists")
	}
	generators, err := s.generators(c, c.Args[1].Value)
	if err != nil {
		return nil, err
	}
	return compute(c, func(run *steps.Run) (core.Value, error) {
		polys, err := s.Ring.EliminateOn(run, s.polys, generators, side)
		return s.many(c.Thread, polys, err)
	})
}

func moduleOfRelations(c *core.Call) (core.Value, error) {
	s, err := systemOf(c, 0)
	if err != nil {
		return nil, err
	}
	return compute(c, func(run *steps.Run) (core.Value, error) {
		m, inner := s.module(), run.Nested()
		rows, err := s.Ring.Syzygies(inner, s.polys, s.rank)
		if err != nil {
			return nil, err
		}
		if run.Tracing() {
			var result steps.List
			for _, row := range rows {
				result = append(result, s.scalars().List(row))
			}
			run.Record(steps.Step{
				Rule: "syzygies", Note: "append a unit vector to each element; the vectors {0, ...} of the basis hold the relations",
				Before: m.Call("syzygies", groebner.Left, m.List(s.polys)), After: result, Steps: inner.Steps(),
			})
		}
		return core.ListOf(c.Thread, rows, func(row []groebner.Poly) (core.Value, error) { return s.Scalars(c.Thread, row) })
	})
}

func express(c *core.Call) (core.Value, error) {
	pairs, err := c.Pairs(1)
	if err != nil {
		return nil, err
	}
	var written []lang.Expr
	given := &lang.List{Pos: c.Node.Pos}
	for _, p := range pairs {
		written, given.Elements = append(written, p.From), append(given.Elements, p.To)
	}
	names, err := GeneratorNames(c, written)
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		if err := c.Free(name, "a generator"); err != nil {
			return nil, err
		}
	}
	c.Args, c.Values = []lang.Arg{c.Args[0], {Pos: given.Pos, Value: given}}, make([]core.Value, 2)
	s, err := systemOf(c, 1)
	if err != nil || s.vectors || len(names) != len(pairs) {
		return nil, cmp.Or(err, errors.New("express takes a polynomial, and pairs of a name and a polynomial"))
	}
	return compute(c, func(run *steps.Run) (core.Value, error) {
		ring, p, found, err := s.Ring.Express(run, s.polys[0], names, s.polys[1:])
		if !found {
			return core.Truth(false), err
		}
		return NewAlgebra(ring, "the ring of the new names").Wrap(p), nil
	})
}
