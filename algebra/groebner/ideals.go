package groebner

import (
	"errors"
	"slices"

	"alg/algebra/steps"
)

// shifted moves the entries of a vector by so many components.
func (r *Ring) shifted(p Poly, by int) Poly {
	return r.convert(p, func(e exponents) exponents { e[len(e)-1] += uint32(by); return e })
}

// tails returns the reduced basis of the vectors of a module that start with so many zeros, without those.
func (r *Ring) tails(run *steps.Run, vectors []Poly, zeros int, side Side) (basis []Poly, err error) {
	late := func(e exponents) bool { return int(e[len(e)-1]) >= zeros }
	basis, err = r.partOfBasis(run.Quiet(), vectors, r.idealFor(vectors...), Options{Side: side}, part{late, late, []uint32{uint32(zeros)}}, nil)
	for i, p := range basis {
		basis[i] = r.shifted(p, -zeros)
	}
	return basis, err
}

// Intersect returns the reduced basis of the intersection of two ideals or submodules. It consists of the h for which {0, h} is a
// combination of the {f, f} for f in the first, and the {g, 0} for g in the second.
func (m Module) Intersect(run *steps.Run, first, second []Poly, side Side) ([]Poly, error) {
	rank, vectors := max(m.Rank, 1), slices.Clone(second)
	for _, f := range first {
		vectors = append(vectors, f.Add(m.Ring.shifted(f, rank)))
	}
	return m.Ring.tails(run, vectors, rank, side)
}

var errNoColon = errors.New("this is for commutative rings: where generators do not commute, the h with h*J in a left ideal depend on more than the generators of J")

// Colon returns the reduced basis of the ideal of the h for which h times the second ideal lies in the first.
func (r *Ring) Colon(run *steps.Run, first, second []Poly) ([]Poly, error) {
	return r.forAll(run, second, func(g Poly) ([]Poly, error) {
		return r.tails(run, append(slices.Clone(first), g.Add(r.shifted(r.term(r.zero()), 1))), 1, Left)
	})
}

// Saturate returns the reduced basis of the ideal of the h for which h times some power of the second ideal lies in the first. For one
// generator g, it eliminates a new t from the first ideal and t*g - 1 (Rabinowitsch).
func (r *Ring) Saturate(run *steps.Run, first, second []Poly) ([]Poly, error) {
	n := len(r.names)
	wide := &Ring{names: append(slices.Clone(r.names), Variable(n)), criteria: DegRevLex.criteria(n+1, nil), modulus: r.modulus, products: &products{}}
	times := func(p Poly, power uint32) Poly {
		return wide.convert(p, func(e exponents) exponents { return append(e[:n], power, 0) })
	}
	return r.forAll(run, second, func(g Poly) ([]Poly, error) {
		polys := []Poly{wide.residues(times(g, 1).Sub(wide.term(wide.zero())))}
		for _, p := range slices.Concat(first, r.ideal) {
			polys = append(polys, times(p, 0))
		}
		polys, err := wide.Eliminate(run.Quiet(), polys, []int{n})
		if err != nil {
			return nil, err
		}
		for i, p := range polys {
			polys[i] = r.convert(p, func(e exponents) exponents { return e[:n+1] })
		}
		return r.Basis(run.Quiet(), polys, Options{})
	})
}

// forAll intersects the ideals that belong to each of some polynomials.
func (r *Ring) forAll(run *steps.Run, polys []Poly, ideal func(Poly) ([]Poly, error)) ([]Poly, error) {
	if !r.IsCommutative() {
		return nil, errNoColon
	}
	basis := []Poly{r.term(r.zero())}
	for i, g := range slices.DeleteFunc(slices.Clone(polys), Poly.IsZero) {
		next, err := ideal(g)
		if err == nil && i > 0 {
			next, err = Module{Ring: r}.Intersect(run, basis, next, Left)
		}
		if err != nil {
			return nil, err
		}
		basis = next
	}
	return basis, nil
}
