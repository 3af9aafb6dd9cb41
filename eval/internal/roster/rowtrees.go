package roster

import (
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/eval/internal/core"
	"alg/eval/internal/sums"
	"alg/lang"
)

// RowTrees writes the rows of one value so that they read back: with spaces if a name is longer than a character or
// would run into another, and with @ where a variable has the name.
type RowTrees struct {
	Spaced  bool
	Entries map[bracket.Row][]lang.Expr
	trees   map[bracket.Row]lang.Expr
}

func (s *Roster) RowTrees(p *core.Printing, rows []bracket.Row) *RowTrees {
	r := &RowTrees{Entries: map[bracket.Row][]lang.Expr{}, trees: map[bracket.Row]lang.Expr{}}
	for _, row := range rows {
		if r.Entries[row] != nil {
			continue
		}
		var names []string
		for _, x := range row.Points() {
			name := x.String()
			long, shadowed := lang.FirstCharacter(name) != name, StandsForPoints(p.Variable(name, nil))
			if names = append(names, name); shadowed || long && row.Len() == 1 {
				r.Entries[row] = append(r.Entries[row], &lang.Point{Name: name})
			} else {
				r.Entries[row] = append(r.Entries[row], &lang.Word{Text: name})
			}
			r.Spaced = r.Spaced || long || shadowed
		}
		r.Spaced = r.Spaced || !slices.Equal(s.Pieces(p.Thread, strings.Join(names, ""), nil), names)
	}
	return r
}

func (r *RowTrees) Bracket(row bracket.Row) lang.Expr {
	if r.trees[row] == nil {
		r.trees[row] = &lang.Bracket{Rows: [][]lang.Expr{r.Entries[row]}, Spaced: r.Spaced}
	}
	return r.trees[row]
}

func (r *RowTrees) Factors(m bracket.Monomial) []lang.Expr {
	var factors []lang.Expr
	for row, k := range m.Factors() {
		factors = append(factors, sums.RaisedTo(r.Bracket(row), k))
	}
	return factors
}

func (r *RowTrees) Poly(p *core.Printing, sum bracket.Poly) lang.Expr {
	return sums.SumTree(p, sum, func(c lang.Expr, m bracket.Monomial) lang.Expr {
		return lang.Juxtaposed(sums.WithCoefficient(c, r.Factors(m))...)
	})
}
