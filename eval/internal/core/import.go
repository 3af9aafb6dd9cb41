package core

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"strings"

	"alg/lang"
	"alg/stdlib"
)

// importPath returns where an imported file is: beside the script that imports it.
func importPath(s *lang.Import) string {
	if filepath.IsAbs(s.Name) {
		return s.Name
	}
	return filepath.Join(filepath.Dir(s.Source.Name), s.Name)
}

func findModule(s *lang.Import) (source *lang.Source, key string, err error) {
	if s.File {
		return readSource(importPath(s))
	}
	data, err := fs.ReadFile(stdlib.Files, s.Name+".alg")
	if err != nil {
		return nil, "", lang.Errorf(s.Pos, "the standard library has no module %s", s.Name).WithHint(oneOf(s.Name, stdlib.Modules()))
	}
	source, err = lang.Decode("stdlib/"+s.Name+".alg", data)
	return source, s.Name, err
}

// load runs a module in the session, as part of the importing statement.
func (t *Thread) load(s *lang.Import) error {
	if s.File && t.Options.Sandbox {
		return sandboxed("read", s.Name)
	}
	source, key, err := findModule(s)
	if err != nil {
		return err
	}
	switch t.imported[key] {
	case imported:
		return nil
	case finished: // the log has its statements
		t.unlogged = t.unlogged || s.Source == t.Pos.Source && s.Offset-t.Pos.Offset <= len("import  ")
		return nil
	case importing:
		return fmt.Errorf("import cycle: %s is still being read", source.Name)
	}
	Store(t, t.imported, key, importing)
	m := &module{name: source.Name, parts: []stdlib.Part{{Text: source.Text}}, importedAt: s.Pos}
	if !s.File {
		m.parts = stdlib.Parts(source.Text)
	}
	before := t.Space
	if err := m.load(t, len(m.parts)); err != nil {
		return err
	}
	if t.Space != before && s.Source == t.Pos.Source && len(before.Names()) > 0 {
		t.Note(s.Pos, "this module starts a space of its own, without the present meaning of %s", Shortened(strings.Join(before.Names(), ", ")))
	}
	t.imported[key] = imported
	return nil
}

// module is an imported text.
type module struct {
	name       string
	parts      []stdlib.Part
	importedAt lang.Pos
}

// load runs the first n parts, except that it only names the theorems.
func (m *module) load(t *Thread, n int) error {
	for i, part := range m.parts[:n] {
		for _, name := range part.Proofs {
			if err := t.set(name, &theorem{name: name, module: m, part: i}, nil); err != nil {
				return err
			}
		}
		if part.Proofs == nil {
			if err := m.run(t, part); err != nil {
				return err
			}
		}
	}
	return nil
}

func (m *module) run(t *Thread, part stdlib.Part) error {
	for parser := t.parser(&lang.Source{Name: m.name, Text: part.Text, LinesBefore: part.LinesBefore}); ; {
		statement, err := parser.Next(t.ctx)
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err == nil {
			err = t.At(statement.Position(), t.execute(t, statement, nil))
		}
		if fault, ok := errors.AsType[*lang.Error](err); ok {
			fault.Details = append(fault.Details, fmt.Sprintf("imported at %v", m.importedAt))
			return fault
		}
	}
}

// theorem is what a global holds in place of a proof from the library. No expression has it as its value.
type theorem struct {
	name   string
	module *module
	part   int
	proof  Value // once it is found. It is the same whenever that is, so a failed statement need not take it back.
}

func (*theorem) Kind() string { return "proof" }

func (th *theorem) Tree(*Printing) lang.Expr { return &lang.Word{Text: th.name} }

// proved returns v, or its proof if it is a theorem. That is found in a session of its own, under the budgets of t.
func (t *Thread) proved(v Value) (Value, error) {
	th, ok := v.(*theorem)
	if !ok {
		return v, nil
	}
	if th.proof != nil {
		return th.proof, nil
	}
	options := *t.Options
	options.Trace = false
	apart := &Thread{Session: t.table.session(t.Out, &options), dispatch: t.dispatch, execute: t.execute, ctx: t.ctx, Pos: t.Pos, Run: t.Run.Quiet(), Frames: t.Frames}
	err := th.module.load(apart, th.part)
	if err == nil {
		err = th.module.run(apart, th.module.parts[th.part])
	}
	if err != nil {
		return nil, cmp.Or(t.Run.Err(), err) // an interruption belongs to the statement that asked
	}
	th.proof = apart.globals[th.name].value
	return th.proof, nil
}
