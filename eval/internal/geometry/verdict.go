package geometry

import (
	"cmp"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

// This file holds what the kinds of proof share.

// verdict is what prove gives.
type verdict interface {
	core.Value
	Holds() bool
	Width() int
	StepValues(t *core.Thread) (core.Value, error)
	ConditionValues(t *core.Thread) (core.Value, error)
}

const withoutProver = "Each assertion is checked without the prover."

func kindOf(p verdict) string {
	if p.Holds() {
		return "proof"
	}
	return "refutation"
}

// nondegeneracy returns the sentence that lists the given or the additional conditions.
func nondegeneracy(heading string, conditions []string) string {
	return heading + " nondegeneracy conditions: " + cmp.Or(strings.Join(conditions, "; "), "none") + "."
}

func bracketList(t *core.Thread, s *brackets.Space, rows []bracket.Row) (core.Value, error) {
	return core.ListOf(t, rows, func(r bracket.Row) (core.Value, error) {
		return brackets.BracketRing{Space: s}.Wrap(bracket.Product(r).Poly()), nil
	})
}

func rowTree(pr *core.Printing, row []number.Rat) lang.Expr {
	list := &lang.List{}
	for _, c := range row {
		list.Elements = append(list.Elements, core.Rational{Rat: c}.Tree(pr))
	}
	return list
}

// pairLines sets out a counterexample as the arguments for at, one in each line.
func pairLines(pairs []lang.Expr) (lines []core.Line) {
	for i, pair := range pairs {
		line := core.Line{{Prose: "  "}, {Formula: pair}}
		if i+1 < len(pairs) {
			line = append(line, core.Span{Prose: ","})
		}
		lines = append(lines, line)
	}
	return lines
}
