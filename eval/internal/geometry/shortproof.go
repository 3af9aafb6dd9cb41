package geometry

import (
	"slices"
	"strings"

	"alg/algebra/binomial"
	"alg/algebra/bracket"
	"alg/algebra/planar"
	"alg/algebra/synthetic"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

// shortened returns a chase of angles or a binomial proof in the place of a calculation, if it finds one. The verdict stays
// that of the calculation.
func shortened(t *core.Thread, p calculation) (core.Value, error) {
	if !p.Holds() {
		return p, nil
	}
	if angles, err := synthetic.Chase(t.Run, p.Scene); angles != nil || err != nil {
		return chase{p, angles}, err
	}
	if table, err := synthetic.Tabulate(t.Run, p.Scene, freshPoints(t, p.space)); table != nil || err != nil {
		return tabulation{p, table}, err
	}
	return p, nil
}

// freshPoints gives names that mean nothing yet, single letters first.
func freshPoints(t *core.Thread, s *brackets.Space) func() bracket.Point {
	const letters = "XYZUVWPQRSTLMNGH"
	i := -1
	return func() bracket.Point {
		for {
			i++
			name := string(letters[i%len(letters)]) + strings.Repeat("'", i/len(letters))
			if _, taken := s.Known[name]; !taken && t.Variable(name, nil) == nil {
				p, _ := bracket.NewPoint(name) // it is valid
				return p
			}
		}
	}
}

// stated returns a claim as an equation.
func (w termTrees) stated(claim *planar.Term) lang.Expr {
	if claim.Op == planar.Equal {
		return w.of(claim)
	}
	return lang.Joined(lang.Equal, w.of(claim), &lang.Word{Text: "0"})
}

// tabulation is a binomial proof on a construction.
type tabulation struct {
	calculation
	table *synthetic.Binomials
}

func (p tabulation) Width() int { return 2 }

func (p tabulation) StepValues(t *core.Thread) (core.Value, error) {
	return differences(t, p.space, p.table.Rows)
}

func (p tabulation) ConditionValues(t *core.Thread) (core.Value, error) {
	return bracketList(t, p.space, p.table.Conditions())
}

func (p tabulation) Annotate(pr *core.Printing, r *core.Result) {
	r.Lines, r.LaTeX = p.lines(pr), p.LaTeX(pr)
}

// LaTeX is for text mode.
func (p tabulation) LaTeX(pr *core.Printing) string { return paragraphs(p.lines(pr)) }

func (p tabulation) writer(w termTrees) tableWriter {
	table := tableWriter{Printing: w.Printing, space: p.space}
	table.cause = func(f binomial.Fact) lang.Expr {
		causes := &lang.List{}
		for _, claim := range p.table.Causes(f) {
			causes.Elements = append(causes.Elements, w.of(claim))
		}
		switch len(causes.Elements) {
		case 0:
			return table.fact(f)
		case 1:
			return causes.Elements[0]
		}
		return lang.Joined(lang.And, causes.Elements...)
	}
	return table
}

func (p tabulation) lines(pr *core.Printing) []core.Line {
	w := termTrees{pr, p.space, p.names}
	table := p.writer(w)
	lines := table.table(p.table.Table)
	for i, d := range p.table.Named {
		lines = slices.Insert(lines, i+1, core.Line{{Prose: "  "}, {Prose: "let "}, {Formula: w.point(d.Point)}, equals, {Formula: w.of(d.Locus)}})
	}
	if claim := w.of(p.Claim); lang.Text(claim) != lang.Text(table.fact(p.table.Conclusion.Fact)) {
		lines = append(lines, core.Line{{Prose: "  "}, {Prose: "that is, "}, {Formula: w.stated(p.Claim)}})
	}
	additional := table.nonzero("Additional nondegeneracy conditions: these brackets do not vanish.", p.table.Conditions())
	if additional == nil {
		additional = core.Prose("\nAdditional nondegeneracy conditions: none.")
	}
	return slices.Concat(lines, p.givenLine(w), additional[1:])
}

// Script asserts the facts on the construction, and then the table in free points.
func (p tabulation) Script(t *core.Thread) (string, error) {
	w := termTrees{t.Printing(0), p.space, nil}
	table, points := p.writer(w), slices.Clone(p.Points)
	script := p.opening(w, withoutProver, nil, p.table.Named...) + "\n# What the construction states.\n"
	for _, e := range p.table.Rows {
		if line := "assert " + lang.Text(table.fact(e.Fact)) + " == 0\n"; !strings.Contains(script, line) {
			script += line
		}
	}
	for _, d := range p.table.Named {
		points = append(points, d.Point)
	}
	return script + "\n# The rest holds for any points.\nuse plane\npoints " + listed(points, " ") + "\n" + table.script(p.table.Table), t.Run.Err()
}
