package packed

import (
	"cmp"
	"math/bits"
	"slices"
)

// table numbers monomials as they come.
type table struct {
	slots  []int32 // a monomial's number plus 1
	direct bool    // each key has its own slot
	keys   []uint64
	found  []int32
}

func newTable(box uint64, work, size int) *table {
	if box <= uint64(min(4*work, 1<<24)) {
		return &table{slots: make([]int32, box), direct: true}
	}
	return &table{slots: make([]int32, 4<<bits.Len(uint(size)))}
}

const golden = 0x9e3779b97f4a7c15

// places returns the numbers of the products of one monomial with some others. They are valid until the next call.
func (t *table) places(key uint64, others []uint64) []int32 {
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
			t.keys = append(t.keys, key+other)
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

// descending returns the places by falling keys, in a radix sort.
func descending(keys []uint64) []int32 {
	const digit = 11
	order, next := make([]int32, len(keys)), make([]int32, len(keys))
	for i := range order {
		order[i] = int32(i)
	}
	if len(order) < 1<<digit/4 {
		slices.SortFunc(order, func(i, j int32) int { return cmp.Compare(keys[j], keys[i]) })
		return order
	}
	for shift, end := 0, bits.Len64(slices.Max(keys)); shift < end; shift, order, next = shift+digit, next, order {
		var starts [1<<digit + 1]int32
		for _, key := range keys {
			starts[^key>>shift%(1<<digit)+1]++
		}
		for d := range 1 << digit {
			starts[d+1] += starts[d]
		}
		for _, i := range order {
			d := ^keys[i] >> shift % (1 << digit)
			next[starts[d]] = i
			starts[d]++
		}
	}
	return order
}
