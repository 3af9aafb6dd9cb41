package groebner

import (
	"cmp"
	"fmt"
	"slices"

	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
)

// buchberger is the textbook algorithm. It takes first the pair of least sugar, the degree that its S-polynomial would
// have if the input were homogeneous, and among those the lowest least common multiple.
type buchberger struct {
	*Ring
	run     *steps.Run
	account *account // nil without a trace
	side    Side
	stokes  bool // compute Stokes's GLB: the multiples of each S-polynomial count, and those of single elements do not
	basis   []Poly
	heads   []exponents
	excess  []int // of each element's sugar over the degree of its head
	sugar   int   // of the pair at hand
	pairs   []pair
	pending map[[2]int]bool
}

// pair is two elements of the basis, or if j < 0 element i with a generator by which it is to be multiplied.
type pair struct {
	i, j      int
	generator int
	side      Side
	lcm       Monomial
	sugar     int
}

func (b *buchberger) add(p Poly) {
	k, head := len(b.basis), p.Lead().Mono.exponents()
	sugar := b.sugar
	for _, t := range p.Terms() {
		sugar = max(sugar, t.Mono.Degree())
	}
	b.excess = append(b.excess, sugar-p.Lead().Mono.Degree())
	for i, other := range b.heads {
		if other[len(other)-1] == head[len(head)-1] {
			both := b.monomial(lcm(other, head))
			b.pairs, b.pending[[2]int{i, k}] = append(b.pairs, pair{i: i, j: k, lcm: both, sugar: both.Degree() + max(b.excess[i], b.excess[k])}), true
		}
	}
	for x := range b.names {
		if x < b.Blades() && head[x] > 0 && !b.stokes {
			b.pairs = append(b.pairs, pair{k, -1, x, b.side, p.Lead().Mono, sugar + 1})
		}
		if b.side == Both {
			b.pairs = append(b.pairs, pair{k, -1, x, Right, p.Lead().Mono, sugar + 1})
		}
	}
	polynomial.Assume(b.run, p.Lead().Coef)
	b.basis, b.heads = append(b.basis, b.monic(p)), append(b.heads, head)
}

// What needless returns, other than the number of an element.
const (
	needed  = -1
	coprime = -2
)

// needless tells whether a pair can be skipped: by the product criterion, or through which element by the chain criterion.
func (b *buchberger) needless(p pair) int {
	if p.j < 0 || b.stokes {
		return needed
	}
	both := p.lcm.exponents()
	scalar := func(i int) bool {
		return b.basis[i].Terms()[b.basis[i].Len()-1].Mono.Component() == b.basis[i].Lead().Mono.Component()
	}
	if b.IsCommutative() && degree(both) == degree(b.heads[p.i])+degree(b.heads[p.j]) && scalar(p.i) && scalar(p.j) {
		return coprime
	}
	for k, head := range b.heads {
		if k != p.i && k != p.j && divides(head, both) && !b.pending[[2]int{min(p.i, k), max(p.i, k)}] && !b.pending[[2]int{min(p.j, k), max(p.j, k)}] {
			return k
		}
	}
	return needed
}

// skipped returns the step for a pair that is needless.
func (b *buchberger) skipped(p pair, through int) steps.Step {
	both := element(p.i) + " and " + element(p.j)
	if through == coprime {
		return steps.Step{Rule: "product criterion", Note: fmt.Sprintf("skip %s: their leading monomials %s and %s are coprime",
			both, spelled(b.basis[p.i].Lead().Mono), spelled(b.basis[p.j].Lead().Mono))}
	}
	return steps.Step{Rule: "chain criterion", Note: fmt.Sprintf("skip %s: %s leads %s and divides their lcm %s, and its pairs with both are done",
		both, spelled(b.basis[through].Lead().Mono), element(through), spelled(p.lcm))}
}

// reduce adds the remainder of a candidate to the basis, unless that is zero. For a trace, origin says how the candidate was formed.
func (b *buchberger) reduce(candidate Poly, origin func(m Module) (rule, note string, formed steps.Formula)) error {
	var record *longDivision
	inner := b.run.Nested()
	if b.account != nil {
		record = b.account.longDivision(inner, candidate, b.basis, b.side, element)
	}
	_, remainder, err := b.divide(b.run, candidate, b.basis, b.side, record)
	if err != nil {
		return err
	}
	if !remainder.IsZero() {
		b.add(remainder)
	}
	if a := b.account; a != nil {
		rule, note, formed := origin(a.Module)
		using := []steps.Identity{{Left: formed, Right: a.Formula(candidate)}}
		a.remainder(steps.Step{Rule: rule, Note: note, Using: using, Steps: inner.Steps()}, remainder, b.basis[len(b.basis)-1])
	}
	return nil
}

// treatMultiple reduces an element times a generator.
func (b *buchberger) treatMultiple(p pair) error {
	multiple, err := b.multiple(b.run, b.single(p.generator), b.basis[p.i], p.side)
	if err != nil {
		return err
	}
	return b.reduce(multiple, func(m Module) (string, string, steps.Formula) {
		x, g := b.names[p.generator], element(p.i)
		product, why := x+"*"+g, x+" is in the leading monomial of "+g
		if p.side == Right {
			product = g + "*" + x
		}
		if p.side != b.side {
			why = "the ideal is two-sided"
		}
		return "multiple", product + ", since " + why, Multiple{m, b.Generator(p.generator), b.basis[p.i], p.side}
	})
}

func (b *buchberger) treat(p pair) error {
	if p.j < 0 {
		return b.treatMultiple(p)
	}
	if through := b.needless(p); through != needed {
		if b.account != nil {
			b.run.Record(b.skipped(p, through))
		}
		return nil
	}
	c, err := b.cancellation(b.run, b.basis[p.i], b.basis[p.j], b.side)
	if err != nil {
		return err
	}
	s := c.difference()
	err = b.reduce(s, func(m Module) (string, string, steps.Formula) {
		return "S-polynomial", fmt.Sprintf("of %s and %s, with lcm %s", element(p.i), element(p.j), m.spelled(p.lcm)), c.formula(m, b.side)
	})
	free := ^b.bladeOf(p.lcm.exponents()) & (1<<b.Blades() - 1)
	for blade := free; b.stokes && blade != 0 && err == nil; blade = (blade - 1) & free {
		var multiple Poly
		factor := b.withBlade(b.zero(), blade)
		if multiple, err = b.multiple(b.run, factor.exponents(), s, b.side); err == nil && !multiple.IsZero() {
			err = b.reduce(multiple, func(m Module) (string, string, steps.Formula) {
				note := fmt.Sprintf("%s times the S-polynomial of %s and %s", spelled(factor), element(p.i), element(p.j))
				return "multiple", note, Multiple{m, b.term(factor.exponents()), s, b.side}
			})
		}
	}
	return err
}

func (r *Ring) byBuchberger(run *steps.Run, polys []Poly, side Side, stokes bool, record *account) ([]Poly, error) {
	b := &buchberger{Ring: r, run: run, account: record, side: side, stokes: stokes, pending: map[[2]int]bool{}}
	r.assumeLeads(run)
	for _, p := range polys {
		b.add(p)
	}
	if record != nil {
		record.start(b.basis)
	}
	for len(b.pairs) > 0 {
		p := slices.MinFunc(b.pairs, func(p, q pair) int { return cmp.Or(p.sugar-q.sugar, p.lcm.Compare(q.lcm)) })
		b.sugar = p.sugar
		at := slices.Index(b.pairs, p)
		b.pairs = slices.Delete(b.pairs, at, at+1)
		run.Report(fmt.Sprintf("Buchberger: degree %d, %d elements, %d pairs left", p.lcm.Degree(), len(b.basis), len(b.pairs)))
		if err := cmp.Or(run.Err(), b.treat(p)); err != nil {
			return nil, err
		}
		delete(b.pending, [2]int{p.i, p.j})
	}
	if stokes {
		return slices.SortedStableFunc(slices.Values(b.basis), byLead), nil
	}
	return b.interreduce(b.minimal())
}

func byLead(p, q Poly) int { return p.Lead().Mono.Compare(q.Lead().Mono) }

// minimal returns the numbers of the elements of a minimal basis, by rising leading monomial.
func (b *buchberger) minimal() (kept []int) {
	all := make([]int, len(b.basis))
	for i := range all {
		all[i] = i
	}
	slices.SortStableFunc(all, func(i, j int) int { return byLead(b.basis[i], b.basis[j]) })
	for _, i := range all {
		if at := slices.IndexFunc(kept, func(k int) bool { return divides(b.heads[k], b.heads[i]) }); at < 0 {
			kept = append(kept, i)
		} else if b.account != nil {
			b.account.drop(i, kept[at])
		}
	}
	return kept
}

// interreduce makes a minimal basis reduced. Only the lower elements can divide the terms of each.
func (b *buchberger) interreduce(kept []int) (reduced []Poly, err error) {
	for _, i := range kept {
		var record *longDivision
		inner := b.run.Nested()
		if b.account != nil {
			record = b.account.longDivision(inner, b.basis[i], reduced, b.side, func(k int) string { return element(kept[k]) })
		}
		_, p, err := b.divide(b.run, b.basis[i], reduced, b.side, record)
		if err != nil {
			return nil, err
		}
		if reduced = append(reduced, p); len(inner.Steps()) > 0 {
			b.account.replace(i, p, inner.Steps())
		}
	}
	return slices.Clone(reduced), nil // the steps keep the divisors
}

func (r *Ring) isGrassmann() bool {
	return r.form != nil && !slices.ContainsFunc(slices.Concat(r.form...), func(x number.Rat) bool { return !x.IsZero() })
}
