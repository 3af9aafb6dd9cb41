package core

import (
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
	MaxBits   = 33_219_281 // of 10^maxDigits - 1
)

// ErrDigits is the error of a number that is too long.
var ErrDigits = errors.New("the number is over the limit of 10,000,000 digits")

// At gives err a position, unless it has one.
func (t *Thread) At(pos lang.Pos, err error) error {
	if err == nil {
		return nil
	} else if _, placed := errors.AsType[*lang.Error](err); placed {
		return err
	}
	e := &lang.Error{Pos: pos, Message: err.Error(), Cause: err}
	if h, ok := errors.AsType[*Hinted](err); ok {
		e.Hint = h.Hint
	}
	if errors.Is(err, steps.ErrMemory) && t.Options.Memory > 0 {
		e.Message = fmt.Sprintf("the memory limit of %d MiB is exceeded (--memory)", t.Options.Memory>>20)
	}
	return e
}

// Note makes a remark on a result, once in a statement.
func (t *Thread) Note(pos lang.Pos, format string, args ...any) {
	message := fmt.Sprintf(format, args...)
	if t.noted == nil {
		t.noted = map[string]bool{}
	}
	if !t.noted[message] && len(t.noted) < 10 && t.mayRemark() {
		t.noted[message] = true
		t.Out.Note(pos, message)
	}
}

// maxDoubts bounds the notes on the reading of one statement, which may be a pasted sum of thousands of terms.
const maxDoubts = 20

// Doubt names the other way to read what stands at pos, once for that place however often it is evaluated.
func (t *Thread) Doubt(pos lang.Pos, format string, args ...any) {
	if d := (doubt{pos, format}); t.doubts < maxDoubts && t.mayRemark() && !t.doubted[d] {
		t.doubted[d] = true
		t.doubts++
		t.Out.Note(pos, fmt.Sprintf(format, args...))
	}
}

func (t *Thread) mayRemark() bool {
	if t.trial != noTrial {
		t.trial = remarked
	}
	return t.trial == noTrial
}

// rollBackTo keeps only so many changes of the statement.
func (t *Thread) rollBackTo(changes int) {
	for _, undo := range slices.Backward(t.undo[changes:]) {
		undo()
	}
	t.undo = t.undo[:changes]
}

// Assign sets *p until the statement is rolled back.
func Assign[T any](t *Thread, p *T, v T) {
	old := *p
	*p, t.undo = v, append(t.undo, func() { *p = old })
}

// Store sets m[key] until the statement is rolled back.
func Store[V any](t *Thread, m map[string]V, key string, v V) {
	old, had := m[key]
	m[key] = v
	t.undo = append(t.undo, func() {
		if m[key] = old; !had {
			delete(m, key)
		}
	})
}

// bind sets a global. Only the first change in a statement is remembered, so a long loop keeps no old values alive.
func (t *Thread) bind(name string, b binding) {
	if t.saved[name] {
		t.globals[name] = b
		return
	}
	if t.saved == nil {
		t.saved = map[string]bool{}
	}
	t.saved[name] = true
	Store(t, t.globals, name, b)
}

// repeats says that expressions will be evaluated again and again.
func (t *Thread) repeats() {
	if t.numerals == nil {
		t.numerals = map[*lang.Word]Value{}
	}
}
