package lang

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"
)

// signCommands are the LaTeX commands that stand for one character of the notation.
var signCommands = map[string]rune{
	"wedge": '∧', "cap": '∩', "vee": '∨', "cdot": '·', "times": '×', "ast": '∗', "div": '÷', "prime": '′',
	"le": '≤', "leq": '≤', "leqslant": '≤', "ge": '≥', "geq": '≥', "geqslant": '≥', "ne": '≠', "neq": '≠', "lt": '<', "gt": '>',
	"in": '∈', "notin": '∉', "Rightarrow": '⇒', "to": '→', "rightarrow": '→', "mapsto": '↦', "dagger": '†', "coloneqq": '≔', "ldots": '…', "dots": '…',
	"rfloor": '⌋', "lrcorner": '⌟', "intprod": '⨼', "lfloor": '⌊', "llcorner": '⌞', "intprodr": '⨽', "mid": '|',
	"{": '{', "}": '}', "lbrace": '{', "rbrace": '}', "lbrack": '[', "rbrack": ']',
}

// greekVariants are second shapes of Greek letters, which are read as the letters themselves.
var greekVariants = map[string]rune{"varepsilon": 'ε', "vartheta": 'θ', "varrho": 'ρ', "varphi": 'φ'}

// Signs returns the characters that can be typed by their LaTeX names, such as ∧ for wedge and μ for mu.
func Signs() map[string]rune {
	signs := maps.Clone(greekVariants)
	for name, r := range signCommands {
		if r >= utf8.RuneSelf {
			signs[name] = r
		}
	}
	for r := 'Α'; r <= 'ω'; r++ {
		if name := greekName(r); name != "" {
			signs[name] = r
		}
	}
	return signs
}

// command returns the name of the LaTeX command at the start of s, or "". It is letters, or one other character.
func command(s string) string {
	if len(s) < 2 || s[0] != '\\' {
		return ""
	}
	n := 1
	for n < len(s) && isLetterByte(s[n]) {
		n++
	}
	return s[1:max(n, 2)]
}

func isLetterByte(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' }

var (
	spacingCommands = []string{",", ";", ":", " ", "quad", "qquad", "enspace", "thinspace"}
	// silentCommands size a delimiter, enter or leave math mode, or otherwise change nothing but the looks.
	silentCommands = strings.Fields(`left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr
		displaystyle textstyle nonumber allowbreak ! ( ) [ ] \`)
	boldCommands  = []string{"mathbf", "boldsymbol", "bm", "textbf"}
	plainCommands = []string{"mathrm", "mathit", "mathsf", "operatorname", "vec"}
)

func endsInSpacing(text string) bool {
	tail := text[max(len(text)-len(`\thinspace`), 0):]
	i := strings.LastIndexByte(tail, '\\')
	return i >= 0 && slices.Contains(spacingCommands, tail[i+1:])
}

// wordPart reads, at the start of s, LaTeX that belongs inside a word: a Greek letter, \_, \textit{é} or ^\prime.
func wordPart(s string) (part string, size int) {
	if r, n := greekLetter(s); n > 0 {
		if strings.HasPrefix(s[n:], "{}") && !strings.HasPrefix(s[n:], "{}_") && !strings.HasPrefix(s[n:], "{}^") {
			n += 2
		}
		return string(r), n
	}
	if strings.HasPrefix(s, `\_`) {
		return "_", 2
	}
	if rest, ok := strings.CutPrefix(s, `\textit{`); ok {
		if r, n := utf8.DecodeRuneInString(rest); r >= utf8.RuneSelf && strings.HasPrefix(rest[n:], "}") {
			return rest[:n], len(`\textit{}`) + n
		}
	}
	for _, primes := range []string{`^\prime`, `^{\prime}`, `^{\prime\prime}`, `^{\prime\prime\prime}`} {
		if strings.HasPrefix(s, primes) {
			return strings.Repeat("'", strings.Count(primes, `\`)), len(primes)
		}
	}
	return "", 0
}

// subscript reads _{12} as the suffix 12 of a name, and _{{12}} as the suffix _12, with any primes after it.
func subscript(s string) (suffix string, size int) {
	rest, ok := strings.CutPrefix(s, "_{")
	if !ok {
		return "", 0
	}
	closer := "}"
	if rest, ok = strings.CutPrefix(rest, "{"); ok {
		suffix, closer = "_", "}}"
	}
	after := strings.TrimLeft(rest, "0123456789")
	suffix += rest[:len(rest)-len(after)]
	if len(after) == len(rest) || !strings.HasPrefix(after, closer) {
		return "", 0
	}
	after = after[len(closer):]
	if primes, n := wordPart(after); strings.HasPrefix(primes, "'") {
		return suffix + primes, len(s) - len(after) + n
	}
	bare := strings.TrimLeft(after, "'")
	return suffix + after[:len(after)-len(bare)], len(s) - len(bare)
}

// styledWord reads a word in braces, or in a command such as \mathrm{dx}, with the subscript or primes after it.
func styledWord(s string) (word string, size int) {
	if name := command(s); slices.Contains(plainCommands, name) || slices.Contains(boldCommands, name) {
		size = len(name) + 1
	}
	opener := "{"
	if strings.HasPrefix(s, `{\bf `) {
		opener = `{\bf `
	}
	if !strings.HasPrefix(s[size:], opener) {
		return "", 0
	}
	word, n := readWord(s[size+len(opener):])
	if size += len(opener) + n; n == 0 || !strings.HasPrefix(s[size:], "}") {
		return "", 0
	}
	suffix, n := nameSuffix(s[size+1:])
	return word + suffix, size + 1 + n
}

// nameSuffix reads a subscript, or _1, or primes.
func nameSuffix(s string) (suffix string, size int) {
	if suffix, size = subscript(s); size > 0 {
		return suffix, size
	}
	if primes, n := wordPart(s); strings.HasPrefix(primes, "'") {
		return primes, n
	}
	if len(s) > 1 && s[0] == '_' && isDigit(s[1]) {
		size = 2
	}
	size = len(s) - len(strings.TrimLeft(s[size:], "'"))
	return s[:size], size
}
