package lang

import (
	"errors"
	"io"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// The grammar is left-factored and reads operators and operands as one flat run, which keeps parsing linear and
// shallow. Precedence is applied afterwards, in climb.go.

type statementSyntax struct {
	Pos       lexer.Position
	Loop      *loopSyntax      `parser:"  'for':Mark @@"`
	Construct *constructSyntax `parser:"| 'point':Mark @@"`
	Declare   *declareSyntax   `parser:"| @@"`
	Keyword   string           `parser:"| @( 'assert':Mark | 'trace':Mark | 'use':Mark | 'import':Mark )?"`
	Binding   *bindingSyntax   `parser:"  @@"`
}

type loopSyntax struct {
	Variable lexer.Token        `parser:"@Word"`
	List     *runSyntax         `parser:"'in':Mark @@ 'do':Mark"`
	Body     []*statementSyntax `parser:"( @@ Break? )* 'end':Mark"`
}

type constructSyntax struct {
	Name  lexer.Token `parser:"@( Word | Point )"`
	How   string      `parser:"( @( 'on':Mark | '=':Mark )"`
	Value *runSyntax  `parser:"  @@ )?"`
}

type declareSyntax struct {
	Keyword string       `parser:"@( 'points':Mark | 'vectors':Mark )"`
	Names   []*runSyntax `parser:"@@ ( ',':Mark @@ )*"`
}

// bindingSyntax is an expression, or with "=" a binding, a definition or an option.
type bindingSyntax struct {
	Left  *runSyntax `parser:"@@"`
	Right *runSyntax `parser:"( '=':Mark @@ )?"`
}

type runSyntax struct {
	Items []*itemSyntax `parser:"@@+"`
	tree  Expr          // once it is built
}

type itemSyntax struct {
	Leaves leaves        `parser:"  @@"`
	Round  *roundSyntax  `parser:"| @@"`
	Square *squareSyntax `parser:"| @@"`
	Curly  *curlySyntax  `parser:"| @@"`
}

type roundSyntax struct {
	Open lexer.Token      `parser:"@'(':Mark"`
	Args []*bindingSyntax `parser:"( @@ ( ',':Mark @@ )* )? ')':Mark"`
}

type squareSyntax struct {
	Open    lexer.Token  `parser:"@'[':Mark"`
	First   *rowSyntax   `parser:"@@"`
	Tableau bool         `parser:"( @';':Mark"`
	Rest    []*rowSyntax `parser:"  ( @@ ( ';':Mark @@ )* )? )? ']':Mark"`
}

type rowSyntax struct {
	Entries []*runSyntax `parser:"@@ ( ',':Mark @@ )*"`
}

type curlySyntax struct {
	Open     lexer.Token     `parser:"@'{':Mark"`
	Elements []*runSyntax    `parser:"( @@ ( ',':Mark @@ )*"`
	Clauses  []*clauseSyntax `parser:"  @@* )? '}':Mark"`
}

type clauseSyntax struct {
	Variable lexer.Token `parser:"( 'for':Mark @Word 'in':Mark | 'if':Mark )"`
	Value    *runSyntax  `parser:"@@"`
}

// tokenTypes names the types of token for the grammar. The tokens themselves come from the scanner.
type tokenTypes struct{}

func (tokenTypes) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{"EOF": lexer.EOF, "Word": tokenWord, "Point": tokenPoint, "Mark": tokenMark, "Break": tokenBreak}
}

func (tokenTypes) Lex(string, io.Reader) (lexer.Lexer, error) { return nil, errors.ErrUnsupported }

var grammar = sync.OnceValue(func() *participle.Parser[statementSyntax] {
	return participle.MustBuild[statementSyntax](participle.Lexer(tokenTypes{}), participle.UseLookahead(0))
})
