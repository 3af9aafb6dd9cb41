package lang

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// plain returns the plain spelling of a character that a PDF or a word processor substitutes, or "" if r is none.
func plain(r rune) string {
	switch r {
	case '−', '–', '—', '‐', '‑', '‒':
		return "-"
	case '⋅', '∙':
		return "·"
	case '⨯':
		return "×"
	case '⌟', '⨼':
		return "⌋"
	case '⌞', '⨽':
		return "⌊"
	case '∣':
		return "|"
	case '∗':
		return "*"
	case '≔':
		return "="
	case '÷', '∕', '⁄':
		return "/"
	case '′', '’', '‘', 'ʹ', '´':
		return "'"
	case '″':
		return "''"
	case '‴':
		return "'''"
	case '∩', '⋀':
		return "∧"
	case '⋁':
		return "∨"
	case '≤', '⩽':
		return "<="
	case '≥', '⩾':
		return ">="
	case '≠':
		return "!="
	case '→', '↦':
		return "->"
	case '⇒':
		return "=>"
	case '∈':
		return "in"
	case '∉':
		return "not in"
	case '…':
		return ".."
	case 'µ', 'ℎ':
		return norm.NFKC.String(string(r))
	}
	subscript, styled, wide := '₀' <= r && r <= '₉', 0x1d400 <= r && r <= 0x1d7ff, 0xff01 <= r && r <= 0xff5e
	if ligature := 'ﬀ' <= r && r <= 'ﬆ'; subscript || styled || wide || ligature {
		return norm.NFKC.String(string(r))
	}
	return ""
}

// plainSign returns the plain spelling of any character.
func plainSign(r rune) string { return cmp.Or(plain(r), string(r)) }

// superscript returns the plain form of a raised digit or minus sign, or 0.
func superscript(r rune) byte {
	if r < utf8.RuneSelf {
		return 0
	}
	for i, s := range []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻") {
		if r == s {
			return "0123456789-"[i]
		}
	}
	return 0
}

func isBlank(r rune) bool {
	return r == ' ' || r == '\t' || r != '\n' && unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' || r == '\u00ad'
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

func isWordByte(b byte) bool {
	return isDigit(b) || isLetterByte(b) || b == '_' || b == '\''
}

// IsNumeral reports whether s consists of digits.
func IsNumeral(s string) bool {
	for i := range len(s) {
		if !isDigit(s[i]) {
			return false
		}
	}
	return s != ""
}

// greekNames holds the LaTeX names of α to ω. No name starts with another.
var greekNames = [...]string{
	"alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi",
	"omicron", "pi", "rho", "varsigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
}

// IsGreekName reports whether a word spells out a Greek letter, as mu does.
func IsGreekName(word string) bool {
	if len(word) == 2 && word[1] != 'u' && word[1] != 'i' { // as most pairs of indices are not
		return false
	}
	_, size := greekLetter(`\` + word)
	return size == len(word)+1
}

// greekName returns the LaTeX name of a Greek letter, or "".
func greekName(r rune) string {
	switch {
	case 'α' <= r && r <= 'ω':
		return greekNames[r-'α']
	case 'Α' <= r && r <= 'Ω' && unicode.IsLetter(r):
		name := greekNames[r-'Α']
		return strings.ToUpper(name[:1]) + name[1:]
	}
	return ""
}

// greekLetter reads a name such as \mu at the start of s, and returns its letter and its length, or 0.
func greekLetter(s string) (rune, int) {
	if !strings.HasPrefix(s, `\`) {
		return 0, 0
	}
	if r, found := greekVariants[command(s)]; found {
		return r, len(command(s)) + 1
	}
	if len(s) < 3 || !unicode.IsLetter(rune(s[2])) { // the shortest names have two letters
		return 0, 0
	}
	first := 'α'
	if unicode.IsUpper(rune(s[1])) {
		first = 'Α'
	}
	for i, name := range greekNames {
		r := first + rune(i)
		if name != "" && s[1]|' ' == name[0] && unicode.IsLetter(r) && strings.HasPrefix(s[1:], greekName(r)) {
			return r, len(name) + 1
		}
	}
	return 0, 0
}

// readWord returns the word at the start of s in its plain spelling, and the bytes that it takes in s.
func readWord(s string) (word string, size int) {
	for size < len(s) && isWordByte(s[size]) {
		size++
	}
	if size == len(s) || s[size] < utf8.RuneSelf && s[size] != '\\' && s[size] != '{' && !strings.HasPrefix(s[size:], `^\`) && !strings.HasPrefix(s[size:], `^{\`) {
		return s[:size], size
	}
	spelling := []byte(s[:size])
	for size < len(s) {
		r, n := utf8.DecodeRuneInString(s[size:])
		if size > 1 && r == '{' && !IsNumeral(string(spelling[:len(spelling)-1])) {
			if suffix, m := subscript(s[size-1:]); m > 0 {
				return norm.NFC.String(string(spelling[:len(spelling)-1]) + suffix), size - 1 + m
			}
		}
		part, length := wordPart(s[size:])
		switch p := plain(r); {
		case length > 0 && (size > 0 || r != '^'):
			spelling, n = append(spelling, part...), length
		case p != "" && (isWordByte(p[0]) || unicode.IsLetter([]rune(p)[0])):
			spelling = append(spelling, p...)
		case isWordByte(s[size]) || unicode.IsLetter(r) || size > 0 && unicode.Is(unicode.Mn, r):
			spelling = utf8.AppendRune(spelling, r)
		default:
			return norm.NFC.String(string(spelling)), size
		}
		size += n
	}
	return norm.NFC.String(string(spelling)), size
}

// FirstCharacter returns the first character of a word, with its accents and primes.
func FirstCharacter(word string) string {
	_, size := utf8.DecodeRuneInString(word)
	for size < len(word) {
		r, n := utf8.DecodeRuneInString(word[size:])
		if r != '\'' && (r < utf8.RuneSelf || !unicode.Is(unicode.Mn, r)) {
			break
		}
		size += n
	}
	return word[:size]
}

// Keywords returns the words of the grammar.
func Keywords() []string {
	return strings.Fields("and assert assume do else end for if import in line lines not on or parameters point points tensor then trace use vectors while")
}

// IsReserved reports whether a word is a keyword wherever it stands, except directly inside square brackets.
func IsReserved(word string) bool {
	switch word {
	case "and", "do", "else", "end", "for", "if", "in", "not", "or", "then":
		return true
	}
	return false
}
