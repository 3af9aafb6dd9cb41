package riemann

import (
	"slices"

	"alg/algebra/internal/parallel"
	"alg/algebra/linear"
	"alg/algebra/steps"
)

// factored is a tensor with its terms split into connected parts.
type factored struct {
	Tensor
	parts  []Monomial
	places map[Monomial][]int // for each term, those of its parts
}

func factor(run *steps.Run, t Tensor) factored {
	f, known := factored{Tensor: t, places: make(map[Monomial][]int, t.Poly.Len())}, map[Monomial]int{}
	for i := 0; i < t.Poly.Len() && run.Err() == nil; i++ {
		m := t.Poly.Terms()[i].Mono
		for _, part := range m.components() {
			if _, ok := known[part]; !ok {
				known[part], f.parts = len(f.parts), append(f.parts, part)
			}
			f.places[m] = append(f.places[m], known[part])
		}
	}
	return f
}

// substitute puts a form for each part into some of the terms, and multiplies out.
func (f factored) substitute(run *steps.Run, terms Poly, forms []Poly) (Poly, error) {
	return linear.Map(run, terms, func(out *linear.Builder[Monomial], term linear.Term[Monomial]) (err error) {
		var settled []Monomial // the parts whose form is one term
		rest := linear.Single(term.Coef, Monomial{})
		for _, place := range f.places[term.Mono] {
			form := forms[place]
			if form.Len() == 1 {
				settled, rest = append(settled, form.Lead().Mono), rest.Scale(form.Lead().Coef)
			} else if rest, err = linear.Product(run, rest, form, func(m, n Monomial) Monomial { return join(append(m.components(), n)) }); err != nil {
				return err
			}
		}
		for _, r := range rest.Terms() {
			out.Add(r.Coef, join(slices.Concat(settled, r.Mono.components())))
		}
		return nil
	})
}

// method returns the form of a part, and records the chain that leads to it. It may be called from several threads.
type method func(*steps.Run, part) (Poly, error)

// byComponents replaces each connected part of each term by its form. The rule names that step.
func byComponents(run *steps.Run, t Tensor, rule string, formOf method) (Tensor, error) {
	f := factor(run, t)
	if err := run.Err(); err != nil {
		return Tensor{}, err
	}
	if run.Tracing() && (len(f.parts) != 1 || !t.Poly.Equal(one(f.parts[0]))) { // else the chain of the part is that of t
		return f.inTurn(run, rule, formOf)
	}
	forms, err := parallel.Map(f.parts, 2, func(m Monomial) (Poly, error) { return formOf(run, part{m, t.Free}) })
	if err != nil {
		return Tensor{}, err
	}
	sum, err := f.substitute(run, t.Poly, forms)
	return t.with(sum), err
}

// inTurn replaces one part after the other, with a step for each.
func (f factored) inTurn(run *steps.Run, rule string, formOf method) (Tensor, error) {
	forms, holders := make([]Poly, len(f.parts)), make([][]linear.Term[Monomial], len(f.parts))
	for i, m := range f.parts {
		forms[i] = one(m)
	}
	for _, term := range f.Poly.Terms() {
		for _, place := range slices.Compact(slices.Sorted(slices.Values(f.places[term.Mono]))) {
			holders[place] = append(holders[place], term)
		}
	}
	sorted, err := f.substitute(run, f.Poly, forms)
	if err != nil {
		return Tensor{}, err
	} else if !sorted.Equal(f.Poly) {
		run.Record(steps.Step{Rule: "connected parts", Note: "factors that dummy indices join are set side by side", Before: f.Tensor, After: f.with(sorted)})
	}
	chain := linear.NewChain(sorted)
	for i, m := range f.parts {
		terms, inner := linear.FromSorted(holders[i]), run.Nested()
		old, err := f.substitute(run, terms, forms)
		if err == nil {
			forms[i], err = formOf(inner, part{m, f.Free})
		}
		if err != nil {
			return Tensor{}, err
		}
		replaced, err := f.substitute(run, terms, forms)
		if err != nil {
			return Tensor{}, err
		}
		step := steps.Step{Rule: rule, Using: []steps.Identity{{Left: f.with(one(m)), Right: f.with(forms[i])}}, Steps: inner.Steps()}
		if !replaced.Equal(old) {
			before, after := chain.Replace(old, replaced)
			step.Before, step.After = f.whole(before), f.whole(after)
			run.Record(step)
		} else if step.Steps != nil && !old.IsZero() {
			step.Note, step.Using, step.State = "the value stays as it is", nil, []steps.Named{{Name: "of", Formula: f.with(one(m))}}
			run.Record(step)
		}
	}
	sum, err := f.substitute(run, f.Poly, forms)
	return f.with(sum), err
}

// whole gives the free indices to a value of a chain.
func (f factored) whole(value steps.Formula) steps.Deferred {
	free := f.Free
	return func() steps.Formula { return Tensor{free, value.(steps.Deferred)().(Poly)} }
}
