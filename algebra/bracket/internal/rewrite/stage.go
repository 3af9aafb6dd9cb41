package rewrite

import (
	"fmt"
	"math"
)

// stage is a straightening in progress: terms of one degree are put in, and drain rewrites them.
type stage struct {
	*engine
	out  poly
	rest []id // the rows that a rewriting keeps, then two maxima
}

func (e *engine) newStage(degree int) *stage {
	e.work.reset(degree)
	return &stage{engine: e, out: poly{degree: degree}, rest: make([]id, degree)}
}

// put adds p times the sorted rows, and takes over the coefficients of p.
func (s *stage) put(p poly, rows []id) {
	for k, c := range p.coefs {
		var weight int64
		var hash uint32
		for _, part := range [2][]id{p.term(k), rows} {
			for _, r := range part {
				weight, hash = weight+s.rows.facts[r].weight, hash+s.rows.facts[r].hash
			}
		}
		record := s.work.record(weight)
		setCoef(record, c)
		record[2] = hash
		mergeSorted(record[header:], p.term(k), rows)
	}
}

func mergeSorted(out, a, b []id) {
	for i := range out {
		if len(b) == 0 || len(a) > 0 && a[0] <= b[0] {
			out[i], a = a[0], a[1:]
		} else {
			out[i], b = b[0], b[1:]
		}
	}
}

// drain rewrites the waiting terms until all are straight. It reports whether any had to be rewritten.
func (s *stage) drain() (rewrote bool, err error) {
	var input []Term
	if s.Observer != nil {
		input = s.waitingTerms()
	}
	w := &s.work
	for count := 1; w.used > 0; {
		weight, records := w.lightest(&s.coefs)
		for ; len(records) > 0; records = records[w.stride:] {
			record := records[:w.stride]
			c := coefOf(record)
			if c == 0 {
				continue
			}
			if err := s.run.Err(); err != nil {
				return false, err
			}
			if count++; count%(1<<16) == 0 {
				s.run.Report(fmt.Sprintf("straightening %d brackets: %d terms done, %d waiting", s.out.degree, len(s.out.coefs), w.waiting))
			}
			i, j, crossed := s.rows.worstPair(record[header:])
			if !crossed {
				s.out.push(c, record[header:])
				continue
			}
			rules, err := s.rulesFor(record[header+i], record[header+j])
			if err != nil {
				return false, err
			}
			s.apply(record, weight, i, j, rules)
			if rewrote = true; s.Observer != nil {
				s.observe(record, i, j, rules, records[w.stride:])
			}
			s.coefs.release(c)
		}
	}
	if rewrote && s.Observer != nil {
		s.Observer.Finished(input, s.termsOf(s.out))
	}
	return rewrote, nil
}

// apply replaces rows i < j of a term by each term of their straight form.
func (s *stage) apply(record []uint32, weight int64, i, j int, rules []rule) {
	rows, c := record[header:], coefOf(record)
	rest, n := s.rest, 0
	for k, r := range rows {
		if rest[n] = r; k != i && k != j {
			n++
		}
	}
	rest[n], rest[n+1] = math.MaxUint32, math.MaxUint32
	for k := range rules {
		r := &rules[k]
		next := s.work.record(weight + r.gain)
		setCoef(next, s.coefs.mul(c, r.coef))
		next[2] = record[2] + r.hash
		insertTwo(next[header:], rest, r.low, r.high)
	}
}

// insertTwo merges low <= high into sorted rows that end with two maxima, without a branch.
func insertTwo(out, rows []id, low, high id) {
	rows = rows[:len(out)]
	var last, beforeLast id
	for k, r := range rows {
		out[k] = min(r, max(last, low), max(beforeLast, high))
		last, beforeLast = r, last
	}
}
