package brackets

import (
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/eval/internal/core"
	"alg/eval/internal/roster"
	"alg/eval/internal/sums"
	"alg/lang"
)

// cayleyTrees writes Cayley expressions so that they read back.
type cayleyTrees struct {
	*core.Printing
	space *Space
	Rows  *roster.RowTrees
}

func (s *Space) CayleyTrees(p *core.Printing, exprs ...cayley.Expr) cayleyTrees {
	var rows []bracket.Row
	for _, e := range exprs {
		for _, t := range e.Terms() {
			for r := range t.Mono.Brackets().Factors() {
				rows = append(rows, r)
			}
		}
	}
	return cayleyTrees{p, s, s.RowTrees(p, rows)}
}

func (g Geometric) Tree(p *core.Printing) lang.Expr { return g.Space.CayleyTrees(p, g.Sum).Sum(g.Sum) }

func (c cayleyTrees) Sum(e cayley.Expr) lang.Expr { return sums.SumTree(c.Printing, e, c.term) }

// Name writes a point, with @ unless the bare word is sure to mean it in a join or a meet.
func (c cayleyTrees) Name(p bracket.Point) lang.Expr {
	name := p.String()
	if lang.FirstCharacter(name) != name || c.Variable(name, nil) != nil {
		return &lang.Point{Name: name}
	}
	return &lang.Word{Text: name, Points: true}
}

// word writes a join of points as one word, or returns nil if that would not read back.
func (c cayleyTrees) word(points []bracket.Point) *lang.Word {
	var names []string
	for _, p := range points {
		if _, bare := c.Name(p).(*lang.Word); !bare {
			return nil
		}
		names = append(names, p.String())
	}
	word := strings.Join(names, "")
	if points == nil || lang.IsReserved(word) || c.Variable(word, nil) != nil || c.IsReserved(word) || !slices.Equal(c.space.Pieces(c.Thread, word, nil), names) {
		return nil
	}
	return &lang.Word{Text: word, Points: true}
}

// Node writes a tree as an operand of a meet or a join.
func (c cayleyTrees) Node(n *cayley.Node) lang.Expr {
	if n.Op == cayley.OpPoint {
		return c.Name(n.Point)
	}
	if w := c.word(n.Points()); w != nil && n.Op == cayley.OpJoin {
		return w
	}
	parts := make([]lang.Expr, len(n.Parts))
	spaced := false
	for i, part := range n.Parts {
		parts[i] = c.Node(part)
		_, marked := parts[i].(*lang.Point)
		spaced = spaced || marked || i > 0 && part.Op == cayley.OpPoint && n.Parts[i-1].Op == cayley.OpPoint && c.word([]bracket.Point{n.Parts[i-1].Point, part.Point}) == nil
	}
	switch n.Op {
	case cayley.OpBracket:
		return &lang.Bracket{Rows: [][]lang.Expr{parts}, Spaced: spaced}
	case cayley.OpMeet:
		return lang.Joined(lang.Meet, parts...)
	}
	return lang.Joined(lang.Join, parts...)
}

func (c cayleyTrees) Scalars(m cayley.Monomial) []lang.Expr {
	factors, trees := c.Rows.Factors(m.Brackets()), m.Scalars()
	for len(trees) > 0 {
		k := 1
		for k < len(trees) && trees[k].Expr().Equal(trees[0].Expr()) {
			k++
		}
		factors, trees = append(factors, sums.RaisedTo(c.Node(trees[0]), k)), trees[k:]
	}
	return factors
}

// term puts the extensor last. Digits are points only after a bracket, so elsewhere they need ∨ or @.
func (c cayleyTrees) term(coefficient lang.Expr, m cayley.Monomial) lang.Expr {
	factors, n := c.Scalars(m), m.Extensor()
	if n == nil {
		return lang.Juxtaposed(sums.WithCoefficient(coefficient, factors)...)
	}
	extensor := c.Node(n)
	w, isWord := extensor.(*lang.Word)
	switch {
	case !isWord || len(factors) > 0 && isBracket(factors[len(factors)-1]):
	case core.LeadingDigits(w.Text) != "" && n.Op == cayley.OpPoint:
		extensor = &lang.Point{Name: w.Text}
	case core.LeadingDigits(w.Text) != "":
		parts := make([]lang.Expr, len(n.Parts))
		for i, part := range n.Parts {
			parts[i] = c.Node(part)
		}
		extensor = lang.Joined(lang.Join, parts...)
	case len(factors) == 0 && coefficient != nil:
		return lang.Joined(lang.Times, coefficient, w)
	}
	return lang.Juxtaposed(sums.WithCoefficient(coefficient, append(factors, extensor))...)
}
