// Package vectors is the subject of vectors in 3-space and their long brackets.
package vectors

import (
	"alg/algebra/orthogonal"
	"alg/algebra/steps"
	"alg/eval/internal/core"
	"alg/eval/internal/roster"
	"alg/lang"
)

// Subject returns this part of the language.
func Subject() core.Subject {
	const use, abc = "use orthogonal\n", "use orthogonal; vectors a b c\n"
	linearMap := func(f func(*steps.Run, orthogonal.Poly) (orthogonal.Poly, error), scalarsOnly bool) func(*core.Call) (core.Value, error) {
		return core.EachOf(func(c *core.Call, v core.Value) (core.Value, error) {
			if r, ok := v.(core.Rational); ok {
				image, err := f(c.Run, orthogonal.Constant(r.Rat))
				return core.Rational{Rat: image.Coefficient(orthogonal.Monomial{})}, err
			}
			p, ok := v.(vectorial)
			if !ok {
				return nil, c.Expected(0, "a value of use orthogonal", v)
			}
			if scalarsOnly && !orthogonal.IsScalar(p.Sum) {
				return nil, c.Errorf(0, "%s needs a polynomial in brackets, not a vector polynomial", c.Node.Name).WithHint("normal(q) reduces q, and [q] is its scalar part")
			}
			return p.Result(f(c.Run, p.Sum))
		})
	}
	return core.Subject{
		Name: "long_brackets", Title: "Long brackets",
		Formula: func(p *core.Printing, f steps.Formula) lang.Expr {
			s, current := p.Space.(*euclidean)
			if !current {
				s = &euclidean{roster.New("vector")}
			}
			if poly, ok := f.(orthogonal.Poly); ok {
				return s.Wrap(poly).Tree(p)
			}
			return nil
		},
		Spaces: []core.Builtin{{
			Name: "orthogonal", Summary: "vectors of 3-space with the Clifford product, and long brackets",
			Example: abc + "normal(b*a*a)", Gives: "a^2*b",
			Run: func(*core.Call) (core.Value, error) {
				return core.SpaceValue{Space: &euclidean{roster.New("vector")}}, nil
			},
		}},
		Functions: []core.Builtin{
			{
				Name: "straighten", Params: "p", Summary: "the straight form of a polynomial in long brackets", Takes: core.Holding[vectorial],
				Example: use + "straighten([ad][bc])", Gives: "[ac][bd] + [abcd] - [ab][cd]", Run: linearMap(orthogonal.Straighten, true),
			},
			{
				Name: "unibracket", Params: "p", Summary: "the lowest-representative normal form: one bracket a term, beside squares",
				Example: use + "unibracket([ab][cd])", Gives: "1/2[abdc] + 1/2[abcd]", Run: linearMap(orthogonal.Unibracket, true),
			},
			{
				Name: "expand", Params: "p", Summary: "the Caianiello expansion into brackets of 2 and 3", Takes: core.Holding[vectorial],
				Example: use + "expand([abcd])", Gives: "[ad][bc] - [ac][bd] + [ab][cd]", Run: linearMap(orthogonal.Expand, false),
			},
			{
				Name: "ungrade", Params: "p", Summary: "p with its brackets written out as vector polynomials",
				Example: use + "ungrade([ab])", Gives: "1/2*b*a + 1/2*a*b", Run: linearMap(orthogonal.Ungrade, false),
			},
			{
				Name: "axis", Params: "q", Summary: "the vector part", Example: abc + "axis(a*b)", Gives: "-1/2*b*a + 1/2*a*b",
				Run: linearMap(orthogonal.Axis, false),
			},
			{
				Name: "reverse", Params: "q", Summary: "q with all its products reversed", Example: abc + "reverse(a*b*c)", Gives: "c*b*a",
				Run: linearMap(orthogonal.Reverse, false),
			},
			{
				Name: "dot", Params: "a, b", Summary: "the inner product: of vectors -[ab], and of multivectors Hestenes's, a | b", Example: abc + "dot(a, b + c)", Gives: "-[ac] - [ab]",
				Run: dot,
			},
			{
				Name: "cross", Params: "a, b", Summary: "the cross product", Example: abc + "cross(a, b) == axis(a*b)", Gives: "true",
				Run: func(c *core.Call) (core.Value, error) { return euclideanProduct(c, false) },
			},
			{
				Name: "syzygies", Params: "vectors", Options: []string{"kind = unibracket"},
				Summary: "the reduced Gröbner base of the syzygy ideal over a multiset of vectors",
				Example: abc + "syzygies({a, a, b})", Gives: "{b*a^2 - a^2*b}", Run: vectorSyzygies,
			},
		},
	}
}

func currentSpace(c *core.Call) (*euclidean, error) {
	s, ok := c.Space.(*euclidean)
	if !ok {
		return nil, &core.Hinted{Message: c.Node.Name + " has no meaning in " + c.Space.Describe(), Hint: "start with use orthogonal"}
	}
	return s, nil
}

// euclideanProduct is minus the scalar part of the product if inner is set, and otherwise its vector part.
func euclideanProduct(c *core.Call, inner bool) (core.Value, error) {
	s, err := currentSpace(c)
	var sides [2]orthogonal.Poly
	for i := 0; i < 2 && err == nil; i++ {
		sides[i], err = s.pure(c, c.Args[i].Value)
	}
	if err != nil {
		return nil, err
	}
	return s.vectorProduct(c.Thread, sides[0], sides[1], inner)
}

func vectorSyzygies(c *core.Call) (core.Value, error) {
	s, err := currentSpace(c)
	if err != nil {
		return nil, err
	}
	kind, err := c.Choice("kind", "vector", "unibracket")
	if err != nil {
		return nil, err
	}
	elements, err := c.List(0)
	vectors := make([]orthogonal.Vector, len(elements))
	for i := 0; i < len(elements) && err == nil; i++ {
		vectors[i], err = s.single(elements[i], true, c.Args[0].Pos)
	}
	if err != nil {
		return nil, err
	}
	base, err := orthogonal.Syzygies(c.Run, vectors, kind == 1)
	if err != nil {
		return nil, err
	}
	return core.ListOf(c.Thread, base, func(p orthogonal.Poly) (core.Value, error) { return s.Wrap(p), nil })
}

// dot is also the inner product of other spaces.
func dot(c *core.Call) (core.Value, error) {
	_, elsewhere := currentSpace(c)
	if elsewhere == nil {
		return euclideanProduct(c, true)
	}
	x, errX := c.Value(0)
	if errX != nil {
		return nil, errX
	}
	y, err := c.Value(1)
	if err != nil {
		return nil, err
	}
	if v, err := c.InnerProduct(lang.InnerProduct, x, y); v != nil || err != nil {
		return v, err
	}
	return nil, elsewhere
}
