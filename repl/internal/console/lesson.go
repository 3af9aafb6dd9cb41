package console

import (
	"context"
	"errors"
	"strings"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/prose"
)

const howToAnswer = "Type your answer, or `hint`, `skip` or `quit`. Bindings, `trace` and `help` do not count as answers."

// lesson plays a script up to each heading and each exercise.
type lesson struct {
	name    string
	screen  Screen
	session *eval.Session
	rest    []lang.Passage

	waiting       *eval.Exercise // while the student has the word
	told          int            // blocks of rest[0] that have been shown
	posing        bool           // rest[0] is the exercise that is being answered
	hints         []prose.Block
	posed, solved int
}

func (l *lesson) asking() bool { return l.posing && l.waiting != nil }

// play goes on until the student's next turn. What the student tried is taken back first.
func (l *lesson) play(ctx context.Context) (err error) {
	if l.waiting != nil {
		l.waiting.Close()
		l.waiting = nil
	}
	for busy := false; len(l.rest) > 0; l.rest, l.told, l.posing, busy = l.rest[1:], 0, false, true {
		p := l.rest[0]
		exercise := prose.IsExercise(p)
		for _, b := range prose.Read(p.Comment)[l.told:] {
			if b.Kind == prose.Heading && busy {
				return l.pause(ctx)
			}
			if l.told++; b.Kind == prose.Hint && exercise {
				l.hints = append(l.hints, b)
			} else if err := l.screen.Prose(b); err != nil {
				return err
			}
		}
		switch {
		case exercise && !l.posing:
			return l.pose(ctx, p.Code)
		case l.posing: // the lesson goes on from the model answer
			for _, p := range l.rest[:1+len(l.conditions())] {
				err = errors.Join(err, l.session.RunCode(ctx, p.Code))
			}
			l.rest, l.hints = l.rest[len(l.conditions()):], nil
		case p.Code != nil:
			if err = l.screen.Input(p.Code.Text); err == nil {
				err = l.session.RunCode(ctx, p.Code)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (l *lesson) pause(ctx context.Context) (err error) {
	if l.waiting, err = l.session.Pose(ctx, nil); err != nil {
		return err
	}
	return l.screen.Prose(prose.New(prose.Direction, "Press Enter to go on, or try something first."))
}

func (l *lesson) pose(ctx context.Context, model *lang.Source) error {
	exercise, err := l.session.Pose(ctx, model)
	if err != nil {
		return err
	}
	if l.waiting, l.posing, l.posed = exercise, true, l.posed+1; l.posed > 1 {
		return nil
	}
	return l.screen.Prose(prose.New(prose.Direction, howToAnswer))
}

// conditions returns the assertions that follow the model answer.
func (l *lesson) conditions() []lang.Passage { return prose.Conditions(l.rest[1:]) }

func (l *lesson) hint() error {
	if len(l.hints) == 0 {
		return l.screen.Prose(prose.New(prose.Direction, "There is no more to hint at; `skip` shows the answer."))
	}
	hint := l.hints[0]
	l.hints, hint.Kind = l.hints[1:], prose.Paragraph
	return l.screen.Prose(hint)
}

func (l *lesson) skip(ctx context.Context) error {
	if err := l.screen.Input(l.rest[0].Code.Text); err != nil {
		return err
	}
	return l.play(ctx)
}

// try runs what the student typed, and judges it if it is an attempt.
func (l *lesson) try(ctx context.Context, source *lang.Source) (solved bool, err error) {
	if l.waiting == nil {
		return false, l.session.RunCode(ctx, source)
	}
	verdict, err := l.waiting.Try(ctx, source)
	switch {
	case verdict == nil:
		return false, err
	case verdict.Difference != nil:
		b := prose.New(prose.Wrong, "Not yet. Your answer minus the right one is ")
		b.Runs = append(b.Runs, prose.Run{Text: lang.Text(verdict.Difference), Formula: verdict.Difference})
		return false, l.screen.Prose(b)
	case !verdict.Right:
		return false, l.screen.Prose(prose.New(prose.Wrong, strings.TrimSuffix("Not yet: "+verdict.Remark, ": ")+"."))
	}
	for _, p := range l.conditions() {
		if _, err := l.waiting.Try(ctx, p.Code); ctx.Err() != nil {
			return false, err
		} else if err != nil {
			return false, l.screen.Prose(prose.New(prose.Wrong, "That is equal to the answer, but "+prose.Demand(p.Code.Text)))
		}
	}
	l.solved++
	return true, l.screen.Prose(prose.New(prose.Right, "Right."))
}

// Screen is an output that can also show the text of a lesson, and errors.
type Screen interface {
	eval.Output
	Prose(blocks ...prose.Block) error
	Input(code string) error
	Fault(err error)
}
