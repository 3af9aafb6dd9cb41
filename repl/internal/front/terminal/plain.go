//go:build !js

package terminal

import (
	"bufio"
	"errors"
	"io"
	"os"
	"strings"

	"alg/repl/internal/editor"
)

// plain reads whole lines: from a pipe, or from a terminal that takes no escapes and edits them itself.
type plain struct {
	source     *bufio.Reader
	echo       io.Writer
	interrupts <-chan os.Signal
	typed      bool
	reading    chan result // of the read under way, or nil
}

type result struct {
	line string
	err  error
}

func newPlain(source io.Reader, echo io.Writer, interrupts <-chan os.Signal, typed bool) *plain {
	if !typed {
		interrupts = nil
	}
	return &plain{source: bufio.NewReader(source), echo: echo, interrupts: interrupts, typed: typed}
}

func (p *plain) ReadLine(prompt string) (string, error) {
	_, _ = io.WriteString(p.echo, prompt) // a terminal that has gone ends the input
	if p.reading == nil {
		p.reading = make(chan result, 1)
		go func(done chan<- result) {
			line, err := p.source.ReadString('\n')
			done <- result{line, err}
		}(p.reading)
	}
	select {
	case <-p.interrupts:
		_, _ = io.WriteString(p.echo, "\n")
		return "", editor.ErrInterrupt
	case r := <-p.reading:
		if p.reading = nil; r.err != nil {
			_, _ = io.WriteString(p.echo, "\n")
		}
		if r.line != "" && errors.Is(r.err, io.EOF) {
			r.err = nil
		}
		return strings.TrimRight(r.line, "\r\n"), r.err
	}
}

// ReadKey takes the first character of a line.
func (p *plain) ReadKey(legend string) byte {
	line, err := p.ReadLine(strings.Replace(legend, "Space", "Enter", 1) + " ")
	if err != nil {
		return 'q'
	}
	return (line + " ")[0]
}

func (p *plain) HasLine() bool { return p.reading == nil && !p.typed && p.source.Buffered() > 0 }

func (*plain) Remember(string) {}

func (*plain) Close() error { return nil }
