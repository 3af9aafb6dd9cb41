// Package geometry is the subject of constructions, proofs and figures.
package geometry

import (
	"errors"
	"fmt"

	"alg/algebra/cayley"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

const pappus = "points 1 2 4 5; point 3 on 12; point 6 on 45\npoint 7 = 15 ∧ 24; point 8 = 16 ∧ 34; point 9 = 26 ∧ 35\n"

// Subject returns this part of the language.
func Subject() core.Subject {
	ofProof := func(f func(c *core.Call, p verdict) (core.Value, error)) func(*core.Call) (core.Value, error) {
		return func(c *core.Call) (core.Value, error) {
			p, err := core.Typed[verdict](c, 0, "a proof")
			if err != nil {
				return nil, err
			}
			return f(c, p)
		}
	}
	return core.Subject{Name: "proofs", Title: "Constructions and proofs", Synonyms: "plot figure: draw()\nproof verify: prove(e)", Execute: execute, Topics: []core.Topic{
		{Names: "point on", Text: "point X on AB, point X = AB ∧ CD\n  constructs a point that is free on a line, or is fixed by earlier ones", Example: "points A B; point X on AB; [ABX]", Gives: "0"},
		{Names: "lines line through", Text: "lines l m, line l through P, line l = PQ\n  declares free lines, constructs any line through a point, or names a line", Example: "points P; line l through P; incident(P, l)", Gives: "0"},
		assumeTopic,
	}, Functions: append([]core.Builtin{
		{
			Name: "collinear", Params: "a, b, c", Summary: "vanishes when three points lie on a line",
			Example: "collinear(1, 2, 34 ∧ 56)", Gives: "[12(34 ∧ 56)]", Run: func(c *core.Call) (core.Value, error) { return dependent(c, 1, 3) },
		},
		{
			Name: "coplanar", Params: "a, b, c?, d?", Summary: "vanishes when four points, or two lines, lie in a plane",
			Example: "use projective(3)\ncoplanar(12, 34)", Gives: "[1234]", Run: func(c *core.Call) (core.Value, error) { return dependent(c, 0, 4) },
		},
		{
			Name: "concurrent", Params: "a, b, c, more...", Summary: "vanishes when three lines of the plane, or four planes, have a point in common",
			Example: "concurrent(12, 34, 56)", Gives: "12 ∧ 34 ∧ 56", Run: concurrent,
		},
		{
			Name: "conic", Params: "a, b, c, d, e, f", Summary: "vanishes when six points of the plane lie on a conic",
			Example: "conic(1, 2, 3, 4, 5, 6)", Gives: "[123][145][246][356] - [124][135][236][456]", Run: conic,
		},
		{
			Name: "eliminate", Params: "p, X", Summary: "one step of a proof: p with the construction of the point X put in",
			Example: "points 1..5; point 6 = 12 ∧ 34\neliminate([156], 6)", Gives: "-[125][134]", Run: eliminatePoint,
		},
		{
			Name: "prove", Params: "e", Summary: "a short proof that e vanishes or that an equation holds, or a counterexample",
			Example: pappus + "holds(prove(collinear(7, 8, 9)))", Gives: "true", Run: prove,
		},
		{
			Name: "holds", Params: "proof", Summary: "the verdict", Example: "holds(prove(collinear(1, 2, 3)))", Gives: "false",
			Run: ofProof(func(_ *core.Call, p verdict) (core.Value, error) { return core.Truth(p.Holds()), nil }),
		},
		{
			Name: "width", Params: "proof", Summary: "the most terms in a step or in a rule",
			Example: pappus + "width(prove(collinear(7, 8, 9)))", Gives: "2",
			Run: ofProof(func(_ *core.Call, p verdict) (core.Value, error) { return core.Integer(p.Width()), nil }),
		},
		{
			Name: "steps", Params: "proof", Summary: "what remains to be shown after each step",
			Example: "steps(prove([14][23] == [13][24] - [12][34]))", Gives: "{0}",
			Run: ofProof(func(c *core.Call, p verdict) (core.Value, error) { return p.StepValues(c.Thread) }),
		},
		{
			Name: "conditions", Params: "proof", Summary: "the brackets that the proof assumes not to vanish, beyond what the construction needs",
			Example: pappus + "conditions(prove(collinear(7, 8, 9)))", Gives: "{}",
			Run: ofProof(func(c *core.Call, p verdict) (core.Value, error) { return p.ConditionValues(c.Thread) }),
		},
		{
			Name: "draw", Params: "file?, proof or curves?, points?", Options: drawOptions,
			Summary: "a figure of the construction, in a handout or as a file .svg or .tex (TikZ), with the conclusion of the proof, or of the last one, highlighted; or of plane curves f == 0, with points marked",
			Example: pappus + `draw("pappus.svg")`, Run: draw,
		},
	}, objectFunctions()...)}
}

// dependent joins the arguments, which are of that grade if it is positive, and together of the total grade.
func dependent(c *core.Call, grade, total int) (core.Value, error) {
	s, err := brackets.SpaceOf(c, nil)
	if err != nil {
		return nil, err
	}
	if size := s.Cayley().Size; size < total {
		return nil, &core.Hinted{Message: c.Node.Name + " has no meaning in " + s.Describe(), Hint: fmt.Sprintf("start with use projective(%d)", total-1)}
	}
	if len(c.Args) == total {
		grade = 1
	}
	if found, err := hasObject(c, s); err != nil {
		return nil, err
	} else if found {
		return applyFunction(c)
	}
	entries, sum := make([]brackets.Entry, len(c.Args)), 0
	for i := range entries {
		g, err := brackets.Flat(c, s, i, grade)
		if err != nil {
			return nil, err
		}
		entries[i], sum = brackets.Entry{Compound: &g}, sum+g.Grade
	}
	if sum != total {
		return nil, fmt.Errorf("%s needs %d points in all, not %d", c.Node.Name, total, sum)
	}
	if total == s.Cayley().Size {
		return s.BracketOf(c.Thread, entries)
	}
	return s.Join(c.Thread, entries)
}

func concurrent(c *core.Call) (meet core.Value, err error) {
	s, err := brackets.SpaceOf(c, nil)
	if err != nil {
		return nil, err
	}
	size := s.Cayley().Size
	if len(c.Args) != size {
		return nil, &core.Hinted{
			Message: fmt.Sprintf("in %s, concurrent takes %d %ss", s.Describe(), size, cayley.Name(size-1)),
			Hint:    "for lines in space, construct the meet of two and ask whether it is collinear with the third",
		}
	}
	if found, err := hasObject(c, s); err != nil {
		return nil, err
	} else if found {
		return applyFunction(c)
	}
	for i := range c.Args {
		g, err := brackets.Flat(c, s, i, size-1)
		if err == nil && i > 0 {
			meet, err = c.Binary(lang.Meet, meet, g)
		} else {
			meet = g
		}
		if err != nil {
			return nil, err
		}
	}
	return meet, nil
}

func conic(c *core.Call) (core.Value, error) {
	s, err := brackets.SpaceOf(c, nil)
	if err != nil {
		return nil, err
	}
	if s.Cayley().Size != 3 {
		return nil, errors.New("conic is for points of the plane")
	}
	var points [6]brackets.Entry
	for i := range points {
		g, err := brackets.Flat(c, s, i, 1)
		if err != nil {
			return nil, err
		}
		points[i].Compound = &g
	}
	sides := [2]core.Value{core.Integer(1), core.Integer(1)}
	for k, rows := range [8][3]int{{0, 1, 2}, {0, 3, 4}, {1, 3, 5}, {2, 4, 5}, {3, 4, 5}, {1, 2, 5}, {0, 2, 4}, {0, 1, 3}} {
		b, err := s.BracketOf(c.Thread, []brackets.Entry{points[rows[0]], points[rows[1]], points[rows[2]]})
		if err == nil {
			sides[k/4], err = c.Binary(lang.Times, sides[k/4], b)
		}
		if err != nil {
			return nil, err
		}
	}
	return c.Subtract(sides[0], sides[1])
}
