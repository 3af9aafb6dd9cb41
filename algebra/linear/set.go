package linear

import (
	"hash/maphash"
	"slices"
)

// Set is a set of sums. The zero value is empty.
type Set[M Monomial[M]] struct {
	few  []Sum[M] // the first, for which a scan is quicker
	sums map[uint64][]Sum[M]
}

var setSeed = maphash.MakeSeed()

// Add puts p into the set, and reports whether it is new.
func (s *Set[M]) Add(p Sum[M]) bool {
	if slices.ContainsFunc(s.few, p.Equal) {
		return false
	}
	if len(s.few) < scanLimit {
		s.few = append(s.few, p)
		return true
	}
	var h uint64
	for _, t := range p.terms {
		small, _ := t.Coef.Int64()
		h = (h+uint64(small))*0x9e3779b97f4a7c15 + maphash.Comparable(setSeed, t.Mono)
	}
	if slices.ContainsFunc(s.sums[h], p.Equal) {
		return false
	}
	if s.sums == nil {
		s.sums = map[uint64][]Sum[M]{}
	}
	s.sums[h] = append(s.sums[h], p)
	return true
}
