package number

import (
	"math/big"
	"math/bits"
)

// Prime is the modulus of [Residue], the Mersenne prime 2^61 - 1.
const Prime = 1<<61 - 1

// Residue is an integer modulo [Prime], from 0 to Prime - 1.
type Residue uint64

// Residue returns a modulo [Prime]. It reports false if Prime divides the denominator.
func (a Rat) Residue() (Residue, bool) {
	if a.big == nil {
		return Residue((a.small%Prime + Prime) % Prime), true
	} else if f := a.Function(); f != nil {
		return f.Residue()
	}
	p := big.NewInt(Prime)
	num := Residue(new(big.Int).Mod(a.big.Num(), p).Uint64())
	den := Residue(new(big.Int).Mod(a.big.Denom(), p).Uint64())
	return num.Quo(den), den != 0
}

// IsZero reports whether a is 0.
func (a Residue) IsZero() bool { return a == 0 }

// Add returns a + b.
func (a Residue) Add(b Residue) Residue {
	if a += b; a >= Prime {
		a -= Prime
	}
	return a
}

// Sub returns a - b.
func (a Residue) Sub(b Residue) Residue { return a.Add(b.Neg()) }

// Neg returns -a.
func (a Residue) Neg() Residue {
	if a == 0 {
		return 0
	}
	return Prime - a
}

// Mul returns a * b.
func (a Residue) Mul(b Residue) Residue {
	hi, lo := bits.Mul64(uint64(a), uint64(b))
	return Residue(hi<<3 | lo>>61).Add(Residue(lo & Prime))
}

// Pow returns a to the power n, for n >= 0.
func (a Residue) Pow(n int) Residue { return a.pow(uint64(n)) }

func (a Residue) pow(n uint64) Residue {
	r := Residue(1)
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			r = r.Mul(a)
		}
		a = a.Mul(a)
	}
	return r
}

// Quo returns a / b, or 0 if b is 0.
func (a Residue) Quo(b Residue) Residue {
	if b == 1 {
		return a
	}
	return a.Mul(b.pow(Prime - 2))
}

// Field is what an algorithm needs to run on both [Rat] and [Residue]. The zero value of F is 0.
type Field[F any] interface {
	IsZero() bool
	Neg() F
	Add(F) F
	Sub(F) F
	Mul(F) F
	Quo(F) F
	Pow(int) F
}

// One returns the 1 of a field.
func One[F Field[F]]() F {
	var zero F
	return zero.Pow(0)
}

// Reconstruct returns the fraction with numerator and denominator below 2^30 that a stands for, if there is one.
func (a Residue) Reconstruct() (Rat, bool) {
	r, next, t, tNext := int64(Prime), int64(a), int64(0), int64(1)
	for next >= 1<<30 {
		q := r / next
		r, next, t, tNext = next, r-q*next, tNext, t-q*tNext
	}
	return Int(next).Quo(Int(tNext)), magnitude(tNext) < 1<<30
}

// Reduce is [Rat.Residue] for a number whose denominator is known not to be a multiple of [Prime].
func Reduce(a Rat) Residue {
	r, _ := a.Residue()
	return r
}
