//go:build !js

// Package terminal is the front end that asks for one statement after another: with a line editor on a terminal, and otherwise
// from plain lines.
package terminal

import (
	"context"
	"errors"
	"io"
	"os"
	"strconv"
	"strings"

	"alg/lang"
	"alg/repl/internal/console"
	"alg/repl/internal/display"
	"alg/repl/internal/editor"
	"alg/repl/internal/front"
)

// Options say how the prompt starts.
type Options struct {
	Version string
	Tour    bool   // play Lesson, or if that is "" list the lessons
	Lesson  string // a name, a number or a file
}

// reader is an [editor.Editor], or stands in for one.
type reader interface {
	ReadLine(prompt string) (string, error)
	ReadKey(legend string) byte
	Remember(line string)
	HasLine() bool
	io.Closer
}

type prompt struct {
	*front.Front
	reader      reader
	interactive bool
	past        history
}

// Run reads statements until the input ends. An error, an interrupt or a panic ends only the statement. The error that is
// returned has been reported.
func Run(f *front.Front, options Options) error {
	p := &prompt{Front: f, interactive: f.TypedAt() && display.IsTerminal(f.Stderr)}
	echo := f.Stdout
	if !display.IsTerminal(echo) {
		echo = f.Stderr
	}
	if !p.interactive {
		echo = io.Discard
	}
	p.reader = newPlain(f.Stdin, echo, f.Interrupts, p.interactive)
	if p.interactive && display.TakesEscapes(echo) {
		d := openDevice(f.Stdin.(*os.File), echo.(*os.File))
		defer d.close()
		var err error
		if p.reader, err = editor.New(d, &language{Console: f.Console, palette: display.NewPalette(f.Color, echo)}, historyLimit); err != nil {
			return f.Report(err)
		}
	}
	defer p.reader.Close()
	if p.interactive {
		p.past = openHistory(f.Streams)
		for _, line := range p.past.lines() {
			p.reader.Remember(line)
		}
		f.Streams.Say("alg " + options.Version + ". Type help for help, tour for lessons, and Ctrl-D to leave.\n")
	}
	if display.IsTerminal(f.Stdout) && (f.Format == "text" || f.Format == "ascii") {
		f.Console.Own.Options.Abridge, f.Streams.Text.Prompt = display.ShownTerms, true
	}
	if options.Tour {
		err := f.Do(func(ctx context.Context) error { return f.Console.Tour(ctx, options.Lesson) })
		if err != nil && !errors.Is(err, display.ErrInterrupted) {
			return err
		}
	}
	return p.loop()
}

func (p *prompt) loop() error {
	for {
		lines, err := p.readStatement()
		text := strings.Join(lines, "\n")
		switch {
		case errors.Is(err, editor.ErrInterrupt):
			continue
		case err != nil && !errors.Is(err, io.EOF):
			return p.Report(err)
		case err != nil && len(lines) == 0:
			return nil
		}
		for len(p.Interrupts) > 0 { // one that came too late for the last statement is not meant for this one
			<-p.Interrupts
		}
		leaving := false
		_ = p.Do(func(ctx context.Context) error {
			if leaving = !p.Console.InLesson() && p.Console.Says(text, "quit", "exit"); leaving {
				return nil
			}
			return p.enter(ctx, text)
		})
		if leaving {
			return nil
		}
	}
}

func (p *prompt) enter(ctx context.Context, text string) error {
	if rest, ok := p.Console.Command(text, "step"); ok && rest != "" {
		return p.step(ctx, "trace "+rest)
	}
	rest, ok := p.Console.Command(text, "depth")
	if !ok {
		return p.Console.Enter(ctx, text)
	}
	depth, err := strconv.Atoi(strings.Replace(rest, "all", "0", 1))
	if err != nil || depth < 0 {
		return errors.New("write depth 1 to fold all inner steps, a greater number to fold fewer, or depth all")
	}
	p.Streams.Text.Depth = depth
	return nil
}

// readStatement reads lines for as long as they end inside a statement.
func (p *prompt) readStatement() (lines []string, err error) {
	for prompt := p.Console.Prompt(); ; {
		var line string
		finished := true
		fault := console.Guard(func() error {
			if line, err = p.reader.ReadLine(prompt); err != nil {
				return nil
			}
			if strings.TrimSpace(line) != "" {
				p.reader.Remember(line)
				p.past.add(line)
			}
			// Asking after each line of a long paste would take quadratic time, so that is read to its end.
			lines = append(lines, line)
			finished = (len(lines) < 50 || !p.reader.HasLine()) && !lang.Incomplete(strings.Join(lines, "\n"))
			prompt = display.MorePrompt
			return nil
		})
		if fault != nil {
			p.Streams.Say("\n")
			_ = p.Report(fault)
		} else if finished {
			return lines, err
		}
	}
}
