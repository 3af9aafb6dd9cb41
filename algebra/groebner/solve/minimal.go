package solve

import (
	"errors"
	"fmt"
	"hash/fnv"
	"math"
	"math/big"
	"slices"

	"alg/algebra/groebner/internal/rur"
	"alg/algebra/internal/dense"
	"alg/algebra/internal/modp"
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

// minimal lifts the minimal polynomial of f on a field from its images. The result must agree with that at a further prime.
func (c calculator) minimal(f *function, field *family) *family {
	if t := identity(); equal(f.num, t.num) && equal(f.den, t.den) {
		return field
	}
	c.run.Report(fmt.Sprintf("a minimal polynomial in a field of degree %d", len(field.poly)-1))
	h := fnv.New64a()
	_, _ = fmt.Fprint(h, dense.LargePrime(0).Image(slices.Concat(f.num, f.den, field.poly))) // a hash takes all it is given
	primes := modp.NewPrimes(h.Sum64())
	for {
		first, checking := primes.Next(), primes.Next()
		model := minimalImage(c.Poll, f, field.poly, first.P)
		if model == nil {
			continue
		}
		lifting, err := modp.Lift(c.run, first, [][]uint32{model}, primes.Next, func(p *modp.Field, _ *modp.Reducer) ([][]uint32, error) {
			row, err := dense.Stoppable(c.run, func(poll dense.Poll) []uint32 { return minimalImage(poll, f, field.poly, p.P) })
			if err == nil && len(row) != len(model) {
				err = modp.ErrUnlucky
			}
			return [][]uint32{row}, err
		})
		if errors.Is(err, modp.ErrUnlucky) || !must(lifting, err).Agrees(checking, [][]uint32{minimalImage(c.Poll, f, field.poly, checking.P)}) {
			continue
		}
		poly := rur.Integral(c.Poll, lifting.Row(0))
		if slices.Reverse(poly[:len(model)]); !c.refutes(f, field.poly, poly) {
			return irreducible(poly)
		}
	}
}

// exactCheck is the number of bits up to which a minimal polynomial is checked by putting the function into it.
const exactCheck = 1 << 20

func (c calculator) refutes(f *function, field, minimal []big.Int) bool {
	if n := float64(len(minimal)); n*n*float64(max(len(f.num), len(f.den)))*float64(max(height(f.num), height(f.den))+8) > exactCheck {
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

// minimalImage returns the coefficients after the first, from the highest, or nil if the prime is of no use.
//
// The traces of the powers of f give its characteristic polynomial by Newton's identities. The trace of g t^k is coefficient k in the
// series of g P'/P at infinity, so each giant step yields those of all its products with the baby steps (Shoup 1994).
func minimalImage(poll dense.Poll, f *function, poly []big.Int, p uint32) []uint32 {
	field, n := dense.NewWord(uint64(p)), len(poly)-1
	ring, modulus := dense.Ring[uint64]{Field: field, Poll: poll}, field.Image(poly)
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
		poll()
		characteristic[n-k] = field.Mul(field.Dot(characteristic[n-k+1:], traces[1:]), field.Inverse(uint64(p)-uint64(k)))
	}
	minimal := ring.Quo(characteristic, ring.GCD(characteristic, ring.Derivative(characteristic)))
	var row []uint32
	for _, x := range slices.Backward(minimal[:len(minimal)-1]) {
		row = append(row, uint32(x))
	}
	return row
}

// backward returns so many coefficients from the highest.
func backward(f []uint64, length int) []uint64 {
	back := make([]uint64, length)
	copy(back, f)
	slices.Reverse(back)
	return back
}
