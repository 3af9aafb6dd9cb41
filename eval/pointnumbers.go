package eval

import (
	"slices"
	"strings"

	"alg/lang"
)

// This file tells numbers from the points that are named by digits.

// isNumber reports whether e is a numeral, a variable that holds a number, or a coefficient.
func (t *thread) isNumber(e lang.Expr, env *scope) bool {
	if w, ok := e.(*lang.Word); ok {
		_, number := t.variable(w.Text, env).(rational)
		return number || isNumeral(w)
	}
	return t.isCoefficient(e, env)
}

// isCoefficient reports whether e is a number that cannot be meant as a point: a fraction or a decimal, a variable that holds
// no natural number, a numeral with a sign in parentheses, or arithmetic on these, as 1 - t.
func (t *thread) isCoefficient(e lang.Expr, env *scope) bool {
	coefficient := func(e lang.Expr) bool { return t.isCoefficient(e, env) }
	switch e := e.(type) {
	case *lang.Number:
		return true
	case *lang.Word:
		r, ok := t.variable(e.Text, env).(rational)
		return ok && !standsForPoints(r)
	case *lang.Group:
		signed, ok := e.Inner.(*lang.Prefix)
		return ok && isNumeral(signed.Operand) || coefficient(e.Inner)
	case *lang.Prefix:
		return coefficient(e.Operand)
	case *lang.Power:
		return coefficient(e.Base)
	case *lang.Chain:
		switch operands := e.Operands(); e.Op() {
		case lang.Plus, lang.Minus:
			return !slices.ContainsFunc(operands, func(e lang.Expr) bool { return !t.isNumber(e, env) }) && slices.ContainsFunc(operands, coefficient)
		case lang.Times, lang.Over:
			return coefficient(e.First) && !slices.ContainsFunc(e.Links, func(l lang.Link) bool {
				return !coefficient(l.Operand) && (l.Op == lang.Times || !t.isNumber(l.Operand, env))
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

func (u *numberUse) look(t *thread, e lang.Expr, env *scope) {
	if t.isCoefficient(e, env) {
		u.coefficient = true
		return
	}
	switch e := e.(type) {
	case *lang.Group, *lang.Prefix:
	case *lang.Juxtaposition:
		if len(e.Factors) > 1 && attachedBracket(e.Factors[len(e.Factors)-1]) != nil && t.mayBeList(e.Factors[0], env) {
			u.computed = true
			return
		}
	case *lang.Chain:
		u.other = u.other || e.Op() == lang.Meet || e.Op() == lang.Join
	case *lang.Word:
		digits := leadingDigits(e.Text)
		r, number := t.variable(e.Text[len(digits):], env).(rational)
		u.literal, u.other = u.literal || digits != "", u.other || e.Points || !number && digits != e.Text
		if u.spelt, u.computed = u.spelt || number && r.word != "", u.computed || number && r.word == ""; number {
			u.variables++
		}
	case *lang.Call:
		u.computed = u.computed || t.function(e.Name, env) != nil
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
func (t *thread) isIndex(e lang.Expr, env *scope) bool {
	var u numberUse
	u.look(t, e, env)
	index := !u.other && (u.computed || u.literal && u.spelt)
	if index && u.variables > 1 && (u.coefficient || u.spelt) {
		t.doubt(e.Position(), "this computes the number of a point; for a combination of points, bind the names to points such as @4")
	}
	return index
}

// dividedPoints reads the terms of 4/2 + 6/2 as halves of points, where a point is due and no number could be one.
func dividedPoints(e lang.Expr) lang.Expr {
	sum, ok := ungrouped(e).(*lang.Chain)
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
	next := &lang.Chain{First: divided(sum.First), Links: slices.Clone(sum.Links), Other: sum.Other}
	for i := range next.Links {
		next.Links[i].Operand = divided(next.Links[i].Operand)
	}
	return next
}

// fractionsApart reads 1/2A among points as 1/2 * A.
func (t *thread) fractionsApart(e *lang.Chain, env *scope) *lang.Chain {
	w, ok := e.Links[0].Operand.(*lang.Word)
	if !ok || e.Op() != lang.Over || !isNumeral(e.First) {
		return e
	}
	digits := leadingDigits(w.Text)
	rest := &lang.Word{Pos: w.Pos, Text: w.Text[len(digits):]}
	if v := t.variable(rest.Text, env); digits == "" || rest.Text == "" || rest.Text[0] == '\'' || isNumber(v) || v != nil && !standsForPoints(v) {
		return e
	}
	return &lang.Chain{
		First: &lang.Number{Pos: e.Position(), Numerator: lang.Text(e.First), Denominator: digits},
		Links: append([]lang.Link{{Pos: w.Pos, Op: lang.Times, Operand: rest}}, e.Links[1:]...),
	}
}

// isFlat reports whether e is a numeral that can be read as the join of several points.
func (s *projective) isFlat(e lang.Expr) bool {
	if signed, ok := e.(*lang.Prefix); ok {
		e = signed.Operand
	}
	w, ok := e.(*lang.Word)
	if !ok || !isNumeral(w) || len(w.Text) < 2 || len(w.Text) >= s.cayley().Size {
		return false
	}
	for i := range len(w.Text) {
		digit := w.Text[i : i+1]
		if _, known := s.known[digit]; strings.Contains(w.Text[:i], digit) || !known && (s.declared || s.size == 0 || digit == "0") {
			return false
		}
	}
	return true
}

// doubtNumbers warns of 12 + 34 and 12 ^ 34, where these may be lines.
func (s *projective) doubtNumbers(t *thread, e lang.Expr) {
	if slices.ContainsFunc(lang.Parts(e), func(e lang.Expr) bool { return !s.isFlat(e) }) {
		return
	}
	if _, power := e.(*lang.Power); power {
		t.doubt(e.Position(), `this is a power of a number; the meet is written ∧ or /\`)
	} else {
		t.doubt(e.Position(), `this is arithmetic on numbers; a join of points is written @1 @2, or 1 ∨ 2`)
	}
}

func (s *projective) doubtStatement(t *thread, statement lang.Statement, _ *scope) {
	if binding, ok := statement.(*lang.Bind); ok {
		if b, ok := binding.Value.(*lang.Bracket); ok && b.Commas && !b.Tableau {
			s.doubtCoordinates(t, b, !s.declared)
		}
	}
}

// doubtCoordinates warns of numbers in square brackets that look like a vector: one repeats or has a sign, or all are bound
// to a name.
func (s *projective) doubtCoordinates(t *thread, b *lang.Bracket, suspect bool) {
	row := b.Rows[0]
	if slices.ContainsFunc(row, func(e lang.Expr) bool { return !isLiteral(e) }) {
		return
	}
	seen := map[string]bool{}
	for _, e := range row {
		_, signed := e.(*lang.Prefix)
		suspect, seen[lang.Text(e)] = suspect || signed || seen[lang.Text(e)], true
	}
	if suspect {
		t.doubt(b.Pos, "this is the bracket of the points with these numbers, as it is without commas; a list is written {1, 0, 0}")
	}
}
