package lang

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// Parser reads the statements of a source in turn.
type Parser struct {
	scanner scanner
	start   int
}

// NewParser returns a parser at the start of source.
func NewParser(source *Source) *Parser { return &Parser{scanner: scanner{source: source}} }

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
	syntax, err := (&feed{tokens: tokens, end: s.end, stopped: stopped}).parse()
	if err != nil && ctx.Err() != nil {
		return nil, stopped()
	} else if err != nil {
		return nil, p.syntaxError(err, tokens)
	}
	b := &builder{source: s.source}
	statement, err := b.statement(syntax)
	dropSettledRemarks(b.tensors)
	return statement, err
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
	pos := p.scanner.pos(offset)
	i := slices.IndexFunc(tokens, func(t lexer.Token) bool { return t.Pos.Offset >= offset })
	if i < 0 {
		last := tokens[len(tokens)-1].Value
		return Errorf(p.scanner.pos(p.scanner.end), "expected more after %q", last).WithHint(statementForms[last])
	}
	found := tokens[i].Value
	e := Errorf(pos, "unexpected %q", found)
	switch {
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

var statementForms = map[string]string{
	"assert":  "write assert a == b",
	"trace":   "write trace straighten([14][23])",
	"use":     "write use plane, or use projective(3)",
	"import":  `write import NAME, or import "file.alg"`,
	"points":  "write points A B C, or points 1..6",
	"vectors": "write vectors a b c",
	"point":   "write point 5 on 12, or point 6 = 12 ∧ 34",
	"for":     "write for x in LIST do ... end",
}

// builder turns the grammar's syntax into the tree.
type builder struct {
	source  *Source
	nesting int // of signs, powers and conditionals; the scanner counts delimiters
	tensors []*Tensor
}

func (b *builder) pos(t lexer.Token) Pos { return Pos{b.source, t.Pos.Offset} }

func (b *builder) word(t lexer.Token) *Word { return &Word{Pos: b.pos(t), Text: t.Value} }

func (b *builder) statement(s *statementSyntax) (Statement, error) {
	pos := Pos{b.source, s.Pos.Offset}
	switch {
	case s.Loop != nil:
		return b.loop(pos, s.Loop)
	case s.Declare != nil:
		return b.declaration(pos, s.Declare)
	case s.Construct != nil:
		c := &Construct{Pos: pos, Name: b.word(s.Construct.Name), On: s.Construct.How == "on"}
		var err error
		if s.Construct.Value != nil {
			c.Value, err = b.expression(s.Construct.Value)
		}
		return c, err
	}
	left, err := b.expression(s.Binding.Left)
	if err != nil {
		return nil, err
	}
	if s.Binding.Right == nil {
		return keyworded(pos, s.Keyword, left)
	}
	right, err := b.expression(s.Binding.Right)
	if err != nil {
		return nil, err
	}
	if s.Keyword != "" {
		return nil, Errorf(right.Position(), "%q takes an expression, not a binding", s.Keyword).WithHint(`"==" compares`)
	}
	return binding(pos, left, right)
}

func keyworded(pos Pos, keyword string, e Expr) (Statement, error) {
	switch keyword {
	case "", "trace":
		return &Show{pos, e, keyword == "trace"}, nil
	case "assert":
		return &Assert{pos, e}, nil
	}
	switch e := e.(type) {
	case *Word:
		if keyword == "use" {
			return &Use{pos, &Call{Pos: e.Pos, Name: e.Text}}, nil
		}
		return &Import{Pos: e.Pos, Name: e.Text}, nil
	case *Call:
		if keyword == "use" {
			return &Use{pos, e}, nil
		}
	case *String:
		if keyword == "import" {
			return &Import{e.Pos, e.Text, true}, nil
		}
	}
	return nil, Errorf(e.Position(), "%q cannot take this", keyword).WithHint(statementForms[keyword])
}

// nameOf returns the text of e if it is a word that can be bound.
func nameOf(e Expr) (string, bool) {
	w, ok := e.(*Word)
	if !ok || isDigit(w.Text[0]) {
		return "", false
	}
	return w.Text, true
}

func binding(pos Pos, left, right Expr) (Statement, error) {
	if name, ok := nameOf(left); ok {
		return &Bind{pos, name, right}, nil
	}
	call, ok := left.(*Call)
	if !ok || isDigit(call.Name[0]) {
		return nil, Errorf(pos, `only a name or f(a, b) can stand before "="`).WithHint(`"==" compares`)
	}
	define := &Define{Pos: pos, Name: call.Name, Body: right}
	for _, arg := range call.Args {
		name, ok := nameOf(arg.Value)
		if !ok || arg.Name != "" {
			return nil, Errorf(arg.Pos, "a parameter must be a name").WithHint(`"==" compares`)
		}
		if slices.Contains(define.Parameters, name) {
			return nil, Errorf(arg.Pos, "the parameter %s is repeated", name)
		}
		define.Parameters = append(define.Parameters, name)
	}
	return define, nil
}

func (b *builder) variable(t lexer.Token) (*Word, error) {
	if isDigit(t.Value[0]) {
		return nil, Errorf(b.pos(t), "a variable must start with a letter")
	}
	return b.word(t), nil
}

func (b *builder) loop(pos Pos, s *loopSyntax) (Statement, error) {
	variable, err := b.variable(s.Variable)
	if err != nil {
		return nil, err
	}
	loop := &For{Pos: pos, Variable: variable}
	if loop.List, err = b.expression(s.List); err != nil {
		return nil, err
	}
	for _, inner := range s.Body {
		statement, err := b.statement(inner)
		if err != nil {
			return nil, err
		}
		loop.Body = append(loop.Body, statement)
	}
	return loop, nil
}

func (b *builder) declaration(pos Pos, s *declareSyntax) (Statement, error) {
	d := &Declare{Pos: pos, Keyword: s.Keyword}
	for _, run := range s.Names {
		c := b.climber(run)
		for !c.done() {
			t := c.peek()
			if t.Type != tokenWord && t.Type != tokenPoint {
				return nil, Errorf(b.pos(t), "expected a name").WithHint(statementForms[s.Keyword])
			}
			c.skip()
			names := Names{First: b.word(t)}
			if c.accept(Through) {
				var err error
				if names.Last, err = c.operand(); err != nil {
					return nil, err
				}
			}
			d.Names = append(d.Names, names)
		}
	}
	return d, nil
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
