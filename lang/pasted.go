package lang

import (
	"cmp"
	"slices"
	"strings"
)

// This file turns pasted LaTeX into the tokens of the plain notation.

// group is a brace of LaTeX, or a matrix, that waits for its end.
type group struct {
	kind   groupKind
	offset int
	depth  int    // of the delimiters that were open inside it at its start
	rows   bool   // a matrix has had a second row
	end    string // of a matrix
	lists  bool   // a matrix is a list of rows, and no tableau
}

// The start, up to the columns, and the end of what is too wide for bmatrix and pmatrix.
const (
	wideTableau, wideTableauEnd = `\left[\begin{array}{`, `\end{array}\right]`
	wideMatrix, wideMatrixEnd   = `\left(\begin{array}{`, `\end{array}\right)`
)

type groupKind int

const (
	groupSilent groupKind = iota
	groupNumerator
	groupDenominator
	groupMatrix
)

func (g *group) opener() string {
	if g.kind == groupMatrix {
		return "this matrix"
	}
	return `this "{"`
}

func (g *group) closer() string {
	if g.kind == groupMatrix {
		return g.end
	}
	return `"}"`
}

// inGroup returns the innermost group if no delimiter has been opened since, and otherwise nil.
func (s *scanner) inGroup() *group {
	if n := len(s.groups); n > 0 && s.groups[n-1].depth == len(s.open) {
		return &s.groups[n-1]
	}
	return nil
}

func (s *scanner) openGroup(kind groupKind, offset int) error {
	if len(s.groups) >= MaxNesting {
		return tooDeep(s.pos(offset))
	}
	s.groups = append(s.groups, group{kind: kind, offset: offset, depth: len(s.open)})
	return nil
}

func (s *scanner) skip(size int) {
	s.begin = min(s.begin, s.at)
	s.at += size
	s.end = s.at
}

// latex scans LaTeX at the current place, and reports whether there is any.
func (s *scanner) latex() (bool, error) {
	rest, g := s.source.Text[s.at:], s.inGroup()
	name := command(rest)
	switch {
	case rest[0] == '$', rest[0] == '~':
		s.skip(1)
	case g != nil && g.kind == groupMatrix && (rest[0] == '&' || name == `\` || name == "end"):
		return true, s.inMatrix(g, name)
	case g != nil && g.kind != groupMatrix && rest[0] == '}':
		return true, s.closeGroup(g.kind)
	case strings.HasPrefix(rest, wideTableau):
		return true, s.openMatrix(len(wideTableau)+max(strings.IndexByte(rest[len(wideTableau):], '}'), 0)+1, wideTableauEnd, false)
	case strings.HasPrefix(rest, wideMatrix):
		return true, s.openMatrix(len(wideMatrix)+max(strings.IndexByte(rest[len(wideMatrix):], '}'), 0)+1, wideMatrixEnd, true)
	case strings.HasPrefix(rest, `{\bf `):
		return true, s.styled(true, len(`{\bf `))
	case name == "" || name == "/":
		return false, nil
	default:
		return true, s.command(name)
	}
	return true, nil
}

func (s *scanner) command(name string) error {
	size := len(name) + 1
	rest := s.source.Text[s.at+size:]
	switch r, isSign := signCommands[name]; {
	case isSign && r != '′':
		return s.operator(plainSign(r), r, size)
	case name == "nabla":
		return s.derivative(Nabla, size)
	case name == "Box" || name == "square":
		return s.derivative(Box, size)
	case name == "land" || name == "lor" || name == "lnot":
		return s.operator(name[1:], 0, size)
	case slices.Contains(spacingCommands, name) || slices.Contains(silentCommands, name):
		s.skip(size)
	case name == "frac" || name == "dfrac" || name == "tfrac":
		if err := s.enter(tokenMark, "(", size); err != nil {
			return err
		}
		return s.fractionPart(groupNumerator)
	case (slices.Contains(boldCommands, name) || slices.Contains(plainCommands, name)) && strings.HasPrefix(rest, "{"):
		return s.styled(slices.Contains(boldCommands, name), size+1)
	case name == "text" && strings.HasPrefix(rest, "{"):
		text, n := readLaTeXProse(rest)
		if n == 0 {
			return Errorf(s.pos(s.at+size), `this "{" has no "}" on its line`)
		}
		s.emit(tokenString, text, size+n)
	case name == "begin" && strings.HasPrefix(rest, "{bmatrix}"):
		return s.openMatrix(size+len("{bmatrix}"), `\end{bmatrix}`, false)
	case name == "begin" && strings.HasPrefix(rest, "{pmatrix}"):
		return s.openMatrix(size+len("{pmatrix}"), `\end{pmatrix}`, true)
	case name == "cdots":
		return Errorf(s.pos(s.at), `\cdots leaves something out, and cannot be read`).WithHint("write it out, or use sum or product of a list")
	case name == "begin":
		return Errorf(s.pos(s.at), "the only environments of LaTeX that are read are pmatrix, as a matrix, and bmatrix, as a tableau").WithHint("paste the formula without its environment")
	case !isLetterByte(name[0]):
		return strayCharacter(s.pos(s.at), '\\', 1)
	default:
		return Errorf(s.pos(s.at), `the LaTeX command \%s is not read here`, name[:min(len(name), 40)]).WithHint("help(typing) lists what is")
	}
	return nil
}

// styled scans what a command for a font holds. Bold digits are points, and \mathbf{{12}} is the one point @12.
func (s *scanner) styled(bold bool, opener int) error {
	rest := s.source.Text[s.at:]
	if name, n := braced(rest[opener:]); bold && n > 0 && strings.HasPrefix(rest[opener+n:], "}") {
		s.emit(tokenPoint, name, opener+n+1)
		return nil
	}
	word, n := styledWord(rest)
	switch {
	case n == 0 || word[0] == '\'':
		offset := s.at + opener - 1
		s.skip(opener)
		return s.openGroup(groupSilent, offset)
	case bold && isDigit(word[0]) && s.innermost() != "[" && !s.declaring():
		s.emit(tokenBold, word, n)
	case FirstCharacter(word) != word && !isDigit(word[0]) && s.innermost() == "[" && (!bold || strings.Contains(rest[:n], "_")) && !strings.HasPrefix(rest, `\operatorname`):
		s.emit(tokenPoint, word, n)
	default:
		s.emit(tokenWord, word, n)
	}
	return nil
}

// braced reads a name in braces, itself in any font.
func braced(s string) (name string, size int) {
	if !strings.HasPrefix(s, "{") {
		return "", 0
	}
	if name, size = readWord(s[1:]); size == 0 {
		name, size = styledWord(s[1:])
	}
	if size == 0 || !strings.HasPrefix(s[1+size:], "}") {
		return "", 0
	}
	return name, size + 2
}

// declaring reports whether the name of a new point is due.
func (s *scanner) declaring() bool {
	for i := s.tokens.len - 1; i >= max(s.tokens.len-MaxNesting, 0); i-- {
		if t := s.tokens.at(i); t.Type != tokenWord && t.Type != tokenNumeral && t.Type != tokenPoint && t.Value != "," && t.Value != ".." {
			return t.Type == tokenMark && (t.Value == "points" || t.Value == "point" || t.Value == "vectors")
		}
	}
	return false
}

// subscripted emits a word that ends in a subscript. Inside a bracket, the subscript belongs to its last letter.
func (s *scanner) subscripted(word string, size int) {
	if s.innermost() != "[" {
		s.emit(tokenWord, word, size)
		return
	}
	stem := strings.TrimSuffix(strings.TrimRight(strings.TrimRight(word, "'"), "0123456789"), "_")
	last := 0
	for last+len(FirstCharacter(stem[last:])) < len(stem) {
		last += len(FirstCharacter(stem[last:]))
	}
	if last > 0 {
		s.emit(tokenWord, word[:last], len(FirstCharacter(s.source.Text[s.at:])))
		size -= s.at - s.last.Offset
	}
	s.emit(tokenPoint, word[last:], size)
}

// fractionPart scans the start of an argument of \frac. A numeral gets no parentheses, so that it stays a number
// among points.
func (s *scanner) fractionPart(kind groupKind) error {
	s.at = len(s.source.Text) - len(strings.TrimLeft(s.source.Text[s.at:], " \t\n"))
	rest := s.source.Text[s.at:]
	if word, n := braced(rest); IsNumeral(word) && n == len(word)+2 {
		s.emit(tokenWord, word, n)
	} else if rest != "" && (isDigit(rest[0]) || isLetterByte(rest[0])) {
		s.emit(tokenWord, rest[:1], 1)
	} else if !strings.HasPrefix(rest, "{") {
		return Errorf(s.pos(s.at), `\frac needs two arguments in braces`)
	} else if err := s.enter(tokenMark, "(", 1); err != nil {
		return err
	} else {
		return s.openGroup(kind, s.at-1)
	}
	return s.afterFractionPart(kind)
}

func (s *scanner) afterFractionPart(kind groupKind) error {
	if kind == groupDenominator {
		return s.leave(")", 0)
	}
	s.emit(tokenInfix, "/", 0)
	return s.fractionPart(groupDenominator)
}

func (s *scanner) closeGroup(kind groupKind) error {
	if s.groups = s.groups[:len(s.groups)-1]; kind == groupSilent {
		s.skip(1)
		return nil
	}
	if err := s.leave(")", 1); err != nil {
		return err
	}
	return s.afterFractionPart(kind)
}

func (s *scanner) openMatrix(size int, end string, lists bool) (err error) {
	offset, size := s.at, min(size, len(s.source.Text)-s.at)
	if lists {
		err = cmp.Or(s.enter(tokenMark, "{", size), s.enter(tokenMark, "{", 0))
	} else {
		err = s.enter(tokenMark, "[", size)
	}
	if err = cmp.Or(err, s.openGroup(groupMatrix, offset)); err == nil {
		s.groups[len(s.groups)-1].end, s.groups[len(s.groups)-1].lists = end, lists
	}
	return err
}

// inMatrix scans &, \\ or the end of a tableau.
func (s *scanner) inMatrix(g *group, name string) error {
	rest, end := s.source.Text[s.at:], g.end
	switch {
	case name == "":
		s.emit(tokenMark, ",", 1)
	case name == "end" && !strings.HasPrefix(rest, end):
		return Errorf(s.pos(s.at), "expected %s", end)
	case name == "end" && g.lists:
		s.groups = s.groups[:len(s.groups)-1]
		return cmp.Or(s.leave("}", 0), s.leave("}", len(end)))
	case name == "end":
		if !g.rows {
			s.emit(tokenMark, ";", 0)
		}
		s.groups = s.groups[:len(s.groups)-1]
		return s.leave("]", len(end))
	case strings.HasPrefix(strings.TrimSpace(rest[2:]), end):
		s.skip(2)
	case g.lists:
		for _, mark := range []string{"}", ",", "{"} {
			s.emit(tokenMark, mark, 0)
		}
		s.skip(2)
	default:
		g.rows = true
		s.emit(tokenMark, ";", 2)
	}
	return nil
}

// readLaTeXProse is the inverse of [LaTeXProse], for a text in braces. The size is 0 if the braces are not closed.
func readLaTeXProse(s string) (text string, size int) {
	var b strings.Builder
	for depth := 0; size < len(s) && s[size] != '\n'; {
		c, name := s[size], command(s[size:])
		size += len(name) + 1
		r, isSign := signCommands[name]
		switch letter, n := greekLetter(`\` + name); {
		case n > 0:
			b.WriteRune(letter)
		case isSign:
			b.WriteRune(r)
		case name == "textbackslash":
			b.WriteByte('\\')
		case name != "":
			b.WriteString(name)
		case c == '{':
			depth++
		case c == '}':
			if depth--; depth == 0 {
				return b.String(), size
			}
		case c != '$':
			b.WriteByte(c)
		}
	}
	return "", 0
}
