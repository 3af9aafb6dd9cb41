package display

import (
	"fmt"
	"strings"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/handout"
)

// walk writes a trace, at once or one step for each key.
type walk struct {
	*page
	depth int                      // the levels that are shown; 0 is all
	key   func(legend string) byte // nil once no more keys are asked for
	ended bool
}

// steps writes each step as its number and rule, the identities that it uses, and what results.
func (w *walk) steps(steps []eval.Step, number string) {
	level, last := strings.Count(number, "."), ""
	indent := strings.Repeat("   ", level)
	inner := indent + "   "
	for i, s := range steps {
		if w.ended {
			return
		}
		label := fmt.Sprintf("%s%d.", number, i+1)
		head := eval.Line{{Prose: label + " "}, {Prose: s.Rule, Emphasis: true}}
		if s.Note != "" {
			head = append(head, eval.Span{Prose: ": " + s.Note})
		}
		w.line(indent, head)
		if s.Before != nil && lang.Text(s.Before) != last {
			w.line(inner, eval.Line{{Prose: "in     "}, {Formula: s.Before}})
		}
		for _, named := range s.State {
			if marksOf(named.Formula) != nil {
				w.marked(inner, fmt.Sprintf("%-6s ", named.Name), named.Formula.(*lang.Bracket))
			}
		}
		for _, identity := range s.Using {
			w.line(inner, eval.Line{{Prose: "using  "}, {Formula: identity}})
		}
		folded := len(s.Steps) > 0 && w.depth > 0 && level+1 >= w.depth
		if folded {
			w.line(inner, eval.Line{{Prose: "(" + handout.Counted(len(s.Steps)) + " folded)", Faint: true}})
		} else if len(s.Steps) > 0 {
			w.pause(false)
			w.steps(s.Steps, label)
		}
		if s.After != nil && !w.ended {
			w.line(inner, eval.Line{{Prose: "gives  "}, {Formula: s.After}})
			last = lang.Text(s.After)
		}
		for _, named := range s.State {
			if marksOf(named.Formula) == nil {
				w.line(inner, eval.Line{{Prose: named.Name + ": "}, {Formula: named.Formula}})
			}
		}
		if w.pause(folded) {
			w.steps(s.Steps, label)
		}
	}
}

// pause waits for a key, if keys are asked for, and reports whether the folded steps are to be opened.
func (w *walk) pause(folded bool) (open bool) {
	for w.key != nil && w.flush() == nil {
		legend := "Space: next  a: all  q: result  1-9, 0: depth"
		if folded {
			legend = "i: inner steps  " + legend
		}
		switch key := w.key(legend); {
		case key == 'i' && folded:
			return true
		case '0' <= key && key <= '9':
			w.depth = int(key - '0')
			return false
		case key == 'a':
			w.key = nil
		case strings.ContainsRune("q\x03\x04\x1b", rune(key)):
			w.key, w.ended = nil, true
		case strings.ContainsRune(" n\r\n", rune(key)):
			return false
		}
	}
	return false
}
