package dense

import (
	"math/big"
	"math/bits"
	"math/rand/v2"

	"alg/algebra/number"
)

// Big is the field of any prime, with elements from 0 to P - 1. With a power of a prime it serves as long as only units are inverted.
type Big struct{ P *big.Int }

func (f Big) Size() *big.Int { return f.P }

func (f Big) Characteristic() *big.Int { return f.P }

func (f Big) Of(c number.Rat) big.Int { return f.reduced(c.Integer()) }

func (f Big) reduced(n *big.Int) (z big.Int) {
	z.Mod(n, f.P)
	return z
}

func (f Big) symmetric(a big.Int) (z big.Int) {
	if z.Sub(&a, f.P); z.CmpAbs(&a) < 0 {
		return z
	}
	return a
}

func (f Big) Number(a big.Int) (number.Rat, bool) {
	a = f.symmetric(a)
	return number.FromBig(&a), true
}

func (f Big) Random(random *rand.Rand) big.Int {
	words := make([]big.Word, len(f.P.Bits())+1)
	for i := range words {
		words[i] = big.Word(random.Uint64())
	}
	return f.reduced(new(big.Int).SetBits(words))
}

func (Big) IsZero(a big.Int) bool { return a.Sign() == 0 }

func (f Big) Add(a, b big.Int) (z big.Int) {
	if z.Add(&a, &b); z.Cmp(f.P) >= 0 {
		z.Sub(&z, f.P)
	}
	return z
}

func (f Big) Sub(a, b big.Int) (z big.Int) {
	if z.Sub(&a, &b); z.Sign() < 0 {
		z.Add(&z, f.P)
	}
	return z
}

func (f Big) Mul(a, b big.Int) big.Int { return f.reduced(new(big.Int).Mul(&a, &b)) }

func (f Big) Inverse(a big.Int) (z big.Int) {
	z.ModInverse(&a, f.P)
	return z
}

func (f Big) Dot(a, b []big.Int) big.Int {
	var sum, term big.Int
	for i := range a {
		sum.Add(&sum, term.Mul(&a[i], &b[i]))
	}
	return f.reduced(&sum)
}

func (f Big) AddScaled(sum []big.Int, c big.Int, term []big.Int) {
	var t big.Int
	for i := range term {
		sum[i] = f.reduced(t.Add(t.Mul(&c, &term[i]), &sum[i]))
	}
}

func (f Big) Progression(values, ratios []big.Int, places []int32) func([]big.Int) {
	return progression(f, values, ratios, places)
}

// Product multiplies the values at a power of two (Kronecker).
func (f Big) Product(a, b []big.Int) []big.Int {
	n := min(len(a), len(b))
	if n < 8 {
		return nil
	}
	width := (Height(a)+Height(b)+bits.Len(uint(n)))/bits.UintSize + 1
	if length := len(a) + len(b) - 1; ProductTime(length, width*bits.UintSize-32) < kroneckerTime(len(a), len(b), width) {
		product := make([]big.Int, length)
		var quotient big.Int
		for i, c := range (Integers{}).Product(spaced(a), spaced(b)).All() {
			quotient.QuoRem(c, f.P, &product[i])
		}
		return product
	}
	packed := func(a []big.Int) *big.Int {
		words := make([]big.Word, len(a)*width)
		for i := range a {
			copy(words[i*width:], a[i].Bits())
		}
		return new(big.Int).SetBits(words)
	}
	words, product := new(big.Int).Mul(packed(a), packed(b)).Bits(), make([]big.Int, len(a)+len(b)-1)
	var digit, quotient big.Int
	for i := 0; i < len(product) && i*width < len(words); i++ {
		quotient.QuoRem(digit.SetBits(words[i*width:min((i+1)*width, len(words))]), f.P, &product[i])
	}
	return product
}

// Height returns the bits of the longest coefficient.
func Height(a []big.Int) (n int) {
	for i := range a {
		n = max(n, a[i].BitLen())
	}
	return n
}

// Integral returns some fractions times their least common denominator, followed by that.
func Integral(poll Poll, fractions []number.Rat) []big.Int {
	all, long := make([]big.Int, len(fractions)+1), make([]*big.Rat, len(fractions)) // long has those that are not words
	den := all[len(fractions)].SetInt64(1)
	var rest, common big.Int
	for k, c := range fractions {
		poll.check()
		if _, small := c.Int64(); small {
			continue
		} else if long[k] = c.Big(); rest.Rem(den, long[k].Denom()).Sign() != 0 {
			den.Mul(den, common.Quo(long[k].Denom(), common.GCD(nil, nil, &rest, long[k].Denom())))
		}
	}
	for k, c := range long {
		poll.check()
		if n, _ := fractions[k].Int64(); c == nil {
			all[k].Mul(rest.SetInt64(n), den)
		} else {
			all[k].Mul(c.Num(), rest.Quo(den, c.Denom()))
		}
	}
	return all
}
