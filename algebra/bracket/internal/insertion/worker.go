package insertion

import "alg/algebra/internal/parallel"

// worker is the memory of one thread.
type worker struct {
	*Table
	team    *team
	rules   rulebook
	cells   *cellSum // nil until it pays
	levels  []*level // by degree
	scratch []Term
	tops    []Row

	meter     func(terms int) error
	met, told int   // the terms that the meter has not been told of, and the others
	err       error // after which the worker only unwinds
	_         parallel.Gap
}

const meterStep = 1 << 10

// multiply straightens what waits for the row u at a degree. It returns the terms that keep u on top, which are valid until the next
// call, and leaves the others waiting for smaller rows.
func (w *worker) multiply(degree int, u Row) []Term {
	l, outer := w.levels[degree], w.levels[degree+1]
	f := l.factors[u]
	l.factors[u] = factor{}
	l.sum.reset()
	for i := f.straight; i != 0; i = outer.segments[i].next {
		l.sum.add(outer.segments[i].terms, int64(outer.segments[i].coef))
	}
	return w.complete(degree, u, f.pending)
}

// complete is [worker.multiply], once the straight terms are in the sum of the level.
func (w *worker) complete(degree int, u Row, pending int32) []Term {
	l := w.levels[degree]
	switch {
	case pending == 0:
	case w.cells != nil && degree-1 == w.cells.degree && w.cells.add(l, pending, &w.scratch):
	case degree == 3:
		w.addPairs(l, pending)
	default:
		w.addProducts(l, w.levels[degree-1], degree-1, pending)
	}
	if w.met += len(l.sum.terms); w.met >= meterStep && w.err == nil {
		w.err, w.told, w.met = w.meter(w.met), w.told+w.met, 0
	}
	if w.cells == nil && w.told >= w.baseFrom {
		w.cells = newCellSum(w.Table)
	}
	if l.sum.overflowed() && w.err == nil {
		w.err = ErrOverflow
	}
	if w.err != nil {
		return nil
	}
	return w.stack(l, u)
}

// addProducts adds the straight form of a pending chain to the sum of its level.
func (w *worker) addProducts(l, inner *level, degree int, chain int32) {
	var u Row
	count := 0
	for chain != 0 {
		s := &l.segments[chain]
		inner.waiting.add(s.row)
		u, count = max(u, s.row), count+len(s.terms)
		chain, s.next, inner.factors[s.row].straight = s.next, inner.factors[s.row].straight, chain
	}
	for u, found := inner.waiting.pop(u); found && w.err == nil; u, found = inner.waiting.pop(u) {
		if count >= w.sharedFrom && w.team.idle.Load() > 0 {
			w.share(degree, u)
		} else if terms := w.multiply(degree, u); len(terms) > 0 {
			l.sum.add(terms, 1)
		}
	}
	inner.segments, inner.arena = inner.segments[:1], inner.arena[:0]
}

// addPairs is addProducts for lists of single rows, where one rule ends the matter.
func (w *worker) addPairs(l *level, chain int32) {
	pairs, made, bits := &w.levels[2].sum, w.scratch[:0], w.bits&63
	for ; chain != 0; chain = l.segments[chain].next {
		s := &l.segments[chain]
		for k := range s.terms {
			made = append(made, Term{Tableau{low: s.terms[k].low<<bits | uint64(s.row)}, s.terms[k].Coef * int64(s.coef)})
		}
	}
	pairs.reset()
	pairs.add(made, 1)
	l.sum.seen |= pairs.seen
	made = made[:0]
	for _, t := range pairs.terms {
		if a, b := t.top(bits), Row(t.low>>bits); above(w.lanes[a], w.lanes[b]) {
			made = append(made, t)
		} else if t.Coef != 0 {
			for _, r := range w.rules.of(a, b) {
				made = append(made, Term{Tableau{low: uint64(r.lower)<<bits | uint64(r.upper)}, t.Coef * int64(r.coef)})
			}
		}
	}
	l.sum.add(made, 1)
	w.scratch = made
}

// stack puts u on top of each term of the level's sum where it may stand there, and returns those.
// The others are sorted into lists by their top row t, and the straight form of u and t is applied to each list at once.
func (w *worker) stack(l *level, u Row) []Term {
	terms, factors, lanes, bits := l.sum.terms, l.factors, w.lanes, w.bits
	straight, crossing, tops := terms[:0], w.scratch[:0], w.tops[:0]
	for _, t := range terms {
		if t.Coef == 0 {
			continue
		}
		top := t.top(bits)
		if above(lanes[u], lanes[top]) {
			straight = append(straight, Term{t.push(u, bits), t.Coef})
			continue
		}
		if factors[top].count++; factors[top].count == 1 {
			tops = append(tops, top)
		}
		crossing = append(crossing, t)
	}
	w.scratch, w.tops = crossing, tops
	room, start := l.cut(len(crossing)), int32(0)
	for _, top := range tops {
		list := room[start:][:factors[top].count]
		factors[top].count, start = start, start+int32(len(list))
		for _, r := range w.rules.of(u, top) {
			l.waiting.add(r.upper)
			l.link(&factors[r.upper].pending, list, r.coef, r.lower)
		}
	}
	for _, t := range crossing {
		f := &factors[t.top(bits)]
		room[f.count] = Term{t.rest(bits), t.Coef}
		f.count++
	}
	for _, top := range tops {
		factors[top].count = 0
	}
	return straight
}
