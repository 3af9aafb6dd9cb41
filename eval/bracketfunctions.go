package eval

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/algebra/steps"
	"alg/lang"
)

func bracketSubject() subject {
	return subject{
		name: "straightening", title: "Brackets and tableaux", formula: bracketFormula,
		synonyms: "det determinant: a bracket such as [ABC], and at([ABC], A -> {1, 0, 0}, ...) for its value\nstraightening standardize: straighten(p)",
		spaces: []builtin{
			{
				name: "brackets", summary: "brackets of any length; a session starts in this space", example: "use brackets\n[21][543]", gives: "[12][345]",
				run: func(*call) (value, error) { return spaceValue{newProjective(0)}, nil },
			},
			{
				name: "plane", summary: "the projective plane, with brackets of 3", example: "use plane\n[132]", gives: "-[123]",
				run: func(*call) (value, error) { return spaceValue{newProjective(3)}, nil },
			},
			{
				name: "projective", params: "n", summary: "projective n-space, with brackets of n + 1",
				example: "use projective(3)\n[1243]", gives: "-[1234]", run: useProjective,
			},
		},
		functions: []builtin{
			{
				name: "straighten", params: "p", options: []string{"method = young | white | rota | sros", "order = {c, b, a}"},
				summary: "the straight form of brackets or tableaux",
				example: "straighten([146][235])", gives: "[135][246] - [125][346] - [123][456]", run: straighten,
			},
			{
				name: "isstraight", params: "p", options: []string{"order = {c, b, a}"}, summary: "whether every term is straight",
				example: "isstraight([13][24])", gives: "true", run: isStraight,
			},
			{
				name: "prenormal", params: "T", summary: "the tableau with each row sorted, with its sign, and the rows in order",
				example: "prenormal([32; 14])", gives: "-[14; 23]", run: onTableaux(prenormalTableaux),
			},
			{
				name: "brackets", params: "T", summary: "each tableau as the product of the brackets of its rows",
				example: "brackets([132; 456])", gives: "-[123][456]",
				run: func(c *call) (value, error) { return c.each(c.asBrackets) },
			},
			{
				name: "tableau", params: "p", summary: "each product of brackets as a tableau", example: "tableau([14][23])", gives: "[14; 23]",
				run: onTableaux(func(_ *call, f tableaux) (bracket.Tableaux, error) { return f.sum, nil }),
			},
			{
				name: "ros", params: "T", summary: "roll and sort: the rows permuted in all ways, with signs, and the columns sorted",
				example: "ros([12; 13])", gives: "[12; 13] - [11; 23] - [11; 32] + [21; 31]",
				run: onTableaux(func(c *call, f tableaux) (bracket.Tableaux, error) { return bracket.Ros(c.run, f.sum) }),
			},
			{
				name: "sros", params: "T", summary: "the straight terms of ros", example: "sros([146; 235])", gives: "[135; 246] - [125; 346]",
				run: onTableaux(func(c *call, f tableaux) (bracket.Tableaux, error) { return bracket.Sros(c.run, f.sum) }),
			},
			{
				name: "polarize", params: "T, a -> d, k?", summary: "the sum over all ways to replace a by d in k places, or in one",
				example: "polarize([ac; ba], a -> d)", gives: "[ac; bd] + [dc; ba]", run: onTableaux(polarize),
			},
			{
				name: "capelli", params: "S, T", summary: "the Capelli operator of S applied to T; uj is the new point of column j",
				example: "capelli([12; 23], [12; 23])", gives: "[u1 u2; u1 u2] + [u1 u1; u2 u2]", run: capelli,
			},
			{
				name: "tableaux", params: "content, n", summary: "the straight tableaux with that content and row length, or list of row lengths",
				example: "tableaux(1..4, 2)", gives: "{[13; 24], [12; 34]}", run: straightTableaux,
			},
			{
				name: "plucker", params: "fixed, moved", summary: "the Grassmann-Plücker relation of n - 1 and n + 1 points",
				example: "plucker(1, 234)", gives: "-[13][24] + [14][23] + [12][34]", run: syzygy,
			},
			{
				name: "vanderwaerden", params: "first, shuffled, last", summary: "the van der Waerden syzygy that shuffles n + 1 points between two brackets",
				example: "terms(vanderwaerden(1, 2345, 6))", gives: "6", run: syzygy,
			},
		},
	}
}

func bracketFormula(p *printing, f steps.Formula) lang.Expr {
	s, ok := p.space.(*projective)
	if !ok {
		s = newProjective(0)
	}
	switch f := f.(type) {
	case bracket.Poly:
		return bracketRing{s}.wrap(f).tree(p)
	case bracket.Tableaux:
		return tableauRing{s}.wrap(f).tree(p)
	case cayley.Expr:
		return cayleyRing{s, cayley.Grade(f)}.wrap(f).tree(p)
	case bracket.Fraction:
		v, _ := s.fraction(f, nil)
		return v.tree(p)
	}
	return nil
}

// projectiveOf returns the space of v, or for a number or nil the current one.
func (c *call) projectiveOf(v value) (*projective, error) {
	home := c.space
	if r, ok := v.(resident); ok {
		home = cmp.Or(r.home(), home)
	}
	s, ok := home.(*projective)
	if !ok {
		return nil, &hinted{c.node.Name + " has no meaning in " + home.describe(), "use brackets starts a space of points"}
	}
	return s, nil
}

// asBrackets returns tableaux as brackets, and numbers, brackets and their quotients as they are.
func (c *call) asBrackets(v value) (value, error) {
	switch v := unwrapped(v).(type) {
	case rational, brackets, quotient:
		return v, nil
	case geometric:
		if v.grade%v.space.cayley().Size == 0 {
			return v.asBrackets(c.thread)
		}
	case tableaux:
		p, err := bracket.FromTableaux(c.run, v.sum)
		return bracketRing{v.space}.wrap(p), err
	}
	return nil, c.expected(0, "brackets or tableaux", v)
}

// order reads the option of that name, in the space of v.
func (c *call) order(v value) (order []bracket.Point, err error) {
	e := c.option("order")
	if e == nil {
		return nil, nil
	}
	s, err := c.projectiveOf(v)
	if err != nil {
		return nil, err
	}
	known := len(s.known)
	if order, err = s.pointList(c.thread, e, c.env); err != nil {
		return nil, err
	}
	if w, ok := e.(*lang.Word); ok && c.variable(w.Text, c.env) == nil && known > 0 {
		if fresh := len(s.known) - known; fresh == len(order) {
			return nil, lang.Errorf(w.Pos, "%s names none of the points", w.Text).WithHint("an order lists points, as in order = {c, b, a}")
		} else if fresh > 0 {
			c.doubt(w.Pos, "%s is read as the points %s, of which %d occur nowhere else", w.Text, strings.Trim(fmt.Sprint(order), "[]"), fresh)
		}
	}
	if len(slices.Compact(slices.SortedFunc(slices.Values(order), bracket.Point.Compare))) < len(order) {
		return nil, lang.Errorf(e.Position(), "a point is repeated in this order")
	}
	return order, nil
}

func straighten(c *call) (value, error) {
	method, err := c.choice("method", "fastest", "young", "white", "rota", "sros")
	if err != nil {
		return nil, err
	}
	return c.each(func(v value) (value, error) {
		if g, ok := v.(geometric); ok && g.grade%g.space.cayley().Size != 0 && len(c.node.Args) == 1 {
			return g.result(incidence.New(g.space.cayley().Size).Normal(c.run, g.sum))
		}
		v, err := c.asBrackets(v)
		if err != nil {
			return nil, err
		}
		opts := bracket.Options{Method: []bracket.Method{bracket.Fastest, bracket.ByYoung, bracket.ByWhite, bracket.ByRota, bracket.BySros}[method]}
		if opts.Order, err = c.order(v); err != nil {
			return nil, err
		}
		switch v := v.(type) {
		case brackets:
			return v.result(bracket.Straighten(c.run, v.sum, opts))
		case quotient:
			return v.space.fraction(v.Straighten(c.run, opts))
		}
		return v, nil
	})
}

func isStraight(c *call) (value, error) {
	return c.each(func(v value) (value, error) {
		order, err := c.order(v)
		if err != nil {
			return nil, err
		}
		switch v := v.(type) {
		case rational:
			return truth(true), nil
		case brackets:
			return truth(bracket.IsStraight(v.sum, order...)), nil
		case quotient:
			return truth(bracket.IsStraight(v.Num(), order...) && bracket.IsStraight(v.Den(), order...)), nil
		case tableaux:
			for _, t := range v.sum.Terms() {
				if !t.Mono.IsStraight(order...) {
					return truth(false), nil
				}
			}
			return truth(true), nil
		}
		return nil, c.expected(0, "brackets or tableaux", v)
	})
}

// syzygy is vanderwaerden, and without the last argument plucker.
func syzygy(c *call) (value, error) {
	s, err := c.projectiveOf(nil)
	if err != nil {
		return nil, err
	}
	var parts [3][]bracket.Point
	for i, arg := range c.args {
		if parts[i], err = s.pointList(c.thread, arg.Value, c.env); err != nil {
			return nil, err
		}
	}
	if err := s.fits(len(parts[1]) - 1); err != nil {
		return nil, err
	}
	p, err := bracket.VanDerWaerden(c.run, parts[0], parts[1], parts[2])
	return bracketRing{s}.wrap(p), err
}
