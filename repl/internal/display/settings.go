// Package display shows results, notes and errors on the standard streams, in each format that is no document.
package display

import (
	"errors"
	"io"
)

// Settings say how results are shown, and where.
type Settings struct {
	Format         string
	Color          string
	Depth          int
	Stdout, Stderr io.Writer
}

// ErrInterrupted is the cause with which Ctrl-C ends a statement.
var ErrInterrupted = errors.New("interrupted")

// ShownTerms is about the most terms in a result at a prompt.
const ShownTerms = 60

// The prompts of a statement, and of its further lines.
const (
	FirstPrompt = "alg> "
	MorePrompt  = "...> "
)
