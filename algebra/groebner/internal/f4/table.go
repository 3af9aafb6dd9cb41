package f4

import (
	"math"
	"math/bits"
	"slices"

	"alg/algebra/internal/parallel"
)

// table numbers the monomials that have been met. Their exponents, and last their component, are packed into lanes whose
// top bit is kept free: it shows an overflow after a sum, and a borrow after a difference.
//
// The hash of a monomial has its exponents as digits. As long as they are below the base, it tells all monomials apart.
type table struct {
	lanes, bits, words int
	tops               uint64
	component          uint64 // its lane, in the last word
	base, digits       uint64 // digits is the bound on them, or 0 if too many are needed
	widest             uint64 // the greatest exponent
	packed             []uint64
	hashes             []uint64
	facts              []facts
	slots              []uint32 // open addressing: an id + 1, or 0
	drop               uint     // from a mixed hash to its slot
	scratch            []uint64
	unpacked           []uint32
	overflow           bool
	ordering
}

type facts struct {
	tried uint32 // no active element before this one has a leading monomial that divides it
	rest  uint32 // 1 + the monomial without one of its first generator, once it is needed
}

// init takes the number of lanes that can be in use, which is one less outside a module.
func (t *table) init(lanes, used, width int, order []Criterion) {
	per := 64 / width
	*t = table{lanes: lanes, bits: width, words: (max(used, 1) + per - 1) / per, slots: make([]uint32, 64), drop: 64 - 6, unpacked: make([]uint32, lanes), ordering: newOrdering(order, width, used)}
	for i := range per {
		t.tops |= 1 << (i*width + width - 1)
	}
	if t.scratch, t.base = make([]uint64, t.words), mixer; used == lanes {
		t.component = (1<<width - 1) << ((lanes - 1) % per * width)
	}
	if used <= 20 {
		t.base = uint64(math.Exp2(63.99/float64(max(used, 2)))-1) | 1
		t.digits = t.base
	}
}

const mixer = 0x9e3779b97f4a7c15

func (t *table) slotOf(hash uint64) uint64 { return (hash ^ hash>>29) * mixer >> (t.drop & 63) }

func (t *table) of(id uint32) []uint64 { return t.packed[int(id)*t.words:][:t.words] }

func (t *table) lane(w []uint64, i int) uint32 {
	return uint32(w[i*t.bits/64] >> (i * t.bits % 64) & (1<<t.bits - 1))
}

func (t *table) exponents(id uint32) []uint32 { return t.unpack(make([]uint32, t.lanes), t.of(id)) }

func (t *table) unpack(e []uint32, w []uint64) []uint32 {
	width, per := uint(t.bits)&63, 64>>bits.TrailingZeros(uint(t.bits))
	mask, rest := uint64(1)<<width-1, e
	for _, x := range w {
		some := rest[:min(per, len(rest))]
		for i := range some {
			some[i], x = uint32(x&mask), x>>width
		}
		rest = rest[len(some):]
	}
	clear(rest)
	return e
}

func (t *table) degree(w []uint64) (d int) {
	for _, x := range t.unpack(t.unpacked, w)[:t.lanes-1] {
		d += int(x)
	}
	return d
}

func (t *table) fromExponents(e []uint32) uint32 {
	clear(t.scratch)
	for i, x := range e {
		if t.overflow = t.overflow || x>>(t.bits-1) != 0; x != 0 {
			t.scratch[i*t.bits/64] |= uint64(x) & (1<<t.bits - 1) << (i * t.bits % 64)
		}
	}
	return t.intern(t.scratch)
}

func (t *table) intern(w []uint64) uint32 {
	var hash uint64
	for _, x := range slices.Backward(t.unpack(t.unpacked, w)) {
		hash = hash*t.base + uint64(x)
	}
	id, isNew := t.find(hash, w)
	if isNew {
		t.addKey(t.unpack(t.unpacked, w))
	}
	return id
}

// find returns the number of a monomial. If it is new, the caller must add its key.
func (t *table) find(hash uint64, w []uint64) (id uint32, isNew bool) {
	mask := uint64(len(t.slots) - 1)
	i := t.slotOf(hash)
	for ; t.slots[i] != 0; i = (i + 1) & mask {
		if id := t.slots[i] - 1; t.hashes[id] == hash && slices.Equal(t.of(id), w) {
			return id, false
		}
	}
	if !t.isBelow(w, t.widest+1) {
		t.widest = max(t.widest, uint64(slices.Max(t.unpack(t.unpacked, w))))
		t.overflow = t.overflow || slices.ContainsFunc(w, func(x uint64) bool { return x&t.tops != 0 })
	}
	t.packed, t.hashes, t.facts = append(roomy(t.packed, len(w)), w...), append(roomy(t.hashes, 1), hash), append(roomy(t.facts, 1), facts{})
	if t.slots[i] = uint32(len(t.facts)); 5*len(t.facts) > len(t.slots) {
		t.slots, t.drop = make([]uint32, 2*len(t.slots)), t.drop-1
		for id, hash := range t.hashes {
			for i = t.slotOf(hash); t.slots[i] != 0; {
				i = (i + 1) & (2*mask + 1)
			}
			t.slots[i] = uint32(id + 1)
		}
	}
	return uint32(len(t.facts) - 1), true
}

// roomy makes room for n more. It grows a list by much, and leaves the new memory untouched.
func roomy[T any](list []T, n int) []T {
	if cap(list)-len(list) < n {
		return append(make([]T, 0, 2*cap(list)+n), list...)
	}
	return list
}

// isBelow reports whether all exponents are below a positive bound.
func (t *table) isBelow(w []uint64, bound uint64) bool {
	most := t.tops>>(t.bits-1)*min(bound-1, 1<<(t.bits-1)-1) | t.tops
	return !slices.ContainsFunc(w, func(x uint64) bool { return (x|^(most-x))&t.tops != 0 })
}

// product takes a second factor without a component.
func (t *table) product(a, b uint32) uint32 {
	x, y := t.of(a), t.of(b)
	for k := range t.scratch {
		t.scratch[k] = x[k] + y[k]
	}
	id, isNew := t.find(t.hashes[a]+t.hashes[b], t.scratch)
	if isNew {
		t.deriveKey(a, b, 0)
	}
	return id
}

func (t *table) quotient(a, b uint32) uint32 {
	x, y := t.of(a), t.of(b)
	for k := range t.scratch {
		t.scratch[k] = x[k] - y[k]
	}
	id, isNew := t.find(t.hashes[a]-t.hashes[b], t.scratch)
	if isNew {
		t.deriveKey(a, 0, b)
	}
	return id
}

// shift asks for the products of a monomial with the first of some others.
type shift struct {
	out, monos []uint32
	by         uint32
	missed     bool
}

// unknown stands for a product that has not been found.
const unknown = math.MaxUint32

// sharedShifts is the number of products from which waking another thread pays.
const sharedShifts = 8192

// multiply looks the products up on all threads, and then adds those that are new, in order.
func (t *table) multiply(shifts []shift) {
	const batch = 32
	count := 0
	for i := range shifts {
		count += len(shifts[i].out)
	}
	_ = parallel.For(min(parallel.Workers(), count/sharedShifts), (len(shifts)+batch-1)/batch, func(_, k int) error { // nothing here fails
		for i := k * batch; i < min((k+1)*batch, len(shifts)); i++ {
			t.lookUp(&shifts[i])
		}
		return nil
	})
	for _, s := range shifts {
		for k := 0; s.missed && k < len(s.out); k++ {
			if s.out[k] == unknown {
				s.out[k] = t.product(s.monos[k], s.by)
			}
		}
	}
}

// lookUp finds the products that their hashes identify. It changes nothing in the table.
func (t *table) lookUp(s *shift) {
	out, slots, hashes, by := s.out, t.slots, t.hashes, t.hashes[s.by]
	if s.missed = t.widest >= t.digits || !t.isBelow(t.of(s.by), t.digits-t.widest); s.missed {
		for k := range out {
			out[k] = unknown
		}
		return
	}
	for k, id := range s.monos[:len(out)] {
		hash := hashes[id] + by
		i := t.slotOf(hash)
		for slots[i] != 0 && hashes[slots[i]-1] != hash {
			i = (i + 1) & uint64(len(slots)-1)
		}
		if out[k] = slots[i] - 1; out[k] == unknown {
			s.missed = true
		}
	}
}

// areCoprime ignores the components.
func (t *table) areCoprime(a, b []uint64) bool {
	ones := t.tops >> (t.bits - 1)
	for k, x := range a {
		if k == len(a)-1 {
			x &^= t.component
		}
		if ((x|t.tops)-ones)&((b[k]|t.tops)-ones)&t.tops != 0 {
			return false
		}
	}
	return true
}

func (t *table) sameComponent(a, b []uint64) bool { return (a[len(a)-1]^b[len(a)-1])&t.component == 0 }

func (t *table) divides(a, b []uint64) bool {
	for k, x := range a {
		if ((b[k]|t.tops)-x)&t.tops != t.tops {
			return false
		}
	}
	return t.sameComponent(a, b)
}

func (t *table) lcm(out, a, b []uint64) []uint64 {
	for k, x := range a {
		greater := ((x | t.tops) - b[k]) & t.tops
		greater -= greater >> (t.bits - 1)
		out[k] = x&greater | b[k]&^greater
	}
	return out
}

// first returns the first generator that occurs in a monomial without a component, or -1.
func (t *table) first(id uint32) int {
	for k, x := range t.of(id) {
		if x != 0 {
			return (64*k + bits.TrailingZeros64(x)) / t.bits
		}
	}
	return -1
}
