package groebner

import (
	"errors"
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// Member reports whether p is in the ideal or submodule.
func (r *Ring) Member(run *steps.Run, p Poly, polys []Poly, side Side) (bool, error) {
	return r.spanning(append([]Poly{p}, polys...)...).Member(run, p, polys, side)
}

// Member is [Ring.Member].
func (m Module) Member(run *steps.Run, p Poly, polys []Poly, side Side) (_ bool, err error) {
	r, rank := m.Ring, rankOf(append([]Poly{p}, polys...))
	if r.isGraded() && rank == 1 || side == Both && !r.IsCommutative() {
		p, err = m.remainderByDivision(run, p, polys, side)
	} else {
		p, err = m.remainder(run, p, polys, side, rank)
	}
	r.assumeLeads(run, p)
	return err == nil && p.IsZero(), err
}

// Express writes p as a polynomial in the polys, if it is one. The result lies in a new ring, with the given names for them.
func (r *Ring) Express(run *steps.Run, p Poly, names []string, polys []Poly) (*Ring, Poly, bool, error) {
	if !r.IsCommutative() {
		return nil, p, false, errors.New("only in a commutative ring can a polynomial be expressed by others")
	}
	n := len(r.names)
	target, err := Polynomials(names, r.order, r.modulus)
	if err != nil {
		return nil, p, false, err
	}
	old := make([]int, n)
	for i := range old {
		old[i] = i
	}
	both := (&Ring{names: slices.Concat(r.names, names), modulus: r.modulus}).reordered(DegRevLex, old)
	widen := func(e exponents) exponents { return append(e, make(exponents, len(names))...) }
	var graph []Poly
	for i, q := range slices.Concat(polys, r.ideal) {
		if graph = append(graph, both.convert(q, widen)); i < len(polys) {
			graph[i] = both.residues(graph[i].Sub(both.Generator(n + i)))
		}
	}
	run.Record(steps.Step{Rule: "new generators", Note: "each polynomial minus its name generates the ideal, and the old generators count first in the order; " +
		"a remainder without them is the answer"})
	p, err = Module{Ring: both, auxiliary: true}.remainder(run, both.convert(p, widen), graph, Left, 0)
	if err != nil || !p.IsZero() && slices.Max(append(p.Lead().Mono.Exponents()[:n], 0)) > 0 {
		r.assumeLeads(run, p)
		return nil, p, false, err
	}
	return target, target.convert(p, func(e exponents) exponents { return e[n:] }), true, nil
}

// Relations returns a basis of the linear relations among polynomials over the field of the ring. They are the syzygies of
// the vectors of their coefficients.
func (r *Ring) Relations(run *steps.Run, polys []Poly) ([][]number.Rat, error) {
	field, places := (&Ring{modulus: r.modulus}).reordered(Lex, nil), map[Monomial]uint32{}
	vectors := make([]Poly, len(polys))
	for i, p := range polys {
		vectors[i] = field.convert(p, func(e exponents) exponents {
			if _, seen := places[r.monomial(e)]; !seen {
				places[r.monomial(e)] = uint32(len(places))
			}
			return exponents{places[r.monomial(e)]}
		})
	}
	syzygies, err := field.Syzygies(run, vectors, len(places))
	relations := make([][]number.Rat, len(syzygies))
	for k, row := range syzygies {
		for _, c := range row {
			relations[k] = append(relations[k], c.Coefficient(field.monomial(field.zero())))
		}
	}
	return relations, err
}
