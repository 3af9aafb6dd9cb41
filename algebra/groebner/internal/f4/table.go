package f4

import "math/bits"

// table numbers the monomials that have been met. Their exponents, and last their component, are packed into lanes whose
// top bit is kept free: it shows an overflow after a sum, and a borrow after a difference.
type table struct {
	lanes, bits, words int
	tops               uint64
	component          uint64 // its lane, in the last word
	packed             []uint64
	facts              []facts
	marks              []uint32 // 0, except while a matrix is built
	slots              []uint32 // open addressing: an id + 1, or 0
	scratch            []uint64
	shifts             [][]uint32 // by generator and monomial: 1 + their product, or 0 if it has not been needed
	unpacked           []uint32
	overflow           bool
	ordering
}

type facts struct {
	hash  uint64 // linear in the exponents
	tried uint32 // no active element before this one has a leading monomial that divides it
	rest  uint32 // 1 + the monomial without one of its first generator, once it is needed
}

func (t *table) init(lanes, width int, order []Criterion) {
	per := 64 / width
	*t = table{lanes: lanes, bits: width, words: (lanes + per - 1) / per, slots: make([]uint32, 64), shifts: make([][]uint32, lanes), unpacked: make([]uint32, lanes), ordering: newOrdering(order, width)}
	for i := range per {
		t.tops |= 1 << (i*width + width - 1)
	}
	t.component, t.scratch = (1<<width-1)<<((lanes-1)%per*width), make([]uint64, t.words)
}

func (t *table) of(id uint32) []uint64 { return t.packed[int(id)*t.words:][:t.words] }

func (t *table) lane(w []uint64, i int) uint32 {
	return uint32(w[i*t.bits/64] >> (i * t.bits % 64) & (1<<t.bits - 1))
}

func (t *table) exponents(id uint32) []uint32 { return t.unpack(make([]uint32, t.lanes), t.of(id)) }

func (t *table) unpack(e []uint32, w []uint64) []uint32 {
	for i := range e {
		e[i] = t.lane(w, i)
	}
	return e
}

func (t *table) degree(w []uint64) (d int) {
	for i := range t.lanes - 1 {
		d += int(t.lane(w, i))
	}
	return d
}

func (t *table) fromExponents(e []uint32) uint32 {
	clear(t.scratch)
	for i, x := range e {
		t.overflow = t.overflow || x>>(t.bits-1) != 0
		t.scratch[i*t.bits/64] |= uint64(x) & (1<<t.bits - 1) << (i * t.bits % 64)
	}
	return t.intern(t.scratch)
}

func (t *table) intern(w []uint64) uint32 {
	var hash uint64
	for i, x := range w {
		hash += x * (0x9e3779b97f4a7c15*uint64(2*i+1) ^ 0xc2b2ae3d27d4eb4e*uint64(i*i))
	}
	return t.find(hash, w)
}

func slotOf(hash uint64) uint64 { return (hash ^ hash>>29) * 0xbf58476d1ce4e5b9 >> 32 }

func (t *table) find(hash uint64, w []uint64) uint32 {
	mask := uint64(len(t.slots) - 1)
	i := slotOf(hash)
probe:
	for ; t.slots[i&mask] != 0; i++ {
		id := t.slots[i&mask] - 1
		for k, x := range t.of(id) {
			if x != w[k] {
				continue probe
			}
		}
		return id
	}
	for _, x := range w {
		t.overflow = t.overflow || x&t.tops != 0
	}
	t.packed, t.facts, t.marks = append(t.packed, w...), append(t.facts, facts{hash: hash}), append(t.marks, 0)
	t.addKey(t.unpack(t.unpacked, w))
	if t.slots[i&mask] = uint32(len(t.facts)); 3*len(t.facts) > len(t.slots) {
		t.slots = make([]uint32, 2*len(t.slots))
		for id, f := range t.facts {
			for i = slotOf(f.hash); t.slots[i&(2*mask+1)] != 0; {
				i++
			}
			t.slots[i&(2*mask+1)] = uint32(id + 1)
		}
	}
	return uint32(len(t.facts) - 1)
}

func (t *table) product(a, b uint32) uint32 {
	x, y := t.of(a), t.of(b)
	for k := range t.scratch {
		t.scratch[k] = x[k] + y[k]
	}
	return t.find(t.facts[a].hash+t.facts[b].hash, t.scratch)
}

func (t *table) quotient(a, b uint32) uint32 {
	x, y := t.of(a), t.of(b)
	for k := range t.scratch {
		t.scratch[k] = x[k] - y[k]
	}
	return t.find(t.facts[a].hash-t.facts[b].hash, t.scratch)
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
