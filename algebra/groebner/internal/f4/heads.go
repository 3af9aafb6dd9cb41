package f4

import "math/bits"

// levels is the number of exponents that the index tells apart.
const levels = 16

// heads holds the leading monomials of the elements, with an index that finds divisors among 64 of them at once.
type heads struct {
	packed []uint64
	alive  []uint64 // a bit for each active element
	// atMost has, for each word of alive, each lane and each level, the elements whose exponent there is no greater.
	atMost []uint64
}

func (h *heads) isAlive(i int) bool { return h.alive[i/64]>>(i%64)&1 != 0 }

func (e *Engine) head(i int) []uint64 { return e.heads.packed[i*e.words:][:e.words] }

// addHead notes the leading monomial of the next element, which is not yet active.
func (e *Engine) addHead(id uint32) {
	h := &e.heads
	i := len(h.packed) / e.words
	if h.packed = append(h.packed, e.of(id)...); i%64 == 0 {
		h.alive, h.atMost = append(h.alive, 0), append(h.atMost, make([]uint64, e.lanes*levels)...)
	}
	index := h.atMost[i/64*e.lanes*levels:]
	for x, exponent := range e.unpack(e.unpacked, e.of(id)) {
		for level := int(min(exponent, levels-1)); level < levels; level++ {
			index[x*levels+level] |= 1 << (i % 64)
		}
	}
}

func (e *Engine) activate(i int) {
	e.active = append(e.active, i)
	e.heads.alive[i/64] |= 1 << (i % 64)
}

// divisor returns the oldest active element whose leading monomial divides a monomial, or -1. Old elements are short, and
// many rows then share a multiplier.
func (e *Engine) divisor(id uint32, room []uint32) int {
	tried, h := &e.facts[id].tried, &e.heads
	if int(*tried) == len(e.elements) {
		return -1
	}
	w := e.of(id)
	places := e.unpack(room, w)
	for x, exponent := range places {
		places[x] = uint32(x)*levels + min(exponent, levels-1)
	}
	for word := int(*tried) / 64; word < len(h.alive); word++ {
		some, index := h.alive[word], h.atMost[word*e.lanes*levels:]
		for _, place := range places {
			some &= index[place]
		}
		for ; some != 0; some &= some - 1 {
			if i := 64*word + bits.TrailingZeros64(some); e.divides(e.head(i), w) {
				*tried = uint32(i)
				return i
			}
		}
	}
	*tried = uint32(len(e.elements))
	return -1
}
