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
	Verify bool // prove the result by [Ring.Verify]
}

// Basis returns the reduced, monic Gröbner basis of an ideal or submodule, by increasing leading monomial. In a module, the
// first component is the greatest, and counts before the monomial.
func (r *Ring) Basis(run *steps.Run, polys []Poly, opts Options) ([]Poly, error) {
	return r.spanning(polys...).Basis(run, polys, opts)
}

// Basis is [Ring.Basis].
func (m Module) Basis(run *steps.Run, polys []Poly, opts Options) ([]Poly, error) {
	r := m.Ring
	if opts.Method >= GLB && (!r.isGrassmann() || opts.Side != Left || r.ideal != nil) {
		return nil, errors.New("the bases of Stokes are for left ideals of a Grassmann algebra")
	}
	if opts.Method == GLB && opts.Verify {
		return nil, errors.New("a left basis of Stokes need not reduce the members of its ideal to zero, so it cannot be verified")
	}
	var record *account
	if run.Tracing() && !r.takesF4(run, opts, polys) {
		record = m.account(run, polys, func(list steps.Formula) steps.Formula {
			if opts.Method == GLB {
				return m.Call("groebner", Left, list, steps.Option{Name: "method", Value: steps.Word("glb")})
			}
			return m.Call("groebner", opts.Side, list)
		})
	}
	rule, note := "reduced basis", "no pair is left, and no leading monomial divides a term of another element"
	if record != nil && opts.Method == GLB { // it is not unique, so a longer list may have another
		record.chained, rule, note = false, "left basis", "no pair is left"
	}
	basis, err := r.partOfBasis(run, polys, r.idealFor(polys...), opts, part{}, record)
	if record != nil && err == nil {
		if len(basis) < len(record.numbers) {
			note += "; the relations of the quotient are left out"
		}
		record.finish(rule, note, basis)
	}
	if opts.Verify && err == nil {
		if err := r.Verify(run, polys, basis, opts.Side); err != nil {
			return nil, err
		}
		run.Record(steps.Step{Rule: "exact check", Note: "the S-polynomials and the generators reduce to zero, and the basis lies in the ideal"})
	}
	return basis, err
}

// textbook returns the options of an operation that has no choice of method: a trace shows Buchberger's algorithm.
func textbook(run *steps.Run, side Side) Options {
	if run.Tracing() {
		return Options{Side: side, Method: Buchberger}
	}
	return Options{Side: side}
}

// takesF4 reports whether that engine runs. It takes parameters as further generators, which a trace would not explain.
func (r *Ring) takesF4(run *steps.Run, opts Options, polys []Poly) bool {
	if (run.Tracing() || len(r.names) == 0) && slices.ContainsFunc(slices.Concat(polys, r.ideal), Poly.HasParameters) {
		return false
	}
	return opts.Method == F4 && r.modulus.BitLen() <= 31 && !slices.ContainsFunc(r.structure(), number.Rat.HasParameters)
}

// partOfBasis returns a part of the basis of the polys and the ideal of a quotient, without the elements that the ideal leads.
// The record may be nil.
func (r *Ring) partOfBasis(run *steps.Run, polys, ideal []Poly, opts Options, chosen part, record *account) (basis []Poly, err error) {
	if r.IsCommutative() {
		opts.Side = Left
	}
	polys = slices.DeleteFunc(slices.Concat(polys, ideal), Poly.IsZero)
	switch {
	case len(polys) == 0:
	case !r.takesF4(run, opts, polys):
		basis, err = r.byBuchberger(run, polys, opts.Side, opts.Method == GLB, record)
	case slices.ContainsFunc(polys, Poly.HasParameters):
		if basis, err = r.byChangeOfOrder(run, polys); basis == nil && err == nil {
			basis, err = r.byBlocks(run, polys, opts.Side, chosen)
		}
	default:
		basis, err = r.byF4(run, polys, opts.Side, chosen)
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

// Quotient returns r modulo the two-sided ideal of the polynomials.
func (r *Ring) Quotient(run *steps.Run, polys []Poly) (*Ring, error) {
	free := r.reordered(r.order, nil)
	generators := free.ideal
	for _, p := range polys {
		generators = append(generators, free.Import(p))
	}
	free.ideal = nil
	basis, err := free.Basis(run.Quiet(), generators, Options{Side: Both})
	if len(basis) > 0 && basis[0].Lead().Mono.Degree() == 0 {
		return nil, errors.New("the ideal is the whole algebra, so the quotient is zero")
	}
	free.ideal = basis
	return free, err
}
