package modp

import (
	"math"
	"math/rand/v2"
	"slices"

	"alg/algebra/internal/parallel"
	"alg/algebra/steps"
)

// Reducer reduces rows by pivots. It keeps its buffers from one matrix to the next.
type Reducer struct {
	Pivots []*Row // by column, or nil

	serial bool // the other threads are busy
	field  *Field
	blocks []*block
}

// Reset starts a matrix without pivots.
func (r *Reducer) Reset(f *Field, columns int) {
	clear(r.Pivots)
	r.field, r.Pivots = f, slices.Grow(r.Pivots[:0], columns)[:columns]
}

// sharedWork is the number of entries read by a sweep from which waking another thread pays.
const sharedWork = 20_000

// sweep loads and sweeps some of the next blocks: one, or one for each thread if the last took enough work.
func (r *Reducer) sweep(run *steps.Run, blocks, work int, load func(b *block, i int)) ([]*block, error) {
	if blocks = min(blocks, parallel.Workers()); r.serial || work < sharedWork {
		blocks = 1
	}
	for len(r.blocks) < blocks {
		r.blocks = append(r.blocks, &block{})
	}
	err := parallel.For(blocks, blocks, func(_, i int) error {
		r.blocks[i].reset(r.field, len(r.Pivots))
		load(r.blocks[i], i)
		return r.blocks[i].sweep(run, r.Pivots)
	})
	if err != nil {
		r.blocks = nil
		return nil, err
	}
	return r.blocks[:blocks], run.Err()
}

func blocksFor(rows int) int { return (rows + Width - 1) / Width }

// ReduceTails clears the columns with pivots from the tails of the rows, which then are sorted. It goes from the last row to
// the first, so that pivots given in order are reduced by reduced ones.
func (r *Reducer) ReduceTails(run *steps.Run, rows []*Row) error {
	for work := 0; len(rows) > 0; {
		part := func(i int) []*Row { return rows[max(len(rows)-(i+1)*Width, 0) : len(rows)-i*Width] }
		blocks, err := r.sweep(run, blocksFor(len(rows)), work, func(b *block, i int) {
			for lane, row := range part(i) {
				b.loadTail(lane, row)
			}
		})
		if err != nil {
			return err
		}
		_ = parallel.For(len(blocks), len(blocks), func(_, i int) error { // nothing here fails
			for lane, row := range part(i) {
				row.Cols, row.Coefs = blocks[i].take(lane)
			}
			return nil
		})
		work, rows = blocks[0].work+Width*len(blocks[0].left), rows[:max(len(rows)-len(blocks)*Width, 0)]
	}
	return nil
}

// certainty is how many bits of evidence show that random combinations have found all of a span.
const certainty = 128

// Echelon adds pivots until the rows reduce to zero, and returns the new ones in order, with reduced tails.
//
// Without a source of chance it takes every row, and also returns the places of those that gave a pivot. With one, once most
// rows reduce to zero, it takes random combinations of all the rest, until so many in succession have reduced to zero that the
// chance of this, with a pivot missing, is below 2^-128.
func (r *Reducer) Echelon(run *steps.Run, rows []Row, random *rand.Rand) (fresh []*Row, useful []int, err error) {
	entries := 0
	for _, row := range r.Pivots {
		if row != nil && random != nil {
			entries += len(row.Cols)
		}
	}
	for _, row := range rows {
		entries += len(row.Cols)
	}
	from, work, zeros, combine := 0, entries, 0, false
	for enough := int(certainty/math.Log2(float64(r.field.P))) + 1; from < len(rows) && (!combine || zeros < enough); {
		var seed uint64
		if combine {
			seed = random.Uint64()
		}
		blocks, err := r.sweep(run, blocksFor(len(rows)-from), work, func(b *block, i int) {
			if combine {
				b.loadCombinations(rows[from:], seed+uint64(i))
			}
			for lane := 0; !combine && lane < Width && from+i*Width+lane < len(rows); lane++ {
				b.load(lane, &rows[from+i*Width+lane])
			}
		})
		if err != nil {
			return nil, nil, err
		}
		before := len(fresh)
		for i, b := range blocks {
			if len(fresh) > before {
				if err := b.sweep(run, r.Pivots); err != nil {
					r.blocks = nil
					return nil, nil, err
				}
			}
			for lane := 0; lane < Width && (combine || from+i*Width+lane < len(rows)); lane++ {
				zeros++
				if pivot := b.takePivot(lane); pivot != nil {
					r.Pivots[pivot.Lead], zeros, entries = pivot, 0, entries+len(pivot.Cols)
					fresh, useful = append(fresh, pivot), append(useful, from+i*Width+lane)
				}
			}
		}
		if work = blocks[0].work; !combine {
			// A block of combinations reads every entry, and gives as many pivots as it has lanes.
			from, zeros = from+len(blocks)*Width, 0
			yield := (len(fresh) - before) / len(blocks)
			combine = random != nil && work*Width > entries*(yield+1) && work*blocksFor(len(rows)-from) > entries*(blocksFor(enough)+1)
		}
	}
	if random != nil {
		useful = nil
	}
	slices.SortFunc(fresh, func(a, b *Row) int { return int(a.Lead) - int(b.Lead) })
	return fresh, useful, r.ReduceTails(run, fresh)
}
