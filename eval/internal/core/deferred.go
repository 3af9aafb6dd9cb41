package core

import (
	"iter"
	"runtime"
	"runtime/metrics"
	"slices"

	"alg/lang"
)

// This file keeps the memory of a long sum near that of its value: its terms are trees only one at a time, in reading and in printing.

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
				d.Links(func(l *lang.Link) bool { i++; sweep(i, d.Len); return yield(i, l) })
			}
			return
		}
	}
}

// deferredSum evaluates the terms of e. It adds them up in runs as they come, where that leaves no trace, and so returns what is
// still to be done: signs, and values for [Thread.Fold] to go on with.
func (t *Thread) deferredSum(e *lang.Chain, env *Scope) (signs *lang.Chain, values []Value, err error) {
	values = make([]Value, countOperands(e))
	var ops []lang.Op // of the run
	ends := t.appendRunEnds(nil, 0, len(values))
	for i, l := range summands(e) {
		if values[i], err = t.Eval(l.Operand, env); err != nil {
			return nil, nil, err
		}
		if ops = append(ops, l.Op); i+1 == ends[0] {
			t.addRun(ops, values[i+1-len(ops):i+1])
			ops, ends = ops[:0], ends[1:]
		}
	}
	signs = e.Signs()
	for i := 1; i < len(values); i++ {
		if values[i] == nil || i+1 < len(values) && values[i+1] == nil {
			signs.Links[i-1].Op = lang.Plus
		}
	}
	return signs, values, nil
}

// appendRunEnds cuts values into runs as [Thread.Fold] does, so that the same pairs are added.
func (t *Thread) appendRunEnds(ends []int, from, to int) []int {
	if to-from <= t.KeptLinks {
		return append(ends, to)
	}
	middle := middleOf(from, to)
	return t.appendRunEnds(t.appendRunEnds(ends, from, middle), middle, to)
}

// addRun puts the sum of a run of numbers and polynomials in its first place and empties the others, unless that gives a note or an error.
func (t *Thread) addRun(ops []lang.Op, values []Value) {
	if len(values) == 1 || t.Run.Tracing() || slices.ContainsFunc(values, func(v Value) bool { _, ok := v.(Polynomial); return !ok && !IsNumber(v) }) {
		return
	}
	sum := t.quietly(func() (_ Value, err error) {
		signed := slices.Clone(values)
		for i, op := range ops {
			if op != lang.Minus {
				continue
			} else if signed[i], err = t.Negate(signed[i]); err != nil {
				return nil, err
			}
		}
		return t.Fold(lang.Plus, signed, func(int) lang.Pos { return t.Pos })
	})
	if sum != nil {
		clear(values)
		values[0] = sum
	}
}

// AnyPart reports whether one of the [lang.Parts] of e passes the test. It leaves deferred terms so.
func AnyPart(e lang.Expr, test func(lang.Expr) bool) bool {
	sum, ok := e.(*lang.Chain)
	if !ok {
		return slices.ContainsFunc(lang.Parts(e), test)
	} else if sum.Deferred() == nil {
		return test(sum.First) || slices.ContainsFunc(sum.Links, func(l lang.Link) bool { return test(l.Operand) })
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
	if p.deferring && n-1 > p.KeptLinks {
		held = 1 + p.KeptLinks
	}
	p.deferring = false // the sums within its terms are looked into
	links := make([]lang.Link, 0, p.Room(min(n, held+1)))
	for i := range p.Shown(held) {
		links = append(links, link(i))
	}
	if held < n && len(links) == held {
		links = append(links, lang.Link{Op: lang.Plus, Operand: &lang.Deferred{Len: n - held, Links: func(yield func(*lang.Link) bool) {
			var l lang.Link
			for i := held; i < n && p.Run.Err() == nil; i++ {
				sweep(i, n)
				if l = link(i); !yield(&l) {
					return
				}
			}
		}}})
	}
	return SumOfLinks(links)
}

// sweep is called for each of the n terms of a sum. If they are many, it collects their garbage early: Go would let the heap grow to
// some times what it holds.
func sweep(i, n int) {
	const many, interval, room = 1 << 14, 1 << 9, 14 << 20
	if n < many || i%interval != 0 {
		return
	}
	heap := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(heap)
	if live := heap[0].Value.Uint64(); heap[1].Value.Uint64() > live+max(room, live/2) {
		runtime.GC()
	}
}
