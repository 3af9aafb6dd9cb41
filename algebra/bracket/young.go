package bracket

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// reduction straightens by rewriting two adjacent rows at a time, with Young's syzygies alone or with White's as well.
//
// Each rewriting makes the upper of the two rows smaller in the order of the rows, so the sorted array gets smaller
// and the loop ends. The greatest array goes first, so none is rewritten twice.
type reduction struct {
	run      *steps.Run
	alphabet *alphabet // needed only for a trace
	white    bool
	queue    queue
	straight []term
}

// compareRows is lexicographic for Young. An exchange lowers a row only when it is read from the right.
func (r *reduction) compareRows(x, y []letter) int {
	if !r.white || len(x) != len(y) {
		return lexicographic(x, y)
	}
	for k := len(x) - 1; k >= 0; k-- {
		if x[k] != y[k] {
			return cmp.Compare(x[k], y[k])
		}
	}
	return 0
}

// push takes over the rows of t.
func (r *reduction) push(t term) {
	slices.SortFunc(t.rows, r.compareRows)
	key := make([]byte, 0, 128)
	for _, row := range t.rows {
		key = binary.BigEndian.AppendUint32(key, uint32(len(row)))
		for k := range row {
			if r.white {
				k = len(row) - 1 - k
			}
			key = binary.BigEndian.AppendUint32(key, ^uint32(row[k]))
		}
	}
	r.queue.add(string(key), t.coef, t.rows)
}

// move is the rewriting of two rows that violate column k.
type move struct {
	exchange bool
	column   int
	terms    []term
}

// choose returns Young's move at the first violation k. White takes the shortest of the exchanges at each violated
// column, none of which is longer than the van der Waerden syzygy there. In the first column the two coincide.
func (r *reduction) choose(x, y []letter, k int) (move, error) {
	if !r.white {
		terms, err := solveShuffle(r.run, x, y, k)
		return move{false, k, terms}, err
	}
	best, fewest := k, exchangeSize(x, y, k)
	for j := k + 1; j < len(y); j++ {
		if x[j] > y[j] {
			if size := exchangeSize(x, y, j); size < fewest {
				best, fewest = j, size
			}
		}
	}
	terms, err := exchange(r.run, x, y, best)
	return move{best > 0, best, terms}, err
}

// exchangeSize returns the number of terms of exchange(x, y, k).
func exchangeSize(x, y []letter, k int) float64 {
	free, moved := len(x), k+1
	for j, p := range y {
		if _, common := slices.BinarySearch(x, p); common {
			if free--; j <= k {
				moved--
			}
		}
	}
	return number.EstimateBinomial(free, moved)
}

func (r *reduction) reduce(terms []term) ([]term, error) {
	for _, t := range terms {
		r.push(t)
	}
	for count := 1; ; count++ {
		t, found := r.queue.pop()
		if err := r.run.Err(); err != nil || !found {
			return r.straight, err
		}
		if count%1024 == 0 {
			r.run.Report(fmt.Sprintf("straightening: %d terms done, %d waiting", len(r.straight), len(r.queue.keys)))
		}
		if err := r.rewrite(t); err != nil {
			return nil, err
		}
	}
}

// rewrite applies one syzygy to the first two rows of t that violate a column, or adds t to the result.
func (r *reduction) rewrite(t term) error {
	for i := 1; i < len(t.rows); i++ {
		x, y := t.rows[i-1], t.rows[i]
		k := violation(x, y)
		if k < 0 {
			continue
		}
		m, err := r.choose(x, y, k)
		if err != nil {
			return err
		}
		replacement := make([]term, len(m.terms))
		for n, s := range m.terms {
			replacement[n] = term{t.coef.Mul(s.coef), slices.Concat(t.rows[:i-1], s.rows, t.rows[i+1:])}
			r.push(replacement[n])
		}
		if r.run.Tracing() {
			r.record(t, x, y, m, replacement)
		}
		return nil
	}
	r.straight = append(r.straight, t)
	return nil
}

func (r *reduction) record(t term, x, y []letter, m move, replacement []term) {
	a, k := r.alphabet, m.column
	step := steps.Step{Rule: "van der Waerden syzygy", Note: a.describeViolation(x, y, k)}
	if m.exchange {
		step.Rule = "multiple syzygy"
		step.Note += fmt.Sprintf("; exchange %v with any %d of %v", a.row(y[:k+1]), k+1, a.row(x))
	} else {
		step.Note += fmt.Sprintf("; shuffle %v with %v", a.row(x[k:]), a.row(y[:k+1]))
	}
	step.Using = []steps.Identity{{Left: a.shown(unit(x, y)), Right: a.shown(m.terms...)}}
	var whole []term
	small := len(r.straight)+len(r.queue.keys) <= wholeLimit
	if small {
		whole = slices.Concat(r.straight, r.queue.pending())
	}
	step.Before, step.After = a.beforeAndAfter(t, replacement, whole, small)
	r.run.Record(step)
}
