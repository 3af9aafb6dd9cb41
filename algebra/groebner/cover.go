package groebner

import (
	"errors"
	"fmt"
	"slices"
)

// Cover returns the algebra of which r is a quotient, in another order, with generators of the ideal that lies over that of the polys.
func (r *Ring) Cover(order Order, polys []Poly) (Module, []Poly) {
	free := r.reordered(order, nil)
	generators := free.ideal
	free.ideal = nil
	for _, p := range polys {
		generators = append(generators, free.Import(p))
	}
	return Module{Ring: free, auxiliary: order != r.order || r.IsQuotient()}, slices.DeleteFunc(generators, Poly.IsZero)
}

// ErrOtherGenerator is that of a generator outside a [Ring.Subring].
var ErrOtherGenerator = errors.New("occurs in the system, and is not among the unknowns")

// Subring returns the polynomial ring in some generators of a commutative r, in their given order, and in it the polys and the
// relations of r. No other generator may occur in these.
func (r *Ring) Subring(generators []int, polys []Poly) (*Ring, []Poly, error) {
	names := make([]string, len(generators))
	for k, i := range generators {
		names[k] = r.names[i]
	}
	sub, err := Polynomials(names, DegRevLex, r.modulus)
	if err != nil {
		return nil, nil, err
	}
	polys = slices.Concat(r.ideal, polys)
	for k, p := range polys {
		polys[k] = sub.convert(p, func(e exponents) exponents {
			kept := make(exponents, len(generators)+1)
			for k, i := range generators {
				kept[k], e[i] = e[i], 0
			}
			if i := slices.IndexFunc(e, func(k uint32) bool { return k > 0 }); i >= 0 {
				err = fmt.Errorf("%s %w", r.names[i], ErrOtherGenerator)
			}
			return kept
		})
	}
	return sub, polys, err
}
