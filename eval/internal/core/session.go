package core

import (
	"context"
	"errors"
	"io"
	"slices"

	"alg/lang"
)

// NewSession returns a session without bindings.
func NewSession(out Output, options *Options, subjects []Subject) *Session {
	return newTable(subjects).session(out, options)
}

func (t *table) session(out Output, options *Options) *Session {
	s := &Session{
		Options:   options,
		KeptLinks: 1 << 10,
		Out:       out,
		table:     t,
		globals:   map[string]binding{},
		Space:     bareSpace{},
		imported:  map[string]importState{},
		doubted:   map[doubt]bool{},
		written:   map[string]int{},
	}
	if i := slices.IndexFunc(t.subjects, func(s Subject) bool { return s.Start != nil }); i >= 0 {
		s.Space = t.subjects[i].Start()
	}
	return s
}

// Run executes the statements of source up to the first that fails. The error is a [*lang.Error], which wraps the cause
// of ctx if that ended the statement.
func (s *Session) Run(ctx context.Context, source *lang.Source) error {
	document, ok := s.Out.(Document)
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
	for parser := s.parser(source); ; {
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
func (s *Session) next(ctx context.Context, parser *lang.Parser, source *lang.Source) (t *Thread, statement lang.Statement, err error) {
	t, err = s.attempt(ctx, lang.Pos{Source: source}, func(t *Thread) (err error) {
		if statement, err = parser.Next(t.ctx); err != nil {
			return err
		}
		if t.Pos = statement.Position(); len(parser.Text()) >= bulkySource {
			t.bulky = statement
		}
		if err := t.statement(statement, nil); err != nil {
			return t.At(t.Pos, err)
		}
		t.record(statement, parser.Text(), parser.Start())
		return nil
	})
	return t, statement, err
}

// attempt runs work under the budgets, and takes back its changes if it fails.
func (s *Session) attempt(ctx context.Context, pos lang.Pos, work func(*Thread) error) (t *Thread, err error) {
	t, stop := s.start(ctx)
	t.Pos, t.dispatch, t.execute = pos, (*Thread).expression, (*Thread).statement
	defer func() {
		if fault := recover(); fault != nil {
			err = t.At(t.Pos, errorOf(fault))
		}
		if stop(); err != nil {
			t.rollBackTo(0)
		}
	}()
	return t, work(t)
}
