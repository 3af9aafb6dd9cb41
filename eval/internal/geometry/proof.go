package geometry

import (
	"cmp"
	"fmt"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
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

// label is what stands over the equals sign.
func label(s incidence.Step) string {
	if len(s.Eliminated) == 0 {
		return map[string]string{
			"expansion": "expand", "contraction": "contract", "level contraction": "level", "strong contraction": "strong",
			"transformation": "GP", "straightening": "straighten",
		}[s.Rule]
	}
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(s.Eliminated), "[]"), " ", ",")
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
	lines := []core.Line{{{Prose: "False: ", Emphasis: true}, {Formula: p.formula(pr, p.Conclusion)}, {Prose: " is " + p.Value.String() + " at"}}}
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

func (p proof) derivation(pr *core.Printing) *core.Derivation {
	d := &core.Derivation{Start: p.formula(pr, p.Conclusion), Closing: p.conditions()}
	for _, s := range p.Steps {
		row := core.DerivationRow{Label: label(s), Rest: p.formula(pr, s.Result)}
		for _, identity := range s.Using {
			row.Rules = append(row.Rules, core.Line{{Formula: p.formula(pr, identity.Left)}, {Prose: " = "}, {Formula: p.formula(pr, identity.Right)}})
		}
		if !isOne(s.Multiplier) {
			row.Rules = append(row.Rules, core.Line{{Prose: "(times "}, {Formula: p.formula(pr, s.Multiplier)}, {Prose: ")"}})
		}
		if !isOne(s.Factor) {
			row.Factor, row.Rest = p.formula(pr, s.Factor), parenthesized(row.Rest, s.Result)
		}
		d.Rows = append(d.Rows, row)
	}
	return d
}

func (p proof) Annotate(pr *core.Printing, r *core.Result) {
	if !p.Holds() {
		r.Lines, r.LaTeX = p.refutation(pr), p.LaTeX(pr)
		return
	}
	r.Derivation = p.derivation(pr)
	r.Lines, r.LaTeX = linesOf(r.Derivation, pr), derivationLaTeX(r.Derivation)
}

func parenthesized(e lang.Expr, p bracket.Poly) lang.Expr {
	if p.Len() > 1 || p.Len() == 1 && p.Lead().Coef.Sign() < 0 {
		return &lang.Group{Inner: e}
	}
	return e
}

// LaTeX is for text mode.
func (p proof) LaTeX(pr *core.Printing) string {
	if p.Holds() {
		return derivationLaTeX(p.derivation(pr))
	}
	var lines []string
	for _, line := range p.refutation(pr) {
		lines = append(lines, line.LaTeX())
	}
	return strings.Join(lines, "\n")
}

// Script writes the construction, and then one assertion for each step. It starts a space of its own, in which no
// variable can take the name of a point.
func (p proof) Script(t *core.Thread) (string, error) {
	pr := t.Printing(0)
	trees := p.space.CayleyTrees(pr)
	spell := func(f steps.Formula) string { return lang.Text(p.formula(pr, f)) }
	var b strings.Builder
	free, definitions := p.Relevant()
	fmt.Fprintf(&b, "# A %s, written by alg. Each assertion is checked without the prover.\nuse projective(%d)\n", p.Kind(), p.space.Cayley().Size-1)
	if len(free) > 0 {
		b.WriteString("points " + strings.Trim(fmt.Sprint(free), "[]") + "\n")
	}
	for _, d := range definitions {
		locus := trees.Sum(d.Locus)
		if tree, single := cayley.AsTree(d.Locus); single {
			locus = trees.Node(tree)
		}
		switch d.Kind {
		case incidence.On:
			fmt.Fprintf(&b, "point %v on %s\n", d.Point, lang.Text(locus))
		case incidence.At:
			fmt.Fprintf(&b, "point %v = %s\n", d.Point, lang.Text(locus))
		case incidence.Conjugate:
			fmt.Fprintf(&b, "point %v = conjugate(%s, %s)\n", d.Point, lang.Text(trees.Name(d.Of)), lang.Text(locus))
		}
	}
	before := spell(p.Conclusion)
	if !p.Holds() {
		b.WriteString("assert at(" + before)
		for _, line := range p.refutation(pr)[1:] {
			b.WriteString(",\n    " + lang.Text(line[1].Formula))
		}
		b.WriteString(") == " + p.Value.String() + "\n")
	}
	times := func(factor cayley.Expr, text string) string {
		if isOne(factor) {
			return text
		}
		return "(" + spell(factor) + ")(" + text + ")"
	}
	for _, s := range p.Steps {
		after := spell(s.Result)
		fmt.Fprintf(&b, "\n# %s\nassert %s == %s\n", strings.TrimSpace(s.Rule+" "+strings.Trim(fmt.Sprint(s.Eliminated), "[]")), times(s.Multiplier, before), times(cayley.FromBrackets(s.Factor), after))
		before = after
	}
	return b.String(), t.Run.Err()
}
