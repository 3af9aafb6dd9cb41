package lang

import (
	"cmp"
	"strings"
	"unicode/utf8"
)

// scanner cuts a source into the tokens of one statement at a time. It checks that delimiters match and are not nested
// too deeply, so that the grammar never sees either fault.
type scanner struct {
	source   *Source
	isName   func(word string) bool        // or nil
	rankOf   func(name string) (int, bool) // or nil
	declared map[string]int                // the ranks of the tensors that the statement introduces
	tensors  map[int]*Tensor               // those that indexed.go has read, by offset
	spelt    map[string]*Tensor            // the same by their text, so that a long sum holds each once
	at       int
	tokens   tokenList
	strokes  []int // the places of the tokens "/"
	last     token // or a break
	open     []opening
	tails    int // the "else" and "=>" whose expressions are still running
	groups   []group
	first    int // the token with which the innermost statement begins
	begin    int // the offset of the first LaTeX in the statement that gave no token
	end      int // the offset after the last token
}

// opening is a delimiter or a keyword that waits for its end, with the state to go back to there.
type opening struct {
	token
	first, tails int
	branches     bool // it is the "do" of an "if", and has had no "else"
}

func (s *scanner) pos(offset int) Pos { return Pos{s.source, offset} }

func (s *scanner) emit(kind tokenType, value string, size int) {
	if s.atStart() {
		s.first = s.tokens.len
	}
	if kind == tokenWord && IsNumeral(value) {
		kind = tokenNumeral
	} else if n := len(s.open); n > 0 && (kind == tokenBreak || kind == tokenMark && value == ",") {
		s.tails = s.open[n-1].tails
	}
	if kind == tokenInfix && Op(value) == Over {
		s.strokes = append(s.strokes, s.tokens.len)
	}
	s.last = token{value, s.at, kind}
	s.tokens.add(s.last)
	s.at += size
	s.end = s.at
}

func (s *scanner) innermost() string {
	if len(s.open) == 0 {
		return ""
	}
	return s.open[len(s.open)-1].Value
}

// atStart reports whether the next token begins a statement.
func (s *scanner) atStart() bool {
	return s.last.Type >= tokenMark && (s.last.Type != tokenMark || s.last.Value == "do" || s.last.Value == "else")
}

// wantsMore reports whether the last token cannot end a statement.
func (s *scanner) wantsMore() bool {
	return needsOperand(s.last) || isMark(s.last, "=") || isMark(s.last, ",")
}

// statement scans the next statement. There are no tokens at the end of the source.
func (s *scanner) statement(stop func() error) error {
	s.tokens.reset(s.source.Text)
	s.strokes, s.open, s.groups, s.tails = s.strokes[:0], s.open[:0], s.groups[:0], 0
	s.declared, s.tensors, s.last = nil, nil, token{Type: tokenBreak}
	text := s.source.Text
	s.begin = len(text)
	for turn := 0; s.at < len(text); turn++ {
		if turn%64 == 0 {
			if err := stop(); err != nil {
				return err
			}
		}
		if s.plainToken() {
			continue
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
			if inner == "" && s.tokens.len > 0 {
				return nil
			}
			if s.atStart() {
				s.at++
			} else {
				s.emit(tokenBreak, ";", 1)
			}
		case r == '\n' || isBlank(r):
			s.at += size
		case s.tokens.len == 0 && strings.HasPrefix(text[s.at:], "alg> "), s.atLineStart() && strings.HasPrefix(text[s.at:], "...> "):
			s.at += len("alg> ") // a pasted prompt
		default:
			if err := s.token(r, size); err != nil {
				return err
			}
		}
	}
	return s.unfinished()
}

func (s *scanner) atLineStart() bool { return s.at > 0 && s.source.Text[s.at-1] == '\n' }

// awaited returns what must come to go on from an open token.
func awaited(open string) string { return closers[open] }

var closers = map[string]string{"(": ")", "[": "]", "{": "}", "for": "do", "do": "end", "if": "then", "then": "else"}

func (s *scanner) unfinished() error {
	var err *Error
	switch g := s.inGroup(); {
	case g != nil:
		err = Errorf(s.pos(g.offset), "%s has no %s", g.opener(), g.closer())
	case len(s.open) > 0:
		t := s.open[len(s.open)-1]
		err = Errorf(s.pos(t.Offset), "this %q has no %q", t.Value, awaited(t.Value))
	case s.wantsMore():
		err = Errorf(s.pos(s.last.Offset), "expected an expression after %q", s.last.Value)
	default:
		return nil
	}
	err.Incomplete = true
	return err
}

func (s *scanner) keyword(word string, size int) error {
	inner := s.innermost()
	switch word {
	case "and", "or", "not", "in":
		return s.operator(word, 0, size)
	case "for":
		if s.atStart() {
			return s.enter(tokenMark, word, size)
		}
	case "if": // after an operand it is the filter of a comprehension
		if !endsOperand(s.last) {
			return s.enter(tokenConnective, word, size)
		}
	case "then":
		if inner != "if" {
			return s.mismatch(word)
		}
		s.close()
		return s.enter(tokenConnective, word, size)
	case "do":
		return s.do(size)
	case "else":
		if n := len(s.open) - 1; inner != "do" || !s.open[n].branches {
			return cmp.Or(s.leave(word, size), s.tail())
		}
		s.open[len(s.open)-1].branches = false
	case "end":
		return s.leave(word, size)
	}
	s.emit(tokenMark, word, size)
	return nil
}

// do starts a block where an operand is due, and otherwise a body. Only that makes a keyword of a "while" before it.
func (s *scanner) do(size int) error {
	inner := s.innermost()
	switch {
	case !endsOperand(s.last):
		return s.enter(tokenBlock, "do", size)
	case inner == "for" || inner == "if":
		s.close()
	case (inner == "" || inner == "do") && s.tokens.at(s.first).Type == tokenWord && s.tokens.at(s.first).Value == "while":
		s.tokens.retype(s.first, tokenMark, "while")
	default:
		return s.mismatch("do")
	}
	if err := s.enter(tokenMark, "do", size); err != nil {
		return err
	}
	s.open[len(s.open)-1].branches = inner == "if"
	return nil
}

// tail counts an expression that runs on to the end of the one around it.
func (s *scanner) tail() error {
	if s.tails++; s.tails > MaxNesting {
		return tooDeep(s.pos(s.last.Offset))
	}
	return nil
}

func (s *scanner) close() {
	o := s.open[len(s.open)-1]
	s.open, s.first, s.tails = s.open[:len(s.open)-1], o.first, o.tails
}

func (s *scanner) enter(kind tokenType, opener string, size int) error {
	if len(s.open) >= MaxNesting {
		return tooDeep(s.pos(s.at))
	}
	s.emit(kind, opener, size)
	s.open = append(s.open, opening{token: s.last, first: s.first, tails: s.tails})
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
	if closer == "else" {
		s.emit(tokenConnective, closer, size)
	} else {
		s.emit(tokenMark, closer, size)
	}
	s.close()
	return nil
}

func (s *scanner) mismatch(found string) error {
	if len(s.open) == 0 {
		return Errorf(s.pos(s.at), "unexpected %q", found)
	}
	t := s.open[len(s.open)-1]
	return Errorf(s.pos(s.at), "expected %q before %q", awaited(t.Value), found).
		WithHint("the \"" + t.Value + "\" at " + s.pos(t.Offset).String() + " is still open")
}
