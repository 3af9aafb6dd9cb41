package brackets

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/eval/internal/roster"
	"alg/lang"
)

// This file turns lists into brackets and tableaux, and back.

// entriesOf returns the elements of a list. One that is written out is read as between square brackets, so it may name new points.
func entriesOf(c *core.Call, e lang.Expr) ([]lang.Expr, error) {
	if l, ok := e.(*lang.List); ok {
		return roster.RowOf(c.Thread, l.Elements, true, c.Env)
	}
	elements, err := c.Iterable(e, c.Env)
	entries := make([]lang.Expr, len(elements))
	for i, v := range elements {
		entries[i] = core.Given(e.Position(), v)
	}
	return entries, err
}

func fromList(c *core.Call) (core.Value, error) {
	if !core.IsDeclarable(c.Space) {
		return nil, &core.Hinted{Message: "bracket has no meaning in " + c.Space.Describe(), Hint: "use brackets starts a space of points"}
	}
	entries, err := entriesOf(c, c.Args[0].Value)
	if err != nil || len(entries) == 0 {
		return core.Integer(1), err
	}
	return c.Eval(&lang.Bracket{Pos: c.Node.Pos, Rows: [][]lang.Expr{entries}, Spaced: true}, c.Env)
}

func toTableau(c *core.Call) (core.Value, error) {
	e, isName := c.Args[0].Value, func(e lang.Expr) bool {
		w, ok := e.(*lang.Word)
		return ok && c.Variable(w.Text, c.Env) == nil
	}
	if l, ok := e.(*lang.List); !ok || !lang.Contains(l, isName) || slices.ContainsFunc(l.Elements, func(row lang.Expr) bool {
		_, written := row.(*lang.List)
		return !written || slices.ContainsFunc(lang.Parts(row), func(e lang.Expr) bool { return !isName(e) })
	}) {
		v, err := c.Value(0)
		if err != nil {
			return nil, err
		} else if !isRows(v) {
			return onTableaux(func(_ *core.Call, f tableaux) (bracket.Tableaux, error) { return f.Sum, nil })(c)
		}
		e = core.Given(e.Position(), v)
	}
	written, err := entriesOf(c, e)
	tableau := &lang.Bracket{Pos: c.Node.Pos, Rows: make([][]lang.Expr, len(written)), Tableau: true, Spaced: true}
	for i := 0; i < len(written) && err == nil; i++ {
		if tableau.Rows[i], err = entriesOf(c, written[i]); err == nil && len(tableau.Rows[i]) == 0 {
			err = c.Errorf(0, "a row needs at least one entry")
		}
	}
	if err != nil {
		return nil, err
	}
	return c.Eval(tableau, c.Env)
}

// isRows reports whether v is a list of one or more lists of points.
func isRows(v core.Value) bool {
	l, ok := v.(*core.List)
	return ok && len(l.Elements) > 0 && !slices.ContainsFunc(l.Elements, func(v core.Value) bool {
		row, ok := v.(*core.List)
		return !ok || slices.ContainsFunc(row.Elements, func(v core.Value) bool { return !roster.StandsForPoints(v) })
	})
}

// rowsOf gives a numbered point as its number.
func rowsOf(c *core.Call, v core.Value) (core.Value, error) {
	f, err := asTableaux(c, 0, v)
	if err != nil {
		return nil, err
	} else if f.Len() != 1 || !f.Sum.Lead().Coef.IsOne() {
		return nil, c.Errorf(0, "only one term without a coefficient has rows, not %s", c.Spell(v)).WithHint("monomials(p) lists those of p")
	}
	return core.ListOf(c.Thread, f.Sum.Lead().Mono.Rows(), func(r bracket.Row) (core.Value, error) {
		return core.ListOf(c.Thread, r.Points(), func(p bracket.Point) (core.Value, error) {
			if n, ok := number.Parse(p.String()); ok && n.String() == p.String() {
				return core.Rational{Rat: n}, nil
			}
			return f.space.point(p), nil
		})
	})
}
