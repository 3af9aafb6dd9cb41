package eval

import (
	"cmp"
	"errors"

	"alg/algebra/groebner"
	"alg/algebra/steps"
	"alg/lang"
)

func groebnerSubject() subject {
	const xy, cl, side = "use polynomials(x, y, order = lex)\n", "use clifford(3, commuting = {x})\n", "side = left | right | both"
	return subject{
		name: "bases", title: "Gröbner bases", spaces: algebraSpaces(),
		synonyms: `std gb gbasis basis groebnerbasis grobner gröbner slimgb buchberger: groebner(list)
twostd: groebner(list, side = both)
nf normalform rem remainder polynomialreduce: reduce(f, groebner(list))
reduced div quo: divide(f, list)
syz: syzygies(list)
elim: eliminate(list, generators)
ideal module: a list, {f, g}
ring symbols var variables polynomialring: use polynomials(x, y)
qring: use quotient(list)
exterior: use grassmann(n)
nc_algebra: use galgebra(x, y, relations = {y*x -> ...})
rev reversion: reverse(x), or ~x
wedge outer: a ∧ b, or a /\ b`,
		formula: func(p *printing, f steps.Formula) lang.Expr {
			if v, ok := f.(groebner.Poly); ok {
				return vectorTree(p, v)
			}
			return nil
		},
		functions: []builtin{
			{
				name: "groebner", params: "list", options: []string{side, "method = buchberger | glb | glib"},
				summary: "the reduced, monic basis of an ideal, or for lists of one length of a submodule",
				example: xy + "groebner({x^2 - y, x*y - 1})", gives: "{y^3 - 1, x - y^2}", run: basis,
			},
			{
				name: "reduce", params: "f, list", options: []string{side}, summary: "the remainder on division by the list as it is given",
				example: xy + "reduce(x^2, {x - y})", gives: "y^2", run: func(c *call) (value, error) { return divide(c, false) },
			},
			{
				name: "divide", params: "f, list", options: []string{side}, summary: "the quotients and the remainder",
				example: xy + "divide(x^2, {x - y})", gives: "{{x + y}, y^2}", run: func(c *call) (value, error) { return divide(c, true) },
			},
			{name: "spoly", params: "f, g", summary: "the left S-polynomial", example: xy + "spoly(x^2 - y, x*y - 1)", gives: "x - y^2", run: spoly},
			{
				name: "member", params: "f, list", options: []string{side}, summary: "whether f is in the ideal or submodule",
				example: xy + "member(y^3 - 1, {x^2 - y, x*y - 1})", gives: "true", run: member,
			},
			{
				name: "lift", params: "f, list", summary: "cofactors that write f as a left combination of the list, or false",
				example: xy + "lift(x^2 - y^2, {x - y})", gives: "{x + y}", run: cofactors,
			},
			{
				name: "eliminate", params: "list, generators", options: []string{side}, summary: "the reduced basis of the part of the ideal without those generators", takes: ofAlgebra,
				example: "use polynomials(t, x, y)\neliminate({x - t^2, y - t^3}, {t})", gives: "{x^3 - y^2}", run: eliminateGenerators,
			},
			{
				name: "syzygies", params: "list", summary: "the reduced basis of the module of left relations", takes: ofAlgebra,
				example: xy + "syzygies({x, y})", gives: "{{y, -x}}", run: moduleOfRelations,
			},
			{
				name: "express", params: "f, s -> g...", summary: "f as a polynomial in the new names, or false",
				example: xy + "express(x^2 + y^2, s -> x + y, p -> x*y)", gives: "s^2 - 2*p", run: express,
			},
			{
				name: "grade", params: "x, k", summary: "the part of a multivector of grade k", example: cl + "grade(e1*(e1 + e2), 2)", gives: "e12",
				run: grade,
			},
			{
				name: "reverse", params: "x", summary: "the reversion of a multivector", takes: holding[element], example: cl + "reverse(e12 + e1)", gives: "-e12 + e1",
				run: onMultivector((*algebra).reverse),
			},
			{
				name: "involute", params: "x", summary: "the grade involution", example: cl + "involute(e12 + e1)", gives: "e12 - e1",
				run: onMultivector((*algebra).involute),
			},
			{
				name: "conjugate", params: "x", summary: "the Clifford conjugate", example: cl + "conjugate(e12 + e1 + 1)", gives: "-e12 - e1 + 1",
				run: onMultivector((*algebra).conjugate),
			},
			{
				name: "coefficients", params: "x", summary: "the nonzero coefficients of the blades, from the lowest",
				example: cl + "coefficients((x + e1)^2)", gives: "{x^2 + 1, 2*x}", run: bladeCoefficients,
			},
		},
	}
}

// ofAlgebra reports whether v is a list for an ideal or a submodule.
func ofAlgebra(v value) bool {
	_, isList := v.(*list)
	return isList && !holding[vectorial](v)
}

func (c *call) sided(last int) (system, groebner.Side, error) {
	side, err := c.choice("side", "left", "right", "both")
	if err != nil {
		return system{}, 0, err
	}
	s, err := c.system(last)
	return s, groebner.Side(side), err
}

func basis(c *call) (value, error) {
	method, err := c.choice("method", "f4", "buchberger", "glb", "glib")
	if err != nil {
		return nil, err
	}
	s, side, err := c.sided(0)
	if err != nil {
		return nil, err
	}
	return abandonable(c.thread, func() (value, error) {
		polys, err := s.ring.Basis(c.run, s.polys, groebner.Options{Side: side, Method: groebner.Method(method)})
		return s.many(c.thread, polys, err)
	})
}

func divide(c *call, withQuotients bool) (value, error) {
	s, side, err := c.sided(1)
	if err != nil {
		return nil, err
	}
	return abandonable(c.thread, func() (value, error) {
		quotients, remainder, err := s.ring.Divide(c.run, s.polys[0], s.polys[1:], side)
		if err != nil {
			return nil, err
		}
		rest, err := s.one(c.thread, remainder)
		if err != nil || !withQuotients {
			return rest, err
		}
		first, err := s.scalars(c.thread, quotients)
		if err != nil {
			return nil, err
		}
		return newList([]value{first, rest})
	})
}

func spoly(c *call) (value, error) {
	s, err := c.system(2)
	if err != nil {
		return nil, err
	}
	return abandonable(c.thread, func() (value, error) {
		p, err := s.ring.SPoly(c.run, s.polys[0], s.polys[1])
		if err != nil {
			return nil, err
		}
		return s.one(c.thread, p)
	})
}

func member(c *call) (value, error) {
	s, side, err := c.sided(1)
	if err != nil {
		return nil, err
	}
	return abandonable(c.thread, func() (value, error) {
		is, err := s.ring.Member(c.run, s.polys[0], s.polys[1:], side)
		return truth(is), err
	})
}

func cofactors(c *call) (value, error) {
	s, err := c.system(1)
	if err != nil {
		return nil, err
	}
	return abandonable(c.thread, func() (value, error) {
		polys, found, err := s.ring.Lift(c.run, s.polys[0], s.polys[1:], s.rank)
		if !found {
			return truth(false), err
		}
		return s.scalars(c.thread, polys)
	})
}

func eliminateGenerators(c *call) (value, error) {
	s, side, err := c.sided(0)
	if err != nil {
		return nil, err
	}
	if s.vectors {
		return nil, c.errorf(0, "generators are eliminated from polynomials, not from lists")
	}
	generators, err := s.generators(c, c.args[1].Value)
	if err != nil {
		return nil, err
	}
	return abandonable(c.thread, func() (value, error) {
		polys, err := s.ring.EliminateOn(c.run, s.polys, generators, side)
		return s.many(c.thread, polys, err)
	})
}

func moduleOfRelations(c *call) (value, error) {
	s, err := c.system(0)
	if err != nil {
		return nil, err
	}
	return abandonable(c.thread, func() (value, error) {
		rows, err := s.ring.Syzygies(c.run, s.polys, s.rank)
		if err != nil {
			return nil, err
		}
		return listOf(c.thread, rows, func(row []groebner.Poly) (value, error) { return s.scalars(c.thread, row) })
	})
}

func express(c *call) (value, error) {
	pairs, err := c.pairs(1)
	if err != nil {
		return nil, err
	}
	var written []lang.Expr
	given := &lang.List{Pos: c.node.Pos}
	for _, p := range pairs {
		written, given.Elements = append(written, p.from), append(given.Elements, p.to)
	}
	names, err := c.generatorNames(written)
	if err != nil {
		return nil, err
	}
	c.args, c.values = []lang.Arg{c.args[0], {Pos: given.Pos, Value: given}}, make([]value, 2)
	s, err := c.system(1)
	if err != nil || s.vectors || len(names) != len(pairs) {
		return nil, cmp.Or(err, errors.New("express takes a polynomial, and pairs of a name and a polynomial"))
	}
	return abandonable(c.thread, func() (value, error) {
		ring, p, found, err := s.ring.Express(c.run, s.polys[0], names, s.polys[1:])
		if !found {
			return truth(false), err
		}
		return newAlgebra(ring, "the ring of the new names").wrap(p), nil
	})
}
