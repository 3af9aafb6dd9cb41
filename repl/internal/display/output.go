package display

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"sync"
	"time"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/handout"
	"alg/repl/internal/prose"
)

// Streams sends results to standard output, and errors, notes and progress to standard error.
type Streams struct {
	Format   func(w io.Writer, r eval.Result) error
	Text     *Text
	stdout   *bufio.Writer
	stderr   io.Writer
	Palette  Palette // for standard error
	terminal bool    // standard error can show progress

	mu       sync.Mutex // guards the streams
	progress bool       // a line of progress is on the screen
	flusher  *time.Timer
}

// New returns the streams that the settings name.
func New(config Settings) *Streams {
	o := &Streams{
		stdout:   bufio.NewWriterSize(config.Stdout, 1<<16),
		stderr:   config.Stderr,
		Palette:  NewPalette(config.Color, config.Stderr),
		terminal: TakesEscapes(config.Stderr),
		Text: &Text{
			Depth:   config.Depth,
			ascii:   config.Format == "ascii",
			palette: NewPalette(config.Color, config.Stdout),
			width:   func() int { return Width(config.Stdout) },
		},
	}
	switch config.Format {
	case "latex":
		o.Format = handout.WriteLaTeX
	case "json":
		o.Format = writeJSON
	default:
		o.Format = o.Text.Write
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
func (o *Streams) Show(ctx context.Context, r eval.Result) error {
	return o.Emit(ctx, func(w io.Writer) error { return o.Format(w, r) })
}

// PrintsAtOnce tells the session that the terms of a long sum may be made as they are printed. A prompt may hold results back.
func (o *Streams) PrintsAtOnce() bool { return !o.Text.Prompt }

func (o *Streams) Prose(blocks ...prose.Block) error {
	return o.Emit(context.Background(), func(w io.Writer) (err error) {
		for _, b := range blocks {
			err = errors.Join(err, o.Text.Prose(w, b))
		}
		return err
	})
}

func (o *Streams) Input(code string) error {
	return o.Emit(context.Background(), func(w io.Writer) error { return o.Text.Input(w, code) })
}

// Emit writes to standard output. Results reach the reader within a moment, but a loop of many shares few writes.
func (o *Streams) Emit(ctx context.Context, write func(io.Writer) error) error {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.clearProgress()
	if o.flusher == nil {
		o.flusher = time.AfterFunc(20*time.Millisecond, func() { _ = o.Flush() }) // the writer keeps its error for the next use
	}
	err := write(stoppable{ctx, o.stdout})
	if ctx.Err() != nil && err != nil {
		_ = o.stdout.WriteByte('\n')
	} else if err != nil {
		err = WriteError(err)
	}
	return err
}

// WriteError words a fault in writing for the user.
func WriteError(err error) error {
	if inner := errors.Unwrap(err); inner != nil {
		err = inner
	}
	return fmt.Errorf("cannot write the output: %w", err)
}

func (o *Streams) Flush() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.flusher = nil
	if err := o.stdout.Flush(); err != nil {
		return WriteError(err)
	}
	return nil
}

// Say writes to standard error, after all that was written to standard output. A fault there has nowhere to go.
func (o *Streams) Say(text string) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.clearProgress()
	_ = o.stdout.Flush()
	if o.Text.ascii {
		text = lang.ASCIIProse(text)
	}
	_, _ = io.WriteString(o.stderr, text)
}

// Note implements eval.Output.
func (o *Streams) Note(pos lang.Pos, message string) {
	o.Say(fmt.Sprintf("%v: %s %s\n", pos, o.Palette.Paint(styleNote, "note:"), message))
}

// Progress implements eval.Output. It is shown only on a terminal, on one line that is rewritten.
func (o *Streams) Progress(message string) {
	if !o.terminal || !o.mu.TryLock() { // a long result is being printed, which is progress enough
		return
	}
	defer o.mu.Unlock()
	o.clearProgress()
	if message != "" {
		_ = o.stdout.Flush()
		line := []rune(message + "; Ctrl-C stops")
		_, _ = io.WriteString(o.stderr, o.Palette.Paint(StyleFaint, string(line[:min(len(line), Width(o.stderr)-1)])))
		o.progress = true
	}
}

func (o *Streams) clearProgress() {
	if o.progress {
		_, _ = io.WriteString(o.stderr, "\r\x1b[K")
		o.progress = false
	}
}

func (o *Streams) Fault(err error) { o.Say(FaultText(err, o.Palette, o.Text.ascii, Width(o.stderr))) }
