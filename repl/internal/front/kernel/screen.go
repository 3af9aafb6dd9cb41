//go:build !js

package kernel

import (
	"context"
	"fmt"
	"strings"
	"sync"
	"time"

	"alg/eval"
	"alg/lang"
	"alg/lang/figure"
	"alg/repl/internal/display"
	"alg/repl/internal/handout"
	"alg/repl/internal/prose"
)

// screen publishes what the session shows, as the outputs of a cell.
type screen struct {
	wire  *wire
	book  handout.HTML
	text  *display.Text
	count int    // of the cells so far
	last  bundle // of the last result

	mu      sync.Mutex
	cell    request
	silent  bool
	channel string          // of the pending text
	pending strings.Builder // so that a loop of prints shares few messages
}

// shownSteps is the most of one trace that are set as HTML.
const shownSteps = 300

func newScreen(w *wire, depth int) *screen {
	return &screen{wire: w, book: handout.HTML{Depth: max(depth, 1), MaxSteps: shownSteps}, text: display.Plain(depth)}
}

func (s *screen) begin(cell request, silent bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.cell, s.silent, s.last = cell, silent, bundle{}
}

func (s *screen) flush() {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.pending.Len() > 0 {
		s.wire.publish(s.cell, "stream", stream{s.channel, s.pending.String()})
		s.pending.Reset()
	}
}

func (s *screen) write(channel, text string) {
	if s.silent {
		return
	} else if channel != s.channel {
		s.flush()
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.channel = channel; s.pending.Len() == 0 {
		time.AfterFunc(100*time.Millisecond, s.flush)
	}
	s.pending.WriteString(text)
}

func (s *screen) publish(kind string, content any) {
	if s.flush(); !s.silent {
		s.wire.publish(s.cell, kind, content)
	}
}

func (s *screen) plain(r eval.Result) string {
	var b strings.Builder
	_ = s.text.Write(&b, r) // a builder takes all
	return strings.TrimSuffix(b.String(), "\n")
}

// Show implements eval.Output. Steps are an output of their own, before the value.
func (s *screen) Show(_ context.Context, r eval.Result) error {
	if steps := (eval.Result{Steps: r.Steps}); len(r.Steps) > 0 {
		s.publish("display_data", shown{Data: bundle{"text/plain": s.plain(steps), "text/html": handout.Embedded(s.book.Result(steps))}})
	}
	if r.Steps = nil; r.Value == nil && r.Lines == nil {
		return nil
	}
	switch s.last = (bundle{"text/plain": s.plain(r)}); {
	case r.Kind == "text":
		s.write("stdout", s.last["text/plain"]+"\n")
		return nil
	case r.Kind == "LaTeX text": // it is asked for as text
	case r.Lines != nil:
		s.last["text/html"], s.last["text/latex"] = handout.Embedded(s.book.Result(r)), handout.ValueLaTeX(r)
	case r.Kind != "string":
		math := lang.LaTeX(r.Value)
		if r.Abridged {
			math += `\quad\text{(abridged)}`
		}
		s.last["text/latex"] = `$\displaystyle ` + math + "$"
	}
	s.publish("execute_result", result{shown{Data: s.last}, s.count})
	return nil
}

// Note implements eval.Output.
func (s *screen) Note(pos lang.Pos, message string) {
	s.write("stderr", fmt.Sprintf("%v: note: %s\n", pos, message))
}

// Progress implements eval.Output. A notebook shows by itself that a cell runs.
func (*screen) Progress(string) {}

// Passage implements eval.Document. The cell shows itself.
func (*screen) Passage(lang.Passage) error { return nil }

// Figure implements eval.Document.
func (s *screen) Figure(f *figure.Figure) error {
	s.last = bundle{"text/plain": "<figure>", "image/svg+xml": f.SVG()}
	s.publish("display_data", shown{Data: s.last})
	return nil
}

func (s *screen) Prose(blocks ...prose.Block) error {
	for _, b := range blocks {
		for i, run := range b.Runs {
			if b.Kind == prose.Direction {
				b.Runs[i].Text = strings.NewReplacer("Press Enter", "Type next", "press Enter", "type next").Replace(run.Text)
			}
		}
		var text strings.Builder
		_ = s.text.Prose(&text, b) // a builder takes all
		s.publish("display_data", shown{Data: bundle{"text/plain": strings.Trim(text.String(), "\n"), "text/html": handout.Embedded(s.book.Prose(b))}})
	}
	return nil
}

func (s *screen) Input(code string) error {
	s.publish("display_data", shown{Data: bundle{"text/plain": strings.TrimSpace(code), "text/html": handout.Embedded(s.book.Input(code))}})
	return nil
}

func (s *screen) Fault(err error) { s.publish("error", failure(err).fault) }
