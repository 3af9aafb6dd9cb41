package modp

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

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

	serial bool // the other threads are busy
	field  *Field
	frame  Frame
	known  []*Row   // no tail holds the lead of an earlier one
	place  []uint32 // by free column, in the frame
	blocks []*block

	rows    []Row // that were loaded, of which so many are pivots
	loaded  int
	bundles []bundle
	ends    []Row  // the shared ends of the pivots in bundles
	waiting []*Row // to those
}

// Reset starts a matrix without pivots, whose columns are in the order of their numbers.
func (r *Reducer) Reset(f *Field, columns int) {
	clear(r.Pivots)
	r.field, r.Pivots, r.frame, r.loaded = f, sized(r.Pivots, columns), Frame{Size: columns}, 0
}

// Load starts a matrix, and returns room for the caller to fill: for the pivots, of which no tail may hold the lead of an earlier
// one, and for some other rows. It is good for one reduction.
func (r *Reducer) Load(f *Field, frame Frame, pivots, others int) []Row {
	r.field, r.Pivots, r.frame = f, nil, frame
	if cap(r.rows) < pivots+others {
		r.rows = make([]Row, pivots+others+2*cap(r.rows))
	}
	r.loaded = pivots
	return r.rows[:pivots+others]
}

// arrange lists the pivots for a sweep. One in a bundle is cut in two: its own columns are subtracted in its turn, and the shared
// ones when the turn of the last has come.
func (r *Reducer) arrange() {
	r.known, r.bundles = slices.Grow(r.known[:0], r.loaded), r.bundles[:0]
	count := 0
	for _, members := range r.frame.Bundles {
		count += len(members)
	}
	r.ends, r.waiting = sized(r.ends, count)[:0], sized(r.waiting, count)[:0]
	for _, members := range r.frame.Bundles {
		shared := r.rows[members[len(members)-1]].Cols
		for _, i := range members {
			row := &r.rows[i]
			own := len(row.Cols) - len(shared)
			r.ends = append(r.ends, Row{Lead: row.Lead, Cols: shared, Coefs: row.Coefs[own:]})
			r.waiting, row.Cols, row.keep = append(r.waiting, &r.ends[len(r.ends)-1]), row.Cols[:own], math.MaxUint32
		}
		r.bundles = append(r.bundles, bundle{pivots: r.waiting[len(r.waiting)-len(members):]})
	}
	for i, next := 0, 0; i < r.loaded; i++ {
		if row := &r.rows[i]; len(row.Cols) > 0 || row.keep == 0 {
			r.known = append(r.known, row)
		}
		if next < len(r.bundles) && int(r.frame.Bundles[next][len(r.bundles[next].pivots)-1]) == i {
			r.bundles[next].after, next = len(r.known), next+1
		}
	}
	if r.Pivots != nil {
		r.frame.Free = r.frame.Free[:0]
	}
	for c, pivot := range r.Pivots {
		if pivot != nil {
			r.known = append(r.known, pivot)
		} else {
			r.frame.Free = append(r.frame.Free, uint32(c))
		}
	}
}

// sharedWork is the number of entries read by a sweep from which waking another thread pays.
const sharedWork = 20_000

// inBlocks calls do with some of the next blocks, empty: one, or one for each thread if the last took enough work.
func (r *Reducer) inBlocks(blocks, work int, do func(b *block, i int) error) ([]*block, error) {
	if blocks = min(blocks, parallel.Workers()); r.serial || work < sharedWork {
		blocks = 1
	}
	for len(r.blocks) < blocks {
		r.blocks = append(r.blocks, &block{})
	}
	err := parallel.For(blocks, blocks, func(_, i int) error {
		r.blocks[i].reset(r.field, r.frame.Size)
		return do(r.blocks[i], i)
	})
	if err != nil {
		r.blocks = nil
		return nil, err
	}
	return r.blocks[:blocks], nil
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
		blocks, err := r.inBlocks(blocksFor(len(rows)), work, func(b *block, i int) error {
			for lane, row := range rows[first(i) : len(rows)-i*Width] {
				b.loadTail(lane, row)
			}
			free, err := sweep(b, first(i))
			b.gather(free)
			return err
		})
		if err != nil {
			return err
		}
		_ = parallel.For(len(blocks), len(blocks), func(_, i int) error { // nothing here fails
			for lane, row := range rows[first(i) : len(rows)-i*Width] {
				if blocks[i].read(lane); !owned || 2*len(blocks[i].cols) < len(row.Cols) {
					row.Cols, row.Coefs = nil, nil
				}
				row.Cols, row.Coefs = append(row.Cols[:0], blocks[i].cols...), append(row.Coefs[:0], blocks[i].coefs...)
			}
			return nil
		})
		work, rows = blocks[0].work+Width*len(blocks[0].left), rows[:first(len(blocks)-1)]
	}
	return nil
}

// certainty is how many bits of evidence show that random combinations have found all of a span.
const certainty = 128

// Echelon adds pivots until the rows reduce to zero, and returns the new ones in order, with reduced tails.
//
// Once most rows reduce to zero, it takes random combinations of all the rest, until so many in succession have reduced to zero that
// the chance of this, with a pivot missing, is below 2^-128. There is one such chance for each pivot that combinations must find.
//
// Given no source of chance, it takes each pivot from a single row, and also returns the places of those. Combinations, which are then
// the same at each call, only tell it how many are still to come.
func (r *Reducer) Echelon(run *steps.Run, rows []Row, random *rand.Rand) (fresh []*Row, useful []int, err error) {
	r.arrange()
	entries := 0
	for _, pivots := range [...][]*Row{r.known, r.waiting} {
		for _, row := range pivots {
			entries += len(row.Cols)
		}
	}
	for i := range rows {
		entries += len(rows[i].Cols)
	}
	// extend adds the pivots of some blocks of rows, or of combinations if it has chance for those.
	from, work, zeros := 0, entries, 0
	extend := func(count int, chances []*rand.Rand) (int, error) {
		blocks, err := r.inBlocks(count, work, func(b *block, i int) error {
			if chances != nil {
				b.loadCombinations(rows[from:], chances[i])
			}
			for lane := 0; chances == nil && lane < Width && from+i*Width+lane < len(rows); lane++ {
				b.load(lane, &rows[from+i*Width+lane])
			}
			_, err := r.sweep(run, b)
			return cmp.Or(err, b.sweep(run, fresh, nil))
		})
		before := len(fresh)
		for i, b := range blocks {
			b.eliminate(b.dense, fresh[before:])
			b.gather(r.frame.Free)
			for lane := range Width {
				if zeros++; b.occupied == 0 {
					continue
				} else if pivot := b.takePivot(lane); pivot != nil {
					fresh, useful = append(fresh, pivot), append(useful, from+i*Width+lane)
					zeros, entries = 0, entries+len(pivot.Cols)
				}
			}
			work = b.work
		}
		return len(blocks), err
	}
	enough, expected, complete := int(certainty/math.Log2(float64(r.field.P)))+1, 0, false
	for from < len(rows) && (!complete || len(fresh) < expected) {
		before := len(fresh)
		blocks, err := extend(blocksFor(len(rows)-from), nil)
		if err != nil {
			return nil, nil, err
		}
		// A block of combinations reads every entry, and gives as many pivots as it has lanes.
		from, zeros = from+blocks*Width, 0
		yield, rest := (len(fresh)-before)/blocks, work*blocksFor(len(rows)-from)
		if random == nil && yield == 0 && len(fresh) >= expected && !complete && rest > 3*entries {
			found := len(fresh)
			_, err = extend(1, []*rand.Rand{rand.New(rand.NewPCG(uint64(r.field.P), uint64(from)))})
			expected, complete, fresh, useful = len(fresh), zeros >= enough, fresh[:found], useful[:found]
		} else if random != nil && work*Width > entries*(yield+1) && rest > entries*blocksFor(enough+yield) {
			for chances := split(random, parallel.Workers()); zeros < enough && err == nil; {
				_, err = extend(len(chances), chances)
			}
			from = len(rows)
		}
		if err != nil {
			return nil, nil, err
		}
	}
	if random != nil {
		useful = nil
	}
	err = r.backwards(fresh[:max(len(fresh)-1, 0)], true, func(b *block, first int) ([]uint32, error) {
		return r.frame.Free, b.sweep(run, fresh[first+1:], nil)
	})
	r.sortByLead(fresh)
	for i := 0; i < len(fresh) && r.Pivots != nil; i++ {
		r.Pivots[fresh[i].Lead] = fresh[i]
	}
	return fresh, useful, err
}

// split returns independent sources of chance.
func split(random *rand.Rand, n int) (sources []*rand.Rand) {
	for range n {
		var seed [32]byte
		for i := range seed {
			seed[i] = byte(random.Uint32())
		}
		sources = append(sources, rand.New(rand.NewChaCha8(seed)))
	}
	return sources
}

func (r *Reducer) sortByLead(rows []*Row) {
	if len(rows) > 1 {
		r.place = sized(r.place, r.frame.Size)
		for k, c := range r.frame.Free {
			r.place[c] = uint32(k)
		}
		slices.SortFunc(rows, func(a, b *Row) int { return cmp.Compare(r.place[a.Lead], r.place[b.Lead]) })
	}
}
