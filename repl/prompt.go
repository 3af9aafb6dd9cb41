//go:build !js

package repl

import (
	"context"
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/chzyer/readline"

	"alg/lang"
)

// terminal is the prompt, with its line editor.
type terminal struct {
	*front
	editor      *readline.Instance
	keyboard    *keyboard
	echo        io.Writer
	interactive bool
	past        history
}

// prompt reads statements until the input ends. An error or an interrupt ends only the statement.
func (f *front) prompt() int {
	t := &terminal{front: f, keyboard: newKeyboard(f.Stdin), echo: f.Stdout, interactive: f.typedAt() && isTerminal(f.Stderr)}
	if !isTerminal(t.echo) {
		t.echo = f.Stderr
	}
	editing := editing{f.console, t.keyboard, newPalette(f.Color, t.echo)}
	var err error
	t.editor, err = readline.NewEx(&readline.Config{
		Stdin:                  t.keyboard,
		Stdout:                 t.echo,
		Stderr:                 f.Stderr,
		FuncIsTerminal:         func() bool { return t.interactive },
		AutoComplete:           editing,
		Listener:               editing,
		Painter:                editing,
		HistoryLimit:           historyLimit,
		HistorySearchFold:      true,
		DisableAutoSaveHistory: true,
		EOFPrompt:              "\n",
	})
	if err != nil {
		return f.report(err)
	}
	defer t.editor.Close()
	if t.interactive {
		t.past = openHistory(f.output)
		for _, line := range t.past.lines() {
			_ = t.editor.SaveHistory(line) // it has no file, and cannot fail
		}
		f.output.say("alg " + f.Version + ". Type help for help, tour for lessons, and Ctrl-D to leave.\n")
	}
	if isTerminal(f.Stdout) && (f.Format == "text" || f.Format == "ascii") {
		f.console.own.Options.Abridge, f.output.text.prompt = shownTerms, true
	}
	if f.Tour {
		if status := f.report(f.interruptible(func(ctx context.Context) error { return f.console.tour(ctx, f.Lesson) })); status == StatusError {
			return status
		}
	}
	return t.loop()
}

func (t *terminal) loop() int {
	for {
		lines, err := t.readStatement()
		text := strings.Join(lines, "\n")
		switch {
		case errors.Is(err, readline.ErrInterrupt):
			continue
		case err != nil && !errors.Is(err, io.EOF):
			return t.report(err)
		case err != nil && len(lines) == 0, t.console.lesson == nil && t.console.says(text, "quit", "exit"):
			return StatusOK
		}
		for len(t.Interrupts) > 0 { // one that came too late for the last statement is not meant for this one
			<-t.Interrupts
		}
		t.report(t.interruptible(func(ctx context.Context) error { return t.enter(ctx, text) }))
	}
}

func (t *terminal) enter(ctx context.Context, text string) error {
	if rest, ok := t.console.command(text, "step"); ok && rest != "" {
		return t.step(ctx, "trace "+rest)
	}
	rest, ok := t.console.command(text, "depth")
	if !ok {
		return t.console.enter(ctx, text)
	}
	depth, err := strconv.Atoi(strings.Replace(rest, "all", "0", 1))
	if err != nil || depth < 0 {
		return errors.New("write depth 1 to fold all inner steps, a greater number to fold fewer, or depth all")
	}
	t.output.text.depth = depth
	return nil
}

// readStatement reads lines for as long as they end inside a statement.
func (t *terminal) readStatement() (lines []string, err error) {
	if t.interactive {
		_, _ = io.WriteString(t.echo, markPastes) // the editor reports a terminal that has gone
		defer func() { _, _ = io.WriteString(t.echo, stopMarking) }()
	}
	t.editor.SetPrompt(t.console.prompt())
	for {
		line, err := t.editor.Readline()
		if err != nil {
			return lines, err
		}
		if strings.TrimSpace(line) != "" {
			_ = t.editor.SaveHistory(line)
			t.past.add(line)
		}
		// Asking after each line of a long paste would take quadratic time, so that is read to its end.
		if lines = append(lines, line); (len(lines) < 50 || !t.keyboard.hasLine()) && !lang.Incomplete(strings.Join(lines, "\n")) {
			return lines, nil
		}
		t.editor.SetPrompt(morePrompt)
	}
}
