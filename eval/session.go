// Package eval gives the trees of package lang their meaning.
//
// A [Session] holds the names and the current space, runs statements, and hands trees to an [Output]. A statement
// either succeeds or changes nothing.
//
// Inside, a value is anything with a kind and a tree; what else it can do, it shows by the optional interfaces in
// value.go. A subject (subject.go) contributes built-in functions, spaces, and the trees of its formulas.
package eval

import (
	"context"
	"errors"
	"io"
	"time"

	"alg/lang"
)

// Options configure a session.
type Options struct {
	Trace   bool          // print the steps of every statement
	Timeout time.Duration // for one statement, if positive
	Memory  int64         // in bytes, if positive
	ASCII   bool          // results will be spelt in ASCII, which matters where columns are aligned
	Abridge int           // if positive, results show at most about so many terms or elements; print shows all
	Sandbox bool          // scripts can neither read nor write files
}

// Session is the state of a sequence of statements. It is not safe for concurrent use.
type Session struct {
	Options Options

	out      Output
	table    *table
	globals  map[string]binding
	space    space
	imported map[string]importState
	log      []logged // what save writes
	doubted  map[doubt]bool
	written  map[string]int // how often the session has written each file, by its absolute path
}

// binding is the value of a global name. A later declaration of the name hides it for as long as that space is in use.
type binding struct {
	value    value
	hiddenIn space
}

// NewSession returns a session without bindings.
func NewSession(out Output, options Options) *Session {
	return &Session{
		Options:  options,
		out:      out,
		table:    newTable(),
		globals:  map[string]binding{},
		space:    newProjective(0),
		imported: map[string]importState{},
		doubted:  map[doubt]bool{},
		written:  map[string]int{},
	}
}

// Run executes the statements of source up to the first that fails. The error is a [*lang.Error], which wraps the cause
// of ctx if that ended the statement.
func (s *Session) Run(ctx context.Context, source *lang.Source) error {
	document, ok := s.out.(Document)
	if !ok {
		return s.RunCode(ctx, source)
	}
	for _, p := range lang.Passages(source) {
		err := document.Passage(p)
		if err == nil && p.Code != nil {
			err = s.RunCode(ctx, p.Code)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// RunCode is Run, except that a [Document] is not shown the source.
func (s *Session) RunCode(ctx context.Context, source *lang.Source) error {
	for parser := lang.NewParser(source); ; {
		if _, _, err := s.next(ctx, parser, source); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

// RunFile is Run for the file at path, which counts as imported from then on.
func (s *Session) RunFile(ctx context.Context, path string) error {
	source, key, err := readSource(path)
	if err != nil {
		return err
	}
	s.imported[key] = importing
	err = s.Run(ctx, source)
	if s.imported[key] = finished; err != nil {
		s.imported[key] = failed
	}
	return err
}

// next executes one statement.
func (s *Session) next(ctx context.Context, parser *lang.Parser, source *lang.Source) (t *thread, statement lang.Statement, err error) {
	t, err = s.attempt(ctx, lang.Pos{Source: source}, func(t *thread) (err error) {
		if statement, err = parser.Next(t.ctx); err != nil {
			return err
		}
		t.pos = statement.Position()
		if err := t.execute(statement, nil); err != nil {
			return t.at(t.pos, err)
		}
		t.record(statement, parser.Text(), parser.Start())
		return nil
	})
	return t, statement, err
}

const faultHint = "this is a bug in alg; the statement has changed nothing"

// attempt runs work under the budgets, and takes back its changes if it fails.
func (s *Session) attempt(ctx context.Context, pos lang.Pos, work func(*thread) error) (t *thread, err error) {
	t, stop := s.start(ctx)
	t.pos = pos
	defer func() {
		if fault := recover(); fault != nil {
			err = lang.Errorf(t.pos, "internal fault: %v", fault).WithHint(faultHint)
		}
		if stop(); err != nil {
			t.rollBack()
		}
	}()
	return t, work(t)
}
