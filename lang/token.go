package lang

import "strings"

type tokenType uint8

// The types of token. That of the end of a statement is 0.
const (
	tokenWord tokenType = iota + 1
	tokenNumeral
	tokenBold // a word of points, as in \mathbf{12}
	tokenDecimal
	tokenPoint
	tokenString
	tokenTensor
	tokenRows // a run of brackets of plain words
	tokenDagger
	tokenInfix      // an operator between two terms
	tokenSign       // + or -
	tokenConnective // what else needs an operand after it
	tokenStroke     // the / of a fraction of two numerals
	tokenMark       // a delimiter, a separator, or another keyword
	tokenBlock      // a "do" that stands where an operand is due
	tokenBreak      // between two statements; it is the sixteenth, and a [storedToken] has room for no more
)

type token struct {
	Value  string // in its plain spelling
	Offset int
	Type   tokenType
}

func isMark(t token, mark string) bool { return t.Type == tokenMark && t.Value == mark }

func isConnective(t token, word string) bool { return t.Type == tokenConnective && t.Value == word }

func endsOperand(t token) bool {
	return tokenWord <= t.Type && t.Type <= tokenDagger || depthOf(t) < 0
}

func needsOperand(t token) bool { return tokenInfix <= t.Type && t.Type <= tokenStroke }

// depthOf returns 1 for what opens, -1 for what closes, and otherwise 0.
func depthOf(t token) int {
	if t.Type == tokenMark || t.Type == tokenBlock {
		switch t.Value {
		case "(", "[", "{", "do":
			return 1
		case ")", "]", "}", "end":
			return -1
		}
	}
	return 0
}

// tokenList holds the tokens of a statement, which may be millions: so without pointers, and in pages that are never copied.
type tokenList struct {
	text      string
	pages     [][]storedToken
	spellings []string // the values that differ from the text
	len       int
}

// storedToken packs, from its top, 32 bits of the offset, 4 of the type less one, and 28 with a sign: the size of the value in the
// text, or the complement of its place among the spellings.
type storedToken uint64

const sizeBits = 28

func store(t token, size int) storedToken {
	return storedToken(t.Offset)<<32 | storedToken(t.Type-1)<<sizeBits | storedToken(size)&(1<<sizeBits-1)
}

const pageSize = 1 << 11

// reset empties the list, and keeps its first page.
func (l *tokenList) reset(text string) {
	*l = tokenList{text: text, pages: append(l.pages[:0:0], l.pages[:min(len(l.pages), 1)]...)}
}

func (l *tokenList) add(t token) {
	page, i := l.len/pageSize, l.len%pageSize
	if page == len(l.pages) {
		l.pages = append(l.pages, make([]storedToken, 0, max(min(page, 1)*pageSize, 16)))
	}
	l.pages[page] = append(l.pages[page][:i], l.stored(t))
	l.len++
}

func (l *tokenList) stored(t token) storedToken {
	if rest := l.text[t.Offset:]; len(t.Value) == 1 && rest != "" && rest[0] == t.Value[0] || len(t.Value) < 1<<(sizeBits-1) && strings.HasPrefix(rest, t.Value) {
		return store(t, len(t.Value))
	}
	l.spellings = append(l.spellings, t.Value)
	return store(t, -len(l.spellings))
}

// retype gives token i another type and value.
func (l *tokenList) retype(i int, kind tokenType, value string) {
	l.pages[i/pageSize][i%pageSize] = l.stored(token{value, l.at(i).Offset, kind})
}

// at returns token i. Outside the list it has no type.
func (l *tokenList) at(i int) token {
	if uint(i) >= uint(l.len) {
		return token{}
	}
	t := l.pages[uint(i)/pageSize][uint(i)%pageSize]
	offset, kind, size := int(t>>32), tokenType(uint32(t)>>sizeBits)+1, int32(t)<<(32-sizeBits)>>(32-sizeBits)
	if size < 0 {
		return token{l.spellings[^size], offset, kind}
	}
	return token{l.text[offset:][:size], offset, kind}
}

// isFraction reports whether the stroke at i makes one number of numeral/numeral. That leaves x/4/2, x^2/3 and 3/2^2 to the usual rules.
func (l *tokenList) isFraction(i int) bool {
	before := l.at(i - 2)
	return l.at(i-1).Type == tokenNumeral && l.at(i+1).Type == tokenNumeral && (!needsOperand(before) || Op(before.Value) != Over) &&
		!l.isExponent(i-1, 0) && !isConnective(l.at(i+2), "^")
}

// isExponent reports whether a caret, and then only signs, stand between the tokens from and i.
func (l *tokenList) isExponent(i, from int) bool {
	for i > from && l.at(i-1).Type == tokenSign {
		i--
	}
	return i > from && isConnective(l.at(i-1), "^")
}
