package f4

import (
	"slices"

	"alg/algebra/internal/parallel"
)

// scout is the part of symbolic preprocessing that threads can do at the same time. It reads the engine, and changes there only what
// belongs to its own columns.
type scout struct {
	room  arena
	marks []uint8  // by monomial: 0, except while a matrix is built
	monos []uint32 // those that it has entered
	told  int      // so many of them the first scout has entered too
	free  []uint32 // the columns without a reducer

	misses    []miss
	left      []leftover
	postponed []shift

	entries, done int // of the matrix; the work for its rows
	unpacked      []uint32
	packed        []uint64
	_             parallel.Gap
}

// The marks of a monomial.
const (
	entered = 1 << iota
	isFree
)

// shift asks for the products of a monomial with the first of some others, and that they be entered. Without those others, the
// products are there already.
type shift struct {
	out, monos []uint32
	by         uint32
}

// miss is a product that was not in the table.
type miss struct {
	at       *uint32
	mono, by uint32
}

// leftover is a monomial that needs a multiple of an element. If the element is negative, it is a shared tail, of which so many
// monomials are to be entered.
type leftover struct {
	id      uint32
	element int32
}

func (s *scout) enter(ids ...uint32) {
	n, marks := len(s.monos), s.marks
	monos := slices.Grow(s.monos, len(ids))[:n+len(ids)]
	for _, id := range ids {
		mark := marks[id]
		monos[n], marks[id] = id, entered
		n += int(mark ^ entered)
	}
	s.monos, s.entries = monos[:n], s.entries+len(ids)
}

func (s *scout) shortRow(e *Engine, tail []uint32, by uint32) shift {
	if by == e.one {
		return shift{out: tail}
	}
	return shift{s.room.take(len(tail)), tail, by}
}

// mostMisses ends the shifts of a wave. The same few monomials are missed again and again until they are added.
const mostMisses = 512

func (s *scout) shift(e *Engine, shifts ...shift) {
	for i := range shifts {
		job := &shifts[i]
		if len(s.misses) >= mostMisses {
			s.postponed = append(s.postponed, shifts[i:]...)
			return
		} else if job.monos == nil || e.lookUp(job.out, job.monos, job.by) {
			s.enter(job.out...)
			continue
		}
		from := 0
		for k, id := range job.out {
			if id == unknown {
				s.enter(job.out[from:k]...)
				s.misses, from = append(s.misses, miss{&job.out[k], job.monos[k], job.by}), k+1
			}
		}
		s.enter(job.out[from:]...)
	}
}

// visit gives columns their reducers, and enters those. One that is kept must still be the choice of [Engine.divisor].
func (s *scout) visit(e *Engine, columns []uint32) {
	for _, id := range columns {
		r := &e.reducers[id]
		if kept := int(r.element) - 1; kept >= 0 && kept == int(e.facts[id].tried) && e.heads.isAlive(kept) && e.Times == nil {
			if s.done += rowWork + len(r.cols); r.shared == 0 {
				s.enter(r.cols...)
			} else if tail := &e.tails[r.shared]; tail.matrix != e.matrices || int(tail.entered) < len(r.cols) {
				s.left = append(s.left, leftover{uint32(r.shared), -int32(len(r.cols))})
			}
		} else if i := e.divisor(id, s.unpacked); i < 0 {
			s.free = append(s.free, id)
		} else if e.Times != nil || !s.setPivot(e, id, i) {
			s.left = append(s.left, leftover{id, int32(i)})
		}
	}
}

// setPivot makes a multiple of element i the reducer of a monomial, and reports whether it could.
func (s *scout) setPivot(e *Engine, id uint32, i int) bool {
	own := &e.elements[i]
	by, tail := e.knownQuotient(id, own.monos[0], s.packed), own.monos[1:]
	r := reducer{element: int32(i) + 1, multiplier: by}
	if by == unknown {
		return false
	} else if len(tail) < bundleLength {
		job := s.shortRow(e, tail, by)
		s.shift(e, job)
		r.cols = job.out
	} else {
		r.shared = e.shared[own.tailKey(by)]
		shared := &e.tails[r.shared]
		if shared.matrix != e.matrices || int(shared.entered) < len(tail) {
			return false
		}
		r.cols = shared.monos[len(shared.monos)-len(tail):]
	}
	e.reducers[id], s.done = r, s.done+rowWork+len(tail)
	return true
}
