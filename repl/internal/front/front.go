// Package front holds what the front ends on the standard streams share. Each front end is a package below it.
package front

import (
	"context"
	"errors"
	"io"
	"os"
	"syscall"

	"alg/repl/internal/console"
	"alg/repl/internal/display"
)

// Front is a console with its streams.
type Front struct {
	display.Settings
	Console    *console.Console
	Streams    *display.Streams
	Stdin      io.Reader
	Interrupts <-chan os.Signal
}

// Do runs work with a context that an interrupt ends. It reports the error, which may be a panic, and returns it.
func (f *Front) Do(work func(context.Context) error) error {
	ctx, cancel := context.WithCancelCause(context.Background())
	done := make(chan struct{})
	go func() {
		defer close(done)
		select {
		case <-f.Interrupts:
			cancel(display.ErrInterrupted)
		case <-ctx.Done():
		}
	}()
	err := console.Guard(func() error { return work(ctx) })
	cancel(nil)
	<-done
	if flushed := f.Streams.Flush(); err == nil {
		err = flushed
	}
	return f.Report(err)
}

// Report prints an error, if there is one, and returns it. A closed pipe is none: whoever reads the output has seen enough.
func (f *Front) Report(err error) error {
	if err == nil || errors.Is(err, syscall.EPIPE) {
		return nil
	}
	if fault := console.Guard(func() error { f.Console.Screen.Fault(err); return nil }); fault != nil {
		f.Streams.Say(err.Error() + "\n")
	}
	return err
}

// TypedAt reports whether standard input is a terminal.
func (f *Front) TypedAt() bool {
	file, ok := f.Stdin.(*os.File)
	return ok && display.IsTerminal(file)
}
