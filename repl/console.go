package repl

import (
	"context"
	"io/fs"
	"slices"
	"strings"
	"unicode"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/prose"
)

// screen is an output that can also show the text of a lesson, and errors.
type screen interface {
	eval.Output
	prose(blocks ...prose.Block) error
	input(code string) error
	fault(err error)
}

// console answers what is typed at a prompt, in a terminal or in a browser: statements, and the words that only a
// prompt knows.
type console struct {
	screen   screen
	own      *eval.Session
	examples fs.FS
	lines    int     // typed so far
	lesson   *lesson // or nil
	choosing bool    // the lessons have just been listed
}

// session returns the session in which the next statement runs. A lesson has its own.
func (c *console) session() *eval.Session {
	if c.lesson != nil {
		return c.lesson.session
	}
	return c.own
}

// The prompts. Each tells what the console waits for.
const (
	firstPrompt  = "alg> "
	morePrompt   = "...> "
	answerPrompt = "answer> "
	pausePrompt  = "lesson> "
)

func (c *console) prompt() string {
	switch {
	case c.lesson != nil && c.lesson.asking():
		return answerPrompt
	case c.lesson != nil || c.choosing:
		return pausePrompt
	}
	return firstPrompt
}

// command returns what follows the word if the text starts with it, and neither binds it nor is it bound.
func (c *console) command(text, word string) (rest string, ok bool) {
	rest, ok = strings.CutPrefix(strings.TrimSpace(text), word)
	if !ok || rest != "" && rest != "()" && rest[0] != ' ' {
		return "", false
	}
	rest = strings.TrimSpace(strings.TrimPrefix(rest, "()"))
	return rest, !strings.HasPrefix(rest, "=") && !slices.Contains(c.session().Names(), word)
}

func (c *console) says(text string, words ...string) bool {
	return slices.ContainsFunc(words, func(word string) bool {
		rest, ok := c.command(text, word)
		return ok && rest == ""
	})
}

func (c *console) enter(ctx context.Context, text string) error {
	source, err := lang.Decode("<input>", []byte(withHelp(text)))
	if err != nil {
		return err
	}
	source.LinesBefore = c.lines
	c.lines += strings.Count(text, "\n") + 1
	name, touring := c.command(text, "tour")
	choosing, choice := c.choosing, strings.TrimSpace(text)
	switch c.choosing = false; {
	case touring:
		return c.tour(ctx, name)
	case choosing && choice == "":
		return c.tour(ctx, "1")
	case choosing && c.findLesson(choice) >= 0:
		return c.tour(ctx, choice)
	case c.lesson != nil:
		return c.inLesson(ctx, source)
	}
	return c.own.Run(ctx, source)
}

// withHelp lets "help" and "help NAME" be typed without parentheses.
func withHelp(text string) string {
	words := strings.Fields(text)
	if len(words) == 1 && words[0] == "help" {
		return "help()"
	}
	if len(words) > 1 && words[0] == "help" && !strings.Contains(strings.TrimSpace(text), "\n") &&
		!slices.ContainsFunc(words, func(word string) bool { return !unicode.IsLetter([]rune(word)[0]) }) {
		return "help(" + lang.Quote(strings.Join(words[1:], " ")) + ")"
	}
	return text
}

func (c *console) direct(text string) error { return c.screen.prose(prose.New(prose.Direction, text)) }
