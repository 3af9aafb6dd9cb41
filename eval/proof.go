package eval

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
	"alg/lang"
)

// proof is what prove gives: a proof or a refutation.
type proof struct {
	*incidence.Proof
	space *projective
}

func (p proof) kind() string {
	if p.Holds() {
		return "proof"
	}
	return "refutation"
}

func (p proof) home() space { return p.space }

func (p proof) tree(pr *printing) lang.Expr {
	return &lang.Call{Name: "prove", Args: []lang.Arg{{Value: p.formula(pr, p.Conclusion)}}}
}

func (p proof) formula(pr *printing, f steps.Formula) lang.Expr {
	defer func(current space) { pr.space = current }(pr.space)
	pr.space = p.space
	return pr.formula(f)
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

// sides returns the removed factor, or nil, and what remains.
func (p proof) sides(pr *printing, s incidence.Step) (factor, rest lang.Expr) {
	if isOne(s.Factor) {
		return nil, p.formula(pr, s.Result)
	}
	return p.formula(pr, s.Factor), p.formula(pr, s.Result)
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

func (p proof) refutation(pr *printing) []Line {
	lines := []Line{{{Prose: "False: ", Emphasis: true}, {Formula: p.formula(pr, p.Conclusion)}, {Prose: " is " + p.Value.String() + " at"}}}
	trees := p.space.cayleyTrees(pr)
	for i, x := range p.Counterexample {
		coordinates := &lang.List{}
		for _, c := range x.Coordinates {
			coordinates.Elements = append(coordinates.Elements, rational{Rat: c}.tree(pr))
		}
		line := Line{{Prose: "  "}, {Formula: lang.Joined(lang.To, trees.name(x.Point), coordinates)}}
		if i+1 < len(p.Counterexample) {
			line = append(line, Span{Prose: ","})
		}
		lines = append(lines, line)
	}
	if len(lines) == 1 {
		lines[0][2].Prose = " is not 0"
	}
	return lines
}

// annotate lays a proof out in two columns, as Li and Wu do: the rules, and beside the last of them the result. The
// eliminated points stand over the equals sign, and a removed factor is in braces.
func (p proof) annotate(pr *printing, r *Result) {
	defer func() { r.LaTeX = p.latex(pr) }()
	if !p.Holds() {
		r.Lines = p.refutation(pr)
		return
	}
	type row struct {
		rule  Line
		over  string
		value Line
	}
	rows := []row{{value: Line{{Formula: p.formula(pr, p.Conclusion)}}}}
	left, middle := 0, 1
	for _, s := range p.Steps {
		var rules []Line
		for _, identity := range s.Using {
			rules = append(rules, Line{{Formula: p.formula(pr, identity.Left)}, {Prose: " = "}, {Formula: p.formula(pr, identity.Right)}})
			left = max(left, pr.lineWidth(rules[len(rules)-1]))
		}
		if !isOne(s.Multiplier) {
			rules = append(rules, Line{{Prose: "(times "}, {Formula: p.formula(pr, s.Multiplier)}, {Prose: ")"}})
			left = max(left, pr.lineWidth(rules[len(rules)-1]))
		}
		rules = append(make([]Line, max(2-len(rules), 0)), rules...)
		rows = append(rows, row{})
		for _, rule := range rules {
			rows = append(rows, row{rule: rule})
		}
		factor, rest := p.sides(pr, s)
		last := &rows[len(rows)-1]
		rows[len(rows)-2].over, last.over, last.value = label(s), "=", Line{{Formula: rest}}
		if factor != nil {
			last.value = Line{{Prose: "{", Faint: true}, {Formula: factor, Faint: true}, {Prose: "} ", Faint: true}, {Formula: parenthesized(rest, s.Result)}}
		}
		middle = max(middle, lang.Width(label(s)))
	}
	r.Lines = []Line{{{Prose: "Proof.", Emphasis: true}}}
	for _, row := range rows {
		margin := (middle - lang.Width(row.over)) / 2
		line := append(Line{{Prose: "  "}}, row.rule...)
		if row.over != "" || row.value != nil {
			line = append(line, Span{Prose: strings.Repeat(" ", left-pr.lineWidth(row.rule)+3+margin)}, Span{Prose: row.over, Emphasis: true})
		}
		if row.value != nil {
			line = append(append(line, Span{Prose: strings.Repeat(" ", middle-lang.Width(row.over)-margin+1)}), row.value...)
		}
		if len(line) == 1 {
			line = Line{}
		}
		r.Lines = append(r.Lines, line)
	}
	r.Lines = append(r.Lines, prose("\n"+strings.Join(p.conditions(), "\n"))...)
}

func parenthesized(e lang.Expr, p bracket.Poly) lang.Expr {
	if p.Len() > 1 || p.Len() == 1 && p.Lead().Coef.Sign() < 0 {
		return &lang.Group{Inner: e}
	}
	return e
}

func (p *printing) lineWidth(line Line) int {
	width := 0
	for _, span := range line {
		text := span.Prose
		if span.Formula != nil {
			text = lang.Text(span.Formula)
		}
		if p.Options.ASCII {
			text = lang.ASCIIProse(text)
		}
		width += lang.Width(text)
	}
	return width
}

// latex is for text mode: a display with the rules on the left, and then the conditions.
func (p proof) latex(pr *printing) string {
	math := func(f steps.Formula) string { return lang.LaTeX(p.formula(pr, f)) }
	var b strings.Builder
	if !p.Holds() {
		for _, line := range p.refutation(pr) {
			b.WriteString(line.LaTeX() + "\n")
		}
		return strings.TrimSpace(b.String())
	}
	b.WriteString("\\[ \\begin{array}{lcl}\n& & " + math(p.Conclusion))
	for _, s := range p.Steps {
		var rules []string
		for _, identity := range s.Using {
			rules = append(rules, math(identity.Left)+" = "+math(identity.Right))
		}
		if !isOne(s.Multiplier) {
			rules = append(rules, `\text{(times $`+math(s.Multiplier)+"$)}")
		}
		factor, rest := p.sides(pr, s)
		value := lang.LaTeX(rest)
		if factor != nil {
			value = `\underbrace{` + lang.LaTeX(factor) + "}" + lang.LaTeX(parenthesized(rest, s.Result))
		}
		fmt.Fprintf(&b, " \\\\[2ex]\n\\begin{array}{l} {}%s \\end{array} & \\overset{\\text{%s}}{=} & %s", strings.Join(rules, ` \\ {}`), lang.LaTeXProse(label(s)), value)
	}
	b.WriteString("\n\\end{array} \\]")
	for _, sentence := range p.conditions() {
		b.WriteString("\n" + lang.LaTeXProse(sentence) + `\par`)
	}
	return b.String()
}

// script writes the construction, and then one assertion for each step. It starts a space of its own, in which no
// variable can take the name of a point.
func (p proof) script(t *thread) (string, error) {
	pr := t.printing(0)
	trees := p.space.cayleyTrees(pr)
	spell := func(f steps.Formula) string { return lang.Text(p.formula(pr, f)) }
	var b strings.Builder
	free, definitions := p.Relevant()
	fmt.Fprintf(&b, "# A %s, written by alg. Each assertion is checked without the prover.\nuse projective(%d)\n", p.kind(), p.space.cayley().Size-1)
	if len(free) > 0 {
		b.WriteString("points " + strings.Trim(fmt.Sprint(free), "[]") + "\n")
	}
	for _, d := range definitions {
		locus := trees.sum(d.Locus)
		if tree, single := cayley.AsTree(d.Locus); single {
			locus = trees.node(tree)
		}
		switch d.Kind {
		case incidence.On:
			fmt.Fprintf(&b, "point %v on %s\n", d.Point, lang.Text(locus))
		case incidence.At:
			fmt.Fprintf(&b, "point %v = %s\n", d.Point, lang.Text(locus))
		case incidence.Conjugate:
			fmt.Fprintf(&b, "point %v = conjugate(%s, %s)\n", d.Point, lang.Text(trees.name(d.Of)), lang.Text(locus))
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
	return b.String(), t.run.Err()
}
