// Package handout sets a script and its results as an HTML page or a LaTeX document. Whatever comes from the script is
// escaped, so it stays text.
package handout

import (
	_ "embed"
	"fmt"
	"html"
	"strings"

	"alg/eval"
	"alg/lang"
	"alg/lang/figure"
	"alg/repl/internal/prose"
)

// Book gives the markup for each part of a handout.
type Book interface {
	Begin(title string) string
	Prose(b prose.Block) string
	Input(code string) string
	// Answer sets the model answer of an exercise where it is not seen by chance.
	Answer(code string) string
	Result(r eval.Result) string
	Figure(f *figure.Figure) string
	// Message sets a note or an error.
	Message(text string, fault bool) string
	End() string
}

// style also serves the page for the browser.
//
//go:embed style.css
var style string

// HTML is a page without scripts, which loads nothing.
type HTML struct {
	Depth    int // the levels of steps that start unfolded
	MaxSteps int // in one result, if positive
}

// Begin implements Book.
func (HTML) Begin(title string) string {
	return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>` + html.EscapeString(title) + "</title>\n<style>\n" + style + "</style>\n</head>\n<body>\n<main>\n"
}

// End implements Book.
func (HTML) End() string { return "</main>\n</body>\n</html>\n" }

func folded(summary, inner string) string {
	return `<details class="aside"><summary>` + summary + "</summary>" + inner + "</details>\n"
}

var classNames = map[lang.Class]string{
	lang.ClassNumber: "number", lang.ClassPoint: "entry", lang.ClassFunction: "function", lang.ClassString: "string",
	lang.ClassKeyword: "keyword", lang.ClassComment: "comment",
}

// Input implements Book.
func (HTML) Input(code string) string {
	var b strings.Builder
	for class, piece := range lang.Highlight(strings.TrimRight(code, "\n")) {
		if name := classNames[class]; name != "" {
			b.WriteString(`<span class="` + name + `">` + html.EscapeString(piece) + "</span>")
		} else {
			b.WriteString(html.EscapeString(piece))
		}
	}
	return `<pre class="input">` + b.String() + "</pre>\n"
}

// Answer implements Book.
func (h HTML) Answer(code string) string { return folded("Answer", h.Input(code)) }

// Figure implements Book.
func (HTML) Figure(f *figure.Figure) string {
	return `<figure role="img" aria-label="figure">` + f.SVG() + "</figure>\n"
}

// Message implements Book.
func (HTML) Message(text string, fault bool) string {
	class := "note"
	if fault {
		class = "fault"
	}
	return `<pre class="` + class + `">` + html.EscapeString(strings.TrimRight(text, "\n")) + "</pre>\n"
}

// Result implements Book. A value keeps its text, so that a page can offer it for copying.
func (h HTML) Result(r eval.Result) string {
	var b strings.Builder
	if len(r.Steps) > 0 {
		budget := h.MaxSteps
		h.steps(&b, r.Steps, 0, &budget)
		b.WriteString(`<div class="steps faint">` + html.EscapeString(r.Tally()) + "</div>\n")
	}
	switch {
	case r.Derivation != nil:
		derivation(&b, r.Derivation)
	case r.Lines != nil:
		b.WriteString(`<div class="lines">`)
		for _, l := range r.Lines {
			b.WriteString(line(l) + "\n")
		}
		b.WriteString("</div>\n")
	case r.Value != nil && r.Abridged:
		b.WriteString(`<div class="result">` + lang.MathML(r.Value) + "</div>\n" + h.Prose(prose.New(prose.Direction, "Abridged; `print(_)` shows all.")))
	case r.Value != nil:
		b.WriteString(`<div class="result" data-text="` + html.EscapeString(lang.Text(r.Value)) + `">` + lang.MathML(r.Value) + "</div>\n")
	}
	if r.Aside != nil {
		b.WriteString(`<div class="result faint">` + strings.TrimPrefix(line(r.Aside), "# ") + "</div>\n")
	}
	return b.String()
}

func line(l eval.Line) string {
	var b strings.Builder
	for _, span := range l {
		switch {
		case span.Formula != nil:
			b.WriteString(lang.MathML(span.Formula))
		case span.Emphasis:
			b.WriteString("<strong>" + html.EscapeString(span.Prose) + "</strong>")
		case span.Faint:
			b.WriteString(`<span class="faint">` + html.EscapeString(span.Prose) + "</span>")
		default:
			b.WriteString(html.EscapeString(span.Prose))
		}
	}
	return b.String()
}

// Counted returns "1 step" or "n steps".
func Counted(n int) string {
	if n == 1 {
		return "1 step"
	}
	return fmt.Sprintf("%d steps", n)
}

func (h HTML) steps(b *strings.Builder, steps []eval.Step, level int, budget *int) {
	open := ""
	if level < h.Depth {
		open = " open"
	}
	fmt.Fprintf(b, "<details class=\"steps\"%s><summary>%s</summary><ol>\n", open, Counted(len(steps)))
	row := func(label string, e lang.Expr) {
		if e != nil {
			b.WriteString(`<div class="row"><span>` + html.EscapeString(label) + "</span><div>" + lang.MathML(e) + "</div></div>\n")
		}
	}
	last := ""
	for i, s := range steps {
		if *budget--; h.MaxSteps > 0 && *budget < 0 {
			fmt.Fprintf(b, "<li class=\"faint\">%s left out; a handout shows all</li>\n", Counted(len(steps)-i))
			break
		}
		b.WriteString("<li><strong>" + html.EscapeString(s.Rule) + "</strong>" + strings.TrimSuffix(": "+html.EscapeString(s.Note), ": "))
		if s.Before != nil && lang.Text(s.Before) != last {
			row("in", s.Before)
		}
		marked, state := partState(s)
		for _, named := range marked {
			row(named.Name, named.Formula)
		}
		for _, identity := range s.Using {
			row("using", identity)
		}
		if len(s.Steps) > 0 {
			h.steps(b, s.Steps, level+1, budget)
		}
		if row("gives", s.After); s.After != nil {
			last = lang.Text(s.After)
		}
		for _, named := range state {
			row(named.Name, named.Formula)
		}
		b.WriteString("</li>\n")
	}
	b.WriteString("</ol></details>\n")
}

// reason gives each link of a longer chain of equations a line of its own.
func reason(rule eval.Line) string {
	var links []string
	for i, span := range rule {
		if i == 0 || i > 1 && span.Prose == " = " {
			links = append(links, "")
		}
		links[len(links)-1] += line(eval.Line{span})
	}
	if len(links) <= 2 {
		return strings.Join(links, "")
	}
	return strings.Join(links, "<br>")
}

func derivation(b *strings.Builder, d *eval.Derivation) {
	b.WriteString(`<div class="proof"><strong>Proof.</strong><div class="chain"><div></div><div>` + lang.MathML(d.Start) + "</div>\n")
	for _, row := range d.Rows {
		b.WriteString(`<div class="rules"><em>` + html.EscapeString(row.Heading) + "</em>")
		for _, rule := range row.Rules {
			b.WriteString("<div>" + reason(rule) + "</div>")
		}
		b.WriteString(`</div><div class="equals">=</div><div>`)
		if row.Factor != nil {
			b.WriteString(`<span class="removed" title="a common factor, dropped from here on">` + lang.MathML(row.Factor) + "</span> ")
		}
		b.WriteString(lang.MathML(row.Rest) + "</div>\n")
	}
	b.WriteString("</div>")
	for _, sentence := range d.Closing {
		b.WriteString(`<p class="faint">` + html.EscapeString(sentence) + "</p>")
	}
	b.WriteString("</div>\n")
}
