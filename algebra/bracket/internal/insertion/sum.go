package insertion

import "math/bits"

// Term is a straight tableau with a coefficient, of no greater magnitude than [Bound].
type Term struct {
	Tableau
	Coef int64
}

// Bound is such that a coefficient times that of a rule, plus another, fits a word.
const Bound = 1 << 46

const fewestBits = 8 // of the number of a slot

// sum collects like terms.
type sum struct {
	terms []Term
	slots []uint32 // open addressing: the base plus the number of a term from 1. Raising the base empties all slots.
	base  uint32
	shift uint   // takes a hash to the slots that are in use; they are few for a short sum, and so stay in the cache
	seen  uint64 // the bits of all partial sums, each raised by the bound
}

func (s Tableau) hash() uint64 { return (s.low + s.high*0xbf58476d1ce4e5b9) * 0x9e3779b97f4a7c15 }

// overflowed reports whether a coefficient has ever passed the bound, after which none can be trusted.
func (s *sum) overflowed() bool { return s.seen >= 2*Bound }

// reset empties the sum.
func (s *sum) reset() {
	if s.base, s.terms, s.shift = s.base+uint32(len(s.terms)), s.terms[:0], 64; s.slots != nil && s.base <= 1<<31 {
		s.shift -= fewestBits
	}
}

// reserve makes room for more terms.
func (s *sum) reserve(more int) {
	if n := len(s.terms) + more; 2*n > 1<<(64-s.shift) {
		s.grow(n)
	}
}

func (s *sum) grow(n int) {
	size := bits.Len(uint(n)) + 1
	if size < 14 { // a short sum grows in longer steps
		size = max(size+1, fewestBits)
	}
	if s.base += uint32(len(s.terms)); len(s.slots) < 1<<size || s.base > 1<<31 {
		s.slots, s.base = make([]uint32, max(1<<size, len(s.slots))), 0
	}
	if cap(s.terms) < 1<<size/2 {
		s.terms = append(make([]Term, 0, 1<<size/2), s.terms...)
	}
	s.shift = uint(64 - size)
	for k := range s.terms {
		i := s.terms[k].hash() >> (s.shift & 63)
		for s.slots[i] > s.base {
			i = (i + 1) & (1<<size - 1)
		}
		s.slots[i] = s.base + uint32(k+1)
	}
}

// add adds c times the terms.
func (s *sum) add(terms []Term, c int64) {
	s.reserve(len(terms))
	all, slots, base, shift, seen := s.terms, s.slots, s.base, s.shift&63, s.seen
	for k := range terms {
		t := &terms[k]
		coef := c * t.Coef
		for i := t.hash() >> shift; ; i = (i + 1) & (^uint64(0) >> shift) {
			at := slots[i]
			if at <= base {
				all = all[:len(all)+1]
				all[len(all)-1], slots[i] = Term{t.Tableau, coef}, base+uint32(len(all))
				break
			}
			if old := &all[at-base-1]; old.Tableau == t.Tableau {
				coef += old.Coef
				old.Coef = coef
				break
			}
		}
		seen |= uint64(coef + Bound)
	}
	s.terms, s.seen = all, seen
}
