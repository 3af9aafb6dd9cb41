package lang

import (
	"fmt"
)

// Error is a fault at a place in a source.
type Error struct {
	Pos        Pos
	Message    string
	Details    []string // further lines, such as the sides of a failed assertion
	Hint       string
	Incomplete bool  // the source ends too soon, and more lines could mend it
	Cause      error // or nil
}

// Errorf returns an error at pos.
func Errorf(pos Pos, format string, args ...any) *Error {
	return &Error{Pos: pos, Message: fmt.Sprintf(format, args...)}
}

// WithHint sets the hint and returns e.
func (e *Error) WithHint(hint string) *Error {
	e.Hint = hint
	return e
}

func (e *Error) Error() string { return e.Pos.String() + ": " + e.Message }

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Cause }
