package orthogonal

import (
	"fmt"

	"alg/algebra/internal/heap"
	"alg/algebra/steps"
)

// descending appends a word so that the higher gives the smaller key.
func descending(key word, w word) word {
	for _, x := range w {
		key = append(key, MaxDegree+1-x)
	}
	return key
}

// worklist rewrites terms until none can be. Terms with equal keys are merged, and the least key goes first.
type worklist struct {
	keys  heap.Min[string]
	terms map[string]*term
	count int // of the terms taken
	limit int // if it is positive, the count at which all waiting terms are dropped
}

func (w *worklist) add(key word, t term) {
	k := string(key)
	if old := w.terms[k]; old != nil {
		old.coef = old.coef.Add(t.coef)
		return
	}
	if w.terms == nil {
		w.terms = map[string]*term{}
	}
	w.terms[k] = &t
	w.keys.Push(k)
}

// drain offers each term to rewrite, which either adds its replacement or reports that it is finished.
func (w *worklist) drain(run *steps.Run, rewrite func(term) (finished bool)) (done []term) {
	for len(w.keys) > 0 && run.Err() == nil {
		if w.count++; w.gaveUp() {
			w.keys, w.terms = nil, nil
			return nil
		}
		key := w.keys.Pop()
		t := *w.terms[key]
		if delete(w.terms, key); !t.coef.IsZero() && rewrite(t) {
			done = append(done, t)
		}
		if w.count%4096 == 0 {
			run.Report(fmt.Sprintf("reducing: %d terms done, %d waiting", len(done), len(w.keys)))
		}
	}
	return done
}

func (w *worklist) gaveUp() bool { return 0 < w.limit && w.limit <= w.count }
