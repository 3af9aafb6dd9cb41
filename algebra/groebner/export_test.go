package groebner

// Verify is the exact check of a reconstructed basis.
func (r *Ring) Verify(polys, basis []Poly, side Side) (string, error) {
	return r.verify(nil, polys, basis, side)
}
