package cayley

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/steps"
)

// Verbatim is a formula that keeps its brackets of dependent points when it is shown.
type Verbatim struct{ Expr Expr }

func (v Verbatim) String() string { return v.Expr.String() }

// Vanishing returns the identity that the bracket of dependent points is zero.
func Vanishing(r bracket.Row) steps.Identity {
	return steps.Identity{Left: Verbatim{FromBrackets(bracket.Product(r).Poly())}, Right: bracket.Poly{}}
}

// DependentIn returns a bracket of dependent points from each term of e that has one, without repetitions.
func (s Space) DependentIn(e Expr) (rows []bracket.Row) {
	for _, t := range e.Terms() {
		rows = s.appendDependent(rows, t.Mono.brackets.Rows()...)
	}
	return rows
}

// appendDependent adds the first of the factors of a term that vanishes, unless one of them is listed.
func (s Space) appendDependent(rows []bracket.Row, factors ...bracket.Row) []bracket.Row {
	if s.Dependent == nil || slices.ContainsFunc(factors, func(r bracket.Row) bool { return slices.Contains(rows, r) }) {
		return rows
	}
	if i := slices.IndexFunc(factors, s.Dependent); i >= 0 {
		return append(rows, factors[i])
	}
	return rows
}

// Uncollected returns the sum of the parts. If they have like terms, these stay apart, and it reports that.
func Uncollected(parts ...Expr) (sum steps.Formula, alike bool) {
	var apart steps.Sum
	count := 0
	for _, part := range parts {
		if count += part.Len(); !part.IsZero() {
			apart = append(apart, part)
		}
	}
	if total := sumOf(parts); total.Len() == count {
		return total, false
	}
	return apart, true
}

func sumOf(parts []Expr) Expr {
	switch len(parts) {
	case 0:
		return Expr{}
	case 1:
		return parts[0]
	}
	return sumOf(parts[:len(parts)/2]).Add(sumOf(parts[len(parts)/2:]))
}

// RecordWithin records steps that were made on a part of a value. The function puts that part into the whole.
func RecordWithin(run *steps.Run, made []steps.Step, whole func(part bracket.Poly) steps.Formula) {
	for _, step := range made {
		if before, ok := step.Before.(bracket.Poly); ok {
			step.Before, step.After = whole(before), whole(step.After.(bracket.Poly))
		}
		run.Record(step)
	}
}
