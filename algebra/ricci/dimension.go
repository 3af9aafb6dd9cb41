package ricci

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"alg/algebra/internal/modp"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// dimension adds the identities of one dimension to those of all. Each comes from antisymmetrizing n + 1 indices (Weyl 1939;
// Lovelock 1970; Edgar and Höglund 2002).
type dimension struct {
	basics
	n      number.Rat
	fixed  int               // n, or 0 if that is no number
	tables map[string]*table // by family
}

// table is a family in a dimension.
type table struct {
	members    []Monomial
	identities []alternation // independent, and as many as the characters say
	leading    solution      // up to terms with more factors
	exact      *solution     // made when it is first needed
}

// alternation is the sum, with signs, over the ways to give the first points of some pairs their second points.
type alternation struct {
	pairs []pair // sorted by their first points, as far as they take part
	size  int
}

// point describes one of a family.
type point struct {
	factor int
	// most is how many points of its factor can be antisymmetrized without giving terms with more factors only.
	most int
	// block is the same for the points in which a factor is antisymmetric.
	block int
}

func (f family) described() (points []point, capacity int) {
	for v, k := range slices.Concat(f.kinds, slices.Repeat([]kind{{derivatives: 1}}, f.free)) {
		most := [...]int{NoSymmetry: int(k.Rank), Symmetric: 1, Antisymmetric: int(k.Rank), Riemann: 2}[k.Symmetry]
		if k.Symbol != Curvature {
			most += min(k.derivatives, 1)
		}
		first := len(points)
		for i := range k.seats() {
			p := point{v, most, first + i}
			if i < int(k.Rank) && k.Symmetry == Antisymmetric {
				p.block = first
			} else if i < int(k.Rank) && k.Symmetry == Riemann {
				p.block = first + i&^1
			}
			points = append(points, p)
		}
		capacity += most
	}
	return points, capacity
}

// binds reports whether the dimension may have identities for a family.
func (d *dimension) binds(f family) bool {
	points, capacity := f.described()
	return d.fixed > 0 && min(capacity, len(points)/2) > d.fixed
}

// drawAlternation takes some pairs and one end of each by chance. It reports false if it comes to too many points of one factor.
func drawAlternation(random *rand.Rand, pairs []pair, points []point, size int) (alternation, bool) {
	random.Shuffle(len(pairs), func(i, j int) { pairs[i], pairs[j] = pairs[j], pairs[i] })
	taken, chosen := make([][2]int, points[len(points)-1].factor+1), 0
	for i := 0; i < len(pairs) && chosen < size; i++ {
		for turn, first := 0, random.IntN(2); turn < 2; turn++ {
			p := pair{pairs[i][first^turn], pairs[i][first^turn^1]}
			if a, b := points[p[0]], points[p[1]]; taken[a.factor][0] < a.most && taken[b.factor][1] < b.most {
				taken[a.factor][0]++
				taken[b.factor][1]++
				pairs[i], pairs[chosen], chosen = pairs[chosen], p, chosen+1
				break
			}
		}
	}
	slices.SortFunc(pairs[:chosen], func(p, q pair) int { return p[0] - q[0] })
	return alternation{pairs, size}, chosen == size
}

// sum writes out an alternation, up to a factor: of the orders within an antisymmetric block it takes one.
func (a alternation) sum(run *steps.Run, f family) (Poly, error) {
	points, _ := f.described()
	pairs, order := slices.Clone(a.pairs), make([]int, 0, a.size)
	var out linear.Builder[Monomial]
	var extend func()
	extend = func() {
		i, least := len(order), 0
		if i == a.size {
			out.Add(number.Int(signOf(order)), f.monomial(pairs))
			return
		} else if i > 0 && points[pairs[i][0]].block == points[pairs[i-1][0]].block {
			least = order[i-1]
		}
		for k := least; k < a.size && run.Err() == nil; k++ {
			if !slices.Contains(order, k) {
				pairs[i][1], order = a.pairs[k][1], append(order, k)
				extend()
				order = order[:i]
			}
		}
	}
	extend()
	return out.Sum(run)
}

// tableOf draws alternations until their rank is what the characters say. Modulo a prime the rank is never greater, so they span
// all identities, and the solution does not depend on which were drawn.
func (d *dimension) tableOf(run *steps.Run, f family, listed bool) (*table, error) {
	t := d.tables[f.key()]
	if t != nil && (t.members != nil || !listed) {
		return t, nil
	}
	n := f.points()
	if d.binds(f) {
		n = d.fixed
	}
	generic, special, err := f.counts(run, n)
	if t = (&table{}); err == nil && (listed || special < generic) {
		t.members, err = d.members(run, f, generic)
	}
	if err == nil && special < generic {
		err = d.findIdentities(run, f, t, generic-special)
	}
	if err != nil {
		return nil, err
	}
	d.tables[f.key()] = t
	return t, nil
}

func (d *dimension) findIdentities(run *steps.Run, f family, t *table, count int) (err error) {
	places, field := make(map[Monomial]int, len(t.members)), modp.NewPrimes(1).Next()
	for i, m := range t.members {
		places[m] = i
	}
	if err := run.Reserve(float64(count)*float64(len(places)), 16); err != nil {
		return err
	}
	points, _ := f.described()
	random, span := rand.New(rand.NewPCG(1, 1)), modp.NewSpan(field, len(places))
	var relations []Poly
	for turn := 0; len(relations) < count; turn++ {
		a, ok := drawAlternation(random, f.pairsOf(t.members[turn%len(places)]), points, d.fixed+1)
		if !ok && run.Err() == nil {
			continue
		}
		run.Report(fmt.Sprintf("identities of dimension %d with %d factors: %d of %d", d.fixed, len(f.kinds), len(relations), count))
		p, err := a.sum(run, f)
		if err == nil {
			p, err = d.leading(run, p)
		}
		if err != nil {
			return err
		}
		v := modp.NewVector(len(places))
		for _, term := range p.Terms() {
			*v.At(places[term.Mono]) = field.Of(term.Coef)
		}
		if dependence, err := span.Add(run, v); err != nil {
			return err
		} else if dependence == nil {
			relations, t.identities = append(relations, p), append(t.identities, a)
		}
	}
	t.leading, err = solve(run, relations, nil)
	if !slices.ContainsFunc(f.kinds, func(k kind) bool { return k.derivatives > 1 }) {
		t.exact = &t.leading
	}
	return err
}

// complete solves the identities of a table with all their terms.
func (d *dimension) complete(run *steps.Run, f family, t *table) error {
	relations := make([]Poly, len(t.identities))
	for i, a := range t.identities {
		run.Report(fmt.Sprintf("identities of dimension %d with %d factors: commuting in %d of %d", d.fixed, len(f.kinds), i+1, len(relations)))
		p, err := a.sum(run, f)
		if err == nil {
			p, err = d.reduce(quietly(run), p)
		}
		if err != nil {
			return err
		}
		leading := p.Filter(func(m Monomial) bool { return m.Degree() == len(f.kinds) })
		if p, err = d.specialize(quietly(run), p.Sub(leading)); err != nil {
			return err
		}
		relations[i] = leading.Add(p)
	}
	s, err := solve(run, relations, nil)
	if err == nil {
		t.exact = &s
	}
	return err
}

// valueOf returns what the dimension makes of a basic monomial, and reports whether that is anything else. The scalars are set aside:
// they are no zero divisors, and since relations are solved for the monomials with the fewest, the result is the same.
func (d *dimension) valueOf(run *steps.Run, m Monomial) (_ Poly, solved bool, err error) {
	scalars, rest := m.scalars()
	if d.fixed == 1 { // where the scalar curvature is 0
		scalars, rest = Monomial{}, m
	}
	f := familyOf(rest)
	if !d.binds(f) {
		return Poly{}, false, nil
	}
	t, err := d.tableOf(run, f, false)
	if err != nil || !t.leading.solves(rest) {
		return Poly{}, false, err
	}
	if t.exact == nil {
		if err := d.complete(run, f, t); err != nil {
			return Poly{}, false, err
		}
	}
	return translated(t.exact.values[rest], func(m Monomial) Monomial { return join(append(m.components(), scalars.components()...)) }), true, nil
}

// specialize applies the identities of the dimension to a polynomial that is normal under those of all.
func (d *dimension) specialize(dv *derivation, p Poly) (Poly, error) {
	if d.fixed == 0 {
		return p, nil
	}
	s := solution{values: map[Monomial]Poly{}}
	for _, t := range p.Terms() {
		if value, solved, err := d.valueOf(dv.run.Quiet(), t.Mono); err != nil {
			return p, err
		} else if solved {
			s.values[t.Mono] = value
		}
	}
	return s.apply(dv, p, "dimension", fmt.Sprintf("what is antisymmetric in %d indices is 0", d.fixed+1))
}
