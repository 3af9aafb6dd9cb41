// Package modp is linear algebra modulo a prime below 2^31, and the way back from several primes to the rationals.
//
// A [Reducer] takes sparse rows 16 at a time into one dense block, so that a pivot is read once for all of them and the
// inner loop is a vector kernel. A [Lifting] joins results modulo many primes and finds their fractions.
package modp

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"alg/algebra/number"
)

// Field is the integers modulo a prime below 2^31.
type Field struct {
	P          uint32
	reciprocal uint64    // of P, times 2^64, rounded down
	fourShift  uint32    // takes a factor to the form in which the kernels for four rows want it
	constants  [5]uint32 // for the kernels: P, the bound on a dense entry, the halves of the reciprocal, and 1/P modulo 2^32
}

// NewField returns the field of a prime.
func NewField(p uint32) *Field {
	f := &Field{P: p, reciprocal: ^uint64(0) / uint64(p)}
	inverse := p
	for range 4 { // Newton's method, from three bits
		inverse *= 2 - p*inverse
	}
	f.constants = [5]uint32{p, p, uint32(f.reciprocal >> 32), uint32(f.reciprocal), inverse}
	if f.fourShift = f.Neg(f.Reduce(1 << 32)); f.narrow() {
		f.constants[1], f.fourShift = 1<<31/p*p, p-1
	}
	return f
}

// narrow reports whether a product is below the greatest multiple of P in 31 bits, so that sums need no reduction until they are read.
func (f *Field) narrow() bool { return uint64(f.P)*uint64(f.P) <= 1<<31 }

// Reduce returns x modulo P.
func (f *Field) Reduce(x uint64) uint32 {
	q, _ := bits.Mul64(x, f.reciprocal)
	return below(uint32(x)-uint32(q)*f.P, f.P)
}

// below subtracts limit from an x that reaches it.
func below(x, limit uint32) uint32 { return min(x, x-limit) }

// Mul returns a * b.
func (f *Field) Mul(a, b uint32) uint32 { return f.Reduce(uint64(a) * uint64(b)) }

// Neg returns -a.
func (f *Field) Neg(a uint32) uint32 { return below(f.P-a, f.P) }

// Inverse returns 1/a, or 0 for 0.
func (f *Field) Inverse(a uint32) uint32 {
	r, t, tNext := f.P, int64(0), int64(1)
	for a != 0 {
		q := r / a
		r, a, t, tNext = a, r-q*a, tNext, t-int64(q)*tNext
	}
	return below(uint32(t+int64(f.P)), f.P)
}

// Divide divides the numbers by a, in place.
func (f *Field) Divide(numbers []uint32, a uint32) {
	if a != 1 {
		inverse := f.Inverse(a)
		scaled, p := f.scaled(inverse), f.P
		for k, c := range numbers {
			numbers[k] = times(c, inverse, scaled, p)
		}
	}
}

func (f *Field) ofInt(x *big.Int) uint32 {
	var r uint
	for _, w := range slices.Backward(x.Bits()) {
		_, r = bits.Div(r, uint(w), uint(f.P))
	}
	if x.Sign() < 0 {
		return f.Neg(uint32(r))
	}
	return uint32(r)
}

// Of returns c modulo P, or 0 if P divides its denominator.
func (f *Field) Of(c number.Rat) uint32 {
	if n, small := c.Int64(); small && n >= 0 {
		return f.Reduce(uint64(n))
	} else if small {
		return f.Neg(f.Reduce(uint64(-n)))
	}
	r := c.Big()
	return f.Mul(f.ofInt(r.Num()), f.Inverse(f.ofInt(r.Denom())))
}

// Primes draws distinct primes of 31 bits.
type Primes struct {
	random *rand.Rand
	used   map[uint32]bool
}

// NewPrimes returns the sequence of a seed.
func NewPrimes(seed uint64) *Primes { return DrawPrimes(rand.New(rand.NewPCG(seed, 6))) }

// DrawPrimes returns a sequence in which each of the 50,697,537 primes that is left is as likely to come next as any other.
func DrawPrimes(random *rand.Rand) *Primes { return &Primes{random, map[uint32]bool{}} }

// Next returns the field of a new prime.
func (s *Primes) Next() *Field {
	for {
		if p := s.random.Uint32()>>1 | 1<<30 | 1; p%3 != 0 && p%5 != 0 && p%7 != 0 && !s.used[p] {
			if f := NewField(p); f.isPrime() {
				s.used[p] = true
				return f
			}
		}
	}
}

// isPrime is the test of Miller and Rabin to the bases 2, 7 and 61, which no composite of 32 bits passes (Jaeschke 1993).
func (f *Field) isPrime() bool {
	twos := bits.TrailingZeros32(f.P - 1)
	for _, base := range [...]uint32{2, 7, 61} {
		x := uint32(1)
		for n := (f.P - 1) >> twos; n > 0; n, base = n/2, f.Mul(base, base) {
			if n%2 == 1 {
				x = f.Mul(x, base)
			}
		}
		passes := x == 1
		for range twos {
			passes, x = passes || x == f.P-1, f.Mul(x, x)
		}
		if !passes {
			return false
		}
	}
	return true
}
