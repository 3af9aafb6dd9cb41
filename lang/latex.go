package lang

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

// LaTeX returns e for LaTeX's math mode, with the amsmath package. The tree of a value reads back from it.
func LaTeX(e Expr) string {
	var p latexPrinter
	p.expr(e, precIf)
	return p.String()
}

type latexPrinter struct{ strings.Builder }

var latexOperators = map[Op]string{
	Or: `\lor`, And: `\land`, Not: `\lnot `, Equal: "=", NotEqual: `\ne`, AtMost: `\le`, AtLeast: `\ge`,
	In: `\in`, NotIn: `\notin`, To: `\mapsto`, Through: `\ldots`, Meet: `\wedge`, Join: `\vee`,
	LeftContraction: `\rfloor`, RightContraction: `\lfloor`, InnerProduct: `\mid`,
}

var latexDerivatives = map[string]string{Nabla: `\nabla`, Box: `\Box`}

func latexOperator(op Op) string {
	if s, found := latexOperators[op]; found {
		return s
	}
	return string(op)
}

func (p *latexPrinter) expr(e Expr, level int) {
	if p.Len() > 1<<10 {
		p.Grow(256) // it doubles, where appending would grow a long text by too little
	}
	if e.precedence() < level {
		e = &Group{Inner: e}
	}
	switch e := e.(type) {
	case *Word:
		if e.Points {
			p.letters(latexLetters(e.Text))
		} else {
			p.letters(latexWord(e.Text))
		}
	case *Point:
		if isDigit(e.Name[0]) && FirstCharacter(e.Name) == e.Name {
			p.WriteString(`\mathbf{` + e.Name + "}")
		} else {
			p.WriteString(`\mathbf{{` + latexWord(e.Name) + "}}")
		}
	case *Number:
		if e.Denominator == "" {
			p.WriteString(e.Numerator)
		} else {
			p.WriteString(`\frac{` + e.Numerator + "}{" + e.Denominator + "}")
		}
	case *String:
		p.WriteString(`\text{` + LaTeXProse(e.Text) + "}")
	case *Dagger:
		p.WriteString(`\dagger`)
	case *Ellipsis:
		p.WriteString(`\cdots`)
	case *Bracket:
		p.bracket(e)
	case *Tensor:
		p.letters(cmp.Or(latexDerivatives[e.Name], latexWord(e.Name)) + scripts(e, latexWord))
	case *Call:
		p.call(e)
	case *Group:
		p.enclosed("(", ")", e.Inner)
	case *List:
		if rows := e.matrix(); rows != nil {
			p.matrix(rows)
			break
		}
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
		opener, closer := "^{", "}"
		if base, ok := e.Base.(*Word); ok && base.Text == "R" && len(Text(e.Exponent)) > 1 { // R^{10} has two indices
			opener, closer = "^{{", "}}"
		}
		p.enclosed(opener, closer, ungrouped(e.Exponent))
	case *Prefix:
		p.WriteString(latexOperator(e.Op))
		p.expr(e.Operand, operandLevel[e.Op])
	case *Chain:
		p.chain(e)
	case *Lambda:
		p.enclosed("(", `) \Rightarrow `, e.parameters()...)
		p.expr(e.Body, precIf)
	default:
		p.WriteString(`\text{` + LaTeXProse(Text(e)) + "}")
	}
}

// letters writes a word, and keeps it from lengthening a command before it.
func (p *latexPrinter) letters(word string) {
	if isLetterByte(word[0]) && endsInCommand(p.String()) {
		p.WriteString("{}")
	}
	p.WriteString(word)
}

func endsInCommand(s string) bool {
	tail := s[max(len(s)-len(`\Varsigma`), 0):]
	i := strings.LastIndexByte(tail, '\\')
	return i >= 0 && command(tail[i:]) == tail[i+1:] && isLetterByte(tail[len(tail)-1])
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
	if numerator, denominator := e.fraction(); numerator != nil {
		p.enclosed(`\frac{`, "}", numerator)
		p.enclosed("{", "}", denominator)
		return
	}
	first, rest := e.levels()
	p.expr(e.First, first)
	e.printLinks(p, rest)
}

func (p *latexPrinter) link(l *Link, level int) {
	switch {
	case l.Op != Times:
		p.WriteString(" " + latexOperator(l.Op) + " ")
	case startsWithDigit(l.Operand):
		p.WriteString(` \cdot `)
	default:
		p.separate(l.Operand)
	}
	p.expr(l.Operand, level)
}

func (p *latexPrinter) matrix(rows [][]Expr) {
	opener, closer := `\begin{pmatrix} `, ` \end{pmatrix}`
	if len(rows[0]) > 10 {
		opener, closer = wideMatrix+strings.Repeat("c", len(rows[0]))+"} ", " "+wideMatrixEnd
	}
	for i, row := range rows {
		for j, entry := range row {
			if p.WriteString(opener); i > 0 && j == 0 && strings.HasPrefix(LaTeX(entry), "[") { // that would be the length of the break
				p.WriteString(`\, `)
			}
			p.expr(entry, precIf)
			opener = " & "
		}
		opener = ` \\ `
	}
	p.WriteString(closer)
}

func (p *latexPrinter) bracket(e *Bracket) {
	if !e.Tableau && !e.Spaced && e.Marks == nil && !slices.ContainsFunc(e.Rows[0], func(e Expr) bool { _, ok := e.(*Word); return !ok }) {
		p.WriteString("[")
		for _, entry := range e.Rows[0] {
			for rest := entry.(*Word).Text; rest != ""; rest = rest[len(FirstCharacter(rest)):] {
				p.letters(latexLetters(FirstCharacter(rest)))
			}
		}
		p.WriteString("]")
		return
	}
	opener, gap, closer := "[", "", "]"
	if e.Tableau {
		opener, gap, closer = `\begin{bmatrix} `, " & ", ` \end{bmatrix}`
		if n := len(slices.MaxFunc(e.typesetRows(), func(a, b []Expr) int { return len(a) - len(b) })); n > 10 { // the most that bmatrix takes
			opener, closer = wideTableau+strings.Repeat("c", n)+"} ", " "+wideTableauEnd
		}
	} else if e.Spaced {
		gap = `\,`
	}
	p.WriteString(opener)
	for i, row := range e.typesetRows() {
		if i > 0 {
			p.WriteString(` \\ `)
		}
		for j, entry := range row {
			if j > 0 {
				p.WriteString(gap)
			}
			if e.Marks != nil && e.Marks[i][j] {
				p.enclosed(`\boxed{`, "}", entry)
			} else {
				p.expr(entry, entryLevel(row))
			}
		}
	}
	p.WriteString(closer)
}

// latexWord sets a numeric suffix as a subscript, and a longer name upright. The names a1 and a_1 look the same, and
// differ in their braces.
func latexWord(word string) string {
	stem, suffix, primes := cutWord(word)
	if stem == "" || isDigit(stem[0]) {
		return latexLetters(word)
	}
	if digits, kept := strings.CutPrefix(suffix, "_"); kept {
		suffix = "_{{" + digits + "}}"
	} else if suffix != "" {
		suffix = "_{" + suffix + "}"
	}
	if FirstCharacter(stem) != stem || stem == "R" && suffix != "" {
		return `\mathrm{` + latexLetters(stem) + "}" + suffix + primes
	}
	return latexLetters(stem) + suffix + primes
}

func latexLetters(s string) string {
	if !strings.ContainsFunc(s, func(r rune) bool { return r == '_' || r >= utf8.RuneSelf }) {
		return s
	}
	var p latexPrinter
	for _, r := range s {
		switch name := greekName(r); {
		case strings.ContainsRune("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", r): // LaTeX has no command for those that look Latin
			p.letters(string("ABEZHIKMNOPTXo"[strings.IndexRune("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", r)/2]))
		case name != "":
			p.WriteString(`\` + name)
		case r == '_':
			p.WriteString(`\_`)
		case r >= utf8.RuneSelf:
			p.WriteString(`\textit{` + string(r) + "}")
		default:
			p.letters(string(r))
		}
	}
	return p.String()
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
		case strings.ContainsRune("∧∨⌋⌊", r):
			b.WriteString("$" + latexOperator(Op(r)) + "$")
		case greekName(r) != "":
			b.WriteString("$" + latexLetters(string(r)) + "$")
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
