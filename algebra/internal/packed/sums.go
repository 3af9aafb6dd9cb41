package packed

import (
	"encoding/binary"
	"math/big"
	"math/bits"

	"alg/algebra/number"
)

// sums adds up multiples of one list of integers. Products of two words go into three words, and others into big integers.
type sums struct {
	coefs   []number.Rat
	words   []int64 // the same, or nil unless all fit
	long    []*big.Int
	modulus number.Rat  // or 0; a value is right modulo it
	short   [][3]uint64 // in two's complement
	wide    []big.Int
}

func newSums(coefs []number.Rat, modulus number.Rat) *sums {
	s := &sums{coefs: coefs, modulus: modulus, words: make([]int64, len(coefs))}
	for i, small := 0, true; i < len(coefs) && small; i++ {
		if s.words[i], small = coefs[i].Int64(); !small {
			s.words = nil
		}
	}
	return s
}

func (s *sums) grow(count int) { s.short = append(s.short, make([][3]uint64, count-len(s.short))...) }

// add adds c times each coefficient to the sum at its place, counted from the base.
func (s *sums) add(base int, places []int32, c number.Rat) {
	if x, small := c.Int64(); small && s.words != nil {
		short := s.short[base:]
		for j, y := range s.words[:len(places)] {
			high, low := bits.Mul64(uint64(x), uint64(y))
			high -= uint64(x>>63&y) + uint64(y>>63&x)
			sum, sign := &short[places[j]], uint64(int64(high)>>63)
			low, carry := bits.Add64(sum[0], low, 0)
			high, carry = bits.Add64(sum[1], high, carry)
			sum[0], sum[1], sum[2] = low, high, sum[2]+sign+carry
		}
		return
	}
	for _, c := range s.coefs[len(s.long):] {
		s.long = append(s.long, c.Integer())
	}
	s.wide = append(s.wide, make([]big.Int, len(s.short)-len(s.wide))...)
	x, term := c.Integer(), new(big.Int)
	for j, at := range places {
		sum := &s.wide[base+int(at)]
		sum.Add(sum, term.Mul(x, s.long[j]))
	}
}

var wrap = new(big.Int).Lsh(big.NewInt(1), 192)

func (s *sums) value(at int32) (c number.Rat) {
	sum := s.short[at]
	if sign := uint64(int64(sum[0]) >> 63); sum[1] == sign && sum[2] == sign {
		c = number.Int(int64(sum[0]))
	} else if modulus, small := s.modulus.Int64(); small && modulus > 0 {
		rest := bits.Rem64(bits.Rem64(uint64(int64(sum[2])%modulus)+uint64(modulus), sum[1], uint64(modulus)), sum[0], uint64(modulus))
		c = number.Int(int64(rest))
	} else {
		var digits [24]byte
		for i, word := range sum {
			binary.BigEndian.PutUint64(digits[16-8*i:], word)
		}
		n := new(big.Int).SetBytes(digits[:])
		if int64(sum[2]) < 0 {
			n.Sub(n, wrap)
		}
		c = number.FromBig(n)
	}
	if int(at) < len(s.wide) {
		if wide := number.FromBig(&s.wide[at]); c.IsZero() {
			c = wide
		} else {
			c = c.Add(wide)
		}
	}
	return c
}
