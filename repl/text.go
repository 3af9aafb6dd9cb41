package repl

import (
	"fmt"
	"io"

	"alg/eval"
	"alg/lang"
)

// textFormat writes results as they are typed. On a terminal it wraps them and stacks tableaux.
type textFormat struct {
	ascii   bool
	palette palette
	width   func() int // 0 if the output is no terminal
	prompt  bool       // someone is at the prompt
}

func (f *textFormat) write(w io.Writer, r eval.Result) error {
	p := &page{textFormat: f, w: w, columns: f.width()}
	p.steps(r.Steps, "", "")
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

// steps writes each step as its number and rule, the identities that it uses, and what results.
func (p *page) steps(steps []eval.Step, indent, number string) {
	last := ""
	for i, s := range steps {
		label := fmt.Sprintf("%s%d.", number, i+1)
		inner := indent + "   "
		head := eval.Line{{Prose: label + " "}, {Prose: s.Rule, Emphasis: true}}
		if s.Note != "" {
			head = append(head, eval.Span{Prose: ": " + s.Note})
		}
		p.line(indent, head)
		if s.Before != nil && lang.Text(s.Before) != last {
			p.line(inner, eval.Line{{Prose: "in     "}, {Formula: s.Before}})
		}
		for _, identity := range s.Using {
			p.line(inner, eval.Line{{Prose: "using  "}, {Formula: identity}})
		}
		p.steps(s.Steps, inner, label)
		if s.After != nil {
			p.line(inner, eval.Line{{Prose: "gives  "}, {Formula: s.After}})
			last = lang.Text(s.After)
		}
		for _, named := range s.State {
			p.line(inner, eval.Line{{Prose: named.Name + ": "}, {Formula: named.Formula}})
		}
	}
}
