package geometry

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"alg/algebra/binomial"
	"alg/algebra/bracket"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
	"alg/lang/figure"
)

// inference is what prove gives under hypotheses.
type inference struct {
	proof *binomial.Proof
	space *brackets.Space
}

func (p inference) Kind() string { return kindOf(p) }

func (p inference) Home() core.Space { return p.space }

func (p inference) Holds() bool { return p.proof.Holds }

func (p inference) Width() int { return p.proof.Width() }

func (p inference) Figure(*core.Thread) (*figure.Figure, error) { return nil, errAssumed }

func (p inference) writer(pr *core.Printing) tableWriter {
	w := tableWriter{Printing: pr, space: p.space}
	w.cause = func(f binomial.Fact) lang.Expr { return w.condition(p.proof.Hypotheses.Cause(f)) }
	return w
}

func (p inference) Tree(pr *core.Printing) lang.Expr {
	return &lang.Call{Name: "prove", Args: []lang.Arg{{Value: p.writer(pr).poly(p.proof.Conclusion)}}}
}

// StepValues returns the difference of the sides of each equation.
func (p inference) StepValues(t *core.Thread) (core.Value, error) {
	var rows []binomial.Equation
	if p.proof.Table != nil {
		rows = p.proof.Table.Rows
	}
	return differences(t, p.space, rows)
}

func (p inference) ConditionValues(t *core.Thread) (core.Value, error) {
	return bracketList(t, p.space, p.proof.Conditions())
}

func (p inference) Annotate(pr *core.Printing, r *core.Result) {
	r.Lines, r.LaTeX = p.lines(pr), p.LaTeX(pr)
}

// LaTeX is for text mode.
func (p inference) LaTeX(pr *core.Printing) string { return paragraphs(p.lines(pr)) }

func (p inference) lines(pr *core.Printing) []core.Line {
	w := p.writer(pr)
	conclusion := core.Span{Formula: w.poly(p.proof.Conclusion)}
	switch {
	case p.proof.Table != nil:
		return append(w.table(p.proof.Table), w.nonzero("The hypotheses keep these brackets from vanishing:", p.proof.Conditions())...)
	case p.proof.Immediate:
		return []core.Line{{{Prose: "Proof.", Emphasis: true}, {Prose: " Each term of "}, conclusion, {Prose: " has a bracket of points that are assumed on one line or plane."}}}
	case p.Holds():
		return append([]core.Line{{{Prose: "True: ", Emphasis: true}, conclusion, {Prose: " is 0 in every configuration. No binomial proof was found."}}}, p.decision("none")...)
	case p.proof.Counterexample == nil:
		return append([]core.Line{{{Prose: "False: ", Emphasis: true}, conclusion, {Prose: " is not 0 in some complex configuration. None with rational coordinates was found."}}}, p.decision("some")...)
	}
	lines := []core.Line{{{Prose: "False: ", Emphasis: true}, conclusion, {Prose: " is " + p.proof.Value.String() + " at"}}}
	return append(lines, pairLines(p.pairs(pr))...)
}

// decision says how the verdict was reached, and in how many solutions the conclusion fails.
func (p inference) decision(failing string) []core.Line {
	d := p.proof.Decision
	outcome := "The conclusion is 0 in those identically."
	if d.Equations > 0 {
		outcome = "Saturating by the nondegeneracy conditions and by the conclusion leaves " + failing + " of the solutions."
	} else if !p.Holds() {
		outcome = "The conclusion is not 0 in those."
	}
	return core.Prose(fmt.Sprintf("Decided by coordinates: with %s as a frame, the hypotheses leave %s in %s.\n%s",
		listed(d.Frame, ", "), core.Counted(d.Equations, "equation"), core.Counted(d.Variables, "variable"), outcome))
}

// pairs returns the counterexample as arguments for at.
func (p inference) pairs(pr *core.Printing) (pairs []lang.Expr) {
	for _, x := range slices.SortedFunc(maps.Keys(p.proof.Counterexample), bracket.Point.Compare) {
		pairs = append(pairs, lang.Joined(lang.To, p.space.CayleyTrees(pr).Name(x), rowTree(pr, p.proof.Counterexample[x])))
	}
	return pairs
}

// Script checks a table or a counterexample on free points. Any other verdict it can only have decided again.
func (p inference) Script(t *core.Thread) (string, error) {
	w, facts := p.writer(t.Printing(0)), p.proof.Hypotheses.Facts()
	points := slices.Clone(p.proof.Fact.Points)
	for _, f := range facts {
		points = append(points, f.Points...)
	}
	slices.SortFunc(points, bracket.Point.Compare)
	var b strings.Builder
	how := withoutProver
	if p.proof.Table == nil && p.proof.Counterexample == nil {
		how = "It has no steps to check, so == decides it again."
	}
	fmt.Fprintf(&b, "# A %s, written by alg. %s\nuse projective(%d)\npoints %s\n", p.Kind(), how, p.space.Cayley().Size-1, listed(slices.Compact(points), " "))
	conclusion := lang.Text(w.poly(p.proof.Conclusion))
	switch {
	case p.proof.Table != nil:
		b.WriteString(w.script(p.proof.Table))
	case p.proof.Counterexample != nil:
		var pairs []string
		for _, pair := range p.pairs(w.Printing) {
			pairs = append(pairs, lang.Text(pair))
		}
		fmt.Fprintf(&b, "value_of(condition) = at(condition,\n    %s)\n\n# The hypotheses hold.\n", strings.Join(pairs, ",\n    "))
		for _, f := range facts {
			value := lang.Text(w.fact(f))
			if f.Kind == binomial.Dependent && len(f.Points) < p.space.Cayley().Size {
				fmt.Fprintf(&b, "assert value_of(%s) == {0, 0, 0, 0}\n", value)
			} else {
				fmt.Fprintf(&b, "assert value_of(%s) == 0\n", value)
			}
		}
		fmt.Fprintf(&b, "\n# The conclusion fails.\nassert value_of(%s) == %v\n", conclusion, p.proof.Value)
	default:
		for _, f := range facts {
			fmt.Fprintf(&b, "assume %s\n", lang.Text(w.fact(f)))
		}
		fmt.Fprintf(&b, "assert (%s == 0) == %v\n", conclusion, p.Holds())
	}
	return b.String(), t.Run.Err()
}
