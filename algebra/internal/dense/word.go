package dense

import (
	"math"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"alg/algebra/number"
)

// WordBits is the greatest length of the prime of a [Word].
const WordBits = 62

// Word is the field of a prime below 2^62. Its elements run from 0 to P - 1.
type Word struct {
	P          uint64
	shift      uint     // sets the top bit of P
	reciprocal uint64   // of the shifted prime (Möller and Granlund 2011)
	short      uint64   // 2^64/P
	narrow     uint64   // the inverse of -P modulo 2^32 if P is odd and below 2^31, and otherwise 0
	fourier    *fourier // or nil
}

// NewWord returns the field of a prime.
func NewWord(p uint64) *Word {
	f := &Word{P: p, shift: uint(bits.LeadingZeros64(p)), short: ^uint64(0) / p}
	f.reciprocal, _ = bits.Div64(^(p << f.shift), ^uint64(0), p<<f.shift)
	if p%2 == 1 && p < 1<<31 {
		inverse := uint32(p)
		for range 4 { // Newton's iteration
			inverse *= 2 - uint32(p)*inverse
		}
		f.narrow = uint64(-inverse)
	}
	return f
}

func (f *Word) Size() *big.Int { return new(big.Int).SetUint64(f.P) }

func (f *Word) Characteristic() *big.Int { return f.Size() }

func (f *Word) Of(c number.Rat) uint64 {
	n, small := c.Int64()
	if !small {
		return f.OfInt(c.Integer())
	} else if n < 0 {
		return f.Sub(0, f.reduceShort(uint64(-n)))
	}
	return f.reduceShort(uint64(n))
}

// OfInt reduces n.
func (f *Word) OfInt(n *big.Int) (rest uint64) {
	for words, i := n.Bits(), len(n.Bits())-1; i >= 0; i-- {
		if rest == 0 {
			rest = f.reduceShort(uint64(words[i]))
		} else {
			rest = f.reduce(rest>>(64-bits.UintSize), rest<<(bits.UintSize-1)<<1|uint64(words[i]))
		}
	}
	if n.Sign() < 0 {
		return f.Sub(0, rest)
	}
	return rest
}

// reducer returns [Word.OfInt] for many integers of up to so many bits. Its products do not wait for each other.
func (f *Word) reducer(height int) func(*big.Int) uint64 {
	if height <= 2*bits.UintSize {
		return f.OfInt
	}
	powers, words := make([]uint64, height/bits.UintSize+1), make([]uint64, 0, height/bits.UintSize+1)
	powers[0] = 1
	for i, base := 1, f.Add(f.reduceShort(math.MaxUint), 1); i < len(powers); i++ {
		powers[i] = f.Mul(powers[i-1], base)
	}
	return func(n *big.Int) uint64 {
		words = words[:0]
		for _, w := range n.Bits() {
			words = append(words, uint64(w))
		}
		if n.Sign() < 0 {
			return f.Sub(0, f.wideDot(words, powers))
		}
		return f.wideDot(words, powers)
	}
}

// Symmetric returns the integer between -P/2 and P/2.
func (f *Word) Symmetric(a uint64) int64 {
	if a > f.P/2 {
		return int64(a) - int64(f.P)
	}
	return int64(a)
}

func (f *Word) Number(a uint64) (number.Rat, bool) { return number.Int(f.Symmetric(a)), true }

func (f *Word) Random(random *rand.Rand) uint64 { return random.Uint64N(f.P) }

func (*Word) IsZero(a uint64) bool { return a == 0 }

func (f *Word) Add(a, b uint64) uint64 { return min(a+b, a+b-f.P) }

func (f *Word) Sub(a, b uint64) uint64 { return min(a-b, a-b+f.P) }

func (f *Word) Mul(a, b uint64) uint64 { return f.reduce(bits.Mul64(a, b)) }

// reduce takes two words, of which the high one is below P.
func (f *Word) reduce(high, low uint64) uint64 {
	s := f.shift & 63
	high, low = high<<s|low>>((64-s)&63), low<<s
	q, fraction := bits.Mul64(f.reciprocal, high)
	fraction, carry := bits.Add64(fraction, low, 0)
	d := f.P << s
	rest := low - (q+high+carry+1)*d
	if rest > fraction {
		rest += d
	}
	return min(rest, rest-d) >> s
}

func (f *Word) reduceShort(x uint64) uint64 {
	q, _ := bits.Mul64(x, f.short)
	x -= q * f.P
	return min(x, x-f.P)
}

func (f *Word) Inverse(a uint64) uint64 {
	x, y := int64(1), int64(0)
	for b := f.P; b != 0; {
		a, b, x, y = b, a%b, y, x-int64(a/b)*y
	}
	return f.Add(uint64(x+int64(f.P)), 0)
}

func (f *Word) Dot(a, b []uint64) uint64 {
	b = b[:len(a)]
	if bits.Len(uint(len(a)))+2*(64-int(f.shift)) <= 64 {
		var sum uint64
		if n := len(a) &^ 7; n > 0 {
			sum, a, b = vector.dot(a[:n], b), a[n:], b[n:]
		}
		for i, x := range a {
			sum += x * b[i]
		}
		return f.reduceShort(sum)
	}
	return f.wideDot(a, b)
}

// wideDot takes any words in a.
func (f *Word) wideDot(a, b []uint64) uint64 {
	b = b[:len(a)]
	var low, high, top, carry uint64
	for i, x := range a {
		h, l := bits.Mul64(x, b[i])
		low, carry = bits.Add64(low, l, 0)
		high, carry = bits.Add64(high, h, carry)
		top, _ = bits.Add64(top, 0, carry)
	}
	if top > 0 || high >= f.P {
		high = f.reduce(f.reduceShort(top), high)
	}
	return f.reduce(high, low)
}

// quotient returns c/P in 64 binary places. With it a product needs no division (Shoup).
func (f *Word) quotient(c uint64) uint64 {
	q, _ := bits.Div64(c, 0, f.P)
	return q
}

func times(x, c, quotient, p uint64) uint64 {
	q, _ := bits.Mul64(quotient, x)
	x = c*x - q*p
	return min(x, x-p)
}

func (f *Word) AddScaled(sum []uint64, c uint64, term []uint64) {
	if n := (len(term) - 1) &^ 3; n >= 12 && f.narrow != 0 {
		vector.addLinear(sum[:n], term, 0, f.reduceShort(c<<32), f.P, f.narrow)
		sum, term = sum[n:], term[n:]
	}
	sum, quotient, p := sum[:len(term)], f.quotient(c), f.P
	for i, x := range term {
		x = sum[i] + times(x, c, quotient, p)
		sum[i] = min(x, x-p)
	}
}

func (f *Word) Progression(values, ratios []uint64, places []int32) func([]uint64) {
	if isVector && f.narrow != 0 && len(places) >= 64 {
		if size := int(slices.Max(places)) + 1; 6*size <= len(places) {
			return f.sortedProgression(values, ratios, places, size)
		}
	}
	if f.P < 1<<16 { // the sums need no reduction on the way
		return f.narrowProgression(values, ratios, places)
	}
	quotients := make([]uint64, len(ratios))
	for i, c := range ratios {
		quotients[i] = f.quotient(c)
	}
	return func(sums []uint64) {
		values, ratios, quotients, p := values[:len(places)], ratios[:len(places)], quotients[:len(places)], f.P
		for i, at := range places {
			x := times(values[i], ratios[i], quotients[i], p)
			values[i], x = x, x+sums[at]
			sums[at] = min(x, x-p)
		}
	}
}

// sortedProgression first gathers the values of each place, in blocks of eight.
func (f *Word) sortedProgression(values, ratios []uint64, places []int32, size int) func([]uint64) {
	next := make([]int32, size)
	for _, at := range places {
		next[at]++
	}
	blocks := make([]int32, 0, len(places)/8+size)
	for at, count := range next {
		next[at] = int32(8 * len(blocks))
		for range (count + 7) / 8 {
			blocks = append(blocks, int32(4*at))
		}
	}
	own, shifted, parts := make([]uint32, 8*len(blocks)), make([]uint32, 8*len(blocks)), make([]uint64, 4*size)
	for i, at := range places {
		own[next[at]], shifted[next[at]] = uint32(values[i]), uint32(f.reduceShort(ratios[i]<<32))
		next[at]++
	}
	return func(sums []uint64) {
		clear(parts)
		vector.progress(own, shifted, parts, blocks, f.P, f.narrow)
		for at, sum := range sums[:size] {
			part := parts[4*at:][:4]
			sums[at] = f.reduceShort(sum + part[0] + part[1] + part[2] + part[3])
		}
	}
}

func (f *Word) narrowProgression(values, ratios []uint64, places []int32) func([]uint64) {
	return func(sums []uint64) {
		values, ratios, p, reciprocal := values[:len(places)], ratios[:len(places)], f.P, f.short+1
		for i, at := range places {
			values[i], _ = bits.Mul64(values[i]*ratios[i]*reciprocal, p) // the remainder of a product of 32 bits (Lemire 2019)
			sums[at] += values[i]
		}
		for i, sum := range sums {
			sums[i] = f.reduceShort(sum)
		}
	}
}

// directTime estimates the nanoseconds of a product of polynomials of these lengths, by dot products.
func (f *Word) directTime(m, n int) float64 {
	each := 1.0
	if narrow := 2*bits.Len64(f.P)+bits.Len(uint(min(m, n))) <= 64; narrow && isVector {
		each = 0.15
	} else if narrow {
		each = 0.5
	}
	return 12*float64(m+n) + each*float64(m)*float64(n)
}

// Product multiplies by transforms, or for shorter polynomials and smaller primes the values at a power of two (Kronecker).
func (f *Word) Product(a, b []uint64) []uint64 {
	n, length := min(len(a), len(b)), len(a)+len(b)-1
	if n < 16 {
		return nil
	}
	width, square := 2*bits.Len64(f.P-1)+bits.Len(uint(n)), len(a) == len(b) && &a[0] == &b[0]
	direct, kronecker := f.directTime(len(a), len(b)), math.Inf(1)
	if n >= 16+width*width/128 && bits.UintSize == 64 {
		kronecker = 8*float64(length) + IntegerTime(float64(n*width/64+1))*float64(length+1-n)/float64(n)
	}
	if length <= maxTransform && 3*float64(f.primes(n))*TransformTime(length) < min(direct, kronecker) {
		c := f.convolution(length, n)
		x := c.values(a)
		if square {
			return c.sum(length, x, x, x, values{}, values{})
		}
		return c.sum(length, x, x, c.values(b), values{}, values{})
	} else if direct <= kronecker {
		return nil
	}
	packed := func(a []uint64) *big.Int {
		words := make([]big.Word, len(a)*width/64+2)
		for i, x := range a {
			at, s := i*width/64, uint(i*width%64)
			words[at] |= big.Word(x << s)
			words[at+1] |= big.Word(x >> (64 - s))
		}
		return new(big.Int).SetBits(words)
	}
	x := packed(a)
	y := x
	if !square {
		y = packed(b)
	}
	product := make([]uint64, len(a)+len(b)-1)
	words := make([]big.Word, len(product)*width/64+4)
	copy(words, new(big.Int).Mul(x, y).Bits())
	read := func(bit, length int) uint64 {
		at, s := uint(bit)/64, uint(bit)%64
		return (uint64(words[at])>>s | uint64(words[at+1])<<(64-s)) & (1<<uint(length) - 1)
	}
	last := (width - 1) / 64 * 64
	for i := range product {
		rest := f.reduceShort(read(i*width+last, width-last))
		for at := last - 64; at >= 0; at -= 64 {
			rest = f.reduce(rest, read(i*width+at, 64))
		}
		product[i] = rest
	}
	return product
}
