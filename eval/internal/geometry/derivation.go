package geometry

import (
	"fmt"
	"strings"

	"alg/eval/internal/core"
	"alg/lang"
)

// linesOf lays a proof out in two columns, as Li and Wu do: the rules, and beside the last of them the result. The
// eliminated points stand over the equals sign, and a removed factor is in braces.
func linesOf(d *core.Derivation, pr *core.Printing) []core.Line {
	type row struct {
		rule  core.Line
		over  string
		value core.Line
	}
	rows := []row{{value: core.Line{{Formula: d.Start}}}}
	left, middle := 0, 1
	for _, s := range d.Rows {
		rows = append(rows, make([]row, 1+max(2-len(s.Rules), 0))...)
		for _, rule := range s.Rules {
			rows, left = append(rows, row{rule: rule}), max(left, lineWidth(pr, rule))
		}
		last := &rows[len(rows)-1]
		rows[len(rows)-2].over, last.over, last.value = s.Label, "=", core.Line{{Formula: s.Rest}}
		if s.Factor != nil {
			last.value = core.Line{{Prose: "{", Faint: true}, {Formula: s.Factor, Faint: true}, {Prose: "} ", Faint: true}, {Formula: s.Rest}}
		}
		middle = max(middle, lang.Width(s.Label))
	}
	lines := []core.Line{{{Prose: "Proof.", Emphasis: true}}}
	for _, row := range rows {
		margin := (middle - lang.Width(row.over)) / 2
		line := append(core.Line{{Prose: "  "}}, row.rule...)
		if row.over != "" || row.value != nil {
			line = append(line, core.Span{Prose: strings.Repeat(" ", left-lineWidth(pr, row.rule)+3+margin)}, core.Span{Prose: row.over, Emphasis: true})
		}
		if row.value != nil {
			line = append(append(line, core.Span{Prose: strings.Repeat(" ", middle-lang.Width(row.over)-margin+1)}), row.value...)
		}
		if len(line) == 1 {
			line = core.Line{}
		}
		lines = append(lines, line)
	}
	return append(lines, core.Prose("\n"+strings.Join(d.Closing, "\n"))...)
}

func lineWidth(p *core.Printing, line core.Line) int {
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

// derivationLaTeX is for text mode: a display with the rules on the left, and then the conditions.
func derivationLaTeX(d *core.Derivation) string {
	var b strings.Builder
	b.WriteString("\\[ \\begin{array}{lcl}\n& & " + lang.LaTeX(d.Start))
	for _, s := range d.Rows {
		var rules []string
		for _, rule := range s.Rules {
			if rule[0].Formula == nil {
				rules = append(rules, `\text{`+rule.LaTeX()+"}")
			} else {
				rules = append(rules, lang.LaTeX(rule[0].Formula)+" = "+lang.LaTeX(rule[2].Formula))
			}
		}
		value := lang.LaTeX(s.Rest)
		if s.Factor != nil {
			value = `\underbrace{` + lang.LaTeX(s.Factor) + "}" + value
		}
		fmt.Fprintf(&b, " \\\\[2ex]\n\\begin{array}{l} {}%s \\end{array} & \\overset{\\text{%s}}{=} & %s", strings.Join(rules, ` \\ {}`), lang.LaTeXProse(s.Label), value)
	}
	b.WriteString("\n\\end{array} \\]")
	for _, sentence := range d.Closing {
		b.WriteString("\n" + lang.LaTeXProse(sentence) + `\par`)
	}
	return b.String()
}
