package bracket

import (
	"alg/algebra/linear"
	"alg/algebra/steps"
)

func (a *alphabet) tableaux(run *steps.Run, terms []term) (Tableaux, error) {
	var out linear.Builder[Tableau]
	for _, t := range terms {
		if run.Err() != nil {
			break
		}
		out.Add(t.coef, NewTableau(a.rows(t.rows)...))
	}
	return out.Sum(run)
}

// shown and shownFormally give the formulas of a trace.
func (a *alphabet) shown(terms ...term) Poly {
	p, _ := a.poly(nil, terms) // a nil run never fails
	return p
}

func (a *alphabet) shownFormally(terms ...term) Tableaux {
	f, _ := a.tableaux(nil, terms)
	return f
}

// solving records a straightening that finds the terms of its result one by one. Its chain runs through the terms so far plus
// the straightening of what they leave.
type solving struct {
	run         *steps.Run
	found, rest *linear.Chain[Monomial]
	value       steps.Formula
	last        [2]steps.Formula // of found and rest
}

func newSolving(run *steps.Run, p Poly) *solving {
	if !run.Tracing() {
		return nil
	}
	return &solving{run, linear.NewChain(Poly{}), linear.NewChain(p), straightened(p), [2]steps.Formula{Poly{}, p}}
}

func straightened(p steps.Formula) steps.Formula {
	return steps.Apply{Operator: "straighten", Args: []steps.Formula{p}}
}

// record adds a step that finds a term, unless that is 0.
func (s *solving) record(step steps.Step, term Poly) {
	if !term.IsZero() {
		_, s.last[0] = s.found.Add(term)
		_, s.last[1] = s.rest.Add(term.Neg())
		step.Before, step.After = s.value, steps.Sum{s.last[0], straightened(s.last[1])}
		s.value = step.After
	}
	s.run.Record(step)
}

func (s *solving) finish(why string) {
	if s != nil {
		s.run.Record(steps.Step{Rule: "nothing remains", Note: why, Before: s.value, After: s.last[0]})
	}
}
