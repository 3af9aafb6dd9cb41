package eval

import (
	"path/filepath"
	"strings"

	"alg/lang"
)

// logged is a statement that has succeeded.
type logged struct {
	text string
	file string // for the import of a file, its absolute path
}

// record keeps a statement for save, unless it only asks for help or saves: the saved script would do that again.
func (t *thread) record(s lang.Statement, text string) {
	entry := logged{text: text}
	switch s := s.(type) {
	case *lang.Show:
		if call, ok := s.Value.(*lang.Call); ok && (call.Name == "save" || call.Name == "help") && t.variable(call.Name, nil) == nil {
			return
		}
	case *lang.Import:
		if s.File {
			entry.file, _ = filepath.Abs(importPath(s)) // on a fault, the statement is kept as it was typed
		}
	}
	t.log = append(t.log, entry)
}

// script returns the statements so far, with imports relative to the folder.
func (t *thread) script(folder string) string {
	var b strings.Builder
	for _, entry := range t.log {
		if entry.file != "" {
			if relative, err := filepath.Rel(folder, entry.file); err == nil {
				entry.file = relative
			}
			entry.text = "import " + lang.Quote(filepath.ToSlash(entry.file))
		}
		b.WriteString(entry.text + "\n")
	}
	return b.String()
}

// scripted is a value that save can write as a script of its own.
type scripted interface {
	script(t *thread) (string, error)
}

func save(c *call) (value, error) {
	path, err := typed[text](c, 0, "a file name")
	if err != nil {
		return nil, err
	}
	if len(c.args) == 1 {
		folder, _ := filepath.Abs(filepath.Dir(string(path))) // on a fault, imports keep their absolute paths
		return nothing{}, c.writeFile(string(path), c.script(folder))
	}
	s, err := typed[scripted](c, 1, "a proof")
	if err != nil {
		return nil, err
	}
	content, err := s.script(c.thread)
	if err != nil {
		return nil, err
	}
	return nothing{}, c.writeFile(string(path), content)
}
