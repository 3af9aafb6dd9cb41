package dense

import (
	"iter"
	"math/big"
	"math/bits"
	"slices"

	"alg/algebra/number"
)

// This file multiplies and divides long polynomials over the integers, by transforms modulo several primes.

// Spaced is such a polynomial, given by its terms.
type Spaced struct {
	Len       int     // its degree plus 1
	Exponents []int32 // or nil if there is a coefficient for each
	Words     []int64 // the coefficients, or nil unless all fit
	Long      []big.Int
	Height    int // the bits of the longest
}

func spaced(a []big.Int) Spaced { return Spaced{Len: len(a), Long: a, Height: Height(a)} }

// terms returns the bits of their number.
func (a Spaced) terms() int { return bits.Len(uint(max(len(a.Words), len(a.Long)))) }

func (a Spaced) image(t transform) []uint64 {
	image, reduce := make([]uint64, t.n), t.reducer(a.Height)
	for i := range max(len(a.Words), len(a.Long)) {
		at := i
		if a.Exponents != nil {
			at = int(a.Exponents[i])
		}
		if a.Words != nil {
			image[at] = t.Of(number.Int(a.Words[i]))
		} else {
			image[at] = reduce(&a.Long[i])
		}
	}
	return image
}

// ProductTime estimates the nanoseconds of [Integers.Product] or [Integers.Quotient], for a product with so many coefficients of so
// many bits.
func ProductTime(coefficients, height int) float64 {
	k := float64(primesFor(height + 1))
	if coefficients > maxTransform || k*float64(coefficients) > 8*maxTransform || k > 1000 {
		return 1e30
	}
	return k*(3*TransformTime(coefficients)+3000) + k*k*(4*float64(coefficients)+200)
}

// Digits holds integers by their digits in [mixedRadix].
type Digits struct {
	digits [][]uint64
	primes []uint64
}

func newDigits(residues [][]uint64) Digits {
	mixedRadix(residues)
	d := Digits{digits: residues}
	for k := range residues {
		d.primes = append(d.primes, LargePrime(k).P)
	}
	return d
}

// All yields the coefficients that are not 0, from the highest exponent. Each is valid until the next.
func (d Digits) All() iter.Seq2[int, *big.Int] {
	return func(yield func(int, *big.Int) bool) {
		var z big.Int
		limbs, top := make([]uint64, 0, len(d.primes)+1), len(d.primes)-1
		for i, first := range slices.Backward(d.digits[top]) {
			// The complements of the digits of a negative number are those of its magnitude less 1.
			negative := first > d.primes[top]/2
			limbs = limbs[:0]
			for k := top; k >= 0; k-- {
				carry := d.digits[k][i]
				if negative {
					carry = d.primes[k] - carry - uint64(min(k, 1))
				}
				for j, limb := range limbs {
					high, low := bits.Mul64(limb, d.primes[k])
					limbs[j], carry = bits.Add64(low, carry, 0)
					carry += high
				}
				if carry != 0 {
					limbs = append(limbs, carry)
				}
			}
			if len(limbs) == 0 {
				continue
			}
			words := z.Bits()[:0]
			for _, limb := range limbs {
				for s := 0; s < 64; s += bits.UintSize {
					words = append(words, big.Word(limb>>s))
				}
			}
			if z.SetBits(words); negative {
				z.Neg(&z)
			}
			if !yield(i, &z) {
				return
			}
		}
	}
}

func (d Digits) integers() []big.Int {
	a := make([]big.Int, len(d.digits[0]))
	for i, c := range d.All() {
		a[i].Set(c)
	}
	return a
}

// Product returns a*b.
func (z Integers) Product(a, b Spaced) Digits {
	length, residues := a.Len+b.Len-1, make([][]uint64, primesFor(a.Height+b.Height+min(a.terms(), b.terms())+2))
	for k := range residues {
		z.Poll.check()
		t := LargePrime(k).transform(transformLength(length))
		x, y := a.image(t), b.image(t)
		t.forward(x)
		t.forward(y)
		residues[k] = t.products(x, x, y, nil, nil)[:length]
	}
	return newDigits(residues)
}

// Quotient returns a/b for an a that is no shorter than b, and reports whether that is a polynomial over the integers. It divides the
// values. If what comes out is short enough, its product with b is a modulo the primes; if it is small enough too, then exactly.
// The last result is false if that is left open.
func (z Integers) Quotient(a, b Spaced) (q Digits, exact, decided bool) {
	length, residues := a.Len-b.Len+1, make([][]uint64, primesFor(max(a.Height, b.Height)+b.terms()+6))
	for k := range residues {
		z.Poll.check()
		t := LargePrime(k).transform(transformLength(a.Len))
		const twist = 0x1234_5678_9abc_def1 // of the variable, since roots of unity are often roots of b
		x, y := a.image(t), b.image(t)
		t.stretch(x[:a.Len], twist)
		t.stretch(y[:b.Len], twist)
		t.forward(x)
		t.forward(y)
		if !t.quotients(x, y) {
			return q, false, false
		} else if slices.ContainsFunc(x[length:], func(c uint64) bool { return c != 0 }) {
			return q, false, true
		}
		residues[k] = x[:length]
		t.stretch(residues[k], t.Inverse(twist))
	}
	q, longest := newDigits(residues), 0
	for _, c := range q.All() {
		longest = max(longest, c.BitLen())
	}
	return q, true, primesFor(longest+b.Height+b.terms()+2) <= len(residues)
}

// stretch multiplies the variable by c, in place.
func (f *Word) stretch(a []uint64, c uint64) {
	powers, step := [2]uint64{1, c}, f.Mul(c, c)
	quotient := f.quotient(step)
	for i, x := range a {
		if x != 0 {
			a[i] = f.Mul(x, powers[0])
		}
		powers[0], powers[1] = powers[1], times(powers[0], step, quotient, f.P)
	}
}
