package isolate

import (
	"math/big"

	"alg/algebra/internal/dense"
)

// interval is the point low*2^exp if it is exact, and otherwise the numbers between that and (low + 1)*2^exp.
type interval struct {
	low   *big.Int
	exp   int
	exact bool
}

// Root is the only real root of a squarefree polynomial in an interval. No end of that but 0 is another root. The methods narrow
// the interval, so they must not run at the same time.
type Root struct {
	poly []big.Int
	interval
	first interval // the widest, which tells the root from the others at the least cost

	ends      [2]*big.Float // the values of the polynomial there, once needed
	gain      int           // the bits that the next step tries to add
	condition int           // the bits that cancel in a value of the polynomial, beyond those of the argument
	lost      int           // the bits that the last quotient lost
}

var one = big.NewInt(1)

// Solves reports whether the root is one of a divisor of its polynomial.
func (r *Root) Solves(poll dense.Poll, divisor []big.Int) bool {
	sign := func(m *big.Int) int {
		value, _ := valueAt(poll, divisor, m, r.first.exp, 1, r.condition+m.BitLen())
		return value.Sign()
	}
	if r.first.exact {
		return sign(r.first.low) == 0
	} else if divisor[0].Sign() == 0 { // 0 alone may be both a root and an end
		divisor = divisor[1:]
	}
	return sign(r.first.low)*sign(new(big.Int).Add(r.first.low, one)) < 0
}

// Is reports whether the root, which is not exact, is some root of its polynomial, of which approximate returns 2^bits times the value, to within 2.
func (r *Root) Is(poll dense.Poll, approximate func(bits int) *big.Int) bool {
	for more := 32; ; more *= 2 {
		poll()
		bits := max(-r.first.exp, 0) + more
		above := new(big.Int).Sub(approximate(bits), shift(new(big.Int), r.first.low, r.first.exp+bits))
		below := new(big.Int).Sub(shift(new(big.Int), one, r.first.exp+bits), above)
		if above.BitLen() > 2 && below.BitLen() > 2 {
			return above.Sign() > 0 && below.Sign() > 0
		}
	}
}

// refine narrows the interval until its ends have so many bits. The secant picks one of 2^gain parts, and the gain doubles
// whenever that is right (Abbott 2006).
func (r *Root) refine(poll dense.Poll, bits int) {
	for !r.exact && r.low.BitLen() <= bits {
		gain := max(min(r.gain, max(bits+1-r.low.BitLen(), 32)), 1)
		low, exp := shift(new(big.Int), r.low, gain), r.exp-gain
		at := func(part *big.Int) *big.Float {
			m := new(big.Int).Add(low, part)
			value, cancelled := valueAt(poll, r.poly, m, exp, 2*gain+8, r.condition+m.BitLen())
			r.condition = max(cancelled-m.BitLen(), 0)
			return value
		}
		parts := shift(new(big.Int), one, gain)
		if r.ends[0] == nil {
			r.ends = [2]*big.Float{at(new(big.Int)), at(parts)}
		}
		ratio := new(big.Float).Sub(r.ends[0], r.ends[1])
		guess, _ := ratio.SetMantExp(ratio.Quo(r.ends[0], ratio), gain+1).Int(nil)
		if guess.Rsh(guess.Add(guess, one), 1).Sign() == 0 {
			guess.Set(one)
		} else if guess.Cmp(parts) >= 0 {
			guess.Sub(parts, one)
		}
		var ends [2]*big.Float
		value, next := at(guess), new(big.Int).Add(guess, one)
		if value.Sign() == r.ends[0].Sign() {
			ends = [2]*big.Float{value, at(next)}
		} else {
			next.Set(guess)
			ends = [2]*big.Float{at(guess.Sub(guess, one)), value}
		}
		switch {
		case ends[0].Sign() == 0:
			r.low, r.exp, r.exact = guess.Add(low, guess), exp, true
		case ends[1].Sign() == 0:
			r.low, r.exp, r.exact = next.Add(low, next), exp, true
		case ends[0].Sign() != ends[1].Sign():
			r.low, r.exp, r.ends, r.gain = guess.Add(low, guess), exp, ends, 2*gain
		default:
			r.gain = gain / 2
		}
	}
}

// Float returns the root, right to so many leading bits.
func (r *Root) Float(poll dense.Poll, bits int) *big.Float {
	r.refine(poll, bits)
	x := new(big.Float).SetInt(r.low)
	return x.SetMantExp(x, r.exp)
}

// Quotients returns 2^bits times the value of each numerator over that of the denominator, which must not vanish, to within 2.
func (r *Root) Quotients(poll dense.Poll, nums [][]big.Int, den []big.Int, bits int) []*big.Int {
	values := make([]*big.Int, 0, len(nums))
	for precision := bits + max(r.lost, r.condition) + 96; ; {
		r.refine(poll, precision)
		dropped := 0
		if !r.exact {
			dropped = r.low.BitLen() - precision - 1
		}
		m, e := shift(new(big.Int), r.low, -dropped), r.exp+dropped
		d, missing := enclose(poll, den, m, e, precision), 0
		if d.certain() < 1 {
			missing = precision
		}
		for missing <= 0 && len(values) < len(nums) {
			num := nums[len(values)]
			if len(num) == 0 {
				values = append(values, new(big.Int))
				continue
			}
			// The quotient is off by less than 4*2^n.slack/|d| + 8*|n|*2^d.slack/d^2, in these units.
			n := enclose(poll, num, m, e, precision)
			scale := n.exp - d.exp + bits
			if missing = max(n.slack, n.mid.BitLen()-d.mid.BitLen()+d.slack) - d.mid.BitLen() + scale + 4; missing <= 0 {
				top := shift(new(big.Int), n.mid, max(scale, 0))
				values = append(values, top.Quo(top, shift(new(big.Int), d.mid, max(-scale, 0))))
			}
		}
		if missing <= 0 {
			return values
		}
		precision += missing + 32
		r.lost = precision - bits - 96
	}
}
