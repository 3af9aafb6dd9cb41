package tensors

import (
	"alg/algebra/ricci"
	"alg/algebra/riemann"
	"alg/algebra/steps"
	"alg/eval/internal/core"
	"alg/lang"
)

// algorithm finds a form of a tensor.
type algorithm func(*steps.Run, riemann.Tensor) (riemann.Tensor, error)

// spelt is a tensor or an arrangement in a step, with the user's spelling.
type spelt struct {
	steps.Formula
	style spelling
	space *space
}

// speller gives the formulas of steps the indices and the spelling of a value.
type speller struct {
	frame
	space *space // nil for an R-tensor
}

// formula returns the tree of a formula in a step, or nil if it is not of this subject.
func formula(p *core.Printing, f steps.Formula) lang.Expr {
	s, ok := f.(spelt)
	if !ok {
		s.Formula = f
	}
	switch x := s.Formula.(type) {
	case riemann.Tensor:
		return frame{x.Free, s.style}.Wrap(x.Poly).Tree(p)
	case ricci.Tensor:
		return bundle{x.Free, s.style, s.space}.Wrap(x.Poly).Tree(p)
	case riemann.Arrangement:
		return frame{x.Free, s.style}.arrangementTree(p, x)
	}
	return nil
}

// form runs an algorithm, and gives its steps the spelling of the frame.
func (f frame) form(t *core.Thread, find algorithm, p riemann.Poly) (riemann.Poly, error) {
	x, run := riemann.Tensor{Free: f.free, Poly: p}, t.Run.Nested()
	form, err := find(run, x)
	if err == nil {
		speller{frame: f}.record(t, run)
	}
	return form.Poly, err
}

// record passes on the steps of a nested run.
func (f speller) record(t *core.Thread, run *steps.Run) {
	for _, step := range f.spellSteps(t, run.Steps()) {
		t.Run.Record(step)
	}
}

// apart puts the steps of an algorithm under one of their own, for a tensor that is one of several.
func apart(rule string, find algorithm) algorithm {
	return func(run *steps.Run, x riemann.Tensor) (riemann.Tensor, error) {
		inner := run.Nested()
		form, err := find(inner, x)
		if inner.Steps() != nil {
			run.Record(steps.Step{Rule: rule, Using: []steps.Identity{{Left: x, Right: form}}, Steps: inner.Steps()})
		}
		return form, err
	}
}

// spellSteps leaves out those that the spelling hides: it has no place for a scalar curvature, and no name for a Ricci factor's loop.
func (f speller) spellSteps(t *core.Thread, recorded []steps.Step) (shown []steps.Step) {
	alike := func(a, b steps.Formula) bool {
		if _, long := a.(steps.Deferred); long || a == nil {
			return false
		}
		return lang.Text(t.Printing(0).Formula(a)) == lang.Text(t.Printing(0).Formula(b))
	}
	for _, step := range recorded {
		if step.Before, step.After = f.spell(step.Before), f.spell(step.After); t.Run.Err() != nil || alike(step.Before, step.After) {
			continue
		}
		using, state := step.Using, step.State
		step.Using, step.State, step.Steps = nil, nil, f.spellSteps(t, step.Steps)
		for _, identity := range using {
			if left, right := f.spell(identity.Left), f.spell(identity.Right); !alike(left, right) {
				step.Using = append(step.Using, steps.Identity{Left: left, Right: right})
			}
		}
		for _, named := range state {
			step.State = append(step.State, steps.Named{Name: named.Name, Formula: f.spell(named.Formula)})
		}
		shown = append(shown, step)
	}
	return shown
}

func (f speller) spell(x steps.Formula) steps.Formula {
	switch x := x.(type) {
	case steps.Deferred:
		return steps.Deferred(func() steps.Formula { return f.spell(x()) })
	case steps.Sum:
		return steps.Sum(f.spellAll(x))
	case steps.List:
		return steps.List(f.spellAll(x))
	case riemann.Poly:
		return spelt{riemann.Tensor{Free: f.free, Poly: x}, f.style, nil}
	case ricci.Poly:
		return spelt{ricci.Tensor{Free: f.free, Poly: x}, f.style, f.space}
	case riemann.Tensor, riemann.Arrangement, ricci.Tensor:
		return spelt{x, f.style, f.space}
	}
	return x
}

func (f speller) spellAll(formulas []steps.Formula) []steps.Formula {
	out := make([]steps.Formula, len(formulas))
	for i, x := range formulas {
		out[i] = f.spell(x)
	}
	return out
}
