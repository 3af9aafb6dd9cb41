package core

import (
	"cmp"
	"slices"
	"strings"

	"alg/algebra/steps"
	"alg/lang"
)

// annotated has more to show than its tree: it fills in the lines or the aside of its result.
type annotated interface {
	Annotate(p *Printing, r *Result)
}

// streaming is an output that may do nothing with the formulas of a result but print them, before Show returns. They can have
// [lang.Deferred] terms.
type streaming interface {
	PrintsAtOnce() bool
}

// ForOutput returns the tree of v for a result that is shown next, and put to no other use.
func (p *Printing) ForOutput(v Value) lang.Expr {
	_, isSum := v.(Polynomial)
	out, ok := p.Out.(streaming)
	p.deferring = isSum && p.Limit == 0 && ok && out.PrintsAtOnce()
	defer func() { p.deferring = false }()
	return v.Tree(p)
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
		r.Kind, r.Value = v.Kind(), p.ForOutput(v)
		r.Abridged, r.Aside = p.abridged, t.decimals(v)
	}
	if a, ok := v.(annotated); ok {
		a.Annotate(p, &r)
	}
	if sum, ok := v.(Polynomial); ok {
		r.EachTerm = func(yield func(Term) bool) { t.Printing(0).terms(sum, yield) }
		r.Terms = func() []Term { return slices.AppendSeq(make([]Term, 0, sum.Len()), r.EachTerm) }
	}
	if err := t.Run.Err(); err != nil {
		return err
	}
	return t.Out.Show(t.ctx, r)
}

func (p *Printing) terms(sum Polynomial, yield func(Term) bool) {
	for i := range p.Shown(sum.Len()) {
		sweep(i, sum.Len())
		if c, m := sum.Term(i); !yield(Term{Rational{Rat: c}.Tree(p), m.Tree(p)}) {
			return
		}
	}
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
