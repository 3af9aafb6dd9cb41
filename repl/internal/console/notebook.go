package console

import (
	"context"

	"alg/lang"
)

// Cell returns the text of a notebook's cell as a source, in which help needs no parentheses.
func Cell(name, text string) (*lang.Source, error) { return lang.Decode(name, []byte(withHelp(text))) }

// Attempt judges what a student has typed for an exercise, which is a passage with the conditions that follow it. It does so in the
// console's own session, and leaves that as it was.
func (c *Console) Attempt(ctx context.Context, exercise []lang.Passage, typed *lang.Source) (solved bool, err error) {
	l := &lesson{screen: c.Screen, session: c.Own, rest: exercise, posed: 1} // so it does not explain how to answer at a prompt
	if err := l.pose(ctx, exercise[0].Code); err != nil {
		return false, err
	}
	defer l.waiting.Close()
	return l.try(ctx, typed)
}

// Posed returns how many exercises the lesson that is being played has set so far.
func (c *Console) Posed() int { return c.lesson.posed }

// Asking reports whether that lesson waits for an answer.
func (c *Console) Asking() bool { return c.lesson.asking() }
