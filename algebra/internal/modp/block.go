package modp

import (
	"math/rand/v2"
	"slices"

	"alg/algebra/steps"
)

// block is up to [Width] rows in dense form. Between uses it is zero.
type block struct {
	*Field
	dense   []Line
	start   int      // the first column that may be in use
	left    []uint32 // the columns in use after a sweep
	work    int      // the entries of pivots that sweeps have read
	scratch Row
}

func (b *block) reset(f *Field, columns int) {
	if cap(b.dense) < columns {
		b.dense = make([]Line, columns+columns/4)
	}
	b.Field, b.dense, b.start, b.work = f, b.dense[:columns], columns, 0
}

func (b *block) loadTail(lane int, row *Row) {
	for k, c := range row.Cols {
		b.dense[c][lane], b.start = row.Coefs[k], min(b.start, int(c))
	}
}

func (b *block) load(lane int, row *Row) {
	b.dense[row.Lead][lane], b.start = 1, min(b.start, int(row.Lead))
	b.loadTail(lane, row)
}

// loadCombinations fills each lane with a random combination of the rows.
func (b *block) loadCombinations(rows []Row, seed uint64) {
	random, one, lead := rand.NewPCG(seed, 0), []uint32{1}, []uint32{0}
	factors := new(Line)
	for _, row := range rows {
		for lane := range factors {
			factors[lane] = b.Reduce(random.Uint64())
		}
		lead[0] = row.Lead
		b.subtract(b.dense, lead, one, factors)
		b.subtract(b.dense, row.Cols, row.Coefs, factors)
	}
	b.start = 0
}

// sweep clears every column that has a pivot.
func (b *block) sweep(run *steps.Run, pivots []*Row) error {
	b.left = b.left[:0]
	for c := b.start; ; c++ {
		if c += b.seek(b.dense[c:]); c == len(b.dense) {
			break
		}
		if pivots[c] == nil {
			b.left = append(b.left, uint32(c))
			continue
		}
		b.eliminate(pivots[c])
		if err := run.Err(); err != nil {
			*b = block{}
			return err
		}
	}
	if b.start = len(b.dense); len(b.left) > 0 {
		b.start = int(b.left[0])
	}
	return nil
}

// eliminate clears the column of a pivot, which must be reduced.
func (b *block) eliminate(pivot *Row) {
	b.subtract(b.dense, pivot.Cols, pivot.Coefs, &b.dense[pivot.Lead])
	b.dense[pivot.Lead], b.work = Line{}, b.work+len(pivot.Cols)
}

// take moves one row out of a swept block.
func (b *block) take(lane int) (cols, coefs []uint32) {
	cols, coefs = slices.Grow(b.scratch.Cols[:0], len(b.left))[:len(b.left)], slices.Grow(b.scratch.Coefs[:0], len(b.left))[:len(b.left)]
	b.scratch.Cols, b.scratch.Coefs = cols, coefs
	n := 0
	for _, c := range b.left {
		x := &b.dense[c][lane]
		if cols[n], coefs[n], *x = c, b.Reduce(uint64(*x)), 0; coefs[n] != 0 {
			n++
		}
	}
	return slices.Clone(cols[:n]), slices.Clone(coefs[:n])
}

// takePivot moves a row out, monic, and clears its leading column in the others. It returns nil for a zero row.
func (b *block) takePivot(lane int) *Row {
	cols, coefs := b.take(lane)
	if len(cols) == 0 {
		return nil
	}
	pivot := &Row{cols[0], cols[1:], coefs[1:]}
	b.Divide(pivot.Coefs, coefs[0])
	if b.seek(b.dense[pivot.Lead:][:1]) == 0 {
		b.eliminate(pivot)
	}
	return pivot
}
