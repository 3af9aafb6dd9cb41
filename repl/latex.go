package repl

import (
	"io"
	"strings"

	"alg/eval"
	"alg/lang"
)

// writeLaTeX writes a value as one line for math mode. Steps and prose are paragraphs for text mode.
func writeLaTeX(w io.Writer, r eval.Result) error {
	var b strings.Builder
	latexSteps(&b, r.Steps)
	if r.Lines != nil || r.Value != nil {
		b.WriteString(latexOf(r) + "\n")
	}
	_, err := io.WriteString(w, b.String())
	return err
}

func latexOf(r eval.Result) string {
	switch {
	case r.LaTeX != "":
		return r.LaTeX
	case r.Lines == nil && r.Value != nil:
		return lang.LaTeX(r.Value)
	}
	lines := make([]string, len(r.Lines))
	for i, line := range r.Lines {
		lines[i] = line.LaTeX()
	}
	return strings.Join(lines, "\\par\n")
}

func latexSteps(b *strings.Builder, steps []eval.Step) {
	if len(steps) == 0 {
		return
	}
	paragraph := func(label string, e lang.Expr) {
		if e != nil {
			b.WriteString(`\par ` + eval.Line{{Prose: label + " "}, {Formula: e}}.LaTeX() + "\n")
		}
	}
	b.WriteString("\\begin{enumerate}\n")
	for _, s := range steps {
		b.WriteString(`\item \textbf{` + lang.LaTeXProse(s.Rule) + "}" + strings.TrimSuffix(": "+lang.LaTeXProse(s.Note), ": ") + "\n")
		paragraph("in", s.Before)
		for _, identity := range s.Using {
			paragraph("using", identity)
		}
		latexSteps(b, s.Steps)
		paragraph("gives", s.After)
		for _, named := range s.State {
			paragraph(named.Name+":", named.Formula)
		}
	}
	b.WriteString("\\end{enumerate}\n")
}
