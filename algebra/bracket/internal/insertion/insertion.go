// Package insertion multiplies straight polynomials by single rows, where a tableau fits two words and a coefficient one.
//
// A row u times a straight polynomial is straight in the terms whose top row t may stand below u. In the others, the straight
// form of u and t replaces the two by rows u' and v, with u' smaller than u, and what is left of the term is still straight.
// So u' has gained a product of v and a straight polynomial, which is the same problem with one row less. The rows take their
// turns from the greatest down, each once, when nothing more can come to it.
//
// All terms with the same t go through a rule together, as one list. A rule's cost is thus shared, no term is searched for
// a violation or sorted, and like terms meet in tables that are small enough for the cache.
package insertion

import (
	"cmp"
	"errors"
	"slices"
	"sync"

	"alg/algebra/internal/parallel"
)

// ErrOverflow is the error of a coefficient beyond [Bound].
var ErrOverflow = errors.New("a coefficient does not fit a word")

// Product is a row times a straight polynomial.
type Product struct {
	Row   Row
	Terms []Term
}

// task is the turn of a row in the outermost multiplication.
type task struct {
	row               Row
	sum               int // of its letters
	straight, pending []segment
}

// agenda shares the turns among threads. That of a row can come when no row that may stand below it waits or runs.
type agenda struct {
	*Table
	lock     sync.Mutex
	changed  sync.Cond
	tasks    map[Row]*task
	waiting  []*task // by increasing sum
	running  []*task
	straight [][]Term
	stopped  bool
}

// Multiply returns the straight form of a sum of products of one degree, in pieces of no particular order. The threads tell the
// meter of the terms that they meet, and stop at its error.
func (t *Table) Multiply(products []Product, degree, threads int, meter func(terms int) error) ([][]Term, error) {
	a := &agenda{Table: t, tasks: map[Row]*task{}}
	a.changed.L = &a.lock
	for _, p := range products {
		task := a.task(p.Row)
		task.straight = append(task.straight, segment{terms: p.Terms, coef: 1})
	}
	for len(t.workers) < threads {
		t.workers = append(t.workers, &worker{Table: t, rules: newRulebook(t), levels: []*level{2: {}}})
	}
	err := parallel.For(threads, threads, func(_, i int) error {
		defer a.stop()
		w := t.workers[i]
		for w.meter = meter; len(w.levels) < degree+2; {
			w.levels = append(w.levels, newLevel(t.Len()))
		}
		for task := a.next(); task != nil; task = a.next() {
			straight := w.run(task, degree)
			if w.err != nil {
				return w.err
			}
			a.finish(task, straight, w.levels[degree])
		}
		return nil
	})
	if err != nil {
		t.workers = nil // their levels are not empty
	}
	return a.straight, err
}

// run takes the turn of a task, and leaves what it passes on in the level of that degree.
func (w *worker) run(t *task, degree int) []Term {
	l, outer := w.levels[degree], w.levels[degree+1]
	for _, s := range t.straight {
		outer.link(&l.factors[t.row].straight, s.terms, s.coef, s.row)
	}
	for _, s := range t.pending {
		l.link(&l.factors[t.row].pending, s.terms, s.coef, s.row)
	}
	t.straight, t.pending, l.arena = nil, nil, nil // the lists outlive the turn, and each is collected after its last use
	straight := slices.Clone(w.multiply(degree, t.row))
	clear(outer.segments)
	outer.segments = outer.segments[:1]
	return straight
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

// next waits for a task whose turn has come. It returns nil when there will be none.
func (a *agenda) next() *task {
	const candidates = 32
	a.lock.Lock()
	defer a.lock.Unlock()
	for ; !a.stopped && len(a.waiting)+len(a.running) > 0; a.changed.Wait() {
		for i := len(a.waiting) - 1; i >= max(len(a.waiting)-candidates, 0); i-- {
			t := a.waiting[i]
			feeds := func(s *task) bool { return above(a.lanes[t.row], a.lanes[s.row]) }
			if !slices.ContainsFunc(a.running, feeds) && !slices.ContainsFunc(a.waiting[i+1:], feeds) {
				a.waiting, a.running = slices.Delete(a.waiting, i, i+1), append(a.running, t)
				return t
			}
		}
	}
	return nil
}

// finish takes the result of a turn, and empties the level in which it ran.
func (a *agenda) finish(t *task, straight []Term, l *level) {
	a.lock.Lock()
	defer a.lock.Unlock()
	for r, found := l.waiting.pop(t.row); found; r, found = l.waiting.pop(r) {
		heir := a.task(r)
		for i := l.factors[r].pending; i != 0; i = l.segments[i].next {
			heir.pending = append(heir.pending, l.segments[i])
		}
		l.factors[r] = factor{}
	}
	clear(l.segments)
	l.segments, l.arena = l.segments[:1], nil
	a.straight, a.running = append(a.straight, straight), slices.DeleteFunc(a.running, func(s *task) bool { return s == t })
	a.changed.Broadcast()
}

// stop releases the other threads when one ends, be it by an error or a panic.
func (a *agenda) stop() {
	a.lock.Lock()
	defer a.lock.Unlock()
	a.stopped = true
	a.changed.Broadcast()
}
