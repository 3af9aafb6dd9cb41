package eval

import (
	"errors"
	"fmt"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/lang"
)

const pappus = "points 1 2 4 5; point 3 on 12; point 6 on 45\npoint 7 = 15 ∧ 24; point 8 = 16 ∧ 34; point 9 = 26 ∧ 35\n"

func proofSubject() subject {
	ofProof := func(f func(c *call, p proof) (value, error)) func(*call) (value, error) {
		return func(c *call) (value, error) {
			p, err := typed[proof](c, 0, "a proof")
			if err != nil {
				return nil, err
			}
			return f(c, p)
		}
	}
	return subject{name: "proofs", title: "Constructions and proofs", synonyms: "plot figure: draw()\nproof verify: prove(e)", functions: []builtin{
		{
			name: "collinear", params: "a, b, c", summary: "vanishes when three points lie on a line",
			example: "collinear(1, 2, 34 ∧ 56)", gives: "[12(34 ∧ 56)]", run: func(c *call) (value, error) { return dependent(c, 1, 3) },
		},
		{
			name: "coplanar", params: "a, b, c?, d?", summary: "vanishes when four points, or two lines, lie in a plane",
			example: "use projective(3)\ncoplanar(12, 34)", gives: "[1234]", run: func(c *call) (value, error) { return dependent(c, 0, 4) },
		},
		{
			name: "concurrent", params: "a, b, c, more...", summary: "vanishes when three lines of the plane, or four planes, have a point in common",
			example: "concurrent(12, 34, 56)", gives: "12 ∧ 34 ∧ 56", run: concurrent,
		},
		{
			name: "conic", params: "a, b, c, d, e, f", summary: "vanishes when six points of the plane lie on a conic",
			example: "conic(1, 2, 3, 4, 5, 6)", gives: "[123][145][246][356] - [124][135][236][456]", run: conic,
		},
		{
			name: "eliminate", params: "p, X", summary: "one step of a proof: p with the construction of the point X put in",
			example: "points 1..5; point 6 = 12 ∧ 34\neliminate([156], 6)", gives: "-[125][134]", run: eliminatePoint,
		},
		{
			name: "prove", params: "e", summary: "a short proof that e vanishes or that an equation holds, or a counterexample",
			example: pappus + "holds(prove(collinear(7, 8, 9)))", gives: "true", run: prove,
		},
		{
			name: "holds", params: "proof", summary: "the verdict", example: "holds(prove(collinear(1, 2, 3)))", gives: "false",
			run: ofProof(func(_ *call, p proof) (value, error) { return truth(p.Holds()), nil }),
		},
		{
			name: "width", params: "proof", summary: "the most terms in a step or in a rule",
			example: pappus + "width(prove(collinear(7, 8, 9)))", gives: "2",
			run: ofProof(func(_ *call, p proof) (value, error) { return integer(p.Width()), nil }),
		},
		{
			name: "steps", params: "proof", summary: "what remains to be shown after each step",
			example: "steps(prove([14][23] == [13][24] - [12][34]))", gives: "{0}",
			run: ofProof(func(c *call, p proof) (value, error) {
				return listOf(c.thread, p.Steps, func(s incidence.Step) (value, error) { return bracketRing{p.space}.wrap(s.Result), nil })
			}),
		},
		{
			name: "conditions", params: "proof", summary: "the brackets that the proof assumes not to vanish, beyond what the construction needs",
			example: pappus + "conditions(prove(collinear(7, 8, 9)))", gives: "{}",
			run: ofProof(func(c *call, p proof) (value, error) {
				return listOf(c.thread, p.Conditions(), func(r bracket.Row) (value, error) { return bracketRing{p.space}.wrap(bracket.Product(r).Poly()), nil })
			}),
		},
		{
			name: "draw", params: "file?, proof?", options: []string{"overwrite = true"},
			summary: "a figure of the construction, in a handout or as a file .svg or .tex (TikZ), with the conclusion of the proof, or of the last one, highlighted",
			example: pappus + `draw("pappus.svg")`, run: draw,
		},
	}}
}

// dependent joins the arguments, which are of that grade if it is positive, and together of the total grade.
func dependent(c *call, grade, total int) (value, error) {
	s, err := c.projectiveOf(nil)
	if err != nil {
		return nil, err
	}
	if size := s.cayley().Size; size < total {
		return nil, &hinted{c.node.Name + " has no meaning in " + s.describe(), fmt.Sprintf("start with use projective(%d)", total-1)}
	}
	if len(c.args) == total {
		grade = 1
	}
	entries, sum := make([]entry, len(c.args)), 0
	for i := range entries {
		g, err := c.flat(s, i, grade)
		if err != nil {
			return nil, err
		}
		entries[i], sum = entry{compound: &g}, sum+g.grade
	}
	if sum != total {
		return nil, fmt.Errorf("%s needs %d points in all, not %d", c.node.Name, total, sum)
	}
	if total == s.cayley().Size {
		return s.bracketOf(c.thread, entries)
	}
	return s.join(c.thread, entries)
}

func concurrent(c *call) (meet value, err error) {
	s, err := c.projectiveOf(nil)
	if err != nil {
		return nil, err
	}
	size := s.cayley().Size
	if len(c.args) != size {
		return nil, &hinted{
			fmt.Sprintf("in %s, concurrent takes %d %ss", s.describe(), size, cayley.Name(size-1)),
			"for lines in space, construct the meet of two and ask whether it is collinear with the third",
		}
	}
	for i := range c.args {
		g, err := c.flat(s, i, size-1)
		if err == nil && i > 0 {
			meet, err = c.binary(lang.Meet, meet, g)
		} else {
			meet = g
		}
		if err != nil {
			return nil, err
		}
	}
	return meet, nil
}

func conic(c *call) (value, error) {
	s, err := c.projectiveOf(nil)
	if err != nil {
		return nil, err
	}
	if s.cayley().Size != 3 {
		return nil, errors.New("conic is for points of the plane")
	}
	var points [6]entry
	for i := range points {
		g, err := c.flat(s, i, 1)
		if err != nil {
			return nil, err
		}
		points[i].compound = &g
	}
	sides := [2]value{integer(1), integer(1)}
	for k, rows := range [8][3]int{{0, 1, 2}, {0, 3, 4}, {1, 3, 5}, {2, 4, 5}, {3, 4, 5}, {1, 2, 5}, {0, 2, 4}, {0, 1, 3}} {
		b, err := s.bracketOf(c.thread, []entry{points[rows[0]], points[rows[1]], points[rows[2]]})
		if err == nil {
			sides[k/4], err = c.binary(lang.Times, sides[k/4], b)
		}
		if err != nil {
			return nil, err
		}
	}
	return c.subtract(sides[0], sides[1])
}

func eliminatePoint(c *call) (value, error) {
	v, err := c.value(0)
	if err != nil {
		return nil, err
	}
	g, err := c.geometricOf(0, v)
	if err == nil {
		g, err = g.scalar(c.thread)
	}
	if err != nil {
		return nil, err
	}
	s := g.space
	x, err := s.onePoint(c.thread, c.args[1].Value, c.env)
	if err != nil || !slices.Contains(cayley.PointsOf(g.sum), x) {
		return v, err
	}
	if g.grade > 0 {
		return nil, c.expected(0, "a scalar", v)
	}
	if err := s.fitsPlane(lang.Plus, g, g); err != nil {
		return nil, err
	}
	result, multiplier, err := s.construction.Eliminate(c.run, g.sum, x)
	if err != nil {
		return nil, err
	}
	ring := bracketRing{s}
	if !s.construction.Constrains(x) {
		return c.binary(lang.Over, ring.wrap(result), cayleyRing{s, 0}.wrap(multiplier))
	}
	if !isOne(multiplier) {
		c.note(c.node.Pos, "the result is the input times %s, which does not vanish", c.spell(cayleyRing{s, 0}.wrap(multiplier)))
	}
	return ring.wrap(result), nil
}

// claim returns what the argument of prove says must vanish.
func claim(c *call) (value, error) {
	chain, ok := ungrouped(c.args[0].Value).(*lang.Chain)
	if !ok || chain.Op() != lang.Equal {
		return c.value(0)
	}
	if len(chain.Links) > 1 {
		return nil, lang.Errorf(chain.Links[1].Pos, "prove takes one equation")
	}
	sides, err := c.eval(&lang.List{Pos: chain.Position(), Elements: chain.Operands()}, c.env)
	if err != nil {
		return nil, err
	}
	difference, err := c.subtract(sides.(*list).elements[0], sides.(*list).elements[1])
	return difference, c.at(chain.Links[0].Pos, err)
}

func prove(c *call) (value, error) {
	v, err := claim(c)
	if err != nil {
		return nil, err
	}
	if q, ok := v.(quotient); ok {
		v, _ = q.parts()
	}
	g, err := c.geometricOf(0, v)
	if err != nil {
		return nil, err
	}
	s := g.space
	if err := s.fitsPlane(lang.Plus, g, g); err != nil {
		return nil, err
	}
	p, err := s.construction.Prove(c.run, g.sum)
	if err != nil {
		return nil, c.at(c.args[0].Pos, err)
	}
	assign(c.thread, &s.lastProof, p)
	return proof{p, s}, nil
}
