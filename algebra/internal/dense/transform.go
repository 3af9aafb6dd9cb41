package dense

import (
	"math/bits"
	"slices"
	"sync"
)

// This file has Fourier's transform modulo primes, with lazy reductions (Harvey 2014).

// maxTransform is the greatest length of one.
const maxTransform = 1 << 22

// root is a root of unity with its [Word.quotient].
type root = struct{ value, quotient uint64 }

// fourier is what a prime k*2^32 + 1 has beyond other fields.
type fourier struct {
	generator uint64 // a root of unity of order 2^32
	mutex     sync.Mutex
	roots     []root // entries 2j and 2j + 1 are the square roots of entry j and of its negative
}

var largePrimes struct {
	sync.Mutex
	found []*Word
}

// LargePrime returns the field of the prime k*2^32 + 1 with so many others between it and 2^62.
func LargePrime(i int) *Word {
	largePrimes.Lock()
	defer largePrimes.Unlock()
	for n := len(largePrimes.found); n <= i; n++ {
		p := uint64(1<<WordBits + 1)
		if n > 0 {
			p = largePrimes.found[n-1].P
		}
		var f *Word
		for f == nil {
			p -= 1 << 32
			f = proth(p)
		}
		largePrimes.found = append(largePrimes.found, f)
	}
	return largePrimes.found[i]
}

// proth returns the field of p = k*2^32 + 1 if a small number has -1 as its power (p - 1)/2, which proves p prime (Proth 1878).
func proth(p uint64) *Word {
	f := NewWord(p)
	for a, half := uint64(3), uint64(1); a < 64 && half == 1; a += 2 {
		generator := f.pow(a, p>>32)
		if half = f.pow(generator, 1<<31); half == p-1 {
			f.fourier = &fourier{generator: generator, roots: []root{{1, f.quotient(1)}}}
			return f
		}
	}
	return nil
}

func (f *Word) pow(c, n uint64) uint64 {
	power := uint64(1)
	for ; n > 0; n, c = n/2, f.Mul(c, c) {
		if n%2 == 1 {
			power = f.Mul(power, c)
		}
	}
	return power
}

// transform takes polynomials modulo x^n - 1 to their values, in some order, and back.
type transform struct {
	*Word
	n     int
	roots []root
}

// transformLength returns the least that holds so many coefficients.
func transformLength(coefficients int) int { return 1 << bits.Len(uint(max(coefficients, 4)-1)) }

// TransformTime estimates the nanoseconds of one transform for so many coefficients, with the passes before and after it.
func TransformTime(coefficients int) float64 {
	n := transformLength(coefficients)
	if isVector {
		return float64(n) * (3 + 0.25*float64(bits.Len(uint(n))))
	}
	return float64(n) * (2 + 0.7*float64(bits.Len(uint(n))))
}

func (f *Word) transform(n int) transform {
	const kept = 1 << 16
	f.fourier.mutex.Lock()
	defer f.fourier.mutex.Unlock()
	roots := f.fourier.roots
	if len(roots) < n/2 {
		roots = slices.Grow(roots, n/2-len(roots))
	}
	for len(roots) < n/2 {
		step := f.pow(f.fourier.generator, 1<<30/uint64(len(roots)))
		quotient := f.quotient(step)
		for _, r := range roots {
			x := times(r.value, step, quotient, f.P)
			roots = append(roots, root{x, f.quotient(x)})
		}
	}
	if len(roots) <= kept {
		f.fourier.roots = roots
	}
	return transform{f, n, roots}
}

// lazy returns x*r below 2p.
func lazy(r root, x, p uint64) uint64 {
	q, _ := bits.Mul64(r.quotient, x)
	return r.value*x - q*p
}

func below(x, limit uint64) uint64 { return min(x, x-limit) }

// cached is a length that fits the nearest caches.
const cached = 1 << 12

// spreadFrom takes the block of a root through all levels but the last two.
func (t transform) spreadFrom(a []uint64, j int) {
	if half := len(a) / 2; len(a) > cached {
		vector.spread(a, t.roots[j:j+1], half, t.P)
		t.spreadFrom(a[:half], 2*j)
		t.spreadFrom(a[half:], 2*j+1)
		return
	}
	for n := 1; 8*n <= len(a); n *= 2 {
		vector.spread(a, t.roots[j*n:][:n], len(a)/n/2, t.P)
	}
}

// gatherTo is the transpose of spreadFrom.
func (t transform) gatherTo(a []uint64, j int) {
	if half := len(a) / 2; len(a) > cached {
		t.gatherTo(a[:half], 2*j)
		t.gatherTo(a[half:], 2*j+1)
		vector.gather(a, t.roots[j:j+1], half, t.P)
		return
	}
	for n := len(a) / 8; n > 0; n /= 2 {
		vector.gather(a, t.roots[j*n:][:n], len(a)/n/2, t.P)
	}
}

// forward replaces coefficients below 4p by values below p.
func (t transform) forward(a []uint64) {
	p := t.P
	t.spreadFrom(a, 0)
	for j := 0; len(a) >= 4; j, a = j+1, a[4:] {
		r, next := t.roots[j], (*[2]root)(t.roots[2*j:])
		x, y, u, v := below(a[0], 2*p), below(a[1], 2*p), lazy(r, a[2], p), lazy(r, a[3], p)
		x, u, y, v = below(x+u, 2*p), below(x-u+2*p, 2*p), lazy(next[0], y+v, p), lazy(next[1], y-v+2*p, p)
		a[0], a[1] = below(below(x+y, 2*p), p), below(below(x-y+2*p, 2*p), p)
		a[2], a[3] = below(below(u+v, 2*p), p), below(below(u-v+2*p, 2*p), p)
	}
}

// backward replaces values below 2p by the coefficients times a scale. It is the transpose of forward, and so gives them in reverse.
func (t transform) backward(a []uint64, scale uint64) {
	p := t.P
	for j, a := 0, a; len(a) >= 4; j, a = j+1, a[4:] {
		r, next := t.roots[j], (*[2]root)(t.roots[2*j:])
		x, y, u, v := below(a[0]+a[1], 2*p), lazy(next[0], a[0]-a[1]+2*p, p), below(a[2]+a[3], 2*p), lazy(next[1], a[2]-a[3]+2*p, p)
		a[0], a[1], a[2], a[3] = below(x+u, 2*p), below(y+v, 2*p), lazy(r, x-u+2*p, p), lazy(r, y-v+2*p, p)
	}
	t.gatherTo(a, 0)
	scale = t.Mul(scale, p-(p-1)/uint64(len(a)))
	quotient := t.quotient(scale)
	a[0] = times(a[0], scale, quotient, p)
	for i, j := 1, len(a)-1; i <= j; i, j = i+1, j-1 {
		a[i], a[j] = times(a[j], scale, quotient, p), times(a[i], scale, quotient, p)
	}
}

// shifted returns two words, the high one below p, over 2^64 modulo a prime k*2^32 + 1. The result is below 2p (Montgomery 1985).
func shifted(high, low, p uint64) uint64 {
	q, _ := bits.Mul64(low*(2-p), p)
	return high - q + p
}

// products writes the coefficients of a*b + c*d, given their values. The last two may be nil.
func (t transform) products(out, a, b, c, d []uint64) []uint64 {
	p := t.P
	for i := range out {
		high, low := bits.Mul64(a[i], b[i])
		if c != nil {
			h, l := bits.Mul64(c[i], d[i])
			low, l = bits.Add64(low, l, 0)
			high += h + l
		}
		out[i] = shifted(high, low, p)
	}
	t.backward(out, t.reduce(1, 0))
	return out
}

// quotients turns a into the coefficients of a/b, given their values. It reports false if one of b is 0. One inversion serves all.
func (t transform) quotients(a, b []uint64) bool {
	mul := func(x, y uint64) uint64 {
		high, low := bits.Mul64(x, y)
		return shifted(high, low, t.P)
	}
	running := [4]uint64{1, 1, 1, 1} // several, which the processor takes side by side
	for i, x := range b {
		a[i], running[i%4] = mul(a[i], running[i%4]), mul(running[i%4], x)
	}
	for k, x := range running {
		if x = below(x, t.P); x == 0 {
			return false
		}
		running[k] = t.Inverse(x)
	}
	for i, x := range slices.Backward(b) {
		a[i], running[i%4] = mul(a[i], running[i%4]), mul(running[i%4], x)
	}
	t.backward(a, t.reduce(1, 0))
	return true
}

// primesFor returns how many large primes have a product of more bits than these.
func primesFor(size int) int { return size*32/(32*WordBits-1) + 1 }

// mixedRadix turns the residues modulo the first large primes into digits with those primes as their bases, in place (Garner 1959).
func mixedRadix(residues [][]uint64) {
	for k, digits := range residues {
		f := LargePrime(k)
		for j, lower := range residues[:k] {
			inverse := f.Inverse(LargePrime(j).P - f.P)
			quotient := f.quotient(inverse)
			for i, x := range lower[:len(digits)] {
				digits[i] = times(digits[i]+2*f.P-x, inverse, quotient, f.P)
			}
		}
	}
}

// convolution multiplies polynomials over any prime that fits a word, modulo x^n - 1.
type convolution struct {
	*Word
	n     int
	parts []transform
}

// values are those of a polynomial for each part.
type values [3][]uint64

// primes returns how many transforms a sum of so many products takes.
func (f *Word) primes(products int) int {
	if f.fourier != nil {
		return 1
	}
	return primesFor(2*bits.Len64(f.P-1) + bits.Len(uint(products)))
}

// convolution holds at least so many coefficients, each a sum of so many products.
func (f *Word) convolution(coefficients, products int) convolution {
	c := convolution{Word: f, n: transformLength(coefficients)}
	if f.fourier != nil {
		return convolution{f, c.n, []transform{f.transform(c.n)}}
	}
	for k := range f.primes(products) {
		c.parts = append(c.parts, LargePrime(k).transform(c.n))
	}
	return c
}

func (c convolution) values(a []uint64) values { return c.into(values{}, a) }

// into returns the values of a in the arrays of v, as far as it has them.
func (c convolution) into(v values, a []uint64) values {
	if v[0] == nil {
		v[0] = padded(a, c.n)
	} else {
		v[0] = v[0][:c.n]
		clear(v[0][copy(v[0], a):])
	}
	for i := c.n; i < len(a); i++ {
		v[0][i&(c.n-1)] = c.Add(v[0][i&(c.n-1)], a[i])
	}
	for k, t := range slices.Backward(c.parts) {
		if k > 0 {
			v[k] = append(v[k][:0], v[0]...)
		}
		t.forward(v[k])
	}
	return v
}

// sum returns the first coefficients of a*b + x*y. The last two may be empty. It overwrites out, which may be empty too, or one of them.
func (c convolution) sum(count int, out, a, b, x, y values) []uint64 {
	for k, t := range c.parts {
		if out[k] == nil {
			out[k] = make([]uint64, c.n)
		}
		out[k] = t.products(out[k], a[k], b[k], x[k], y[k])[:count]
	}
	if c.fourier != nil {
		return out[0]
	}
	mixedRadix(out[:len(c.parts)])
	for i, x := range out[0] {
		out[0][i] = c.reduceShort(x)
	}
	for k, base := 1, uint64(1); k < len(c.parts); k++ {
		base = c.Mul(base, c.reduceShort(c.parts[k-1].P))
		for i, x := range out[k] {
			out[k][i] = c.reduceShort(x)
		}
		c.AddScaled(out[0], base, out[k])
	}
	return out[0]
}

// productModulo returns a product of residues that keeps the values of the modulus and of its inverse, and its own arrays. It returns
// nil where transforms do not pay.
func productModulo(m Residues[uint64]) func(a, b []uint64) []uint64 {
	f, ok := m.ring.Field.(*Word)
	n := len(m.modulus) - 1
	if !ok || 2*n > maxTransform || 6*float64(f.primes(n))*TransformTime(2*n) > 2*f.directTime(n, n) || n < 32 {
		return nil
	}
	long, short := f.convolution(2*n-1, n), f.convolution(n, n)
	var inverse, modulus, x, y values
	return func(a, b []uint64) []uint64 {
		if m.ring.Poll.check(); inverse[0] == nil {
			inverse, modulus = long.values(m.inverse[:n-1]), short.values(m.modulus)
		}
		x = long.into(x, a)
		other := x
		if len(a) != len(b) || &a[0] != &b[0] {
			y = long.into(y, b)
			other = y
		}
		product := long.sum(2*n-1, x, x, other, values{}, values{})
		top := product[n:]
		slices.Reverse(top)
		y = long.into(y, top)
		slices.Reverse(top)
		q := long.sum(n-1, y, y, inverse, values{}, values{})
		slices.Reverse(q)
		// Past the remainder the multiple agrees with the product, so both may wrap around.
		rest := padded(product, n)
		for i, c := range product[short.n:] {
			rest[i] = f.Add(rest[i], c)
		}
		x = short.into(x, q)
		for i, c := range short.sum(n, x, x, modulus, values{}, values{}) {
			rest[i] = f.Sub(rest[i], c)
		}
		return m.ring.Trim(rest)
	}
}
