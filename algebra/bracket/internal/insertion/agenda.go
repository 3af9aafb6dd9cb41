package insertion

import (
	"cmp"
	"errors"
	"slices"
	"sync"
	"sync/atomic"

	"alg/algebra/internal/parallel"
)

// task is the turn of a row in a multiplication that threads share.
type task struct {
	row               Row
	sum               int // of its letters
	straight, pending []segment
}

// agenda is such a multiplication. The turn of a row can come when no row that may stand below it waits or runs.
type agenda struct {
	*Table
	degree   int
	tasks    map[Row]*task
	waiting  []*task // by increasing sum
	running  []*task
	straight [][]Term
}

// team holds the agendas. The last turns of each are a chain, so a thread that sees another idle makes an agenda of the
// multiplication that it is in.
type team struct {
	lock    sync.Mutex
	open    []*agenda
	stopped bool
	changes parallel.Event
	idle    atomic.Int32
}

var errStopped = errors.New("another thread has failed")

func (t *Table) newAgenda(degree int) *agenda {
	return &agenda{Table: t, degree: degree, tasks: map[Row]*task{}}
}

// task returns the task of a row, which it makes if need be.
func (a *agenda) task(r Row) *task {
	t := a.tasks[r]
	if t == nil {
		t = &task{row: r}
		for lanes := a.lanes[r]; lanes != 0; lanes >>= 8 {
			t.sum += int(byte(lanes))
		}
		at, _ := slices.BinarySearchFunc(a.waiting, t.sum+1, func(s *task, sum int) int { return cmp.Compare(s.sum, sum) })
		a.tasks[r], a.waiting = t, slices.Insert(a.waiting, at, t)
	}
	return t
}

// adopt empties a level, in which no row beyond the limit waits, into the tasks. The outer level has the straight chains.
func (a *agenda) adopt(l, outer *level, limit Row) {
	for r, found := l.waiting.pop(limit); found; r, found = l.waiting.pop(r) {
		heir, f := a.task(r), l.factors[r]
		for i := f.straight; i != 0; i = outer.segments[i].next {
			heir.straight = append(heir.straight, outer.segments[i])
		}
		for i := f.pending; i != 0; i = l.segments[i].next {
			heir.pending = append(heir.pending, l.segments[i])
		}
		l.factors[r] = factor{}
	}
	clear(l.segments)
	l.segments, l.arena = l.segments[:1], nil // the lists outlive the level, and each is collected after its last use
}

// begin returns a task whose turn has come, or nil.
func (a *agenda) begin() *task {
	const candidates = 32
	for i := len(a.waiting) - 1; i >= max(len(a.waiting)-candidates, 0); i-- {
		t := a.waiting[i]
		feeds := func(s *task) bool { return above(a.lanes[t.row], a.lanes[s.row]) }
		if !slices.ContainsFunc(a.running, feeds) && !slices.ContainsFunc(a.waiting[i+1:], feeds) {
			a.waiting, a.running = slices.Delete(a.waiting, i, i+1), append(a.running, t)
			return t
		}
	}
	return nil
}

// change makes a change for which threads may be waiting.
func (t *team) change(do func()) {
	defer t.changes.Signal()
	t.lock.Lock()
	defer t.lock.Unlock()
	do()
}

// stop releases the other threads when one ends, be it by an error or a panic.
func (t *team) stop() { t.change(func() { t.stopped = true }) }

// next returns a task of an agenda, or of one that needs no higher level. If there is none, it says whether one may yet come.
func (t *team) next(own *agenda) (a *agenda, turn *task, more bool, err error) {
	t.lock.Lock()
	defer t.lock.Unlock()
	if len(own.waiting)+len(own.running) == 0 {
		return nil, nil, false, nil
	} else if t.stopped {
		return nil, nil, false, errStopped
	}
	a, turn = own, own.begin()
	for i := 0; turn == nil && i < len(t.open); i++ {
		if a = t.open[i]; a != own && a.degree <= own.degree {
			turn = a.begin()
		}
	}
	return a, turn, true, nil
}

// serve works until an agenda is done. Given a sum, it moves the results there.
func (w *worker) serve(own *agenda, total *sum) {
	for more := true; more && w.err == nil; {
		var a *agenda
		var turn *task
		seen := w.team.changes.Count()
		if a, turn, more, w.err = w.team.next(own); turn != nil {
			w.run(a, turn)
		}
		if (total == nil || !w.team.collect(own, total)) && turn == nil && more {
			w.team.idle.Add(1)
			w.team.changes.Await(seen)
			w.team.idle.Add(-1)
		}
	}
}

// collect moves the results so far into a sum, and reports whether there were any.
func (t *team) collect(a *agenda, total *sum) bool {
	t.lock.Lock()
	pieces := a.straight
	a.straight = nil
	t.lock.Unlock()
	for _, terms := range pieces {
		total.add(terms, 1)
	}
	return len(pieces) > 0
}

// keptTerms is the most room that a sum keeps from one turn for the next.
const keptTerms = 1 << 19

// run takes a turn.
func (w *worker) run(a *agenda, t *task) {
	l := w.levels[a.degree]
	l.sum.reset()
	for _, s := range t.straight {
		l.sum.add(s.terms, int64(s.coef))
	}
	var pending int32
	for _, s := range t.pending {
		l.link(&pending, s.terms, s.coef, s.row)
	}
	t.straight, t.pending, l.arena = nil, nil, nil
	straight := slices.Clone(w.complete(a.degree, t.row, pending))
	if w.err != nil {
		return
	} else if cap(l.sum.terms) > keptTerms {
		l.sum, w.scratch = sum{}, nil
	}
	w.team.change(func() {
		a.adopt(l, nil, t.row)
		a.straight, a.running = append(a.straight, straight), slices.DeleteFunc(a.running, func(s *task) bool { return s == t })
	})
}

// share lets other threads join in what is left of the multiplication at a degree, from the row u on.
func (w *worker) share(degree int, u Row) {
	a, inner, outer := w.newAgenda(degree), w.levels[degree], w.levels[degree+1]
	inner.waiting.add(u)
	a.adopt(inner, outer, u)
	w.team.change(func() { w.team.open = append(w.team.open, a) })
	w.serve(a, &outer.sum)
	w.team.change(func() { w.team.open = slices.DeleteFunc(w.team.open, func(b *agenda) bool { return b == a }) })
}
