package geometry

import (
	"fmt"
	"slices"
	"strings"

	"alg/algebra/planar"
	"alg/algebra/synthetic"
	"alg/eval/internal/core"
	"alg/lang"
)

// chase is a proof by directed angles.
type chase struct {
	calculation
	angles *synthetic.Angles
}

// converses name why the sum of a part means its claim, by the rule that says the opposite.
var converses = map[string]string{
	synthetic.InscribedAngle: "converse of the inscribed angle",
	synthetic.SameLine:       "one direction from one point",
	synthetic.Thales:         "converse of Thales",
}

func (p chase) Width() int { return 2 }

// StepValues returns the equations, with each lemma after its own.
func (p chase) StepValues(t *core.Thread) (core.Value, error) {
	var claims []*planar.Term
	for i, part := range p.angles.Parts {
		for _, s := range part.Steps {
			claims = append(claims, s.Claim)
		}
		if i+1 < len(p.angles.Parts) {
			claims = append(claims, part.Claim)
		}
	}
	return core.ListOf(t, claims, func(claim *planar.Term) (core.Value, error) { return object{claim, p.space}, nil })
}

// ConditionValues returns the squared distances of the points that name its lines.
func (p chase) ConditionValues(t *core.Thread) (core.Value, error) {
	return core.ListOf(t, p.angles.Apart, func(ends [2]*planar.Term) (core.Value, error) {
		term, err := planar.New(planar.Distance2, planar.Scalar, ends[:]...)
		return object{term, p.space}, err
	})
}

func (p chase) Annotate(pr *core.Printing, r *core.Result) {
	r.Lines, r.LaTeX = p.lines(pr), p.LaTeX(pr)
}

// LaTeX is for text mode.
func (p chase) LaTeX(pr *core.Printing) string { return paragraphs(p.lines(pr)) }

func reasonOf(s synthetic.Step) string {
	reason := s.Rule
	if s.Lemma > 0 {
		reason += fmt.Sprintf(", by %d", s.Lemma)
	}
	if s.Times == 2 {
		reason += "; twice"
	} else if s.Times > 2 {
		reason += fmt.Sprintf("; %d times", s.Times)
	}
	return reason
}

func (p chase) lines(pr *core.Printing) []core.Line {
	w, widest := termTrees{pr, p.space, p.names}, 0
	lines, reasons := []core.Line{{{Prose: "Proof", Emphasis: true}, {Prose: ", by directed angles."}}}, map[int]string{}
	row := func(lead string, e lang.Expr, reason string) {
		line := core.Line{{Prose: "  "}, {Prose: fmt.Sprintf("%-5s", lead)}, {Formula: e}}
		if reason != "" {
			reasons[len(lines)], widest = reason, max(widest, min(lineWidth(pr, line), shortLine))
		}
		lines = append(lines, line)
	}
	for i, part := range p.angles.Parts {
		for _, s := range part.Steps {
			row("", w.stated(s.Claim), reasonOf(s))
		}
		sum, lead := w.stated(part.Sum.Claim), fmt.Sprintf("(%d)", i+1)
		if len(part.Steps) > 1 || lang.Text(sum) != lang.Text(w.stated(part.Steps[0].Claim)) {
			row("sum:", sum, "")
		}
		if i+1 == len(p.angles.Parts) {
			lead = "so"
		}
		if part.Sum.Rule != "" {
			row(lead, w.of(part.Claim), converses[part.Sum.Rule])
		}
	}
	for i, reason := range reasons {
		lines[i] = append(lines[i], core.Span{Prose: strings.Repeat(" ", 2+max(0, widest-lineWidth(pr, lines[i]))) + "(" + reason + ")", Faint: true})
	}
	additional := "the two points that name a line differ"
	if slices.ContainsFunc(p.angles.Parts, func(part synthetic.Part) bool { return part.Sum.Rule == synthetic.InscribedAngle }) {
		additional += "; points that are shown concyclic are not collinear"
	}
	return slices.Concat(lines, p.givenLine(w), core.Prose("Additional nondegeneracy conditions: "+additional+"."))
}

// Script asserts each equation on the construction.
func (p chase) Script(t *core.Thread) (string, error) {
	w := termTrees{t.Printing(0), p.space, nil}
	var b strings.Builder
	b.WriteString(p.opening(w, withoutProver, nil))
	for i, part := range p.angles.Parts {
		fmt.Fprintf(&b, "\n# %d. %s\n", i+1, lang.Text(w.of(part.Claim)))
		for _, s := range part.Steps {
			fmt.Fprintf(&b, "assert %s  # %s\n", lang.Text(w.stated(s.Claim)), reasonOf(s))
		}
		fmt.Fprintf(&b, "assert %s  # the sum\n", lang.Text(w.stated(part.Sum.Claim)))
		if part.Sum.Rule != "" {
			fmt.Fprintf(&b, "assert %s  # %s\n", lang.Text(w.stated(part.Claim)), converses[part.Sum.Rule])
		}
	}
	return b.String(), t.Run.Err()
}
