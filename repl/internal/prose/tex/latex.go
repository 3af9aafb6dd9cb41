package tex

import (
	"strings"

	"alg/lang"
)

// LaTeX returns the formula for math mode, with amsmath and amssymb.
func (f *Formula) LaTeX() string {
	if f == nil {
		return ""
	}
	var b strings.Builder
	switch f.kind {
	case row:
		if f.command != "" { // the size of a fence
			b.WriteString(`\` + f.command)
		}
		for _, part := range f.parts {
			b.WriteString(part.LaTeX())
		}
	case text:
		return `\` + f.command + "{" + lang.LaTeXProse(f.sign) + "}"
	case scripts:
		base := f.parts[0]
		if b.WriteString(base.LaTeX()); base.kind == row && base.command == "" || base.kind == space {
			b.Reset()
			b.WriteString("{" + base.LaTeX() + "}")
		}
		for i, sign := range []string{"_", "^"} {
			if script := f.parts[i+1]; script != nil {
				b.WriteString(sign + "{" + script.LaTeX() + "}")
			}
		}
	case root:
		if len(f.parts) == 2 {
			return `\sqrt[{` + f.parts[1].LaTeX() + "}]{" + f.parts[0].LaTeX() + "}"
		}
		fallthrough
	case fraction, accent, font, stack, boxed:
		b.WriteString(`\` + f.command)
		for _, part := range f.parts {
			b.WriteString("{" + part.LaTeX() + "}")
		}
		if f.kind == accent && !strings.HasSuffix(f.command, "brace") { // amsmath lets the scripts of nested accents collide
			return "{" + b.String() + "}"
		}
	case fenced:
		side := func(f *Formula) string {
			if f == nil {
				return "."
			}
			return f.LaTeX()
		}
		return `\left` + side(f.parts[0]) + f.parts[1].LaTeX() + `\right` + side(f.parts[2])
	case table:
		return f.tableLaTeX()
	default:
		switch last := f.command[max(len(f.command)-1, 0):]; {
		case last != "" && isLetter(rune(last[0])):
			return `\` + f.command + " "
		case last != "":
			return `\` + f.command
		case f.kind == letter && len(f.sign) > 1:
			return `\textit{` + f.sign + "}"
		}
		return f.sign
	}
	return b.String()
}

func (f *Formula) tableLaTeX() string {
	rows := make([]string, len(f.parts))
	for i, line := range f.parts {
		cells := make([]string, len(line.parts))
		for j, cell := range line.parts {
			cells[j] = cell.LaTeX()
		}
		if rows[i] = strings.Join(cells, " & "); strings.HasPrefix(rows[i], "[") || strings.HasPrefix(rows[i], "*") { // that would be an option
			rows[i] = "{}" + rows[i]
		}
		if line.command != "" {
			rows[i] = `\hline ` + rows[i]
		}
	}
	columns := ""
	if f.sign != "" {
		columns = "{" + f.sign + "}"
	}
	return `\begin{` + f.command + "}" + columns + " " + strings.Join(rows, ` \\ `) + ` \end{` + f.command + "}"
}
