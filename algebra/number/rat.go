// Package number provides exact coefficients.
//
// A [Rat] is a machine word for as long as it is an integer that fits one, and a big rational otherwise. Every
// operation shrinks its result back, so the common case never allocates. A [Residue] is an element of one large prime
// field, for evaluations that refute an identity quickly.
package number

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"strconv"
	"strings"
)

// Rat is an immutable rational number of any size, or a rational function of parameters: see [Function]. The zero value is 0. Compare with [Rat.Equal], not with ==.
type Rat struct {
	small int64 // the value if big is nil; never math.MinInt64, so that it can be negated
	big   *wide // never changed once set
}

// wide is what does not fit a machine word.
type wide struct {
	big.Rat
	function Function // if it is set, the value
}

// made returns the number that set computes.
func made(set func(z *big.Rat)) Rat {
	w := new(wide)
	if set(&w.Rat); w.IsInt() && w.Num().IsInt64() && w.Num().Int64() != math.MinInt64 {
		return Rat{small: w.Num().Int64()}
	}
	return Rat{big: w}
}

// Int returns n as a Rat.
func Int(n int64) Rat {
	if n == math.MinInt64 {
		return made(func(z *big.Rat) { z.SetInt64(n) })
	}
	return Rat{small: n}
}

// Parity returns 1 for an even n and -1 for an odd one.
func Parity(n int) Rat { return Int(int64(1 - n&1*2)) }

// FromBig returns a copy of n as a Rat.
func FromBig(n *big.Int) Rat {
	if n.IsInt64() {
		return Int(n.Int64())
	}
	return made(func(z *big.Rat) { z.SetInt(n) })
}

// Parse reads an unsigned decimal numeral such as 12, 007 or 0.25.
func Parse(s string) (Rat, bool) {
	whole, fraction, _ := strings.Cut(s, ".")
	digits := whole + fraction
	if digits == "" || strings.ContainsFunc(digits, func(r rune) bool { return r < '0' || r > '9' }) {
		return Rat{}, false
	}
	if fraction == "" && len(digits) <= 18 {
		n, err := strconv.ParseInt(digits, 10, 64)
		return Int(n), err == nil
	} else if fraction == "" {
		return parseDigits(digits), true
	}
	return parseDigits(digits).Quo(Int(10).Pow(len(fraction))), true
}

// parseDigits halves long numerals, since big.Int reads them in quadratic time.
func parseDigits(s string) Rat {
	if len(s) <= 2000 {
		const chunk = bits.UintSize * 9 / 32 // digits that fit a word
		words := make([]big.Word, 0, len(s)/chunk+1)
		for n := (len(s)-1)%chunk + 1; s != ""; s, n = s[n:], chunk {
			scale, carry := uint(1), uint(0)
			for _, digit := range []byte(s[:n]) {
				scale, carry = 10*scale, 10*carry+uint(digit-'0')
			}
			for i, w := range words {
				high, low := bits.Mul(uint(w), scale)
				low, carry = bits.Add(low, carry, 0)
				words[i], carry = big.Word(low), carry+high
			}
			if carry != 0 {
				words = append(words, big.Word(carry))
			}
		}
		return made(func(z *big.Rat) { z.Num().SetBits(words) })
	}
	low := len(s) / 2
	return parseDigits(s[:len(s)-low]).Mul(Int(10).Pow(low)).Add(parseDigits(s[len(s)-low:]))
}

func (a Rat) view() *big.Rat {
	if a.big == nil {
		return new(big.Rat).SetInt64(a.small)
	} else if a.big.function != nil {
		panic(ErrParameter)
	}
	return &a.big.Rat
}

// Big returns a copy of a.
func (a Rat) Big() *big.Rat { return new(big.Rat).Set(a.view()) }

// Integer returns a, which must be one, without copying its digits. The caller must not change them.
func (a Rat) Integer() *big.Int {
	if a.big == nil {
		return big.NewInt(a.small)
	}
	return a.view().Num()
}

// Int64 returns a as a machine integer, if it is one.
func (a Rat) Int64() (int64, bool) { return a.small, a.big == nil }

// IsInt reports whether a is an integer.
func (a Rat) IsInt() bool { return a.big == nil || a.big.function == nil && a.big.IsInt() }

// IsZero reports whether a is 0.
func (a Rat) IsZero() bool { return a.big == nil && a.small == 0 }

// IsOne reports whether a is 1.
func (a Rat) IsOne() bool { return a.big == nil && a.small == 1 }

// Sign returns -1, 0 or 1.
func (a Rat) Sign() int {
	if a.big == nil {
		return cmp.Compare(a.small, 0)
	} else if a.big.function != nil {
		return a.big.function.Sign()
	}
	return a.big.Sign()
}

// Num returns the numerator of a in lowest terms, with the sign of a.
func (a Rat) Num() Rat {
	if a.IsInt() {
		return a
	} else if f := a.Function(); f != nil {
		num, _ := f.Parts()
		return num
	}
	return FromBig(a.big.Num())
}

// Den returns the positive denominator of a in lowest terms.
func (a Rat) Den() Rat {
	if a.IsInt() {
		return Int(1)
	} else if f := a.Function(); f != nil {
		_, den := f.Parts()
		return den
	}
	return FromBig(a.big.Denom())
}

// BitLen returns the length in bits of the numerator or the denominator, whichever is longer.
func (a Rat) BitLen() int {
	if a.big == nil {
		return bits.Len64(magnitude(a.small))
	}
	return a.big.bitLen()
}

func (w *wide) bitLen() int {
	if w.function != nil {
		return w.function.BitLen()
	}
	return max(w.Num().BitLen(), w.Denom().BitLen())
}

func magnitude(n int64) uint64 { return uint64(max(n, -n)) }

// Cmp returns -1, 0 or 1 as a is less than, equal to or greater than b.
func (a Rat) Cmp(b Rat) int {
	if a.big == nil && b.big == nil {
		return cmp.Compare(a.small, b.small)
	}
	return a.view().Cmp(b.view())
}

// Equal reports whether a and b are the same number.
func (a Rat) Equal(b Rat) bool {
	if a.big == nil || b.big == nil {
		return a == b
	} else if f, other := either(a, b); f != nil {
		return f.Equal(other)
	}
	return a.big.Num().Cmp(b.big.Num()) == 0 && a.big.Denom().Cmp(b.big.Denom()) == 0
}

// Neg returns -a.
func (a Rat) Neg() Rat {
	if a.big == nil {
		return Rat{small: -a.small}
	}
	return a.big.neg()
}

func (w *wide) neg() Rat {
	if w.function != nil {
		return w.function.Mul(Int(-1))
	}
	return made(func(z *big.Rat) { z.Neg(&w.Rat) })
}

// Abs returns the absolute value of a.
func (a Rat) Abs() Rat {
	if a.Sign() < 0 {
		return a.Neg()
	}
	return a
}

// Add returns a + b.
func (a Rat) Add(b Rat) Rat {
	if a.big == nil && b.big == nil {
		if s := a.small + b.small; (a.small^s)&(b.small^s) >= 0 {
			return Int(s)
		}
	}
	if a.IsInt() && b.IsInt() {
		return onIntegers((*big.Int).Add, a, b)
	} else if f, other := either(a, b); f != nil {
		return f.Add(other)
	}
	return made(func(z *big.Rat) { z.Add(a.view(), b.view()) })
}

// onIntegers spares the gcd that big.Rat takes after every operation.
func onIntegers(operation func(z, x, y *big.Int) *big.Int, a, b Rat) Rat {
	return made(func(z *big.Rat) { operation(z.SetInt64(0).Num(), a.Integer(), b.Integer()) })
}

// Sub returns a - b.
func (a Rat) Sub(b Rat) Rat { return a.Add(b.Neg()) }

// Mul returns a * b.
func (a Rat) Mul(b Rat) Rat {
	if a.big == nil && b.big == nil {
		if hi, lo := bits.Mul64(magnitude(a.small), magnitude(b.small)); hi == 0 && lo <= math.MaxInt64 {
			return Rat{small: a.small * b.small}
		}
	}
	switch {
	case a.IsOne():
		return b
	case b.IsOne():
		return a
	case a.IsInt() && b.IsInt():
		return onIntegers((*big.Int).Mul, a, b)
	}
	if f, other := either(a, b); f != nil {
		return f.Mul(other)
	}
	return made(func(z *big.Rat) { z.Mul(a.view(), b.view()) })
}

// Quo returns a / b. It panics if b is 0.
func (a Rat) Quo(b Rat) Rat {
	if b.IsOne() {
		return a
	}
	if a.big == nil && b.big == nil && a.small%b.small == 0 {
		return Rat{small: a.small / b.small}
	} else if a.big == nil && b.big == nil {
		g := GCD(a, b).small * int64(b.Sign())
		return made(func(z *big.Rat) { z.SetInt64(a.small / g).Denom().SetInt64(b.small / g) })
	}
	if f, _ := either(a, b); f != nil {
		return a.Mul(b.Pow(-1))
	} else if a.big != nil && a.IsInt() && b.IsInt() { // an exact division spares a gcd
		var rest big.Int
		if q := made(func(z *big.Rat) { z.SetInt64(0).Num().QuoRem(a.Integer(), b.Integer(), &rest) }); rest.Sign() == 0 {
			return q
		}
	}
	return made(func(z *big.Rat) { z.Quo(a.view(), b.view()) })
}

// Pow returns a to the power n, with 0^0 = 1. It panics if a is 0 and n is negative.
func (a Rat) Pow(n int) Rat {
	if n == 1 {
		return a
	} else if f := a.Function(); f != nil {
		return f.Pow(n)
	}
	base, k := a.view(), big.NewInt(int64(n))
	if n < 0 {
		base = new(big.Rat).Inv(base)
		k.Neg(k)
	}
	// Powers of coprime numbers are coprime, so the parts are set in place, without a gcd.
	return made(func(z *big.Rat) {
		z.SetFrac64(1, 2).Num().Exp(base.Num(), k, nil)
		z.Denom().Exp(base.Denom(), k, nil)
	})
}

// GCD returns the greatest rational of which both a and b are integer multiples, or 0 if both are 0.
func GCD(a, b Rat) Rat {
	if a.big == nil && b.big == nil {
		x, y := magnitude(a.small), magnitude(b.small)
		for y != 0 {
			x, y = y, x%y
		}
		return Int(int64(x))
	} else if f, other := either(a, b); f != nil {
		return f.GCD(other)
	}
	x, y := a.view(), b.view()
	den := new(big.Int).GCD(nil, nil, x.Denom(), y.Denom())
	den.Quo(x.Denom(), den).Mul(den, y.Denom())
	return made(func(z *big.Rat) { z.SetFrac(new(big.Int).GCD(nil, nil, x.Num(), y.Num()), den) })
}

// String returns a as 12 or -3/4.
func (a Rat) String() string {
	if a.big == nil {
		return strconv.FormatInt(a.small, 10)
	} else if f := a.Function(); f != nil {
		return f.String()
	}
	return a.big.RatString()
}

// Mod returns the integer between -p/2 and p/2 that a is modulo the prime p. It reports false if p divides the denominator.
func (a Rat) Mod(p Rat) (Rat, bool) {
	if a.big == nil && p.big == nil {
		r := a.small % p.small
		if r < 0 {
			r += p.small
		}
		if r > p.small/2 {
			r -= p.small
		}
		return Rat{small: r}, true
	} else if f := a.Function(); f != nil {
		return f.Mod(p)
	}
	m := p.view().Num()
	r := new(big.Int).ModInverse(a.view().Denom(), m)
	if r == nil {
		return Rat{}, false
	}
	if r.Mod(r.Mul(r, a.view().Num()), m); r.Cmp(new(big.Int).Rsh(m, 1)) > 0 {
		r.Sub(r, m)
	}
	return FromBig(r), true
}
