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

// PrintedIn returns the space in which brackets are printed: the current one, or else that in which a session starts.
func PrintedIn(p *core.Printing) *Space {
	if s, ok := p.Space.(*Space); ok {
		return s
	}
	return newProjective(0)
}

func (g Geometric) Tree(p *core.Printing) lang.Expr { return g.Space.CayleyTrees(p, g.Sum).Sum(g.Sum) }

func (c cayleyTrees) Sum(e cayley.Expr) lang.Expr { return sums.SumTree(c.Printing, e, c.term) }

// Name writes a point, with @ unless the bare word is sure to mean it in a join or a meet.
func (c cayleyTrees) Name(p bracket.Point) lang.Expr {
	name := p.String()
	short := lang.FirstCharacter(name) == name
	if c.Variable(name, nil) != nil || !short && (!c.space.Known[name].Declared || core.LeadingDigits(name) != "" || lang.IsReserved(name) || c.IsReserved(name)) {
		return &lang.Point{Name: name}
	}
	return &lang.Word{Text: name, Points: short}
}

// word writes a join of points with short names as one word, or returns nil if that would not read back.
func (c cayleyTrees) word(points []bracket.Point) *lang.Word {
	var names []string
	for _, p := range points {
		if w, bare := c.Name(p).(*lang.Word); !bare || !w.Points {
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
		w, bare := parts[i].(*lang.Word)
		marked := part.Op == cayley.OpPoint && (!bare || !w.Points)
		if _, signed := parts[i].(*lang.Chain); signed && n.Op == cayley.OpMeet {
			parts[i] = &lang.Group{Inner: parts[i]}
		}
		spaced = spaced || marked || i > 0 && part.Op == cayley.OpPoint && n.Parts[i-1].Op == cayley.OpPoint && c.word([]bracket.Point{n.Parts[i-1].Point, part.Point}) == nil
	}
	switch n.Op {
	case cayley.OpBracket:
		return &lang.Bracket{Rows: [][]lang.Expr{parts}, Spaced: spaced}
	case cayley.OpMeet:
		return lang.Joined(lang.Meet, parts...)
	}
	if n.Points() != nil && !slices.ContainsFunc(parts, func(e lang.Expr) bool { return !isLettered(e) }) && slices.ContainsFunc(parts, isLong) {
		return lang.Juxtaposed(parts...)
	}
	return lang.Joined(lang.Join, parts...)
}

// isLettered reports whether a point is a bare word that cannot be taken for a coefficient.
func isLettered(e lang.Expr) bool {
	w, bare := e.(*lang.Word)
	return bare && core.LeadingDigits(w.Text) == ""
}

func isLong(e lang.Expr) bool {
	w, bare := e.(*lang.Word)
	return bare && !w.Points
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
	if side, ok := extensor.(*lang.Juxtaposition); ok {
		if len(factors) == 0 && coefficient != nil {
			return lang.Joined(lang.Times, coefficient, side)
		}
		return lang.Juxtaposed(sums.WithCoefficient(coefficient, append(factors, side.Factors...))...)
	}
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
