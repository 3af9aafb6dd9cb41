// Package brackets is the subject of projective space: its points and their joins and meets as values, brackets, tableaux and straightening.
package brackets

import (
	"fmt"
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/algebra/steps"
	"alg/eval/internal/core"
	"alg/lang"
)

// Subject returns this part of the language.
func Subject() core.Subject {
	return core.Subject{
		Name: "straightening", Title: "Brackets and tableaux", Formula: bracketFormula,
		Start: func() core.Space { return newProjective(0) },
		Topics: []core.Topic{
			{Names: "points vectors", Text: "points A B C, points 1..6, vectors a b c\n  declares free points, or after use orthogonal vectors; other names are errors from then on",
				Example: "points a1..a3; [a2 a1 a3]", Gives: "-[a1 a2 a3]"},
		},
		Synonyms: "straightening standardize: straighten(p)",
		Spaces: []core.Builtin{
			{
				Name: "brackets", Summary: "brackets of any length; a session starts in this space", Example: "use brackets\n[21][543]", Gives: "[12][345]",
				Run: func(*core.Call) (core.Value, error) { return core.SpaceValue{Space: newProjective(0)}, nil },
			},
			{
				Name: "plane", Summary: "the projective plane, with brackets of 3", Example: "use plane\n[132]", Gives: "-[123]",
				Run: func(*core.Call) (core.Value, error) { return core.SpaceValue{Space: newProjective(3)}, nil },
			},
			{
				Name: "euclidean", Summary: "the plane with a metric, in which points are finite and their scale does not matter",
				Example: "use euclidean; points A B C\n[ABC] == 2*area(A, B, C)", Gives: "true", Run: useEuclidean,
			},
			{
				Name: "projective", Params: "n", Summary: "projective n-space, with brackets of n + 1",
				Example: "use projective(3)\n[1243]", Gives: "-[1234]", Run: useProjective,
			},
		},
		Functions: []core.Builtin{
			{
				Name: "straighten", Params: "p", Options: []string{"method = young | white | rota | sros", "order = {c, b, a}"},
				Summary: "the straight form of brackets or tableaux",
				Example: "straighten([146][235])", Gives: "[135][246] - [125][346] - [123][456]", Run: straighten,
			},
			{
				Name: "isstraight", Params: "p", Options: []string{"order = {c, b, a}"}, Summary: "whether every term is straight",
				Example: "isstraight([13][24])", Gives: "true", Run: isStraight,
			},
			{
				Name: "prenormal", Params: "T", Summary: "the tableau with each row sorted, with its sign, and the rows in order",
				Example: "prenormal([32; 14])", Gives: "-[14; 23]", Run: onTableaux(prenormalTableaux),
			},
			{
				Name: "brackets", Params: "T", Summary: "each tableau as the product of the brackets of its rows",
				Example: "brackets([132; 456])", Gives: "-[123][456]",
				Run: func(c *core.Call) (core.Value, error) {
					return c.Each(func(v core.Value) (core.Value, error) { return asBrackets(c, v) })
				},
			},
			{
				Name: "brackets", Params: "f, A -> coordinates, more...", Summary: "the converse of at: an invariant of the coordinates as a straight bracket polynomial, or false",
				Example: "parameters a1 a2 b1 b2\nbrackets(a2*b1 - a1*b2, A -> {a1, a2}, B -> {b1, b2})", Gives: "-[AB]", Run: fromCoordinates,
			},
			{
				Name: "tableau", Params: "p", Summary: "each product of brackets as a tableau, or the tableau with a list of lists as its rows",
				Example: "tableau({{1, 4}, {2, 3}})", Gives: "[14; 23]", Run: toTableau,
			},
			{Name: "bracket", Params: "list", Summary: "the bracket of the points or vectors in a list", Example: "bracket({1, 6, 4})", Gives: "-[146]", Run: fromList, Yields: true},
			{Name: "rows", Params: "T", Summary: "the rows of a tableau or of a product of brackets, as lists", Example: "rows([14][23])", Gives: "{{1, 4}, {2, 3}}", Run: core.EachOf(rowsOf), Yields: true},
			{
				Name: "ros", Params: "T", Summary: "roll and sort: the rows permuted in all ways, with signs, and the columns sorted",
				Example: "ros([12; 13])", Gives: "[12; 13] - [11; 23] - [11; 32] + [21; 31]",
				Run: onTableaux(func(c *core.Call, f tableaux) (bracket.Tableaux, error) { return bracket.Ros(c.Run, f.Sum) }),
			},
			{
				Name: "sros", Params: "T", Summary: "the straight terms of ros", Example: "sros([146; 235])", Gives: "[135; 246] - [125; 346]",
				Run: onTableaux(func(c *core.Call, f tableaux) (bracket.Tableaux, error) { return bracket.Sros(c.Run, f.Sum) }),
			},
			{
				Name: "polarize", Params: "T, a -> d, k?", Summary: "the sum over all ways to replace a by d in k places, or in one",
				Example: "polarize([ac; ba], a -> d)", Gives: "[ac; bd] + [dc; ba]", Run: onTableaux(polarize),
			},
			{
				Name: "capelli", Params: "S, T", Summary: "the Capelli operator of S applied to T; uj is the new point of column j",
				Example: "capelli([12; 23], [12; 23])", Gives: "[u1 u2; u1 u2] + [u1 u1; u2 u2]", Run: capelli,
			},
			{
				Name: "tableaux", Params: "content, n", Summary: "the straight tableaux with that content and row length, or list of row lengths",
				Example: "tableaux(1..4, 2)", Gives: "{[13; 24], [12; 34]}", Run: straightTableaux,
			},
			{
				Name: "plucker", Params: "fixed, moved", Summary: "the Grassmann-Plücker relation of n - 1 and n + 1 points",
				Example: "plucker(1, 234)", Gives: "-[13][24] + [14][23] + [12][34]", Run: syzygy,
			},
			{
				Name: "vanderwaerden", Params: "first, shuffled, last", Summary: "the van der Waerden syzygy that shuffles n + 1 points between two brackets",
				Example: "terms(vanderwaerden(1, 2345, 6))", Gives: "6", Run: syzygy,
			},
		},
	}
}

func bracketFormula(p *core.Printing, f steps.Formula) lang.Expr {
	s, ok := p.Space.(*Space)
	if !ok {
		s = newProjective(0)
	}
	switch f := f.(type) {
	case bracket.Poly:
		return BracketRing{s}.Wrap(f).Tree(p)
	case bracket.Point:
		if p.Variable(f.String(), nil) != nil || lang.IsReserved(f.String()) {
			return &lang.Point{Name: f.String()}
		}
		return &lang.Word{Text: f.String()}
	case bracket.Tableaux:
		return tableauRing{s}.Wrap(f).Tree(p)
	case cayley.Expr:
		return CayleyRing{s, cayley.Grade(f)}.Wrap(f).Tree(p)
	case bracket.Fraction:
		v, _ := s.fraction(f, nil)
		return v.Tree(p)
	}
	return nil
}

// pointOrder reads the option order, in the space of v.
func pointOrder(c *core.Call, v core.Value) (order []bracket.Point, err error) {
	e := c.Option("order")
	if e == nil {
		return nil, nil
	}
	s, err := SpaceOf(c, v)
	if err != nil {
		return nil, err
	}
	known := len(s.Known)
	if order, err = s.PointList(c.Thread, e, c.Env); err != nil {
		return nil, err
	}
	if w, ok := e.(*lang.Word); ok && c.Variable(w.Text, c.Env) == nil && known > 0 {
		if fresh := len(s.Known) - known; fresh == len(order) {
			return nil, lang.Errorf(w.Pos, "%s names none of the points", w.Text).WithHint("an order lists points, as in order = {c, b, a}")
		} else if fresh > 0 {
			c.Doubt(w.Pos, "%s is read as the points %s, of which %d occur nowhere else", w.Text, strings.Trim(fmt.Sprint(order), "[]"), fresh)
		}
	}
	if len(slices.Compact(slices.SortedFunc(slices.Values(order), bracket.Point.Compare))) < len(order) {
		return nil, lang.Errorf(e.Position(), "a point is repeated in this order")
	}
	return order, nil
}

func straighten(c *core.Call) (core.Value, error) {
	method, err := c.Choice("method", "fastest", "young", "white", "rota", "sros")
	if err != nil {
		return nil, err
	}
	return c.Each(func(v core.Value) (core.Value, error) {
		if g, ok := v.(Geometric); ok && g.Grade%g.Space.Cayley().Size != 0 && len(c.Node.Args) == 1 {
			return g.Result(incidence.New(g.Space.Cayley().Size).Normal(c.Run, g.Sum))
		}
		v, err := asBrackets(c, v)
		if err != nil {
			return nil, err
		}
		opts := bracket.Options{Method: []bracket.Method{bracket.Fastest, bracket.ByYoung, bracket.ByWhite, bracket.ByRota, bracket.BySros}[method]}
		if opts.Order, err = pointOrder(c, v); err != nil {
			return nil, err
		}
		switch v := v.(type) {
		case brackets:
			return v.Result(bracket.Straighten(c.Run, v.Sum, opts))
		case Quotient:
			return v.space.fraction(v.Straighten(c.Run, opts))
		}
		return v, nil
	})
}

func isStraight(c *core.Call) (core.Value, error) {
	return c.Each(func(v core.Value) (core.Value, error) {
		order, err := pointOrder(c, v)
		if err != nil {
			return nil, err
		}
		switch v := v.(type) {
		case core.Rational:
			return core.Truth(true), nil
		case brackets:
			return core.Truth(bracket.IsStraight(v.Sum, order...)), nil
		case Quotient:
			return core.Truth(bracket.IsStraight(v.Num(), order...) && bracket.IsStraight(v.Den(), order...)), nil
		case tableaux:
			for _, t := range v.Sum.Terms() {
				if !t.Mono.IsStraight(order...) {
					return core.Truth(false), nil
				}
			}
			return core.Truth(true), nil
		}
		return nil, c.Expected(0, "brackets or tableaux", v)
	})
}

// syzygy is vanderwaerden, and without the last argument plucker.
func syzygy(c *core.Call) (core.Value, error) {
	s, err := SpaceOf(c, nil)
	if err != nil {
		return nil, err
	}
	var parts [3][]bracket.Point
	for i, arg := range c.Args {
		if parts[i], err = s.PointList(c.Thread, arg.Value, c.Env); err != nil {
			return nil, err
		}
	}
	if err := s.fits(len(parts[1]) - 1); err != nil {
		return nil, err
	}
	p, err := bracket.VanDerWaerden(c.Run, parts[0], parts[1], parts[2])
	return BracketRing{s}.Wrap(p), err
}
