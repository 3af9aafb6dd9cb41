package lang

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"
)

// This file finds the spellings that have two readings. The tree holds both, and the evaluator chooses.

var signedScientific = regexp.MustCompile(`^[0-9]+(\.[0-9]+)?[eE][-+][0-9]+`)

// hasOtherReading reports whether an operator may be the sign of 2e-1, or the stroke of a/\beta.
func (b *builder) hasOtherReading(t lexer.Token) bool {
	text, at := b.source.Text, t.Pos.Offset-1
	return t.Type == tokenSign && at > 0 && text[at]|0x20 == 'e' && isDigit(text[at-1]) && signedScientific.MatchString(text[at-1:]) || b.greekAfter(t) != ""
}

// between returns the tokens after one and before another. One without a type stands for the end on its side.
func between(tokens []lexer.Token, after, before lexer.Token) []lexer.Token {
	find := func(t lexer.Token) int {
		i, _ := slices.BinarySearchFunc(tokens, t.Pos.Offset, func(u lexer.Token, offset int) int { return u.Pos.Offset - offset })
		return i + slices.Index(tokens[i:], t)
	}
	if before.Type != 0 {
		tokens = tokens[:find(before)]
	}
	if after.Type != 0 {
		tokens = tokens[find(after)+1:]
	}
	return tokens
}

// otherReading reads a chain again, with its ambiguous operators taken the other way. It returns nil if that fails. Each is
// read once, however many readings the chains around it have.
func (b *builder) otherReading(tokens []lexer.Token, meet bool) *Reading {
	span := [2]int{tokens[0].Pos.Offset, tokens[len(tokens)-1].Pos.Offset}
	if r, known := b.readings[span]; known {
		return r
	}
	var r *Reading
	var other []lexer.Token
	for i, depth := 0, 0; i < len(tokens); i++ {
		t := tokens[i]
		if t.Type == tokenMark {
			depth += strings.Count("([{", t.Value) - strings.Count(")]}", t.Value)
		}
		switch word := b.greekAfter(t); {
		case depth == 0 && meet && word != "":
			r = cmp.Or(r, &Reading{Pos: b.pos(t), Unless: command(b.source.Text[t.Pos.Offset+1:]), If: word})
			t.Value, i = string(Over), i+1
			other, t = append(other, t), tokens[i]
			t.Value = word // it takes its backslash back
		case depth == 0 && !meet && b.scientificTokens(tokens[i:]) > 0 && !isExponent(tokens, i):
			i += b.scientificTokens(tokens[i:]) - 1
			sign := tokens[i-1]
			r = cmp.Or(r, &Reading{Pos: b.pos(sign), Unless: b.source.Text[sign.Pos.Offset-1:][:1]})
			t.Type, t.Value = tokenDecimal, signedScientific.FindString(b.source.Text[t.Pos.Offset:])
		case t.Type == tokenStroke && other[len(other)-1].Type == tokenDecimal:
			t.Type = tokenInfix
		}
		other = append(other, t)
	}
	if b.readings == nil {
		b.readings = map[[2]int]*Reading{}
	}
	if b.readings[span] = nil; r != nil { // which also keeps the second reading from having a third
		if syntax, err := applyGrammar(other); err == nil {
			if r.Expr, err = b.expression(syntax.Binding.Left); err == nil {
				b.readings[span] = r
			}
		}
	}
	return b.readings[span]
}

// scientificTokens returns how many tokens at the start make a number such as 2.5e-1, or 0.
func (b *builder) scientificTokens(tokens []lexer.Token) int {
	n := map[lexer.TokenType]int{tokenWord: 3, tokenDecimal: 4}[tokens[0].Type]
	if n == 0 || len(tokens) < n || tokens[n-1].Type != tokenNumeral {
		return 0
	}
	start, last := tokens[0].Pos.Offset, tokens[n-1]
	if start+len(signedScientific.FindString(b.source.Text[start:])) != last.Pos.Offset+len(last.Value) {
		return 0
	}
	return n
}

// greekAfter returns the word that starts with a Greek letter in /\beta, or "" if t is no such sign.
func (b *builder) greekAfter(t lexer.Token) string {
	if t.Type != tokenInfix || Op(t.Value) != Meet || b.source.Text[t.Pos.Offset] != '/' {
		return ""
	}
	rest := b.source.Text[t.Pos.Offset+1:]
	if !IsGreekName(command(rest)) {
		return ""
	}
	word, _ := readWord(rest)
	return word
}

// tilde says how a ~ stands before an operand, which may be the first of its term. An even number of them cancel.
func (b *builder) tilde(offset int, first bool) Tilde {
	text := b.source.Text[:offset]
	bare := strings.TrimRight(text, "~ \t")
	gap := text[len(bare):]
	if strings.Count(gap, "~")%2 == 0 || strings.HasSuffix(bare, `\`) {
		return NoTilde
	}
	if first || gap[0] != '~' && gap[len(gap)-1] == '~' {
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
