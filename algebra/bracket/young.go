package bracket

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// reduction straightens by rewriting two adjacent rows at a time, with Young's syzygies alone, with White's as well, or
// by their complete straight form.
//
// Each rewriting makes the upper of the two rows smaller in the order of the rows, so the sorted array gets smaller
// and the loop ends. The greatest array goes first, so none is rewritten twice.
type reduction struct {
	run      *steps.Run
	method   Method
	alphabet *alphabet // this and the chain are needed only for a trace
	chain    *linear.Chain[Monomial]
	queue    queue
	straight []term
}

// compareRows is lexicographic for Young. An exchange lowers a row only when it is read from the right.
func (r *reduction) compareRows(x, y []letter) int {
	if r.method != ByWhite || len(x) != len(y) {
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
			if r.method == ByWhite {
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
	switch r.method {
	case Fastest:
		terms, err := twoRows(r.run, x, y)
		return move{false, k, terms}, err
	case ByYoung:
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

// twoRows returns their straight form.
func twoRows(run *steps.Run, x, y []letter) ([]term, error) {
	return (&reduction{run: run.Quiet(), method: ByWhite}).reduce([]term{unit(x, y)})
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

// record shows the two rows as they stand for the algorithm, with the entries that move marked.
func (r *reduction) record(t term, x, y []letter, m move, replacement []term) {
	a, k := r.alphabet, m.column
	step := steps.Step{Rule: "van der Waerden syzygy", Note: fmt.Sprintf("%v stands above %v in column %d", a.points[x[k]], a.points[y[k]], k+1)}
	if r.method == ByWhite && lexicographic(x, y) > 0 {
		step.Note = "with the rows ordered by their last entries, " + step.Note
	}
	upper, lower := func(j int) bool { return j >= k }, func(j int) bool { return j <= k }
	switch {
	case r.method == Fastest:
		step.Rule, step.Note = "two-row syzygy", step.Note+"; the two rows give way to their straight form"
		upper = func(j int) bool { return j < len(y) && x[j] > y[j] }
		lower = upper
	case m.exchange:
		step.Rule, upper = "multiple syzygy", func(int) bool { return true }
		step.Note += fmt.Sprintf("; exchange %v with any %d of %v", a.row(y[:k+1]), k+1, a.row(x))
	default:
		step.Note += fmt.Sprintf("; shuffle %v with %v", a.row(x[k:]), a.row(y[:k+1]))
	}
	marks := [][]bool{make([]bool, len(x)), make([]bool, len(y))}
	for j := range x {
		if marks[0][j] = upper(j); j < len(y) {
			marks[1][j] = lower(j)
		}
	}
	step.State = []steps.Named{{Name: "rows", Formula: steps.Marked{Tableau: a.shownFormally(unit(x, y)), Marks: marks}}}
	step.Using = []steps.Identity{{Left: a.shown(unit(x, y)), Right: a.shown(m.terms...)}}
	if len(t.rows) == 2 { // solved for the two rows, it may be the step itself
		step.Using[0] = steps.Identity{Left: steps.Sum{a.shown(unit(x, y)), a.shown(m.terms...).Neg()}, Right: Poly{}}
	}
	step.Before, step.After = r.chain.Replace(a.shown(t), a.shown(replacement...))
	r.run.Record(step)
}
