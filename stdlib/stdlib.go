// Package stdlib holds the standard library: modules written in alg, which "import NAME" loads.
//
// A module opens with a comment that says what it is for, and each definition follows a comment that says what it gives.
// Those comments are what help shows.
package stdlib

import (
	"embed"
	"io/fs"
	"strings"
)

// Files holds each module as NAME.alg.
//
//go:embed *.alg
var Files embed.FS

// Modules returns the names of the modules, in order.
func Modules() []string {
	names, _ := fs.Glob(Files, "*.alg") // the pattern is valid
	for i, name := range names {
		names[i] = strings.TrimSuffix(name, ".alg")
	}
	return names
}

// Describe returns what a module offers, from its comments, or "" if there is no such module.
func Describe(module string) string {
	data, err := Files.ReadFile(module + ".alg")
	if err != nil {
		return ""
	}
	var b strings.Builder
	b.WriteString("import " + module + "\n")
	for i, paragraph := range strings.Split(string(data), "\n\n") {
		var comment, head string
		for line := range strings.Lines(paragraph) {
			if text, isComment := strings.CutPrefix(line, "# "); isComment && head == "" {
				comment += "      " + strings.TrimSpace(text) + "\n"
			} else if name, _, defines := strings.Cut(line, " ="); defines && !strings.HasPrefix(name, " ") && !strings.HasPrefix(name, "point ") {
				head = name
			}
		}
		if i == 0 {
			b.WriteString(strings.ReplaceAll(comment, "      ", "  "))
		} else if comment != "" && head != "" {
			b.WriteString("  " + head + "\n" + comment)
		}
	}
	return b.String()
}
