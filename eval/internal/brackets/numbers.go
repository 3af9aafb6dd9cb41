package brackets

import (
	"slices"
	"strings"

	"alg/eval/internal/core"
	"alg/eval/internal/roster"
	"alg/lang"
)

// This file tells numbers from the points that are named by digits.

// isNumber reports whether e is a numeral, a variable that holds a number, or a coefficient.
func isNumber(t *core.Thread, e lang.Expr, env *core.Scope) bool {
	if w, ok := e.(*lang.Word); ok {
		_, number := t.Variable(w.Text, env).(core.Rational)
		return number || core.IsNumeral(w)
	}
	return isCoefficient(t, e, env)
}

// isCoefficient reports whether e is a number that cannot be meant as a point: a fraction or a decimal, a variable that holds
// no natural number, a numeral with a sign in parentheses, or arithmetic on these, as 1 - t.
func isCoefficient(t *core.Thread, e lang.Expr, env *core.Scope) bool {
	coefficient := func(e lang.Expr) bool { return isCoefficient(t, e, env) }
	switch e := e.(type) {
	case *lang.Number:
		return true
	case *lang.Word:
		r, ok := t.Variable(e.Text, env).(core.Rational)
		c, rest := new(roster.Roster).Coefficient(t, e.Text, env)
		return ok && !roster.StandsForPoints(r) || c != nil && rest == ""
	case *lang.Group:
		signed, ok := e.Inner.(*lang.Prefix)
		return ok && core.IsNumeral(signed.Operand) || coefficient(e.Inner)
	case *lang.Prefix:
		return coefficient(e.Operand)
	case *lang.Power:
		return coefficient(e.Base)
	case *lang.Chain:
		switch operands := e.Operands(); e.Op() {
		case lang.Plus, lang.Minus:
			return !slices.ContainsFunc(operands, func(e lang.Expr) bool { return !isNumber(t, e, env) }) && slices.ContainsFunc(operands, coefficient)
		case lang.Times, lang.Over:
			return coefficient(e.First) && !slices.ContainsFunc(e.Links, func(l lang.Link) bool {
				return !coefficient(l.Operand) && (l.Op == lang.Times || !isNumber(t, l.Operand, env))
			})
		}
	}
	return false
}

// numberUse is how the numbers in an entry of a bracket were written.
type numberUse struct {
	literal, spelt, computed bool // as digits in this place; as digits, and then stored or passed; otherwise
	coefficient, other       bool
	variables                int
}

func (u *numberUse) look(t *core.Thread, e lang.Expr, env *core.Scope) {
	if isCoefficient(t, e, env) {
		u.coefficient = true
		return
	}
	switch e := e.(type) {
	case *lang.Group, *lang.Prefix:
	case *lang.Juxtaposition:
		if len(e.Factors) > 1 && core.AttachedBracket(e.Factors[len(e.Factors)-1]) != nil && t.MayBeList(e.Factors[0], env) {
			u.computed = true
			return
		}
	case *lang.Chain:
		u.other = u.other || e.Op() == lang.Meet || e.Op() == lang.Join
	case *lang.Word:
		digits := core.LeadingDigits(e.Text)
		r, number := t.Variable(e.Text[len(digits):], env).(core.Rational)
		u.literal, u.other = u.literal || digits != "", u.other || e.Points || !number && digits != e.Text
		if u.spelt, u.computed = u.spelt || number && r.Word != "", u.computed || number && r.Word == ""; number {
			u.variables++
		}
	case *lang.Call:
		u.computed = u.computed || t.Callee(e, env) != nil
		return
	case *lang.Power:
		u.computed = true
		return
	default:
		u.other = true
		return
	}
	for _, part := range lang.Parts(e) {
		u.look(t, part, env)
	}
}

// isIndex reports whether an entry of a bracket is arithmetic that computes the name of a point, as in [i + 1, j]. That is
// so unless all its numbers, but for coefficients, were typed as digit words in one way: all in this place, or all as arguments.
func isIndex(t *core.Thread, e lang.Expr, env *core.Scope) bool {
	var u numberUse
	u.look(t, e, env)
	index := !u.other && (u.computed || u.literal && u.spelt)
	if index && u.variables > 1 && (u.coefficient || u.spelt) {
		t.Doubt(e.Position(), "this computes the number of a point; for a combination of points, bind the names to points such as @4")
	}
	return index
}

// dividedPoints reads the terms of 4/2 + 6/2 as halves of points, where a point is due and no number could be one.
func dividedPoints(e lang.Expr) lang.Expr {
	sum, ok := core.Ungrouped(e).(*lang.Chain)
	if !ok || sum.Op() != lang.Plus && sum.Op() != lang.Minus {
		return e
	}
	divided := func(e lang.Expr) lang.Expr {
		n, ok := e.(*lang.Number)
		if !ok || n.Denominator == "" {
			return e
		}
		return &lang.Chain{First: &lang.Word{Pos: n.Pos, Text: n.Numerator}, Links: []lang.Link{{Pos: n.Pos, Op: lang.Over, Operand: &lang.Word{Pos: n.Pos, Text: n.Denominator}}}}
	}
	next := &lang.Chain{First: divided(sum.First), Links: slices.Clone(sum.Complete().Links), Other: sum.Other}
	for i := range next.Links {
		next.Links[i].Operand = divided(next.Links[i].Operand)
	}
	return next
}

// fractionsApart reads 1/2A among points as 1/2 * A.
func fractionsApart(t *core.Thread, e *lang.Chain, env *core.Scope) *lang.Chain {
	w, ok := e.Links[0].Operand.(*lang.Word)
	if !ok || e.Op() != lang.Over || !core.IsNumeral(e.First) {
		return e
	}
	digits := core.LeadingDigits(w.Text)
	rest := &lang.Word{Pos: w.Pos, Text: w.Text[len(digits):]}
	if v := t.Variable(rest.Text, env); digits == "" || rest.Text == "" || rest.Text[0] == '\'' || core.IsNumber(v) || v != nil && !roster.StandsForPoints(v) {
		return e
	}
	return &lang.Chain{
		First: &lang.Number{Pos: e.Position(), Numerator: lang.Text(e.First), Denominator: digits},
		Links: append([]lang.Link{{Pos: w.Pos, Op: lang.Times, Operand: rest}}, e.Links[1:]...),
	}
}

// isFlat reports whether e is a numeral that can be read as the join of several points.
func (s *Space) isFlat(e lang.Expr) bool {
	if signed, ok := e.(*lang.Prefix); ok {
		e = signed.Operand
	}
	w, ok := e.(*lang.Word)
	if !ok || !core.IsNumeral(w) || len(w.Text) < 2 || len(w.Text) >= s.Cayley().Size {
		return false
	}
	for i := range len(w.Text) {
		digit := w.Text[i : i+1]
		if _, known := s.Known[digit]; strings.Contains(w.Text[:i], digit) || !known && (s.Declared || s.size == 0 || digit == "0") {
			return false
		}
	}
	return true
}

// DoubtNumbers warns of 12 + 34 and 12 ^ 34, where these may be lines.
func (s *Space) DoubtNumbers(t *core.Thread, e lang.Expr) {
	if core.AnyPart(e, func(e lang.Expr) bool { return !s.isFlat(e) }) {
		return
	}
	if _, power := e.(*lang.Power); power {
		t.Doubt(e.Position(), `this is a power of a number; the meet is written ∧ or /\`)
	} else {
		t.Doubt(e.Position(), `this is arithmetic on numbers; a join of points is written @1 @2, or 1 ∨ 2`)
	}
}

func (s *Space) DoubtStatement(t *core.Thread, statement lang.Statement, _ *core.Scope) {
	if d, ok := statement.(*lang.Declare); ok {
		if k := slices.IndexFunc(d.Names, func(n lang.Names) bool { return n.First.Text == "on" }); 0 < k && k < len(d.Names)-1 {
			t.Doubt(d.Names[k].First.Pos, `this declares the name "on"; a point on a line is constructed by "point", without an s`)
		}
	}
	if binding, ok := statement.(*lang.Bind); ok {
		if b, ok := binding.Value.(*lang.Bracket); ok && b.Commas && !b.Tableau {
			s.doubtCoordinates(t, b, !s.Declared)
		}
	}
}

// doubtCoordinates warns of numbers in square brackets that look like a vector: one repeats or has a sign, or all are bound
// to a name.
func (s *Space) doubtCoordinates(t *core.Thread, b *lang.Bracket, suspect bool) {
	row := b.Rows[0]
	if slices.ContainsFunc(row, func(e lang.Expr) bool { return !core.IsLiteral(e) }) {
		return
	}
	seen := map[string]bool{}
	for _, e := range row {
		_, signed := e.(*lang.Prefix)
		suspect, seen[lang.Text(e)] = suspect || signed || seen[lang.Text(e)], true
	}
	if suspect {
		t.Doubt(b.Pos, "this is the bracket of the points with these numbers, as it is without commas; a list is written {1, 0, 0}")
	}
}

func isBracket(e lang.Expr) bool {
	if power, ok := e.(*lang.Power); ok {
		e = power.Base
	}
	b, ok := e.(*lang.Bracket)
	return ok && !b.Tableau
}

// NamesAfter reports whether the factor is a bracket, a point, a line and so on, after which no number stands.
func (*Space) NamesAfter(factor lang.Expr, v core.Value) bool {
	g, _ := v.(Geometric)
	return isBracket(factor) || g.Grade > 0
}
