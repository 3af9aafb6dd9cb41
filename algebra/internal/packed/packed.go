// Package packed multiplies and divides long sparse polynomials whose monomials fit a machine word.
//
// It knows a monomial only as a row of numbers that add in a product, and whose lexicographic order is that of the terms.
package packed

import (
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
	Width int // of a row
	// Signs, unless nil, give a sum of the entries of a row that is the same for all terms, so that the last entry need not be packed.
	Signs   []int32
	Modulus number.Rat // a prime, or 0
	Err     func() error
}

func (r Ring) columns() int { return r.Width - min(len(r.Signs), 1) }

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
	for _, size := range sizes[:r.columns()] {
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
		for j, e := range p.Rows[i*r.Width:][:r.columns()] {
			keys[i] = keys[i]*sizes[j] + uint64(e-low[j])
		}
	}
	return keys
}

// rows is the converse of keys, given any one of the rows.
func (r Ring) rows(keys []uint64, low []uint32, sizes []uint64, sample []uint32) []uint32 {
	rows, last := make([]uint32, len(keys)*r.Width), r.Width-1
	for i, key := range keys {
		row := rows[i*r.Width:][:r.Width]
		for j := r.columns() - 1; j >= 0; j-- {
			row[j], key = low[j]+uint32(key%sizes[j]), key/sizes[j]
		}
		if r.Signs != nil {
			row[last] = sample[last]
			for j, sign := range r.Signs[:last] {
				row[last] += uint32(sign*r.Signs[last]) * (sample[j] - row[j])
			}
		}
	}
	return rows
}

// Descending returns the places of distinct rows from the highest, or nil if they do not fit words.
func (r Ring) Descending(p Terms) []int32 {
	low, high := r.ranges(p)
	sizes := make([]uint64, r.Width)
	for j := range sizes {
		sizes[j] = uint64(high[j]-low[j]) + 1
	}
	if r.box(sizes) == 0 {
		return nil
	}
	return descending(r.keys(p, low, sizes))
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

// Product returns p*q. It reports false if the method does not suit them, or if it is stopped.
func (r Ring) Product(p, q Terms) (_ Terms, ok bool) {
	lowP, highP := r.ranges(p)
	lowQ, highQ := r.ranges(q)
	sizes, low, first := make([]uint64, r.Width), make([]uint32, r.Width), make([]uint32, r.Width)
	for j := range sizes {
		sizes[j], low[j], first[j] = uint64(highP[j]-lowP[j])+uint64(highQ[j]-lowQ[j])+1, lowP[j]+lowQ[j], p.Rows[j]+q.Rows[j]
	}
	coefsP, denP, okP := cleared(p.Coefs)
	coefsQ, denQ, okQ := cleared(q.Coefs)
	if r.box(sizes) == 0 || !okP || !okQ {
		return p, false
	}
	a, b := keyed{r.keys(p, lowP, sizes), coefsP}, keyed{r.keys(q, lowQ, sizes), coefsQ}
	product, ok := r.arrayProduct(a, b)
	if !ok {
		t, s := newTable(r.box(sizes), len(a.keys)*len(b.keys), len(a.keys)+len(b.keys)), newSums(b.coefs, r.Modulus)
		for i, key := range a.keys {
			if r.Err() != nil {
				return p, false
			}
			places := t.places(key, b.keys)
			s.grow(len(t.keys))
			s.add(0, places, a.coefs[i])
		}
		product = keyed{make([]uint64, 0, len(t.keys)), make([]number.Rat, 0, len(t.keys))}
		for _, at := range descending(t.keys) {
			r.push(&product, t.keys[at], s.value(at))
		}
	}
	if den := denP.Mul(denQ); !den.IsOne() {
		nums := make([]*big.Int, len(product.coefs))
		for i, c := range product.coefs {
			nums[i] = c.Big().Num()
		}
		product.coefs = number.Fractions(nums, den.Big().Num())
	}
	return Terms{r.rows(product.keys, low, sizes, first), product.coefs}, true
}

// Quotient returns p/q, and reports whether that is exact with integer coefficients, as p and q must have. Modulo a prime, q must be
// monic. The last result is false if the method does not suit them, or if it is stopped.
func (r Ring) Quotient(p, q Terms) (_ Terms, exact, ok bool) {
	lowP, highP := r.ranges(p)
	lowQ, highQ := r.ranges(q)
	sizes, low, first := make([]uint64, r.Width), make([]uint32, r.Width), make([]uint32, r.Width)
	for j := range sizes {
		if lowP[j] < lowQ[j] || highP[j]-lowP[j] < highQ[j]-lowQ[j] {
			return p, false, true
		}
		sizes[j], low[j], first[j] = uint64(highP[j]-lowP[j])+1, lowP[j]-lowQ[j], p.Rows[j]-q.Rows[j]
	}
	if r.box(sizes) == 0 {
		return p, false, false
	}
	// A quotient of the keys is one of the monomials if no column carries.
	fits := func(rows []uint32) bool {
		for row := range slices.Chunk(rows, r.Width) {
			for j, e := range row {
				if e < low[j] || e > highP[j]-highQ[j] {
					return false
				}
			}
		}
		return true
	}
	a, b := keyed{r.keys(p, lowP, sizes), p.Coefs}, keyed{r.keys(q, lowQ, sizes), q.Coefs}
	quotient, exact, ok := r.arrayQuotient(a, b)
	if !ok {
		quotient, exact, ok = r.tableQuotient(a, b, r.box(sizes), func(key uint64) bool { return fits(r.rows([]uint64{key}, low, sizes, first)) })
	}
	if !exact || !ok {
		return p, false, ok
	}
	rows := r.rows(quotient.keys, low, sizes, first)
	return Terms{rows, quotient.coefs}, fits(rows), true
}

// tableQuotient cancels the highest term of what is left, again and again, as long as the terms of the quotient fit.
func (r Ring) tableQuotient(p, q keyed, box uint64, fits func(key uint64) bool) (quotient keyed, exact, ok bool) {
	t, s := newTable(box, 8*len(p.keys), len(p.keys)), newSums(q.coefs, r.Modulus)
	s.grow(len(t.places(0, p.keys)))
	var fresh heap.Min[uint64] // the complements of the keys that p does not have
	for next := int32(0); int(next) < len(p.keys) || len(fresh) > 0; {
		at, c := next, number.Rat{}
		if len(fresh) > 0 && (int(next) == len(p.keys) || ^fresh[0] > t.keys[next]) {
			at = t.slots[t.slot(^fresh.Pop())] - 1
		} else {
			c, next = p.coefs[at], next+1
		}
		if c = c.Add(s.value(at)); !r.Modulus.IsZero() {
			c, _ = c.Mod(r.Modulus)
		}
		if c.IsZero() {
			continue
		} else if r.Err() != nil {
			return quotient, false, false
		}
		key, known := t.keys[at]-q.keys[0], len(t.keys)
		if c = c.Quo(q.coefs[0]); !c.IsInt() || t.keys[at] < q.keys[0] || !fits(key) {
			return quotient, false, true
		}
		r.push(&quotient, key, c)
		places := t.places(key, q.keys)
		s.grow(len(t.keys))
		for s.add(0, places, c.Neg()); known < len(t.keys); known++ {
			fresh.Push(^t.keys[known])
		}
	}
	return quotient, true, true
}
