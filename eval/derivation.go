package eval

import (
	"fmt"
	"strings"

	"alg/lang"
)

// Derivation is a proof as a chain of equations, for an output that sets it out by itself.
type Derivation struct {
	Start   lang.Expr
	Rows    []DerivationRow
	Closing []string // sentences
}

// DerivationRow is one equation of a [Derivation].
type DerivationRow struct {
	Rules  []Line    // the identities used
	Label  string    // what stands over the equals sign
	Factor lang.Expr // what is removed here, or nil
	Rest   lang.Expr
}

// lines lays a proof out in two columns, as Li and Wu do: the rules, and beside the last of them the result. The
// eliminated points stand over the equals sign, and a removed factor is in braces.
func (d *Derivation) lines(pr *printing) []Line {
	type row struct {
		rule  Line
		over  string
		value Line
	}
	rows := []row{{value: Line{{Formula: d.Start}}}}
	left, middle := 0, 1
	for _, s := range d.Rows {
		rows = append(rows, make([]row, 1+max(2-len(s.Rules), 0))...)
		for _, rule := range s.Rules {
			rows, left = append(rows, row{rule: rule}), max(left, pr.lineWidth(rule))
		}
		last := &rows[len(rows)-1]
		rows[len(rows)-2].over, last.over, last.value = s.Label, "=", Line{{Formula: s.Rest}}
		if s.Factor != nil {
			last.value = Line{{Prose: "{", Faint: true}, {Formula: s.Factor, Faint: true}, {Prose: "} ", Faint: true}, {Formula: s.Rest}}
		}
		middle = max(middle, lang.Width(s.Label))
	}
	lines := []Line{{{Prose: "Proof.", Emphasis: true}}}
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
		lines = append(lines, line)
	}
	return append(lines, prose("\n"+strings.Join(d.Closing, "\n"))...)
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
func (d *Derivation) latex() string {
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
