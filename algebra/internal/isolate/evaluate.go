package isolate

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"alg/algebra/internal/dense"
)

// ball is the numbers within 2^slack of mid, times 2^exp.
type ball struct {
	mid        *big.Int
	exp, slack int
}

// certain returns how many leading bits of the middle are right. If any is, so is the sign.
func (b ball) certain() int { return b.mid.BitLen() - b.slack - 2 }

// shift sets z to x times 2^n, rounded down.
func shift(z, x *big.Int, n int) *big.Int {
	if n < 0 {
		return z.Rsh(x, uint(-n))
	}
	return z.Lsh(x, uint(n))
}

func log2(m *big.Int) float64 {
	dropped := max(m.BitLen()-62, 0)
	return math.Log2(math.Abs(float64(shift(new(big.Int), m, -dropped).Int64()))) + float64(dropped)
}

// enclose returns a ball with the values of f, which is not 0, at all points that agree with m*2^e in so many leading bits, at least 64.
//
// It is Horner's rule, with the unit of each sum chosen so that its rounding costs the result at most 2^-precision of the greatest
// term. For n coefficients that makes 5n units of the result, and the width of the argument adds at most 8n(n - 1).
func enclose(poll dense.Poll, f []big.Int, m *big.Int, e, precision int) ball {
	if m.Sign() == 0 {
		return ball{shift(new(big.Int), &f[0], precision), -precision, 0}
	}
	slope, top := log2(m)+float64(e), math.Inf(-1)
	for k := range f {
		if f[k].Sign() != 0 {
			top = max(top, float64(f[k].BitLen())+float64(k)*slope)
		}
	}
	sum, unit := new(big.Int), 0
	var product, term big.Int
	for k := len(f) - 1; k >= 0; k-- {
		poll()
		next := int(math.Floor(top-float64(k)*slope)) - precision
		shift(sum, product.Mul(sum, m), unit+e-next)
		sum.Add(sum, shift(&term, &f[k], -next))
		unit = next
	}
	return ball{sum, unit, 2*bits.Len(uint(len(f))) + 4}
}

// exactly returns the value of f at m*2^e.
func exactly(poll dense.Poll, f []big.Int, m *big.Int, e int) ball {
	m, e = shift(new(big.Int), m, max(e, 0)), min(e, 0)
	sum, term := new(big.Int), new(big.Int)
	for k := range slices.Backward(f) {
		poll()
		sum.Add(sum.Mul(sum, m), shift(term, &f[k], -e*(len(f)-1-k)))
	}
	return ball{mid: sum, exp: e * (len(f) - 1)}
}

// valueAt returns f(m*2^e) with its sign and so many bits right. It expects that some bits cancel, and returns how many did.
func valueAt(poll dense.Poll, f []big.Int, m *big.Int, e, wanted, cancelling int) (value *big.Float, cancelled int) {
	if zeros := int(m.TrailingZeroBits()); zeros > 0 {
		m, e = shift(new(big.Int), m, -zeros), e+zeros
	}
	float := func(b ball) *big.Float {
		x := new(big.Float).SetPrec(uint(wanted + 2)).SetInt(b.mid)
		return x.SetMantExp(x, b.exp)
	}
	for precision := wanted + cancelling + 64; m.Sign() != 0 && precision < len(f)*(m.BitLen()+max(e, -e)); precision *= 2 {
		if b := enclose(poll, f, m, e, precision); b.certain() >= wanted {
			return float(b), max(precision-b.mid.BitLen(), 0)
		}
	}
	return float(exactly(poll, f, m, e)), cancelling
}
