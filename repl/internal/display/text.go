package display

import (
	"io"
	"strings"

	"alg/eval"
	"alg/lang"
)

// proofColumns is the width of a proof where the output is no terminal.
const proofColumns = 100

// Plain returns a text without colours and wrapping, which folds the steps below the depth unless that is 0.
func Plain(depth int) *Text { return &Text{Depth: depth, width: func() int { return 0 }} }

func (f *Text) Write(w io.Writer, r eval.Result) error {
	p := &page{Text: f, w: w, columns: f.width()}
	(&walk{page: p, depth: f.Depth, key: f.Key}).steps(r.Steps, "")
	if len(r.Steps) > 0 {
		p.line("", eval.Line{{Prose: "# " + r.Tally(), Faint: true}})
	}
	if r.Lines == nil && r.Value != nil {
		p.line("", eval.Line{{Formula: r.Value}})
	}
	if p.whole = r.Derivation != nil; p.whole && p.columns == 0 {
		p.columns = proofColumns
	}
	for _, line := range r.Lines {
		indent := ""
		if p.whole && len(line) > 1 && line[0].Formula == nil && strings.TrimSpace(line[0].Prose) == "" {
			indent, line = line[0].Prose, line[1:]
		}
		p.line(indent, line)
	}
	if f.Prompt && r.Aside != nil {
		p.line("  ", r.Aside)
	}
	if r.Abridged {
		p.put(f.palette.Paint(StyleFaint, "# abridged; print(_) shows all") + "\n")
	}
	return p.flush()
}

// Input writes code as if it had been typed.
func (f *Text) Input(w io.Writer, code string) error {
	var b strings.Builder
	for class, piece := range lang.Highlight(strings.TrimRight(code, "\n")) {
		b.WriteString(f.palette.Paint(StyleOf(class), piece))
	}
	_, err := io.WriteString(w, FirstPrompt+strings.ReplaceAll(b.String(), "\n", "\n"+MorePrompt)+"\n")
	return err
}
