// Package tex reads the mathematics that is written between dollar signs in LaTeX, and sets it as MathML, LaTeX or plain text.
//
// The LaTeX is written anew from the tree, out of a closed list of commands. So nothing that was typed reaches TeX as it stands,
// and a formula can neither define a macro nor touch a file.
package tex

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

type kind int

const (
	row kind = iota
	letter
	upright
	number
	operator
	fence
	large    // such as a sum
	function // such as det
	space
	text
	scripts  // the base, and what is below and above it, which may be nil
	fraction // also a binomial coefficient
	root     // the radicand, and perhaps the degree
	accent
	font
	stack // what is set over or under, and the base
	boxed
	fenced // the two fences, which may be nil, with the content between them
	table  // rows of cells
)

// Formula is a piece of mathematics.
type Formula struct {
	kind    kind
	command string // from the vocabulary; for a table, its environment
	sign    string // what is shown; for a table, its columns
	parts   []*Formula
}

// Limits that keep a formula within what TeX can set.
const (
	maxDepth   = 30
	maxLength  = 10000
	maxColumns = 50
)

type parser struct {
	rest   string
	depth  int
	failed bool
}

// Parse returns nil if the source is no formula, or has a command that is not known.
func Parse(source string) *Formula {
	if len(source) > maxLength || !utf8.ValidString(source) {
		return nil
	}
	p := &parser{rest: source}
	f := p.table("aligned", "")
	if p.failed || p.peek() != "" || len(f.parts) == 0 {
		return nil
	}
	if len(f.parts) == 1 && len(f.parts[0].parts) == 1 {
		return f.parts[0].parts[0]
	}
	if !strings.Contains(source, "&") {
		f.command = "gathered"
	}
	return f
}

func (p *parser) fail() *Formula {
	p.failed, p.rest = true, ""
	return &Formula{}
}

func isLetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

// peek returns the next command or character, after any blanks.
func (p *parser) peek() string {
	p.rest = strings.TrimLeftFunc(p.rest, unicode.IsSpace)
	after, command := strings.CutPrefix(p.rest, `\`)
	if rest := strings.TrimLeftFunc(after, isLetter); command && rest != after {
		return p.rest[:len(p.rest)-len(rest)]
	}
	_, size := utf8.DecodeRuneInString(after)
	return p.rest[:len(p.rest)-len(after)+size]
}

func (p *parser) next() string {
	token := p.peek()
	p.rest = p.rest[len(token):]
	return token
}

func (p *parser) take(token string) bool { return p.peek() == token && p.next() != "" }

func (p *parser) need(token string) {
	if !p.take(token) {
		p.fail()
	}
}

// row reads up to the end of a group or a cell, or up to the closer.
func (p *parser) row(closer string) *Formula {
	f := &Formula{}
	for {
		switch token := p.peek(); token {
		case "", "}", "&", `\\`, `\right`, `\end`, closer:
			return f
		case `\over`, `\choose`:
			p.next()
			return &Formula{kind: fraction, command: lookUp(`\over frac \choose binom`, token), parts: []*Formula{f, p.deeper(func() *Formula { return p.row(closer) })}}
		case "^", "_", "'":
			p.script(f)
		default:
			if among(ignored, token[1:]) && token[0] == '\\' {
				p.next()
			} else {
				f.parts = append(f.parts, p.atom(true))
			}
		}
	}
}

// script attaches an index, an exponent or a prime to the last part of a row.
func (p *parser) script(f *Formula) {
	if len(f.parts) == 0 {
		f.parts = []*Formula{{}}
	}
	last := &f.parts[len(f.parts)-1]
	if (*last).kind != scripts {
		*last = &Formula{kind: scripts, parts: []*Formula{*last, nil, nil}}
	}
	token, place := p.next(), &(*last).parts[2]
	if token == "_" {
		place = &(*last).parts[1]
	}
	if *place != nil {
		p.fail()
		return
	}
	if *place = (&Formula{}); token == "'" {
		for more := true; more; more = p.take("'") {
			(*place).parts = append((*place).parts, &Formula{kind: upright, command: "prime", sign: "′"})
		}
		if !p.take("^") {
			return
		}
	}
	// TeX would raise the first character alone, which nobody means: x^10 takes the whole number, and x^(n+1) is no LaTeX.
	if p.peek() == "(" || p.peek() == "-" && len(p.rest) > 1 && (isLetter(rune(p.rest[1])) || unicode.IsDigit(rune(p.rest[1]))) {
		p.fail()
	}
	(*place).parts = append((*place).parts, p.atom(true))
}

func (p *parser) deeper(read func() *Formula) *Formula {
	p.depth++
	defer func() { p.depth-- }()
	if p.depth > maxDepth {
		return p.fail()
	}
	return read()
}

func (p *parser) argument() *Formula { return p.atom(false) }

// atom reads a group, a command with its arguments, or a character. With numerals, it takes all digits of a number.
func (p *parser) atom(numerals bool) *Formula {
	return p.deeper(func() *Formula {
		token := p.next()
		r, _ := utf8.DecodeRuneInString(token)
		switch name := known().names[token]; {
		case token == "" || strings.Contains("}&^_#$`\"", token):
		case token == "{":
			defer p.need("}")
			return p.row("")
		case r == '\\':
			return p.command(token[1:])
		case '0' <= r && r <= '9':
			for numerals && startsWithDigit(strings.TrimPrefix(p.rest, ".")) {
				token, p.rest = token+p.rest[:1], p.rest[1:]
			}
			return &Formula{kind: number, sign: token}
		case strings.Contains("()[]|/", token):
			return &Formula{kind: fence, sign: token}
		case strings.Contains("+-−=<>,;:!?.*@", token):
			return &Formula{kind: operator, sign: strings.ReplaceAll(token, "−", "-")}
		case token == "~":
			return p.command(" ")
		case token == "·":
			return p.command("cdot")
		case token == "°":
			return p.command("degree")
		case name != "":
			return p.command(name)
		case unicode.IsLetter(r):
			return &Formula{kind: letter, sign: token}
		}
		return p.fail()
	})
}

func startsWithDigit(s string) bool { return s != "" && '0' <= s[0] && s[0] <= '9' }

func (p *parser) command(name string) *Formula {
	of := func(k kind, command string, parts ...*Formula) *Formula {
		return &Formula{kind: k, command: command, parts: parts}
	}
	if s, found := known().symbols[name]; found {
		return &Formula{kind: s.kind, command: name, sign: s.sign}
	}
	switch {
	case lookUp(shorthands, name) != "":
		return Parse(lookUp(shorthands, name))
	case among("frac dfrac tfrac cfrac binom dbinom tbinom", name):
		return of(fraction, name, p.argument(), p.argument())
	case among("overset underset stackrel", name):
		return of(stack, name, p.argument(), p.argument())
	case among("xrightarrow xleftarrow", name) && p.peek() != "[":
		return of(stack, "overset", p.argument(), p.command("long"+name[1:]))
	case name == "sqrt" && p.take("["):
		degree := p.row("]")
		p.need("]")
		return of(root, name, p.argument(), degree)
	case name == "sqrt":
		return of(root, name, p.argument())
	case name == "boxed":
		return of(boxed, name, p.argument())
	case name == "pmod":
		return of(row, "", Parse(`\;(\text{mod }`), p.argument(), Parse(")"))
	case among("mathop mathbin mathrel mathord ensuremath", name):
		return p.argument()
	case name == "not":
		if f := p.argument(); f.kind == operator {
			f.command, f.sign = "not"+f.LaTeX(), f.sign+"\u0338"
			f.command = strings.TrimSpace(f.command)
			return f
		}
	case lookUp(accents, name) != "":
		return of(accent, name, p.argument())
	case lookUp(fonts, name) != "":
		return of(font, lookUp(fonts, name), p.argument())
	case lookUp(switches, name) != "":
		return of(font, lookUp(switches, name), p.row(""))
	case lookUp(texts, name) != "":
		return p.text(lookUp(texts, name))
	case name == "operatorname":
		p.take("*")
		if word := p.braced(); word != "" && strings.TrimFunc(word, isLetter) == "" {
			return &Formula{kind: function, command: "operatorname{" + word + "}", sign: word}
		}
	case name == "label":
		p.braced()
		return &Formula{}
	case name == "tag":
		return of(row, "", Parse(`\qquad(`), p.text("text"), Parse(")"))
	case among(sizes, name):
		if f := p.fence(); f != nil {
			return of(row, strings.Replace(name, "middle", "big", 1), f)
		}
		return &Formula{}
	case name == "left":
		left, inner := p.fence(), p.row("")
		p.need(`\right`)
		return of(fenced, "", left, inner, p.fence())
	case name == "substack":
		p.need("{")
		defer p.need("}")
		return p.table("smallmatrix", "")
	case name == "begin":
		return p.environment()
	}
	return p.fail()
}

// fence returns nil for the dot that stands for none.
func (p *parser) fence() *Formula {
	switch {
	case p.take("."):
		return nil
	case p.take("<"):
		return p.command("langle")
	case p.take(">"):
		return p.command("rangle")
	}
	if f := p.argument(); f.kind == fence {
		return f
	}
	return p.fail()
}

// braced returns a plain argument as it is typed.
func (p *parser) braced() string {
	p.need("{")
	inner, rest, closed := strings.Cut(p.rest, "}")
	if p.rest = rest; !closed || strings.ContainsAny(inner, `{\`) {
		p.fail()
	}
	return inner
}

// text reads words, between which there may be formulas again.
func (p *parser) text(command string) *Formula {
	f, words := &Formula{}, ""
	flush := func() {
		f.parts, words = append(f.parts, &Formula{kind: text, command: command, sign: words}), ""
	}
	for p.need("{"); p.rest != ""; {
		c := p.rest[:1]
		switch p.rest = p.rest[1:]; {
		case c == "}":
			flush()
			return f
		case c == "$":
			flush()
			f.parts = append(f.parts, p.row("$"))
			p.need("$")
		case c == `\` && p.rest != "" && strings.Contains("{}$%&#_ ", p.rest[:1]):
			words, p.rest = words+p.rest[:1], p.rest[1:]
		case c == `\` || c == "{":
			return p.fail()
		default:
			words += strings.ReplaceAll(c, "~", " ")
		}
	}
	return p.fail()
}

func (p *parser) environment() *Formula {
	typed, columns := p.braced(), ""
	name := strings.TrimSuffix(typed, "*")
	if inner := lookUp(displays, name); inner != "" {
		name = inner
	} else if name == "array" {
		if columns = strings.ReplaceAll(p.braced(), " ", ""); strings.Trim(columns, "|") == "" || strings.Trim(columns, "lcr|") != "" {
			return p.fail()
		}
	}
	f := p.table(name, columns)
	if p.need(`\end`); p.braced() != typed || lookUp(environments, name) == "" {
		return p.fail()
	}
	return f
}

// table reads rows of cells. A row that has a line above it has the command hline.
func (p *parser) table(environment, columns string) *Formula {
	f, most := &Formula{kind: table, command: environment, sign: columns}, maxColumns
	switch environment {
	case "array":
		most = len(strings.ReplaceAll(columns, "|", ""))
	case "cases":
		most = 2
	case "gathered":
		most = 1
	}
	for more := true; more; {
		line := &Formula{}
		if environment == "array" && p.take(`\hline`) {
			line.command = "hline"
		}
		for more := true; more; more = p.take("&") {
			line.parts = append(line.parts, p.row(""))
		}
		if more = p.take(`\\`); more && strings.HasPrefix(p.rest, "[") { // a length, unless it is a bracket
			if length, rest, _ := strings.Cut(p.rest[1:], "]"); among("pt ex em mm cm", strings.TrimLeft(length, "-.0123456789")) && strings.ContainsAny(length, "0123456789") {
				p.rest = rest
			}
		}
		if first := line.parts[0]; len(line.parts) == 1 && first.kind == row && len(first.parts) == 0 && !more {
			if line.parts = nil; line.command == "" {
				break
			}
		}
		if f.parts = append(f.parts, line); len(line.parts) > most {
			return p.fail()
		}
	}
	return f
}
