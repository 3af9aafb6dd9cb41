package ricci

import (
	"cmp"
	"slices"
	"strings"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// row is a polynomial over numbered monomials.
type row = linear.Sum[linear.Axis]

// difficulty decides which monomial a relation is solved for: the greatest.
type difficulty struct {
	measures [10]int
	rest     string // the code without the scalars
	Monomial
}

// difficultyOf prefers, in turn: more factors; other tensors to the curvature; scalars; products to connected graphs;
// traces of a tensor; Laplacians; few divergences; and the earlier index sequence.
func difficultyOf(m Monomial) difficulty {
	var curvatures, derived, traces, laplacians, divergences int
	factors := m.Factors()
	for _, f := range factors {
		if derived += f.derivatives(); f.Symbol == Curvature {
			curvatures++
		}
		for i, l := range f.Indices {
			switch k := slices.Index(f.Indices, l); {
			case k == i:
			case i < int(f.Rank):
				traces++
			case k >= int(f.Rank):
				laplacians++
			default:
				divergences++
			}
		}
	}
	scalars, rest := m.scalars()
	return difficulty{[...]int{0, -m.Degree(), curvatures, derived, -scalars.Degree(), -len(components(factors)), -traces, divergences, -laplacians, -len(m.code)}, rest.code, m}
}

func compareDifficulties(a, b difficulty) int {
	return cmp.Or(slices.Compare(a.measures[:], b.measures[:]), strings.Compare(a.rest, b.rest), strings.Compare(a.code, b.code))
}

// columns numbers monomials by rising difficulty.
type columns struct {
	monomials []Monomial
	axes      map[Monomial]linear.Axis
}

// newColumns takes the monomials of some polynomials. A weight, if there is one, counts before all else.
func newColumns(polys []Poly, weight func(Monomial) int) columns {
	c := columns{axes: map[Monomial]linear.Axis{}}
	var all []difficulty
	for _, p := range polys {
		for _, t := range p.Terms() {
			if _, seen := c.axes[t.Mono]; !seen {
				if c.axes[t.Mono], all = 0, append(all, difficultyOf(t.Mono)); weight != nil {
					all[len(all)-1].measures[0] = weight(t.Mono)
				}
			}
		}
	}
	slices.SortFunc(all, compareDifficulties)
	for i, d := range all {
		c.monomials, c.axes[d.Monomial] = append(c.monomials, d.Monomial), linear.Axis(i)
	}
	return c
}

// translated gives the terms of p other monomials, which are distinct.
func translated[M linear.Monomial[M], N linear.Monomial[N]](p linear.Sum[M], to func(M) N) linear.Sum[N] {
	terms := make([]linear.Term[N], p.Len())
	for i, t := range p.Terms() {
		terms[i] = linear.Term[N]{Coef: t.Coef, Mono: to(t.Mono)}
	}
	slices.SortFunc(terms, func(s, t linear.Term[N]) int { return t.Mono.Compare(s.Mono) })
	return linear.FromSorted(terms)
}

func (c columns) row(p Poly) row {
	return translated(p, func(m Monomial) linear.Axis { return c.axes[m] })
}

func (c columns) poly(r row) Poly {
	return translated(r, func(i linear.Axis) Monomial { return c.monomials[i] })
}

// echelon eliminates, and remembers from which relations each of its rows came.
type echelon struct {
	pivots []pivot
	at     map[linear.Axis]int
}

// pivot is a monic row: the relation with this number, less multiples of earlier pivots, over the divisor.
type pivot struct {
	row
	relation int
	less     []multiple
	divisor  number.Rat
}

// multiple is one of the pivot, or the relation, with a number.
type multiple struct {
	coef number.Rat
	of   int
}

// newEchelon takes the relations by rising leads, so that the rows by which it reduces are themselves mostly reduced.
func newEchelon(run *steps.Run, relations []row) (*echelon, error) {
	var order []int
	for i, r := range relations {
		if !r.IsZero() {
			order = append(order, i)
		}
	}
	slices.SortStableFunc(order, func(i, j int) int {
		return cmp.Or(relations[i].Lead().Mono.Compare(relations[j].Lead().Mono), relations[i].Len()-relations[j].Len())
	})
	e := &echelon{at: map[linear.Axis]int{}}
	for _, i := range order {
		rest, less := e.reduce(run, relations[i])
		if err := run.Err(); err != nil {
			return nil, err
		} else if !rest.IsZero() {
			lead := rest.Lead()
			e.at[lead.Mono], e.pivots = len(e.pivots), append(e.pivots, pivot{rest.Scale(lead.Coef.Pow(-1)), i, less, lead.Coef})
		}
	}
	return e, nil
}

// reduce takes multiples of pivots from r until it holds none of their leads, or the run is stopped.
func (e *echelon) reduce(run *steps.Run, r row) (rest row, less []multiple) {
	for i := 0; i < r.Len() && run.Err() == nil; {
		t := r.Terms()[i]
		if k, leads := e.at[t.Mono]; leads {
			r, less = r.AddScaled(t.Coef.Neg(), e.pivots[k].row), append(less, multiple{t.Coef, k})
		} else {
			i++
		}
	}
	return r, less
}

// sources writes a combination of pivots as one of relations.
func (e *echelon) sources(pivots []multiple) (relations []multiple) {
	coefs := make([]number.Rat, len(e.pivots))
	for _, m := range pivots {
		coefs[m.of] = coefs[m.of].Add(m.coef)
	}
	for k, p := range slices.Backward(e.pivots) {
		if !coefs[k].IsZero() {
			c := coefs[k].Quo(p.divisor)
			relations = append(relations, multiple{c, p.relation})
			for _, m := range p.less {
				coefs[m.of] = coefs[m.of].Sub(c.Mul(m.coef))
			}
		}
	}
	return relations
}

// solution says what the monomials that lead relations are equal to.
type solution struct {
	values   map[Monomial]Poly // which hold none of those monomials
	divisors []number.Rat      // with parameters, by which the elimination has divided
}

// solve solves each relation for its most difficult monomial.
func solve(run *steps.Run, relations []Poly, weight func(Monomial) int) (solution, error) {
	c, rows := newColumns(relations, weight), make([]row, len(relations))
	for i, p := range relations {
		rows[i] = c.row(p)
	}
	s := solution{values: map[Monomial]Poly{}}
	keep := func(r row) {
		s.values[c.monomials[r.Lead().Mono]] = c.poly(linear.FromSorted(r.Terms()[1:])).Neg()
	}
	if !slices.ContainsFunc(rows, row.HasParameters) {
		basis, err := linear.Basis(run, slices.DeleteFunc(rows, row.IsZero))
		for _, r := range basis {
			keep(r)
		}
		return s, err
	}
	e, err := newEchelon(run, rows)
	if err != nil {
		return s, err
	}
	for _, p := range e.pivots {
		rest, _ := e.reduce(run, linear.FromSorted(p.Terms()[1:]))
		if keep(rest.Add(linear.FromSorted(p.Terms()[:1]))); p.divisor.HasParameters() {
			s.divisors = append(s.divisors, p.divisor)
		}
	}
	return s, run.Err()
}

// apply replaces the solved monomials of p, with a step for each.
func (s solution) apply(d *derivation, p Poly, rule, note string) (Poly, error) {
	return linear.Map(d.run, p, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
		value, solved := s.values[t.Mono]
		if !solved {
			out.Add(t.Coef, t.Mono)
			return nil
		}
		if out.AddScaled(t.Coef, value); d.run.Tracing() {
			d.step(rule, note, linear.Single(t.Coef, t.Mono), value.Scale(t.Coef), equality{one(t.Mono), value})
		}
		return nil
	})
}

func (s solution) solves(m Monomial) bool {
	_, solved := s.values[m]
	return solved
}
