//go:build !js

package repl

import (
	"context"
	"errors"
	"io"
	"strings"
	"unicode"

	"github.com/chzyer/readline"

	"alg/eval"
	"alg/lang"
)

const (
	firstPrompt = "alg> "
	morePrompt  = "...> "
	shownTerms  = 60 // in a result at the prompt
)

// prompt reads statements until the input ends. An error or an interrupt ends only the statement.
func (f *front) prompt() int {
	interactive := f.typedAt() && isTerminal(f.Stderr)
	echo := f.Stdout
	if !isTerminal(echo) {
		echo = f.Stderr
	}
	editor, err := readline.NewEx(&readline.Config{
		Stdin:                  readline.NewCancelableStdin(f.Stdin),
		Stdout:                 echo,
		Stderr:                 f.Stderr,
		FuncIsTerminal:         func() bool { return interactive },
		AutoComplete:           completer{f.session},
		HistoryLimit:           historyLimit,
		HistorySearchFold:      true,
		DisableAutoSaveHistory: true,
		EOFPrompt:              "\n",
	})
	if err != nil {
		return f.report(err)
	}
	defer editor.Close()
	var past history
	if interactive {
		past = openHistory(f.output)
		for _, line := range past.lines() {
			_ = editor.SaveHistory(line) // it has no file, and cannot fail
		}
		f.output.say("alg " + f.Version + ". Type help for help, and Ctrl-D to leave.\n")
	}
	if isTerminal(f.Stdout) && (f.Format == "text" || f.Format == "ascii") {
		f.session.Options.Abridge, f.output.text.prompt = shownTerms, true
	}
	for count := 0; ; {
		lines, err := readStatement(editor, &past)
		text := strings.Join(lines, "\n")
		switch {
		case errors.Is(err, readline.ErrInterrupt):
			continue
		case err != nil && !errors.Is(err, io.EOF):
			return f.report(err)
		case err != nil && len(lines) == 0, f.isFarewell(text):
			return StatusOK
		}
		for len(f.Interrupts) > 0 { // one that came too late for the last statement is not meant for this one
			<-f.Interrupts
		}
		f.report(f.interruptible(func(ctx context.Context) error { return f.run(ctx, "<input>", []byte(withHelp(text)), count) }))
		count += len(lines)
	}
}

func (f *front) isFarewell(text string) bool {
	word := strings.TrimSuffix(strings.TrimSpace(text), "()")
	return (word == "quit" || word == "exit") && len(f.session.Completions("", word)) == 0
}

// withHelp lets "help" and "help NAME" be typed without parentheses.
func withHelp(text string) string {
	words := strings.Fields(text)
	if len(words) == 1 && words[0] == "help" {
		return "help()"
	}
	if len(words) == 2 && words[0] == "help" && unicode.IsLetter([]rune(words[1])[0]) {
		return "help(" + lang.Quote(words[1]) + ")"
	}
	return text
}

// readStatement reads lines for as long as they end inside a statement.
func readStatement(editor *readline.Instance, past *history) (lines []string, err error) {
	editor.SetPrompt(firstPrompt)
	for {
		line, err := editor.Readline()
		if err != nil {
			return lines, err
		}
		if strings.TrimSpace(line) != "" {
			_ = editor.SaveHistory(line)
			past.add(line)
		}
		if lines = append(lines, line); !lang.Incomplete(strings.Join(lines, "\n")) {
			return lines, nil
		}
		editor.SetPrompt(morePrompt)
	}
}

type completer struct{ session *eval.Session }

// Do implements readline.AutoCompleter.
func (c completer) Do(line []rune, pos int) (endings [][]rune, length int) {
	start := pos
	for start > 0 && (unicode.IsLetter(line[start-1]) || unicode.IsDigit(line[start-1]) || line[start-1] == '_') {
		start--
	}
	for start < pos && unicode.IsDigit(line[start]) {
		start++
	}
	before, word := string(line[:start]), string(line[start:pos])
	if strings.TrimSpace(before+word) == "" {
		return [][]rune{[]rune("    ")}, 0
	}
	for _, name := range c.session.Completions(before, word) {
		endings = append(endings, []rune(name[len(word):]))
	}
	return endings, pos - start
}
