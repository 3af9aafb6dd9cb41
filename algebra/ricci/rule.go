package ricci

import (
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/riemann"
	"alg/algebra/steps"
)

// basics is what has been worked out about the identities of every dimension. It decides no result, and only saves time.
type basics struct {
	rules   map[Monomial]*rule // by connected monomial in pre-normal form; nil for a basic one
	classes map[Monomial]*class
}

// mostKept bounds the entries that outlive the normal form for which they were made.
const mostKept = 1 << 19

func (b *basics) trim() {
	if b.rules == nil || len(b.rules)+len(b.classes) > mostKept {
		*b = basics{map[Monomial]*rule{}, map[Monomial]*class{}}
	}
}

// rule rewrites a connected monomial as some with as many factors, and a remainder with one more.
type rule struct {
	leading Poly
	sorts   bool // it only reorders derivatives
	// using are the identities that it is a combination of, with their multiples. Those of an algebraic part are not listed.
	using []weighted
	// remainder is made when it is first needed.
	remainder *Poly
}

type weighted struct {
	coef number.Rat
	identity
}

// ruleFor returns the rule of a connected monomial in pre-normal form, or nil if that is basic.
func (b *basics) ruleFor(run *steps.Run, part Monomial) (r *rule, err error) {
	r, known := b.rules[part]
	if known || len(part.code) == header {
		return r, nil
	}
	if isAlgebraic(part) {
		r = &rule{remainder: &Poly{}}
		r.leading, err = byRiemann(run, part, riemann.Normal)
	} else {
		r, err = b.derive(run, part)
	}
	if err != nil {
		return nil, err
	} else if r.leading.Equal(one(part)) {
		r = nil
	}
	b.rules[part] = r
	return r, nil
}

func (b *basics) derive(run *steps.Run, part Monomial) (*rule, error) {
	s, err := sorted(run, part)
	if err != nil {
		return nil, err
	}
	r := &rule{sorts: true}
	if r.leading, err = prenormal(run, linear.Single(s.sign, s.form)); err != nil || !r.leading.Equal(one(part)) {
		return r, err
	}
	c, err := b.classOf(run, s.form)
	if err != nil {
		return nil, err
	}
	rest, less := c.reduce(run, linear.Single(s.sign, c.axes[s.form]))
	for _, m := range c.sources(less) {
		r.using = append(r.using, weighted{m.coef, c.identities[m.of]})
	}
	r.sorts = false
	if r.leading, err = prenormal(run, c.poly(rest)); err != nil {
		return nil, err
	}
	return r, run.Err()
}

// remainderOf returns the part less the leading terms. If that is a combination of identities up to the order of derivatives, and
// each of those is 0, then it is minus what sorting leaves of their terms.
func (r *rule) remainderOf(run *steps.Run, part Monomial) (Poly, error) {
	if r.remainder != nil {
		return *r.remainder, nil
	}
	var terms linear.Builder[Monomial]
	if r.sorts {
		terms.Add(unit, part)
	}
	for _, w := range r.using {
		terms.AddScaled(w.coef.Neg(), w.sum())
	}
	p, err := terms.Sum(run)
	if err == nil {
		p, err = linear.Map(run, p, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
			s, err := sorted(run, t.Mono)
			if err != nil {
				return err
			}
			return s.remainder(run, out, t.Coef)
		})
	}
	if err == nil {
		p, err = prenormal(run, p)
	}
	if err == nil {
		r.remainder = &p
	}
	return p, err
}

// described returns the name of a rule in a trace, and a note.
func (r *rule) described(remainder Poly) (name, note string) {
	if !remainder.IsZero() {
		note = "derivatives are commuted by Ricci's identity"
	}
	switch second := slices.ContainsFunc(r.using, func(w weighted) bool { return w.second }); {
	case r.sorts && remainder.IsZero():
		return "commutation", "these derivatives commute"
	case r.sorts:
		return "commutation", "by Ricci's identity, each exchange of two derivatives gives a curvature for each index within them"
	case !second:
		return "cyclic identity", note
	case slices.ContainsFunc(r.using, func(w weighted) bool { return !w.second }):
		return "both Bianchi identities", note
	}
	return "second Bianchi identity", note
}
