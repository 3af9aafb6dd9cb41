package cayley

import (
	"maps"
	"math/big"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Factorization writes a bracket polynomial as Factors times Rest.
type Factorization struct {
	Factors Expr         // one term
	Rest    bracket.Poly // 1, or a polynomial for which no factor was found
	// Decided says that Rest is multilinear, so that it has no Cayley factorization if its points are free.
	Decided bool
	// If Multiple is not zero, it is a single Cayley expression equal to Multiplier times Rest.
	Multiplier bracket.Monomial
	Multiple   Expr
}

type factoring struct {
	Factorization
	space      Space
	run, quiet *steps.Run
	err        error
	probe      *probe
	shown      steps.Formula // the value after the last step
	shownRest  bracket.Poly
}

// take parts the rest into a factor and a new rest.
func (f *factoring) take(rule string, factor Expr, rest bracket.Poly, using ...steps.Identity) {
	f.Factors, f.err = f.space.Join(f.quiet, f.Factors, factor)
	if f.Rest, f.probe = rest, nil; f.run.Tracing() {
		f.record(rule, append(using, steps.Identity{Left: Verbatim{FromBrackets(f.shownRest)}, Right: NewFactored(factor, rest)})...)
	}
}

// record makes a step of what has changed since the last.
func (f *factoring) record(rule string, using ...steps.Identity) {
	if !f.run.Tracing() {
		return
	}
	now := NewFactored(f.Factors, f.Rest)
	if was, ok := f.shown.(Factored); ok && was.String() == now.String() || !ok && (!now.IsProduct() || f.shownRest.Len() == 1) {
		return
	}
	f.run.Record(steps.Step{Rule: rule, Using: using, Before: f.shown, After: now})
	f.shown, f.shownRest = now, f.Rest
}

// divide takes a scalar out of the rest as often as it goes.
func (f *factoring) divide(rule string, factor Expr) {
	var d, q, r bracket.Poly
	if d, f.err = f.space.Brackets(f.quiet, factor); f.err != nil {
		return
	}
	if zero, err := bracket.Vanishes(f.quiet, d); zero || err != nil {
		f.err = err
		return
	}
	for f.err == nil && bracket.Degree(f.Rest) >= bracket.Degree(d) {
		if q, r, f.err = bracket.Divide(f.quiet, f.Rest, d); f.err != nil || !r.IsZero() {
			return
		}
		if _, plain := AsBrackets(factor); plain {
			f.take(rule, factor, q)
		} else {
			f.take(rule, factor, q, steps.Identity{Left: factor, Right: Verbatim{FromBrackets(d)}})
		}
	}
}

// content returns the content of the rest if it is homogeneous and all its brackets are full.
func (f *factoring) content() map[bracket.Point]int {
	if slices.ContainsFunc(bracket.Brackets(f.Rest), func(r bracket.Row) bool { return r.Len() != f.space.Size }) {
		return nil
	}
	content := f.Rest.Lead().Mono.Content()
	if slices.ContainsFunc(f.Rest.Terms(), func(t linear.Term[bracket.Monomial]) bool { return !maps.Equal(content, t.Mono.Content()) }) {
		return nil
	}
	return content
}

// probe holds the value of a polynomial with coprime integer coefficients at integer coordinates. The value of a factor
// divides it, which rules out almost every candidate at the cost of one division.
type probe struct {
	at     map[bracket.Point][]number.Rat
	value  *big.Int
	minors map[bracket.Row]number.Rat
}
