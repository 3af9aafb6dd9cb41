package modp

import (
	"math/rand/v2"
	"slices"
	"sync/atomic"

	"alg/algebra/internal/parallel"
	"alg/algebra/steps"
)

// block is up to [Width] rows in dense form. Between uses it is zero.
type block struct {
	*Field
	dense []Line
	start uint32 // the least column that has been loaded
	work  int    // the entries of pivots that have been read

	abandon *atomic.Bool // if it is set, the block is no longer needed, and a sweep may end early
	dirty   bool         // it was abandoned or set aside, and is not zero

	left     []uint32 // the columns in use, in order, once they are gathered
	lanes    []uint16 // of each of those, a bit for every lane that may not be zero
	occupied uint16   // the same, of all of them

	places []uint32 // in left, of the row that was read last
	room
	four four
	_    parallel.Gap
}

func (b *block) reset(f *Field, columns int) {
	if b.Field == nil || cap(b.dense) < columns {
		b.dense = make([]Line, columns+min(2*columns, 1<<20))
	} else if b.P != f.P && b.narrow() { // its zeros may be multiples of the other prime
		clear(b.dense[:cap(b.dense)])
	} else if b.dirty {
		clear(b.dense)
	}
	b.Field, b.dense, b.start, b.work = f, b.dense[:columns], uint32(columns), 0
	b.abandon, b.dirty = nil, false
}

func (b *block) loadTail(lane int, row *Row) {
	dense, start, coefs := b.dense, b.start, row.Coefs[:len(row.Cols)]
	for k, c := range row.Cols {
		dense[c][lane%Width], start = coefs[k], min(start, c)
	}
	b.start = start
}

func (b *block) load(lane int, row *Row) {
	b.dense[row.Lead][lane], b.start = 1, min(b.start, row.Lead)
	b.loadTail(lane, row)
}

// byEnd lists rows so that those whose columns are ends of one list come together.
func byEnd(rows []Row) []*Row {
	sorted, family, first := make([]*Row, len(rows)), make([]uint64, len(rows)), map[*uint32]int{}
	for i := range rows {
		end := rows[i].end()
		if _, found := first[end]; !found {
			first[end] = i
		}
		family[i] = uint64(first[end])<<32 | uint64(i)
	}
	slices.Sort(family)
	for k, key := range family {
		sorted[k] = &rows[uint32(key)]
	}
	return sorted
}

// end returns the place of the last column, or nil.
func (r *Row) end() *uint32 {
	if len(r.Cols) == 0 {
		return nil
	}
	return &r.Cols[len(r.Cols)-1]
}

// loadCombinations fills each lane with a random combination of the rows. It takes four at once, as far as they share their columns.
func (b *block) loadCombinations(rows []*Row, random *rand.Rand) {
	one, lead := []uint32{1}, []uint32{0}
	var factors Line
	for len(rows) > 0 && !b.isAbandoned() {
		n, shared := 1, len(rows[0].Cols)
		for ; n < min(len(rows), len(b.four.coefs)) && rows[n].end() == rows[0].end(); n++ {
			shared = min(shared, len(rows[n].Cols))
		}
		if n == 1 || vector == nil {
			shared = 0
		}
		for k, row := range rows[:n] {
			for lane := range factors {
				factors[lane] = random.Uint32N(b.P)
			}
			own := len(row.Cols) - shared
			lead[0] = row.Lead
			b.subtract(b.dense, lead, one, &factors)
			if b.subtract(b.dense, row.Cols[:own], row.Coefs, &factors); shared > 0 {
				b.four.set(b.Field, k, &factors, &row.Coefs[own])
			}
		}
		if shared > 0 {
			b.four.subtractFrom(b.Field, b.dense, rows[0].Cols[len(rows[0].Cols)-shared:])
		}
		rows = rows[n:]
	}
	b.start = 0
}

func (b *block) isAbandoned() bool { return b.abandon != nil && b.abandon.Load() }

// bundle is pivots with the same columns, which are subtracted after so many others.
type bundle struct {
	after  int
	pivots []*Row
}

// sweep clears the columns of the pivots, in turn.
func (b *block) sweep(run *steps.Run, pivots []*Row, bundles []bundle) error {
	const stretch = 256
	for from := 0; from < len(pivots) || len(bundles) > 0; {
		to := min(from+stretch, len(pivots))
		if len(bundles) > 0 {
			to = min(to, bundles[0].after)
		}
		if to > from {
			b.work, from = b.work+b.eliminate(b.dense, pivots[from:to]), to
		} else {
			b.work, bundles = b.work+b.eliminateBundle(b.dense, bundles[0].pivots, &b.four), bundles[1:]
		}
		if err := run.Err(); err != nil || b.isAbandoned() {
			return err
		}
	}
	return nil
}

func sized[T any](room []T, n int) []T { return slices.Grow(room[:0], n)[:n] }

// gather finds the columns in use, which must be among the given ones.
func (b *block) gather(columns []uint32) {
	left, lanes, n, occupied := sized(b.left, len(columns)), sized(b.lanes, len(columns)), 0, uint16(0)
	b.settle(b.dense, columns, lanes)
	for k, some := range lanes {
		if left[n], lanes[n], occupied = columns[k], some, occupied|some; some != 0 {
			n++
		}
	}
	b.left, b.lanes, b.occupied = left[:n], lanes[:n], occupied
}

// read moves a lane out of a gathered block, into the tail of a row. It uses the room that the row has, if that fits well.
func (b *block) read(lane int, row *Row) {
	places, n := sized(b.places, len(b.left)), 0
	if lane &= Width - 1; b.occupied>>lane&1 != 0 {
		for k, some := range b.lanes {
			places[n] = uint32(k)
			n += int(some >> lane & 1)
		}
	}
	if b.places = places[:n]; n > cap(row.Cols) || 2*n < cap(row.Cols) && !b.lent {
		row.Cols, row.Coefs = b.take(n), b.take(n)
	}
	cols, coefs, dense, left, narrow := row.Cols[:n], row.Coefs[:n], b.dense, b.left, b.narrow()
	n = 0
	for _, k := range b.places {
		c := left[k]
		x := dense[c][lane]
		if narrow {
			x = b.Reduce(uint64(x))
		}
		if cols[n], coefs[n], dense[c][lane] = c, x, 0; x != 0 {
			n++
		}
	}
	row.Cols, row.Coefs = cols[:n], coefs[:n]
}

// takePivot moves a row out, monic, and clears its leading column in the others. It returns nil for a zero row.
func (b *block) takePivot(lane int) *Row {
	var whole Row
	if b.read(lane, &whole); len(whole.Cols) == 0 {
		return nil
	}
	pivot := &Row{Lead: whole.Cols[0], Cols: whole.Cols[1:], Coefs: whole.Coefs[1:]}
	b.Divide(pivot.Coefs, whole.Coefs[0])
	if reached := b.settleGo(&b.dense[pivot.Lead]); reached != 0 {
		b.work += b.eliminate(b.dense, []*Row{pivot})
		for _, k := range b.places {
			b.lanes[k] |= reached
		}
	}
	return pivot
}
