package pack

import (
	"math"
	"math/bits"
)

// A token is a literal, a match at one of the last four distances, or a match at a new one.
const (
	literal = iota
	repeated
	fresh

	maxLength = 1 << 12
)

type token struct {
	kind, length int32
	distance     int32 // of a repeated match, its place among the last ones
}

// history is what the price of a token depends on, beside the bytes before it.
type history struct {
	kinds     int32 // of the last two tokens
	distances [4]int32
}

func (h history) after(t token) history {
	h.kinds = h.kinds%3*3 + t.kind
	switch d := t.distance; t.kind {
	case repeated:
		d = h.distances[d]
		copy(h.distances[1:], h.distances[:t.distance])
		h.distances[0] = d
	case fresh:
		h.distances = [4]int32{d, h.distances[0], h.distances[1], h.distances[2]}
	}
	return h
}

// Where each table of chances starts.
const (
	isMatch     = 0
	isFresh     = isMatch + 9*256
	whichLast   = isFresh + 9*256
	literals    = whichLast + 9*4
	lengths     = literals + 256*768
	distances   = lengths + 2*numberSize
	chanceCount = distances + 8*numberSize

	numberSize = 32 + 32*64 // a tree for the count of bits, and for each count a tree for the first six
)

// coder is a range coder with its chances. Each holds that of a 0 above four bits that count its first uses, while it learns faster.
// While pricing, it only adds up what the bits would cost.
type coder struct {
	chances   []uint32
	low, high uint32
	out       []byte
	pricing   bool
	price     int32
}

var bitPrices = func() (prices [4096]int32) {
	for i := range prices {
		prices[i] = int32(-64 * math.Log2((float64(i)+0.5)/4096))
	}
	return prices
}()

var rates = [16]uint32{2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4, 4, 5}

func newCoder() *coder {
	c := &coder{chances: make([]uint32, chanceCount), high: math.MaxUint32}
	for i := range c.chances {
		c.chances[i] = 1 << 19
	}
	return c
}

func (c *coder) bit(at, bit int32) {
	chance, uses := c.chances[at]>>4, c.chances[at]&15
	if c.pricing {
		c.price += bitPrices[chance>>4^uint32(-bit)&4095]
		return
	}
	c.narrow(chance>>4|1, bit)
	if bit == 0 {
		chance += (65535 - chance) >> rates[uses]
	} else {
		chance -= chance >> rates[uses]
	}
	c.chances[at] = chance<<4 | min(uses+1, 15)
}

// narrow codes a bit that is 0 with that chance in 4096. Bytes go out once both ends of the interval agree on them, so nothing carries.
func (c *coder) narrow(chance uint32, bit int32) {
	if middle := c.low + (c.high-c.low)>>12*chance; bit == 0 {
		c.high = middle
	} else {
		c.low = middle + 1
	}
	for c.low>>24 == c.high>>24 {
		c.out, c.low, c.high = append(c.out, byte(c.low>>24)), c.low<<8, c.high<<8|255
	}
}

// tree codes the last n bits of a value, each in the context of those before it.
func (c *coder) tree(at, n, value int32) {
	for node := int32(1); n > 0; n-- {
		bit := value >> (n - 1) & 1
		c.bit(at+node, bit)
		node = node<<1 | bit
	}
}

// number codes a positive one.
func (c *coder) number(at, value int32) {
	n := int32(bits.Len32(uint32(value))) - 1
	rest := max(n-6, 0)
	c.tree(at, 5, n)
	c.tree(at+32+64*n, n-rest, value>>rest)
	if c.pricing {
		c.price += 64 * rest
		return
	}
	for ; rest > 0; rest-- {
		c.narrow(2048, value>>(rest-1)&1)
	}
}

// opening codes all of a token but its length and a new distance. A literal after a match is coded against the byte that would have
// continued that, for as long as their bits agree.
func (c *coder) opening(text []byte, at int32, h history, t token) {
	var before int32
	if at > 0 {
		before = int32(text[at-1])
	}
	if c.bit(isMatch+h.kinds*256+before, min(t.kind, 1)); t.kind != literal {
		if c.bit(isFresh+h.kinds*256+before, t.kind-1); t.kind == repeated {
			c.tree(whichLast+h.kinds*4, 2, t.distance)
		}
		return
	}
	value, expected, agrees := int32(text[at]), int32(0), h.kinds%3 != literal
	if agrees {
		expected = int32(text[at-h.distances[0]])
	}
	for node, n := int32(1), 7; n >= 0; n-- {
		bit, table := value>>n&1, int32(0)
		if agrees {
			table, agrees = 1+expected>>n&1, bit == expected>>n&1
		}
		c.bit(literals+before*768+table*256+node, bit)
		node = node<<1 | bit
	}
}

func lengthsOf(kind int32) int32 { return lengths + (kind-1)*numberSize }

func distancesOf(length int32) int32 {
	return distances + min(int32(bits.Len32(uint32(length-1))), 7)*numberSize
}

func (c *coder) token(text []byte, at int32, h history, t token) {
	if c.opening(text, at, h, t); t.kind != literal {
		c.number(lengthsOf(t.kind), t.length)
	}
	if t.kind == fresh {
		c.number(distancesOf(t.length), t.distance)
	}
}

func (c *coder) finish() []byte {
	return append(c.out, byte(c.low>>24), byte(c.low>>16), byte(c.low>>8), byte(c.low))
}
