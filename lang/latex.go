package lang

import (
	"strings"
	"unicode/utf8"
)

// LaTeX returns e for LaTeX's math mode, with the amsmath package.
func LaTeX(e Expr) string {
	var p latexPrinter
	p.expr(e, precIf)
	return p.String()
}

type latexPrinter struct{ strings.Builder }

var latexOperators = map[Op]string{
	Or: `\lor`, And: `\land`, Not: `\lnot `, Equal: "=", NotEqual: `\ne`, AtMost: `\le`, AtLeast: `\ge`,
	To: `\mapsto`, Through: `\ldots`, Meet: `\wedge`, Join: `\vee`,
}

func latexOperator(op Op) string {
	if s, found := latexOperators[op]; found {
		return s
	}
	return string(op)
}

func (p *latexPrinter) expr(e Expr, level int) {
	if e.precedence() < level {
		e = &Group{Inner: e}
	}
	switch e := e.(type) {
	case *Word:
		if e.Points {
			p.WriteString(latexLetters(e.Text))
		} else {
			p.WriteString(latexWord(e.Text))
		}
	case *Point:
		p.WriteString(`\mathbf{` + latexWord(e.Name) + "}")
	case *Number:
		if e.Denominator == "" {
			p.WriteString(e.Numerator)
		} else {
			p.WriteString(`\frac{` + e.Numerator + "}{" + e.Denominator + "}")
		}
	case *String:
		p.WriteString(`\text{` + LaTeXProse(e.Text) + "}")
	case *Ellipsis:
		p.WriteString(`\cdots`)
	case *Bracket:
		p.bracket(e)
	case *Tensor:
		p.WriteString(e.Name + scripts(e, latexWord))
	case *Call:
		p.call(e)
	case *Group:
		p.enclosed("(", ")", e.Inner)
	case *List:
		p.enclosed(`\{`, `\}`, e.Elements...)
	case *Juxtaposition:
		for i, f := range e.Factors {
			if i > 0 {
				p.separate(f)
			}
			p.expr(f, precPower)
		}
	case *Power:
		p.expr(e.Base, precAtom)
		p.WriteString("^{")
		p.expr(ungrouped(e.Exponent), precIf)
		p.WriteString("}")
	case *Prefix:
		p.WriteString(latexOperator(e.Op))
		p.expr(e.Operand, operandLevel[e.Op])
	case *Chain:
		p.chain(e)
	default:
		p.WriteString(`\text{` + LaTeXProse(Text(e)) + "}")
	}
}

func ungrouped(e Expr) Expr {
	if g, ok := e.(*Group); ok {
		return g.Inner
	}
	return e
}

// separate keeps the next factor from running into a word or a command.
func (p *latexPrinter) separate(next Expr) {
	if power, ok := next.(*Power); ok {
		next = power.Base
	}
	s := p.String()
	switch next.(type) {
	case *Word, *Tensor, *Call:
		if last := s[len(s)-1]; last != ']' && last != ')' {
			p.WriteString(" ")
		}
	}
}

func (p *latexPrinter) enclosed(opener, closer string, elements ...Expr) {
	p.WriteString(opener)
	for i, e := range elements {
		if i > 0 {
			p.WriteString(", ")
		}
		p.expr(e, precIf)
	}
	p.WriteString(closer)
}

func (p *latexPrinter) call(e *Call) {
	p.WriteString(`\operatorname{` + LaTeXProse(e.Name) + "}(")
	for i, arg := range e.Args {
		if i > 0 {
			p.WriteString(", ")
		}
		if arg.Name != "" {
			p.WriteString(`\mathrm{` + LaTeXProse(arg.Name) + "} = ")
		}
		p.expr(arg.Value, precIf)
	}
	p.WriteString(")")
}

func (p *latexPrinter) chain(e *Chain) {
	if last := len(e.Links) - 1; e.Links[last].Op == Over {
		var numerator Expr = &Chain{e.First, e.Links[:last]}
		if last == 0 {
			numerator = e.First
		}
		p.enclosed(`\frac{`, "}", ungrouped(numerator))
		p.enclosed("{", "}", ungrouped(e.Links[last].Operand))
		return
	}
	first, rest := e.levels()
	p.expr(e.First, first)
	for _, l := range e.Links {
		switch {
		case l.Op != Times:
			p.WriteString(" " + latexOperator(l.Op) + " ")
		case startsWithDigit(l.Operand):
			p.WriteString(` \cdot `)
		default:
			p.separate(l.Operand)
		}
		p.expr(l.Operand, rest)
	}
}

func startsWithDigit(e Expr) bool {
	switch e := e.(type) {
	case *Word:
		return isDigit(e.Text[0])
	case *Power:
		return startsWithDigit(e.Base)
	case *Juxtaposition:
		return startsWithDigit(e.Factors[0])
	case *Number:
		return true
	}
	return false
}

func (p *latexPrinter) bracket(e *Bracket) {
	opener, gap, closer := "[", "", "]"
	if e.Tableau {
		opener, gap, closer = `\begin{bmatrix} `, " & ", ` \end{bmatrix}`
	} else if e.Spaced {
		gap = `\,`
	}
	p.WriteString(opener)
	for i, row := range e.Rows {
		if i > 0 {
			p.WriteString(` \\ `)
		}
		for j, entry := range row {
			if j > 0 {
				p.WriteString(gap)
			}
			if len(row) == 1 {
				p.expr(entry, precIf)
			} else {
				p.expr(entry, precAtom)
			}
		}
	}
	p.WriteString(closer)
}

// latexWord sets a numeric suffix as a subscript, and a longer name upright.
func latexWord(word string) string {
	bare := strings.TrimRight(word, "'")
	stem := strings.TrimRight(bare, "0123456789")
	suffix, primes := bare[len(stem):], word[len(bare):]
	if stem == "" || isDigit(stem[0]) {
		return latexLetters(word)
	}
	if suffix != "" {
		stem, suffix = strings.TrimSuffix(stem, "_"), "_{"+suffix+"}"
	}
	if FirstCharacter(stem) != stem {
		return `\mathrm{` + latexLetters(stem) + "}" + suffix + primes
	}
	return latexLetters(stem) + suffix + primes
}

func latexLetters(s string) string {
	var b strings.Builder
	for _, r := range s {
		switch name := greekName(r); {
		case strings.ContainsRune("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", r): // LaTeX has no command for those that look Latin
			b.WriteByte("ABEZHIKMNOPTXo"[strings.IndexRune("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", r)/2])
		case name != "":
			b.WriteString(`{\` + name + "}")
		case r == '_':
			b.WriteString(`\_`)
		case r >= utf8.RuneSelf:
			b.WriteString(`\text{` + string(r) + "}")
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

// LaTeXProse escapes a text for LaTeX's text mode.
func LaTeXProse(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case strings.ContainsRune("#$%&_{}", r):
			b.WriteString(`\` + string(r))
		case r == '\\':
			b.WriteString(`\textbackslash{}`)
		case r == '^' || r == '~':
			b.WriteString(`\` + string(r) + "{}")
		case r == '<' || r == '>' || r == '|':
			b.WriteString("$" + string(r) + "$")
		case r == '∧' || r == '∨':
			b.WriteString("$" + latexOperator(Op(r)) + "$")
		case greekName(r) != "":
			b.WriteString("$" + latexLetters(string(r)) + "$")
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
