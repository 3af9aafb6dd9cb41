package cayley

import (
	"cmp"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/steps"
)

// transform returns the rules that remove s by a relation that holds t too.
func (c *Contractor) transform(s, t *entry) []*rule {
	known, found := s.partners[t]
	if !found {
		if pair, other := s.mono.Without(t.mono), t.mono.Without(s.mono); pair.Degree() == 2 && other.Degree() == 2 {
			known.rows = append(pair.Rows(), other.Rows()...)
			known.rules = c.draft.rules(s, pair, c.exchanges(known.rows[:2], known.rows[2:]))
		}
		c.draft.remember(s, t, known)
	}
	if len(known.rules) == 0 || !c.usable(known.rows...) {
		return nil
	}
	return known.rules
}

// contract applies transformations that lower the number of terms, for as long as a fresh term takes part in one. It takes the
// best, and among those the first with the highest partner. None may bring back the exploded term, which may be nil.
func (c *Contractor) contract(exploded *entry) {
	d := &c.draft
	for i := 0; i < len(d.fresh) && c.run.Err() == nil; i++ {
		var best *rule
		var partner *entry
		s, least := d.fresh[i], 0
		for t := range s.neighbours {
			for _, r := range c.transform(s, t) {
				growth := r.growth()
				better := growth < least || growth == least && best != nil && t.mono.Compare(partner.mono) > 0
				if better && (exploded == nil || r.leavesOut(exploded)) {
					best, partner, least = r, t, growth
				}
			}
		}
		if best != nil {
			d.apply(best)
		}
	}
}

// Contract applies Grassmann-Plücker relations to pairs of terms for as long as that makes p shorter.
func (c *Contractor) Contract(p bracket.Poly) Rewriting {
	d := &c.draft
	d.load(c.run, p)
	d.fresh = append(d.fresh, d.terms...)
	c.contract(nil)
	return d.rewriting()
}

// Transformations returns the rewritings of one pair of terms that make p no longer.
func (c *Contractor) Transformations(p bracket.Poly) (all []Rewriting) {
	d := &c.draft
	d.load(c.run, p)
	for _, r := range c.transformations() {
		if r.growth() <= 0 && c.run.Err() == nil {
			d.apply(r)
			all = append(all, d.rewriting())
			d.undo(0)
		}
	}
	return all
}

// transformations returns the rules that remove two terms together, from the highest pair.
func (c *Contractor) transformations() []*rule {
	type found struct {
		*rule
		partner *entry
	}
	var all []found
	for i := 0; i < len(c.draft.terms) && c.run.Err() == nil; i++ {
		s := c.draft.terms[i]
		for t := range s.neighbours {
			for _, r := range c.transform(s, t) {
				if r.leavesOut(t) && s.mono.Compare(t.mono) > 0 {
					all = append(all, found{r, t})
				}
			}
		}
	}
	slices.SortStableFunc(all, func(a, b found) int {
		return cmp.Or(b.removed.mono.Compare(a.removed.mono), b.partner.mono.Compare(a.partner.mono))
	})
	rules := make([]*rule, len(all))
	for i, f := range all {
		rules[i] = f.rule
	}
	return rules
}

// Level looks for transformations of pairs of terms after which contractions make p shorter: first one, then ever more
// together. It returns p itself if it finds none.
func (c *Contractor) Level(p bracket.Poly) Rewriting {
	d := &c.draft
	d.load(c.run, p)
	seen, queue := map[string]bool{d.key(): true}, [][]*rule{nil}
	for i := 0; i < len(queue) && len(queue) < c.budget && c.run.Err() == nil; i++ {
		d.undo(0)
		for _, r := range queue[i] {
			d.apply(r)
		}
		for _, r := range c.transformations() {
			d.apply(r)
			if key := d.key(); !seen[key] {
				if c.contract(nil); len(d.terms) < p.Len() {
					return d.rewriting()
				}
				seen[key], queue = true, append(queue, append(slices.Clip(queue[i]), r))
			}
			if d.undo(len(queue[i])); c.run.Err() != nil {
				break
			}
		}
	}
	return Rewriting{Poly: p}
}

// Strong looks for an explosion, which replaces two brackets of one term by the other terms of a relation, after which
// contractions make p shorter. It returns p itself if it finds none.
func (c *Contractor) Strong(p bracket.Poly) Rewriting {
	d := &c.draft
	d.load(c.run, p)
	for _, t := range p.Terms() {
		rows := bracket.Brackets(t.Mono.Poly())
		for _, a := range rows {
			for _, b := range rows {
				if c.run.Err() != nil {
					return Rewriting{Poly: p}
				}
				if a == b || !c.usable(a, b) {
					continue
				}
				if d.isFull() {
					d.load(c.run, p)
				}
				s := d.entry(t.Mono)
				for _, r := range c.explode(s, a, b) {
					d.apply(r)
					if c.contract(s); len(d.terms) < p.Len() {
						return d.rewriting()
					}
					d.undo(0)
				}
			}
		}
	}
	return Rewriting{Poly: p}
}

// explode returns the rules that remove s by moving a point from its bracket a to b.
func (c *Contractor) explode(s *entry, a, b bracket.Row) []*rule {
	key := explosion{s, a, b}
	rules, found := c.draft.explosions[key]
	if !found {
		rules = c.draft.rules(s, bracket.Product(a, b), c.explosions(a, b))
		c.draft.explosions[key] = rules
	}
	return rules
}

// Technique is a way to shorten a bracket polynomial.
type Technique int

// The techniques, from the cheapest.
const (
	Contraction Technique = iota
	LevelContraction
	StrongContraction
)

func (t Technique) String() string {
	return [...]string{"contraction", "level contraction", "strong contraction"}[t]
}

// Apply tries a technique once.
func (c *Contractor) Apply(t Technique, p bracket.Poly) Rewriting {
	return [...]func(bracket.Poly) Rewriting{c.Contract, c.Level, c.Strong}[t](p)
}

// Shorten applies the techniques, each only when those before it do not help, until none helps.
func (s Space) Shorten(run *steps.Run, p bracket.Poly, techniques ...Technique) (bracket.Poly, error) {
	c := s.NewContractor(run)
	for i := 0; i < len(techniques); i++ {
		if r := c.Apply(techniques[i], p); r.Poly.Len() < p.Len() {
			if run.Tracing() {
				s.recordUses(run, techniques[i].String(), p, r)
			}
			p, i = r.Poly, -1
		}
	}
	return p, run.Err()
}
