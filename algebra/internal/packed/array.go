package packed

import (
	"math/big"
	"math/bits"
	"slices"
	"sync"

	"alg/algebra/internal/dense"
	"alg/algebra/number"
)

// This file serves polynomials that fill much of their box, as arrays that are indexed by the keys.

// maxArray is the greatest length of one.
const maxArray = 1 << 24

// keyed is a polynomial with integer coefficients, by falling keys.
type keyed struct {
	keys  []uint64
	coefs []number.Rat
}

func (p keyed) height() (n int) {
	for _, c := range p.coefs {
		n = max(n, c.BitLen())
	}
	return n
}

// span is the length of its array, which starts at the lowest key.
func (p keyed) span() uint64 { return p.keys[0] - p.low() + 1 }

func (p keyed) low() uint64 { return p.keys[len(p.keys)-1] }

func (p keyed) words() []int64 {
	words := make([]int64, len(p.coefs))
	for i, c := range p.coefs {
		words[i], _ = c.Int64()
	}
	return words
}

func (p keyed) offsets() []int32 {
	offsets := make([]int32, len(p.keys))
	for i, key := range p.keys {
		offsets[i] = int32(key - p.low())
	}
	return offsets
}

func (p keyed) integers() []big.Int {
	a := make([]big.Int, p.span())
	for i, c := range p.coefs {
		if n, small := c.Int64(); small {
			a[p.keys[i]-p.low()].SetInt64(n)
		} else {
			a[p.keys[i]-p.low()] = *c.Integer()
		}
	}
	return a
}

func (r Ring) push(p *keyed, key uint64, c number.Rat) {
	if !r.Modulus.IsZero() {
		c, _ = c.Mod(r.Modulus)
	}
	if !c.IsZero() {
		p.push(key, c)
	}
}

func (p *keyed) push(key uint64, c number.Rat) {
	if n := len(p.keys); n == cap(p.keys) && n >= 256 { // append would grow them by a quarter
		p.keys, p.coefs = slices.Grow(p.keys, 2*n), slices.Grow(p.coefs, 2*n)
	}
	p.keys, p.coefs = append(p.keys, key), append(p.coefs, c)
}

func (r Ring) fromIntegers(a []big.Int, low uint64) (p keyed) {
	for at := len(a) - 1; at >= 0; at-- {
		r.push(&p, low+uint64(at), number.FromBig(&a[at]))
	}
	return p
}

// The ways to multiply or divide arrays.
const (
	termwise = iota
	kronecker
	transforms
)

// quickest estimates which is, for so many products of coefficients, the longest of which and whose sums have those bits. Transforms take
// so many times as long as for a product. It keeps Kronecker's product of integers, which cannot be stopped, within about a second.
func quickest(products float64, span uint64, height, longest int, passes float64) int {
	words, each := float64(height/64+1), 1.0
	if longest > 63 {
		each = 25 + words*words/4
	} else if height > 62 {
		each = 2
	}
	packing := 100*float64(span) + dense.IntegerTime(float64(span)*words/2)
	switch {
	case passes*dense.ProductTime(int(span), height) < min(products*each, packing):
		return transforms
	case packing < min(products*each, 1e9):
		return kronecker
	}
	return termwise
}

func (p keyed) spaced() dense.Spaced {
	a := dense.Spaced{Len: int(p.span()), Exponents: p.offsets(), Height: p.height()}
	if a.Height < 64 {
		a.Words = p.words()
		return a
	}
	a.Long = make([]big.Int, len(p.coefs))
	for i, c := range p.coefs {
		a.Long[i] = *c.Integer()
	}
	return a
}

func (r Ring) fromDigits(d dense.Digits, low uint64) (p keyed) {
	for at, c := range d.All() {
		r.push(&p, low+uint64(at), number.FromBig(c))
	}
	return p
}

// field returns that of a modulus that fits a word, and otherwise nil.
func (r Ring) field() *dense.Word {
	if p, _ := r.Modulus.Int64(); !r.Modulus.IsZero() && r.Modulus.BitLen() <= dense.WordBits {
		return dense.NewWord(uint64(p))
	}
	return nil
}

func (p keyed) image(f *dense.Word) []uint64 {
	a := make([]uint64, p.span())
	for i, c := range p.coefs {
		a[p.keys[i]-p.low()] = f.Of(c)
	}
	return a
}

func fromImage(f *dense.Word, a []uint64, low uint64) (p keyed) {
	for at, c := range slices.Backward(a) {
		if c != 0 {
			p.push(low+uint64(at), number.Int(f.Symmetric(c)))
		}
	}
	return p
}

// stoppable reports whether work has come to its end.
func (r Ring) stoppable(work func(dense.Poll)) bool {
	_, err := dense.StoppableBy(r.Err, func(poll dense.Poll) bool {
		work(poll)
		return true
	})
	return err == nil
}

// spare holds arrays of zeros. A sparse product spends more time on a fresh one than on its terms.
var spare sync.Pool

func zeros(span uint64) []int64 {
	if sums, ok := spare.Get().(*[]int64); ok && uint64(cap(*sums)) >= span+dense.Padding {
		return (*sums)[:span+dense.Padding]
	}
	return make([]int64, span+dense.Padding, span+span/8+dense.Padding)
}

// lastNonzero returns its place, or -1.
func lastNonzero(a []int64) int {
	n := len(a)
	for n >= 4 && a[n-1]|a[n-2]|a[n-3]|a[n-4] == 0 {
		n -= 4
	}
	for n > 0 && a[n-1] == 0 {
		n--
	}
	return n - 1
}

// arrayProduct reports false if arrays do not suit, or it is stopped.
func (r Ring) arrayProduct(p, q keyed) (product keyed, ok bool) {
	products, span, low := float64(len(p.keys))*float64(len(q.keys)), p.span()+q.span()-1, p.low()+q.low()
	if span > maxArray || float64(span) > 4*products {
		return product, false
	}
	height := p.height() + q.height() + bits.Len(uint(min(len(p.keys), len(q.keys))))
	var multiples dense.Multiples
	if height <= 62 {
		multiples = dense.NewMultiples(q.offsets(), q.words(), max(p.height(), q.height()))
		products = float64(len(p.keys)) * multiples.Time()
	}
	switch way := quickest(products, span, height, max(p.height(), q.height()), 1); {
	case way == transforms:
		ok = r.stoppable(func(poll dense.Poll) {
			if f := r.field(); f != nil {
				product = fromImage(f, dense.Ring[uint64]{Field: f, Poll: poll}.Mul(p.image(f), q.image(f)), low)
			} else {
				product = r.fromDigits(dense.Integers{Poll: poll}.Product(p.spaced(), q.spaced()), low)
			}
		})
		return product, ok
	case way == kronecker:
		return r.fromIntegers(dense.Integers{}.Mul(p.integers(), q.integers()), low), true
	case height > 62:
		return r.wideProduct(p, q)
	}
	sums := zeros(span)
	for i, c := range p.words() {
		if r.Err() != nil {
			return product, false
		}
		multiples.Add(sums[p.keys[i]-p.low():], c)
	}
	for at := lastNonzero(sums); at >= 0; at = lastNonzero(sums[:at]) {
		r.push(&product, low+uint64(at), number.Int(sums[at]))
		sums[at] = 0
	}
	spare.Put(&sums)
	return product, true
}

// isFilled reports whether an array of wide sums for so many keys is not much larger than the polynomials.
func isFilled(span uint64, terms int) bool { return span <= 32*uint64(terms) }

// wideProduct is arrayProduct for sums past a word.
func (r Ring) wideProduct(p, q keyed) (product keyed, ok bool) {
	s, offsets, span := newSums(q.coefs, r.Modulus), q.offsets(), p.span()+q.span()-1
	if !isFilled(span, len(p.keys)+len(q.keys)) {
		return product, false
	}
	s.grow(int(span))
	for i, c := range p.coefs {
		if r.Err() != nil {
			return product, false
		}
		s.add(int(p.keys[i]-p.low()), offsets, c)
	}
	for at := int32(span) - 1; at >= 0; at-- {
		r.push(&product, p.low()+q.low()+uint64(at), s.value(at))
	}
	return product, true
}

// wideQuotient is arrayQuotient for sums past a word. It gives up on coefficients that grow, as they do where the division is not exact.
func (r Ring) wideQuotient(p, q keyed) (quotient keyed, exact, ok bool) {
	if !isFilled(p.span(), len(p.keys)) {
		return quotient, false, false
	}
	s, offsets, next, most := newSums(q.coefs, r.Modulus), q.offsets(), 0, max(p.height(), r.Modulus.BitLen())+64
	s.grow(int(p.span()))
	for at := int32(p.span()) - 1; at >= 0; at-- {
		c := s.value(at)
		if p.keys[next] == p.low()+uint64(at) {
			c, next = c.Add(p.coefs[next]), next+1
		}
		if !r.Modulus.IsZero() {
			c, _ = c.Mod(r.Modulus)
		}
		if c.IsZero() {
			continue
		} else if c = c.Quo(q.coefs[0]); at < offsets[0] || !c.IsInt() {
			return quotient, false, true
		} else if c.BitLen() > most || r.Err() != nil {
			return quotient, false, false
		}
		r.push(&quotient, p.low()-q.low()+uint64(at-offsets[0]), c)
		s.add(int(at-offsets[0]), offsets, c.Neg())
	}
	return quotient, true, true
}

// arrayQuotient divides as if the keys were exponents of one variable. Its last result is false if arrays do not suit, or it is stopped.
func (r Ring) arrayQuotient(p, q keyed) (quotient keyed, exact, ok bool) {
	if p.span() < q.span() || p.low() < q.low() {
		return quotient, false, true
	} else if p.span() > min(maxArray, 128*uint64(len(p.keys))) {
		return quotient, false, false
	}
	length, low := p.span()-q.span()+1, p.low()-q.low()
	room := 62 - q.height() - bits.Len(uint(len(q.keys))) // for a coefficient of the quotient
	products, height := float64(len(q.keys))*min(float64(len(p.keys)), float64(length)*float64(len(p.keys))/float64(p.span())/2), p.height()+bits.Len(uint(len(q.keys)))
	var multiples dense.Multiples
	if r.Modulus.IsZero() && p.height() <= 56 || !r.Modulus.IsZero() && room >= r.Modulus.BitLen() {
		factors := max(r.Modulus.BitLen(), p.height()-q.height()+12) // the bits that the quotient likely has
		multiples = dense.NewMultiples(q.offsets(), q.words(), max(q.height(), factors))
		if products *= multiples.Time() / float64(len(q.keys)); factors <= 31 {
			room = min(room, 31)
		}
	}
	way := quickest(products, p.span(), height+6, max(q.height(), p.height()-q.height()), 1.4)
	if f := r.field(); f != nil && quickest(products, p.span(), height+q.height(), q.height(), 3) == transforms {
		ok = r.stoppable(func(poll dense.Poll) {
			a, rest := dense.Ring[uint64]{Field: f, Poll: poll}.QuoRem(p.image(f), q.image(f))
			quotient, exact = fromImage(f, a, low), len(rest) == 0
		})
		return quotient, exact, ok
	} else if r.Modulus.IsZero() && way == transforms {
		var digits dense.Digits
		r.stoppable(func(poll dense.Poll) { digits, exact, ok = dense.Integers{Poll: poll}.Quotient(p.spaced(), q.spaced()) })
		if ok && exact {
			return r.fromDigits(digits, low), true, true
		} else if ok {
			return quotient, false, true
		}
	}
	if r.Modulus.IsZero() && p.height() > 56 {
		if way != kronecker {
			return r.wideQuotient(p, q)
		}
		a, exact, ok := dense.DividePacked(p.integers(), q.integers())
		return r.fromIntegers(a, low), exact, ok
	} else if room < max(r.Modulus.BitLen(), 1) {
		return r.wideQuotient(p, q)
	}
	sums, top := zeros(p.span()), int(q.span())-1
	lead, _ := q.coefs[0].Int64()
	for i, c := range p.words() {
		sums[p.keys[i]-p.low()] = c
	}
	modulus, _ := r.Modulus.Int64()
	for next := lastNonzero(sums); next >= 0; sums[next], next = 0, lastNonzero(sums[:next]) {
		c, at := sums[next], next-top
		if modulus != 0 {
			c %= modulus
		}
		if c == 0 {
			continue
		} else if at < 0 || c%lead != 0 {
			return quotient, false, true
		} else if c /= lead; bits.Len64(uint64(max(c, -c))) > room || r.Err() != nil {
			return quotient, false, false
		}
		r.push(&quotient, low+uint64(at), number.Int(c))
		multiples.Add(sums[at:], -c)
	}
	spare.Put(&sums)
	return quotient, true, true
}
