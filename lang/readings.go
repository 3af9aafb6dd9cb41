package lang

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"
)

// This file finds the spellings that have two readings. The tree holds both, and the evaluator chooses.

var signedScientific = regexp.MustCompile(`^[0-9]+(\.[0-9]+)?[eE][-+][0-9]+`)

// otherReading returns the conditions of a second reading of the next operator, or nil.
func (c *climber) otherReading() *Reading {
	t, text := c.peek(), c.source.Text
	if word := c.greekAfter(t); word != "" && !c.stroke {
		return &Reading{Pos: c.pos(t), Unless: command(text[t.Pos.Offset+1:]), If: word}
	}
	at := t.Pos.Offset - 1
	if c.scientific || at < 1 || text[at]|0x20 != 'e' || !isDigit(text[at-1]) || !isDigit(c.last.Value[0]) && len(c.last.Value) > 1 {
		return nil
	}
	if signedScientific.MatchString(text[at-1:]) {
		return &Reading{Pos: c.pos(t), Unless: text[at : at+1]}
	}
	return nil
}

// readOtherwise reads a chain again, from its start.
func (c climber) readOtherwise(chain *Chain) {
	c.stroke, c.scientific = c.stroke || chain.Op() == Meet, c.scientific || chain.Op() != Meet
	var err error
	if chain.Other.Expr, err = c.expression(chain.precedence()); err != nil {
		chain.Other = nil
	}
}

// greekAfter returns the word that starts with a Greek letter in /\beta, or "" if t is no such sign.
func (b *builder) greekAfter(t lexer.Token) string {
	if Op(t.Value) != Meet || b.source.Text[t.Pos.Offset] != '/' {
		return ""
	}
	rest := b.source.Text[t.Pos.Offset+1:]
	if !IsGreekName(command(rest)) {
		return ""
	}
	word, _ := readWord(rest)
	return word
}

// scientificNumber reads 2.5e-1 as one number, in the reading that does so.
func (c *climber) scientificNumber() Expr {
	t := c.peek()
	if !c.scientific || t.Type != tokenWord && t.Type != tokenDecimal {
		return nil
	}
	text, after := signedScientific.FindString(c.source.Text[t.Pos.Offset:]), *c
	for text != "" && !after.done() && after.peek().Pos.Offset < t.Pos.Offset+len(text) {
		after.skip()
	}
	if text == "" || !IsNumeral(after.last.Value) {
		return nil
	}
	*c = after
	return &Number{Pos: c.pos(t), Numerator: text}
}

// tilde says how a ~ stands between two tokens. An even number of them cancel.
func (b *builder) tilde(before, t lexer.Token) Tilde {
	text := b.source.Text[:t.Pos.Offset]
	bare := strings.TrimRight(text, "~ \t")
	gap := text[len(bare):]
	if strings.Count(gap, "~")%2 == 0 || strings.HasSuffix(bare, `\`) {
		return NoTilde
	}
	if before.Value == "" || before.Type == tokenOperator || gap[0] != '~' && gap[len(gap)-1] == '~' {
		return TildeBefore
	}
	return TildeBetween
}

func (b *builder) afterSpace(offset int) bool {
	r, _ := utf8.DecodeLastRuneInString(b.source.Text[:offset])
	return r == '\n' || r == '~' || isBlank(r) || endsInSpacing(b.source.Text[:offset])
}

// attached reports whether the bracket at offset stands directly after an operand.
func (b *builder) attached(offset int) bool {
	if offset == 0 {
		return false
	}
	c := b.source.Text[offset-1]
	return c == ']' || c == ')' || c == '}' || (isWordByte(c) || c >= utf8.RuneSelf) && !b.afterSpace(offset)
}
