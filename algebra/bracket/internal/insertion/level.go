package insertion

import (
	"math/bits"

	"alg/algebra/internal/parallel"
)

// segment is a multiple of a list of straight terms. Many segments share one list, which is never copied.
type segment struct {
	terms []Term
	coef  int32
	row   Row   // which multiplies the terms too, while the segment is pending
	next  int32 // in a chain; 0 ends it
}

// factor is what waits to be multiplied by one row.
type factor struct {
	straight int32 // a chain in the level of one more row
	pending  int32 // a chain in this level
	count    int32 // scratch for sorting terms by this row
}

// level is the state of the one multiplication of some degree that a thread has in progress.
type level struct {
	factors  []factor // by row
	waiting  rowSet   // those with a chain
	segments []segment
	arena    []Term // from which the lists of the segments are cut
	sum      sum
	_        parallel.Gap
}

func newLevel(rows int) *level {
	waiting := rowSet{make([]uint64, rows>>6+1), make([]uint64, rows>>12+1)}
	return &level{factors: make([]factor, rows), waiting: waiting, segments: make([]segment, 1)}
}

// link adds a segment to a chain.
func (l *level) link(chain *int32, terms []Term, coef int32, row Row) {
	l.segments = append(l.segments, segment{terms, coef, row, *chain})
	*chain = int32(len(l.segments) - 1)
}

// cut returns the room for a list.
func (l *level) cut(terms int) []Term {
	if cap(l.arena)-len(l.arena) < terms {
		l.arena = make([]Term, 0, terms+cap(l.arena))
	}
	l.arena = l.arena[:len(l.arena)+terms]
	return l.arena[len(l.arena)-terms:]
}

// rowSet has a bit for each row, and one for each word of those that is not zero.
type rowSet struct{ words, summary []uint64 }

func (s *rowSet) add(r Row) {
	s.words[r>>6] |= 1 << (r & 63)
	s.summary[r>>12] |= 1 << (r >> 6 & 63)
}

// pop removes the greatest row, which must not exceed the limit. It reports whether there was one.
func (s *rowSet) pop(limit Row) (Row, bool) {
	for i := int(limit >> 12); i >= 0; i-- {
		if s.summary[i] != 0 {
			j := i<<6 | (bits.Len64(s.summary[i]) - 1)
			r := j<<6 | (bits.Len64(s.words[j]) - 1)
			if s.words[j] &^= 1 << (r & 63); s.words[j] == 0 {
				s.summary[i] &^= 1 << (j & 63)
			}
			return Row(r), true
		}
	}
	return 0, false
}
