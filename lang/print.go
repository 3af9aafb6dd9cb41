package lang

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

// Class says what a piece of printed text is, so that a terminal can colour it and break lines.
type Class int

// The classes of text.
const (
	ClassPlain Class = iota
	ClassNumber
	ClassPoint
	ClassDelimiter
	ClassOperator
	ClassFunction
	ClassString
	ClassGap    // a space at which a line may be broken
	ClassRowEnd // separates the rows of a tableau, between a ClassStackOpen and a ClassStackClose
	ClassStackOpen
	ClassStackClose
	ClassKeyword
	ClassComment
)

// Text returns e in the notation that is read, on one line.
func Text(e Expr) string { return collect(e, false) }

// ASCII is like [Text], but spells signs and Greek letters in ASCII.
func ASCII(e Expr) string { return collect(e, true) }

func collect(e Expr, ascii bool) string {
	var b strings.Builder
	Print(e, ascii, func(_ Class, text string) { b.WriteString(text) })
	return b.String()
}

// Print hands the pieces of [Text] or [ASCII] to write.
func Print(e Expr, ascii bool, write func(Class, string)) {
	(&printer{ascii: ascii, out: write}).expr(e, precIf)
}

type printer struct {
	ascii bool
	out   func(Class, string)
	last  byte // the last that was written
	apart bool // a space must come before a word
}

func (p *printer) write(class Class, text string) {
	if text == "" {
		return
	}
	if p.apart && joinsWord(p.last) && joinsWord(text[0]) {
		p.out(ClassPlain, " ")
	}
	p.out(class, text)
	p.last, p.apart = text[len(text)-1], false
}

func joinsWord(b byte) bool { return isWordByte(b) || b >= utf8.RuneSelf || b == '\\' }

func (p *printer) spell(name string) string {
	if !p.ascii {
		return name
	}
	return ASCIIProse(name)
}

// ASCIIProse spells the signs and Greek letters of a text in ASCII.
func ASCIIProse(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return text
	}
	var b strings.Builder
	for _, r := range text {
		switch name := greekName(r); {
		case name != "":
			b.WriteString(`\` + name)
		case r == '∧':
			b.WriteString(`/\`)
		case r == '∇':
			b.WriteString(`\nabla`)
		case r == '□':
			b.WriteString(`\Box`)
		case r == '†':
			b.WriteString(`\dagger `)
		case r == '·':
			b.WriteString(`\cdot `)
		case r == '×':
			b.WriteString(`\times `)
		case r == '⌋' || r == '⌊':
			b.WriteString(latexOperator(Op(r)))
		case r == '∨':
			b.WriteString(`\/`)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

// expr prints e, in parentheses if it binds more loosely than level.
func (p *printer) expr(e Expr, level int) {
	if e.precedence() < level {
		e = &Group{Inner: e}
	}
	if TildeOf(e) == TildeBefore {
		if joinsWord(p.last) || p.last == ')' {
			p.write(ClassPlain, " ")
		}
		p.write(ClassOperator, "~")
	}
	switch e := e.(type) {
	case *Dagger:
		p.write(ClassOperator, p.spell("†"))
	case *Word:
		if e.Points {
			p.write(ClassPoint, p.spell(e.Text))
		} else {
			p.word(e.Text)
		}
	case *Number:
		p.write(ClassNumber, strings.TrimSuffix(e.Numerator+"/"+e.Denominator, "/"))
	case *Point:
		p.write(ClassPoint, "@"+p.spell(e.Name))
	case *String:
		p.write(ClassString, Quote(e.Text))
	case *Ellipsis:
		p.write(ClassOperator, "...")
	case *Bracket:
		p.bracket(e)
	case *Tensor:
		if e.Called {
			p.called(e)
			break
		}
		p.write(ClassFunction, p.spell(e.Name))
		p.write(ClassPoint, scripts(e, p.spell))
	case *Call:
		p.call(e)
	case *Group:
		p.enclosed("(", ")", e.Inner)
	case *List:
		p.enclosed("{", "}", e.Elements...)
	case *Comprehension:
		p.comprehension(e)
	case *Juxtaposition:
		scripted := slices.ContainsFunc(e.Factors, isScripted)
		for i, f := range e.Factors {
			if i > 0 && (isScripted(f) || scripted && isWordLike(f)) {
				p.write(ClassPlain, " ")
			}
			if x, bracket := f.(*Bracket); bracket && i > 0 && x.Source != nil && !x.Attached && !isDigit(p.last) && p.last != ']' {
				p.write(ClassPlain, " ")
			}
			p.apart = i > 0
			p.expr(f, precPower)
		}
	case *Power:
		p.expr(e.Base, precAtom)
		p.write(ClassOperator, "^")
		p.expr(e.Exponent, precAtom)
	case *Prefix:
		p.write(ClassOperator, string(e.Op))
		if e.Op == Not {
			p.write(ClassPlain, " ")
		}
		p.expr(e.Operand, operandLevel[e.Op])
	case *Chain:
		if e.Other != nil && e.Other.If == "" { // 2e-1 keeps both readings only as it was written
			p.expr(e.Other.Expr, level)
		} else {
			p.chain(e)
		}
	case *Arguments:
		p.call(&Call{Args: e.Args})
	case *If:
		p.conditional(e)
	case *Lambda:
		p.lambda(e)
	case *Block:
		p.write(ClassOperator, "do")
		p.body(e.Body, "end")
	}
}

func (p *printer) keyword(word string, e Expr) {
	p.write(ClassGap, " ")
	p.write(ClassOperator, word+" ")
	p.expr(e, precIf)
}

func (p *printer) comma(i int) {
	if i > 0 {
		p.write(ClassDelimiter, ",")
		p.write(ClassGap, " ")
	}
}

func (p *printer) enclosed(opener, closer string, elements ...Expr) {
	p.write(ClassDelimiter, opener)
	for i, e := range elements {
		p.comma(i)
		p.expr(e, precIf)
	}
	p.write(ClassDelimiter, closer)
}

func (p *printer) call(e *Call) {
	p.write(ClassFunction, p.spell(e.Name))
	p.write(ClassDelimiter, "(")
	for i, arg := range e.Args {
		p.comma(i)
		if arg.Name != "" {
			p.write(ClassPlain, p.spell(arg.Name)+" = ")
		}
		p.expr(arg.Value, precIf)
	}
	p.write(ClassDelimiter, ")")
}

// called writes a tensor as R(ab, cd), or where that would not read back as R(a, b, c, d).
func (p *printer) called(e *Tensor) {
	words := make([]string, 0, 4)
	for _, index := range e.Indices {
		words = append(words, index.Name)
	}
	if len(words) == 4 {
		first, second := words[0]+words[1], words[2]+words[3]
		if reads := func(pair string) bool { return utf8.RuneCountInString(p.spell(pair)) <= 2 && !IsReserved(pair) }; reads(first) && reads(second) {
			words = append(words[:0], first, second)
		}
	}
	p.write(ClassFunction, p.spell(e.Name))
	p.write(ClassDelimiter, "(")
	for i, w := range words {
		p.comma(i)
		p.word(w)
	}
	p.write(ClassDelimiter, ")")
}

func (p *printer) word(text string) {
	if IsNumeral(text) {
		p.write(ClassNumber, text)
	} else {
		p.write(ClassPlain, p.spell(text))
	}
}

func (p *printer) comprehension(e *Comprehension) {
	p.write(ClassDelimiter, "{")
	p.expr(e.Element, precIf)
	for _, c := range e.Clauses {
		if c.Variable == nil {
			p.keyword("if", c.Value)
		} else {
			p.keyword("for "+p.spell(c.Variable.Text)+" in", c.Value)
		}
	}
	p.write(ClassDelimiter, "}")
}

// levels returns how tightly the first operand of a chain and the others must bind.
func (e *Chain) levels() (first, rest int) {
	level := e.precedence()
	if _, signed := e.First.(*Prefix); signed || level == precProduct {
		return level, level + 1
	}
	return level + 1, level + 1
}

// chain breaks lines after an operator, so that a wrapped result can be pasted back.
func (p *printer) chain(e *Chain) {
	first, rest := e.levels()
	p.expr(e.First, first)
	e.printLinks(p, rest)
}

func (p *printer) link(l *Link, level int) {
	if l.Op == Times || l.Op == Over || l.Op == Through {
		p.write(ClassOperator, p.spell(string(cmp.Or(l.Sign, l.Op))))
	} else {
		p.write(ClassPlain, " ")
		p.write(ClassOperator, p.spell(string(l.Op)))
		p.write(ClassGap, " ")
	}
	p.expr(l.Operand, level)
}

func (p *printer) bracket(e *Bracket) {
	opener, closer := ClassDelimiter, ClassDelimiter
	if e.Tableau {
		opener, closer = ClassStackOpen, ClassStackClose
	}
	p.write(opener, "[")
	for i, row := range e.Rows {
		if i > 0 {
			p.write(ClassRowEnd, "; ")
		}
		for j, entry := range row {
			if j > 0 && e.Commas && !e.Tableau {
				p.write(ClassDelimiter, ",")
			}
			if j > 0 && e.Spaced {
				p.write(ClassPlain, " ")
			}
			if w, ok := entry.(*Word); ok {
				p.write(ClassPoint, p.spell(w.Text))
			} else if e.Commas && !e.Tableau || len(row) == 1 && entry.precedence() != precJuxtaposition {
				p.expr(entry, precIf)
			} else {
				p.expr(entry, precAtom)
			}
		}
	}
	if e.Tableau && len(e.Rows) == 1 {
		p.write(ClassDelimiter, ";")
	}
	p.write(closer, "]")
}

func isScripted(e Expr) bool {
	x, ok := e.(*Tensor)
	return ok && !x.Called
}

func isWordLike(e Expr) bool {
	if power, ok := e.(*Power); ok {
		e = power.Base
	}
	_, ok := e.(*Word)
	return ok
}

// scripts writes the indices of a tensor as in LaTeX, which is also how they are read.
func scripts(e *Tensor, spell func(string) string) string {
	if len(e.Indices) == 0 {
		return ""
	}
	gap := ""
	for _, index := range e.Indices {
		if spell(index.Name) != FirstCharacter(index.Name) || isDigit(index.Name[0]) != isDigit(e.Indices[0].Name[0]) {
			gap = " "
		}
	}
	var b strings.Builder
	b.Grow(8 * len(e.Indices))
	for i, index := range e.Indices {
		switch {
		case i > 0 && index.Upper == e.Indices[i-1].Upper:
			b.WriteString(gap + index.Before + spell(index.Name) + index.After)
			continue
		case i > 0:
			b.WriteString("}{}")
		}
		if index.Upper {
			b.WriteString("^{" + index.Before + spell(index.Name) + index.After)
		} else {
			b.WriteString("_{" + index.Before + spell(index.Name) + index.After)
		}
	}
	b.WriteByte('}')
	return b.String()
}
