package rewrite

import "slices"

func (w *worker) appendRecords(terms []Term, records []uint32) []Term {
	for record := range slices.Chunk(records, w.work.stride) {
		terms = append(terms, w.termOf(coefOf(record), record[header:]))
	}
	return terms
}

func (w *worker) waitingTerms() []Term {
	var terms []Term
	for _, weight := range w.work.weights {
		b := &w.work.buckets[w.work.find(weight)]
		for k := b.last; k != nil; k = k.previous {
			terms = w.appendRecords(terms, w.work.filled(b, k))
		}
	}
	return terms
}

// observe reports a rewriting; unread holds the records that follow in its bucket.
func (w *worker) observe(record []uint32, i, j int, rules []rule, unread []uint32) {
	t := w.termOf(coefOf(record), record[header:])
	m := Move{Upper: t.Rows[i], Lower: t.Rows[j], Term: t}
	for _, r := range rules {
		pair := Term{w.coefs.get(r.coef), w.rowsOf(r.low, r.high)}
		m.Syzygy = append(m.Syzygy, pair)
		m.Replacement = append(m.Replacement, Term{t.Coef.Mul(pair.Coef), slices.Concat(t.Rows[:i], t.Rows[i+1:j], t.Rows[j+1:], pair.Rows)})
	}
	if m.HasWhole = len(w.out.coefs)+w.work.waiting+len(unread)/w.work.stride <= w.Observer.WholeLimit(); m.HasWhole {
		m.Whole = w.appendRecords(append(w.waitingTerms(), w.termsOf(w.out)...), unread)
	}
	w.Observer.Rewrote(m)
}
