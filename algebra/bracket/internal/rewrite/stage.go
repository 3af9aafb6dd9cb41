package rewrite

import (
	"math"
	"math/bits"
	"slices"

	"alg/algebra/internal/parallel"
)

// The numbers of terms from which a stage is shared, and one weight of it.
const sharedStage, sharedWeight = 256, 128

func (e *engine) newStage(degree, terms int) *stage {
	shift := 0
	if terms >= sharedStage {
		shift = min(bits.Len(uint(e.threads))-1, 4)
	}
	for len(e.workers) < 1<<shift {
		e.workers = append(e.workers, &worker{engine: e})
	}
	e.blockSize = max(e.blockSize, 256)
	if e.blockSize < header+degree {
		e.blockSize = 2 * (header + degree)
	}
	for _, w := range e.workers[:1<<shift] {
		w.work.reset(degree, e.blockSize)
		w.shift, w.out, w.rest = uint(shift), poly{degree: degree}, make([]id, degree, degree+16) // the room keeps threads out of one cache line
	}
	return &stage{engine: e, workers: e.workers[:1<<shift]}
}

// put adds p times the rows, and takes over the coefficients of p. It sorts the rows of both by id.
func (s *stage) put(p poly, rows []id) {
	slices.Sort(rows)
	for k, c := range p.coefs {
		slices.Sort(p.term(k))
		var weight int64
		var hash uint32
		for _, part := range [2][]id{p.term(k), rows} {
			for _, r := range part {
				weight, hash = weight+s.rows.facts[r].weight, hash+s.rows.facts[r].hash
			}
		}
		mergeSorted(s.workers[0].record(c, weight, hash), p.term(k), rows)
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

// shareLightest hands the buckets of the least weight to their workers, and returns the number of their terms.
func (s *stage) shareLightest() (weight int64, terms int) {
	weight = math.MaxInt64
	for _, w := range s.workers {
		if w.work.used > 0 {
			weight = min(weight, w.work.weights[0]>>w.shift)
		}
	}
	for _, w := range s.workers {
		for w.work.used > 0 && w.work.weights[0]>>w.shift == weight {
			b := w.work.lightest()
			owner := s.workers[b.weight&(1<<w.shift-1)]
			owner.taken, terms = append(owner.taken, b), terms+b.count
		}
	}
	return weight, terms
}

// drain rewrites the waiting terms until all are straight.
func (s *stage) drain() error {
	weight, terms, threads := int64(0), 0, 0
	rewrite := func(_, i int) error { return s.workers[i].rewriteTaken(weight, threads > 1) }
	for {
		if weight, terms = s.shareLightest(); terms == 0 {
			break
		}
		if err := s.meet(s.workers[0].out.degree, terms); err != nil {
			return err
		}
		if threads = 1; terms >= sharedWeight {
			threads = len(s.workers)
		}
		err := parallel.For(threads, len(s.workers), rewrite)
		for _, w := range s.workers {
			if err == nil && len(w.deferred) > 0 {
				err, w.deferred = w.rewrite(w.deferred, weight, false), w.deferred[:0]
			}
		}
		if err != nil {
			return err
		}
	}
	for i, w := range s.workers {
		if i == 0 {
			s.out = w.out
		} else {
			s.out.coefs, s.out.ids = append(s.out.coefs, w.out.coefs...), append(s.out.ids, w.out.ids...)
		}
	}
	return nil
}

func (w *worker) rewriteTaken(weight int64, shared bool) error {
	records := w.work.merge(w.taken, &w.coefs)
	w.taken = w.taken[:0]
	return w.rewrite(records, weight, shared)
}

// rewrite moves each record to the output, or replaces it by heavier ones. While the engine is shared, it derives no rule.
func (w *worker) rewrite(records []uint32, weight int64, shared bool) error {
	for stride := w.work.stride; len(records) > 0; records = records[stride:] {
		record := records[:stride]
		c := coefOf(record)
		if c == 0 {
			continue
		}
		err := w.run.Err()
		if err != nil {
			return err
		}
		i, j, crossed := w.rows.worstPair(record[header:])
		if !crossed {
			w.out.push(c, record[header:])
			continue
		}
		rules := w.rules.find(pairOf(record[header+i], record[header+j])).rules
		if rules == nil && shared {
			w.deferred = append(w.deferred, record...)
			continue
		} else if rules == nil {
			if rules, err = w.learn(record[header+i], record[header+j]); err != nil {
				return err
			}
		}
		w.apply(record, weight, i, j, rules)
		w.coefs.release(c)
	}
	return nil
}

// apply replaces rows i < j of a term by each term of their straight form.
func (w *worker) apply(record []uint32, weight int64, i, j int, rules []rule) {
	rows, c := record[header:], coefOf(record)
	rest, n := w.rest, 0
	for k, r := range rows {
		if rest[n] = r; k != i && k != j {
			n++
		}
	}
	rest[n], rest[n+1] = math.MaxUint32, math.MaxUint32
	for k := range rules {
		r := &rules[k]
		insertTwo(w.record(w.coefs.mul(c, r.coef), weight+r.gain, record[2]+r.hash), rest, r.low, r.high)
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

// record returns the room for the rows of a new term.
func (w *worker) record(c coef, weight int64, hash uint32) []id {
	record := w.work.record(weight<<(w.shift&63) | int64(uint64(hash)<<(w.shift&63)>>32))
	setCoef(record, c)
	record[2] = hash
	return record[header:]
}
