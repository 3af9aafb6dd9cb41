package lang

import (
	"strconv"
	"sync"
	"sync/atomic"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// feed hands the tokens of one statement to the grammar.
//
// The grammar passes nothing but tokens to the code that it calls. So the feed of a long statement is listed under a name, which
// its tokens carry in the place of a file name. That lets the parse be stopped, and one token stand for a long run.
type feed struct {
	tokens  []lexer.Token
	at, end int
	name    string
	stopped func() error
}

const longStatement, longRun = 4096, 64

var (
	feeds     sync.Map // of *feed, by name
	feedCount atomic.Int64
)

// parse applies the grammar.
func (f *feed) parse() (*statementSyntax, error) {
	if len(f.tokens) >= longStatement {
		f.name = strconv.FormatInt(feedCount.Add(1), 10)
		feeds.Store(f.name, f)
		defer feeds.Delete(f.name)
	}
	lex, err := lexer.Upgrade(f)
	if err != nil {
		return nil, err
	}
	return grammar().ParseFromLexer(lex)
}

func isLeaf(t *lexer.Token) bool { return tokenWord <= t.Type && t.Type <= tokenOperator }

// Next implements lexer.Lexer.
func (f *feed) Next() (lexer.Token, error) {
	if f.at == len(f.tokens) {
		return lexer.EOFToken(lexer.Position{Offset: f.end}), nil
	}
	t, to := f.tokens[f.at], f.at
	for f.name != "" && to < len(f.tokens) && isLeaf(&f.tokens[to]) && (to > f.at || to == 0 || !isLeaf(&f.tokens[to-1])) {
		to++
	}
	if t.Pos.Filename = f.name; to-f.at >= longRun {
		t.Type, t.Pos.Line, t.Pos.Column, f.at = tokenRun, f.at, to, to
		return t, nil
	}
	if f.at++; f.at%1024 == 0 {
		return t, f.stopped()
	}
	return t, nil
}

// leaves is a run of operators and of operands without inner structure. It is taken in one loop, since matching each
// token by reflection would take seconds on a long sum.
type leaves struct {
	tokens []lexer.Token
}

// Parse implements participle.Parseable.
func (l *leaves) Parse(lex *lexer.PeekingLexer) error {
	if first := lex.Peek(); first.Pos.Filename != "" {
		listed, _ := feeds.Load(first.Pos.Filename)
		if f, ok := listed.(*feed); ok && f.stopped() != nil {
			lex.Next() // an error after progress is final
			return f.stopped()
		} else if ok && first.Type == tokenRun {
			l.tokens = f.tokens[first.Pos.Line:first.Pos.Column]
			lex.Next()
			return nil
		}
	}
	start := lex.RawCursor()
	for isLeaf(lex.Peek()) {
		lex.Next()
	}
	if l.tokens = lex.Range(start, lex.RawCursor()); len(l.tokens) == 0 {
		return participle.NextMatch
	}
	return nil
}
