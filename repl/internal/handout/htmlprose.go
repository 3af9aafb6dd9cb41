package handout

import (
	"fmt"
	"html"
	"strings"

	"alg/lang"
	"alg/repl/internal/prose"
)

// Prose implements Book.
func (HTML) Prose(b prose.Block) string {
	text, attributes := htmlRuns(b.Runs), string(b.Kind)
	tag, found := map[prose.Kind]string{prose.Title: "h1", prose.Heading: "h2", prose.Subheading: "h3", prose.Verbatim: "pre"}[b.Kind]
	switch {
	case b.Kind == prose.Hint:
		return folded("Hint", "<p>"+strings.TrimPrefix(text, "Hint:")+"</p>")
	case b.Kind == prose.Table:
		return htmlTable(b.Rows)
	case !found:
		tag = "p"
	}
	if b.Quoted {
		attributes += " quoted"
	}
	if b.Indent > 1 || b.Indent == 1 && b.Kind != prose.Item {
		attributes += fmt.Sprintf(" indent-%d", b.Indent)
	}
	if b.Number != "" {
		attributes, text = attributes+" numbered", `<span class="marker">`+b.Number+" </span>"+text
	}
	return fmt.Sprintf("<%s class=\"%s\">%s</%[1]s>\n", tag, attributes, text)
}

func htmlRuns(runs []prose.Run) string {
	var b strings.Builder
	for i, run := range runs {
		text := html.EscapeString(run.Text)
		switch {
		case run.Formula != nil:
			text = lang.MathML(run.Formula)
		case run.TeX != nil:
			text = run.TeX.MathML(run.Display)
		case run.Code:
			text = "<code>" + text + "</code>"
		}
		if run.Display {
			text = `<span class="display">` + text + "</span>"
		}
		if run.Emphasis {
			text = "<em>" + text + "</em>"
		}
		if run.Strong {
			text = "<strong>" + text + "</strong>"
		}
		if run.Link != "" && (i == 0 || runs[i-1].Link != run.Link) {
			text = `<a href="` + html.EscapeString(run.Link) + `" target="_blank" rel="noopener noreferrer">` + text
		}
		if b.WriteString(text); run.Link != "" && (i+1 == len(runs) || runs[i+1].Link != run.Link) {
			b.WriteString("</a>")
		}
	}
	return strings.NewReplacer("</em><em>", "", "</strong><strong>", "").Replace(b.String())
}

func htmlTable(rows [][]prose.Block) string {
	var b strings.Builder
	tag := "th"
	for _, row := range rows {
		b.WriteString("<tr>")
		for _, cell := range row {
			b.WriteString("<" + tag + ">" + htmlRuns(cell.Runs) + "</" + tag + ">")
		}
		b.WriteString("</tr>\n")
		tag = "td"
	}
	return `<div class="table"><table>` + b.String() + "</table></div>\n"
}
