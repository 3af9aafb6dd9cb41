package modp

import (
	"cmp"
	"encoding/binary"
	"math"
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"

	"alg/algebra/internal/parallel"
	"alg/algebra/steps"
)

// Echelon adds pivots until the rows reduce to zero, and returns the new ones in order, with reduced tails. See [Reducer.Extend].
func (r *Reducer) Echelon(run *steps.Run, rows []Row, random *rand.Rand) (fresh []*Row, useful []int, err error) {
	if fresh, useful, err = r.Extend(run, rows, random); err != nil {
		return nil, nil, err
	}
	return fresh, useful, r.Interreduce(run, fresh)
}

// witnessedEntries is the size of a matrix from which a witness pays.
const witnessedEntries = 1 << 14

// certainty is how many bits of evidence show that random combinations have found all of a span.
const certainty = 128

// Extend finds pivots until the rows reduce to zero. No tail holds the lead of an earlier one.
//
// Once most rows reduce to zero, it takes random combinations of all the rest, until so many in succession have reduced to zero that
// the chance of this, with a pivot missing, is below 2^-128. There is one such chance for each pivot that combinations must find.
//
// Given no source of chance, it takes each pivot from a single row, and also returns the places of those. Combinations, which are then
// the same at each call, only tell it how many are still to come.
func (r *Reducer) Extend(run *steps.Run, rows []Row, random *rand.Rand) (fresh []*Row, useful []int, err error) {
	x := &extension{Reducer: r, run: run, rows: rows, learning: random == nil, enough: int(certainty/math.Log2(float64(r.field.P))) + 1}
	pivotEntries := r.arrange()
	for i := range rows {
		x.entries += len(rows[i].Cols)
	}
	if random != nil {
		x.seed = seedFrom(random)
		x.combining = r.crowded && len(rows) > Width && 3*x.entries < pivotEntries
		x.opening = x.combining || r.crowded && len(rows) > 4*Width && x.enough < Width && pivotEntries >= witnessedEntries
	}
	x.entries += pivotEntries
	threads := r.threadsFor(blocksFor(len(rows)), x.entries)
	if err := parallel.For(threads, threads, func(worker, _ int) error { return x.serve(r.blocks[worker]) }); err != nil {
		r.blocks = nil
		return nil, nil, err
	}
	return x.fresh, x.useful, nil
}

func seedFrom(random *rand.Rand) (seed [32]byte) {
	for i := 0; i < len(seed); i += 8 {
		binary.LittleEndian.PutUint64(seed[i:], random.Uint64())
	}
	return seed
}

// extension is the state of [Reducer.Extend]. Each thread reduces a block by the pivots that are known. Then, in the order in which
// they were begun, the blocks have their turn to give new ones.
type extension struct {
	*Reducer
	run      *steps.Run
	rows     []Row
	learning bool
	opening  bool           // the first block is combinations, since those have cost little more than rows in the last matrix
	enough   int            // combinations that vanish in succession
	turn     parallel.Event // one has ended, or all is over
	over     atomic.Bool

	lock      sync.Mutex
	fresh     []*Row
	begun     int64
	from      int // the first row that no block has taken by itself
	combining bool
	seed      [32]byte
	chance    *rand.Rand // from that, once it is needed
	families  []*Row     // the rows that are combined, by [byEnd]
	combined  int        // the first of those among all rows

	// The rest belongs to the block whose turn it is.
	useful          []int
	entries         int // of all rows and pivots
	zeros, expected int
	witnessing      bool
	complete        bool // no more pivots than expected are to come
}

// ticket is the task of a block: some rows, or combinations.
type ticket struct {
	number   int64
	from     int
	combined []*Row
	chance   *rand.Rand
}

func (x *extension) next() (t ticket, found bool) {
	x.lock.Lock()
	defer x.lock.Unlock()
	if x.over.Load() || x.from >= len(x.rows) {
		return t, false
	}
	t, x.begun = ticket{number: x.begun, from: x.from}, x.begun+1
	if !x.combining && (t.number > 0 || !x.opening) {
		x.from += Width
		return t, true
	}
	if x.chance == nil {
		x.chance = rand.New(rand.NewChaCha8(x.seed))
	}
	if x.families == nil || x.combined != x.from {
		x.families, x.combined = byEnd(x.rows[x.from:]), x.from
	}
	t.combined, t.chance = x.families, rand.New(rand.NewChaCha8(seedFrom(x.chance)))
	return t, true
}

func (x *extension) pivotsFrom(n int) []*Row {
	x.lock.Lock()
	defer x.lock.Unlock()
	return x.fresh[n:]
}

// serve takes blocks until none is needed.
func (x *extension) serve(b *block) error {
	finished := false
	defer func() {
		if !finished { // by an error or a panic
			x.over.Store(true)
			x.turn.Signal()
		}
	}()
	for t, found := x.next(); found; t, found = x.next() {
		if err := x.reduce(b, t); err != nil {
			return err
		} else if x.over.Load() {
			b.dirty = true
			break
		}
		if err := x.decide(b, t); err != nil {
			return err
		}
		x.turn.Signal()
	}
	finished = true
	return nil
}

// reduce returns when the turn of the block has come and it is reduced by all pivots, or when it is no longer needed.
func (x *extension) reduce(b *block, t ticket) error {
	b.reset(x.field, x.frame.Size)
	if b.abandon = &x.over; t.chance != nil {
		b.loadCombinations(t.combined, t.chance)
	}
	for lane := 0; t.chance == nil && lane < min(Width, len(x.rows)-t.from); lane++ {
		b.load(lane, &x.rows[t.from+lane])
	}
	_, err := x.sweep(x.run, b)
	for used, turn := 0, x.turn.Count(); err == nil && !x.over.Load(); turn = x.turn.Count() {
		pivots := x.pivotsFrom(used)
		if used, err = used+len(pivots), b.sweep(x.run, pivots, nil); turn == t.number {
			break
		}
		x.turn.Await(turn)
	}
	return err
}

// takePivots empties a reduced block, and calls found for each lane that gives one.
func (x *extension) takePivots(b *block, found func(lane int, pivot *Row)) {
	b.gather(x.frame.Free)
	for lane := range Width {
		if x.zeros++; b.occupied == 0 {
			continue
		} else if pivot := b.takePivot(lane); pivot != nil {
			x.zeros, x.entries = 0, x.entries+len(pivot.Cols)
			found(lane, pivot)
		}
	}
}

// decide takes the pivots of a block, and chooses how to go on. A block of combinations reads every entry, and gives as many pivots
// as it has lanes.
func (x *extension) decide(b *block, t ticket) (err error) {
	fresh := x.pivotsFrom(0)
	before, found := len(fresh), func(lane int, pivot *Row) {
		if fresh = append(fresh, pivot); x.learning {
			x.useful = append(x.useful, t.from+lane)
		}
	}
	yield, rest := Width, b.work*blocksFor(len(x.rows)-t.from-Width)
	if t.number > 0 || !x.opening || !x.setAside(b) {
		x.takePivots(b, found)
		yield = len(fresh) - before
	}
	if t.chance == nil {
		x.zeros, x.crowded = 0, 2*b.work > x.entries
	}
	if x.witnessing && len(fresh) > before && x.zeros < x.enough {
		x.consult(fresh[before:], found)
	}
	x.lock.Lock()
	if x.fresh = fresh; t.chance != nil && t.number == 0 {
		x.combining = yield < Width
	} else if t.chance == nil && !x.learning && !x.combining {
		x.combining = b.work*Width > x.entries*(yield+1) && rest > x.entries*blocksFor(x.enough+yield)
	}
	x.lock.Unlock()
	if x.learning && yield == 0 && len(fresh) >= x.expected && !x.complete && rest > 3*x.entries {
		err = x.probe(b, t.from+Width, fresh)
	}
	if x.learning && x.complete && len(fresh) >= x.expected || !x.learning && x.zeros >= x.enough {
		x.over.Store(true)
	}
	return err
}

// probe counts the pivots that a block of combinations of the rows from some place on would give.
func (x *extension) probe(b *block, from int, fresh []*Row) error {
	b.reset(x.field, x.frame.Size)
	b.loadCombinations(byEnd(x.rows[from:]), rand.New(rand.NewPCG(uint64(x.field.P), uint64(from))))
	if _, err := x.sweep(x.run, b); err != nil {
		return err
	} else if err := b.sweep(x.run, fresh, nil); err != nil {
		return err
	}
	x.expected = len(fresh)
	x.takePivots(b, func(int, *Row) { x.expected++ })
	x.complete = x.zeros >= x.enough
	return nil
}

// Interreduce clears the leads of the pivots that [Reducer.Extend] has found from their tails, and sorts them.
func (r *Reducer) Interreduce(run *steps.Run, fresh []*Row) error {
	err := r.backwards(fresh[:max(len(fresh)-1, 0)], true, func(b *block, first int) ([]uint32, error) {
		return r.frame.Free, b.sweep(run, fresh[first+1:], nil)
	})
	if len(fresh) > 1 {
		r.place = sized(r.place, r.frame.Size)
		for k, c := range r.frame.Free {
			r.place[c] = uint32(k)
		}
		slices.SortFunc(fresh, func(a, b *Row) int { return cmp.Compare(r.place[a.Lead], r.place[b.Lead]) })
	}
	for i := 0; i < len(fresh) && r.Pivots != nil; i++ {
		r.Pivots[fresh[i].Lead] = fresh[i]
	}
	return err
}
