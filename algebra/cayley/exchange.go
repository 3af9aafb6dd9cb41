package cayley

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Where points are dependent, a Grassmann-Plücker relation may have only two terms: [ABx][CDy] = [ABy][CDx] if A, B, C and D are
// collinear. Such an exchange rewrites one term as one term, and can bring out a factor that no expansion shows, as in Li and
// Wu's (3.40) to (3.42).

// The search is for polynomials of up to maxExchanged terms, and looks at up to maxSpellings spellings of each.
const (
	maxExchanged = 16
	maxSpellings = 200
)

// spelling is a term, with the exchanges that led to it.
type spelling struct {
	linear.Term[bracket.Monomial]
	used []used
}

// spellings returns t and the terms into which exchanges turn it, the nearest first.
func (c *Contractor) spellings(t linear.Term[bracket.Monomial]) []spelling {
	all, seen := []spelling{{Term: t}}, map[bracket.Monomial]bool{t.Mono: true}
	for i := 0; i < len(all) && len(all) < maxSpellings; i++ {
		s := all[i]
		for _, next := range c.respellings(s) {
			if !seen[next.Mono] {
				seen[next.Mono], all = true, append(all, next)
			}
		}
	}
	return all
}

// respellings returns the terms into which one exchange turns s.
func (c *Contractor) respellings(s spelling) (all []spelling) {
	rows := bracket.Brackets(s.Mono.Poly())
	for k := 0; k < len(rows)*len(rows) && c.run.Err() == nil; k++ {
		a, b := rows[k/len(rows)], rows[k%len(rows)]
		if max(a.Len(), b.Len()) > c.space.Size || !c.usable(a, b) {
			continue
		}
		for _, u := range c.binomials(a, b) {
			u.times = linear.Term[bracket.Monomial]{Coef: s.Coef, Mono: s.Mono.Without(u.left.Lead().Mono)}
			all = append(all, spelling{bracket.Scale(u.left.Sub(u.Poly), s.Coef, u.times.Mono).Lead(), append(slices.Clip(s.used), u)})
		}
	}
	return all
}

// binomials returns the relations of two terms that move a point from the bracket a to b.
func (c *Contractor) binomials(a, b bracket.Row) []used {
	all, found := c.exchanged[[2]bracket.Row{a, b}]
	if !found {
		pair := bracket.Product(a, b)
		for _, relation := range c.explosions(a, b) {
			if own := relation.Coefficient(pair); relation.Len() == 2 && !own.IsZero() {
				all = append(all, used{plucker: relation.scaled(own.Pow(-1)), left: pair.Poly()})
			}
		}
		if c.exchanged == nil {
			c.exchanged = map[[2]bracket.Row][]used{}
		}
		c.exchanged[[2]bracket.Row{a, b}] = all
	}
	return all
}

// Exchanges returns the rewritings of one term of p as another, by a relation of which only two terms do not vanish at once.
func (c *Contractor) Exchanges(p bracket.Poly) (all []Rewriting) {
	seen := map[bracket.Monomial]bool{}
	for _, t := range p.Terms() {
		for _, s := range c.respellings(spelling{Term: t}) {
			if !seen[s.Mono] {
				seen[s.Mono] = true
				all = append(all, Rewriting{Poly: p.Sub(linear.Single(t.Coef, t.Mono)).Add(linear.Single(s.Coef, s.Mono)), used: s.used})
			}
		}
	}
	return all
}

// exchange rewrites the terms of p, which has no common factor, so that they have one: that which needs the fewest exchanges.
func (c *Contractor) exchange(p bracket.Poly) (best Rewriting, found bool) {
	if c.space.Dependent == nil || p.Len() < 2 || p.Len() > maxExchanged {
		return best, false
	}
	var all [][]spelling
	var candidates []bracket.Poly
	for _, t := range p.Terms() {
		all = append(all, c.spellings(t))
	}
	for _, s := range all[0] {
		candidates = append(candidates, s.Mono.Poly())
	}
	for _, row := range bracket.Brackets(candidates...) {
		var r Rewriting
		complete := true
		for _, spellings := range all {
			i := slices.IndexFunc(spellings, func(s spelling) bool { return bracket.Product(row).Without(s.Mono).IsOne() })
			if complete = i >= 0; !complete {
				break
			}
			r.Poly, r.used = r.Poly.Add(linear.Single(spellings[i].Coef, spellings[i].Mono)), append(r.used, spellings[i].used...)
		}
		if complete && (!found || len(r.used) < len(best.used)) {
			best, found = r, true
		}
	}
	return best, found
}

// exchanged brings out as many brackets common to all terms of p as exchanges can.
func (s Space) exchanged(run *steps.Run, p bracket.Poly) bracket.Poly {
	for c := s.NewContractor(run); p.Len() > 1 && run.Err() == nil; {
		common := bracket.CommonFactor(p)
		r, found := c.exchange(quotient(p, common))
		if !found {
			break
		}
		r.Poly = bracket.Scale(r.Poly, number.Int(1), common)
		for i := range r.used {
			r.used[i].times.Mono = r.used[i].times.Mono.Mul(common)
		}
		if run.Tracing() {
			s.recordUses(run, "exchange", p, r)
		}
		p = r.Poly
	}
	return p
}

// ExpandFactored expands a scalar, and brings out its factors. It returns the expansion, and that as a product.
func (s Space) ExpandFactored(run *steps.Run, e Expr) (bracket.Poly, Factored, error) {
	p, err := s.Brackets(run, e)
	if err != nil {
		return p, Factored{}, err
	}
	p = s.exchanged(run, p)
	f := NewFactored(one(), p)
	if f.IsProduct() && p.Len() > 1 {
		run.Record(steps.Step{Rule: "common factor", Before: p, After: f})
	}
	return p, f, run.Err()
}
