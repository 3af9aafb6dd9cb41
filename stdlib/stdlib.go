// Package stdlib holds the standard library: modules written in alg, which "import NAME" loads.
//
// A module opens with a comment that says what it is for, and each definition follows a comment that says what it gives.
// Those comments are what help shows.
//
// A theorem is a paragraph that starts with "use" and has a line "NAME = prove(...)". It is not run until NAME is used, and then
// apart from the script: it sees only what the module has above it, and leaves nothing behind but NAME.
//
// Its functions run among the names of a script. So they call no built-in that yields to such names.
package stdlib

import (
	"embed"
	"io/fs"
	"regexp"
	"slices"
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

// Part is a piece of a module: one theorem, or the text between two.
type Part struct {
	Text        string
	LinesBefore int
	Proofs      []string // the names that a theorem binds
}

var (
	startsSpace = regexp.MustCompile(`^(#.*\n)*use `)
	bindsProof  = regexp.MustCompile(`^(\S+) = prove\(`)
)

// Parts cuts the text of a module at its theorems.
func Parts(text string) (parts []Part) {
	lines := 0
	for _, paragraph := range strings.SplitAfter(text, "\n\n") {
		part := Part{Text: paragraph, LinesBefore: lines}
		for line := range strings.Lines(paragraph) {
			if match := bindsProof.FindStringSubmatch(line); match != nil && startsSpace.MatchString(paragraph) {
				part.Proofs = append(part.Proofs, match[1])
			}
			lines++
		}
		if last := len(parts) - 1; last >= 0 && part.Proofs == nil && parts[last].Proofs == nil {
			parts[last].Text += paragraph
		} else {
			parts = append(parts, part)
		}
	}
	return parts
}

// entry is a definition with its comment, or without a head the comment that opens a module.
type entry struct {
	head    string
	comment []string
}

func entries(module string) []entry {
	data, _ := Files.ReadFile(module + ".alg") // no module has no entries
	var all []entry
	for i, paragraph := range strings.Split(string(data), "\n\n") {
		var e entry
		for line := range strings.Lines(paragraph) {
			if text, isComment := strings.CutPrefix(line, "# "); isComment && e.head == "" {
				e.comment = append(e.comment, strings.TrimSpace(text))
			} else if name, _, defines := strings.Cut(line, " ="); defines && i > 0 && !strings.HasPrefix(name, " ") && !strings.HasPrefix(name, "point ") {
				e.head = name
			}
		}
		if e.comment != nil && (i == 0 || e.head != "") {
			all = append(all, e)
		}
	}
	return all
}

func (e entry) String() string {
	if e.head == "" {
		return "  " + strings.Join(e.comment, "\n  ") + "\n"
	}
	return "  " + e.head + "\n      " + strings.Join(e.comment, "\n      ") + "\n"
}

// Describe returns what a module offers, from its comments, or "" if there is no such module.
func Describe(module string) string {
	var b strings.Builder
	for i, e := range entries(module) {
		if i == 0 {
			b.WriteString("import " + module + "\n")
		}
		b.WriteString(e.String())
	}
	return b.String()
}

// Definers returns the modules that define a name.
func Definers(name string) (modules []string) {
	for _, module := range Modules() {
		if slices.ContainsFunc(entries(module), func(e entry) bool { return name != "" && e.name() == name }) {
			modules = append(modules, module)
		}
	}
	return modules
}

func (e entry) name() string {
	name, _, _ := strings.Cut(e.head, "(")
	return name
}

// Search returns a line for each module and each definition whose name or comment passes the test.
func Search(matches func(text string) bool) (lines []string) {
	for _, module := range Modules() {
		for _, e := range entries(module) {
			if matches(e.name() + " " + strings.Join(e.comment, " ")) {
				lines = append(lines, strings.TrimSuffix("import "+module+"; "+e.head, "; ")+": "+e.comment[0])
			}
		}
	}
	return lines
}

// Find returns what the modules that define a name say of it, or "".
func Find(name string) string {
	var b strings.Builder
	for _, module := range Modules() {
		for _, e := range entries(module) {
			if e.name() == name && name != "" && name != module {
				b.WriteString("import " + module + "\n" + e.String())
			}
		}
	}
	return b.String()
}
