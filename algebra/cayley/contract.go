package cayley

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Rewriting is a bracket polynomial that follows from another by Grassmann-Plücker relations.
type Rewriting struct {
	Poly     bracket.Poly
	Using    []steps.Identity
	fresh    []bracket.Monomial // the terms that may have a new partner
	exploded *bracket.Monomial  // a term that contractions must not bring back
}

// Contractor shortens bracket polynomials (Li and Wu 2003, section 5).
type Contractor struct {
	space Space
	run   *steps.Run
	pads  []bracket.Point
	known map[[2]bracket.Row]bracket.Poly
	// Mute, if it is set, names brackets that are to take part in no relation.
	Mute func(bracket.Row) bool
}

// NewContractor returns a contractor, which remembers the relations that it has met.
func (s Space) NewContractor(run *steps.Run) *Contractor {
	return &Contractor{space: s, run: run, pads: dummies("∗", s.Size), known: map[[2]bracket.Row]bracket.Poly{}}
}

func (c *Contractor) padded(r bracket.Row) flat { return append(r.Points(), c.pads[r.Len():]...) }

// relation returns the Grassmann-Plücker polynomial that moves each point of the pool to the head. It is zero if a
// bracket of it is padded otherwise than a Mourrain bracket.
func (c *Contractor) relation(head, pool flat) bracket.Poly {
	key := [2]bracket.Row{bracket.NewRow(head...), bracket.NewRow(pool...)}
	relation, found := c.known[key]
	if found {
		return relation
	}
	for i, p := range pool {
		first, okFirst := c.unpadded(append(slices.Clip(head), p))
		second, okSecond := c.unpadded(slices.Concat(pool[:i], pool[i+1:]))
		if first.IsZero() || second.IsZero() {
			continue
		}
		if !okFirst || !okSecond {
			relation = bracket.Poly{}
			break
		}
		relation = relation.Add(bracket.Scale(first, second.Lead().Coef.Mul(number.Parity(i)), second.Lead().Mono))
	}
	c.known[key] = relation
	return relation
}

func (c *Contractor) unpadded(points flat) (p bracket.Poly, valid bool) {
	real := slices.DeleteFunc(slices.Clone(points), func(p bracket.Point) bool { return slices.Contains(c.pads, p) })
	given, sign := bracket.SortedRow(points...)
	standard, other := bracket.SortedRow(append(slices.Clip(real), c.pads[len(real):]...)...)
	return c.space.Prune(bracket.Of(real...)).Scale(number.Int(int64(sign * other))), given == standard && len(real) > 0
}

// apply removes the term t from r by a relation that holds two of its brackets.
func (c *Contractor) apply(r Rewriting, t linear.Term[bracket.Monomial], pair bracket.Monomial, relation bracket.Poly) (Rewriting, bool) {
	own := relation.Coefficient(pair)
	if own.IsZero() {
		return r, false
	}
	relation = relation.Scale(own.Pow(-1))
	rest := t.Mono.Without(pair)
	next := Rewriting{Poly: r.Poly.Sub(bracket.Scale(relation, t.Coef, rest)), fresh: slices.Clip(r.fresh), exploded: r.exploded}
	var left, right bracket.Poly
	for _, u := range relation.Terms() {
		if m := u.Mono.Mul(rest); !r.Poly.Coefficient(m).IsZero() && next.Poly.Coefficient(m).IsZero() {
			left = left.Add(linear.Single(u.Coef, u.Mono))
		} else {
			right, next.fresh = right.Sub(linear.Single(u.Coef, u.Mono)), append(next.fresh, m)
		}
	}
	next.Using = append(slices.Clip(r.Using), steps.Identity{Left: left, Right: right})
	return next, true
}

func (c *Contractor) usable(rows ...bracket.Row) bool {
	return c.Mute == nil || !slices.ContainsFunc(rows, c.Mute)
}

func without(f, g flat) flat {
	return slices.DeleteFunc(slices.Clone(f), func(p bracket.Point) bool { return slices.Contains(g, p) })
}

// transform returns the rewritings of r by the relations that hold both terms: these differ in two brackets, as
// [Ab][Dc] and [Ac][Db] (formula 5.7).
func (c *Contractor) transform(r Rewriting, s, t linear.Term[bracket.Monomial]) []Rewriting {
	pair := s.Mono.Without(t.Mono)
	if pair.Degree() != 2 {
		return nil
	}
	first, second := pair.Rows(), t.Mono.Without(s.Mono).Rows()
	if len(second) != 2 || !c.usable(slices.Concat(first, second)...) {
		return nil
	}
	var out []Rewriting
	p, q := c.padded(first[0]), c.padded(first[1])
	for k := range 2 {
		u, v := c.padded(second[k]), c.padded(second[1-k])
		b, d := without(p, u), without(u, p)
		if len(b) != 1 || !slices.Equal(without(q, v), d) || !slices.Equal(without(v, q), b) {
			continue
		}
		for _, relation := range []bracket.Poly{c.relation(without(p, b), append(slices.Clip(q), b[0])), c.relation(without(q, d), append(slices.Clip(p), d[0]))} {
			next, ok := c.apply(r, s, pair, relation)
			if ok && !slices.ContainsFunc(out, func(o Rewriting) bool { return o.Poly.Equal(next.Poly) }) {
				out = append(out, next)
			}
		}
	}
	return out
}

// contract applies transformations that lower the number of terms, for as long as a fresh term takes part in one.
func (c *Contractor) contract(r Rewriting) Rewriting {
	for len(r.fresh) > 0 && c.run.Err() == nil {
		s := linear.Term[bracket.Monomial]{Coef: r.Poly.Coefficient(r.fresh[0]), Mono: r.fresh[0]}
		if r.fresh = r.fresh[1:]; s.Coef.IsZero() {
			continue
		}
		best := r
		for _, t := range r.Poly.Terms() {
			for _, next := range c.transform(r, s, t) {
				if next.Poly.Len() < best.Poly.Len() && (r.exploded == nil || next.Poly.Coefficient(*r.exploded).IsZero()) {
					best = next
				}
			}
		}
		r = best
	}
	return r
}

// Contract applies Grassmann-Plücker relations to pairs of terms for as long as that makes p shorter.
func (c *Contractor) Contract(p bracket.Poly) Rewriting {
	r := Rewriting{Poly: p}
	for _, t := range p.Terms() {
		r.fresh = append(r.fresh, t.Mono)
	}
	return c.contract(r)
}

// Transformations returns the rewritings of one pair of terms that make p no longer.
func (c *Contractor) Transformations(p bracket.Poly) []Rewriting {
	return slices.DeleteFunc(c.transformations(Rewriting{Poly: p}), func(r Rewriting) bool { return r.Poly.Len() > p.Len() })
}

func (c *Contractor) transformations(r Rewriting) []Rewriting {
	var out []Rewriting
	terms := r.Poly.Terms()
	for i := 0; i < len(terms) && c.run.Err() == nil; i++ {
		for _, t := range terms[i+1:] {
			for _, next := range c.transform(r, terms[i], t) {
				if next.Poly.Coefficient(t.Mono).IsZero() {
					out = append(out, next)
				}
			}
		}
	}
	return out
}

// levelBudget bounds the combinations of transformations that one level contraction tries.
const levelBudget = 2000

// Level looks for transformations of pairs of terms after which contractions make p shorter: first one, then ever more
// together. It returns p itself if it finds none.
func (c *Contractor) Level(p bracket.Poly) Rewriting {
	var seen linear.Set[bracket.Monomial]
	seen.Add(p)
	queue := []Rewriting{{Poly: p}}
	for i := 0; i < len(queue) && len(queue) < levelBudget && c.run.Err() == nil; i++ {
		for _, next := range c.transformations(queue[i]) {
			if !seen.Add(next.Poly) {
				continue
			}
			if shorter := c.contract(next); shorter.Poly.Len() < p.Len() {
				return shorter
			}
			queue = append(queue, next)
		}
	}
	return queue[0]
}

// Strong looks for an explosion, which replaces two brackets of one term by the other terms of a relation, after which
// contractions make p shorter. It returns p itself if it finds none.
func (c *Contractor) Strong(p bracket.Poly) Rewriting {
	start := Rewriting{Poly: p}
	for _, t := range p.Terms() {
		rows := bracket.Brackets(t.Mono.Poly())
		for _, a := range rows {
			for _, b := range rows {
				if a == b || !c.usable(a, b) || c.run.Err() != nil {
					continue
				}
				head, pool := c.padded(a), c.padded(b)
				for _, moved := range without(head, pool) {
					next, ok := c.apply(start, t, bracket.Product(a, b), c.relation(without(head, flat{moved}), append(slices.Clip(pool), moved)))
					next.exploded = &t.Mono
					if next = c.contract(next); ok && next.Poly.Len() < p.Len() {
						return next
					}
				}
			}
		}
	}
	return start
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
			run.Record(steps.Step{Rule: techniques[i].String(), Using: r.Using, Before: p, After: r.Poly})
			p, i = r.Poly, -1
		}
	}
	return p, run.Err()
}
