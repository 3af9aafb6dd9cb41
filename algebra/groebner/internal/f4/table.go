package f4

import (
	"math"
	"math/bits"
	"slices"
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
	*t = table{lanes: lanes, bits: width, words: (max(used, 1) + per - 1) / per, unpacked: make([]uint32, lanes), ordering: newOrdering(order, width, used)}
	t.enlarge()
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

// slot returns that of a monomial, or the empty one that it would take.
func (t *table) slot(hash uint64, w []uint64) *uint32 {
	for i := t.slotOf(hash); ; i = (i + 1) & uint64(len(t.slots)-1) {
		if slot := &t.slots[i]; *slot == 0 || t.hashes[*slot-1] == hash && slices.Equal(t.of(*slot-1), w) {
			return slot
		}
	}
}

// find returns the number of a monomial. If it is new, the caller must add its key.
func (t *table) find(hash uint64, w []uint64) (id uint32, isNew bool) {
	slot := t.slot(hash, w)
	if *slot != 0 {
		return *slot - 1, false
	}
	if !t.isBelow(w, t.widest+1) {
		t.widest = max(t.widest, uint64(slices.Max(t.unpack(t.unpacked, w))))
		t.overflow = t.overflow || slices.ContainsFunc(w, func(x uint64) bool { return x&t.tops != 0 })
	}
	if len(t.facts) == cap(t.facts) {
		t.enlarge()
		slot = t.slot(hash, w)
	}
	t.packed, t.hashes, t.facts = append(t.packed, w...), append(t.hashes, hash), append(t.facts, facts{})
	*slot = uint32(len(t.facts))
	return *slot - 1, true
}

// enlarge doubles the room. At most a quarter of the slots are in use.
func (t *table) enlarge() {
	n := max(2*len(t.facts), 16)
	t.packed, t.hashes, t.facts = append(make([]uint64, 0, n*t.words), t.packed...), append(make([]uint64, 0, n), t.hashes...), append(make([]facts, 0, n), t.facts...)
	t.slots, t.drop = make([]uint32, 4*n), uint(64-bits.TrailingZeros(uint(4*n)))
	for id, hash := range t.hashes {
		i := t.slotOf(hash)
		for t.slots[i] != 0 {
			i = (i + 1) & uint64(4*n-1)
		}
		t.slots[i] = uint32(id + 1)
	}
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
	var beyond uint64
	for _, x := range w {
		beyond |= x | ^(most - x)
	}
	return beyond&t.tops == 0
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

// unknown stands for a monomial that has not been found.
const unknown = math.MaxUint32

// knownQuotient is [table.quotient], but changes nothing in the table.
func (t *table) knownQuotient(a, b uint32, room []uint64) uint32 {
	x, y := t.of(a), t.of(b)
	for k := range room {
		room[k] = x[k] - y[k]
	}
	return *t.slot(t.hashes[a]-t.hashes[b], room) - 1
}

// lookUp finds those products of a monomial with some others that their hashes identify, and reports whether that is all. It changes
// nothing in the table.
func (t *table) lookUp(out, monos []uint32, by uint32) bool {
	if t.widest >= t.digits || !t.isBelow(t.of(by), t.digits-t.widest) {
		for k := range out {
			out[k] = unknown
		}
		return false
	}
	slots, hashes, shift, all := t.slots, t.hashes, t.hashes[by], true
	for k, id := range monos[:len(out)] {
		hash := hashes[id] + shift
		i := t.slotOf(hash)
		for slots[i] != 0 && hashes[slots[i]-1] != hash {
			i = (i + 1) & uint64(len(slots)-1)
		}
		if out[k] = slots[i] - 1; out[k] == unknown {
			all = false
		}
	}
	return all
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
