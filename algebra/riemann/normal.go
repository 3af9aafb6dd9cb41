package riemann

import (
	"cmp"
	"sync"

	"alg/algebra/steps"
)

// Normal returns the canonical form of t under the cyclic identity as well.
func Normal(run *steps.Run, t Tensor) (_ Tensor, err error) {
	if t.Poly.Len() > 1 { // terms that collect or cancel need no extension
		if t, err = Prenormal(run, t); err != nil {
			return t, err
		}
	}
	var lock sync.Mutex
	extensions := map[Monomial]*extension{}
	return byComponents(run, t, "normal form", func(run *steps.Run, p part) (Poly, error) {
		l, err := label(run, p.graph(), false)
		if err != nil {
			return Poly{}, err
		}
		e := newExtension(l)
		lock.Lock()
		e = cmp.Or(extensions[l.form()], e)
		extensions[l.form()] = e
		lock.Unlock()
		inner := run.Nested()
		form, err := e.normal(inner, p, l.Seats)
		if run.Tracing() && !form.Equal(one(p.Monomial)) { // otherwise the steps only go round
			for _, step := range inner.Steps() {
				run.Record(step)
			}
		}
		return form, err
	})
}

// normal returns the form of a part, whose given seats are those of this graph.
func (e *extension) normal(run *steps.Run, p part, seats []int) (Poly, error) {
	e.lock.Lock()
	defer e.lock.Unlock()
	paired, sign := moved(make([]int, p.Degree()), places(seats))
	v, err := e.expand(run, paired, sign)
	if err != nil {
		return Poly{}, err
	}
	var r *reduction
	if run.Tracing() {
		r = &reduction{derivation: p.derive(run), e: e, seats: seats}
		r.expanded(paired, sign)
	}
	switch {
	case e.onlyPermutes():
	case e.mixed() > mostMixed:
		if v, err = e.mean(run, paired, sign); err == nil && r != nil {
			r.step("mean", "of the images under all symmetries of the graph", r.sum(v))
		}
	default:
		var used []vector
		v, err = e.reduce(run, v, func(relation vector) {
			if r != nil {
				used = append(used, relation)
			}
		})
		if err == nil && used != nil {
			r.eliminated(used, v)
		}
	}
	if err != nil {
		return Poly{}, err
	}
	form, err := e.written(run, v)
	if err == nil && r != nil && !v.IsZero() {
		r.written(v, form)
	}
	return form, err
}
