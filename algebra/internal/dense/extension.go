package dense

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"sync"

	"alg/algebra/number"
)

// maxTable is the greatest size of a field that is held by its logarithms.
const maxTable = 1 << 21

// maxLanes is the greatest size of one whose elements are also held by their coefficients, within the caches.
const maxLanes = 1 << 17

var extensions sync.Map // by the prime and the degree

// Extend returns the least field of the characteristic of f with at least 2^size elements, or the greatest that fits a word.
func Extend(f *Word, size int) Field[uint64] {
	width, degree, count := bits.Len64(f.P-1), 1, f.P
	for ; bits.Len64(count) <= size && (degree+1)*width <= WordBits; degree++ {
		count *= f.P
	}
	if degree == 1 {
		return f
	}
	key := [2]uint64{f.P, uint64(degree)}
	known, ok := extensions.Load(key)
	if !ok {
		e := newExtension(f, degree, count)
		if known = Field[uint64](e); count <= maxTable {
			known = e.logarithms()
		}
		extensions.Store(key, known)
	}
	return known.(Field[uint64])
}

// extension holds an element as a polynomial over the prime field, with its coefficients side by side in a word.
type extension struct {
	base          *Word
	degree, width int
	size          uint64
	tail          []uint64 // the power of the generator to the degree
}

func newExtension(f *Word, degree int, size uint64) *extension {
	e := &extension{base: f, degree: degree, width: bits.Len64(f.P - 1), size: size}
	r, random := Ring[uint64]{Field: f}, rand.New(rand.NewPCG(f.P, 0))
	for try := 0; ; try++ { // a short tail makes the reduction quick
		modulus := make([]uint64, degree+1)
		for i := range min(degree, 2+try/4) {
			modulus[i] = f.Random(random)
		}
		if modulus[degree] = 1; r.IsSquareFree(modulus) && r.distinctDegrees(modulus)[0].Exponent == degree {
			e.tail = r.Sub(nil, modulus[:degree])
			return e
		}
	}
}

func (e *extension) Size() *big.Int { return new(big.Int).SetUint64(e.size) }

func (e *extension) Characteristic() *big.Int { return e.base.Size() }

func (e *extension) Of(c number.Rat) uint64 { return e.base.Of(c) }

func (e *extension) Number(a uint64) (number.Rat, bool) {
	return number.Int(e.base.Symmetric(a)), a < e.base.P
}

func (e *extension) Random(random *rand.Rand) (a uint64) {
	for range e.degree {
		a = a<<e.width | e.base.Random(random)
	}
	return a
}

func (*extension) IsZero(a uint64) bool { return a == 0 }

func (e *extension) Add(a, b uint64) (sum uint64) {
	if e.width == 1 {
		return a ^ b
	}
	for at, mask := 0, uint64(1)<<e.width-1; (a|b)>>at != 0; at += e.width {
		sum |= e.base.Add(a>>at&mask, b>>at&mask) << at
	}
	return sum
}

func (e *extension) Sub(a, b uint64) (difference uint64) {
	for at, mask := 0, uint64(1)<<e.width-1; (a|b)>>at != 0; at += e.width {
		difference |= e.base.Sub(a>>at&mask, b>>at&mask) << at
	}
	return difference
}

// addProduct needs no reduction, since the degree times the square of the prime fits a word.
func (e *extension) addProduct(sums []uint64, a, b uint64) {
	width, mask := uint(e.width)&63, uint64(1)<<e.width-1
	for i := 0; a != 0; i, a = i+1, a>>width {
		for j, x, y := i, a&mask, b; x != 0 && y != 0; j, y = j+1, y>>width {
			sums[j] += x * (y & mask)
		}
	}
}

func (e *extension) packed(sums []uint64) (a uint64) {
	for i := 2*e.degree - 2; i >= 0; i-- {
		c := e.base.reduceShort(sums[i])
		if i < e.degree {
			a = a<<e.width | c
			continue
		}
		for j, t := range e.tail {
			sums[i-e.degree+j] += c * t
		}
	}
	return a
}

func (e *extension) Mul(a, b uint64) uint64 {
	if e.degree <= 4 {
		var sums [8]uint64
		e.addProduct(sums[:], a, b)
		return e.packed(sums[:])
	}
	var sums [2 * WordBits]uint64
	e.addProduct(sums[:], a, b)
	return e.packed(sums[:])
}

func (e *extension) pow(a, n uint64) uint64 {
	power := uint64(1)
	for ; n > 0; n, a = n/2, e.Mul(a, a) {
		if n%2 == 1 {
			power = e.Mul(power, a)
		}
	}
	return power
}

func (e *extension) Inverse(a uint64) uint64 { return e.pow(a, e.size-2) }

func (e *extension) Dot(a, b []uint64) uint64 {
	if 2*e.width+bits.Len(uint((len(a)+1)*e.degree)) > 64 {
		return dot(e, a, b)
	}
	var sums [2 * WordBits]uint64
	for i, x := range a {
		e.addProduct(sums[:], x, b[i])
	}
	return e.packed(sums[:])
}

func (e *extension) AddScaled(sum []uint64, c uint64, term []uint64) { addScaled(e, sum, c, term) }

func (*extension) Product(_, _ []uint64) []uint64 { return nil }

func (e *extension) Progression(values, ratios []uint64, places []int32) func([]uint64) {
	return progression(e, values, ratios, places)
}

// logarithms holds an element as 1 plus its logarithm, and adds by the table of Zech.
type logarithms struct {
	base      *Word
	order     uint64   // of the group of units
	successor []uint32 // 1 + x, by the logarithm of x
	integers  []uint32
	numbers   map[uint64]uint64

	// Long sums are taken on the coefficients, which lie in lanes of a word with room for so many terms.
	lanes        []uint64 // by the element; or nil
	held         []uint32 // the element, by its coefficients as digits
	degree, room int
}

// generator returns the first element that generates the units.
func (e *extension) generator() uint64 {
	var primes []uint64
	for q, rest := uint64(2), e.size-1; rest > 1; q++ {
		if q*q > rest {
			q = rest
		}
		for ; rest%q == 0; rest /= q {
			primes = append(primes, q)
		}
	}
search:
	for n := e.base.P; ; n++ {
		var g uint64
		for at, rest := 0, n; rest > 0; at, rest = at+e.width, rest/e.base.P {
			g |= rest % e.base.P << at
		}
		for _, q := range primes {
			if e.pow(g, (e.size-1)/q) == 1 {
				continue search
			}
		}
		return g
	}
}

func (e *extension) logarithms() *logarithms {
	l := &logarithms{base: e.base, order: e.size - 1, successor: make([]uint32, e.size-1), numbers: map[uint64]uint64{}}
	held := make([]uint32, e.size) // by the digits in base p
	if l.degree, l.room = e.degree, int(min((1<<(64/e.degree)-1)/(e.base.P-1), 1<<20)); e.size <= maxLanes && (l.room >= 16 || e.base.P == 2) {
		l.lanes, l.held = make([]uint64, e.size), held
	}
	for i, x, g := uint32(1), uint64(1), e.generator(); uint64(i) < e.size; i, x = i+1, e.Mul(g, x) {
		var n uint64
		for at := (e.degree - 1) * e.width; at >= 0; at -= e.width {
			n = n*e.base.P + x>>at&(1<<e.width-1)
		}
		if held[n] = i; l.lanes != nil {
			for k := range e.degree {
				l.lanes[i] |= x >> (k * e.width) & (1<<e.width - 1) << (k * (64 / e.degree))
			}
		}
	}
	for n, p := uint32(1), uint32(e.base.P); n < uint32(e.size); n++ {
		l.successor[held[n]-1] = held[n-n%p+(n+1)%p]
	}
	for n, x := range held[:e.base.P] {
		l.integers, l.numbers[uint64(x)] = append(l.integers, x), uint64(n)
	}
	return l
}

func (l *logarithms) Size() *big.Int { return new(big.Int).SetUint64(l.order + 1) }

func (l *logarithms) Characteristic() *big.Int { return l.base.Size() }

func (l *logarithms) Of(c number.Rat) uint64 { return uint64(l.integers[l.base.Of(c)]) }

func (l *logarithms) Number(a uint64) (number.Rat, bool) {
	n, ok := l.numbers[a]
	return number.Int(l.base.Symmetric(n)), ok
}

func (l *logarithms) Random(random *rand.Rand) uint64 { return random.Uint64N(l.order + 1) }

func (*logarithms) IsZero(a uint64) bool { return a == 0 }

func (l *logarithms) Add(a, b uint64) uint64 {
	if a == 0 || b == 0 {
		return a | b
	}
	return l.Mul(a, uint64(l.successor[min(b-a, b-a+l.order)]))
}

func (l *logarithms) Sub(a, b uint64) uint64 {
	return l.Add(a, l.Mul(b, uint64(l.integers[l.base.P-1])))
}

func (l *logarithms) Mul(a, b uint64) uint64 {
	if a == 0 || b == 0 {
		return 0
	}
	return min(a+b-2, a+b-2-l.order) + 1
}

func (l *logarithms) Inverse(a uint64) uint64 { return (l.order+1-a)%l.order + 1 }

func (l *logarithms) Dot(a, b []uint64) (sum uint64) {
	for len(a) >= 8 && l.lanes != nil {
		n, total := len(a), uint64(0)
		if l.base.P == 2 {
			for i, y := range b[:n] {
				total ^= l.lanes[l.Mul(a[i], y)]
			}
		} else {
			n = min(n, l.room)
			for i, y := range b[:n] {
				total += l.lanes[l.Mul(a[i], y)]
			}
		}
		sum, a, b = l.Add(sum, l.ofLanes(total)), a[n:], b[n:]
	}
	for i, x := range a {
		sum = l.Add(sum, l.Mul(x, b[i]))
	}
	return sum
}

func (l *logarithms) ofLanes(total uint64) uint64 {
	width, n := 64/l.degree, uint64(0)
	for at := (l.degree - 1) * width; at >= 0; at -= width {
		n = n*l.base.P + l.base.reduceShort(total>>at&(1<<width-1))
	}
	return uint64(l.held[n])
}

func (l *logarithms) AddScaled(sum []uint64, c uint64, term []uint64) {
	for i, x := range term {
		sum[i] = l.Add(sum[i], l.Mul(c, x))
	}
}

func (*logarithms) Product(_, _ []uint64) []uint64 { return nil }

func (l *logarithms) Progression(values, ratios []uint64, places []int32) func([]uint64) {
	return func(sums []uint64) {
		for i, at := range places {
			values[i] = l.Mul(values[i], ratios[i])
			sums[at] = l.Add(sums[at], values[i])
		}
	}
}
