package groebner

import (
	"cmp"
	"fmt"
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// buchberger is the textbook algorithm. It takes first the pair of least sugar, the degree that its S-polynomial would
// have if the input were homogeneous, and among those the lowest least common multiple.
type buchberger struct {
	*Ring
	run     *steps.Run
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
	b.basis, b.heads = append(b.basis, b.monic(p)), append(b.heads, head)
}

// needless names the criterion by which a pair can be skipped, or returns "".
func (b *buchberger) needless(p pair) string {
	if p.j < 0 || b.stokes {
		return ""
	}
	both := p.lcm.exponents()
	scalar := func(i int) bool {
		return b.basis[i].Terms()[b.basis[i].Len()-1].Mono.Component() == b.basis[i].Lead().Mono.Component()
	}
	if b.IsCommutative() && degree(both) == degree(b.heads[p.i])+degree(b.heads[p.j]) && scalar(p.i) && scalar(p.j) {
		return "product criterion: the leading monomials have no generator in common"
	}
	for k, head := range b.heads {
		if k != p.i && k != p.j && divides(head, both) && !b.pending[[2]int{min(p.i, k), max(p.i, k)}] && !b.pending[[2]int{min(p.j, k), max(p.j, k)}] {
			return fmt.Sprintf("chain criterion: the leading monomial of g%d divides theirs together, and its pairs with both are done", k+1)
		}
	}
	return ""
}

// reduce adds the remainder of a candidate to the basis, unless that is zero.
func (b *buchberger) reduce(rule, name string, candidate Poly) error {
	_, remainder, err := b.divide(b.run.Quiet(), candidate, b.basis, b.side)
	if err != nil {
		return err
	}
	step := steps.Step{Rule: rule, Note: name, State: []steps.Named{{Name: rule, Formula: candidate}, {Name: "remainder", Formula: remainder}}}
	if !remainder.IsZero() {
		b.add(remainder)
		step.State = append(step.State, steps.Named{Name: fmt.Sprintf("g%d", len(b.basis)), Formula: b.basis[len(b.basis)-1]})
	}
	b.run.Record(step)
	return nil
}

func (b *buchberger) treat(p pair) error {
	if p.j < 0 {
		name := fmt.Sprintf("%s*g%d", b.names[p.generator], p.i+1)
		if p.side == Right {
			name = fmt.Sprintf("g%d*%s", p.i+1, b.names[p.generator])
		}
		multiple, err := b.multiple(b.run, b.single(p.generator), b.basis[p.i], p.side)
		if err != nil {
			return err
		}
		return b.reduce("multiple", name, multiple)
	}
	name := fmt.Sprintf("g%d and g%d", p.i+1, p.j+1)
	if why := b.needless(p); why != "" {
		b.run.Record(steps.Step{Rule: "skipped pair", Note: name + ", by the " + why})
		return nil
	}
	s, err := b.spoly(b.run, b.basis[p.i], b.basis[p.j], b.side)
	if err == nil {
		err = b.reduce("S-polynomial", name, s)
	}
	free := ^b.bladeOf(p.lcm.exponents()) & (1<<b.Blades() - 1)
	for blade := free; b.stokes && blade != 0 && err == nil; blade = (blade - 1) & free {
		var multiple Poly
		m := b.withBlade(b.zero(), blade)
		if multiple, err = b.multiple(b.run, m.exponents(), s, b.side); err == nil && !multiple.IsZero() {
			err = b.reduce("multiple", fmt.Sprintf("%v times that of %s", m, name), multiple)
		}
	}
	return err
}

func (r *Ring) byBuchberger(run *steps.Run, polys []Poly, side Side, stokes bool) ([]Poly, error) {
	b := &buchberger{Ring: r, run: run, side: side, stokes: stokes, pending: map[[2]int]bool{}}
	start := steps.Step{Rule: "generators"}
	for i, p := range polys {
		b.add(p)
		start.State = append(start.State, steps.Named{Name: fmt.Sprintf("g%d", i+1), Formula: b.basis[i]})
	}
	run.Record(start)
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
	slices.SortStableFunc(b.basis, byLead)
	if stokes {
		return b.basis, nil
	}
	return r.interreduce(run, b.basis, side)
}

func byLead(p, q Poly) int { return p.Lead().Mono.Compare(q.Lead().Mono) }

// interreduce makes a sorted basis reduced.
func (r *Ring) interreduce(run *steps.Run, basis []Poly, side Side) ([]Poly, error) {
	var reduced []Poly
	for _, p := range basis {
		if slices.ContainsFunc(leads(reduced), func(head exponents) bool { return divides(head, p.Lead().Mono.exponents()) }) {
			continue
		}
		_, p, err := r.divide(run.Quiet(), p, reduced, side)
		if err != nil {
			return nil, err
		}
		reduced = append(reduced, p)
	}
	run.Record(steps.Step{Rule: "reduction", Note: fmt.Sprintf("%d of the %d elements are needed, and each is reduced by the others", len(reduced), len(basis))})
	return reduced, nil
}

func (r *Ring) isGrassmann() bool {
	return r.form != nil && !slices.ContainsFunc(slices.Concat(r.form...), func(x number.Rat) bool { return !x.IsZero() })
}
