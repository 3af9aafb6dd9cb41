package handout

import (
	"io"
	"strings"

	"alg/eval"
	"alg/lang"
)

// WriteLaTeX writes a value as one line for math mode. Steps and prose are paragraphs for text mode.
func WriteLaTeX(w io.Writer, r eval.Result) error {
	var b strings.Builder
	latexTrace(&b, r, "enumerate")
	if r.Lines != nil || r.Value != nil {
		value := ValueLaTeX(r)
		b.Grow(len(value) + 1)
		b.WriteString(value)
		b.WriteByte('\n')
	}
	_, err := io.WriteString(w, b.String())
	return err
}

// ValueLaTeX returns the value or the lines of a result.
func ValueLaTeX(r eval.Result) string {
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

func latexSteps(b *strings.Builder, steps []eval.Step, environment string) {
	if len(steps) == 0 {
		return
	}
	paragraph := func(label string, e lang.Expr) {
		if e != nil {
			b.WriteString(`\par ` + eval.Line{{Prose: label + " "}, {Formula: e}}.LaTeX() + "\n")
		}
	}
	b.WriteString(`\begin{` + environment + "}\n")
	for _, s := range steps {
		b.WriteString(`\item \textbf{` + lang.LaTeXProse(s.Rule) + "}" + strings.TrimSuffix(": "+lang.LaTeXProse(s.Note), ": ") + "\n")
		paragraph("in", s.Before)
		marked, state := partState(s)
		for _, named := range marked {
			paragraph(named.Name, named.Formula)
		}
		for _, identity := range s.Using {
			paragraph("using", identity)
		}
		latexSteps(b, s.Steps, environment)
		paragraph("gives", s.After)
		for _, named := range state {
			paragraph(named.Name+":", named.Formula)
		}
	}
	b.WriteString(`\end{` + environment + "}\n")
}

// partState parts the marked tableaux of a step, which say why it applies, from what holds after it.
func partState(s eval.Step) (marked, rest []eval.Named) {
	for _, named := range s.State {
		if b, ok := named.Formula.(*lang.Bracket); ok && b.Marks != nil {
			marked = append(marked, named)
		} else {
			rest = append(rest, named)
		}
	}
	return marked, rest
}

func latexTrace(b *strings.Builder, r eval.Result, environment string) {
	if latexSteps(b, r.Steps, environment); len(r.Steps) > 0 {
		b.WriteString(`\noindent\emph{` + lang.LaTeXProse(r.Tally()) + "}\\par\n")
	}
}
