package eval

import (
	"slices"

	"alg/algebra/number"
	"alg/algebra/orthogonal"
	"alg/algebra/steps"
	"alg/lang"
)

// holding reports whether v is a T, or a list that holds one.
func holding[T any](v value) bool {
	if l, ok := v.(*list); ok {
		return slices.ContainsFunc(l.elements, holding[T])
	}
	_, ok := v.(T)
	return ok
}

func orthogonalSubject() subject {
	const use, abc = "use orthogonal\n", "use orthogonal; vectors a b c\n"
	linearMap := func(f func(*steps.Run, orthogonal.Poly) (orthogonal.Poly, error), scalarsOnly bool) func(*call) (value, error) {
		return eachOf(func(c *call, v value) (value, error) {
			if r, ok := v.(rational); ok {
				image, err := f(c.run, orthogonal.Constant(r.Rat))
				return rational{Rat: image.Coefficient(orthogonal.Monomial{})}, err
			}
			p, ok := v.(vectorial)
			if !ok {
				return nil, c.expected(0, "a value of use orthogonal", v)
			}
			if scalarsOnly && !orthogonal.IsScalar(p.sum) {
				return nil, c.errorf(0, "%s needs a polynomial in brackets, not a vector polynomial", c.node.Name).WithHint("normal(q) reduces q, and [q] is its scalar part")
			}
			return p.result(f(c.run, p.sum))
		})
	}
	return subject{
		name: "long_brackets", title: "Long brackets",
		formula: func(p *printing, f steps.Formula) lang.Expr {
			s, current := p.space.(*euclidean)
			if !current {
				s = &euclidean{newRoster("vector")}
			}
			if poly, ok := f.(orthogonal.Poly); ok {
				return s.wrap(poly).tree(p)
			}
			return nil
		},
		spaces: []builtin{{
			name: "orthogonal", summary: "vectors of 3-space with the Clifford product, and long brackets",
			example: abc + "normal(b*a*a)", gives: "a^2*b",
			run: func(*call) (value, error) { return spaceValue{&euclidean{newRoster("vector")}}, nil },
		}},
		functions: []builtin{
			{
				name: "straighten", params: "p", summary: "the straight form of a polynomial in long brackets", takes: holding[vectorial],
				example: use + "straighten([ad][bc])", gives: "[ac][bd] + [abcd] - [ab][cd]", run: linearMap(orthogonal.Straighten, true),
			},
			{
				name: "unibracket", params: "p", summary: "the lowest-representative normal form: one bracket a term, beside squares",
				example: use + "unibracket([ab][cd])", gives: "1/2[abdc] + 1/2[abcd]", run: linearMap(orthogonal.Unibracket, true),
			},
			{
				name: "expand", params: "p", summary: "the Caianiello expansion into brackets of 2 and 3", takes: holding[vectorial],
				example: use + "expand([abcd])", gives: "[ad][bc] - [ac][bd] + [ab][cd]", run: linearMap(orthogonal.Expand, false),
			},
			{
				name: "ungrade", params: "p", summary: "p with its brackets written out as vector polynomials",
				example: use + "ungrade([ab])", gives: "1/2*b*a + 1/2*a*b", run: linearMap(orthogonal.Ungrade, false),
			},
			{
				name: "axis", params: "q", summary: "the vector part", example: abc + "axis(a*b)", gives: "-1/2*b*a + 1/2*a*b",
				run: linearMap(orthogonal.Axis, false),
			},
			{
				name: "reverse", params: "q", summary: "q with all its products reversed", example: abc + "reverse(a*b*c)", gives: "c*b*a",
				run: linearMap(orthogonal.Reverse, false),
			},
			{
				name: "dot", params: "a, b", summary: "the inner product, -[ab]", example: abc + "dot(a, b + c)", gives: "-[ac] - [ab]",
				run: func(c *call) (value, error) { return euclideanProduct(c, true) },
			},
			{
				name: "cross", params: "a, b", summary: "the cross product", example: abc + "cross(a, b) == axis(a*b)", gives: "true",
				run: func(c *call) (value, error) { return euclideanProduct(c, false) },
			},
			{
				name: "syzygies", params: "vectors", options: []string{"kind = unibracket"},
				summary: "the reduced Gröbner base of the syzygy ideal over a multiset of vectors",
				example: abc + "syzygies({a, a, b})", gives: "{b*a^2 - a^2*b}", run: vectorSyzygies,
			},
		},
	}
}

func (c *call) euclidean() (*euclidean, error) {
	s, ok := c.space.(*euclidean)
	if !ok {
		return nil, &hinted{c.node.Name + " has no meaning in " + c.space.describe(), "start with use orthogonal"}
	}
	return s, nil
}

// euclideanProduct is minus the scalar part of the product if inner is set, and otherwise its vector part.
func euclideanProduct(c *call, inner bool) (value, error) {
	s, err := c.euclidean()
	var sides [2]orthogonal.Poly
	for i := 0; i < 2 && err == nil; i++ {
		sides[i], err = s.pure(c, c.args[i].Value)
	}
	if err != nil {
		return nil, err
	}
	return s.vectorProduct(c.thread, sides[0], sides[1], inner)
}

func (s *euclidean) vectorProduct(t *thread, a, b orthogonal.Poly, inner bool) (value, error) {
	ab, err := orthogonal.Mul(t.run, a, b)
	if err != nil {
		return nil, err
	}
	if inner {
		ab, err = orthogonal.Bracket(t.run, ab.Neg())
		return s.wrap(ab), err
	}
	ba, err := orthogonal.Mul(t.run, b, a)
	return s.wrap(ab.Sub(ba).Scale(number.Int(2).Pow(-1))), err
}

func vectorSyzygies(c *call) (value, error) {
	s, err := c.euclidean()
	if err != nil {
		return nil, err
	}
	kind, err := c.choice("kind", "vector", "unibracket")
	if err != nil {
		return nil, err
	}
	elements, err := c.list(0)
	vectors := make([]orthogonal.Vector, len(elements))
	for i := 0; i < len(elements) && err == nil; i++ {
		vectors[i], err = s.single(elements[i], true, c.args[0].Pos)
	}
	if err != nil {
		return nil, err
	}
	base, err := orthogonal.Syzygies(c.run, vectors, kind == 1)
	if err != nil {
		return nil, err
	}
	return listOf(c.thread, base, func(p orthogonal.Poly) (value, error) { return s.wrap(p), nil })
}
