package solve

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"alg/algebra/internal/dense"
)

// canonical returns x as a root of its minimal polynomial.
func (c calculator) canonical(x *irrational) *point {
	if x.own == nil {
		field := c.fieldOf(x.at)
		if x.f.minimal == nil {
			x.f.minimal = map[*family]*family{}
		}
		if x.f.minimal[field] == nil {
			x.f.minimal[field] = c.minimal(x.f, field)
		}
		roots := c.rootsOf(x.f.minimal[field])
		x.own = roots[slices.IndexFunc(roots, func(p *point) bool { return c.isValue(p, x) })]
	}
	return x.own
}

// isValue reports whether x, which is a root of the polynomial of an irrational p, is p.
func (c calculator) isValue(p *point, x *irrational) bool {
	return p.Is(c.Poll, func(bits int) *big.Int { return c.approximate(Number{irrational: x}, bits) })
}

// minimal returns the minimal polynomial of f on a field.
func (c calculator) minimal(f *function, field *family) *family {
	if t := identity(); equal(f.num, t.num) && equal(f.den, t.den) {
		return field
	}
	c.run.Report(fmt.Sprintf("a minimal polynomial in a field of degree %d", len(field.poly)-1))
	image := func(ring dense.Ring[uint64], p *dense.Word) []uint64 { return minimalImage(ring, p, f, field.poly) }
	return irreducible(c.lift(slices.Concat(f.num, f.den, field.poly), image, func(poly []big.Int) bool { return !c.refutes(f, field.poly, poly) }))
}

// exactCheck is the number of bits up to which a minimal polynomial is checked by putting the function into it.
const exactCheck = 1 << 17

func (c calculator) refutes(f *function, field, minimal []big.Int) bool {
	if n := float64(len(minimal)); n*n*float64(max(len(f.num), len(f.den)))*float64(max(dense.Height(f.num), dense.Height(f.den))+8) > exactCheck {
		return false
	}
	var value []big.Int
	power := constant(big.NewInt(1))
	for k := range slices.Backward(minimal) {
		value, power = c.sum(c.Mul(value, f.num), c.scaled(&minimal[k], power)), c.Mul(power, f.den)
	}
	_, vanishes := c.Divide(value, field)
	return !vanishes
}

// minimalImage returns it modulo a prime, or nil if that is of no use.
//
// The traces of the powers of f give its characteristic polynomial by Newton's identities. The trace of g t^k is coefficient k in the
// series of g P'/P at infinity, so each giant step yields those of all its products with the baby steps (Shoup 1994).
func minimalImage(ring dense.Ring[uint64], field *dense.Word, f *function, poly []big.Int) []uint64 {
	modulus, n := field.Image(poly), len(poly)-1
	if len(modulus) < len(poly) {
		return nil
	}
	residues, inverse := ring.Modulo(modulus), ring.InverseMod(field.Image(f.den), modulus)
	if inverse == nil {
		return nil
	}
	value, stride := residues.Mul(residues.Reduce(field.Image(f.num)), inverse), int(math.Sqrt(float64(n)))+1
	babies := [][]uint64{{1}}
	for len(babies) <= stride {
		babies = append(babies, residues.Mul(babies[len(babies)-1], value))
	}
	var traces []uint64
	reciprocal := ring.DivSeries([]uint64{1}, backward(modulus, n+1), n)
	for giant := ring.Derivative(modulus); len(traces) <= n; giant = residues.Mul(giant, babies[stride]) {
		series := ring.MulSeries(backward(giant, n), reciprocal, n)
		for _, baby := range babies[:stride] {
			traces = append(traces, field.Dot(baby, series))
		}
	}
	characteristic := make([]uint64, n+1)
	characteristic[n] = 1
	for k := 1; k <= n; k++ {
		ring.Poll()
		characteristic[n-k] = field.Mul(field.Dot(characteristic[n-k+1:], traces[1:]), field.Inverse(field.P-uint64(k)))
	}
	return ring.Quo(characteristic, ring.GCD(characteristic, ring.Derivative(characteristic)))
}

// backward returns so many coefficients from the highest.
func backward(f []uint64, length int) []uint64 {
	back := make([]uint64, length)
	copy(back, f)
	slices.Reverse(back)
	return back
}
