package tex

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Text returns the formula on one line, for a terminal.
func (f *Formula) Text() string { return strings.Join(strings.Fields(f.text()), " ") }

// operand puts parentheses around what is more than one symbol.
func (f *Formula) operand() string {
	for f.kind == row && len(f.parts) == 1 {
		f = f.parts[0]
	}
	if f.kind == row && len(f.parts) > 1 || f.kind == fraction || f.kind == scripts {
		return "(" + f.Text() + ")"
	}
	return f.Text()
}

func (f *Formula) text() string {
	if f == nil {
		return ""
	}
	switch f.kind {
	case row:
		return f.rowText()
	case space:
		return " "
	case scripts:
		return f.scriptsText()
	case fraction:
		if strings.HasSuffix(f.command, "binom") {
			return "binomial(" + f.parts[0].Text() + ", " + f.parts[1].Text() + ")"
		}
		return f.parts[0].operand() + "/" + f.parts[1].operand()
	case root:
		if len(f.parts) == 2 {
			return "root(" + f.parts[0].Text() + ", " + f.parts[1].Text() + ")"
		}
		return "√(" + f.parts[0].Text() + ")"
	case accent:
		inner := f.parts[0].Text()
		if mark := lookUp(marks, f.command); mark != "" && utf8.RuneCountInString(inner) == 1 {
			return inner + mark
		}
		return f.command + "(" + inner + ")"
	case font:
		if f.command == "mathbb" {
			return strings.Map(func(r rune) rune { return styled(f.command, r) }, f.parts[0].text())
		}
		return f.parts[0].text()
	case boxed:
		return f.parts[0].text()
	case stack:
		return " " + f.parts[1].Text() + "(" + f.parts[0].Text() + ") "
	case fenced:
		return f.parts[0].text() + f.parts[1].Text() + f.parts[2].text()
	case table:
		gap, rows := ", ", []string(nil)
		if f.command == "aligned" || f.command == "cases" {
			gap = " "
		}
		for _, line := range f.parts {
			var cells []string
			for _, cell := range line.parts {
				cells = append(cells, cell.Text())
			}
			rows = append(rows, strings.Join(cells, gap))
		}
		left, right := f.fences()
		if f.command == "cases" {
			right = "}"
		}
		return left + strings.Join(rows, "; ") + right
	}
	return f.sign
}

func (f *Formula) rowText() string {
	var b strings.Builder
	isFactor := func(i int) bool {
		return i >= 0 && i < len(f.parts) && !slices.Contains([]kind{operator, space, text}, f.parts[i].kind)
	}
	for i, part := range f.parts {
		switch text, base := part.text(), part.base().kind; {
		case part.kind == operator && strings.Contains(",;", text):
			b.WriteString(text + " ")
		case part.kind == operator && !strings.Contains("!.", text) && (!strings.Contains("+-±∓", text) || i > 0 && f.parts[i-1].kind != operator && !f.parts[i-1].opens()):
			b.WriteString(" " + text + " ")
		case part.kind == fraction && !strings.HasSuffix(part.command, "binom") && (isFactor(i-1) || isFactor(i+1)):
			b.WriteString("(" + text + ")")
		case base == function || base == large || part.kind == scripts:
			if part.kind != scripts && isFactor(i-1) && !f.parts[i-1].opens() {
				b.WriteString(" ")
			}
			if b.WriteString(text); isFactor(i+1) && (base == large || f.parts[i+1].kind != fence) {
				b.WriteString(" ")
			}
		default:
			b.WriteString(text)
		}
	}
	return b.String()
}

func (f *Formula) scriptsText() string {
	text := f.parts[0].operand()
	for i, sign := range []string{"_", "^"} {
		script := f.parts[i+1].Text()
		switch {
		case f.parts[i+1] == nil:
		case script == "∘":
			text += "°"
		case strings.Trim(script, "′") == "":
			text += script
		case utf8.RuneCountInString(script) == 1 || strings.TrimFunc(script, unicode.IsDigit) == "":
			text += sign + script
		default:
			text += sign + "(" + script + ")"
		}
	}
	return text
}
