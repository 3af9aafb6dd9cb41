package eval

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"alg/algebra/steps"
	"alg/lang"
)

// The limits of the evaluator.
const (
	maxCalls  = 10_000
	maxFrames = 200_000    // expressions under evaluation, which keeps the Go stack far from its fatal limit
	maxDigits = 10_000_000 // of a numerator or denominator
	maxBits   = 33_219_281 // of 10^maxDigits - 1
)

var errDigits = errors.New("the number is over the limit of 10,000,000 digits")

// thread is the execution of one statement.
type thread struct {
	*Session
	ctx      context.Context
	pos      lang.Pos // of the statement
	run      *steps.Run
	calls    int
	frames   int
	undo     []func()
	saved    map[string]bool // the globals whose old binding is in undo
	noted    map[string]bool
	doubts   int
	writes   []write
	unlogged bool // the statement must not be saved
}

// at gives err a position, unless it has one.
func (t *thread) at(pos lang.Pos, err error) error {
	if _, placed := errors.AsType[*lang.Error](err); placed || err == nil {
		return err
	}
	e := &lang.Error{Pos: pos, Message: err.Error(), Cause: err}
	if h, ok := errors.AsType[*hinted](err); ok {
		e.Hint = h.hint
	}
	if errors.Is(err, steps.ErrMemory) && t.Options.Memory > 0 {
		e.Message = fmt.Sprintf("the memory limit of %d MiB is exceeded (--memory)", t.Options.Memory>>20)
	}
	return e
}

// note makes a remark on a result, once in a statement.
func (t *thread) note(pos lang.Pos, format string, args ...any) {
	message := fmt.Sprintf(format, args...)
	if t.noted == nil {
		t.noted = map[string]bool{}
	}
	if !t.noted[message] && len(t.noted) < 10 {
		t.noted[message] = true
		t.out.Note(pos, message)
	}
}

// doubt is a kind of note, by its format, at a place.
type doubt struct {
	pos    lang.Pos
	format string
}

// maxDoubts bounds the notes on the reading of one statement, which may be a pasted sum of thousands of terms.
const maxDoubts = 20

// doubt names the other way to read what stands at pos, once for that place however often it is evaluated.
func (t *thread) doubt(pos lang.Pos, format string, args ...any) {
	if d := (doubt{pos, format}); t.doubts < maxDoubts && !t.doubted[d] {
		t.doubted[d] = true
		t.doubts++
		t.out.Note(pos, fmt.Sprintf(format, args...))
	}
}

func (t *thread) rollBack() {
	for _, undo := range slices.Backward(t.undo) {
		undo()
	}
}

// assign sets *p until the statement is rolled back.
func assign[T any](t *thread, p *T, v T) {
	old := *p
	*p, t.undo = v, append(t.undo, func() { *p = old })
}

// store sets m[key] until the statement is rolled back.
func store[V any](t *thread, m map[string]V, key string, v V) {
	old, had := m[key]
	m[key] = v
	t.undo = append(t.undo, func() {
		if m[key] = old; !had {
			delete(m, key)
		}
	})
}

// bind sets a global. Only the first change in a statement is remembered, so a long loop keeps no old values alive.
func (t *thread) bind(name string, b binding) {
	if t.saved[name] {
		t.globals[name] = b
		return
	}
	if t.saved == nil {
		t.saved = map[string]bool{}
	}
	t.saved[name] = true
	store(t, t.globals, name, b)
}
