package lang

import (
	"cmp"
	"regexp"
	"strings"
	"unicode/utf8"
)

// This file finds the spellings that have two readings. The tree holds both, and the evaluator chooses.

var signedScientific = regexp.MustCompile(`^[0-9]+(\.[0-9]+)?[eE][-+][0-9]+`)

// hasOtherReading reports whether an operator may be the sign of 2e-1, or the stroke of a/\beta.
func (r *reader) hasOtherReading(t token) bool {
	text, at := r.source.Text, t.Offset-1
	return t.Type == tokenSign && at > 0 && text[at]|0x20 == 'e' && isDigit(text[at-1]) && signedScientific.MatchString(text[at-1:]) || r.greekAfter(t) != ""
}

// otherReading reads the chain from a token up to the next one again, with its ambiguous operators taken the other way. It returns
// nil if that fails. Each is read once, however many readings the chains around it have.
func (r *reader) otherReading(start int, meet bool) *Reading {
	span := [2]int{r.tokens.at(start).Offset, r.tokens.at(r.at - 1).Offset}
	if reading, known := r.readings[span]; known {
		return reading
	}
	var reading *Reading
	other := &tokenList{text: r.source.Text}
	for i, depth := start, 0; i < r.at; i++ {
		t := r.tokens.at(i)
		if t.Type == tokenMark {
			depth += strings.Count("([{", t.Value) - strings.Count(")]}", t.Value)
		}
		switch word := r.greekAfter(t); {
		case depth == 0 && meet && word != "":
			reading = cmp.Or(reading, &Reading{Pos: r.pos(t), Unless: command(r.source.Text[t.Offset+1:]), If: word})
			t.Value, i = string(Over), i+1
			other.add(t)
			t = r.tokens.at(i)
			t.Value = word // it takes its backslash back
		case depth == 0 && !meet && r.scientificTokens(i) > 0 && !r.tokens.isExponent(i, start):
			i += r.scientificTokens(i) - 1
			sign := r.tokens.at(i - 1)
			reading = cmp.Or(reading, &Reading{Pos: r.pos(sign), Unless: r.source.Text[sign.Offset-1:][:1]})
			t.Type, t.Value = tokenDecimal, signedScientific.FindString(r.source.Text[t.Offset:])
		case t.Type == tokenStroke && other.at(other.len-1).Type == tokenDecimal:
			t.Type = tokenInfix
		}
		other.add(t)
	}
	if r.readings == nil {
		r.readings = map[[2]int]*Reading{}
	}
	if r.readings[span] = nil; reading != nil { // which also keeps the second reading from having a third
		again := newReader(r.statementState, other)
		if reading.Expr = again.expression(); again.finish() {
			r.readings[span] = reading
		}
	}
	return r.readings[span]
}

// scientificTokens returns how many tokens of the chain, from i on, make a number such as 2.5e-1, or 0.
func (r *reader) scientificTokens(i int) int {
	first := r.tokens.at(i)
	n := map[tokenType]int{tokenWord: 3, tokenDecimal: 4}[first.Type]
	last := r.tokens.at(i + n - 1)
	if n == 0 || i+n > r.at || last.Type != tokenNumeral || first.Offset+len(signedScientific.FindString(r.source.Text[first.Offset:])) != last.Offset+len(last.Value) {
		return 0
	}
	return n
}

// greekAfter returns the word that starts with a Greek letter in /\beta, or "" if t is no such sign.
func (r *reader) greekAfter(t token) string {
	if t.Type != tokenInfix || Op(t.Value) != Meet || r.source.Text[t.Offset] != '/' {
		return ""
	}
	rest := r.source.Text[t.Offset+1:]
	if !IsGreekName(command(rest)) {
		return ""
	}
	word, _ := readWord(rest)
	return word
}

// tilde says how a ~ stands before an operand, which may be the first of its term. An even number of them cancel.
func (r *reader) tilde(offset int, first bool) Tilde {
	text := r.source.Text[:offset]
	bare := text
	for n := offset - 1; n >= 0 && (text[n] == '~' || text[n] == ' ' || text[n] == '\t'); n-- {
		bare = text[:n]
	}
	gap := text[len(bare):]
	if gap == "" || strings.Count(gap, "~")%2 == 0 || strings.HasSuffix(bare, `\`) {
		return NoTilde
	}
	if first || gap[0] != '~' && gap[len(gap)-1] == '~' {
		return TildeBefore
	}
	return TildeBetween
}

func (r *reader) afterSpace(offset int) bool {
	c, _ := utf8.DecodeLastRuneInString(r.source.Text[:offset])
	return c == '\n' || c == '~' || isBlank(c) || endsInSpacing(r.source.Text[:offset])
}

// attached reports whether the bracket at offset stands directly after an operand.
func (r *reader) attached(offset int) bool {
	if offset == 0 {
		return false
	}
	c := r.source.Text[offset-1]
	return c == ']' || c == ')' || c == '}' || (isWordByte(c) || c >= utf8.RuneSelf) && !r.afterSpace(offset)
}
