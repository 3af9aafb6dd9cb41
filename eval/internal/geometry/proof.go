package geometry

import (
	"cmp"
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

func (p proof) Kind() string {
	if p.Holds() {
		return "proof"
	}
	return "refutation"
}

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
	sentence := func(heading string, parts []string) string {
		return heading + " nondegeneracy conditions: " + cmp.Or(strings.Join(parts, "; "), "none") + "."
	}
	return []string{sentence("Given", p.Given()), sentence("Additional", more)}
}

func (p proof) refutation(pr *core.Printing) []core.Line {
	value := core.Span{Prose: p.Value.String()}
	if p.Value.HasParameters() {
		value = core.Span{Formula: core.Rational{Rat: p.Value}.Tree(pr)}
	}
	lines := []core.Line{{{Prose: "False: ", Emphasis: true}, {Formula: p.formula(pr, p.Conclusion)}, {Prose: " is "}, value, {Prose: " at"}}}
	trees := p.space.CayleyTrees(pr)
	for i, x := range p.Counterexample {
		coordinates := &lang.List{}
		for _, c := range x.Coordinates {
			coordinates.Elements = append(coordinates.Elements, core.Rational{Rat: c}.Tree(pr))
		}
		line := core.Line{{Prose: "  "}, {Formula: lang.Joined(lang.To, trees.Name(x.Point), coordinates)}}
		if i+1 < len(p.Counterexample) {
			line = append(line, core.Span{Prose: ","})
		}
		lines = append(lines, line)
	}
	if len(lines) == 1 {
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
