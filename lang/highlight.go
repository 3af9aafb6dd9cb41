package lang

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"
)

// Highlight cuts any text, finished or not, into pieces with their classes. The pieces add up to the text, and each
// delimiter is a piece by itself.
func Highlight(text string) iter.Seq2[Class, string] {
	return func(yield func(Class, string) bool) {
		var open []byte
		for keywords, atStart := Keywords(), true; text != ""; {
			r, size := utf8.DecodeRuneInString(text)
			word, n := readWord(text)
			class := ClassPlain
			switch {
			case n > 0:
				switch size = n; {
				case len(open) > 0 && open[len(open)-1] == '[':
					class = ClassPoint
				case IsReserved(word), word == "on", atStart && slices.Contains(keywords, word):
					class = ClassKeyword
				case IsNumeral(word):
					class = ClassNumber
				case strings.HasPrefix(text[n:], "("):
					class = ClassFunction
				}
			case r == '#':
				comment, _, _ := strings.Cut(text, "\n")
				class, size = ClassComment, len(comment)
			case r == '"':
				class, size = ClassString, stringLength(text)
			case r == '\\':
				class, size = ClassOperator, 1+len(command(text))
				for size < len(text) && !utf8.RuneStart(text[size]) {
					size++
				}
			case strings.ContainsRune("([{", r):
				class, open = ClassDelimiter, append(open, byte(r))
			case strings.ContainsRune(")]}", r):
				class, open = ClassDelimiter, open[:max(len(open)-1, 0)]
			case r != '\n' && !isBlank(r):
				class = ClassOperator
			}
			if !yield(class, text[:size]) {
				return
			}
			text, atStart = text[size:], r == '\n' || r == ';' || word == "do" || word == "else" || atStart && isBlank(r)
		}
	}
}

// stringLength returns the length of the string at the start of text, which ends with the line at the latest.
func stringLength(text string) int {
	for i := 1; i < len(text); i++ {
		switch {
		case text[i] == '\n':
			return i
		case text[i] == '"':
			return i + 1
		case strings.HasPrefix(text[i:], `\"`), strings.HasPrefix(text[i:], `\\`):
			i++
		}
	}
	return len(text)
}
