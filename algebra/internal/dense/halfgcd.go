package dense

import (
	"math/bits"
	"slices"
)

// transition takes two remainders of Euclid's algorithm to two later ones.
type transition [2][2][]uint64

// euclid is that algorithm over a prime that fits a word.
type euclid struct {
	Ring[uint64]
	*Word
}

// halving returns the length from which the algorithm is quicker by halves.
func (r euclid) halving() int {
	if isVector && r.narrow != 0 {
		return 2400 * r.primes(1<<12)
	}
	return 500 * r.primes(1<<12)
}

// shorten takes steps by halves for as long as that pays.
func (r euclid) shorten(a, b []uint64) (_, _ []uint64) {
	for least := r.halving(); min(len(a), len(b)) > least && max(len(a), len(b)) <= maxTransform; {
		if len(a) <= len(b) || len(a) > len(b)+len(b)/2 {
			a, b = b, r.Rem(a, b)
		} else {
			a, b = r.apply(r.halfGCD(a, b), a, b)
			if len(b) > 0 {
				a, b = b, r.Rem(a, b)
			}
		}
	}
	return a, b
}

// apply returns the later remainders. Their degrees are known, so the higher coefficients may wrap around, where they cancel.
func (r euclid) apply(m transition, a, b []uint64) (_, _ []uint64) {
	if len(m[0][1]) == 0 {
		return a, b
	}
	length := len(a) - len(m[1][1]) + 1
	pair := r.times(m, length, [2][]uint64{a, b})[0]
	return pair[0], pair[1]
}

// times returns the products of m with some columns, which have at most that length.
func (r euclid) times(m transition, length int, columns ...[2][]uint64) [][2][]uint64 {
	r.Poll.check()
	c := r.convolution(length, 4*length)
	v := [4]values{c.values(m[0][0]), c.values(m[0][1]), c.values(m[1][0]), c.values(m[1][1])}
	for j, column := range columns {
		x, y := c.values(column[0]), c.values(column[1])
		columns[j][0] = r.Trim(c.sum(length, values{}, v[0], x, v[1], y))
		columns[j][1] = r.Trim(c.sum(length, x, v[2], x, v[3], y))
	}
	return columns
}

// halfGCD returns the steps up to the first remainder below half the degree of a, which is higher than b. Those depend on the upper
// coefficients only (Thull and Yap 1990).
func (r euclid) halfGCD(a, b []uint64) (m transition) {
	half := len(a) / 2
	if len(a) < r.halving()/3 || len(b) <= half {
		return r.steps(a, b, half)
	}
	m = r.halfGCD(a[half:], b[half:])
	if a, b = r.apply(m, a, b); len(b) <= half {
		return m
	}
	q, rest := r.QuoRem(a, b)
	m = transition{m[1], {r.Ring.Sub(m[0][0], r.Ring.Mul(q, m[1][0])), r.Ring.Sub(m[0][1], r.Ring.Mul(q, m[1][1]))}}
	if len(rest) <= half {
		return m
	}
	low := 2*half - len(b) + 1
	next := r.halfGCD(b[low:], rest[low:])
	columns := r.times(next, len(next[1][1])+len(m[1][1])-1, [2][]uint64{m[0][0], m[1][0]}, [2][]uint64{m[0][1], m[1][1]})
	return transition{{columns[0][0], columns[1][0]}, {columns[0][1], columns[1][1]}}
}

// steps divides until a remainder has at most that length.
func (r euclid) steps(a, b []uint64, length int) (m transition) {
	for i := range 4 {
		m[i/2][i%2] = make([]uint64, 0, len(a)-length+1)
	}
	m[0][0], m[1][1] = append(m[0][0], 1), append(m[1][1], 1)
	for a, b = slices.Clone(a), slices.Clone(b); len(b) > length; a, b, m[0], m[1] = b, a, m[1], m[0] {
		for inverse := r.P - r.Inverse(b[len(b)-1]); len(a) >= len(b); a = r.Trim(a) {
			at, low, high := r.cancel(a, b, inverse)
			for j, term := range m[1] {
				if len(term) > 0 {
					sum := append(m[0][j], make([]uint64, max(at+len(term)+1-len(m[0][j]), 0))...)
					r.addLinear(sum[at:], low, high, term)
					m[0][j] = r.Trim(sum)
				}
			}
		}
	}
	return m
}

// cancel takes up to two leading terms off a, given the negative inverse of that of b. It has added x^at*(low + high*x)*b.
func (f *Word) cancel(a, b []uint64, inverse uint64) (at int, low, high uint64) {
	high, at = f.Mul(a[len(a)-1], inverse), len(a)-len(b)-1
	if at < 0 {
		f.AddScaled(a, high, b)
		return 0, high, 0
	}
	if low = a[len(a)-2]; len(b) > 1 {
		low = f.Add(low, f.Mul(high, b[len(b)-2]))
	}
	low = f.Mul(low, inverse)
	f.addLinear(a[at:], low, high, b)
	return at, low, high
}

// addLinear adds (low + high*x)*term to the first entries of sum, with one reduction for each.
func (f *Word) addLinear(sum []uint64, low, high uint64, term []uint64) {
	p, before := f.P, uint64(0)
	sum[len(term)] = f.Add(sum[len(term)], f.Mul(high, term[len(term)-1]))
	sum = sum[:len(term)]
	switch {
	case p < 1<<31:
		if n := (len(term) - 1) &^ 3; n > 0 && f.narrow != 0 {
			sum[0] = f.reduceShort(sum[0] + low*term[0])
			vector.addLinear(sum[1:][:n], term, f.reduceShort(low<<32), f.reduceShort(high<<32), p, f.narrow)
			sum, term, before = sum[n+1:], term[n+1:], term[n]
		}
		for i, x := range term {
			sum[i], before = f.reduceShort(sum[i]+low*x+high*before), x
		}
	case f.fourier != nil:
		low, high = f.reduce(low, 0), f.reduce(high, 0)
		for i, x := range term {
			h1, l1 := bits.Mul64(low, x)
			h2, l2 := bits.Mul64(high, before)
			l1, carry := bits.Add64(l1, l2, 0)
			sum[i], before = below(below(sum[i]+shifted(h1+h2+carry, l1, p), 2*p), p), x
		}
	default:
		f.AddScaled(sum, low, term)
		f.AddScaled(sum[1:], high, term[:len(term)-1])
	}
}

// gcd returns one that need not be monic.
func (r euclid) gcd(a, b []uint64) []uint64 {
	if r.P == 2 {
		return packBits(a).gcd(packBits(b), r.Poll).unpacked()
	}
	a, b = r.shorten(a, b)
	for a, b = slices.Clone(a), slices.Clone(b); len(b) > 0; a, b = b, a {
		if r.Poll.check(); len(a) > len(b)+16 {
			a = r.Rem(a, b)
		}
		for inverse := r.P - r.Inverse(b[len(b)-1]); len(a) >= len(b); a = r.Trim(a) {
			r.cancel(a, b, inverse)
		}
	}
	return a
}
