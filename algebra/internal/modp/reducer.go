package modp

import (
	"cmp"
	"math"
	"slices"
	"sync/atomic"

	"alg/algebra/internal/parallel"
	"alg/algebra/steps"
)

// Frame describes the columns of a matrix, whose numbers need not be in their order.
type Frame struct {
	Size int      // a bound on the numbers
	Free []uint32 // the columns without a pivot, from the first
	// A bundle is the increasing places of some pivots whose tails all end with that of the last, which is not empty. The
	// bundles are in the order of their last pivots.
	Bundles [][]int32
}

// Reducer reduces rows by pivots. It keeps its buffers from one matrix to the next.
type Reducer struct {
	Pivots []*Row // after [Reducer.Reset]: by column, or nil

	serial  bool // the other threads are busy
	crowded bool // the last block of single rows has reached most pivots
	lent    bool // see [room]
	field   *Field
	frame   Frame
	known   []*Row   // no tail holds the lead of an earlier one
	place   []uint32 // by free column, in the frame
	blocks  []*block

	witness block

	rows    []Row // that were loaded, of which so many are pivots
	loaded  int
	bundles []bundle
	ends    []Row  // the shared ends of the pivots in bundles
	waiting []*Row // to those
	emptied []bool // by pivot: all of its tail is in a bundle
}

// Reset starts a matrix without pivots, whose columns are in the order of their numbers.
func (r *Reducer) Reset(f *Field, columns int) {
	clear(r.Pivots)
	r.field, r.Pivots, r.frame, r.loaded = f, sized(r.Pivots, columns), Frame{Size: columns}, 0
	r.renew(false)
}

func (r *Reducer) renew(lent bool) {
	r.lent = lent
	r.witness.renew(lent)
	for _, b := range r.blocks {
		b.renew(lent)
	}
}

// Load starts a matrix, and returns room for the caller to fill: for the pivots, of which no tail may hold the lead of an earlier
// one, and for some other rows. It is good for one reduction, whose results last until the next matrix starts.
func (r *Reducer) Load(f *Field, frame Frame, pivots, others int) []Row {
	r.field, r.Pivots, r.frame = f, nil, frame
	if cap(r.rows) < pivots+others {
		r.rows = make([]Row, pivots+others+2*cap(r.rows))
	}
	r.loaded = pivots
	r.renew(true)
	return r.rows[:pivots+others]
}

// Threads returns how many the reducer may use.
func (r *Reducer) Threads() int {
	if r.serial {
		return 1
	}
	return parallel.Workers()
}

// Piece is the number of rows of a matrix that a thread prepares at once.
const Piece = 1 << 10

// arrange lists the pivots for a sweep, and counts their entries. One in a bundle is cut in two: its own columns are subtracted in
// its turn, and the shared ones when the turn of the last has come.
func (r *Reducer) arrange() int {
	var entries atomic.Int64
	parallel.Pieces(r.Threads(), r.loaded, 4*Piece, func(from, to int) {
		count := 0
		for i := from; i < to; i++ {
			count += len(r.rows[i].Cols)
		}
		entries.Add(int64(count))
	})
	count := 0
	for _, members := range r.frame.Bundles {
		count += len(members)
	}
	r.ends, r.waiting, r.bundles = sized(r.ends, count), sized(r.waiting, count), sized(r.bundles, len(r.frame.Bundles))
	for k, members := range slices.Backward(r.frame.Bundles) {
		count -= len(members)
		r.bundles[k] = bundle{after: count, pivots: r.waiting[count:][:len(members)]}
	}
	r.emptied = sized(r.emptied, r.loaded)
	clear(r.emptied)
	parallel.Pieces(r.Threads(), len(r.bundles), Piece/8, func(from, to int) {
		for k := from; k < to; k++ {
			members, ends := r.frame.Bundles[k], r.ends[r.bundles[k].after:]
			shared := r.rows[members[len(members)-1]].Cols
			for n, i := range members {
				row := &r.rows[i]
				own := len(row.Cols) - len(shared)
				ends[n], r.bundles[k].pivots[n] = Row{Lead: row.Lead, Cols: shared, Coefs: row.Coefs[own:]}, &ends[n]
				row.Cols, row.keep, r.emptied[i] = row.Cols[:own], math.MaxUint32, own == 0
			}
		}
	})
	known, next := slices.Grow(r.known[:0], r.loaded), 0
	list := func(to int) {
		for ; next < to; next++ {
			if !r.emptied[next] {
				known = append(known, &r.rows[next])
			}
		}
	}
	for k, members := range r.frame.Bundles {
		list(int(members[len(members)-1]) + 1)
		r.bundles[k].after = len(known)
	}
	list(r.loaded)
	r.known, count = known, int(entries.Load())
	if r.Pivots != nil {
		r.frame.Free = r.frame.Free[:0]
	}
	for c, pivot := range r.Pivots {
		if pivot != nil {
			r.known, count = append(r.known, pivot), count+len(pivot.Cols)
		} else {
			r.frame.Free = append(r.frame.Free, uint32(c))
		}
	}
	return count
}

// sharedWork is the number of entries read by a sweep from which another thread pays.
const sharedWork = 4000

// threadsFor returns how many should share some blocks that read so many entries each, and makes a block for each.
func (r *Reducer) threadsFor(blocks, work int) int {
	threads := 1
	if blocks > 1 && work >= sharedWork {
		threads = min(blocks, r.Threads())
	}
	for len(r.blocks) < threads {
		r.blocks = append(r.blocks, &block{room: room{lent: r.lent}})
	}
	return threads
}

// sweep reduces a block by the known pivots, and returns the columns that may be left.
func (r *Reducer) sweep(run *steps.Run, b *block) ([]uint32, error) {
	known, free := r.known, r.frame.Free
	if r.Pivots != nil {
		before, _ := slices.BinarySearch(free, b.start)
		known, free = known[int(b.start)-before:], free[before:]
	}
	return free, cmp.Or(b.sweep(run, known, r.bundles), run.Err())
}

func blocksFor(rows int) int { return (rows + Width - 1) / Width }

// ReduceTails clears the columns with pivots from the tails of the rows, which then are sorted. It goes from the last row to
// the first, so that pivots given in order are reduced by reduced ones.
func (r *Reducer) ReduceTails(run *steps.Run, rows []*Row) error {
	r.arrange()
	return r.backwards(rows, false, func(b *block, _ int) ([]uint32, error) { return r.sweep(run, b) })
}

// backwards replaces the tails of the rows by what a sweep leaves. That is told the place of the first row in its block. If
// the tails are owned, their room is used again.
func (r *Reducer) backwards(rows []*Row, owned bool, sweep func(b *block, first int) ([]uint32, error)) error {
	for work := 0; len(rows) > 0; {
		first := func(i int) int { return max(len(rows)-(i+1)*Width, 0) }
		threads := r.threadsFor(blocksFor(len(rows)), max(work, Width*len(rows[len(rows)-1].Cols)))
		blocks := r.blocks[:threads]
		err := parallel.For(threads, threads, func(_, i int) error {
			b := blocks[i]
			b.reset(r.field, r.frame.Size)
			for lane, row := range rows[first(i) : len(rows)-i*Width] {
				b.loadTail(lane, row)
			}
			free, err := sweep(b, first(i))
			b.gather(free)
			return err
		})
		if err != nil {
			r.blocks = nil
			return err
		}
		parallel.Each(threads, threads, func(_, i int) {
			for lane, row := range rows[first(i) : len(rows)-i*Width] {
				if !owned {
					row.Cols, row.Coefs = nil, nil
				}
				blocks[i].read(lane, row)
			}
		})
		work, rows = blocks[0].work+Width*len(blocks[0].left), rows[:first(len(blocks)-1)]
	}
	return nil
}
