package core

import (
	"iter"
	"runtime"
	"slices"

	"alg/lang"
)

// This file keeps the memory of a long sum near that of its value: its terms are trees only one at a time, in reading and in printing.

// KeptLinks is the number of links of a sum after which its terms are [lang.Deferred]. Only tests change it.
var KeptLinks = 1 << 10

// countOperands returns the number of those of e, with the deferred ones.
func countOperands(e *lang.Chain) int {
	if d := e.Deferred(); d != nil {
		return len(e.Links) + d.Len
	}
	return len(e.Links) + 1
}

// summands yields the terms of a sum with their places, the first as if it had a plus. The link is as in [lang.Deferred].
func summands(e *lang.Chain) iter.Seq2[int, *lang.Link] {
	return func(yield func(int, *lang.Link) bool) {
		held, d := e.Links, e.Deferred()
		if d != nil {
			held = held[:len(held)-1]
		}
		l := lang.Link{Op: lang.Plus, Operand: e.First}
		for i := 0; yield(i, &l); i++ {
			if i < len(held) {
				l = held[i]
				continue
			} else if d != nil {
				var s sweeper
				d.Links(func(l *lang.Link) bool { s.step(); i++; return yield(i, l) })
			}
			return
		}
	}
}

func (t *Thread) evalSummands(e *lang.Chain, values []Value, env *Scope) (err error) {
	for i, l := range summands(e) {
		if values[i], err = t.Eval(l.Operand, env); err != nil {
			break
		}
	}
	return err
}

// AnyPart reports whether one of the [lang.Parts] of e passes the test. It leaves deferred terms so.
func AnyPart(e lang.Expr, test func(lang.Expr) bool) bool {
	sum, ok := e.(*lang.Chain)
	if !ok || sum.Deferred() == nil {
		return slices.ContainsFunc(lang.Parts(e), test)
	}
	for _, l := range summands(sum) {
		if test(l.Operand) {
			return true
		}
	}
	return false
}

// Sum returns the tree of a sum of n terms, from the link of each. That of -1 is a gap.
func (p *Printing) Sum(n int, link func(i int) lang.Link) lang.Expr {
	held := n
	if p.deferring && n-1 > KeptLinks {
		held = 1 + KeptLinks
	}
	p.deferring = false // the sums within its terms are looked into
	links := make([]lang.Link, 0, p.Room(held)+1)
	for i := range p.Shown(held) {
		links = append(links, link(i))
	}
	if held < n && len(links) == held {
		links = append(links, lang.Link{Op: lang.Plus, Operand: &lang.Deferred{Len: n - held, Links: func(yield func(*lang.Link) bool) {
			var l lang.Link
			var s sweeper
			for i := held; i < n && p.Run.Err() == nil; i++ {
				s.step()
				if l = link(i); !yield(&l) {
					return
				}
			}
		}}})
	}
	return SumOfLinks(links)
}

// sweeper collects the garbage of a loop over terms early. Go would let the heap grow to some times what it holds.
type sweeper struct {
	steps int
	limit int64
}

func (s *sweeper) step() {
	const interval, room = 1 << 10, 12 << 20
	if s.steps++; s.steps%interval != 0 {
		return
	}
	heap := heapBytes()
	if s.limit > 0 && heap > s.limit {
		runtime.GC()
		s.limit, heap = 0, heapBytes()
	}
	if s.limit == 0 {
		s.limit = heap + max(room, heap/2)
	}
}
