package lang

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
)

// Parser reads the statements of a source in turn.
type Parser struct {
	scanner scanner
	start   int
	kept    int // see [Parser.Deferring]
}

// NewParser returns a parser at the start of source.
func NewParser(source *Source) *Parser {
	return &Parser{scanner: scanner{source: source}}
}

// Knowing tells the parser which words are names as it comes to them. Such a word starts no statement of a kind that the first
// release did not have.
func (p *Parser) Knowing(isName func(word string) bool) *Parser {
	p.scanner.isName = isName
	return p
}

// KnowingTensors tells the parser which names are those of tensors as it comes to them, and how many indices they take. The scripts of
// such a name are indices, where otherwise v_a would be a name and v^a a power.
func (p *Parser) KnowingTensors(rank func(name string) (int, bool)) *Parser {
	p.scanner.rankOf = rank
	return p
}

// Next returns the next statement, or io.EOF. Any other error is an [*Error], after which the parser is of no more use.
func (p *Parser) Next(ctx context.Context) (Statement, error) {
	s := &p.scanner
	stopped := func() error {
		if ctx.Err() == nil {
			return nil
		}
		return &Error{Pos: s.pos(s.at), Message: context.Cause(ctx).Error(), Cause: context.Cause(ctx)}
	}
	if err := s.statement(stopped); err != nil {
		return nil, err
	}
	if s.tokens.len == 0 {
		return nil, io.EOF
	}
	defer s.tokens.reset("")
	p.start = min(s.tokens.at(0).Offset, s.begin)
	for _, i := range s.strokes {
		if s.tokens.isFraction(i) {
			s.tokens.retype(i, tokenStroke, string(Over))
		}
	}
	r, statement := p.read(ctx, p.kept)
	if r.deferred > 0 && r.finish() && !r.mayDefer(statement) {
		r, statement = p.read(ctx, 0)
	}
	switch r.finish(); {
	case ctx.Err() != nil:
		return nil, stopped()
	case r.misfit >= 0:
		return nil, p.syntaxError(r.misfit)
	case r.fault != nil:
		return nil, r.fault
	}
	dropSettledRemarks(r.tensors)
	if r.deferred > 0 {
		s.tokens, s.tensors, s.spelt = tokenList{}, nil, nil // they are the statement's now
	}
	return statement, nil
}

// read applies the grammar to the tokens.
func (p *Parser) read(ctx context.Context, kept int) (*reader, Statement) {
	r := newReader(&statementState{ctx: ctx, source: p.scanner.source, indexed: p.scanner.tensors}, &p.scanner.tokens)
	r.kept = kept
	return r, r.statement()
}

// Text returns the last statement as it was written.
func (p *Parser) Text() string { return p.scanner.source.Text[p.start:p.scanner.end] }

// Start returns the place at which [Parser.Text] begins.
func (p *Parser) Start() Pos { return p.scanner.pos(p.start) }

// syntaxError explains why token i fits no rule.
func (p *Parser) syntaxError(i int) error {
	tokens := &p.scanner.tokens
	if i >= tokens.len {
		last := tokens.at(tokens.len - 1).Value
		return Errorf(p.scanner.pos(p.scanner.end), "expected more after %q", last).WithHint(statementForms[last])
	}
	for i > 0 && tokens.at(i-1).Offset == tokens.at(i).Offset { // one character may give several
		i--
	}
	first, before, t := tokens.at(0), tokens.at(i-1), tokens.at(i)
	found, operandDue := t.Value, !endsOperand(before)
	e := Errorf(p.scanner.pos(t.Offset), "unexpected %q", found)
	switch {
	case isMark(first, "points") || isMark(first, "vectors") || isMark(first, "parameters") || isMark(first, "lines"):
		e.Message, e.Hint = "expected a name", statementForms[first.Value]
	case operandDue && needsOperand(t):
		e.Message = fmt.Sprintf("expected an expression before %q", found)
	case needsOperand(before):
		e = Errorf(p.scanner.pos(before.Offset), "expected an expression after %q", before.Value)
	case found == "=":
		e.Hint = `"=" binds one name; "==" compares`
	case found == "]" && before.Value == "[":
		e.Message, e.Hint = "a bracket needs at least one entry", "the empty list is {}"
	case found == "," && first.Type != tokenMark:
		e.Hint = "commas separate arguments, or the elements of a list {a, b, c}"
	case statementForms[first.Value] != "" && first.Type == tokenMark:
		e.Hint = statementForms[first.Value]
	case IsReserved(found):
		e.Hint = `"` + found + `" is a keyword`
	}
	return e
}

// Incomplete reports whether text ends inside a statement, which more lines could finish.
func Incomplete(text string) bool {
	s := scanner{source: &Source{Text: text}}
	for {
		err := s.statement(func() error { return nil })
		if e, ok := errors.AsType[*Error](err); ok || s.tokens.len == 0 {
			return ok && e.Incomplete
		}
	}
}

// Quote returns text as a string literal.
func Quote(text string) string {
	var b strings.Builder
	b.WriteByte('"')
	for i := range len(text) {
		if c := text[i]; c == '"' || c == '\\' && (i+1 == len(text) || text[i+1] == '"' || text[i+1] == '\\') {
			b.WriteByte('\\')
		}
		b.WriteByte(text[i])
	}
	return b.String() + `"`
}
