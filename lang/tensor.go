package lang

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// readTensor reads R with its scripts at the start of s, as in R_{abcd}, R^a_{bcd} or R^{ab}{}_{cd}. It returns the
// indices and the length, which is 0 if this is no tensor but a name such as R_1 or a power such as R^2 or R^{n}.
func readTensor(s string) (indices []Index, size int) {
	if indices, size = readScripts(s, shortSuffix); len(indices) > 4 { // so a word such as i100 is one index, and not four
		return readScripts(s, len(s))
	}
	return indices, size
}

// shortSuffix is the most digits of an index that cannot be taken for four indices.
const shortSuffix = 2

func readScripts(s string, digits int) (indices []Index, size int) {
	if !strings.HasPrefix(s, "R") {
		return nil, 0
	}
	size, braced := 1, false
	for {
		rest := strings.TrimPrefix(strings.TrimPrefix(s[size:], "{}"), `\,`)
		if rest == "" || rest[0] != '_' && rest[0] != '^' {
			break
		}
		names, n := readScript(rest[1:], digits)
		if n == 0 {
			break
		}
		// A last raised numeral is an exponent, unless it is needed to make the indices even.
		if rest[0] == '^' && len(names) == 1 && IsNumeral(names[0]) && len(indices)%2 == 0 && !strings.HasPrefix(strings.TrimPrefix(rest[1+n:], "{}"), "_") {
			break
		}
		for _, name := range names {
			indices = append(indices, Index{name, rest[0] == '^'})
		}
		size, braced = len(s)-len(rest)+1+n, braced || rest[1] == '{'
	}
	switch {
	case len(indices) == 1 && (indices[0].Upper || !braced), len(indices) == 0:
		return nil, 0
	case !braced && !indices[0].Upper && !indices[len(indices)-1].Upper:
		return nil, 0 // a name such as R_a_b
	case !braced && size < len(s) && isWordByte(s[size]):
		return nil, 0
	}
	return indices, size
}

// readScript reads one character, or the indices in braces.
func readScript(s string, digits int) (names []string, size int) {
	if !strings.HasPrefix(s, "{") {
		if r, n := greekLetter(s); n > 0 {
			return []string{string(r)}, n
		}
		_, n := utf8.DecodeRuneInString(s)
		if word, m := readWord(s[:n]); m > 0 && word != "_" && word != "'" {
			return []string{word}, m
		}
		return nil, 0
	}
	for size = 1; size < len(s) && s[size] != '}'; {
		word, n := readWord(s[size:])
		if r, m := utf8.DecodeRuneInString(s[size:]); n > 0 {
			names, size = append(names, word), size+n
		} else if isBlank(r) {
			size += m
		} else if name := command(s[size:]); slices.Contains(spacingCommands, name) {
			size += len(name) + 1
		} else {
			return nil, 0
		}
	}
	if size == len(s) || len(names) == 0 {
		return nil, 0
	}
	var split []string
	for _, word := range names {
		split = append(split, splitIndices(word, digits)...)
	}
	return split, size + 1
}

// SplitIndices cuts a word into indices. A letter with a numeric suffix, such as i10 or i_1, is one index if it is the
// whole word; otherwise each character is one.
func SplitIndices(word string) []string { return splitIndices(word, shortSuffix) }

func splitIndices(word string, digits int) []string {
	first := FirstCharacter(word)
	if suffix := strings.TrimPrefix(word[len(first):], "_"); !isDigit(word[0]) && IsNumeral(suffix) && len(suffix) <= digits {
		return []string{first + suffix}
	}
	var names []string
	for word != "" {
		first = FirstCharacter(word)
		names, word = append(names, first), word[len(first):]
	}
	return names
}

// callOf writes a tensor as R(ab, cd), or where that would not read back as R(a, b, c, d).
func callOf(e *Tensor, spell func(string) string) *Call {
	var words []string
	for _, index := range e.Indices {
		words = append(words, index.Name)
	}
	if len(words) == 4 {
		pairs := []string{words[0] + words[1], words[2] + words[3]}
		if !slices.ContainsFunc(pairs, func(pair string) bool { return len([]rune(spell(pair))) > 2 || IsReserved(pair) }) {
			words = pairs
		}
	}
	call := &Call{Name: e.Name}
	for _, w := range words {
		call.Args = append(call.Args, Arg{Value: &Word{Text: w}})
	}
	return call
}
