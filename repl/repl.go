//go:build !js

package repl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/handout"
)

// front is a console with its streams.
type front struct {
	Config
	console *console
	output  *output
}

// Run runs the scripts, then the prompt if that is asked for or there is nothing else, and returns the exit status.
func Run(config Config) (status int) {
	f := &front{Config: config, output: newOutput(config)}
	f.console = &console{screen: f.output, examples: config.Examples}
	if book := f.book(); book != nil {
		document := newPrinted(book, strings.TrimSuffix(filepath.Base(append(f.Files, "alg")[0]), ".alg"), f.output)
		f.console.screen = document
		defer func() {
			if err := cmp.Or(document.put(book.End()), f.output.flush()); status == StatusOK {
				status = f.report(err)
			}
		}()
	}
	f.console.own = eval.NewSession(f.console.screen, eval.Options{
		Trace: config.Trace, ASCII: config.Format == "ascii", Timeout: config.Timeout, Memory: setBudgets(config), Sandbox: config.Sandbox,
	})
	switch {
	case f.Tour && f.Lesson != "" && f.book() != nil:
		return f.report(f.interruptible(f.lessonAsScript))
	case f.Tour:
		return f.prompt()
	case len(f.Files)+len(f.Texts) == 0 && !f.Interactive:
		if f.Interactive = f.typedAt(); !f.Interactive {
			f.Files = []string{"-"}
		}
	}
	if status = f.report(f.interruptible(f.scripts)); f.Interactive {
		return f.prompt()
	}
	return status
}

// book returns the kind of handout that is asked for, or nil.
func (f *front) book() handout.Book {
	switch {
	case f.Format == "html":
		return handout.HTML{Depth: max(f.Depth, 1)}
	case f.Format == "latex" && f.Standalone:
		return &handout.LaTeX{}
	}
	return nil
}

func (f *front) lessonAsScript(ctx context.Context) error {
	source, err := f.console.lessonSource(f.Lesson)
	if err != nil {
		return err
	}
	return f.console.own.Run(ctx, source)
}

// typedAt reports whether standard input is a terminal.
func (f *front) typedAt() bool {
	file, ok := f.Stdin.(*os.File)
	return ok && isTerminal(file)
}

func (f *front) scripts(ctx context.Context) error {
	for _, path := range f.Files {
		var err error
		if path == "-" {
			err = f.standardInput(ctx)
		} else {
			err = f.console.own.RunFile(ctx, path)
		}
		if err != nil {
			return err
		}
	}
	for _, text := range f.Texts {
		if err := f.run(ctx, "<-e>", []byte(text)); err != nil {
			return err
		}
	}
	return nil
}

func (f *front) standardInput(ctx context.Context) error {
	var data []byte
	done := make(chan error, 1)
	go func() {
		var err error
		data, err = io.ReadAll(io.LimitReader(f.Stdin, lang.MaxSource+1))
		done <- err
	}()
	select {
	case <-ctx.Done():
		return context.Cause(ctx)
	case err := <-done:
		if err != nil {
			return fmt.Errorf("cannot read standard input: %w", err)
		}
		return f.run(ctx, "<stdin>", data)
	}
}

func (f *front) run(ctx context.Context, name string, data []byte) error {
	source, err := lang.Decode(name, data)
	if err != nil {
		return err
	}
	return f.console.own.Run(ctx, source)
}

// interruptible runs work with a context that an interrupt ends.
func (f *front) interruptible(work func(context.Context) error) error {
	ctx, cancel := context.WithCancelCause(context.Background())
	done := make(chan struct{})
	go func() {
		defer close(done)
		select {
		case <-f.Interrupts:
			cancel(errInterrupted)
		case <-ctx.Done():
		}
	}()
	err := work(ctx)
	cancel(nil)
	<-done
	if flushed := f.output.flush(); err == nil {
		err = flushed
	}
	return err
}

// report prints an error, if there is one, and returns the exit status for it.
func (f *front) report(err error) int {
	switch {
	case err == nil, errors.Is(err, syscall.EPIPE): // whoever reads the output has seen enough
		return StatusOK
	case errors.Is(err, errInterrupted):
		f.console.screen.fault(err)
		return StatusInterrupted
	}
	f.console.screen.fault(err)
	return StatusError
}
