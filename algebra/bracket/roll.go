package bracket

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// roller computes Ros or Sros of one tableau column by column: each row gives one of its remaining entries to the
// next column. Branches that reach the same columns with the same remainders are merged.
type roller struct {
	run      *steps.Run
	straight bool // drop a branch as soon as it cannot become straight

	from   partial
	upper  []letter // upper[i] bounds entry i of the sorted column
	picks  []int    // for each row, the place of the entry that it gives
	chosen array    // chosen[i] holds the entries of the first i rows, sorted

	next  []partial
	index map[string]int
	key   []byte
	rest  array
}

// partial is a branch: the finished columns, and what is left of the rows, in lexicographic order.
type partial struct {
	coef    number.Rat
	columns array
	rest    array
}

// roll returns the terms of Ros(t), or of Sros(t) if straight is set. The rows of t increase and get no longer. The
// alphabet is needed only for a trace.
func roll(run *steps.Run, a *alphabet, t term, straight bool) ([]term, error) {
	if len(t.rows) == 0 {
		return []term{t}, nil
	}
	if len(t.rows.content()) > maxCells {
		return nil, errCells
	}
	if err := run.Reserve(float64(len(t.rows))*float64(len(t.rows)), 2); err != nil {
		return nil, err
	}
	r := roller{run: run, straight: straight, picks: make([]int, len(t.rows)), index: map[string]int{}}
	for i := range len(t.rows) + 1 {
		r.chosen = append(r.chosen, make([]letter, i))
	}
	branches := []partial{{coef: t.coef, rest: slices.SortedFunc(slices.Values(t.rows), lexicographic)}}
	for column := range t.rows[0] {
		r.next = nil
		clear(r.index)
		for _, r.from = range branches {
			if !r.from.coef.IsZero() {
				r.bound()
				r.pick(0)
			}
		}
		if err := run.Err(); err != nil {
			return nil, err
		}
		if branches = r.next; run.Tracing() {
			run.Record(a.columnStep(column, branches, straight))
		}
	}
	var terms []term
	for _, b := range branches {
		if !b.coef.IsZero() {
			terms = append(terms, term{b.coef, b.columns.transpose()})
		}
	}
	return terms, nil
}

// bound sets upper. In a straight tableau, whatever remains and is less than entry i of the next column lies above row i.
func (r *roller) bound() {
	r.upper = r.upper[:0]
	content, above := r.from.rest.content(), 0
	for _, row := range r.from.rest {
		if r.straight {
			r.upper = append(r.upper, content[above])
		} else {
			r.upper = append(r.upper, math.MaxInt32)
		}
		above += len(row)
	}
}

// pick chooses the entries of rows i and below. Equal rows choose in nondecreasing order, and finish counts the rest.
func (r *roller) pick(i int) {
	rest := r.from.rest
	if r.run.Err() != nil {
		return
	}
	if i == len(rest) {
		r.finish()
		return
	}
	first := 0
	if i > 0 && slices.Equal(rest[i-1], rest[i]) {
		first = r.picks[i-1]
	}
	for k := first; k < len(rest[i]); k++ {
		x, column := rest[i][k], r.chosen[i+1]
		at, _ := slices.BinarySearch(r.chosen[i], x)
		copy(column, r.chosen[i][:at])
		copy(column[at+1:], r.chosen[i][at:])
		column[at], r.picks[i] = x, k
		if r.feasible(column) {
			r.pick(i + 1)
		}
	}
}

// feasible reports whether part of a column can be completed: its least entries must exceed those to their left even at
// the top of the column, and its greatest must be within their bounds even at the bottom.
func (r *roller) feasible(column []letter) bool {
	if !r.straight {
		return true
	}
	upper := r.upper[len(r.upper)-len(column):]
	for i, x := range column {
		if x > upper[i] || len(r.from.columns) > 0 && x <= r.from.columns[len(r.from.columns)-1][i] {
			return false
		}
	}
	return true
}

func (r *roller) finish() {
	coef, rest := r.from.coef, r.from.rest
	letters := make([]letter, 0, len(rest)*len(rest[0]))
	r.rest = r.rest[:0]
	equalRows, equalPicks := 0, 0
	for i, row := range rest {
		k := r.picks[i]
		if k%2 == 1 {
			coef = coef.Neg()
		}
		if equalRows, equalPicks = equalRows+1, equalPicks+1; i == 0 || !slices.Equal(rest[i-1], row) {
			equalRows, equalPicks = 1, 1
		} else if k != r.picks[i-1] {
			equalPicks = 1
		}
		if equalRows != equalPicks { // builds the multinomial coefficient
			coef = coef.Mul(number.Int(int64(equalRows))).Quo(number.Int(int64(equalPicks)))
		}
		if start := len(letters); len(row) > 1 {
			letters = append(append(letters, row[:k]...), row[k+1:]...)
			r.rest = append(r.rest, letters[start:])
		}
	}
	slices.SortFunc(r.rest, lexicographic)
	column := r.chosen[len(rest)]
	r.key = appendKey(r.key[:0], column)
	for _, part := range [2]array{r.from.columns, r.rest} {
		for _, line := range part {
			r.key = appendKey(r.key, line)
		}
	}
	if i, found := r.index[string(r.key)]; found {
		r.next[i].coef = r.next[i].coef.Add(coef)
		return
	}
	r.index[string(r.key)] = len(r.next)
	r.next = append(r.next, partial{coef, append(slices.Clip(r.from.columns), slices.Clone(column)), slices.Clone(r.rest)})
}

// transpose exchanges rows and columns, for rows that get no longer.
func (t array) transpose() array {
	out := make(array, len(t[0]))
	for i := range out {
		out[i] = make([]letter, t.height(i))
		for j := range out[i] {
			out[i][j] = t[j][i]
		}
	}
	return out
}

// maxCells bounds the depth of the searches that go through a tableau entry by entry.
const maxCells = 100_000

var errCells = errors.New("the tableau is over this operation's limit of 100,000 entries")

// columnStep shows each way to fill the columns so far, with the entries that the rows have left.
func (a *alphabet) columnStep(column int, branches []partial, straight bool) steps.Step {
	step := steps.Step{Rule: "fill a column", Note: fmt.Sprintf("each row gives an entry to column %d, with the sign of its place, and the column is sorted", column+1)}
	if straight {
		step.Note += "; what cannot become straight is dropped"
	}
	var ways steps.List
	for _, b := range branches {
		var way steps.Formula = a.shownFormally(term{b.coef, b.columns.transpose()})
		if rest := slices.DeleteFunc(slices.Clone(b.rest), func(row []letter) bool { return len(row) == 0 }); len(rest) > 0 {
			way = steps.List{way, a.shownFormally(unit(rest...))}
		}
		if !b.coef.IsZero() {
			ways = append(ways, way)
		}
	}
	step.State = []steps.Named{{Name: "filled, and left", Formula: ways}}
	if len(branches) == 0 || len(branches[0].rest) == 0 || !slices.ContainsFunc(branches[0].rest, func(row []letter) bool { return len(row) > 0 }) {
		step.State[0].Name = "filled"
	}
	return step
}
