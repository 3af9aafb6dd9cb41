package bracket

import (
	"alg/algebra/internal/heap"
	"alg/algebra/number"
)

// queue is a polynomial under reduction. It merges terms with equal keys and hands them out by increasing key.
type queue struct {
	keys  heap.Min[string]
	terms map[string]*term
}

func (q *queue) add(key string, c number.Rat, rows array) {
	if t, found := q.terms[key]; found {
		t.coef = t.coef.Add(c)
		return
	}
	if q.terms == nil {
		q.terms = map[string]*term{}
	}
	q.terms[key] = &term{c, rows}
	q.keys.Push(key)
}

// pop removes the nonzero term with the least key.
func (q *queue) pop() (term, bool) {
	for len(q.keys) > 0 {
		key := q.keys.Pop()
		t := *q.terms[key]
		delete(q.terms, key)
		if !t.coef.IsZero() {
			return t, true
		}
	}
	return term{}, false
}

// pending returns the terms in the queue, some of which may be zero.
func (q *queue) pending() []term {
	terms := make([]term, len(q.keys))
	for i, key := range q.keys {
		terms[i] = *q.terms[key]
	}
	return terms
}
