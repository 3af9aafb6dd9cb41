package handout

import (
	"cmp"
	"fmt"
	"strings"

	"alg/lang"
	"alg/repl/internal/prose"
)

// Prose implements Book.
func (l *LaTeX) Prose(b prose.Block) string {
	text := ""
	switch b.Kind {
	case prose.Verbatim:
		return typewritten(b.Text())
	case prose.Table:
		text = latexTable(b.Rows)
	case prose.Title:
		text = `\section*{\raggedright ` + latexRuns(b.Runs) + "}"
	case prose.Heading:
		text = `\subsection*{\raggedright ` + latexRuns(b.Runs) + "}"
	case prose.Subheading:
		text = `\subsubsection*{\raggedright ` + latexRuns(b.Runs) + "}"
	case prose.Item:
		text = `\leavevmode\llap{` + cmp.Or(b.Number, `$\bullet$`) + `\ }` + latexRuns(b.Runs)
	case prose.Exercise:
		l.exercises++
		text = fmt.Sprintf(`\textbf{%d.} %s`, l.exercises, latexRuns(b.Runs))
	case prose.Hint:
		text = `{\small ` + latexRuns(b.Runs) + `\par}`
	default:
		text = latexRuns(b.Runs)
	}
	if b.Quoted {
		text, b.Indent = `\slshape `+text, b.Indent+1
	}
	if b.Indent > 0 {
		text = fmt.Sprintf(`{\leftskip %gem %s\par}`, 1.5*float64(b.Indent), text)
	}
	return digestible(text) + "\n\n"
}

func latexRuns(runs []prose.Run) string {
	var b strings.Builder
	for i, run := range runs {
		var text string
		switch {
		case run.Formula != nil:
			text = latexFormula(lang.LaTeX(run.Formula), run.Display)
		case run.TeX != nil:
			text = latexFormula(run.TeX.LaTeX(), run.Display)
		case run.Code || run.Link == run.Text && run.Link != "":
			text = `\texttt{` + literal(run.Text) + "}"
		default:
			text = breakable(lang.LaTeXProse(run.Text))
		}
		if run.Emphasis {
			text = `{\itshape{}` + text + "}"
		}
		if run.Strong {
			text = `{\bfseries{}` + text + "}"
		}
		if b.WriteString(text); run.Link != "" && run.Link != run.Text && (i+1 == len(runs) || runs[i+1].Link != run.Link) {
			b.WriteString(` (\texttt{` + literal(run.Link) + "})")
		}
	}
	return b.String()
}

// latexFormula sets a displayed formula as a centred paragraph, which unlike LaTeX's own display can be broken.
func latexFormula(math string, display bool) string {
	if display {
		return `\display{` + breakable(`$\displaystyle `+math+"$") + "}"
	}
	return breakable("$" + math + "$")
}

// latexTable sets each row on its own, in columns as wide as their longest entries ask, so that cells wrap and pages can break.
func latexTable(rows [][]prose.Block) string {
	var widths []int
	total := 0
	for _, row := range rows {
		for j, cell := range row {
			if j == len(widths) {
				widths = append(widths, 0)
			}
			grown := max(widths[j], min(lang.Width(cell.Text()), 50)+6)
			total, widths[j] = total+grown-widths[j], grown
		}
	}
	var b strings.Builder
	share := func(width int) float64 { return 0.99 * float64(width) / float64(max(total, 80)) }
	for i, row := range rows {
		b.WriteString(`\mbox{}`)
		for j, cell := range row {
			fmt.Fprintf(&b, `\cell{%.4f}{%s}`, share(widths[j]), latexRuns(cell.Runs))
		}
		if b.WriteString("\\par\n"); i == 0 {
			fmt.Fprintf(&b, "\\nobreak\\hrule width %.4f\\linewidth\\nobreak\n", share(total))
		}
	}
	return `\par\medskip{\parskip 0.4ex ` + b.String() + `}\medskip`
}
