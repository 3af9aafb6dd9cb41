package lang

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// Pos is a place in a source. The zero value is nowhere, as in the tree of a result.
type Pos struct {
	Source *Source
	Offset int // in bytes
}

// Position returns p. Embedding a Pos thus gives a node its place.
func (p Pos) Position() Pos { return p }

// around returns the parts of p's line before and after p.
func (p Pos) around() (before, after string) {
	before, after = p.Source.Text[:p.Offset], p.Source.Text[p.Offset:]
	after, _, _ = strings.Cut(after, "\n")
	return before[strings.LastIndexByte(before, '\n')+1:], after
}

// String returns file:line:column, with the column counted in characters from 1.
func (p Pos) String() string {
	if p.Source == nil {
		return "alg"
	}
	before, _ := p.around()
	line := p.Source.LinesBefore + strings.Count(p.Source.Text[:p.Offset], "\n") + 1
	return fmt.Sprintf("%s:%d:%d", p.Source.Name, line, utf8.RuneCountInString(before)+1)
}

// Excerpt returns the line of p, cut short if it is long, and a second line with a caret under p.
func (p Pos) Excerpt() (line, caret string) {
	if p.Source == nil || p.Source.Text == "" {
		return "", ""
	}
	before, after := p.around()
	const reach = 70
	if r := []rune(before[max(len(before)-8*reach, 0):]); len(r) > reach {
		before = "..." + string(r[len(r)-reach:])
	}
	if r := []rune(after[:min(len(after), 8*reach)]); len(r) > reach {
		after = string(r[:reach]) + "..."
	}
	before, after = strings.Map(printable, before), strings.Map(printable, after)
	return before + after, strings.Repeat(" ", Width(before)) + "^"
}

func printable(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}

// Width returns the number of terminal cells that s takes.
func Width(s string) int {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return uniseg.StringWidth(s)
		}
	}
	return len(s)
}

// Source is a text with its name. Lines end in "\n".
type Source struct {
	Name string
	Text string
	// LinesBefore is added to line numbers, for a text that continues another.
	LinesBefore int
}
