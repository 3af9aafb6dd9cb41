package eval

import (
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/lang"
)

// rowTrees writes the rows of one value so that they read back: with spaces if a name is longer than a character or
// would run into another, and with @ where a variable has the name.
type rowTrees struct {
	spaced  bool
	entries map[bracket.Row][]lang.Expr
	trees   map[bracket.Row]lang.Expr
}

func (s *roster) rowTrees(p *printing, rows []bracket.Row) *rowTrees {
	r := &rowTrees{entries: map[bracket.Row][]lang.Expr{}, trees: map[bracket.Row]lang.Expr{}}
	for _, row := range rows {
		if r.entries[row] != nil {
			continue
		}
		var names []string
		for _, x := range row.Points() {
			name := x.String()
			long, shadowed := lang.FirstCharacter(name) != name, standsForPoints(p.variable(name, nil))
			if names = append(names, name); shadowed || long && row.Len() == 1 {
				r.entries[row] = append(r.entries[row], &lang.Point{Name: name})
			} else {
				r.entries[row] = append(r.entries[row], &lang.Word{Text: name})
			}
			r.spaced = r.spaced || long || shadowed
		}
		r.spaced = r.spaced || !slices.Equal(s.pieces(p.thread, strings.Join(names, ""), nil), names)
	}
	return r
}

func (r *rowTrees) bracket(row bracket.Row) lang.Expr {
	if r.trees[row] == nil {
		r.trees[row] = &lang.Bracket{Rows: [][]lang.Expr{r.entries[row]}, Spaced: r.spaced}
	}
	return r.trees[row]
}

func (r *rowTrees) factors(m bracket.Monomial) []lang.Expr {
	var factors []lang.Expr
	for row, k := range m.Factors() {
		factors = append(factors, raised(r.bracket(row), k))
	}
	return factors
}

func (r *rowTrees) poly(p *printing, sum bracket.Poly) lang.Expr {
	return sumTree(p, sum, func(c lang.Expr, m bracket.Monomial) lang.Expr {
		return lang.Juxtaposed(withCoefficient(c, r.factors(m))...)
	})
}
