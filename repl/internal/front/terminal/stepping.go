//go:build !js

package terminal

import (
	"context"
	"io"

	"alg/eval"
	"alg/repl/internal/display"
)

// step runs a traced statement, and then shows one step for each key. The statement has ended by then, so its budgets
// leave the reader alone.
func (p *prompt) step(ctx context.Context, text string) error {
	if !p.interactive || !p.Streams.Text.Prompt {
		return p.Console.Enter(ctx, text)
	}
	held, failed := p.hold(ctx, text)
	paced := *p.Streams.Text
	paced.Key = func(legend string) byte {
		return p.reader.ReadKey(p.Streams.Palette.Paint(display.StyleFaint, legend[:min(len(legend), display.Width(p.Stderr)-1)]))
	}
	for _, r := range held {
		if err := paced.Write(p.Stdout, r); err != nil {
			return display.WriteError(err)
		}
	}
	return failed
}

// hold returns the results of a text in the place of showing them.
func (p *prompt) hold(ctx context.Context, text string) (held []eval.Result, err error) {
	format := p.Streams.Format
	defer func() { p.Streams.Format = format }()
	p.Streams.Format = func(_ io.Writer, r eval.Result) error {
		held = append(held, r)
		return nil
	}
	err = p.Console.Enter(ctx, text)
	return held, err
}
