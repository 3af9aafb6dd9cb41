// Package packed multiplies and divides long sparse polynomials whose monomials fit a machine word.
//
// It knows a monomial only as a row of numbers that add in a product, and whose lexicographic order is that of the terms.
package packed

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"

	"alg/algebra/internal/heap"
	"alg/algebra/number"
)

// Terms is a polynomial that is not 0, from its highest term.
type Terms struct {
	Rows  []uint32
	Coefs []number.Rat
}

// Ring says how to read terms.
type Ring struct {
	Width, Columns int        // the length of a row, and how many of its first entries tell monomials apart
	Modulus        number.Rat // a prime, or 0
	Err            func() error
}

// Origin names a monomial as the product of one of each of two polynomials.
type Origin struct{ Left, Right int32 }

func (r Ring) ranges(p Terms) (low, high []uint32) {
	low, high = slices.Clone(p.Rows[:r.Width]), slices.Clone(p.Rows[:r.Width])
	for row := range slices.Chunk(p.Rows, r.Width) {
		for j, e := range row {
			low[j], high[j] = min(low[j], e), max(high[j], e)
		}
	}
	return low, high
}

// box returns the number of rows with so many values in each column, or 0 if that is past a word.
func (r Ring) box(sizes []uint64) uint64 {
	box := uint64(1)
	for _, size := range sizes[:r.Columns] {
		over, product := bits.Mul64(box, size)
		if box = product; over != 0 {
			return 0
		}
	}
	return box
}

func (r Ring) keys(p Terms, low []uint32, sizes []uint64) []uint64 {
	keys := make([]uint64, len(p.Coefs))
	for i := range keys {
		for j, e := range p.Rows[i*r.Width:][:r.Columns] {
			keys[i] = keys[i]*sizes[j] + uint64(e-low[j])
		}
	}
	return keys
}

// cleared returns the numbers times a common denominator. It reports false for parameters, and where that would be far longer than they are.
func cleared(coefs []number.Rat) (_ []number.Rat, den number.Rat, ok bool) {
	den, longest := number.Int(1), 0
	for _, c := range coefs {
		if c.HasParameters() {
			return nil, den, false
		} else if !c.IsInt() {
			den, longest = den.Mul(c.Mul(den).Den()), max(longest, c.BitLen())
			if den.BitLen() > 4*longest+256 {
				return nil, den, false
			}
		}
	}
	if !den.IsOne() {
		coefs = slices.Clone(coefs)
		for i, c := range coefs {
			coefs[i] = c.Num().Mul(den.Quo(c.Den()))
		}
	}
	return coefs, den, true
}

// Product returns the terms of p*q from the highest. It reports false if the method does not suit them, or if it is stopped.
func (r Ring) Product(p, q Terms) (origins []Origin, coefs []number.Rat, ok bool) {
	lowP, highP := r.ranges(p)
	lowQ, highQ := r.ranges(q)
	sizes := make([]uint64, r.Width)
	for j := range sizes {
		sizes[j] = uint64(highP[j]-lowP[j]) + uint64(highQ[j]-lowQ[j]) + 1
	}
	a, denP, okP := cleared(p.Coefs)
	b, denQ, okQ := cleared(q.Coefs)
	if r.box(sizes) == 0 || !okP || !okQ {
		return nil, nil, false
	}
	t, s, keys := newTable(r.box(sizes), len(a)*len(b), len(a)+len(b)), newSums(b, r.Modulus), r.keys(q, lowQ, sizes)
	for i, key := range r.keys(p, lowP, sizes) {
		if r.Err() != nil {
			return nil, nil, false
		}
		s.add(t.places(i, key, keys), len(t.keys), a[i])
	}
	origins, coefs = make([]Origin, 0, len(t.keys)), make([]number.Rat, 0, len(t.keys))
	for _, at := range t.descending() {
		if c := s.value(at); !c.IsZero() {
			origins, coefs = append(origins, t.origins[at]), append(coefs, c)
		}
	}
	if den := denP.Mul(denQ); !den.IsOne() {
		nums := make([]*big.Int, len(coefs))
		for i, c := range coefs {
			nums[i] = c.Big().Num()
		}
		coefs = number.Fractions(nums, den.Big().Num())
	}
	return origins, coefs, true
}

// Quotient returns p/q, and reports whether that is exact with integer coefficients, as p and q must have. The last result is false if
// the method does not suit them, or if it is stopped.
func (r Ring) Quotient(p, q Terms) (quotient Terms, exact, ok bool) {
	lowP, highP := r.ranges(p)
	lowQ, highQ := r.ranges(q)
	sizes := make([]uint64, r.Width)
	for j := range sizes {
		if sizes[j] = uint64(highP[j]-lowP[j]) + 1; lowP[j] < lowQ[j] || highP[j]-lowP[j] < highQ[j]-lowQ[j] {
			return quotient, false, true
		}
	}
	if r.box(sizes) == 0 {
		return quotient, false, false
	}
	t, s, keys := newTable(r.box(sizes), 8*len(p.Coefs), len(p.Coefs)), newSums(q.Coefs, r.Modulus), r.keys(q, lowQ, sizes)
	t.places(-1, 0, r.keys(p, lowP, sizes))
	s.grow(len(t.keys))
	inverse := q.Coefs[0].Pow(-1)
	if !r.Modulus.IsZero() {
		inverse, _ = inverse.Mod(r.Modulus)
	}
	var fresh heap.Min[uint64] // the complements of the keys that p does not have
	for next := int32(0); int(next) < len(p.Coefs) || len(fresh) > 0; {
		at, c := next, number.Rat{}
		if len(fresh) > 0 && (int(next) == len(p.Coefs) || ^fresh[0] > t.keys[next]) {
			at = t.slots[t.slot(^fresh.Pop())] - 1
		} else {
			c, next = p.Coefs[at], next+1
		}
		if c = c.Add(s.value(at)); !r.Modulus.IsZero() {
			c, _ = c.Mod(r.Modulus)
		}
		if c.IsZero() {
			continue
		} else if r.Err() != nil {
			return quotient, false, false
		} else if !r.Modulus.IsZero() {
			c, _ = c.Mul(inverse).Mod(r.Modulus)
		} else if c = c.Quo(q.Coefs[0]); !c.IsInt() {
			return quotient, false, true
		}
		for j, from := 0, t.origins[at]; j < r.Width; j++ {
			var e int64
			if right := int(from.Right)*r.Width + j; from.Left < 0 {
				e = int64(p.Rows[right])
			} else {
				e = int64(quotient.Rows[int(from.Left)*r.Width+j] + q.Rows[right])
			}
			if e -= int64(q.Rows[j]); e < int64(lowP[j]-lowQ[j]) || e > int64(highP[j]-highQ[j]) {
				return quotient, false, true
			}
			quotient.Rows = append(quotient.Rows, uint32(e))
		}
		known := len(t.keys)
		s.add(t.places(len(quotient.Coefs), t.keys[at]-keys[0], keys), len(t.keys), c.Neg())
		for quotient.Coefs = append(quotient.Coefs, c); known < len(t.keys); known++ {
			fresh.Push(^t.keys[known])
		}
	}
	return quotient, true, true
}

// table numbers monomials as they come.
type table struct {
	slots   []int32 // a monomial's number plus 1
	direct  bool    // each key has its own slot
	keys    []uint64
	origins []Origin
	found   []int32
}

func newTable(box uint64, work, size int) *table {
	if box <= uint64(min(4*work, 1<<24)) {
		return &table{slots: make([]int32, box), direct: true}
	}
	return &table{slots: make([]int32, 4<<bits.Len(uint(size)))}
}

const golden = 0x9e3779b97f4a7c15

// places returns the numbers of the products of one monomial with some others. They are valid until the next call.
func (t *table) places(left int, key uint64, others []uint64) []int32 {
	if !t.direct && 3*(len(t.keys)+len(others)) > len(t.slots) {
		t.slots = make([]int32, 4<<bits.Len(uint(len(t.keys)+len(others))))
		for i, key := range t.keys {
			t.slots[t.slot(key)] = int32(i + 1)
		}
	}
	t.found = slices.Grow(t.found[:0], len(others))[:len(others)]
	for j, other := range others {
		slot := t.slot(key + other)
		if t.slots[slot] == 0 {
			t.keys, t.origins = append(t.keys, key+other), append(t.origins, Origin{int32(left), int32(j)})
			t.slots[slot] = int32(len(t.keys))
		}
		t.found[j] = t.slots[slot] - 1
	}
	return t.found
}

func (t *table) slot(key uint64) uint64 {
	if t.direct {
		return key
	}
	slot, _ := bits.Mul64(key*golden, uint64(len(t.slots)))
	for t.slots[slot] != 0 && t.keys[t.slots[slot]-1] != key {
		slot = (slot + 1) & uint64(len(t.slots)-1)
	}
	return slot
}

// descending returns the numbers by falling keys, in a radix sort.
func (t *table) descending() []int32 {
	const digit = 11
	order, next := make([]int32, len(t.keys)), make([]int32, len(t.keys))
	for i := range order {
		order[i] = int32(i)
	}
	if len(order) < 1<<digit/4 {
		slices.SortFunc(order, func(i, j int32) int { return cmp.Compare(t.keys[j], t.keys[i]) })
		return order
	}
	for shift, end := 0, bits.Len64(slices.Max(t.keys)); shift < end; shift, order, next = shift+digit, next, order {
		var starts [1<<digit + 1]int32
		for _, key := range t.keys {
			starts[^key>>shift%(1<<digit)+1]++
		}
		for d := range 1 << digit {
			starts[d+1] += starts[d]
		}
		for _, i := range order {
			d := ^t.keys[i] >> shift % (1 << digit)
			next[starts[d]] = i
			starts[d]++
		}
	}
	return order
}
