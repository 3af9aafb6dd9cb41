// Package console answers what is typed at a prompt, in a terminal or in a browser: statements, lessons and completion.
package console

import (
	"io/fs"
	"slices"
	"strings"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/display"
	"alg/repl/internal/prose"
)

// Console answers what is typed at a prompt, in a terminal or in a browser: statements, and the words that only a
// prompt knows.
type Console struct {
	Screen   Screen
	Own      *eval.Session
	Examples fs.FS
	lines    int     // typed so far
	lesson   *lesson // or nil
	choosing bool    // the lessons have just been listed
}

// Session returns the session in which the next statement runs. A lesson has its own.
func (c *Console) Session() *eval.Session {
	if c.lesson != nil {
		return c.lesson.session
	}
	return c.Own
}

// The prompts of a lesson. Each tells what the console waits for.
const (
	answerPrompt = "answer> "
	pausePrompt  = "lesson> "
)

func (c *Console) Prompt() string {
	switch {
	case c.lesson != nil && c.lesson.asking():
		return answerPrompt
	case c.lesson != nil || c.choosing:
		return pausePrompt
	}
	return display.FirstPrompt
}

// Command returns what follows the word if the text starts with it, and neither binds it nor is it bound.
func (c *Console) Command(text, word string) (rest string, ok bool) {
	rest, ok = strings.CutPrefix(strings.TrimSpace(text), word)
	if !ok || rest != "" && rest != "()" && rest[0] != ' ' {
		return "", false
	}
	rest = strings.TrimSpace(strings.TrimPrefix(rest, "()"))
	return rest, !strings.HasPrefix(rest, "=") && !slices.Contains(c.Session().Names(), word)
}

func (c *Console) Says(text string, words ...string) bool {
	return slices.ContainsFunc(words, func(word string) bool {
		rest, ok := c.Command(text, word)
		return ok && rest == ""
	})
}

func (c *Console) direct(text string) error { return c.Screen.Prose(prose.New(prose.Direction, text)) }

// InLesson reports whether one is being played.
func (c *Console) InLesson() bool { return c.lesson != nil }

// Lesson returns the name of the lesson that is being played.
func (c *Console) Lesson() string { return c.lesson.name }

// Guard returns what f does, with a panic as an error, so that a fault in a front end does not cost the session.
func Guard(f func() error) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = lang.Errorf(lang.Pos{}, "internal fault: %v", fault).WithHint("this is a bug in alg; your names are kept")
		}
	}()
	return f()
}
