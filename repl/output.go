package repl

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"time"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/handout"
	"alg/repl/internal/prose"
)

// Formats returns the names of the output formats.
func Formats() []string { return []string{"text", "ascii", "latex", "json", "html"} }

// output sends results to standard output, and errors, notes and progress to standard error.
type output struct {
	format   func(w io.Writer, r eval.Result) error
	text     *textFormat
	stdout   *bufio.Writer
	stderr   io.Writer
	palette  palette // for standard error
	terminal bool    // standard error is a terminal

	mu       sync.Mutex // guards the streams
	progress bool       // a line of progress is on the screen
	flusher  *time.Timer
}

func newOutput(config Config) *output {
	o := &output{
		stdout:   bufio.NewWriterSize(config.Stdout, 1<<16),
		stderr:   config.Stderr,
		palette:  newPalette(config.Color, config.Stderr),
		terminal: isTerminal(config.Stderr),
		text: &textFormat{
			depth:   config.Depth,
			ascii:   config.Format == "ascii",
			palette: newPalette(config.Color, config.Stdout),
			width:   func() int { return terminalWidth(config.Stdout) },
		},
	}
	switch config.Format {
	case "latex":
		o.format = handout.WriteLaTeX
	case "json":
		o.format = writeJSON
	default:
		o.format = o.text.write
	}
	return o
}

// stoppable fails once its context has ended, so that printing a long result can be interrupted.
type stoppable struct {
	ctx context.Context
	w   io.Writer
}

func (s stoppable) Write(p []byte) (int, error) {
	if s.ctx.Err() != nil {
		return 0, context.Cause(s.ctx)
	}
	return s.w.Write(p)
}

// Show implements eval.Output.
func (o *output) Show(ctx context.Context, r eval.Result) error {
	return o.emit(ctx, func(w io.Writer) error { return o.format(w, r) })
}

func (o *output) prose(blocks ...prose.Block) error {
	return o.emit(context.Background(), func(w io.Writer) (err error) {
		for _, b := range blocks {
			err = errors.Join(err, o.text.prose(w, b))
		}
		return err
	})
}

func (o *output) input(code string) error {
	return o.emit(context.Background(), func(w io.Writer) error { return o.text.input(w, code) })
}

// emit writes to standard output. Results reach the reader within a moment, but a loop of many shares few writes.
func (o *output) emit(ctx context.Context, write func(io.Writer) error) error {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.clearProgress()
	if o.flusher == nil {
		o.flusher = time.AfterFunc(20*time.Millisecond, func() { _ = o.flush() }) // the writer keeps its error for the next use
	}
	err := write(stoppable{ctx, o.stdout})
	if ctx.Err() != nil && err != nil {
		_ = o.stdout.WriteByte('\n')
	} else if err != nil {
		err = writeError(err)
	}
	return err
}

func writeError(err error) error {
	if inner := errors.Unwrap(err); inner != nil {
		err = inner
	}
	return fmt.Errorf("cannot write the output: %w", err)
}

func (o *output) flush() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.flusher = nil
	if err := o.stdout.Flush(); err != nil {
		return writeError(err)
	}
	return nil
}

// say writes to standard error, after all that was written to standard output. A fault there has nowhere to go.
func (o *output) say(text string) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.clearProgress()
	_ = o.stdout.Flush()
	if o.text.ascii {
		text = lang.ASCIIProse(text)
	}
	_, _ = io.WriteString(o.stderr, text)
}

// Note implements eval.Output.
func (o *output) Note(pos lang.Pos, message string) {
	o.say(fmt.Sprintf("%v: %s %s\n", pos, o.palette.paint(styleNote, "note:"), message))
}

// Progress implements eval.Output. It is shown only on a terminal, on one line that is rewritten.
func (o *output) Progress(message string) {
	if !o.terminal || !o.mu.TryLock() { // a long result is being printed, which is progress enough
		return
	}
	defer o.mu.Unlock()
	o.clearProgress()
	if message != "" {
		_ = o.stdout.Flush()
		line := []rune(message + "; Ctrl-C stops")
		_, _ = io.WriteString(o.stderr, o.palette.paint(styleFaint, string(line[:min(len(line), terminalWidth(o.stderr)-1)])))
		o.progress = true
	}
}

func (o *output) clearProgress() {
	if o.progress {
		_, _ = io.WriteString(o.stderr, "\r\x1b[K")
		o.progress = false
	}
}

func (o *output) fault(err error) { o.say(faultText(err, o.palette, o.text.ascii)) }

// faultText returns an error with its source line, a caret, and its hint.
func faultText(err error, colours palette, ascii bool) string {
	e, positioned := errors.AsType[*lang.Error](err)
	if !positioned {
		e = &lang.Error{Message: err.Error()}
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%v: %s\n", e.Pos, colours.paint(styleError, e.Message))
	if line, caret := e.Pos.Excerpt(); caret != "" {
		if ascii { // the signs before the caret grow
			caret = strings.Repeat(" ", lang.Width(lang.ASCIIProse(string([]rune(line + " ")[:min(len(caret)-1, len([]rune(line)))])))) + "^"
		}
		fmt.Fprintf(&b, "  %s\n  %s\n", line, colours.paint(styleError, caret))
	}
	for _, detail := range e.Details {
		b.WriteString("  " + detail + "\n")
	}
	if e.Hint != "" {
		fmt.Fprintf(&b, "%s %s\n", colours.paint(styleNote, "hint:"), e.Hint)
	}
	return b.String()
}
