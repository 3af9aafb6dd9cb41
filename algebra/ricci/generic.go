package ricci

import (
	"fmt"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/steps"
)

// rewriting is a term with the first rule for one of its parts, of which those that sort come first.
type rewriting struct {
	linear.Term[Monomial]
	parts []Monomial
	at    int
	rule  *rule
}

func (b *basics) rewritingOf(run *steps.Run, t linear.Term[Monomial]) (rewriting, error) {
	w := rewriting{Term: t, parts: t.Mono.components()}
	for i, part := range w.parts {
		r, err := b.ruleFor(run, part)
		if err != nil {
			return w, err
		} else if r != nil && (w.rule == nil || r.sorts && !w.rule.sorts) {
			w.at, w.rule = i, r
		}
	}
	return w, nil
}

// add adds the term with p in the place of the part.
func (w rewriting) add(out *linear.Builder[Monomial], p Poly) {
	parts := slices.Clone(w.parts)
	for _, t := range p.Terms() {
		parts[w.at] = t.Mono
		out.Add(w.Coef.Mul(t.Coef), join(parts))
	}
}

func (w rewriting) record(d *derivation, remainder Poly) error {
	value := w.rule.leading.Add(remainder)
	var out linear.Builder[Monomial]
	w.add(&out, value)
	by, err := out.Sum(d.run)
	var using []equality
	for _, id := range w.rule.using {
		using = append(using, equality{left: id.sum()})
	}
	name, note := w.rule.described(remainder)
	d.step(name, note, linear.Single(w.Coef, w.Mono), by, append(using, equality{one(w.parts[w.at]), value})...)
	return err
}

// reduceDegree rewrites terms in pre-normal form until all their parts are basic. It adds the remainders to higher, unless that is nil.
// The rounds that sort come first, so that like terms collect before Bianchi's identities multiply them.
func (b *basics) reduceDegree(d *derivation, p Poly, higher *linear.Builder[Monomial]) (Poly, error) {
	var done linear.Builder[Monomial]
	for !p.IsZero() {
		var pending []rewriting
		for i, t := range p.Terms() {
			if i%1024 == 1023 {
				d.run.Report(fmt.Sprintf("degree %d: term %d of %d", t.Mono.Degree(), i, p.Len()))
			}
			w, err := b.rewritingOf(d.run, t)
			if err != nil {
				return p, err
			} else if w.rule == nil {
				done.Add(t.Coef, t.Mono)
			} else {
				pending = append(pending, w)
			}
		}
		var next linear.Builder[Monomial]
		sorting := slices.ContainsFunc(pending, func(w rewriting) bool { return w.rule.sorts })
		for _, w := range pending {
			if sorting && !w.rule.sorts {
				next.Add(w.Coef, w.Mono)
			} else if err := w.apply(d, &next, higher); err != nil {
				return p, err
			}
		}
		var err error
		if p, err = next.Sum(d.run); err != nil {
			return p, err
		}
	}
	return done.Sum(d.run)
}

func (w rewriting) apply(d *derivation, next, higher *linear.Builder[Monomial]) error {
	if w.add(next, w.rule.leading); higher == nil {
		return d.run.Err()
	}
	remainder, err := w.rule.remainderOf(d.run, w.parts[w.at])
	if err != nil {
		return err
	}
	if w.add(higher, remainder); d.run.Tracing() {
		return w.record(d, remainder)
	}
	return d.run.Err()
}

// reduce returns the normal form of p under the identities of every dimension.
func (b *basics) reduce(d *derivation, p Poly) (form Poly, err error) {
	for p, err = d.prenormal(p); err == nil && !p.IsZero(); {
		least := p.Lead().Mono.Degree()
		for _, t := range p.Terms() {
			least = min(least, t.Mono.Degree())
		}
		var higher linear.Builder[Monomial]
		higher.AddScaled(unit, p.Filter(func(m Monomial) bool { return m.Degree() > least }))
		if p, err = b.reduceDegree(d, p.Filter(func(m Monomial) bool { return m.Degree() == least }), &higher); err == nil {
			form = form.Add(p)
			p, err = higher.Sum(d.run)
		}
	}
	return form, err
}

// leading is reduce up to terms with more factors, for a polynomial whose terms have equally many.
func (b *basics) leading(run *steps.Run, p Poly) (Poly, error) {
	p, err := prenormal(run, p)
	if err != nil {
		return p, err
	}
	return b.reduceDegree(quietly(run), p, nil)
}
