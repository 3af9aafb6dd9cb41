package eval

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"alg/lang"
	"alg/stdlib"
)

type importState int

const (
	importing importState = iota + 1
	imported
)

// readSource reads a script, and returns with it a name that is the same for all paths to the file.
func readSource(path string) (source *lang.Source, key string, err error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, "", fileError("read", path, err)
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, lang.MaxSource+1))
	if err != nil {
		return nil, "", fileError("read", path, err)
	}
	if key, err = filepath.Abs(path); err != nil {
		return nil, "", fileError("read", path, err)
	}
	if target, err := filepath.EvalSymlinks(key); err == nil {
		key = target
	}
	source, err = lang.Decode(path, data)
	return source, key, err
}

// fileError names the path that the user gave, in the place of the system call and its argument.
func fileError(verb, path string, err error) error {
	if inner := errors.Unwrap(err); inner != nil {
		err = inner
	}
	return fmt.Errorf("cannot %s %s: %w", verb, path, err)
}

func sandboxed(verb, path string) error {
	return fmt.Errorf("cannot %s %s: this script runs in a sandbox, without files", verb, path)
}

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
func (t *thread) load(s *lang.Import) error {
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
	case importing:
		return fmt.Errorf("import cycle: %s is still being read", source.Name)
	}
	store(t, t.imported, key, importing)
	for parser := lang.NewParser(source); ; {
		statement, err := parser.Next(t.ctx)
		if errors.Is(err, io.EOF) {
			t.imported[key] = imported
			return nil
		}
		if err == nil {
			err = t.at(statement.Position(), t.execute(statement, nil))
		}
		if failed, ok := errors.AsType[*lang.Error](err); ok {
			failed.Details = append(failed.Details, fmt.Sprintf("imported at %v", s.Pos))
			return failed
		}
	}
}
