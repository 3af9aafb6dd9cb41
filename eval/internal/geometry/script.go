package geometry

import (
	"fmt"
	"strings"

	"alg/algebra/cayley"
	"alg/algebra/steps"
	"alg/eval/internal/core"
	"alg/lang"
)

// Script writes the construction, and then one assertion for each equation of the proof. It starts a space of its own, in which no
// variable can take the name of a point.
func (p proof) Script(t *core.Thread) (string, error) {
	pr := t.Printing(0)
	spell := func(f steps.Formula) string { return lang.Text(p.formula(pr, f)) }
	var b strings.Builder
	free, definitions := p.Relevant()
	fmt.Fprintf(&b, "# A %s, written by alg. %s\nuse projective(%d)\n", p.Kind(), withoutProver, p.space.Cayley().Size-1)
	if len(free) > 0 {
		b.WriteString("points " + listed(free, " ") + "\n")
	}
	for _, d := range definitions {
		head, locus := p.statement(pr, d)
		b.WriteString(head + lang.Text(locus) + "\n")
	}
	before := spell(p.Conclusion)
	if !p.Holds() {
		b.WriteString("assert at(" + before)
		for _, pair := range p.pairs(pr) {
			b.WriteString(",\n    " + lang.Text(pair))
		}
		b.WriteString(") == " + p.Value.String() + "\n")
	}
	times := func(factor cayley.Expr, text string) string {
		if isOne(factor) {
			return text
		}
		return "(" + spell(factor) + ")(" + text + ")"
	}
	for i, s := range p.Steps {
		fmt.Fprintf(&b, "\n# %s\n", strings.TrimSpace(s.Rule+" "+listed(s.Eliminated, " ")))
		before = times(s.Multiplier, before)
		for _, passage := range p.Passages(t.Run, i) {
			for _, reason := range passage.Reasons {
				side := reason.Start
				for _, link := range reason.Links {
					fmt.Fprintf(&b, "assert %s == %s\n", spell(side), spell(link.Value))
					side = link.Value
				}
			}
			after := times(cayley.FromBrackets(s.Factor), spell(s.Result))
			if passage.Value != nil {
				after = spell(passage.Value)
			}
			fmt.Fprintf(&b, "assert %s == %s\n", before, after)
			before = after
		}
		before = spell(s.Result)
	}
	return b.String(), t.Run.Err()
}
