package tex

import (
	"html"
	"strings"
)

// MathML returns the formula for an HTML page. One within a line is cut into several elements, between which the line can break.
func (f *Formula) MathML(display bool) string {
	if display {
		return `<math display="block">` + f.mathML("") + "</math>"
	}
	if f.kind != row {
		return "<math>" + f.mathML("") + "</math>"
	}
	var b strings.Builder
	for i, part := range f.parts {
		if part.kind != operator || i == 0 || i == len(f.parts)-1 || f.parts[i-1].kind == operator || f.parts[i-1].opens() {
			b.WriteString(f.partMathML(i, ""))
		} else {
			b.WriteString(strings.Replace(part.mathML(""), "<mo", `<mo form="infix"`, 1) + "</mrow></math><wbr><math><mrow>")
		}
	}
	return "<math><mrow>" + b.String() + "</mrow></math>"
}

func (f *Formula) opens() bool { return f.kind == fence && strings.Contains("([{⟨", f.sign) }

func (f *Formula) base() *Formula {
	if f.kind == scripts {
		return f.parts[0]
	}
	return f
}

// gapAfter parts the name of a function from the factors beside it.
func (f *Formula) gapAfter(i int) string {
	if i+1 == len(f.parts) {
		return ""
	}
	this, next := f.parts[i].base().kind, f.parts[i+1].base().kind
	if this == function && next != fence && next != operator || next == function && this != operator && !f.parts[i].opens() {
		return `<mspace width="0.17em"></mspace>`
	}
	return ""
}

func leaf(tag, attributes, text string) string {
	return "<" + tag + attributes + ">" + html.EscapeString(text) + "</" + tag + ">"
}

// mathML returns one element.
func (f *Formula) mathML(alphabet string) string {
	element := func(tag, attributes string, parts ...*Formula) string {
		var b strings.Builder
		for _, part := range parts {
			if part != nil {
				b.WriteString(part.mathML(alphabet))
			}
		}
		return "<" + tag + attributes + ">" + b.String() + "</" + tag + ">"
	}
	switch f.kind {
	case letter, number:
		sign := strings.Map(func(r rune) rune { return styled(alphabet, r) }, f.sign)
		if f.kind == number {
			return leaf("mn", "", sign)
		} else if alphabet == "mathrm" || sign != f.sign {
			return leaf("mi", ` mathvariant="normal"`, sign)
		}
		return leaf("mi", ` class="letter"`, sign)
	case upright, function:
		return leaf("mi", ` mathvariant="normal"`, f.sign)
	case operator:
		return leaf("mo", ` stretchy="false"`, strings.NewReplacer("-", "−", "*", "∗").Replace(f.sign))
	case fence:
		return leaf("mo", ` stretchy="false" lspace="0" rspace="0"`, f.sign)
	case large:
		return leaf("mo", "", f.sign)
	case space:
		return `<mspace width="` + f.sign + `em"></mspace>`
	case text:
		return leaf("mtext", ` class="`+f.command+`"`, strings.ReplaceAll(f.sign, " ", "\u00a0"))
	case scripts:
		tags, base := [3]string{"msub", "msup", "msubsup"}, f.parts[0]
		if base.kind == large && !strings.HasSuffix(base.command, "int") || strings.HasSuffix(base.command, "brace") && base.kind == accent {
			tags = [3]string{"munder", "mover", "munderover"}
		} else if among("lim liminf limsup min max inf sup", base.command) {
			return "<munderover>" + leaf("mo", ` movablelimits="true" lspace="0" rspace="0"`, base.sign) + element("mrow", "", f.parts[1]) + element("mrow", "", f.parts[2]) + "</munderover>"
		}
		if primes := f.parts[2].Text(); primes != "" && strings.Trim(primes, "′") == "" && f.parts[1] == nil { // fonts raise them already
			return element("mrow", "", f.parts...)
		} else if f.parts[2] == nil {
			return element(tags[0], "", f.parts...)
		} else if f.parts[1] == nil {
			return element(tags[1], "", f.parts...)
		}
		return element(tags[2], "", f.parts...)
	case fraction:
		if strings.HasSuffix(f.command, "binom") {
			return between("(", element("mfrac", ` linethickness="0"`, f.parts...), ")")
		} else if f.command == "dfrac" || f.command == "cfrac" {
			return element("mfrac", ` displaystyle="true"`, f.parts...)
		}
		return element("mfrac", "", f.parts...)
	case root:
		if len(f.parts) == 2 {
			return element("mroot", "", f.parts...)
		}
		return element("msqrt", "", f.parts...)
	case accent:
		if strings.HasSuffix(f.command, "line") {
			return element("mrow", ` class="`+f.command+`"`, f.parts...)
		} else if f.command == "underbrace" {
			return "<munder>" + f.parts[0].mathML(alphabet) + "<mo>⏟</mo></munder>"
		}
		return `<mover accent="true">` + f.parts[0].mathML(alphabet) + leaf("mo", ` class="`+f.command+`"`, lookUp(accents, f.command)) + "</mover>"
	case font:
		return f.parts[0].mathML(f.command)
	case stack:
		if f.command == "underset" {
			return element("munder", "", f.parts[1], f.parts[0])
		}
		return element("mover", "", f.parts[1], f.parts[0])
	case boxed:
		return element("mrow", ` class="boxed"`, f.parts...)
	case fenced:
		if !f.parts[1].tall() {
			return element("mrow", "", f.parts...)
		}
		return between(f.parts[0].Text(), f.parts[1].mathML(alphabet), f.parts[2].Text())
	case table:
		return f.tableMathML(alphabet)
	}
	var b strings.Builder
	for i := range f.parts {
		b.WriteString(f.partMathML(i, alphabet))
	}
	return "<mrow>" + b.String() + "</mrow>"
}

// partMathML tells a sign from an operator, which browsers do only at the start of a row.
func (f *Formula) partMathML(i int, alphabet string) string {
	markup := f.parts[i].mathML(alphabet)
	if f.parts[i].kind == operator && i > 0 && (f.parts[i-1].kind == operator || f.parts[i-1].opens()) {
		markup = strings.Replace(markup, "<mo", `<mo form="prefix"`, 1)
	}
	return markup + f.gapAfter(i)
}

func (f *Formula) tall() bool {
	tall := f.kind == fraction || f.kind == table || f.kind == large
	for _, part := range f.parts {
		tall = tall || part != nil && part.tall()
	}
	return tall
}

// between leaves the common fences to the style sheet, since stretching a sign needs a font that few systems have.
func between(left, inner, right string) string {
	if class := lookUp("() matrix [] tableau || bars ‖‖ norm", left+right); class != "" {
		return `<mrow class="fenced ` + class + `">` + inner + "</mrow>"
	}
	return "<mrow>" + leaf("mo", ` stretchy="true"`, left) + inner + leaf("mo", ` stretchy="true"`, right) + "</mrow>"
}

func (f *Formula) fences() (left, right string) {
	signs := []rune(lookUp(environments, f.command))
	return strings.Trim(string(signs[0]), "."), strings.Trim(string(signs[1]), ".")
}

func (f *Formula) tableMathML(alphabet string) string {
	var b strings.Builder
	for _, line := range f.parts {
		b.WriteString(`<mtr class="` + line.command + `">`)
		columns := f.sign
		for j, cell := range line.parts {
			class, rest := "", strings.TrimLeft(columns, "|")
			switch {
			case f.command == "aligned":
				class = "tight column-" + "rl"[j%2:j%2+1]
				cell = &Formula{parts: append([]*Formula{{}}, cell.spread()...)} // so that a leading sign keeps its spaces
			case f.command == "cases":
				class = "column-l"
			case rest != "":
				if class = "column-" + rest[:1]; rest != columns {
					class += " vline"
				}
				columns = rest[1:]
			}
			b.WriteString(`<mtd class="` + class + `">` + strings.Replace(cell.mathML(alphabet), "<mrow></mrow><mo", "<mi></mi><mo", 1) + "</mtd>")
		}
		b.WriteString("</mtr>")
	}
	left, right := f.fences()
	if left == "" {
		return `<mtable class="` + f.command + `">` + b.String() + "</mtable>"
	}
	return between(left, "<mtable>"+b.String()+"</mtable>", right)
}

// spread returns the parts of a row, or else the formula alone.
func (f *Formula) spread() []*Formula {
	if f.kind == row {
		return f.parts
	}
	return []*Formula{f}
}
