package groebner

import "slices"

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
