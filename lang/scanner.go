package lang

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"
)

// The types of token.
const (
	tokenWord lexer.TokenType = iota + 1
	tokenBold                 // a word of points, as in \mathbf{12}
	tokenDecimal
	tokenPoint
	tokenString
	tokenTensor
	tokenDagger
	tokenRows     // a run of brackets that hold only plain words, which spares the grammar most tokens of a long polynomial
	tokenRun      // stands, for the grammar, for a long run of the types around it
	tokenOperator // also the three words of a conditional
	tokenMark     // a delimiter, a separator, or another keyword
	tokenBreak
)

// scanner cuts a source into the tokens of one statement at a time. It checks that delimiters match and are not nested
// too deeply, so that the grammar never sees either fault.
type scanner struct {
	source *Source
	at     int
	tokens []lexer.Token
	open   []lexer.Token // the delimiters, "for" and "if" that wait for their end
	groups []group
	first  int // the token with which the innermost statement begins
	begin  int // the offset of the first LaTeX in the statement that gave no token
	end    int // the offset after the last token
}

func (s *scanner) pos(offset int) Pos { return Pos{s.source, offset} }

func (s *scanner) emit(kind lexer.TokenType, value string, size int) {
	if s.atStart() {
		s.first = len(s.tokens)
	}
	if len(s.tokens) == cap(s.tokens) { // append would grow a long list by too little
		s.tokens = slices.Grow(s.tokens, len(s.tokens))
	}
	s.tokens = append(s.tokens, lexer.Token{Type: kind, Value: value, Pos: lexer.Position{Offset: s.at}})
	s.at += size
	s.end = s.at
}

func (s *scanner) last() lexer.Token {
	if len(s.tokens) == 0 {
		return lexer.Token{Type: tokenBreak}
	}
	return s.tokens[len(s.tokens)-1]
}

func (s *scanner) innermost() string {
	if len(s.open) == 0 {
		return ""
	}
	return s.open[len(s.open)-1].Value
}

// atStart reports whether the next token begins a statement.
func (s *scanner) atStart() bool {
	last := s.last()
	return last.Type == tokenBreak || last.Type == tokenMark && last.Value == "do"
}

// wantsMore reports whether the last token cannot end a statement.
func (s *scanner) wantsMore() bool {
	last := s.last()
	return last.Type == tokenOperator || last.Type == tokenMark && (last.Value == "=" || last.Value == "," || last.Value == "in")
}

// statement scans the next statement. It returns no tokens at the end of the source.
func (s *scanner) statement(stop func() error) ([]lexer.Token, error) {
	s.tokens, s.open, s.groups = s.tokens[:0], s.open[:0], s.groups[:0]
	text := s.source.Text
	s.begin = len(text)
	for s.at < len(text) {
		if err := stop(); err != nil {
			return nil, err
		}
		r, size := utf8.DecodeRuneInString(text[s.at:])
		inner := s.innermost()
		if s.inGroup() != nil {
			inner = "{"
		}
		switch {
		case r == '#':
			comment, _, _ := strings.Cut(text[s.at:], "\n")
			s.at += len(comment)
		case r == '\n' && !s.wantsMore() && (inner == "" || inner == "do") && s.continuation() > 0:
			s.at = s.continuation()
		case r == '\n' && !s.wantsMore() && (inner == "" || inner == "do"), r == ';' && (inner == "" || inner == "do"):
			if inner == "" && len(s.tokens) > 0 {
				return s.tokens, nil
			}
			if s.atStart() {
				s.at++
			} else {
				s.emit(tokenBreak, ";", 1)
			}
		case r == '\n' || isBlank(r):
			s.at += size
		case len(s.tokens) == 0 && strings.HasPrefix(text[s.at:], "alg> "), s.atLineStart() && strings.HasPrefix(text[s.at:], "...> "):
			s.at += len("alg> ") // a pasted prompt
		default:
			if err := s.token(r, size); err != nil {
				return nil, err
			}
		}
	}
	return s.tokens, s.unfinished()
}

func (s *scanner) atLineStart() bool { return s.at > 0 && s.source.Text[s.at-1] == '\n' }

// awaited returns what must come to go on from an open token.
func awaited(open string) string {
	return map[string]string{"(": ")", "[": "]", "{": "}", "for": "do", "do": "end", "if": "then", "then": "else"}[open]
}

func (s *scanner) unfinished() error {
	var err *Error
	switch g := s.inGroup(); {
	case g != nil:
		err = Errorf(s.pos(g.offset), "%s has no %s", g.opener(), g.closer())
	case len(s.open) > 0:
		t := s.open[len(s.open)-1]
		err = Errorf(s.pos(t.Pos.Offset), "this %q has no %q", t.Value, awaited(t.Value))
	case s.wantsMore():
		err = Errorf(s.pos(s.last().Pos.Offset), "expected an expression after %q", s.last().Value)
	default:
		return nil
	}
	err.Incomplete = true
	return err
}

func (s *scanner) keyword(word string, size int) error {
	inner := s.innermost()
	switch word {
	case "and", "or", "not":
		s.emit(tokenOperator, word, size)
		return nil
	case "for":
		if s.atStart() {
			return s.enter(word, size)
		}
	case "if":
		// After an operand, "if" is the filter of a comprehension.
		if last := s.last(); last.Type == tokenOperator || last.Type == tokenBreak || last.Type == tokenMark && !strings.Contains(")]}", last.Value) {
			return s.enter(word, size)
		}
	case "do", "then":
		if awaited(inner) != word {
			return s.mismatch(word)
		}
		s.open = s.open[:len(s.open)-1]
		return s.enter(word, size)
	case "else", "end":
		return s.leave(word, size)
	}
	s.emit(tokenMark, word, size)
	return nil
}

func (s *scanner) enter(opener string, size int) error {
	if len(s.open) >= MaxNesting {
		return tooDeep(s.pos(s.at))
	}
	s.emit(typeOfDelimiter(opener), opener, size)
	s.open = append(s.open, s.last())
	return nil
}

func tooDeep(pos Pos) error { return Errorf(pos, "the nesting is over the limit of %d", MaxNesting) }

func (s *scanner) leave(closer string, size int) error {
	if g := s.inGroup(); g != nil {
		return Errorf(s.pos(s.at), "expected %s before %q", g.closer(), closer)
	}
	if awaited(s.innermost()) != closer {
		return s.mismatch(closer)
	}
	s.open = s.open[:len(s.open)-1]
	s.emit(typeOfDelimiter(closer), closer, size)
	return nil
}

func typeOfDelimiter(word string) lexer.TokenType {
	if word == "if" || word == "then" || word == "else" {
		return tokenOperator
	}
	return tokenMark
}

func (s *scanner) mismatch(found string) error {
	if len(s.open) == 0 {
		return Errorf(s.pos(s.at), "unexpected %q", found)
	}
	t := s.open[len(s.open)-1]
	return Errorf(s.pos(s.at), "expected %q before %q", awaited(t.Value), found).
		WithHint("the \"" + t.Value + "\" at " + s.pos(t.Pos.Offset).String() + " is still open")
}
