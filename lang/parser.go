package lang

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// Parser reads the statements of a source in turn.
type Parser struct {
	scanner  scanner
	start    int
	foldFrom int // tokens
}

// NewParser returns a parser at the start of source.
func NewParser(source *Source) *Parser {
	return &Parser{scanner: scanner{source: source}, foldFrom: longStatement}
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
	tokens, err := s.statement(stopped)
	if err != nil {
		return nil, err
	}
	if len(tokens) == 0 {
		return nil, io.EOF
	}
	p.start = min(tokens[0].Pos.Offset, s.begin)
	markFractions(tokens)
	b := &builder{source: s.source, stopped: stopped, indexed: s.tensors}
	if len(tokens) >= p.foldFrom {
		tokens = b.fold(tokens)
	}
	syntax, err := parse(ctx, tokens)
	if ctx.Err() != nil {
		return nil, stopped()
	} else if err != nil {
		return nil, p.syntaxError(err, tokens)
	}
	statement, err := b.statement(syntax)
	dropSettledRemarks(b.tensors)
	return statement, err
}

// parse applies the grammar, which cannot be stopped. So on a long statement it is left behind if the context ends.
func parse(ctx context.Context, tokens []lexer.Token) (syntax *statementSyntax, err error) {
	if len(tokens) < longStatement {
		return applyGrammar(tokens)
	}
	var result *statementSyntax
	done := make(chan error, 1)
	go func() {
		var err error
		result, err = applyGrammar(tokens)
		done <- err
	}()
	select {
	case err = <-done:
		return result, err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// Text returns the last statement as it was written.
func (p *Parser) Text() string { return p.scanner.source.Text[p.start:p.scanner.end] }

// Start returns the place at which [Parser.Text] begins.
func (p *Parser) Start() Pos { return p.scanner.pos(p.start) }

// syntaxError rewords the grammar's complaint, which speaks of its own productions.
func (p *Parser) syntaxError(err error, tokens []lexer.Token) error {
	offset := p.start
	if positioned, ok := errors.AsType[participle.Error](err); ok {
		offset = positioned.Position().Offset
	}
	i := slices.IndexFunc(tokens, func(t lexer.Token) bool { return t.Pos.Offset >= offset })
	if i < 0 {
		last := tokens[len(tokens)-1].Value
		return Errorf(p.scanner.pos(p.scanner.end), "expected more after %q", last).WithHint(statementForms[last])
	}
	found, operandDue := tokens[i].Value, i == 0 || !endsOperand(tokens[i-1])
	e := Errorf(p.scanner.pos(offset), "unexpected %q", found)
	switch {
	case isMark(tokens[0], "points") || isMark(tokens[0], "vectors") || isMark(tokens[0], "parameters") || isMark(tokens[0], "lines"):
		e.Message, e.Hint = "expected a name", statementForms[tokens[0].Value]
	case operandDue && needsOperand(tokens[i]):
		e.Message = fmt.Sprintf("expected an expression before %q", found)
	case i > 0 && needsOperand(tokens[i-1]):
		e = Errorf(p.scanner.pos(tokens[i-1].Pos.Offset), "expected an expression after %q", tokens[i-1].Value)
	case found == "=":
		e.Hint = `"=" binds one name; "==" compares`
	case found == "]" && i > 0 && tokens[i-1].Value == "[":
		e.Message, e.Hint = "a bracket needs at least one entry", "the empty list is {}"
	case found == "," && tokens[0].Type != tokenMark:
		e.Hint = "commas separate arguments, or the elements of a list {a, b, c}"
	case statementForms[tokens[0].Value] != "" && tokens[0].Type == tokenMark:
		e.Hint = statementForms[tokens[0].Value]
	case IsReserved(found):
		e.Hint = `"` + found + `" is a keyword`
	}
	return e
}

// Incomplete reports whether text ends inside a statement, which more lines could finish.
func Incomplete(text string) bool {
	s := scanner{source: &Source{Text: text}}
	for {
		tokens, err := s.statement(func() error { return nil })
		if e, ok := errors.AsType[*Error](err); ok || len(tokens) == 0 {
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
