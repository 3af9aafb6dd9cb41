package cayley

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Expander expands expressions, and remembers the trees that it has met.
type Expander struct {
	space    Space
	run      *steps.Run
	all      bool // keep every expansion
	maxTerms int
	memo     map[Monomial][]*expansion
}

// NewExpander returns an expander. If maxTerms is positive, it gives only expansions that a reader can follow at a
// glance: they have at most so many terms, and none has cancelled on the way.
func (s Space) NewExpander(run *steps.Run, maxTerms int) *Expander {
	return &Expander{space: s, run: run, maxTerms: maxTerms, memo: map[Monomial][]*expansion{}}
}

// The search is exhaustive for products of up to exhaustiveMeets meets, which covers the nine types of the paper: none
// of their parts has more than exhaustiveBeam expansions. Larger products are composed from the best of their parts.
const (
	exhaustiveMeets = 3
	exhaustiveBeam  = 64
	exhaustiveTerms = 4
)

// effort returns how many moves to try on some trees, and how many of their expansions to keep.
func (x *Expander) effort(trees []*Node) (moves, keep int) {
	switch m := meets(trees); {
	case x.all:
		return math.MaxInt, math.MaxInt
	case m <= exhaustiveMeets:
		return math.MaxInt, exhaustiveBeam
	case m <= 2*exhaustiveMeets:
		return 3, 4
	}
	return 1, 1
}

// product returns the expansions of a product of trees: one is rewritten, and each term goes on by itself.
func (x *Expander) product(trees []*Node) []*expansion {
	if len(trees) == 0 {
		return []*expansion{{poly: bracket.Constant(number.Int(1))}}
	}
	key := newMonomial(bracket.Monomial{}, trees, nil)
	if known, found := x.memo[key]; found || x.run.Err() != nil {
		return known
	}
	tries, keep := x.effort(trees)
	var candidates []*expansion
	for i, tree := range trees {
		if i > 0 && tries < math.MaxInt {
			break
		}
		others := slices.Concat(trees[:i], trees[i+1:])
		for _, m := range x.space.moves(x.run, tree) {
			candidates = append(candidates, &expansion{tree: tree, others: others, move: &m})
		}
	}
	slices.SortStableFunc(candidates, func(a, b *expansion) int { return len(a.move.terms) - len(b.move.terms) })
	var all []*expansion
	var seen linear.Set[bracket.Monomial]
	for _, c := range candidates[:min(tries, len(candidates))] {
		for _, e := range x.sum(c.move.terms, c.others, keep) {
			if seen.Add(e.poly) {
				e.tree, e.others, e.move = c.tree, c.others, c.move
				all = append(all, e)
			}
		}
	}
	x.memo[key] = x.best(all, keep)
	return x.memo[key]
}

// sum returns the expansions of the sum of the terms, each times the other trees.
func (x *Expander) sum(terms []product, others []*Node, keep int) []*expansion {
	sums := []*expansion{{}}
	for i, t := range terms {
		options := x.product(slices.Concat(t.trees, others))
		options = options[:min(keep, len(options))]
		next := make([]*expansion, 0, min(len(sums)*len(options), 1<<12))
		var seen linear.Set[bracket.Monomial]
		for _, option := range options {
			scaled := bracket.Scale(option.poly, t.coef, t.brackets)
			for _, s := range sums {
				if x.run.Err() != nil {
					return nil
				}
				if x.maxTerms > 0 && s.poly.Len()+scaled.Len() > x.maxTerms+1 {
					continue
				}
				if p := s.poly.Add(scaled); x.wants(p, scaled) && seen.Add(p) {
					next = append(next, &expansion{poly: p, parts: append(slices.Clip(s.parts), option)})
				}
			}
		}
		if sums = next; i+1 < len(terms) && len(sums) > keep {
			slices.SortStableFunc(sums, func(a, b *expansion) int { return a.poly.Len() - b.poly.Len() })
			sums = sums[:keep]
		}
	}
	for _, s := range sums {
		live := slices.DeleteFunc(slices.Clone(s.parts), func(e *expansion) bool { return e.poly.IsZero() })
		s.factored = s.poly.Len() <= 1 || !bracket.CommonFactor(s.poly).IsOne() ||
			len(live) == 1 && (live[0].factored || len(live[0].others) > 0)
	}
	return sums
}

// wants reports whether a sum, to which part has just been added, is of interest.
func (x *Expander) wants(sum, part bracket.Poly) bool {
	return x.maxTerms <= 0 || sum.Len() <= x.maxTerms &&
		!slices.ContainsFunc(part.Terms(), func(t linear.Term[bracket.Monomial]) bool { return sum.Coefficient(t.Mono).IsZero() })
}

// best sorts expansions, the factored first and then the shorter, and keeps so many, a shortest among them.
func (x *Expander) best(all []*expansion, keep int) []*expansion {
	rank := func(e *expansion) int {
		if e.factored {
			return e.poly.Len()
		}
		return e.poly.Len() + math.MaxInt/2
	}
	slices.SortStableFunc(all, func(a, b *expansion) int { return cmp.Compare(rank(a), rank(b)) })
	if len(all) <= keep {
		return all
	}
	if shortest := slices.MinFunc(all, func(a, b *expansion) int { return a.poly.Len() - b.poly.Len() }); keep > 1 && !slices.Contains(all[:keep], shortest) {
		all[keep-1] = shortest
	}
	return slices.Clone(all[:keep])
}

func (x *Expander) expression(e Expr) (all []*expansion, err error) {
	var terms []product
	for _, t := range e.Terms() {
		if p := x.space.start(t.Coef, t.Mono); !p.coef.IsZero() && x.space.survives(t.Mono.brackets) {
			terms = append(terms, p)
		}
	}
	if x.all || len(terms) <= exhaustiveTerms {
		_, keep := x.effort(nil)
		return x.best(x.sum(terms, nil, keep), keep), x.run.Err()
	}
	var total linear.Builder[bracket.Monomial]
	whole := &expansion{}
	for _, t := range terms {
		options := x.product(t.trees)
		if len(options) == 0 {
			return nil, x.run.Err()
		}
		total.AddScaled(number.Int(1), bracket.Scale(options[0].poly, t.coef, t.brackets))
		whole.parts = append(whole.parts, options[0])
	}
	if whole.poly, err = total.Sum(x.run); !x.wants(whole.poly, bracket.Poly{}) {
		return nil, err
	}
	return []*expansion{whole}, err
}

// Short returns the best expansions of a scalar, the factored first and then the shorter.
func (x *Expander) Short(e Expr) ([]bracket.Poly, error) {
	all, err := x.expression(e)
	polys := make([]bracket.Poly, len(all))
	for i, a := range all {
		polys[i] = a.poly
	}
	return polys, err
}

// Ways is [Expander.Short], with the moves that lead to each expansion.
func (x *Expander) Ways(e Expr) ([]Way, error) {
	all, err := x.expression(e)
	ways := make([]Way, len(all))
	for i, a := range all {
		ways[i] = Way{a.poly, x.space, e, a}
	}
	return ways, err
}

// Expand returns a factored expansion of e if there is one, and otherwise a shortest. It has only brackets and joins of
// increasing points.
func (s Space) Expand(run *steps.Run, e Expr) (Expr, error) {
	all, err := s.NewExpander(run, 0).expression(e)
	if err != nil {
		return Expr{}, err
	}
	if len(all) == 0 {
		return Expr{}, errors.New("this expression has no expansion")
	}
	result, err := withExtensors(run, all[0].poly)
	if err == nil && run.Tracing() {
		Way{all[0].poly, s, e, all[0]}.record(run, result)
	}
	return result, cmp.Or(err, run.Err())
}

// Expansions returns all different expansions of e, in which each term has chosen its own way. They are compared as
// polynomials in sorted brackets, without straightening.
func (s Space) Expansions(run *steps.Run, e Expr) ([]Expr, error) {
	x := s.NewExpander(run, 0)
	x.all = true
	all, err := x.expression(e)
	exprs := make([]Expr, len(all))
	for i := 0; i < len(all) && err == nil; i++ {
		exprs[i], err = withExtensors(run, all[i].poly)
	}
	return exprs, err
}

// Brackets returns an expansion of a scalar as a bracket polynomial.
func (s Space) Brackets(run *steps.Run, e Expr) (bracket.Poly, error) {
	p, plain := AsBrackets(e)
	if plain {
		return p, nil
	}
	e, err := s.Expand(run, e)
	if p, plain = AsBrackets(e); err == nil && !plain {
		err = errors.New("expected a scalar, not a " + Name(Grade(e)))
	}
	return p, err
}
