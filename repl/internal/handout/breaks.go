package handout

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// This file lets TeX break what it would set on one line. By itself it breaks a formula only after an operator, and never inside
// a fraction, a matrix or a word.

// The most characters that are left in one piece: of a word, of one side of a fraction, and of a row of a matrix, which can be
// scaled down. A matrix of more rows than tallestMatrix would not fit a page.
const (
	longestWord   = 24
	widestSide    = 56
	widestMatrix  = 120
	tallestMatrix = 40
)

// piece returns the command, group or character with which the LaTeX starts.
func piece(s string) string {
	switch {
	case s == "":
		return ""
	case s[0] == '{':
		n := 1
		for depth := 1; n < len(s) && depth > 0; n++ {
			switch s[n] {
			case '\\':
				n++
			case '{':
				depth++
			case '}':
				depth--
			}
		}
		return s[:min(n, len(s))]
	case s[0] == '\\' && len(s) > 1:
		rest := strings.TrimLeftFunc(s[1:], func(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) })
		return s[:max(len(s)-len(rest), 2)]
	}
	_, size := utf8.DecodeRuneInString(s)
	return s[:size]
}

func inside(group string) string { return strings.TrimSuffix(strings.TrimPrefix(group, "{"), "}") }

// cut parts LaTeX at the first piece that is the separator and stands in no matrix or pair of fences that has begun since.
func cut(s, separator string) (before, after string, found bool) {
	depth := 0
	for i := 0; i < len(s); {
		p := piece(s[i:])
		switch {
		case p == separator && depth == 0:
			return s[:i], s[i+len(p):], true
		case p == `\begin` || p == `\left`:
			depth++
		case p == `\end` || p == `\right`:
			depth--
		}
		i += len(p)
	}
	return s, "", false
}

func split(s, separator string) (parts []string) {
	for more := true; more; {
		var part string
		part, s, more = cut(s, separator)
		parts = append(parts, strings.TrimSpace(part))
	}
	return parts
}

// breakable returns LaTeX for text mode with places to break in its formulas and long words.
func breakable(text string) string {
	var b strings.Builder
	for run := 0; text != ""; {
		p := piece(text)
		switch text, run = text[len(p):], run+1; {
		case p == "$":
			var math string
			math, text, _ = cut(text, "$")
			p = "$" + breakableMath(math) + "$"
		case p[0] == '{':
			p = "{" + breakable(inside(p)) + "}"
		case p == " " || p == "\n" || p[0] == '\\' && strings.HasPrefix(text, " "):
			run = 0
		case run > longestWord && p[0] != '\\':
			p, run = `\penalty5000{}`+p, 0
		}
		b.WriteString(p)
	}
	return b.String()
}

// width estimates the characters that a formula takes, of which an operator with its spaces is two.
func width(math string) (n int) {
	for math != "" {
		p := piece(math)
		switch math = math[len(p):]; {
		case p[0] == '{':
			n += width(inside(p))
		case p == `\frac`:
			above := piece(math)
			below := piece(math[len(above):])
			n, math = n+max(width(above), width(below)), math[len(above)+len(below):]
		case isOperator(p):
			n += 2
		case p != " " && p != "^" && p != "_" && (p[0] != '\\' || !strings.HasPrefix(math, "{")):
			n++
		}
	}
	return n
}

// breakableMath prefers to break after the commas of outer lists, then after operators, and then between factors.
func breakableMath(math string) string {
	var b strings.Builder
	long, previous := width(math) > longestWord, ""
	for depth, run := 0, 0; math != ""; {
		p := piece(math)
		math = math[len(p):]
		penalty := 0
		switch run++; p {
		case `\frac`, `\dfrac`:
			p, math = breakableFraction(p, math)
		case `\begin`, `\left`:
			p, math = breakableMatrix(p, math)
			penalty = 2000
		case `\text`:
			words := piece(math)
			p, math = breakableWords(inside(words)), math[len(words):]
		case "(", "[", `\{`:
			depth++
		case ")", "]", `\}`:
			depth = max(depth-1, 0)
			penalty = 2000 + 500*min(depth, 8)
		case ",", ";":
			penalty = 100 + 150*min(depth, 8)
		case " ", `\,`:
			if penalty = 3000 + 500*min(depth, 8); isOperator(previous) { // a penalty here takes the place of TeX's own
				penalty = 500 + 200*min(depth, 8)
			}
		}
		if b.WriteString(p); penalty == 0 && run > longestWord && (p[0] != '\\' || p[len(p)-1] == '}') && !strings.Contains("^_", p) && !isOperator(p) {
			penalty = 9000
		}
		if next := piece(strings.TrimLeft(math, " ")); long && penalty > 0 && next != "" && !strings.Contains("{^_',;)]", next[:1]) && next != `\}` &&
			(penalty < 2000 || !isOperator(next)) {
			fmt.Fprintf(&b, `\penalty%d `, penalty)
			run = 0
		}
		previous = p
	}
	return b.String()
}

func isOperator(piece string) bool {
	return slices.Contains(strings.Fields(`+ - = < > \wedge \vee \cdot \times \le \ge \ne \mapsto \to`), piece)
}

// breakableFraction writes a long fraction with a slash.
func breakableFraction(command, math string) (fraction, rest string) {
	above := piece(math)
	below := piece(math[len(above):])
	if rest = math[len(above)+len(below):]; max(width(above), width(below)) <= widestSide {
		return command + above + below, rest
	}
	fraction = `\bigl(` + breakableMath(inside(above)) + `\bigr)\big/\penalty300\bigl(` + breakableMath(inside(below)) + `\bigr)`
	if next := piece(strings.TrimLeft(rest, " ")); !strings.Contains("+-=,)", next) && next != `\}` {
		fraction = `\Bigl(` + fraction + `\Bigr)`
	}
	return fraction, rest
}

// breakableMatrix scales a matrix, or what stands in tall fences, to the line. What would be too small then is written in a row.
func breakableMatrix(opener, math string) (matrix, rest string) {
	closer := map[string]string{`\begin`: `\end`, `\left`: `\right`}[opener]
	first := piece(math)
	inner, rest, _ := cut(math[len(first):], closer)
	last := piece(rest)
	whole, rest := `\fit{`+opener+first+inner+closer+last+"}", rest[len(last):]
	if wide, ok := strings.CutPrefix(inner, `\begin{array}`); ok && opener == `\left` && strings.HasSuffix(wide, `\end{array}`) {
		inner = strings.TrimSuffix(wide[len(piece(wide)):], `\end{array}`)
	} else if opener == `\left` && width(inner) > widestSide {
		return `\bigl` + first + breakableMath(inner) + `\bigr` + last, rest
	}
	form, known := map[string][4]string{
		"{pmatrix}": {`\{\{`, ", ", `\}, \{`, `\}\}`}, "(": {`\{\{`, ", ", `\}, \{`, `\}\}`}, "{bmatrix}": {"[", `\,`, "; ", "]"}, "[": {"[", `\,`, "; ", "]"},
	}[first]
	rows, widest := split(strings.ReplaceAll(inner, `\hline`, ""), `\\`), 0
	for i, row := range rows {
		cells := split(row, "&")
		rows[i], widest = strings.Join(cells, form[1]), max(widest, width(row)+len(cells))
	}
	if !known || widest <= widestMatrix && len(rows) <= tallestMatrix {
		return whole, rest
	}
	return breakableMath(form[0] + strings.Join(rows, form[2]) + form[3]), rest
}

// breakableWords cuts the text in a formula into boxes.
func breakableWords(words string) string {
	var b strings.Builder
	for run, inMath := 0, false; words != ""; run++ {
		p := piece(words)
		words, inMath = words[len(p):], inMath != (p == "$")
		if b.WriteString(p); !inMath && words != "" && (p == " " && run > 8 || run > longestWord && p[0] != '\\') {
			b.WriteString(`}\allowbreak\text{`)
			run = 0
		}
	}
	return `\text{` + b.String() + "}"
}
