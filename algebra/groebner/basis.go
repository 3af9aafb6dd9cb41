package groebner

import (
	"errors"
	"fmt"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Method is an algorithm for Gröbner bases.
type Method int

// The methods. All but GLB give the same basis.
const (
	F4         Method = iota // modulo primes below 2^31; for a larger modulus, Buchberger's algorithm runs
	Buchberger               // the textbook algorithm, with a step for each pair
	GLB                      // Stokes's Gröbner left basis in a Grassmann algebra: remainders are unique, but members need not reduce to zero
	GLIB                     // Stokes's Gröbner left ideal basis, by Buchberger's algorithm
)

// Options choose the ideal and the algorithm. The zero value is a left ideal, by F4.
type Options struct {
	Side   Side
	Method Method
}

// Basis returns the reduced, monic Gröbner basis of an ideal or submodule, by increasing leading monomial. In a module, the
// first component is the greatest, and counts before the monomial.
func (r *Ring) Basis(run *steps.Run, polys []Poly, opts Options) (basis []Poly, err error) {
	if opts.Method >= GLB && (!r.isGrassmann() || opts.Side != Left || r.ideal != nil) {
		return nil, errors.New("the bases of Stokes are for left ideals of a Grassmann algebra")
	}
	if r.IsCommutative() {
		opts.Side = Left
	}
	ideal := r.idealFor(polys...)
	polys = slices.DeleteFunc(slices.Concat(polys, ideal), Poly.IsZero)
	switch {
	case len(polys) == 0:
	case opts.Method == F4 && r.modulus.BitLen() <= 31:
		basis, err = r.byF4(run, polys, opts.Side)
	default:
		basis, err = r.byBuchberger(run, polys, opts.Side, opts.Method == GLB)
	}
	heads := leads(ideal)
	return slices.DeleteFunc(basis, func(p Poly) bool {
		return slices.ContainsFunc(heads, func(head exponents) bool { return divides(head, p.Lead().Mono.exponents()) })
	}), err
}

// Member reports whether p is in the ideal or submodule.
func (r *Ring) Member(run *steps.Run, p Poly, polys []Poly, side Side) (bool, error) {
	basis, err := r.Basis(run, polys, Options{Side: side})
	if err == nil {
		_, p, err = r.Divide(run, p, basis, side)
	}
	return err == nil && p.IsZero(), err
}

// Eliminate returns the reduced basis of the part of a left ideal that is free of the generators with these numbers.
func (r *Ring) Eliminate(run *steps.Run, polys []Poly, generators []int) ([]Poly, error) {
	if generators = slices.Compact(slices.Sorted(slices.Values(generators))); len(generators) == 0 {
		return r.Basis(run, polys, Options{})
	}
	block := r.reordered(r.order, generators)
	if err := block.checkOrdering(); err != nil {
		return nil, fmt.Errorf("no order of this kind eliminates these generators: %w", err)
	}
	moved := block.ideal
	for _, p := range polys {
		moved = append(moved, block.Import(p))
	}
	block.ideal = nil
	basis, err := block.Basis(run, moved, Options{})
	var kept []Poly
	for _, p := range basis {
		if slices.ContainsFunc(p.Terms(), func(t linear.Term[Monomial]) bool {
			return slices.ContainsFunc(generators, func(i int) bool { return t.Mono.exponents()[i] > 0 })
		}) {
			continue
		}
		p = r.Import(p)
		if reduced, err := r.Canonical(run, p); err != nil {
			return nil, err
		} else if !reduced.IsZero() {
			kept = append(kept, p)
		}
	}
	return kept, err
}

// withCofactors returns a basis of the vectors (p, c) in which p is the left combination of the polys with cofactors c.
func (r *Ring) withCofactors(run *steps.Run, polys []Poly, rank int) ([]Poly, error) {
	tagged := make([]Poly, len(polys))
	for i, p := range polys {
		tagged[i] = p.Add(r.inComponent(r.Constant(number.Int(1)), rank+i))
	}
	return r.Basis(run, tagged, Options{})
}

// Syzygies returns the reduced basis of the left relations among vectors of that rank, which is 1 for polynomials.
func (r *Ring) Syzygies(run *steps.Run, polys []Poly, rank int) ([][]Poly, error) {
	basis, err := r.withCofactors(run, polys, rank)
	var syzygies [][]Poly
	for _, v := range basis {
		if v.Lead().Mono.Component() >= rank {
			syzygies = append(syzygies, r.Entries(v, rank, rank+len(polys)))
		}
	}
	return syzygies, err
}

// Lift returns cofactors that write p as a left combination of the polys, and reports whether there are any.
func (r *Ring) Lift(run *steps.Run, p Poly, polys []Poly, rank int) ([]Poly, bool, error) {
	basis, err := r.withCofactors(run, polys, rank)
	if err == nil {
		_, p, err = r.Divide(run, p, basis, Left)
	}
	if err != nil || !p.IsZero() && p.Lead().Mono.Component() < rank {
		return nil, false, err
	}
	return r.Entries(r.residues(p.Neg()), rank, rank+len(polys)), true, nil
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
	basis, err := both.Basis(run, graph, Options{})
	if err == nil {
		_, p, err = both.Divide(run, both.convert(p, widen), basis, Left)
	}
	if err != nil || !p.IsZero() && slices.Max(append(p.Lead().Mono.Exponents()[:n], 0)) > 0 {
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
			relations[k] = append(relations[k], c.Content())
		}
	}
	return relations, err
}
