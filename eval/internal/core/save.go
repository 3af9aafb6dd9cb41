package core

import (
	"path/filepath"
	"slices"
	"strings"

	"alg/lang"
)

// record keeps a statement for save, unless it only asks for help or saves: the saved script would do that again.
func (t *Thread) record(s lang.Statement, text string, start lang.Pos) {
	if t.unlogged {
		return
	}
	entry := logged{text: text}
	for _, w := range t.writes {
		if w.call.Offset -= start.Offset; w.call.Source == start.Source && 0 <= w.call.Offset && w.call.Offset < len(text) {
			entry.writes = append(entry.writes, w)
		}
	}
	switch s := s.(type) {
	case *lang.Show:
		if call, ok := s.Value.(*lang.Call); ok && (call.Name == "save" || call.Name == "help") && t.Variable(call.Name, nil) == nil {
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
func (t *Thread) script(folder string) string {
	var b strings.Builder
	for _, entry := range t.log {
		if entry.file != "" {
			if relative, err := filepath.Rel(folder, entry.file); err == nil {
				entry.file = relative
			}
			entry.text = "import " + lang.Quote(filepath.ToSlash(entry.file))
		}
		b.WriteString(t.replayable(entry) + "\n")
	}
	return b.String()
}

// replayable returns the text of a statement. A call whose file has since been replaced gets leave to replace that in turn.
func (t *Thread) replayable(entry logged) string {
	var calls []int
	for _, w := range entry.writes {
		if t.written[w.file] > 1 {
			calls = append(calls, w.call.Offset)
		}
	}
	slices.Sort(calls)
	text := entry.text
	for _, at := range slices.Backward(slices.Compact(calls)) {
		depth := 0
		for _, piece := range lang.Highlight(text[at:]) {
			if piece == "(" {
				depth++
			} else if piece == ")" {
				if depth--; depth == 0 {
					text = text[:at] + ", overwrite = true" + text[at:]
					break
				}
			}
			at += len(piece)
		}
	}
	return text
}

// scripted is a value that save can write as a script of its own.
type scripted interface {
	Script(t *Thread) (string, error)
}

// Save is the built-in of that name.
func Save(c *Call) (Value, error) {
	path, err := Typed[Text](c, 0, "a file name")
	if err != nil {
		return nil, err
	}
	if len(c.Args) == 1 {
		folder, _ := filepath.Abs(filepath.Dir(string(path))) // on a fault, imports keep their absolute paths
		return Nothing{}, c.WriteFile(string(path), c.script(folder))
	}
	s, err := Typed[scripted](c, 1, "a proof")
	if err != nil {
		return nil, err
	}
	content, err := s.Script(c.Thread)
	if err != nil {
		return nil, err
	}
	return Nothing{}, c.WriteFile(string(path), content)
}
