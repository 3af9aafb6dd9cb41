package eval

import (
	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/lang"
)

// tableaux is a linear combination of formal tableaux. Their product stacks them.
type tableaux struct {
	combination[bracket.Tableau]
	space *projective
}

type tableauRing struct{ space *projective }

func (r tableauRing) home() space { return r.space }

func (r tableauRing) wrap(f bracket.Tableaux) value {
	if f.IsZero() || f.Lead().Mono == (bracket.Tableau{}) {
		return rational{Rat: f.Coefficient(bracket.Tableau{})}
	}
	return tableaux{combination[bracket.Tableau]{ring: r, sum: f}, r.space}
}

func (tableauRing) lift(v value) (bracket.Tableaux, bool) {
	switch v := v.(type) {
	case rational:
		return linear.Single(v.Rat, bracket.Tableau{}), true
	case tableaux:
		return v.sum, true
	}
	return bracket.Tableaux{}, false
}

func (r tableauRing) Mul(t *thread, f, g bracket.Tableaux) (bracket.Tableaux, error) {
	if err := t.run.Reserve(float64(f.Lead().Mono.Degree()+g.Lead().Mono.Degree()), 256); err != nil {
		return f, err
	}
	return linear.Product(t.run, f, g, bracket.Tableau.Stack)
}

func (tableauRing) NormalForm(_ *thread, f bracket.Tableaux) (bracket.Tableaux, error) { return f, nil }

func (tableauRing) Degree(m bracket.Tableau) int { return m.Degree() }

func (tableaux) kind() string { return "tableau" }

func (tableaux) advice(other value) string {
	if _, ok := other.(brackets); ok {
		return "a tableau is formal; brackets(T) reads it as a product of brackets"
	}
	return ""
}

func (f tableaux) tree(p *printing) lang.Expr {
	rows := f.space.rowTrees(p, bracket.RowsOf(f.sum))
	return sumTree(p, f.sum, func(c lang.Expr, m bracket.Tableau) lang.Expr {
		tree := &lang.Bracket{Tableau: true, Spaced: rows.spaced}
		for _, row := range m.Rows() {
			tree.Rows = append(tree.Rows, rows.entries[row])
		}
		if len(tree.Rows) == 0 {
			return withCoefficient(c, nil)[0]
		}
		return lang.Juxtaposed(withCoefficient(c, []lang.Expr{tree})...)
	})
}

func (f tableaux) substitute(c *call, pairs []pair) (value, error) {
	names, err := f.space.renaming(c, pairs)
	if err != nil {
		return nil, err
	}
	return f.result(linear.Map(c.run, f.sum, func(out *linear.Builder[bracket.Tableau], t linear.Term[bracket.Tableau]) error {
		rows := t.Mono.Rows()
		for i, r := range rows {
			rows[i] = r.Rename(names)
		}
		out.Add(t.Coef, bracket.NewTableau(rows...))
		return nil
	}))
}

func (f tableaux) at(c *call, pairs []pair) (value, error) {
	p, err := bracket.FromTableaux(c.run, f.sum)
	if err != nil {
		return nil, err
	}
	return brackets{combination[bracket.Monomial]{ring: bracketRing{f.space}, sum: p}, f.space}.at(c, pairs)
}
