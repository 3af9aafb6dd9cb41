package riemann

import (
	"fmt"
	"math"
	"slices"

	"alg/algebra/internal/parallel"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Prenormal returns the canonical form of t under the monoterm symmetries and the renaming of dummy indices.
func Prenormal(run *steps.Run, t Tensor) (Tensor, error) {
	return byComponents(run, t, func(m Monomial) (Poly, error) {
		form, branches, err := prenormal(run, m)
		if run.Tracing() {
			note := fmt.Sprintf("the least index sequence; branches tried: %d", branches)
			if form.IsZero() {
				note = "two branches give one index sequence with opposite signs"
			}
			run.Record(steps.Step{Rule: "pre-normal form", Note: note, Before: t.with(one(m)), After: t.with(form)})
		}
		return form, err
	})
}

func one(m Monomial) Poly { return linear.Single(number.Int(1), m) }

func (t Tensor) with(p Poly) Tensor { return Tensor{t.Free, p} }

// prenormal treats a connected monomial.
func prenormal(run *steps.Run, m Monomial) (form Poly, branches int, err error) {
	l, err := label(run, m.graph(), true)
	if err != nil || l.vanishes {
		return Poly{}, l.branches, err
	}
	return linear.Single(number.Int(signOf(l.best.seats)), l.best.form), l.branches, nil
}

// byComponents replaces each connected part of each term by its form, and multiplies out. It may call formOf from several threads.
func byComponents(run *steps.Run, t Tensor, formOf func(Monomial) (Poly, error)) (Tensor, error) {
	var parts []Monomial
	places, split := map[Monomial]int{}, make(map[Monomial][]int, t.Poly.Len())
	for i := 0; i < t.Poly.Len() && run.Err() == nil; i++ {
		m := t.Poly.Terms()[i].Mono
		for _, part := range m.components() {
			if _, known := places[part]; !known {
				places[part], parts = len(parts), append(parts, part)
			}
			split[m] = append(split[m], places[part])
		}
	}
	share := 2
	if run.Tracing() {
		share = math.MaxInt // steps come in order
	}
	forms, err := parallel.Map(parts, share, func(part Monomial) (Poly, error) {
		if run.Tracing() {
			run.Record(steps.Step{Rule: "graph", Note: part.graph().describe(t.Free), State: []steps.Named{{Name: "of", Formula: t.with(one(part))}}})
		}
		return formOf(part)
	})
	if err != nil {
		return Tensor{}, err
	}
	sum, err := linear.Map(run, t.Poly, func(out *linear.Builder[Monomial], term linear.Term[Monomial]) (err error) {
		var settled []Monomial // the parts whose form is one term
		rest := linear.Single(term.Coef, Monomial{})
		for _, place := range split[term.Mono] {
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
	return t.with(sum), err
}
