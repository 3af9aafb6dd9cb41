package cayley

import (
	"encoding/binary"
	"hash/maphash"
	"math/bits"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// draft is a polynomial that is rewritten in place, by steps that can be undone. Its terms are indexed, so that trying a step
// costs no more in a long polynomial than in a short one. What it has found out about monomials serves the next polynomial too.
type draft struct {
	start   bracket.Poly
	terms   []*entry // those whose coefficient is not zero
	fresh   []*entry // the terms that may have a new partner
	applied []application
	changes []change

	entries    map[bracket.Monomial]*entry
	groups     map[uint64]*group
	explosions map[explosion][]*rule
	size       int // of what the maps hold, roughly in words
}

// entry is a monomial that has been met.
type entry struct {
	mono          bracket.Monomial
	id, place     int // among the entries, and among the terms
	coef, initial number.Rat
	groups        []*group // nil until it has been a term
	parity        uint64   // each bracket flips one bit
	partners      map[*entry]partnership
}

// group is the terms that have the same points, and but for two the same brackets.
type group struct{ terms []*entry }

// partnership is the rules that remove one term by a relation with another, and the four brackets in which they differ.
type partnership struct {
	rows  []bracket.Row
	rules []*rule
}

type explosion struct {
	*entry
	a, b bracket.Row
}

// rule removes a term by a multiple of a relation, in which it has the coefficient 1.
type rule struct {
	removed  *entry
	relation plucker
	products []*entry // of each term of the relation with the other brackets
}

// application is a rule, with the lengths of the draft's lists before it.
type application struct {
	*rule
	changes, fresh int
}

type change struct {
	*entry
	before, after number.Rat
}

func (c change) cancels() bool { return c.after.IsZero() }

// maxDraft is the size at which a draft forgets, when next it can.
const maxDraft = 1 << 23

func (d *draft) isFull() bool { return d.size > maxDraft+64*maxIndexed*d.start.Len() }

// load starts again with p. If the run is stopped, some terms may be left out of the search.
func (d *draft) load(run *steps.Run, p bracket.Poly) {
	if d.entries == nil || d.isFull() {
		*d = draft{entries: map[bracket.Monomial]*entry{}, groups: map[uint64]*group{}, explosions: map[explosion][]*rule{}}
	}
	d.undo(0)
	for _, e := range d.terms {
		e.coef, e.initial = number.Rat{}, number.Rat{}
		for _, g := range e.groups {
			g.terms = g.terms[:0]
		}
	}
	d.start, d.terms, d.fresh = p, d.terms[:0], d.fresh[:0]
	for i := 0; i < p.Len() && run.Err() == nil; i++ {
		e := d.entry(p.Terms()[i].Mono)
		e.initial = p.Terms()[i].Coef
		d.set(e, e.initial)
	}
}

func (d *draft) entry(m bracket.Monomial) *entry {
	e := d.entries[m]
	if e == nil {
		e = &entry{mono: m, id: len(d.entries)}
		d.entries[m], d.size = e, d.size+24
		for range m.Factors() {
			d.size += 2
		}
	}
	return e
}

// maxIndexed is the greatest degree at which a term has a group for each pair of its brackets. Above it there would be too
// many, and all terms with the same points are one group.
const maxIndexed = 8

var groupSeed = maphash.MakeSeed()

// index finds the groups of e by sums of hashes. A collision costs only time.
func (d *draft) index(e *entry) {
	var points, all uint64
	var rows []uint64
	degree := 0
	for row, k := range e.mono.Factors() {
		hash := maphash.Comparable(groupSeed, row)
		for _, p := range row.Points() {
			points += uint64(k) * maphash.Comparable(groupSeed, p)
		}
		all, degree, e.parity = all+uint64(k)*hash, degree+k, e.parity^uint64(k&1)<<(hash%64)
		for range min(k, 2) {
			rows = append(rows, hash)
		}
	}
	join := func(key uint64) {
		g := d.groups[key]
		if g == nil {
			g = &group{}
			d.groups[key] = g
		}
		if !slices.Contains(e.groups, g) {
			e.groups, d.size = append(e.groups, g), d.size+8
		}
	}
	if degree > maxIndexed || degree < 2 {
		join(points)
		return
	}
	for i, a := range rows {
		for _, b := range rows[:i] {
			join(points + 3*(all-a-b))
		}
	}
}

// neighbours yields, if e is a term, all those that differ from it in two brackets, each once, and a few others.
func (e *entry) neighbours(yield func(*entry) bool) {
	for i := 0; i < len(e.groups) && !e.coef.IsZero(); i++ {
		for _, t := range e.groups[i].terms {
			if t == e || bits.OnesCount64(t.parity^e.parity) > 4 {
				continue
			}
			if !yield(t) {
				return
			}
		}
	}
}

func (d *draft) set(e *entry, coef number.Rat) {
	switch was := !e.coef.IsZero(); {
	case !was && !coef.IsZero():
		if e.groups == nil {
			d.index(e)
		}
		e.place, d.terms = len(d.terms), append(d.terms, e)
		for _, g := range e.groups {
			g.terms = append(g.terms, e)
		}
	case was && coef.IsZero():
		last := d.terms[len(d.terms)-1]
		d.terms[e.place], last.place, d.terms = last, e.place, d.terms[:len(d.terms)-1]
		for _, g := range e.groups {
			n := len(g.terms) - 1
			g.terms[slices.Index(g.terms, e)], g.terms = g.terms[n], g.terms[:n]
		}
	}
	e.coef = coef
}

// rules returns the different rules among those of some relations that hold two brackets of s.
func (d *draft) rules(s *entry, pair bracket.Monomial, relations []plucker) (rules []*rule) {
	rest := s.mono.Without(pair)
	for _, relation := range relations {
		own := relation.Coefficient(pair)
		if own.IsZero() {
			continue
		}
		r := &rule{removed: s, relation: relation.scaled(own.Pow(-1))}
		if slices.ContainsFunc(rules, func(other *rule) bool { return other.relation.Equal(r.relation.Poly) }) {
			continue
		}
		for _, u := range r.relation.Terms() {
			r.products = append(r.products, d.entry(u.Mono.Mul(rest)))
		}
		rules, d.size = append(rules, r), d.size+8+6*len(r.products)
	}
	return rules
}

func (d *draft) remember(s, t *entry, p partnership) {
	if s.partners == nil {
		s.partners = map[*entry]partnership{}
	}
	s.partners[t], d.size = p, d.size+24
}

// after returns the coefficient that the rule would give to its product k.
func (r *rule) after(k int) number.Rat {
	return r.products[k].coef.Sub(r.removed.coef.Mul(r.relation.Terms()[k].Coef))
}

// growth returns by how much the rule would change the number of terms.
func (r *rule) growth() (n int) {
	for k, e := range r.products {
		if e.coef.IsZero() {
			n++
		} else if e == r.removed || r.after(k).IsZero() {
			n--
		}
	}
	return n
}

// leavesOut reports whether e would be no term after the rule.
func (r *rule) leavesOut(e *entry) bool {
	if k := slices.Index(r.products, e); k >= 0 {
		return r.after(k).IsZero()
	}
	return e.coef.IsZero()
}

func (d *draft) apply(r *rule) {
	from := len(d.changes)
	d.applied = append(d.applied, application{r, from, len(d.fresh)})
	for k, e := range r.products {
		d.changes = append(d.changes, change{e, e.coef, r.after(k)})
	}
	for _, c := range d.changes[from:] {
		if d.set(c.entry, c.after); !c.cancels() {
			d.fresh = append(d.fresh, c.entry)
		}
	}
}

// undo takes back all but the first n rules.
func (d *draft) undo(n int) {
	if n == len(d.applied) {
		return
	}
	first := d.applied[n]
	for _, c := range slices.Backward(d.changes[first.changes:]) {
		d.set(c.entry, c.before)
	}
	d.applied, d.changes, d.fresh = d.applied[:n], d.changes[:first.changes], d.fresh[:first.fresh]
}

// changed returns the entries whose coefficients are not as at the start.
func (d *draft) changed() []*entry {
	all := make([]*entry, 0, len(d.changes))
	for _, c := range d.changes {
		if !c.coef.Equal(c.initial) {
			all = append(all, c.entry)
		}
	}
	slices.SortFunc(all, func(a, b *entry) int { return a.id - b.id })
	return slices.Compact(all)
}

// key is the same for two states since the last load just if they are the same polynomial.
func (d *draft) key() string {
	key := make([]byte, 0, 128)
	for _, e := range d.changed() {
		if small, ok := e.coef.Int64(); ok {
			key = binary.AppendVarint(binary.AppendUvarint(key, uint64(2*e.id)), small)
		} else {
			key = append(append(binary.AppendUvarint(key, uint64(2*e.id+1)), e.coef.String()...), ' ')
		}
	}
	return string(key)
}

// rewriting returns the polynomial, with the relations that led to it. Each has on its left the terms that it cancelled.
func (d *draft) rewriting() Rewriting {
	var difference []linear.Term[bracket.Monomial]
	for _, e := range d.changed() {
		difference = append(difference, linear.Term[bracket.Monomial]{Coef: e.coef.Sub(e.initial), Mono: e.mono})
	}
	slices.SortFunc(difference, func(a, b linear.Term[bracket.Monomial]) int { return b.Mono.Compare(a.Mono) })
	result := Rewriting{Poly: d.start.Add(linear.FromSorted(difference))}
	for _, a := range d.applied {
		var left, right bracket.Poly
		for k, u := range a.relation.Terms() {
			if d.changes[a.changes+k].cancels() {
				left = left.Add(linear.Single(u.Coef, u.Mono))
			} else {
				right = right.Sub(linear.Single(u.Coef, u.Mono))
			}
		}
		result.Using = append(result.Using, steps.Identity{Left: left, Right: right})
		own := slices.Index(a.products, a.removed)
		times, pair := d.changes[a.changes+own].before, a.relation.Terms()[own].Mono
		result.used = append(result.used, used{a.relation, left, linear.Term[bracket.Monomial]{Coef: times, Mono: a.removed.mono.Without(pair)}})
	}
	return result
}

// Rewriting is a bracket polynomial that follows from another by Grassmann-Plücker relations.
type Rewriting struct {
	Poly  bracket.Poly
	Using []steps.Identity
	used  []used
}
