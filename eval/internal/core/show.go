package core

import (
	"slices"
	"strings"

	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/lang"
)

// Formula returns the tree of a formula in a step.
func (p *Printing) Formula(f steps.Formula) lang.Expr {
	p.spent = 0
	switch f := f.(type) {
	case nil:
		return nil
	case number.Rat:
		return Rational{Rat: f}.Tree(p)
	case steps.Apply:
		call := &lang.Call{Name: f.Operator}
		for _, arg := range f.Args {
			call.Args = append(call.Args, lang.Arg{Value: p.Formula(arg)})
		}
		return call
	}
	for _, s := range p.table.subjects {
		if s.Formula != nil {
			if tree := s.Formula(p, f); tree != nil {
				return tree
			}
		}
	}
	return &lang.String{Text: f.String()}
}

func (p *Printing) steps(recorded []steps.Step) []Step {
	var out []Step
	for _, s := range recorded {
		if p.Run.Err() != nil {
			break
		}
		step := Step{Rule: s.Rule, Note: s.Note, Before: p.Formula(s.Before), After: p.Formula(s.After), Steps: p.steps(s.Steps)}
		for _, identity := range s.Using {
			step.Using = append(step.Using, lang.Joined(lang.Equal, p.Formula(identity.Left), p.Formula(identity.Right)))
		}
		step.Using = slices.CompactFunc(step.Using, func(a, b lang.Expr) bool { return lang.Text(a) == lang.Text(b) })
		for _, named := range s.State {
			step.State = append(step.State, Named{named.Name, p.Formula(named.Formula)})
		}
		out = append(out, step)
	}
	return out
}

// annotated has more to show than its tree: it fills in the lines or the aside of its result.
type annotated interface {
	Annotate(p *Printing, r *Result)
}

// Show hands the steps and the value, if there is one, to the output.
func (t *Thread) Show(recorded []steps.Step, v Value) error {
	p := t.Printing(t.Options.Abridge)
	r := Result{Kind: "steps", Steps: p.steps(recorded)}
	if _, none := v.(Nothing); none {
		if len(recorded) == 0 {
			return nil
		}
	} else {
		p.spent, p.abridged = 0, false
		r.Kind, r.Value = v.Kind(), v.Tree(p)
		r.Abridged = p.abridged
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
