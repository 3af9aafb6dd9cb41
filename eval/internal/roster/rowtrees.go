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
	Spaced bool
	rows   map[bracket.Row]*rowTree
}

// rowTree is shared by all values of a printing.
type rowTree struct {
	entries  [1][]lang.Expr
	spaced   bool
	brackets [2]lang.Expr // without spaces and with them
}

// RowTrees takes all the rows that will be asked for, in any order and with repetitions.
func (s *Roster) RowTrees(p *core.Printing, rows []bracket.Row) *RowTrees {
	r := &RowTrees{rows: core.Kept[bracket.Row, *rowTree](p, s)}
	for _, row := range rows {
		tree := r.rows[row]
		if tree == nil {
			tree = s.rowTree(p, row)
			r.rows[row] = tree
		}
		r.Spaced = r.Spaced || tree.spaced
	}
	return r
}

func (s *Roster) rowTree(p *core.Printing, row bracket.Row) *rowTree {
	tree, words := &rowTree{}, core.Kept[bracket.Point, *lang.Word](p, &s.Known)
	names, entries := make([]string, 0, 16), make([]lang.Expr, row.Len())
	for i, x := range row.AppendPoints(make([]bracket.Point, 0, 16)) {
		w := words[x]
		if w == nil {
			w = &lang.Word{Text: x.String()}
			words[x] = w
		}
		long, shadowed := lang.FirstCharacter(w.Text) != w.Text, StandsForPoints(p.Variable(w.Text, nil))
		if entries[i] = w; shadowed || long && len(entries) == 1 {
			entries[i] = &lang.Point{Name: w.Text}
		}
		names, tree.spaced = append(names, w.Text), tree.spaced || long || shadowed
	}
	tree.entries[0] = entries
	tree.spaced = tree.spaced || !slices.Equal(s.AppendPieces(make([]string, 0, 16), p.Thread, strings.Join(names, ""), nil), names)
	return tree
}

// Entries returns those of a row. The caller must not change them.
func (r *RowTrees) Entries(row bracket.Row) []lang.Expr { return r.rows[row].entries[0] }

func (r *RowTrees) Bracket(row bracket.Row) lang.Expr {
	tree, form := r.rows[row], 0
	if r.Spaced {
		form = 1
	}
	if tree.brackets[form] == nil {
		tree.brackets[form] = &lang.Bracket{Rows: tree.entries[:], Spaced: r.Spaced}
	}
	return tree.brackets[form]
}

func (r *RowTrees) Factors(m bracket.Monomial) []lang.Expr {
	n := 1 // for a coefficient
	for range m.Factors() {
		n++
	}
	factors := make([]lang.Expr, 0, n)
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
