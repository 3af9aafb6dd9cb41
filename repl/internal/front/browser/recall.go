package browser

import (
	"context"
	"io/fs"
	"slices"
	"strings"

	"alg/eval"
	"alg/repl/internal/console"
	"alg/repl/internal/display"
	"alg/repl/internal/front/document"
	"alg/repl/internal/handout"
	"alg/repl/internal/prose"
)

// listener is a screen that only notices verdicts.
type listener struct {
	document.Document
	judged bool
}

func (l *listener) Prose(blocks ...prose.Block) error {
	l.judged = l.judged || slices.ContainsFunc(blocks, func(b prose.Block) bool { return b.Kind == prose.Right || b.Kind == prose.Wrong })
	return nil
}

func (*listener) Progress(string) {}

// recall sorts what was typed at the prompt that the page once was, in which a lesson was a dialogue. Each text that was no part of
// one has a cell of code in the reply, and any other a cell without a kind. The lessons come with the student's answers.
func recall(ctx context.Context, examples fs.FS, typed []string) (done reply) {
	screen := &listener{Document: document.Document{Book: handout.HTML{}, Write: func(string) error { return nil }}}
	c := &console.Console{Screen: screen, Examples: examples, Own: eval.NewSession(screen, options)}
	var exercises []*cell
	work := "" // at this exercise
	for _, text := range typed {
		_, touring := c.Command(text, "tour")
		choice := strings.TrimSpace(text)
		if _, err := c.LessonSource(choice); !touring && (c.Prompt() == display.FirstPrompt || !c.InLesson() && choice != "" && err != nil) {
			_ = c.Enter(ctx, "0") // the list of lessons is no longer waiting
			done.Cells = append(done.Cells, cell{Kind: "code", Text: text})
			continue
		}
		playing, posed := c.InLesson() && !touring, 0
		if playing && c.Asking() {
			posed = c.Posed()
		}
		screen.judged = false
		err := c.Enter(ctx, text)
		done.Cells = append(done.Cells, cell{})
		switch {
		case !playing && c.InLesson():
			source, _ := c.LessonSource(c.Lesson()) // it is being played
			name := c.Lessons()[slices.IndexFunc(c.Lessons(), func(l console.Listed) bool { return l.Source.Name == source.Name })].Name
			cells := cellsOf(source)
			exercises, work = nil, ""
			for i := range cells {
				if cells[i].Kind == "exercise" {
					exercises = append(exercises, &cells[i])
				}
			}
			done.Lessons, done.Cells[len(done.Cells)-1] = append(done.Lessons, reply{Name: name, Cells: cells}), cell{Kind: "code", Text: "tour " + name}
		case posed == 0 || choice == "" || c.Says(text, "hint", "quit", "exit"):
		default:
			own := exercises[posed-1]
			if screen.judged {
				own.Answer = work + text
			} else if err == nil && !c.Says(text, "skip") {
				work += text + "\n"
			}
			if own.Passed = !c.InLesson() || !c.Asking() || c.Posed() > posed; own.Passed {
				work = ""
			}
		}
	}
	return done
}
