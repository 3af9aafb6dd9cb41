package groebner

import (
	"errors"
	"slices"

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
func (r *Ring) Basis(run *steps.Run, polys []Poly, opts Options) ([]Poly, error) {
	if opts.Method >= GLB && (!r.isGrassmann() || opts.Side != Left || r.ideal != nil) {
		return nil, errors.New("the bases of Stokes are for left ideals of a Grassmann algebra")
	}
	return r.partOfBasis(run, polys, r.idealFor(polys...), opts, part{})
}

// part is the elements of a reduced basis that a caller needs. Over the rationals the others are often the longer by far, and
// need not be reconstructed. The zero value is the whole basis.
type part struct {
	// wanted chooses the elements by their leading monomials.
	wanted func(lead exponents) bool
	// needed chooses those that are wanted or may reduce their tails. They must be a basis of what they generate.
	needed func(lead exponents) bool
	// cuts are the components at which blocks start, if needed chooses whole blocks.
	cuts []uint32
}

// partOfBasis returns a part of the basis of the polys and the ideal of a quotient, without the elements that the ideal leads.
func (r *Ring) partOfBasis(run *steps.Run, polys, ideal []Poly, opts Options, chosen part) (basis []Poly, err error) {
	if r.IsCommutative() {
		opts.Side = Left
	}
	polys = slices.DeleteFunc(slices.Concat(polys, ideal), Poly.IsZero)
	switch {
	case len(polys) == 0:
	case opts.Method == F4 && r.modulus.BitLen() <= 31:
		basis, err = r.byF4(run, polys, opts.Side, chosen)
	default:
		basis, err = r.byBuchberger(run, polys, opts.Side, opts.Method == GLB)
	}
	if chosen.wanted != nil {
		basis = slices.DeleteFunc(basis, func(p Poly) bool { return !chosen.wanted(p.Lead().Mono.exponents()) })
	}
	return withoutMultiples(basis, ideal), err
}

// withoutMultiples deletes the elements whose leading monomial is a multiple of that of a divisor.
func withoutMultiples(basis, divisors []Poly) []Poly {
	heads := leads(divisors)
	return slices.DeleteFunc(basis, func(p Poly) bool {
		return slices.ContainsFunc(heads, func(head exponents) bool { return divides(head, p.Lead().Mono.exponents()) })
	})
}

// Member reports whether p is in the ideal or submodule.
func (r *Ring) Member(run *steps.Run, p Poly, polys []Poly, side Side) (_ bool, err error) {
	rank := rankOf(append([]Poly{p}, polys...))
	if r.isGraded() && rank == 1 || side == Both && !r.IsCommutative() {
		p, err = r.remainderByDivision(run, p, polys, side)
	} else {
		p, err = r.remainder(run, p, polys, side, rank)
	}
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
	p, err = both.remainder(run, both.convert(p, widen), graph, Left, 0)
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
