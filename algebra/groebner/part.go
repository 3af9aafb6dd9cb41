package groebner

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
