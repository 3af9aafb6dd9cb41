package dense

// This file has the innermost loops, which tools/dense also writes for AVX2. No slice that they are given is empty.

// kernels is one version of them.
type kernels struct {
	// addBlocks adds c times each block to the sums from its offset on. All factors have 32 bits.
	addBlocks func(sums []int64, c int64, offsets []int32, blocks [][4]int64)
	// addLinear adds (low*term[i + 1] + high*term[i])/2^32 to sum[i], modulo an odd prime below 2^31. The length of sum is a multiple
	// of 4, and the inverse is that of -p modulo 2^32.
	addLinear func(sum, term []uint64, low, high, p, inverse uint64)
	// dot takes numbers of 32 bits, and a multiple of 8 of them.
	dot func(a, b []uint64) uint64
	// progress multiplies each value by its ratio over 2^32, modulo such a prime. Eight values have one place, and are added to four
	// sums from there on, in pairs.
	progress func(values, ratios []uint32, sums []uint64, places []int32, p, inverse uint64)
	// spread is one level of [transform.forward], with a block of two halves for each root. A half is a multiple of 4.
	spread func(a []uint64, roots []root, half int, p uint64)
	// gather is one of [transform.backward].
	gather func(a []uint64, roots []root, half int, p uint64)
}

var portable = kernels{addBlocks, addLinear, dotNarrow, progress, spread, gather}

// vector is the quickest that the processor has, and isVector says that this is not the portable one.
var vector, isVector = portable, false

func addBlocks(sums []int64, c int64, offsets []int32, blocks [][4]int64) {
	for j, at := range offsets[:len(blocks)] {
		s, b := (*[4]int64)(sums[at:]), &blocks[j]
		s[0], s[1], s[2], s[3] = s[0]+c*b[0], s[1]+c*b[1], s[2]+c*b[2], s[3]+c*b[3]
	}
}

// shiftedNarrow returns x/2^32 modulo p.
func shiftedNarrow(x, p, inverse uint64) uint64 { return below((x+uint64(uint32(x*inverse))*p)>>32, p) }

func addLinear(sum, term []uint64, low, high, p, inverse uint64) {
	before := term[0]
	for i, x := range term[1:][:len(sum)] {
		sum[i], before = below(sum[i]+shiftedNarrow(low*x+high*before, p, inverse), p), x
	}
}

func dotNarrow(a, b []uint64) (sum uint64) {
	for ; len(a) >= 4 && len(b) >= 4; a, b = a[4:], b[4:] {
		sum += a[0]*b[0] + a[1]*b[1] + a[2]*b[2] + a[3]*b[3]
	}
	return sum
}

func progress(values, ratios []uint32, sums []uint64, places []int32, p, inverse uint64) {
	for i, r := range ratios {
		x := shiftedNarrow(uint64(values[i])*uint64(r), p, inverse)
		values[i] = uint32(x)
		sums[int(places[i/8])+i%8/2] += x
	}
}

func spread(a []uint64, roots []root, half int, p uint64) {
	for j, r := range roots {
		low, high := a[2*j*half:][:half], a[(2*j+1)*half:][:half]
		for i := range low {
			x, y := below(low[i], 2*p), lazy(r, high[i], p)
			low[i], high[i] = x+y, x-y+2*p
		}
	}
}

func gather(a []uint64, roots []root, half int, p uint64) {
	for j, r := range roots {
		low, high := a[2*j*half:][:half], a[(2*j+1)*half:][:half]
		for i := range low {
			low[i], high[i] = below(low[i]+high[i], 2*p), lazy(r, low[i]-high[i]+2*p, p)
		}
	}
}

// Multiples adds multiples of one sparse polynomial to an array, without regard to overflow.
type Multiples struct {
	offsets []int32
	words   []int64    // or nil if there are blocks
	blocks  [][4]int64 // of neighbouring terms
}

// Padding is how far past its last term [Multiples.Add] may reach.
const Padding = 3

// NewMultiples takes falling exponents, of which the last is 0, and their coefficients. These and the factors have at most so many bits.
func NewMultiples(exponents []int32, words []int64, height int) Multiples {
	if !isVector || height > 31 {
		return Multiples{offsets: exponents, words: words}
	}
	var m Multiples
	for j := len(words) - 1; j >= 0; j-- {
		if m.blocks == nil || exponents[j] > m.offsets[len(m.blocks)-1]+Padding {
			m.offsets, m.blocks = append(m.offsets, exponents[j]), append(m.blocks, [4]int64{})
		}
		m.blocks[len(m.blocks)-1][exponents[j]-m.offsets[len(m.blocks)-1]] = words[j]
	}
	return m
}

// Time estimates the nanoseconds of [Multiples.Add].
func (m Multiples) Time() float64 { return float64(len(m.words)) + 0.7*float64(len(m.blocks)) }

// Add adds c times the polynomial.
func (m Multiples) Add(sums []int64, c int64) {
	if m.blocks != nil {
		vector.addBlocks(sums[:m.offsets[len(m.blocks)-1]+4], c, m.offsets, m.blocks)
	}
	for j, at := range m.offsets[:len(m.words)] {
		sums[at] += c * m.words[j]
	}
}
