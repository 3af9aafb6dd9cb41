package core

import (
	"cmp"
	"strings"

	"alg/algebra/steps"
)

// annotated has more to show than its tree: it fills in the lines or the aside of its result.
type annotated interface {
	Annotate(p *Printing, r *Result)
}

// Show hands the steps and the value, if there is one, to the output.
func (t *Thread) Show(recorded []steps.Step, v Value) error {
	p := t.Printing(t.Options.Abridge)
	r := Result{Kind: "steps", Steps: t.Printing(cmp.Or(t.Options.AbridgeSteps, t.Options.Abridge)).steps(recorded)}
	if _, none := v.(Nothing); none {
		if len(recorded) == 0 {
			return nil
		}
	} else {
		r.Kind, r.Value = v.Kind(), v.Tree(p)
		r.Abridged, r.Aside = p.abridged, t.decimals(v)
	}
	if a, ok := v.(annotated); ok {
		a.Annotate(p, &r)
	}
	if sum, ok := v.(Polynomial); ok {
		r.Terms = func() []Term { return t.Printing(0).terms(sum) }
	}
	if err := t.Run.Err(); err != nil {
		return err
	}
	return t.Out.Show(t.ctx, r)
}

func (p *Printing) terms(sum Polynomial) []Term {
	terms := make([]Term, 0, sum.Len())
	for i := range p.Shown(sum.Len()) {
		c, m := sum.Term(i)
		terms = append(terms, Term{Rational{Rat: c}.Tree(p), m.Tree(p)})
	}
	return terms
}

func (t *Thread) Write(lines ...Line) (Value, error) {
	if err := t.Run.Err(); err != nil {
		return nil, err
	}
	return Nothing{}, t.Out.Show(t.ctx, Result{Kind: "text", Lines: lines})
}

// Prose returns the lines of a text.
func Prose(text string) []Line {
	var lines []Line
	for line := range strings.SplitSeq(strings.TrimRight(text, "\n"), "\n") {
		lines = append(lines, Line{{Prose: line}})
	}
	return lines
}
