package lang

import (
	"errors"
	"io"
	"math"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// This file is the syntax of alg. Each type is a rule; 'x':Mark is the token x, and @@ is the rule of the field's type.
//
// Three things are done by hand, and nothing else:
//
//   - Tokens (scanner.go, tokens.go, pasted.go, tensor.go, indexed.go). They depend on the delimiters that are open, and on LaTeX.
//   - Precedence (climb.go). Operators are read as one flat run and then grouped by the table in operators.go. A rule costs
//     some microseconds each time it is tried, and one for each level would be tried at every operand.
//   - Long sums and lists of plain terms (fold.go), which the grammar takes over ten times as long to read: BenchmarkLongSum.

type statementSyntax struct {
	Pos       lexer.Position
	For       *forSyntax       `parser:"  'for':Mark @@"`
	While     *whileSyntax     `parser:"| 'while':Mark @@"`
	Construct *constructSyntax `parser:"| 'point':Mark @@"`
	Line      *constructSyntax `parser:"| 'line':Mark @@"`
	Declare   *declareSyntax   `parser:"| @@"`
	Tensors   []*tensorSyntax  `parser:"| 'tensor':Mark @@ ( ',':Mark @@ )*"`
	Keyword   string           `parser:"| @( 'assert':Mark | 'assume':Mark | 'trace':Mark | 'use':Mark | 'import':Mark )?"`
	Binding   *bindingSyntax   `parser:"  @@"`
}

// for x in L do ... end
type forSyntax struct {
	Variable lexer.Token        `parser:"@( Word | Numeral )"`
	List     *expressionSyntax  `parser:"'in':Infix @@"`
	Body     []*statementSyntax `parser:"'do':Mark ( @@ Break? )* 'end':Mark"`
}

// while c do ... end
type whileSyntax struct {
	Condition *expressionSyntax  `parser:"@@"`
	Body      []*statementSyntax `parser:"'do':Mark ( @@ Break? )* 'end':Mark"`
}

// point X, point X on AB, point X = AB ∧ CD, line l through P
type constructSyntax struct {
	Name  lexer.Token       `parser:"@( Word | Numeral | Point )"`
	How   string            `parser:"( @( 'on':Mark | 'through':Mark | '=':Mark )"`
	Value *expressionSyntax `parser:"  @@ )?"`
}

// points A B, 1..n
type declareSyntax struct {
	Keyword string         `parser:"@( 'points':Mark | 'vectors':Mark | 'parameters':Mark | 'lines':Mark )"`
	Names   []*namesSyntax `parser:"@@ ( ',':Mark? @@ )*"`
}

// tensor φ, S_{ab} symmetric
type tensorSyntax struct {
	Name     lexer.Token `parser:"@( Word | Tensor )"`
	Symmetry lexer.Token `parser:"@Word?"`
}

type namesSyntax struct {
	First lexer.Token    `parser:"@( Word | Numeral | Point )"`
	Last  *operandSyntax `parser:"( '..':Infix @@ )?"`
}

// An expression; with "=" a binding p = 1, a definition f(a) = 1, or among arguments an option.
type bindingSyntax struct {
	Left  *expressionSyntax `parser:"@@"`
	Right *expressionSyntax `parser:"( '=':Mark @@ )?"`
}

// Terms with operators between them. Sum is a run of further terms that fold.go has read.
type expressionSyntax struct {
	Tokens []lexer.Token
	First  *termSyntax   `parser:"@@"`
	Links  []*linkSyntax `parser:"@@*"`
}

type linkSyntax struct {
	Operator lexer.Token `parser:"  @Sum | @( Infix | Sign )"`
	Term     *termSyntax `parser:"  @@"`
}

// Factors side by side, after any signs. Before "=>" they are the parameters of a function.
type termSyntax struct {
	Prefixes []lexer.Token     `parser:"( @( ( Sign | 'not':Connective )+ ) )?"`
	If       *ifSyntax         `parser:"( @@"`
	Factors  []*factorSyntax   `parser:"| @@+"`
	Body     *expressionSyntax `parser:"  ( '=>':Connective @@ )? )"`
}

// if c then a else b, if c do ... else ... end
type ifSyntax struct {
	Pos       lexer.Position
	Condition *expressionSyntax  `parser:"'if':Connective @@"`
	Then      *expressionSyntax  `parser:"( 'then':Connective @@"`
	Else      *expressionSyntax  `parser:"  'else':Connective @@"`
	Do        []*statementSyntax `parser:"| 'do':Mark ( @@ Break? )*"`
	Otherwise []*statementSyntax `parser:"  ( 'else':Mark ( @@ Break? )* )? 'end':Mark )"`
}

// x, x^2, x^-y^z, x†
type factorSyntax struct {
	Base      *operandSyntax    `parser:"@@"`
	Exponents []*exponentSyntax `parser:"@@*"`
}

type exponentSyntax struct {
	Caret   lexer.Token    `parser:"  @Dagger | @'^':Connective"`
	Signs   []lexer.Token  `parser:"  ( @( Sign+ ) )?"`
	Operand *operandSyntax `parser:"  @@"`
}

// A word with parentheses is a call or a product, as the names decide. Rows is a run of brackets of plain words.
type operandSyntax struct {
	Word        lexer.Token   `parser:"  @Word"`
	Arguments   *roundSyntax  `parser:"  @@?"`
	Numeral     lexer.Token   `parser:"| @Numeral"`
	Denominator string        `parser:"  ( Stroke @Numeral )?"`
	Leaf        lexer.Token   `parser:"| @( Rows | Decimal | Point | Bold | String | Tensor )"`
	Round       *roundSyntax  `parser:"| @@"`
	Square      *squareSyntax `parser:"| @@"`
	Curly       *curlySyntax  `parser:"| @@"`
	Block       *blockSyntax  `parser:"| @@"`
}

// (a), (a, b, order = lex)
type roundSyntax struct {
	Pos  lexer.Position
	Args []*bindingSyntax `parser:"'(':Mark ( @@ ( ',':Mark @@ )* )? ')':Mark"`
}

// [123], [a, b], [14; 23], [14;]
type squareSyntax struct {
	Pos     lexer.Position
	First   *rowSyntax   `parser:"'[':Mark @@"`
	Tableau bool         `parser:"( @';':Mark"`
	Rest    []*rowSyntax `parser:"  ( @@ ( ';':Mark @@ )* )? )? ']':Mark"`
}

type rowSyntax struct {
	Entries []*expressionSyntax `parser:"@@ ( ',':Mark @@ )*"`
}

// {a, b}, {f(x) for x in L if c}
type curlySyntax struct {
	Pos     lexer.Position
	First   *expressionSyntax `parser:"'{':Mark ( @@"`
	Rest    []*elementSyntax  `parser:"  @@*"`
	Clauses []*clauseSyntax   `parser:"  @@* )? '}':Mark"`
}

// Elements is a run of them that fold.go has read.
type elementSyntax struct {
	Folded  lexer.Token       `parser:"  @Elements"`
	Element *expressionSyntax `parser:"| ',':Mark @@"`
}

type clauseSyntax struct {
	Variable lexer.Token       `parser:"( 'for':Mark @( Word | Numeral ) 'in':Infix | 'if':Mark )"`
	Value    *expressionSyntax `parser:"@@"`
}

// do ... end. Its "do" stands where an operand is due.
type blockSyntax struct {
	Pos  lexer.Position
	Body []*statementSyntax `parser:"Block ( @@ Break? )* 'end':Mark"`
}

// The types of token.
const (
	tokenWord lexer.TokenType = iota + 1
	tokenNumeral
	tokenBold // a word of points, as in \mathbf{12}
	tokenDecimal
	tokenPoint
	tokenString
	tokenTensor
	tokenRows
	tokenDagger
	tokenInfix      // an operator between two terms
	tokenSign       // + or -
	tokenConnective // what else needs an operand after it
	tokenStroke     // the / of a fraction of two numerals
	tokenMark       // a delimiter, a separator, or another keyword
	tokenBlock
	tokenBreak // between two statements
	tokenSum
	tokenElements
)

// tokenTypes names the types of token for the grammar. The tokens themselves come from the scanner.
type tokenTypes struct{}

func (tokenTypes) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{
		"EOF": lexer.EOF, "Word": tokenWord, "Numeral": tokenNumeral, "Bold": tokenBold, "Decimal": tokenDecimal, "Point": tokenPoint,
		"String": tokenString, "Tensor": tokenTensor, "Rows": tokenRows, "Dagger": tokenDagger, "Infix": tokenInfix, "Sign": tokenSign,
		"Connective": tokenConnective, "Stroke": tokenStroke, "Mark": tokenMark, "Block": tokenBlock, "Break": tokenBreak,
		"Sum": tokenSum, "Elements": tokenElements,
	}
}

func (tokenTypes) Lex(string, io.Reader) (lexer.Lexer, error) { return nil, errors.ErrUnsupported }

// grammar looks at one token only, which keeps it linear.
var grammar = sync.OnceValue(func() *participle.Parser[statementSyntax] {
	participle.MaxIterations = math.MaxInt // each repetition here takes a token, so the source bounds it
	return participle.MustBuild[statementSyntax](participle.Lexer(tokenTypes{}), participle.UseLookahead(0))
})

// tokenList is a lexer.Lexer.
type tokenList []lexer.Token

func (l *tokenList) Next() (lexer.Token, error) {
	if len(*l) == 0 {
		return lexer.EOFToken(lexer.Position{Offset: math.MaxInt}), nil
	}
	t := (*l)[0]
	*l = (*l)[1:]
	return t, nil
}

func applyGrammar(tokens tokenList) (*statementSyntax, error) {
	lex, err := lexer.Upgrade(&tokens)
	if err != nil {
		return nil, err
	}
	return grammar().ParseFromLexer(lex)
}
