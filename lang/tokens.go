package lang

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"
)

// plainToken scans a space, a sign or a word of the kinds that make up the bulk of a long sum, if the next character settles that it
// is nothing else. It is a short cut through [scanner.token].
func (s *scanner) plainToken() bool {
	rest := s.source.Text[s.at:]
	if len(rest) < 2 {
		return false
	}
	switch c, next := rest[0], rest[1]; {
	case c == ' ':
		s.at++
	case c == '+', c == '-' && next != '>':
		s.emit(tokenSign, rest[:1], 1)
	case c == '*' && next != '*':
		s.emit(tokenInfix, rest[:1], 1)
	case c == '^' && isDigit(next):
		s.emit(tokenConnective, rest[:1], 1)
	default:
		n := 0
		for n < len(rest) && (isDigit(rest[n]) || isLetterByte(rest[n]) && rest[n] != 'R') {
			n++
		}
		if n == 0 || n+2 > len(rest) || s.last.Type >= tokenMark || IsReserved(rest[:n]) || rest[:n] == "on" || rest[:n] == "through" {
			return false
		}
		switch c := rest[n]; {
		case c == ' ', c == '*', c == '+', c == '-', c == '[', c == ')', c == ',', c == '\n':
		case c == '^' && isDigit(rest[n+1]) && !mayBeIndexed(rest[n:]) && !s.amongTensors():
		default:
			return false
		}
		s.emit(tokenWord, rest[:n], n)
	}
	return true
}

func (s *scanner) token(r rune, size int) error {
	rest := s.source.Text[s.at:]
	if word, n := readWord(rest); n > 0 {
		return s.word(word, n)
	}
	if r == '{' {
		if found, err := s.tensor(0, 0); found {
			return err
		}
	}
	if r == '∇' || r == '□' {
		return s.derivative(string(r), size)
	}
	if r == '^' {
		for _, dagger := range []string{"^†", "^{†}", `^\dagger`, `^{\dagger}`} {
			if strings.HasPrefix(rest, dagger) {
				return s.operator("†", '†', len(dagger))
			}
		}
	}
	if found, err := s.latex(); found {
		return err
	}
	switch {
	case r == '"' || r == '“' || r == '”' || r == '„':
		return s.quoted(r, size)
	case r == '@':
		name, n := readWord(rest[1:])
		if n == 0 {
			return Errorf(s.pos(s.at), "expected the name of a point after @")
		}
		s.emit(tokenPoint, name, n+1)
	case r == '[' && plainBrackets(rest) > 0:
		n := plainBrackets(rest)
		s.emit(tokenRows, rest[:n], n)
	case r == '.' && len(rest) > 1 && isDigit(rest[1]):
		return Errorf(s.pos(s.at), "a decimal point needs a digit before it").WithHint("write 0.5")
	case superscript(r) != 0:
		s.exponent()
	default:
		return s.sign(r, size)
	}
	return nil
}

// plainBrackets returns the length of the brackets at the start of s that hold only ASCII words and spaces.
func plainBrackets(s string) int {
	end := 0
	for end < len(s) && s[end] == '[' {
		i := end + 1
		for i < len(s) && (isWordByte(s[i]) && (s[i] != '\'' || isWordByte(s[i-1])) || s[i] == ' ' && i > end+1) {
			i++
		}
		if i == end+1 || i == len(s) || s[i] != ']' {
			break
		}
		end = i + 1
	}
	return end
}

func (s *scanner) exponent() {
	s.emit(tokenConnective, "^", 0)
	var digits []byte
	size := 0
	for _, r := range s.source.Text[s.at:] {
		c := superscript(r)
		if c == '-' && size == 0 {
			s.emit(tokenSign, "-", utf8.RuneLen(r))
			continue
		}
		if !isDigit(c) {
			break
		}
		digits, size = append(digits, c), size+utf8.RuneLen(r)
	}
	if size > 0 {
		s.emit(tokenWord, string(digits), size)
	}
}

func (s *scanner) word(word string, size int) error {
	rest := s.source.Text[s.at:]
	digits := size - len(strings.TrimLeft(rest[:size], "0123456789"))
	if found, err := s.tensor(digits, size); found {
		return err
	}
	if word == "tensors" && isMark(s.last, "use") {
		s.declared = maps.Clone(standardTensors)
	}
	switch {
	case word[0] == '\'':
		return Errorf(s.pos(s.at), "a prime must follow a name").WithHint(`strings take double quotes: "text"`)
	case digits == size && len(rest) > size+1 && rest[size] == '.' && isDigit(rest[size+1]):
		n := len(rest) - len(strings.TrimLeft(rest[size+1:], "0123456789"))
		s.emit(tokenDecimal, rest[:n], n)
	case strings.Contains(rest[:size], "_{"):
		s.subscripted(word, size)
	case IsReserved(word) && s.innermost() != "[":
		return s.keyword(word, size)
	case s.startsStatement(word, rest[size:]):
		s.emit(tokenMark, word, size)
	case word == "on" && isMark(s.tokens.at(s.tokens.len-2), "point"), word == "through" && isMark(s.tokens.at(s.tokens.len-2), "line"):
		s.emit(tokenMark, word, size)
	default:
		s.emit(tokenWord, word, size)
	}
	return nil
}

// tensor scans one that starts so many digits into a word of the given size, and reports whether there is one.
func (s *scanner) tensor(digits, size int) (bool, error) {
	rest := s.source.Text[s.at:]
	n := tensorSize(rest[digits:])
	scripted := size == 0 || size < len(rest) && (rest[size] == '^' || rest[size] == '{') || strings.IndexByte(rest[:size], '_') > 0
	if scripted && (n == 0 || startsScript(rest[digits+n:])) && (mayBeIndexed(rest[size:]) || s.amongTensors() || s.declaringTensors()) {
		if found, err := s.indexed(digits); found {
			return true, err
		}
	}
	if n > 0 && digits > 0 {
		s.emit(tokenWord, rest[:digits], digits)
	}
	if n > 0 {
		s.emit(tokenTensor, rest[digits:][:n], n)
	}
	return n > 0, nil
}

// startsBinding reports whether a text starts with the sign that binds.
func startsBinding(after string) bool {
	after = strings.TrimLeftFunc(after, isBlank)
	after = strings.Replace(strings.TrimPrefix(after[:min(len(after), 4)], ":"), "≔", "=", 1)
	return strings.HasPrefix(after, "=") && !strings.HasPrefix(after, "==")
}

// startsStatement reports whether word is the keyword of a statement here, and not a name that is being bound.
func (s *scanner) startsStatement(word, after string) bool {
	switch word {
	case "assert", "trace", "use", "points", "point", "vectors", "import":
		return s.atStart() && !startsBinding(after)
	case "parameters", "lines", "line", "assume", "tensor":
		after = strings.TrimLeftFunc(after, isBlank)
		next, n := readWord(after)
		due := n > 0 && !IsReserved(next) || word == "assume" && (strings.IndexAny(after, `[\∇□`) == 0 || strings.IndexAny(after, "(-{") == 0 && s.amongTensors())
		return s.atStart() && due && !s.knows(word)
	}
	return false
}

func (s *scanner) sign(r rune, size int) error {
	rest := s.source.Text[s.at:]
	sign := plainSign(r)
	if len(rest) > size && len(sign) == 1 {
		if two := digraph(sign + rest[size:size+1]); two != "" && !isStrokeBeforeCommand(rest) {
			sign, size = two, size+1
		}
	}
	return s.operator(sign, r, size)
}

// isStrokeBeforeCommand tells /\frac{a}{b} and /\left( from a meet.
func isStrokeBeforeCommand(s string) bool {
	name := command(s[1:])
	if s[0] != '/' || len(name) < 2 {
		return false
	}
	after := s[2+len(name):]
	return strings.HasPrefix(after, "{") && (strings.HasSuffix(name, "frac") || slices.Contains(boldCommands, name) || slices.Contains(plainCommands, name)) ||
		strings.IndexAny(after, "([") == 0 && slices.Contains(silentCommands, name)
}

// operator emits a sign in its plain spelling, which is written as r and takes size bytes.
func (s *scanner) operator(sign string, r rune, size int) error {
	switch sign {
	case "(", "[", "{":
		return s.enter(tokenMark, sign, size)
	case ")", "]", "}":
		return s.leave(sign, size)
	case ";":
		if s.innermost() != "[" {
			return s.mismatch(sign)
		}
		s.emit(tokenMark, sign, size)
	case "†":
		s.emit(tokenDagger, sign, size)
	case ",", "=":
		s.emit(tokenMark, sign, size)
	case "+", "-":
		s.emit(tokenSign, sign, size)
	case "^", "not":
		s.emit(tokenConnective, sign, size)
	case "=>":
		s.emit(tokenConnective, sign, size)
		return s.tail()
	case "in":
		if s.tokens.len > 1 && isConnective(s.last, "not") {
			s.last.Type, s.last.Value = tokenInfix, string(NotIn)
			s.tokens.retype(s.tokens.len-1, s.last.Type, s.last.Value)
			s.skip(size)
		} else {
			s.emit(tokenInfix, sign, size)
		}
	default:
		if Op(sign).precedence() == precAtom {
			return strayCharacter(s.pos(s.at), r, size)
		}
		s.emit(tokenInfix, sign, size)
	}
	return nil
}

func digraph(two string) string {
	switch two {
	case "==", "!=", "<=", ">=", "->", "..", "=>":
		return two
	case "**":
		return "^"
	case ":=":
		return "="
	case `/\`:
		return "∧"
	case `\/`:
		return "∨"
	}
	return ""
}

func strayCharacter(pos Pos, r rune, size int) error {
	if r == utf8.RuneError && size == 1 {
		return Errorf(pos, "this byte is not valid UTF-8, as the rest of the file is").WithHint("retype the character and save the file as UTF-8")
	}
	return Errorf(pos, "unexpected character %q", r).WithHint(map[rune]string{
		'!':    `write "not" or "!=", and for a factorial import counting`,
		'&':    `write "and"`,
		':':    `a name is bound with "="`,
		'%':    `a comment starts with "#", and a remainder is mod(a, b)`,
		'≡':    `"==" compares`,
		'⟨':    `a bracket is written with "[" and "]"`,
		'\x1b': "this is a terminal's colour code; copy the text without colours, or write it with --color never",
		'∪':    `the join is "∨" or "\/"`,
	}[r])
}

func (s *scanner) quoted(quote rune, size int) error {
	rest := s.source.Text[s.at:]
	var text strings.Builder
	for i := size; i < len(rest) && rest[i] != '\n'; {
		r, n := utf8.DecodeRuneInString(rest[i:])
		if r == '"' || quote != '"' && (r == '”' || r == '“') {
			s.emit(tokenString, text.String(), i+n)
			return nil
		}
		// Any other backslash stands for itself, so that Windows paths and LaTeX need no doubling.
		if r == '\\' && i+1 < len(rest) && (rest[i+1] == '"' || rest[i+1] == '\\') {
			r, n = rune(rest[i+1]), 2
		}
		text.WriteRune(r)
		i += n
	}
	return Errorf(s.pos(s.at), "this string has no closing quote")
}
