package f4

import (
	"alg/algebra/internal/modp"
	"alg/algebra/number"
)

// Term is a coefficient with an exponent for each generator, and then a component.
type Term struct {
	Coef      number.Rat
	Exponents []uint32
}

// Criterion is one comparison of a monomial order: the sum of some entries of the exponents.
type Criterion struct {
	Entries []int
	Negated bool     // the smaller is the higher
	Cuts    []uint32 // if there are any, only the number of these increasing values that the sum reaches counts
}

// Stage describes the algebra, the ideal and the order of one run.
type Stage struct {
	Generators int
	Blades     int // so many first generators occur at most once in a monomial
	Order      []Criterion
	// Target, if it is not nil, gives the keys of another order, to which the basis is taken.
	Target func(exponents []uint32) string
	// BeforeChange, if it is not nil, is told about the work of that change, and may stop the run.
	BeforeChange func(work int) error
	// Times, which is nil in a commutative ring, multiplies a monomial by a generator, from the left or the right.
	Times       func(generator int, exponents []uint32, right bool) ([]Term, error)
	Field       *modp.Field // of the algebra; nil for the rationals
	Right, Both bool        // the ideal is not a left one
	// Homogeneous makes the inputs and the products homogeneous by a further generator, which is 1 again in the result. That
	// is then a minimal basis, but not a reduced one. No product may have a higher degree than its factors together.
	Homogeneous bool
	// Minimal says that the inputs are a minimal basis, by increasing leading monomial, so that only their tails are left to do.
	Minimal bool
	// Keep, if it is not nil, chooses the elements of the result by their leading monomials.
	Keep func(exponents []uint32) bool
}

// Basis is a reduced basis modulo a prime, by increasing leading monomial.
type Basis struct {
	Monos [][]uint32 // of each element, from the highest
	Tails [][]uint32 // the coefficients after the first, which is 1
}
