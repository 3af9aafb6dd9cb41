package number

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
	"sync"
)

// Fractions returns each numerator over one positive denominator. It is quicker than a division for each: small primes cancel a
// word at a time, and one gcd finds all the other factors that can.
func Fractions(nums []*big.Int, den *big.Int) []Rat {
	whole := slices.Clip(slices.Clone(den.Bits()))
	words, rough := splitOffWords(whole)
	if len(nums) > 4 && len(rough.Bits()) > 1 {
		rough = commonFactor(nums, rough)
	}
	if len(rough.Bits()) == 1 {
		words, rough = append(words, uint(rough.Bits()[0])), nil
	}
	const batch = 64 // fractions are allocated so many at a time
	var wides []wide
	var room, top, bottom []big.Word
	out := make([]Rat, len(nums))
	for i, n := range nums {
		if n.Sign() == 0 {
			continue
		}
		if rough == nil {
			top, bottom = append(top[:0], n.Bits()...), append(bottom[:0], whole...)
		} else {
			g := new(big.Int).GCD(nil, nil, n, rough)
			top, bottom = new(big.Int).Quo(n, g).Bits(), g.Quo(den, g).Bits()
		}
		for _, w := range words {
			if g := wordGCD(remainder(top, w), w); g > 1 {
				top, bottom = divideExactly(top, g), divideExactly(bottom, g)
			}
		}
		if len(top) == 1 && len(bottom) == 1 && bottom[0] == 1 && uint64(top[0]) <= math.MaxInt64 {
			out[i] = Int(int64(n.Sign()) * int64(top[0]))
			continue
		}
		keep := func(x []big.Word) (kept []big.Word) {
			if len(room) < len(x) {
				room = make([]big.Word, max(len(x), min(len(x)*min(len(nums)-i, batch), 1<<10)))
			}
			kept, room = append(room[:0:len(x)], x...), room[len(x):]
			return kept
		}
		if len(wides) == 0 {
			wides = make([]wide, min(len(nums)-i, batch))
		}
		w := &wides[0]
		w.Rat, wides = *oneHalf, wides[1:] // so that it has a denominator; both parts are replaced, without another gcd
		if w.Num().SetBits(keep(top)); n.Sign() < 0 {
			w.Num().Neg(w.Num())
		}
		if slices.Equal(bottom, whole) {
			w.Denom().SetBits(whole)
		} else {
			w.Denom().SetBits(keep(bottom))
		}
		if out[i] = (Rat{big: w}); bits.UintSize < 64 {
			out[i] = made(func(z *big.Rat) { z.Set(&w.Rat) }) // two words may fit
		}
	}
	return out
}

var oneHalf = big.NewRat(1, 2)

// commonFactor returns the gcd of m and the product of the numbers that are not 0.
func commonFactor(nums []*big.Int, m *big.Int) *big.Int {
	common, product, quotient := big.NewInt(1), new(big.Int), new(big.Int)
	for _, n := range nums {
		if n.Sign() != 0 {
			quotient.QuoRem(product.Mul(common, n), m, common)
		}
	}
	return common.GCD(nil, nil, common, m)
}

// smallPrimes are words whose product is that of the primes below 256.
var smallPrimes = sync.OnceValue(func() []uint {
	words := []uint{1}
	for n := uint(2); n < 256; n++ {
		if !slices.ContainsFunc(words, func(w uint) bool { return wordGCD(n, w) > 1 }) {
			words = appendFactor(words, n)
		}
	}
	return words
})

// appendFactor multiplies the last word by a factor, or starts another.
func appendFactor(words []uint, factor uint) []uint {
	if n := len(words) - 1; n >= 0 && words[n] <= math.MaxUint/factor {
		words[n] *= factor
		return words
	}
	return append(words, factor)
}

// splitOffWords writes x as a product of words and a rest. It gives up on high powers, for which a gcd is quicker.
func splitOffWords(x []big.Word) (words []uint, rest *big.Int) {
	const mostWords = 24
	x = slices.Clone(x)
	for _, primes := range smallPrimes() {
		for len(x) > 1 && len(words) < mostWords {
			if primes = wordGCD(remainder(x, primes), primes); primes == 1 {
				break
			}
			power := primes
			for power <= math.MaxUint/primes {
				power *= primes
			}
			g := wordGCD(remainder(x, power), power)
			x, words = divideExactly(x, g), appendFactor(words, g)
		}
	}
	return words, new(big.Int).SetBits(x)
}

func remainder(x []big.Word, m uint) (r uint) {
	for i := len(x) - 1; i >= 0 && m > 1; i-- {
		_, r = bits.Div(r, uint(x[i]), m)
	}
	return r
}

// divideExactly divides in place.
func divideExactly(x []big.Word, by uint) []big.Word {
	var q, r uint
	for i := len(x) - 1; i >= 0; i-- {
		q, r = bits.Div(r, uint(x[i]), by)
		x[i] = big.Word(q)
	}
	if x[len(x)-1] == 0 {
		return x[:len(x)-1]
	}
	return x
}

// wordGCD is the binary algorithm. The second word is not 0.
func wordGCD(a, b uint) uint {
	twos := bits.TrailingZeros(a | b)
	for b >>= bits.TrailingZeros(b); a != 0; {
		a >>= bits.TrailingZeros(a) % bits.UintSize
		a, b = max(a, b)-min(a, b), min(a, b)
	}
	return b << twos
}
