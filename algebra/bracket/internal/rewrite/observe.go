package rewrite

import "slices"

// Observer is told what the straightener does.
type Observer interface {
	// WholeLimit returns the number of terms up to which a Move carries the whole polynomial.
	WholeLimit() int
	// Rewrote follows each rewriting.
	Rewrote(Move)
	// Finished follows each stage in which there was a rewriting.
	Finished(input, output []Term)
}

// Move is the rewriting of two rows in one term.
type Move struct {
	Upper, Lower []int32
	Syzygy       []Term // the straight form of the two rows
	Term         Term
	Replacement  []Term
	Whole        []Term // the polynomial of the stage after the move, if HasWhole
	HasWhole     bool
}

func (e *engine) rowsOf(ids ...id) [][]int32 {
	rows := make([][]int32, len(ids))
	for i, r := range ids {
		rows[i] = e.rows.row(r)
	}
	return rows
}

func (e *engine) termOf(c coef, ids []id) Term {
	return Term{e.coefs.get(c).Mul(e.scale), e.rowsOf(ids...)}
}

func (e *engine) termsOf(p poly) []Term {
	terms := make([]Term, len(p.coefs))
	for k, c := range p.coefs {
		terms[k] = e.termOf(c, p.term(k))
	}
	return terms
}

func (e *engine) appendRecords(terms []Term, records []uint32) []Term {
	for record := range slices.Chunk(records, e.work.stride) {
		terms = append(terms, e.termOf(coefOf(record), record[header:]))
	}
	return terms
}

func (e *engine) waitingTerms() []Term {
	var terms []Term
	for _, weight := range e.work.weights {
		b := &e.work.buckets[e.work.find(weight)]
		for k := b.last; k != nil; k = k.previous {
			terms = e.appendRecords(terms, e.work.filled(b, k))
		}
	}
	return terms
}

// observe reports a rewriting; unread holds the records that follow in its bucket.
func (s *stage) observe(record []uint32, i, j int, rules []rule, unread []uint32) {
	t := s.termOf(coefOf(record), record[header:])
	m := Move{Upper: t.Rows[i], Lower: t.Rows[j], Term: t}
	for _, r := range rules {
		pair := Term{s.coefs.get(r.coef), s.rowsOf(r.low, r.high)}
		m.Syzygy = append(m.Syzygy, pair)
		m.Replacement = append(m.Replacement, Term{t.Coef.Mul(pair.Coef), slices.Concat(t.Rows[:i], t.Rows[i+1:j], t.Rows[j+1:], pair.Rows)})
	}
	if m.HasWhole = len(s.out.coefs)+s.work.waiting+len(unread)/s.work.stride <= s.Observer.WholeLimit(); m.HasWhole {
		m.Whole = s.appendRecords(append(s.waitingTerms(), s.termsOf(s.out)...), unread)
	}
	s.Observer.Rewrote(m)
}
