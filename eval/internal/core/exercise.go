package core

import (
	"context"
	"errors"
	"io"
	"slices"

	"alg/lang"
)

// answerName is the name to which an exercise binds its model answer, and then each attempt.
const answerName = "answer"

// Exercise is a stretch of a session that is taken back at its end, so that nothing a student tries can harm the lesson.
type Exercise struct {
	session  *Session
	model    Value // or nil
	likeness likeness
	undo     []func()
	logged   int
}

// Verdict is the judgement of an attempt.
type Verdict struct {
	Right      bool
	Difference lang.Expr // of a wrong attempt and the model answer, in normal form, if there is one
	Remark     string    // why a wrong attempt has no difference
}

// Pose begins an exercise. The source binds "answer" to the model answer, which stays hidden. A comment there may say
// "exactly", "up to sign" or "up to a scalar"; the last is the default for points, lines and other flats. If the source is nil, there is
// nothing to answer, and the exercise only takes back what is tried.
func (s *Session) Pose(ctx context.Context, model *lang.Source) (*Exercise, error) {
	e := &Exercise{session: s, logged: len(s.log)}
	if model == nil {
		return e, nil
	}
	e.likeness = likenessOf(model)
	defer func(out Output) { s.Out = out }(s.Out)
	s.Out = silence{s.Out}
	defer e.Close()
	var err error
	if e.model, err = e.run(ctx, model); err == nil && e.model == nil {
		err = lang.Errorf(lang.Pos{Source: model}, "an exercise needs a model answer").WithHint("write answer = ...")
	}
	return e, err
}

// silence shows nothing but progress.
type silence struct{ Output }

func (silence) Show(context.Context, Result) error { return nil }

func (silence) Note(lang.Pos, string) {}

// run returns the value of the last statement, if that is an expression without trace or binds "answer".
func (e *Exercise) run(ctx context.Context, source *lang.Source) (attempt Value, err error) {
	for parser := e.session.parser(source); ; {
		t, statement, err := e.session.next(ctx, parser, source)
		if errors.Is(err, io.EOF) {
			return attempt, nil
		} else if err != nil {
			return nil, err
		}
		e.undo, attempt = append(e.undo, t.undo...), nil
		if show, ok := statement.(*lang.Show); ok && !show.Trace && t.saved["_"] {
			attempt = t.globals["_"].value
		} else if bind, ok := statement.(*lang.Bind); ok && bind.Name == answerName {
			attempt = t.globals[answerName].value
		}
	}
}

// Try runs what a student typed. If that ends in an attempt, it is compared with the model answer, and bound to
// "answer". Otherwise the verdict is nil.
func (e *Exercise) Try(ctx context.Context, source *lang.Source) (*Verdict, error) {
	attempt, err := e.run(ctx, source)
	if attempt == nil || e.model == nil {
		return nil, err
	}
	return e.judge(ctx, source, attempt)
}

// Submit is Try for sources that are run in turn, of which the last ends in the attempt. All that was done since Pose is taken back
// before the attempt is judged, so that it can sway neither the comparison nor what is tried next.
func (e *Exercise) Submit(ctx context.Context, sources ...*lang.Source) (verdict *Verdict, err error) {
	var attempt Value
	for i := 0; i < len(sources) && err == nil; i++ {
		attempt, err = e.run(ctx, sources[i])
	}
	if e.Close(); attempt == nil || e.model == nil {
		return nil, err
	}
	return e.judge(ctx, sources[len(sources)-1], attempt)
}

func (e *Exercise) judge(ctx context.Context, source *lang.Source, attempt Value) (*Verdict, error) {
	verdict := &Verdict{}
	t, err := e.session.attempt(ctx, lang.Pos{Source: source}, func(t *Thread) error {
		t.bind(answerName, binding{value: attempt})
		var err error
		if verdict.Right, err = t.matches(attempt, e.model, e.likeness); verdict.Right {
			return nil
		}
		_, flat := asProjective(e.model)
		scaled := e.likeness == upToScalar || e.likeness == natural && holdsProjective(e.model)
		switch {
		case (err != nil || flat) && attempt.Kind() != e.model.Kind():
			verdict.Remark = "this is " + Article(attempt) + ", and the answer is " + Article(e.model)
		case err != nil:
			verdict.Remark = err.Error()
		case scaled && flat:
			if zero, _ := t.vanishes(attempt); zero { // an error would have come up in the comparison
				verdict.Remark = "this vanishes, so it is no " + e.model.Kind()
			} else {
				verdict.Remark = "this is another " + e.model.Kind()
			}
		case scaled:
			verdict.Remark = "this differs from the answer by more than a nonzero scalar"
		default:
			if difference := t.difference(attempt, e.model); difference != nil {
				verdict.Difference = difference.Tree(t.Printing(24))
			}
		}
		return t.Run.Err()
	})
	if err != nil {
		return nil, err
	}
	e.undo = append(e.undo, t.undo...)
	return verdict, nil
}

// Close takes back all that was done in the session since Pose.
func (e *Exercise) Close() {
	for _, undo := range slices.Backward(e.undo) {
		undo()
	}
	e.undo, e.session.log = nil, e.session.log[:e.logged]
}
