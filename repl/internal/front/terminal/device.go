//go:build !js

package terminal

import (
	"errors"
	"io"
	"os"
	"runtime"
	"sync"
	"time"

	"golang.org/x/term"

	"alg/internal/process"
)

// The sequences that make a terminal mark what is pasted, and stop that.
const markPastes, stopMarking = "\x1b[?2004h", "\x1b[?2004l"

// device is the terminal of the line editor. It is restored before a signal ends the program. On Windows, raw mode also makes the
// console send its arrows as escape sequences.
type device struct {
	io.Reader
	in, out *os.File
	changes <-chan bool
	close   func()

	mu     sync.Mutex
	cooked *term.State // or nil if the terminal is not raw
}

func openDevice(in, out *os.File) *device {
	d := &device{Reader: in, in: in, out: out}
	if runtime.GOOS == "windows" {
		d.Reader = windowsConsole{in}
	}
	changes, stopWatching := process.TerminalChanges()
	stopGuarding := process.BeforeTermination(func() {
		d.mu.Lock() // for good, so that the terminal stays as it is left here
		if d.cooked != nil {
			_, _ = io.WriteString(d, "\r\n")
		}
		d.restore()
	})
	d.changes, d.close = changes, func() { stopWatching(); stopGuarding() }
	return d
}

func (d *device) Write(p []byte) (int, error) { return d.out.Write(p) }

func (d *device) Size() (columns, rows int) {
	columns, rows, _ = term.GetSize(int(d.out.Fd())) // on a fault both are 0
	if columns <= 0 {
		columns = 80
	}
	if rows <= 0 {
		rows = 24
	}
	return columns, rows
}

func (d *device) Raw() error {
	d.mu.Lock()
	defer d.mu.Unlock()
	before, err := term.MakeRaw(int(d.in.Fd()))
	if err != nil {
		return io.EOF // the terminal has gone
	}
	if d.cooked == nil {
		d.cooked = before
	}
	_, _ = io.WriteString(d, markPastes)
	return nil
}

func (d *device) Restore() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.restore()
}

// restore has no one to tell of a fault.
func (d *device) restore() {
	if d.cooked != nil {
		_, _ = io.WriteString(d, stopMarking)
		_, d.cooked = term.Restore(int(d.in.Fd()), d.cooked), nil
	}
}

func (d *device) StaysSilent(patience time.Duration) bool { return process.StaysSilent(d.in, patience) }

func (d *device) Suspend() { process.Suspend() }

func (d *device) Changes() <-chan bool { return d.changes }

// windowsConsole undoes that Go takes Ctrl-Z on a console for the end of the input.
type windowsConsole struct{ io.Reader }

func (c windowsConsole) Read(p []byte) (int, error) {
	n, err := c.Reader.Read(p)
	if n == 0 && errors.Is(err, io.EOF) {
		return 0, nil
	}
	return n, err
}
