package geometry

import (
	"strings"

	"alg/algebra/incidence"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

// proof is what prove gives: a proof or a refutation.
type proof struct {
	*incidence.Proof
	space *brackets.Space
}

func (p proof) Kind() string { return kindOf(p) }

func (p proof) Home() core.Space { return p.space }

func (p proof) Tree(pr *core.Printing) lang.Expr {
	return &lang.Call{Name: "prove", Args: []lang.Arg{{Value: p.formula(pr, p.Conclusion)}}}
}

func (p proof) formula(pr *core.Printing, f steps.Formula) lang.Expr {
	defer func(current core.Space) { pr.Space = current }(pr.Space)
	pr.Space = p.space
	return pr.Formula(f)
}

func isOne[M linear.Monomial[M]](p linear.Sum[M]) bool {
	var unit M
	return p.Equal(linear.Single(number.Int(1), unit))
}

// conditions returns the closing sentences.
func (p proof) conditions() []string {
	var more []string
	for _, r := range p.Conditions() {
		more = append(more, incidence.Independence(r.Points()))
	}
	return []string{nondegeneracy("Given", p.Given()), nondegeneracy("Additional", more)}
}

// pairs returns the counterexample as arguments for at.
func (p proof) pairs(pr *core.Printing) (pairs []lang.Expr) {
	for _, x := range p.Counterexample {
		pairs = append(pairs, lang.Joined(lang.To, p.space.CayleyTrees(pr).Name(x.Point), rowTree(pr, x.Coordinates)))
	}
	return pairs
}

func (p proof) refutation(pr *core.Printing) []core.Line {
	value := core.Span{Prose: p.Value.String()}
	if p.Value.HasParameters() {
		value = core.Span{Formula: core.Rational{Rat: p.Value}.Tree(pr)}
	}
	lines := []core.Line{{{Prose: "False: ", Emphasis: true}, {Formula: p.formula(pr, p.Conclusion)}, {Prose: " is "}, value, {Prose: " at"}}}
	if lines = append(lines, pairLines(p.pairs(pr))...); len(lines) == 1 {
		lines[0][2].Prose = " is not 0"
	}
	return lines
}

func (p proof) Annotate(pr *core.Printing, r *core.Result) {
	if !p.Holds() {
		r.Lines, r.LaTeX = p.refutation(pr), p.LaTeX(pr)
		return
	}
	r.Derivation = p.derivation(pr)
	r.Lines, r.LaTeX = linesOf(r.Derivation, pr), derivationLaTeX(r.Derivation, pr)
}

// LaTeX is for text mode.
func (p proof) LaTeX(pr *core.Printing) string {
	if p.Holds() {
		return derivationLaTeX(p.derivation(pr), pr)
	}
	var lines []string
	for _, line := range p.refutation(pr) {
		lines = append(lines, line.LaTeX())
	}
	return strings.Join(lines, "\n")
}
