package geometry

import (
	"fmt"
	"slices"
	"strings"

	"alg/algebra/binomial"
	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/number"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

// tableWriter sets out a binomial proof.
type tableWriter struct {
	*core.Printing
	space *brackets.Space
	cause func(binomial.Fact) lang.Expr // why a fact holds
}

func (w tableWriter) poly(p bracket.Poly) lang.Expr {
	defer func(current core.Space) { w.Space = current }(w.Space)
	w.Space = w.space
	return w.space.RowTrees(w.Printing, bracket.Brackets(p)).Poly(w.Printing, p)
}

// fact returns the condition as it is typed.
func (w tableWriter) fact(f binomial.Fact) lang.Expr {
	defer func(current core.Space) { w.Space = current }(w.Space)
	w.Space = w.space
	trees, call := w.space.CayleyTrees(w.Printing), &lang.Call{Name: "conic"}
	switch {
	case f.Kind == binomial.Vanishing:
		return w.poly(f.Poly)
	case f.Kind == binomial.Concurrent:
		call.Name = "concurrent"
		for line := range slices.Chunk(f.Points, 2) {
			call.Args = append(call.Args, lang.Arg{Value: trees.Sum(cayley.Flat(line...))})
		}
		return call
	case len(f.Points) == 3:
		call.Name = "collinear"
	case len(f.Points) == 4:
		call.Name = "coplanar"
	}
	for _, x := range f.Points {
		call.Args = append(call.Args, lang.Arg{Value: trees.Name(x)})
	}
	return call
}

// condition is fact, with a bare polynomial as an equation.
func (w tableWriter) condition(f binomial.Fact) lang.Expr {
	if f.Kind == binomial.Vanishing {
		return lang.Joined(lang.Equal, w.fact(f), &lang.Word{Text: "0"})
	}
	return w.fact(f)
}

// differences returns that of the sides of each equation.
func differences(t *core.Thread, s *brackets.Space, rows []binomial.Equation) (core.Value, error) {
	return core.ListOf(t, rows, func(e binomial.Equation) (core.Value, error) {
		return brackets.BracketRing{Space: s}.Wrap(e.Left.Sub(e.Right)), nil
	})
}

// table has a line for each equation with its hypothesis, and one for their product.
func (w tableWriter) table(t *binomial.Table) []core.Line {
	rows, widest := append(slices.Clone(t.Rows), t.Conclusion), 0
	lines := make([]core.Line, len(rows))
	for i, e := range rows {
		lines[i] = core.Line{{Prose: "    "}, {Formula: lang.Joined(lang.Equal, w.poly(e.Left), w.poly(e.Right))}}
		if i < len(t.Rows) || e.Fact.Kind != binomial.Vanishing {
			widest = max(widest, lineWidth(w.Printing, lines[i]))
		}
	}
	for i, e := range rows {
		word, reason := "so ", w.condition(e.Fact)
		if i < len(t.Rows) {
			if word, reason = "by ", w.cause(e.Fact); e.Times > 1 {
				word = fmt.Sprintf("%d times, by ", e.Times)
			}
		}
		if i == len(t.Rows) && e.Fact.Kind == binomial.Vanishing {
			break // it is the conclusion itself
		}
		gap := strings.Repeat(" ", 3+widest-lineWidth(w.Printing, lines[i]))
		lines[i] = append(lines[i], core.Span{Prose: gap + word, Faint: true}, core.Span{Formula: reason, Faint: true})
	}
	return slices.Concat([]core.Line{{{Prose: "Proof.", Emphasis: true}}}, lines[:len(t.Rows)],
		[]core.Line{{{Prose: "  "}, {Prose: "multiply, and cancel", Emphasis: true}}}, lines[len(t.Rows):])
}

// nonzero lists brackets below a heading.
func (w tableWriter) nonzero(heading string, rows []bracket.Row) (lines []core.Line) {
	for _, r := range rows {
		if len(lines) == 0 {
			lines = core.Prose("\n" + heading)
		}
		if last := lines[len(lines)-1]; len(last) == 1 || lineWidth(w.Printing, last) > shortLine {
			lines = append(lines, core.Line{{Prose: " "}})
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], core.Span{Prose: " "}, core.Span{Formula: w.poly(bracket.Product(r).Poly())})
	}
	return lines
}

// script asserts identities in free points: that the sides of each equation differ by a multiple of its fact, and that the
// products of the sides are in the ratio of the conclusion's.
func (w tableWriter) script(t *binomial.Table) string {
	var b strings.Builder
	spell := func(p bracket.Poly) string { return "(" + lang.Text(w.poly(p)) + ")" }
	identity := func(e binomial.Equation) {
		fmt.Fprintf(&b, "assert %s - %s == ", spell(e.Left), spell(e.Right))
		if !e.Factor.Equal(bracket.Constant(number.Int(1))) {
			b.WriteString(spell(e.Factor) + " * ")
		}
		b.WriteString("(" + lang.Text(w.fact(e.Fact)) + ")\n")
	}
	b.WriteString("\n# The sides of each equation differ by a multiple of a hypothesis.\n")
	var lefts, rights string
	for _, e := range t.Rows {
		identity(e)
		power := ""
		if e.Times > 1 {
			power = fmt.Sprint("^", e.Times)
		}
		lefts, rights = lefts+spell(e.Left)+power+" * ", rights+spell(e.Right)+power+" * "
	}
	fmt.Fprintf(&b, "\n# Their product is the last equation, times brackets that are not zero.\nassert %s%s ==\n    %s%s\n", lefts, spell(t.Conclusion.Right), rights, spell(t.Conclusion.Left))
	b.WriteString("\n# The sides of that differ by the conclusion, times what is not zero.\n")
	identity(t.Conclusion)
	return b.String()
}

// paragraphs is for text mode. It keeps the indentation of the lines, and sets each reason off from its equation.
func paragraphs(lines []core.Line) string {
	var b strings.Builder
	b.WriteString("\\par{\\raggedright\\parskip 0.3ex\n")
	for _, line := range lines {
		indent := 0
		for len(line) > 0 && line[0].Formula == nil && strings.TrimSpace(line[0].Prose) == "" {
			indent, line = indent+len(line[0].Prose), line[1:]
		}
		if len(line) == 0 {
			continue
		}
		text := line.LaTeX()
		if i := slices.IndexFunc(line, func(s core.Span) bool { return s.Faint }); i > 0 {
			reason := slices.Clone(line[i:])
			reason[0].Prose = strings.TrimLeft(reason[0].Prose, " ")
			text = line[:i].LaTeX() + `\quad ` + reason.LaTeX()
		}
		fmt.Fprintf(&b, "\\leftskip %dem\\hangindent 2em %s\\par\n", indent/2, strings.ReplaceAll(text, "][", `]\penalty900[`))
	}
	return b.String() + "}"
}
