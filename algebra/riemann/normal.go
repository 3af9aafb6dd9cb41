package riemann

import (
	"cmp"
	"sync"

	"alg/algebra/steps"
)

// Normal returns the canonical form of t under the cyclic identity as well.
func Normal(run *steps.Run, t Tensor) (_ Tensor, err error) {
	if t.Poly.Len() > 1 && !run.Tracing() { // terms that collect or cancel need no extension
		if t, err = Prenormal(run, t); err != nil {
			return t, err
		}
	}
	var lock sync.Mutex
	extensions := map[Monomial]*extension{}
	return byComponents(run, t, func(m Monomial) (Poly, error) {
		l, err := label(run, m.graph(), false)
		if err != nil {
			return Poly{}, err
		}
		e := newExtension(l)
		lock.Lock()
		e = cmp.Or(extensions[l.best.form], e)
		extensions[l.best.form] = e
		lock.Unlock()
		paired, sign := moved(make([]int, m.Degree()), places(l.best.seats))
		return e.normal(run, t.with(one(m)), paired, sign)
	})
}

// normal returns the form of the monomial t, which has the given pairings and sign on this graph.
func (e *extension) normal(run *steps.Run, t Tensor, paired []int, sign int64) (Poly, error) {
	e.lock.Lock()
	defer e.lock.Unlock()
	basic, err := e.expand(run, paired, sign)
	if err != nil {
		return Poly{}, err
	}
	reduced, symmetry := basic, steps.Step{}
	switch {
	case e.onlyPermutes():
	case e.mixed() > mostMixed:
		symmetry = steps.Step{Rule: "mean", Note: "of the images under all symmetries of the graph"}
		reduced, err = e.mean(run, paired, sign)
	default:
		reduced, err = e.reduce(run, basic, func(relation vector) {
			if run.Tracing() {
				symmetry.Rule, symmetry.Note = "elimination", "the symmetries of the graph relate the basic monomials"
				symmetry.Using = append(symmetry.Using, steps.Identity{Left: t.with(e.literal(relation)), Right: Tensor{}})
			}
		})
	}
	if err != nil {
		return Poly{}, err
	}
	form, err := e.written(run, reduced)
	if err != nil || !run.Tracing() {
		return form, err
	}
	cyclic := steps.Step{Rule: "cyclic identity", Note: "each factor is brought to a basic pairing; parallel edges may be swapped", Before: t, After: t.with(e.literal(basic))}
	for _, sum := range e.cyclicIdentities(paired) {
		cyclic.Using = append(cyclic.Using, steps.Identity{Left: t.with(sum), Right: Tensor{}})
	}
	if len(cyclic.Using) == 0 {
		cyclic.Rule, cyclic.Note = "relabelling", "each factor is in a basic pairing"
	}
	run.Record(cyclic)
	if symmetry.Before, symmetry.After = cyclic.After, t.with(e.literal(reduced)); symmetry.Rule != "" {
		run.Record(symmetry)
	}
	run.Record(steps.Step{Rule: "pre-normal form", Before: symmetry.After, After: t.with(form)})
	return form, nil
}
