package geometry

import (
	"fmt"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/eval/internal/core"
	"alg/lang"
)

// wording has, for each rule, what stands over the equals sign and what heads the reasons.
var wording = map[string]struct{ label, heading string }{
	"expansion":              {"expand", "expand"},
	"contraction":            {"contract", "contract"},
	"level contraction":      {"level", "level contraction"},
	"strong contraction":     {"strong", "strong contraction"},
	"transformation":         {"GP", "transform"},
	"exchange":               {"exchange", "exchange"},
	"conic":                  {"conic", "reorder the points of the conic"},
	"straightening":          {"straighten", "straighten"},
	incidence.RuleVanishing:  {"vanish", "by the construction"},
	incidence.RuleCollection: {"collect", "collect like terms"},
}

func listed(points []bracket.Point, gap string) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(points), "[]"), " ", gap)
}

// derivation has a row for each passage of each step.
func (p proof) derivation(pr *core.Printing) *core.Derivation {
	d := &core.Derivation{Start: p.formula(pr, p.Conclusion), Closing: p.conditions()}
	for i, s := range p.Steps {
		for _, passage := range p.Passages(pr.Run, i) {
			words, fixed := wording[passage.Rule]
			if !fixed {
				words.label, words.heading = listed(s.Eliminated, ","), "eliminate "+listed(s.Eliminated, ", ")
			}
			row := core.DerivationRow{Label: words.label, Heading: words.heading, Rest: p.formula(pr, passage.Value)}
			if !fixed && !isOne(s.Multiplier) {
				row.Rules = []core.Line{{{Prose: "multiply by "}, {Formula: p.formula(pr, s.Multiplier)}}}
			}
			for _, reason := range passage.Reasons {
				row.Rules = append(row.Rules, p.reason(pr, reason))
			}
			if passage.Value == nil {
				if row.Rest = p.formula(pr, s.Result); !isOne(s.Factor) && !s.Result.IsZero() {
					row.Factor, row.Rest = p.formula(pr, s.Factor), parenthesized(row.Rest, s.Result)
				}
			}
			d.Rows = append(d.Rows, row)
		}
	}
	return d
}

// reason writes a chain of equations, with the name of each link, and then the lines of the construction that it rests on.
func (p proof) reason(pr *core.Printing, r incidence.Reason) core.Line {
	line := core.Line{{Formula: p.formula(pr, r.Start)}}
	if point, marked := line[0].Formula.(*lang.Point); marked && lang.FirstCharacter(point.Name) == point.Name {
		line[0].Formula = &lang.Word{Text: point.Name, Points: true} // as in the construction
	}
	for _, link := range r.Links {
		if line = append(line, equals, core.Span{Formula: p.formula(pr, link.Value)}); link.Name != "" {
			line = append(line, core.Span{Prose: "  (" + link.Name + ")", Faint: true})
		}
	}
	for i, d := range r.Causes {
		opening := "  ("
		if i > 0 {
			line, opening = append(line, core.Span{Prose: ";", Faint: true}), " "
		}
		head, locus := p.statement(pr, d)
		line = append(line, core.Span{Prose: opening + head, Faint: true}, core.Span{Formula: locus, Faint: true})
	}
	if len(r.Causes) > 0 {
		line = append(line, core.Span{Prose: ")", Faint: true})
	}
	return line
}

// statement returns the line of a construction, as its first words and its formula.
func (p proof) statement(pr *core.Printing, d incidence.Definition) (string, lang.Expr) {
	trees := p.space.CayleyTrees(pr)
	locus := trees.Sum(d.Locus)
	if tree, single := cayley.AsTree(d.Locus); single {
		locus = trees.Node(tree)
	}
	switch d.Kind {
	case incidence.On:
		return fmt.Sprintf("point %v on ", d.Point), locus
	case incidence.Conjugate:
		locus = &lang.Call{Name: "conjugate", Args: []lang.Arg{{Value: trees.Name(d.Of)}, {Value: locus}}}
	}
	return fmt.Sprintf("point %v = ", d.Point), locus
}

func parenthesized(e lang.Expr, p bracket.Poly) lang.Expr {
	if p.Len() > 1 || p.Len() == 1 && p.Lead().Coef.Sign() < 0 {
		return &lang.Group{Inner: e}
	}
	return e
}
