package brackets

import (
	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/eval/internal/core"
	"alg/eval/internal/sums"
	"alg/lang"
)

// tableaux is a linear combination of formal tableaux. Their product stacks them.
type tableaux struct {
	sums.Combination[bracket.Tableau]
	space *Space
}

type tableauRing struct{ space *Space }

func (r tableauRing) Home() core.Space { return r.space }

func (r tableauRing) Wrap(f bracket.Tableaux) core.Value {
	if f.IsZero() || f.Lead().Mono == (bracket.Tableau{}) {
		return core.Rational{Rat: f.Coefficient(bracket.Tableau{})}
	}
	return tableaux{sums.Combination[bracket.Tableau]{Family: r, Sum: f}, r.space}
}

func (tableauRing) Lift(v core.Value) (bracket.Tableaux, bool) {
	switch v := v.(type) {
	case core.Rational:
		return linear.Single(v.Rat, bracket.Tableau{}), true
	case tableaux:
		return v.Sum, true
	}
	return bracket.Tableaux{}, false
}

func (r tableauRing) Mul(t *core.Thread, f, g bracket.Tableaux) (bracket.Tableaux, error) {
	if err := t.Run.Reserve(float64(f.Lead().Mono.Degree()+g.Lead().Mono.Degree()), 256); err != nil {
		return f, err
	}
	return linear.Product(t.Run, f, g, bracket.Tableau.Stack)
}

func (tableauRing) NormalForm(_ *core.Thread, f bracket.Tableaux) (bracket.Tableaux, error) {
	return f, nil
}

func (tableauRing) DegreeOf(m bracket.Tableau) int { return m.Degree() }

func (tableaux) Kind() string { return "tableau" }

func (tableaux) Advice(other core.Value) string {
	if _, ok := other.(brackets); ok {
		return "a tableau is formal; brackets(T) reads it as a product of brackets"
	}
	return ""
}

func (f tableaux) Tree(p *core.Printing) lang.Expr {
	rows := f.space.RowTrees(p, bracket.RowsOf(f.Sum))
	return sums.SumTree(p, f.Sum, func(c lang.Expr, m bracket.Tableau) lang.Expr {
		tree := &lang.Bracket{Tableau: true, Spaced: rows.Spaced}
		for _, row := range m.Rows() {
			tree.Rows = append(tree.Rows, rows.Entries(row))
		}
		if len(tree.Rows) == 0 {
			return sums.WithCoefficient(c, nil)[0]
		}
		return lang.Juxtaposed(sums.WithCoefficient(c, []lang.Expr{tree})...)
	})
}

// asBrackets returns tableaux as brackets, and numbers, brackets and their quotients as they are.
func asBrackets(c *core.Call, v core.Value) (core.Value, error) {
	switch v := core.Unwrapped(v).(type) {
	case core.Rational, brackets, Quotient:
		return v, nil
	case Geometric:
		if v.Grade%v.Space.Cayley().Size == 0 {
			return v.asBrackets(c.Thread)
		}
	case tableaux:
		p, err := bracket.FromTableaux(c.Run, v.Sum)
		return BracketRing{v.space}.Wrap(p), err
	}
	return nil, c.Expected(0, "brackets or tableaux", v)
}
