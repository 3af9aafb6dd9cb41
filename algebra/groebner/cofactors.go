package groebner

import (
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// tagged returns the vectors (p, e), in which e is a unit vector of its own. They generate the vectors (p, c) in which p is the
// left combination of the polys with cofactors c.
func (r *Ring) tagged(polys []Poly, rank int) []Poly {
	vectors := make([]Poly, len(polys))
	for i, p := range polys {
		vectors[i] = p.Add(r.inComponent(r.Constant(number.Int(1)), rank+i))
	}
	return vectors
}

// withTags returns the module of the tagged vectors.
func (r *Ring) withTags(polys []Poly, rank int) Module {
	return Module{Ring: r, Rank: rank + len(polys)}
}

// Syzygies returns the reduced basis of the left relations among vectors of that rank, which is 1 for polynomials.
func (r *Ring) Syzygies(run *steps.Run, polys []Poly, rank int) ([][]Poly, error) {
	vectors := r.tagged(polys, rank)
	relation := func(lead exponents) bool { return int(lead[len(r.names)]) >= rank }
	var basis []Poly
	var err error
	if run.Tracing() {
		basis, err = r.withTags(polys, rank).Basis(run, vectors, textbook(run, Left))
		basis = slices.DeleteFunc(basis, func(v Poly) bool { return !relation(v.Lead().Mono.exponents()) })
	} else {
		basis, err = r.partOfBasis(run, vectors, r.idealFor(vectors...), Options{}, part{relation, relation, []uint32{uint32(rank)}}, nil)
	}
	var syzygies [][]Poly
	for _, v := range basis {
		syzygies = append(syzygies, r.Entries(v, rank, rank+len(polys)))
	}
	return syzygies, err
}

// Lift returns cofactors that write p as a left combination of the polys, and reports whether there are any. They are reduced
// by the basis of the syzygies, which makes them unique.
func (r *Ring) Lift(run *steps.Run, p Poly, polys []Poly, rank int) ([]Poly, bool, error) {
	p, err := r.withTags(polys, rank).remainder(run, p, r.tagged(polys, rank), Left, rank)
	if err != nil || !p.IsZero() && p.Lead().Mono.Component() < rank {
		r.assumeLeads(run, p)
		return nil, false, err
	}
	return r.Entries(r.residues(p.Neg()), rank, rank+len(polys)), true, nil
}

// remainder returns that of p by the basis of a left or right submodule. If it has a term in the first components, up to rank, it may
// be reduced only in part, but still has one.
//
// The basis may be far longer than the remainder. So unless a trace is to show the division, a new first component is added, and
// the vector (1, p): its reduced form is the only element of the basis that is reconstructed.
func (m Module) remainder(run *steps.Run, p Poly, polys []Poly, side Side, rank int) (Poly, error) {
	if run.Tracing() {
		return m.remainderByDivision(run, p, polys, side)
	}
	r, n := m.Ring, len(m.Ring.names)
	down := func(polys []Poly) (moved []Poly) {
		for _, q := range polys {
			moved = append(moved, r.convert(q, func(e exponents) exponents { e[n]++; return e }))
		}
		return moved
	}
	polys = append([]Poly{p}, polys...)
	vectors, one := down(polys), r.Constant(number.Int(1))
	vectors[0] = vectors[0].Add(one)
	marked := part{
		wanted: func(lead exponents) bool { return lead[n] == 0 },
		needed: func(lead exponents) bool { return lead[n] == 0 || int(lead[n]) > rank },
		cuts:   []uint32{1},
	}
	if rank > 0 {
		marked.cuts = append(marked.cuts, uint32(rank+1))
	}
	basis, err := r.partOfBasis(run, vectors, down(r.idealFor(polys...)), Options{Side: side}, marked, nil)
	if err != nil {
		return p, err
	}
	return r.convert(basis[0].Sub(one), func(e exponents) exponents { e[n]--; return e }), nil
}

func (m Module) remainderByDivision(run *steps.Run, p Poly, polys []Poly, side Side) (Poly, error) {
	basis, err := m.Basis(run, polys, textbook(run, side))
	if err != nil {
		return p, err
	}
	inner := run.Nested()
	_, remainder, err := m.Divide(inner, p, basis, side)
	if err == nil && run.Tracing() {
		run.Record(steps.Step{
			Rule: "remainder", Note: "on division by that basis", Steps: inner.Steps(),
			State: []steps.Named{{Name: "dividend", Formula: m.Formula(p)}, {Name: "remainder", Formula: m.Formula(remainder)}},
		})
	}
	return remainder, err
}
