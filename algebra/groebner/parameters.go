package groebner

import (
	"maps"
	"slices"

	"alg/algebra/groebner/internal/f4"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
)

// This file holds bases over a field of rational functions. Each operation tells its run every coefficient by which it divides, so
// that its result is that for all values of the parameters at which none of those vanishes.

// structure returns the coefficients of the relations and of the form.
func (r *Ring) structure() []number.Rat {
	return append(slices.Concat(r.form...), coefficients(slices.Collect(maps.Values(r.relations)))...)
}

func coefficients(polys []Poly) (all []number.Rat) {
	for _, p := range polys {
		for _, t := range p.Terms() {
			all = append(all, t.Coef)
		}
	}
	return all
}

func namesIn(numbers []number.Rat) (names []string) {
	for _, c := range numbers {
		names = append(names, polynomial.Names(c)...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Parameters returns the names of those in the relations, the form and the ideal of a quotient.
func (r *Ring) Parameters() []string { return namesIn(append(r.structure(), coefficients(r.ideal)...)) }

// assumeLeads notes that the polynomials keep their leading monomials, and so do all products.
func (r *Ring) assumeLeads(run *steps.Run, polys ...Poly) {
	for _, p := range slices.Concat(polys, slices.Collect(maps.Values(r.relations))) {
		if !p.IsZero() {
			polynomial.Assume(run, p.Lead().Coef)
		}
	}
}

// widened is a ring with the parameters as further, central generators, which count last in the order.
type widened struct {
	*Ring
	narrow     *Ring
	parameters []string
}

// widen takes a ring without parameters of its own.
func (r *Ring) widen(parameters []string) widened {
	n, k := len(r.names), len(parameters)
	wide := &Ring{names: slices.Concat(r.names, parameters), modulus: r.modulus, form: r.form, diagonal: r.diagonal, products: &products{}}
	wide.criteria = append([]f4.Criterion{{Entries: []int{n + k}, Negated: true}}, r.criteria[1:]...)
	for _, c := range DegRevLex.criteria(k, nil)[1:] {
		c.Entries = slices.Clone(c.Entries)
		for i := range c.Entries {
			c.Entries[i] += n
		}
		wide.criteria = append(wide.criteria, c)
	}
	w := widened{wide, r, parameters}
	wide.relations = map[[2]int]Poly{}
	for pair, p := range r.relations {
		wide.relations[pair] = w.spread(p)
	}
	return w
}

// spread takes a polynomial with no parameter in a denominator.
func (w widened) spread(p Poly) Poly {
	var out linear.Builder[Monomial]
	n := len(w.narrow.names)
	for _, t := range p.Terms() {
		num, den := polynomial.Parts(t.Coef)
		scale, _ := den.Term(0)
		for c, powers := range num.Terms() {
			e := slices.Insert(t.Mono.exponents(), n, make(exponents, len(w.parameters))...)
			for i, name := range num.Names() {
				e[n+slices.Index(w.parameters, name)] = powers[i]
			}
			out.Add(c.Quo(scale), w.monomial(e))
		}
	}
	sum, _ := out.Sum(nil) // a nil run never fails
	return w.residues(sum)
}

// split returns the exponents of a monomial in the narrow ring, and those of the parameters.
func (w widened) split(m Monomial) (outer, inner exponents) {
	e, n := m.exponents(), len(w.narrow.names)
	return append(slices.Clone(e[:n]), e[len(e)-1]), e[n : len(e)-1]
}

// gathered is the inverse of spread. The terms of one coefficient stand together.
func (w widened) gathered(p Poly) Poly {
	var terms []linear.Term[Monomial]
	for rest := p.Terms(); len(rest) > 0; {
		outer, _ := w.split(rest[0].Mono)
		mono := w.narrow.monomial(outer)
		end := slices.IndexFunc(rest, func(t linear.Term[Monomial]) bool { return t.Mono.key[:len(mono.key)] != mono.key })
		if end < 0 {
			end = len(rest)
		}
		coefficient := polynomial.FromTerms(w.parameters, func(yield func(number.Rat, []uint32) bool) {
			for _, t := range rest[:end] {
				if _, inner := w.split(t.Mono); !yield(t.Coef, inner) {
					return
				}
			}
		})
		terms, rest = append(terms, linear.Term[Monomial]{Coef: polynomial.Ring{Modulus: w.modulus}.Number(coefficient), Mono: mono}), rest[end:]
	}
	return linear.FromSorted(terms)
}

// byBlocks returns at least that part of the reduced basis. It finds a basis with the parameters as generators. Its elements with minimal leading monomials in the proper generators
// are a basis wherever their leading coefficients do not vanish (Kapur, Sun and Wang, 2010).
func (r *Ring) byBlocks(run *steps.Run, polys []Poly, side Side, chosen part) ([]Poly, error) {
	w, spread := r.widen(namesIn(coefficients(polys))), make([]Poly, len(polys))
	for i, p := range polys {
		polynomial.Assume(run, p.Content())
		spread[i] = w.spread(p.Primitive())
	}
	wide, err := w.byF4(run, spread, side, part{})
	if err != nil {
		return nil, err
	}
	var heads []exponents
	var reduced []Poly
	for _, g := range wide {
		head, _ := w.split(g.Lead().Mono)
		if slices.ContainsFunc(heads, func(lower exponents) bool { return divides(lower, head) }) {
			continue
		}
		heads, g = append(heads, head), w.gathered(g)
		if polynomial.Assume(run, g.Lead().Coef); chosen.wanted == nil || chosen.wanted(head) {
			if _, g, err = r.divide(run, g, reduced, side, nil); err != nil {
				return nil, err
			}
			g = r.monic(g)
		}
		reduced = append(reduced, g)
	}
	return reduced, nil
}
