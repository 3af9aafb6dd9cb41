package lang

import (
	"html"
	"strings"
)

// MathML returns e as a run of math elements for an HTML page. Browsers do not break a line inside such an element, so a
// new one starts after each operator and comma that is not inside a fraction, a power or a bracket.
func MathML(e Expr) string {
	var p mathPrinter
	p.expr(e, precIf)
	return "<math><mrow>" + p.String() + "</mrow></math>"
}

type mathPrinter struct {
	strings.Builder
	inside int // elements in which the line cannot be broken
}

var mathOperators = map[Op]string{Equal: "=", NotEqual: "≠", AtMost: "≤", AtLeast: "≥", In: "∈", NotIn: "∉", To: "↦", Through: "…", Minus: "−", Times: "·"}

const thinSpace = `<mspace width="0.17em"></mspace>`

func (p *mathPrinter) leaf(tag, attributes, text string) {
	p.WriteString("<" + tag + attributes + ">" + html.EscapeString(text) + "</" + tag + ">")
}

func (p *mathPrinter) fence(text string) { p.leaf("mo", ` stretchy="false"`, text) }

func (p *mathPrinter) operator(op Op, attributes string) {
	if text, found := mathOperators[op]; found {
		op = Op(text)
	}
	p.leaf("mo", attributes, string(op))
}

func (p *mathPrinter) allowBreak() {
	if p.inside == 0 {
		p.WriteString("</mrow></math><wbr><math><mrow>")
	}
}

// element writes an element with one row for each of its children.
func (p *mathPrinter) element(tag string, children ...func()) {
	p.inside++
	p.WriteString("<" + tag + ">")
	for _, child := range children {
		p.WriteString("<mrow>")
		child()
		p.WriteString("</mrow>")
	}
	p.WriteString("</" + tag + ">")
	p.inside--
}

func (p *mathPrinter) of(e Expr, level int) func() { return func() { p.expr(e, level) } }

func (p *mathPrinter) expr(e Expr, level int) {
	if e.precedence() < level {
		e = &Group{Inner: e}
	}
	switch e := e.(type) {
	case *Word:
		p.word(e.Text, e.Points)
	case *Point:
		p.WriteString(`<mrow class="point">`)
		p.word(e.Name, false)
		p.WriteString("</mrow>")
	case *Number:
		if e.Denominator == "" {
			p.leaf("mn", "", e.Numerator)
		} else {
			p.element("mfrac", p.of(&Word{Text: e.Numerator}, precIf), p.of(&Word{Text: e.Denominator}, precIf))
		}
	case *String:
		for word := range strings.SplitAfterSeq(e.Text, " ") {
			p.leaf("mtext", "", strings.ReplaceAll(word, " ", "\u00a0"))
			p.allowBreak()
		}
	case *Ellipsis:
		p.leaf("mi", "", "⋯")
	case *Bracket:
		p.element("mrow", func() { p.bracket(e) })
	case *Tensor:
		p.tensor(e)
	case *Call:
		p.call(e)
	case *Group:
		p.enclosed("(", ")", e.Inner)
	case *List:
		if rows := e.matrix(); rows != nil {
			p.element("mrow", func() { p.matrix(rows) })
			break
		}
		p.enclosed("{", "}", e.Elements...)
	case *Juxtaposition:
		for i, f := range e.Factors {
			if i%4 == 0 && i > 0 {
				p.allowBreak()
			}
			if _, word := f.(*Word); word && i > 0 && startsWithDigit(f) {
				p.WriteString(thinSpace)
			}
			p.expr(f, precPower)
		}
	case *Power:
		p.element("msup", p.of(e.Base, precAtom), p.of(ungrouped(e.Exponent), precIf))
	case *Prefix:
		p.operator(e.Op, ` form="prefix"`)
		if e.Op == Not {
			p.WriteString(thinSpace)
		}
		p.expr(e.Operand, operandLevel[e.Op])
	case *Chain:
		p.chain(e)
	default:
		p.leaf("mtext", "", Text(e))
	}
}

// word sets a numeric suffix as a subscript, and a longer name upright. Points are one letter each.
func (p *mathPrinter) word(text string, points bool) {
	primed := strings.NewReplacer("'", "′")
	stem, suffix, primes := cutWord(text)
	switch {
	case IsNumeral(text):
		for ; len(text) > 30; text = text[20:] {
			p.leaf("mn", "", text[:20])
			p.allowBreak()
		}
		p.leaf("mn", "", text)
	case points || stem == "" || isDigit(text[0]):
		for text != "" {
			first, tag := FirstCharacter(text), "mi"
			if isDigit(first[0]) {
				tag = "mn"
			}
			p.leaf(tag, ` class="letter"`, primed.Replace(first))
			text = text[len(first):]
		}
	case suffix != "":
		p.element("msub", func() { p.word(stem+primes, false) }, func() { p.leaf("mn", "", strings.TrimPrefix(suffix, "_")) })
	case FirstCharacter(text) == text:
		p.leaf("mi", ` class="letter"`, primed.Replace(text))
	default:
		p.leaf("mi", "", primed.Replace(text))
	}
}

func (p *mathPrinter) comma(i int) {
	if i > 0 {
		p.leaf("mo", ` form="infix"`, ",")
		p.allowBreak()
	}
}

func (p *mathPrinter) enclosed(opener, closer string, elements ...Expr) {
	p.fence(opener)
	for i, e := range elements {
		p.comma(i)
		p.expr(e, precIf)
	}
	p.fence(closer)
}

func (p *mathPrinter) call(e *Call) {
	p.word(e.Name, false)
	args := make([]Expr, len(e.Args))
	for i, arg := range e.Args {
		if args[i] = arg.Value; arg.Name != "" {
			args[i] = Joined(Equal, &Word{Text: arg.Name}, arg.Value)
		}
	}
	p.enclosed("(", ")", args...)
}

func (p *mathPrinter) chain(e *Chain) {
	if numerator, denominator := e.fraction(); numerator != nil {
		p.element(`mfrac`, p.of(numerator, precIf), p.of(denominator, precIf))
		return
	}
	first, rest := e.levels()
	p.expr(e.First, first)
	e.printLinks(p, rest)
}

func (p *mathPrinter) link(l *Link, level int) {
	if l.Op != Times || startsWithDigit(l.Operand) {
		p.operator(l.Op, ` form="infix" stretchy="false"`)
		p.allowBreak()
	}
	p.expr(l.Operand, level)
}

// bracket leaves the sides of a tableau to the style sheet, since stretching a sign needs a font that few systems have.
func (p *mathPrinter) matrix(rows [][]Expr) {
	p.WriteString(`<mtable class="matrix">`)
	for _, row := range rows {
		p.WriteString("<mtr>")
		for _, entry := range row {
			p.element("mtd", p.of(entry, precIf))
		}
		p.WriteString("</mtr>")
	}
	p.WriteString("</mtable>")
}

func (p *mathPrinter) bracket(e *Bracket) {
	if !e.Tableau {
		p.fence("[")
		for j, entry := range e.typesetRows()[0] {
			if j > 0 && e.Spaced {
				p.WriteString(thinSpace + thinSpace)
			}
			p.expr(entry, entryLevel(e.Rows[0]))
		}
		p.fence("]")
		return
	}
	p.WriteString(`<mtable class="tableau">`)
	for i, row := range e.typesetRows() {
		p.WriteString("<mtr>")
		for j, entry := range row {
			if e.Marks == nil || !e.Marks[i][j] {
				p.element("mtd", p.of(entry, precIf))
				continue
			}
			p.WriteString(`<mtd class="marked">`)
			p.element("mrow", p.of(entry, precIf))
			p.WriteString("</mtd>")
		}
		p.WriteString("</mtr>")
	}
	p.WriteString("</mtable>")
}

func (p *mathPrinter) marks(signs string) {
	for _, sign := range signs {
		p.leaf("mtext", "", string(sign))
	}
}

// tensor gives each run of upper or lower indices a column of its own.
func (p *mathPrinter) tensor(e *Tensor) {
	columns := []func(){func() { p.word(e.Name, false) }}
	for rest := e.Indices; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].Upper == rest[0].Upper {
			n++
		}
		run := rest[:n]
		indices := func() {
			for _, index := range run {
				p.marks(index.Before)
				p.word(index.Name, false)
				p.marks(index.After)
			}
		}
		if rest = rest[n:]; run[0].Upper {
			columns = append(columns, func() {}, indices)
		} else {
			columns = append(columns, indices, func() {})
		}
	}
	p.WriteString(thinSpace)
	p.element("mmultiscripts", columns...)
}
