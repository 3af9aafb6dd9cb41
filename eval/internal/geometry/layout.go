package geometry

import (
	"slices"
	"strings"

	"alg/eval/internal/core"
	"alg/lang"
)

// equals is the span between the sides of a reason.
var equals = core.Span{Prose: " = "}

// shortLine is the width up to which the sides of a reason share a line.
const shortLine = 70

// sidesOf cuts a reason before each equals sign but the first.
func sidesOf(reason core.Line) (sides []core.Line) {
	for i, span := range reason {
		if i == 0 || i > 1 && span == equals {
			sides = append(sides, nil)
		}
		sides[len(sides)-1] = append(sides[len(sides)-1], span)
	}
	return sides
}

// linesOf sets a proof out as one chain of equations, with the reasons for each indented above it. A removed factor is in braces.
// Whatever shows the lines breaks those that are too long for it.
func linesOf(d *core.Derivation, pr *core.Printing) []core.Line {
	indented := func(n int, spans ...core.Span) core.Line {
		return append(core.Line{{Prose: strings.Repeat(" ", n)}}, spans...)
	}
	lines := []core.Line{{{Prose: "Proof.", Emphasis: true}}, indented(4, core.Span{Formula: d.Start})}
	for _, row := range d.Rows {
		lines = append(lines, indented(6, core.Span{Prose: row.Heading, Emphasis: true}))
		for _, reason := range row.Rules {
			sides, start := sidesOf(reason), lineWidth(pr, reason[:1])
			if lineWidth(pr, reason) <= shortLine {
				sides = []core.Line{reason}
			} else if start > shortLine/5 && len(sides) > 1 {
				sides, start = slices.Concat([]core.Line{reason[:1], sides[0][1:]}, sides[1:]), 1
			}
			lines = append(lines, indented(8, sides[0]...))
			for _, side := range sides[1:] {
				lines = append(lines, indented(9+start, slices.Concat(core.Line{{Prose: "= "}}, side[1:])...))
			}
		}
		value := indented(2, core.Span{Prose: "= "})
		if row.Factor != nil {
			value = append(value, core.Line{{Prose: "{", Faint: true}, {Formula: row.Factor, Faint: true}, {Prose: "} ", Faint: true}}...)
		}
		lines = append(lines, append(value, core.Span{Formula: row.Rest}))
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

// sideLaTeX sets the equals signs as mathematics.
func sideLaTeX(side core.Line) string {
	text := strings.ReplaceAll(side.LaTeX(), "$ = $", " = ")
	if rest, opens := strings.CutPrefix(text, " = $"); opens {
		return "${} = " + rest
	}
	return text
}

// derivationLaTeX is for text mode. Each line is a paragraph of running mathematics, which TeX breaks to fit the page, even
// between two brackets.
func derivationLaTeX(d *core.Derivation, pr *core.Printing) string {
	var b strings.Builder
	paragraph := func(indent, text string) {
		b.WriteString(`\leftskip ` + indent + `em\hangindent 2em ` + strings.ReplaceAll(text, "][", `]\penalty900[`) + "\\par\n")
	}
	b.WriteString("\\par{\\raggedright\\parskip 0.3ex\n")
	paragraph("0", `\emph{Proof.}\quad$`+lang.LaTeX(d.Start)+"$")
	for _, row := range d.Rows {
		paragraph("4", `\emph{`+lang.LaTeXProse(row.Heading)+`}\nobreak`)
		for _, reason := range row.Rules {
			sides, indent := sidesOf(reason), "5"
			if lineWidth(pr, reason) <= shortLine {
				sides = []core.Line{reason}
			}
			for _, side := range sides {
				paragraph(indent, sideLaTeX(side))
				indent = "6"
			}
		}
		value := lang.LaTeX(row.Rest)
		if row.Factor != nil {
			value = `\{` + lang.LaTeX(row.Factor) + `\}\allowbreak\,` + value
		}
		paragraph("1", "${} = "+value+"$")
	}
	b.WriteString("}")
	for _, sentence := range d.Closing {
		b.WriteString("\n{\\raggedright " + lang.LaTeXProse(sentence) + `\par}`)
	}
	return b.String()
}
