//go:build !js

package repl

import (
	"context"
	"io"

	"alg/eval"
)

// step runs a traced statement, and then shows one step for each key. The statement has ended by then, so its budgets
// leave the reader alone.
func (t *terminal) step(ctx context.Context, text string) error {
	if !t.interactive || !t.output.text.prompt {
		return t.console.enter(ctx, text)
	}
	var held []eval.Result
	format := t.output.format
	t.output.format = func(_ io.Writer, r eval.Result) error {
		held = append(held, r)
		return nil
	}
	failed := t.console.enter(ctx, text)
	t.output.format = format
	paced := *t.output.text
	paced.key = t.key
	for _, r := range held {
		if err := paced.write(t.Stdout, r); err != nil {
			return writeError(err)
		}
	}
	return failed
}

// key shows a legend until a key is pressed.
func (t *terminal) key(legend string) byte {
	if err := t.editor.Terminal.EnterRawMode(); err != nil {
		return 'a'
	}
	defer func() { _ = t.editor.Terminal.ExitRawMode() }() // the editor reports a terminal that has gone
	t.output.say(t.output.palette.paint(styleFaint, legend[:min(len(legend), terminalWidth(t.Stderr)-1)]))
	defer t.output.say("\r\x1b[K")
	return t.keyboard.key()
}
