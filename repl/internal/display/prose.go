package display

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/prose"
)

// Prose writes the text of a lesson, on a terminal in lines of a readable length.
func (f *Text) Prose(w io.Writer, b prose.Block) error {
	p := &page{Text: f, w: w, columns: min(f.width(), 100), flat: true}
	indent := strings.Repeat("  ", b.Indent)
	if b.Quoted {
		indent += "> "
	}
	var line eval.Line
	switch b.Kind {
	case prose.Verbatim:
		p.columns = 0
		p.line("\n    ", eval.Line{{Prose: strings.ReplaceAll(b.Text(), "\n", "\n    ")}})
		return p.flush()
	case prose.Table:
		p.table(b.Rows)
		return p.flush()
	case prose.Item:
		p.flat, indent, line = false, strings.TrimPrefix(indent, "  "), eval.Line{{Prose: cmp.Or(b.Number, "-") + " "}}
	case prose.Right, prose.Wrong:
	default:
		p.put("\n")
	}
	for i, run := range b.Runs {
		if line == nil && i > 0 {
			run.Text = strings.TrimLeft(run.Text, " ")
		}
		if run.Display {
			if line != nil {
				p.line(indent, line)
			}
			p.line(indent+"    ", eval.Line{{Prose: run.Text}})
			line = nil
		} else if run.Text != "" {
			line = append(line, eval.Span{
				Prose: run.Text, Faint: b.Kind == prose.Direction && !run.Code,
				Emphasis: run.Code || run.Emphasis || run.Strong || slices.Contains([]prose.Kind{prose.Title, prose.Heading, prose.Subheading, prose.Right}, b.Kind),
			})
		}
		if run.Link != "" && run.Link != run.Text && (i+1 == len(b.Runs) || b.Runs[i+1].Link != run.Link) {
			line = append(line, eval.Span{Prose: " (" + run.Link + ")", Faint: true})
		}
	}
	if line != nil {
		p.line(indent, line)
	}
	return p.flush()
}

func (p *page) table(rows [][]prose.Block) {
	texts := make([][]string, len(rows))
	for i, row := range rows {
		for _, cell := range row {
			if texts[i] = append(texts[i], cell.Text()); p.ascii {
				texts[i][len(texts[i])-1] = lang.ASCIIProse(cell.Text())
			}
		}
	}
	p.put("\n")
	for i, line := range Columns(texts) {
		if i == 0 {
			line = p.palette.Paint(styleRule, line)
		}
		p.put("    " + line + "\n")
	}
}

// Columns returns a line for each row, with the cells aligned.
func Columns(rows [][]string) []string {
	var widths []int
	for _, row := range rows {
		for j, cell := range row {
			if j == len(widths) {
				widths = append(widths, 0)
			}
			widths[j] = max(widths[j], lang.Width(cell))
		}
	}
	lines := make([]string, len(rows))
	for i, row := range rows {
		for j, cell := range row {
			lines[i] += cell + strings.Repeat(" ", widths[j]-lang.Width(cell)+2)
		}
		lines[i] = strings.TrimRight(lines[i], " ")
	}
	return lines
}
