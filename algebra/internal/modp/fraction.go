package modp

import (
	"math/big"

	"alg/algebra/steps"
)

// fraction returns the num/den that is x modulo m and is shorter than m by the margin, or nil. Such a fraction comes just
// before a large quotient in Euclid's algorithm (Monagan 2004), so the parts may be of any two lengths. Small quotients are
// taken many at a time, from the leading bits (Lehmer 1938).
func fraction(run *steps.Run, x, m *big.Int) (num, den *big.Int) {
	r, num, t, den := new(big.Int).Set(m), new(big.Int).Mod(x, m), new(big.Int), big.NewInt(1)
	var q, u, v, small big.Int
	mix := func(x, y *big.Int, a, b, c, d int64) {
		u.Mul(x, small.SetInt64(a))
		v.Mul(x, small.SetInt64(c))
		x.Add(&u, q.Mul(y, small.SetInt64(b)))
		y.Add(&v, q.Mul(y, small.SetInt64(d)))
	}
	for num.Sign() != 0 && run.Err() == nil {
		if r.BitLen() >= num.BitLen()+margin {
			if den.Sign() < 0 {
				num.Neg(num)
			}
			return num, den.Abs(den)
		}
		shift := uint(max(r.BitLen()-62, 0))
		if a, b, c, d := leadingQuotients(u.Rsh(r, shift).Int64(), v.Rsh(num, shift).Int64()); b != 0 {
			mix(r, num, a, b, c, d)
			mix(t, den, a, b, c, d)
		} else {
			q.QuoRem(r, num, r)
			r, num, t, den = num, r, den, t.Sub(t, u.Mul(&q, den))
		}
	}
	return nil, nil
}

// leadingQuotients returns the matrix of those steps of Euclid's algorithm that are the same for all numbers with these
// leading bits.
func leadingQuotients(x, y int64) (a, b, c, d int64) {
	for a, d = 1, 1; y+c > 0 && y+d > 0; {
		q := (x + a) / (y + c)
		if q != (x+b)/(y+d) || q >= 1<<30 {
			break
		}
		a, b, c, d, x, y = c, d, a-q*c, b-q*d, y, x-q*y
	}
	return a, b, c, d
}

const margin = 48
