package core

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"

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
	for parser := t.parser(source); ; {
		statement, err := parser.Next(t.ctx)
		if errors.Is(err, io.EOF) {
			t.imported[key] = imported
			return nil
		}
		if err == nil {
			err = t.At(statement.Position(), t.execute(t, statement, nil))
		}
		if fault, ok := errors.AsType[*lang.Error](err); ok {
			fault.Details = append(fault.Details, fmt.Sprintf("imported at %v", s.Pos))
			return fault
		}
	}
}
