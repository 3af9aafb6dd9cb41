package modp

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
)

// products is a balanced tree of the products of some primes, for the Chinese remainder theorem.
type products struct {
	modulus     *big.Int
	left, right *products
	// A leaf takes its primes in groups that fill a word. It has the product of the other groups for each: the lowest word of
	// all those, then the next, and so on.
	cofactors []uint
}

const leafPrimes, group = 64, bits.UintSize / 32

func newProducts(fields []*Field) *products {
	if len(fields) > leafPrimes {
		left, right := newProducts(fields[:len(fields)/2]), newProducts(fields[len(fields)/2:])
		return &products{modulus: new(big.Int).Mul(left.modulus, right.modulus), left: left, right: right}
	}
	t := &products{modulus: big.NewInt(1)}
	var groups []*big.Int
	for some := range slices.Chunk(fields, group) {
		product := int64(1)
		for _, f := range some {
			product *= int64(f.P)
		}
		groups = append(groups, big.NewInt(product))
		t.modulus.Mul(t.modulus, groups[len(groups)-1])
	}
	t.cofactors = make([]uint, len(groups)*len(t.modulus.Bits()))
	for i, product := range groups {
		for k, word := range product.Quo(t.modulus, product).Bits() {
			t.cofactors[k*len(groups)+i] = uint(word)
		}
	}
	return t
}

// combine returns, in room[0], the sum of each digit times the product of the other primes.
func (t *products) combine(digits []uint32, fields []*Field, room []big.Int) *big.Int {
	if n := len(digits) / 2; t.left != nil {
		room[0].Mul(t.left.combine(digits[:n], fields[:n], room[2:]), t.right.modulus)
		room[1].Mul(t.right.combine(digits[n:], fields[n:], room[2:]), t.left.modulus)
		return room[0].Add(&room[0], &room[1])
	}
	var all [leafPrimes]uint
	factors := all[:0]
	for i := 0; i < len(digits); i += group {
		factor := uint(digits[i])
		if group == 2 && i+1 < len(digits) {
			factor = factor*uint(fields[i+1].P) + uint(digits[i+1])*uint(fields[i].P)
		}
		factors = append(factors, factor)
	}
	words := room[0].Bits()[:0]
	var low, middle uint
	for rest := t.cofactors; len(rest) > 0; rest = rest[len(factors):] {
		var high, carry uint
		for i, word := range rest[:len(factors)] {
			hi, lo := bits.Mul(word, factors[i])
			low, carry = bits.Add(low, lo, 0)
			middle, carry = bits.Add(middle, hi, carry)
			high, _ = bits.Add(high, 0, carry)
		}
		words, low, middle = append(words, big.Word(low)), middle, high
	}
	return room[0].SetBits(append(words, big.Word(low), big.Word(middle)))
}

// residues takes long integers modulo a prime. It sums their words times the powers of the base, which needs no division.
type residues struct {
	*Field
	powers []uint
}

func (r *residues) of(x *big.Int) uint32 {
	words, base := x.Bits(), uint64(r.Reduce(math.MaxUint))+1
	if len(r.powers) == 0 {
		r.powers = append(r.powers, 1)
	}
	for len(r.powers) < len(words) {
		r.powers = append(r.powers, uint(r.Reduce(uint64(r.powers[len(r.powers)-1])*base)))
	}
	var high uint64
	var low uint
	for i, power := range r.powers[:len(words)] {
		hi, lo := bits.Mul(uint(words[i]), power)
		lo, carry := bits.Add(low, lo, 0)
		high, low = high+uint64(hi+carry), lo
	}
	residue := r.Reduce(uint64(r.Reduce(high))*base + uint64(r.Reduce(uint64(low))))
	if x.Sign() < 0 {
		return r.Neg(residue)
	}
	return residue
}
