package polynomials

import "alg/eval/internal/core"

// Commutative returns the part of the language that divides, differentiates and factors polynomials, and measures and combines ideals.
func Commutative() core.Subject {
	const xy, side = "use polynomials(x, y)\n", "side = left | right | both"
	return core.Subject{
		Name: "factoring", Title: "Factors, derivatives and ideals",
		Synonyms: `derivative deriv differentiate: diff(f, x)
factorlist factor_list sqrfree squarefree: factors(f)
disc discrim: discriminant(f, x)
krulldimension gkdim: dimension(list)
kbase normalbasis normalset: standard(list)
vdim: len(standard(list))
hilb hilbertfunction hilbertseries: hilbert(list, k)
intersection: intersect(I, J)
idealquotient: colon(I, J)
sat saturation: saturate(I, J)`,
		Functions: []core.Builtin{
			{
				Name: "factor", Params: "f", Summary: "a polynomial or rational function, in generators or parameters, as a product of irreducible ones", Takes: hasVariables,
				Example: xy + "factor(2x^3 - 2x*y^2)", Gives: "2*x*(x - y)*(x + y)", Run: core.EachOf(factor),
			},
			{
				Name: "factors", Params: "f", Summary: "the monic irreducible factors, each with its multiplicity", Yields: true,
				Example: xy + "factors(4x^3 + 4x^2 + x)", Gives: "{{x, 1}, {x + 1/2, 2}}", Run: core.EachOf(factors),
			},
			{
				Name: "diff", Params: "f, x, k?", Summary: "the derivative by a generator or parameter, or that of order k", Yields: true,
				Example: xy + "diff(x^3*y, x, 2)", Gives: "6*x*y", Run: diff,
			},
			{
				Name: "resultant", Params: "f, g, x", Summary: "Sylvester's determinant of two polynomials in x", Yields: true,
				Example: xy + "resultant(x^2 - 2, x*y - 1, x)", Gives: "-2*y^2 + 1", Run: resultant,
			},
			{
				Name: "discriminant", Params: "f, x", Summary: "that of a polynomial in x, which vanishes where two roots meet", Yields: true,
				Example: xy + "discriminant(x^2 + x*y + 1, x)", Gives: "y^2 - 4", Run: discriminant,
			},
			{
				Name: "dimension", Params: "list", Options: []string{side}, Summary: "the Krull dimension of the quotient by an ideal, or -1 if that is zero", Yields: true,
				Example: xy + "dimension({x*y})", Gives: "1", Run: dimension,
			},
			{
				Name: "standard", Params: "list", Options: []string{side}, Summary: "the standard monomials, a basis of the quotient, if they are finitely many", Yields: true,
				Example: xy + "standard({x^2, y^2 - x})", Gives: "{x*y, x, y, 1}", Run: standard,
			},
			{
				Name: "hilbert", Params: "list, k", Options: []string{side}, Summary: "the number of standard monomials of degree k", Yields: true,
				Example: xy + "hilbert({x^2*y}, 10)", Gives: "3", Run: hilbert,
			},
			{
				Name: "intersect", Params: "I, J", Options: []string{side}, Summary: "the reduced basis of the intersection of two ideals or submodules", Yields: true,
				Example: xy + "intersect({x}, {y})", Gives: "{x*y}", Run: intersect,
			},
			{
				Name: "colon", Params: "I, J", Summary: "that of the ideal of the h with h*J in I", Yields: true,
				Example: xy + "colon({x^2*y}, {x})", Gives: "{x*y}", Run: colon,
			},
			{
				Name: "saturate", Params: "I, J", Summary: "that of the ideal of the h with h times some power of J in I", Yields: true,
				Example: xy + "saturate({x^2*y}, {x})", Gives: "{y}", Run: saturate,
			},
		},
	}
}
