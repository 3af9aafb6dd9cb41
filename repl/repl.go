// Package repl holds the front ends of alg: the script runner and the interactive prompt, and the output formats.
package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"syscall"
	"time"

	"github.com/pbnjay/memory"

	"alg/eval"
	"alg/lang"
)

// The exit statuses.
const (
	StatusOK          = 0
	StatusError       = 1
	StatusUsage       = 2
	StatusInterrupted = 130
)

// Config says what to run and how.
type Config struct {
	Files       []string // "-" is standard input
	Texts       []string // run after the files
	Interactive bool     // enter the prompt afterwards
	Trace       bool
	Format      string // one of Formats
	Color       string // auto, always or never
	Timeout     time.Duration
	Memory      int64 // in bytes; 0 is half the machine's
	Threads     int   // 0 is one for each processor
	Version     string

	Stdin          io.Reader
	Stdout, Stderr io.Writer
	Interrupts     <-chan os.Signal
}

var errInterrupted = errors.New("interrupted")

// front is a session with its streams.
type front struct {
	Config
	session *eval.Session
	output  *output
}

// Run runs the scripts, then the prompt if that is asked for or there is nothing else, and returns the exit status.
func Run(config Config) int {
	f := &front{Config: config, output: newOutput(config)}
	f.session = eval.NewSession(f.output, eval.Options{Trace: config.Trace, ASCII: config.Format == "ascii", Timeout: config.Timeout, Memory: setBudgets(config)})
	if len(f.Files)+len(f.Texts) == 0 && !f.Interactive {
		if f.Interactive = f.typedAt(); !f.Interactive {
			f.Files = []string{"-"}
		}
	}
	status := f.report(f.interruptible(f.scripts))
	if f.Interactive {
		return f.prompt()
	}
	return status
}

// typedAt reports whether standard input is a terminal.
func (f *front) typedAt() bool {
	file, ok := f.Stdin.(*os.File)
	return ok && isTerminal(file)
}

// setBudgets configures the Go runtime, and returns the memory limit.
func setBudgets(config Config) int64 {
	if config.Threads > 0 {
		runtime.GOMAXPROCS(config.Threads)
	}
	debug.SetGCPercent(300) // most of what the algorithms allocate is soon garbage; the limit below still holds
	limit := config.Memory
	if limit == 0 {
		limit = int64(memory.TotalMemory() / 2)
	}
	if limit > 0 {
		debug.SetMemoryLimit(limit + limit/4 + 32<<20)
	}
	return limit
}

func (f *front) scripts(ctx context.Context) error {
	for _, path := range f.Files {
		var err error
		if path == "-" {
			err = f.standardInput(ctx)
		} else {
			err = f.session.RunFile(ctx, path)
		}
		if err != nil {
			return err
		}
	}
	for _, text := range f.Texts {
		if err := f.run(ctx, "<-e>", []byte(text), 0); err != nil {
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
		return f.run(ctx, "<stdin>", data, 0)
	}
}

func (f *front) run(ctx context.Context, name string, data []byte, linesBefore int) error {
	source, err := lang.Decode(name, data)
	if err != nil {
		return err
	}
	source.LinesBefore = linesBefore
	return f.session.Run(ctx, source)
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
		f.output.fault(err)
		return StatusInterrupted
	}
	f.output.fault(err)
	return StatusError
}
