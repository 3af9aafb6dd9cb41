package repl

import (
	"io"
	"strings"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/prose"
)

// textFormat writes results as they are typed. On a terminal it wraps them and stacks tableaux.
type textFormat struct {
	ascii   bool
	palette palette
	width   func() int               // 0 if the output is no terminal
	prompt  bool                     // someone is at the prompt
	depth   int                      // the levels of steps that are shown; 0 is all
	key     func(legend string) byte // if set, it is awaited after each step
}

func (f *textFormat) write(w io.Writer, r eval.Result) error {
	p := &page{textFormat: f, w: w, columns: f.width()}
	(&walk{page: p, depth: f.depth, key: f.key}).steps(r.Steps, "")
	if r.Lines == nil && r.Value != nil {
		p.line("", eval.Line{{Formula: r.Value}})
	}
	for _, line := range r.Lines {
		p.line("", line)
	}
	if f.prompt && r.Aside != nil {
		p.line("  ", r.Aside)
	}
	if r.Abridged {
		p.put(f.palette.paint(styleFaint, "# abridged; print(_) shows all") + "\n")
	}
	return p.flush()
}

// prose writes the text of a lesson, on a terminal in lines of a readable length.
func (f *textFormat) prose(w io.Writer, b prose.Block) error {
	p := &page{textFormat: f, w: w, columns: min(f.width(), 100), flat: true}
	var line eval.Line
	for _, run := range b.Runs {
		span := eval.Span{Prose: run.Text, Faint: b.Kind == prose.Direction && !run.Code}
		span.Emphasis = run.Code || b.Kind == prose.Title || b.Kind == prose.Heading || b.Kind == prose.Right
		line = append(line, span)
	}
	switch b.Kind {
	case prose.Verbatim:
		p.columns = 0
		p.line("\n    ", eval.Line{{Prose: strings.ReplaceAll(b.Text(), "\n", "\n    ")}})
	case prose.Item:
		p.flat = false
		p.line("", append(eval.Line{{Prose: "- "}}, line...))
	case prose.Right, prose.Wrong:
		p.line("", line)
	default:
		p.put("\n")
		p.line("", line)
	}
	return p.flush()
}

// input writes code as if it had been typed.
func (f *textFormat) input(w io.Writer, code string) error {
	var b strings.Builder
	for class, piece := range lang.Highlight(strings.TrimRight(code, "\n")) {
		b.WriteString(f.palette.paint(styleOf(class), piece))
	}
	_, err := io.WriteString(w, firstPrompt+strings.ReplaceAll(b.String(), "\n", "\n"+morePrompt)+"\n")
	return err
}
