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
	"errors"

	"alg/algebra/internal/parallel"
)

// ErrOverflow is the error of a coefficient beyond [Bound].
var ErrOverflow = errors.New("a coefficient does not fit a word")

// Product is a row times a straight polynomial.
type Product struct {
	Row   Row
	Terms []Term
}

// Multiply returns the straight form of a sum of products of one degree, in pieces of no particular order. The threads tell the
// meter of the terms that they meet, and stop at its error.
func (t *Table) Multiply(products []Product, degree, threads int, meter func(terms int) error) ([][]Term, error) {
	a := t.newAgenda(degree)
	for _, p := range products {
		task := a.task(p.Row)
		task.straight = append(task.straight, segment{terms: p.Terms, coef: 1})
	}
	for len(t.workers) < threads {
		t.workers = append(t.workers, &worker{Table: t, rules: newRulebook(t), levels: []*level{2: {}}})
	}
	team := &team{open: []*agenda{a}}
	err := parallel.For(threads, threads, func(_, i int) error {
		defer team.stop()
		w := t.workers[i]
		for w.team, w.meter = team, meter; len(w.levels) <= degree; {
			w.levels = append(w.levels, newLevel(t.Len()))
		}
		if w.serve(a, nil); errors.Is(w.err, errStopped) {
			return nil // another thread has the reason
		}
		return w.err
	})
	if err != nil {
		t.workers = nil // their levels are not empty
	}
	return a.straight, err
}
