// Package eval gives the trees of package lang their meaning.
//
// A [Session] holds the names and the current space, runs statements, and hands trees to an [Output]. A statement
// either succeeds or changes nothing.
//
// The evaluator is internal/core, which knows no subject. Each subject is a package beside it, and a line in subjects.go.
package eval

import (
	"context"

	"alg/eval/internal/core"
	"alg/lang"
)

type (
	// Options configure a session.
	Options = core.Options
	// Output receives what a session shows.
	Output = core.Output
	// Document is an [Output] that shows the script itself, and its figures.
	Document = core.Document
	// Depository is an [Output] that takes the files that a script writes in a sandbox.
	Depository = core.Depository
	// Result is one thing to show.
	Result = core.Result
	// Line is prose and formulas, in turn.
	Line = core.Line
	// Span is prose or a formula.
	Span = core.Span
	// Term is a term of a result.
	Term = core.Term
	// Step is a step of a trace.
	Step = core.Step
	// Count is how often a rule is used.
	Count = core.Count
	// Named is a formula with a few words that say what it is.
	Named = core.Named
	// Derivation is a proof as a chain of equations.
	Derivation = core.Derivation
	// DerivationRow is one equation of a [Derivation].
	DerivationRow = core.DerivationRow
	// Exercise is a stretch of a session that is taken back at its end.
	Exercise = core.Exercise
	// Verdict is the judgement of an attempt.
	Verdict = core.Verdict
)

// Session is the state of a sequence of statements. It is not safe for concurrent use.
type Session struct {
	Options Options

	inner *core.Session
}

// NewSession returns a session without bindings.
func NewSession(out Output, options Options) *Session {
	s := &Session{Options: options}
	s.inner = core.NewSession(out, &s.Options, subjects())
	return s
}

// Run executes the statements of source up to the first that fails. The error is a [*lang.Error], which wraps the cause
// of ctx if that ended the statement.
func (s *Session) Run(ctx context.Context, source *lang.Source) error {
	return s.inner.Run(ctx, source)
}

// RunCode is Run, except that a [Document] is not shown the source.
func (s *Session) RunCode(ctx context.Context, source *lang.Source) error {
	return s.inner.RunCode(ctx, source)
}

// RunFile is Run for the file at path, which counts as imported from then on.
func (s *Session) RunFile(ctx context.Context, path string) error { return s.inner.RunFile(ctx, path) }

// Pose begins an exercise. The source binds "answer" to the model answer, which stays hidden. If it is nil, there is
// nothing to answer, and the exercise only takes back what is tried.
func (s *Session) Pose(ctx context.Context, model *lang.Source) (*Exercise, error) {
	return s.inner.Pose(ctx, model)
}

// Names returns, in order, every name that has a meaning now.
func (s *Session) Names() []string { return s.inner.Names() }

// Completions returns, in order, the words that can follow the text and begin with the word with which it ends.
func (s *Session) Completions(before, word string) []string { return s.inner.Completions(before, word) }
