package lang

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// continuation returns the offset of the + or - with which the statement goes on after this end of a line, or 0. The sign
// must be indented, and in the body of a loop further than the statement is.
func (s *scanner) continuation() int {
	if s.atStart() {
		return 0
	}
	at := s.at + 1
	for line := range strings.Lines(s.source.Text[at:]) {
		rest := strings.TrimLeftFunc(line, isBlank)
		if rest == "" || rest[0] == '\n' || rest[0] == '#' {
			at += len(line)
			continue
		}
		indent := line[:len(line)-len(rest)]
		if indent == "" || !startsWithSign(rest) || !s.takesTerms(indent) {
			return 0
		}
		return at + len(indent)
	}
	return 0
}

func startsWithSign(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return plainSign(r) == "+" || plainSign(r) == "-"
}

// takesTerms reports whether a sum that is so indented can belong to the statement that is being scanned.
func (s *scanner) takesTerms(indent string) bool {
	first := s.tokens.at(s.first)
	if isMark(s.last, "end") ||
		first.Type == tokenMark && slices.Contains([]string{"use", "import", "points", "vectors", "parameters", "lines", "tensor"}, first.Value) {
		return false
	}
	if len(s.open) == 0 {
		return true
	}
	before, _ := s.pos(first.Offset).around()
	return columns(indent) > columns(before[:len(before)-len(strings.TrimLeftFunc(before, isBlank))])
}

func columns(indent string) int {
	return utf8.RuneCountInString(indent) + 7*strings.Count(indent, "\t")
}

// LooksContinued reports whether the statement at p starts a line, other than the first, as a further term of a sum would:
// with a sign that has a space before or after it.
func (p Pos) LooksContinued() bool {
	if p.Source == nil || !startsWithSign(p.Source.Text[p.Offset:]) {
		return false
	}
	before, after := p.around()
	_, size := utf8.DecodeRuneInString(after)
	next, _ := utf8.DecodeRuneInString(after[size:])
	return strings.TrimLeftFunc(before, isBlank) == "" && (before != "" || isBlank(next)) && (p.Offset > len(before) || p.Source.LinesBefore > 0)
}
