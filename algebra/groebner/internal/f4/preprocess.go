package f4

import (
	"slices"

	"alg/algebra/internal/parallel"
)

// multiples is what symbolic preprocessing keeps from one matrix for the next. A monomial mostly keeps its reducer, so most rows
// are multiplied out only once in a run.
type multiples struct {
	scouts   []*scout         // by thread; the first holds the columns of the matrix
	tails    []sharedTail     // from 1
	shared   map[uint64]int32 // the tails, by [element.tailKey]
	reducers []reducer        // by monomial
	shifts   []shift          // for the waves to come
	cuts     []int            // room for cutting those into pieces
	members  []member         // room for [preprocessor.bundle]
	matrices int32            // so far
	largest  int              // the most entries that one has had, counting shared ones once
}

// sharedTail is the tail of a family times a monomial, which all rows of that kind use. It is filled from the end.
type sharedTail struct {
	monos  []uint32
	filled int32
	// The rest belongs to the last matrix that has used it.
	matrix, entered int32
	bundle          bundle
}

// tailKey names the shared tail of a multiple of an element.
func (own *element) tailKey(multiplier uint32) uint64 {
	return uint64(own.family)<<32 | uint64(multiplier)
}

// reducer is the row that leads with a monomial.
type reducer struct {
	cols       []uint32
	shared     int32 // 0 for a short row
	element    int32 // + 1, or 0 if none is kept
	multiplier uint32
}

// preprocessor builds a matrix, in waves. In each the scouts take some columns and shifts, and then one thread does what they have
// left because it changes the table or a shared tail. So the numbers of monomials may depend on timing, and nothing else does.
type preprocessor struct {
	*Engine
	*matrix
	*scout                        // the first
	support func(source) []uint32 // of a row, where the algebra is not commutative
}

// grow makes room for what is known of each monomial.
func (p *preprocessor) grow() {
	if n := len(p.facts); n > len(p.reducers) {
		p.reducers = roomy(p.reducers, n-len(p.reducers))[:n]
	}
	for _, s := range p.scouts {
		s.marks = roomy(s.marks, len(p.facts)-len(s.marks))[:len(p.facts)]
	}
}

// The work of a row, and of a column, beside that of the entries.
const rowWork, columnWork = 10, 20

// isBuilt reports whether a row needs products of an algebra that is not commutative.
func (e *Engine) isBuilt(s source) bool { return e.Times != nil && s.multiplier != e.one }

// multiple returns the tail of a row that is not built. It is complete, and entered, after the last wave.
func (p *preprocessor) multiple(s source) reducer {
	own := &p.elements[s.element]
	r, tail := reducer{element: s.element + 1, multiplier: s.multiplier}, own.monos[1:]
	if len(tail) < bundleLength {
		job := p.shortRow(p.Engine, tail, s.multiplier)
		r.cols, p.shifts, p.done = job.out, append(p.shifts, job), p.done+rowWork+len(tail)
		return r
	}
	key, whole := own.tailKey(s.multiplier), p.elements[own.family].monos[1:]
	if r.shared = p.shared[key]; r.shared == 0 {
		made := sharedTail{monos: whole, filled: int32(len(whole))}
		if s.multiplier != p.one {
			made = sharedTail{monos: p.room.take(len(whole))}
		}
		r.shared, p.tails = int32(len(p.tails)), append(roomy(p.tails, 1), made)
		p.shared[key] = r.shared
	}
	shared := &p.tails[r.shared]
	r.cols, p.done = shared.monos[len(whole)-len(tail):], p.done+rowWork+len(tail)
	p.enterShared(shared, min(int32(len(tail)), shared.filled))
	if missing := len(tail) - int(shared.filled); missing > 0 {
		p.shifts = append(p.shifts, shift{out: r.cols[:missing], monos: tail, by: s.multiplier})
		shared.filled, shared.entered = int32(len(tail)), int32(len(tail))
	}
	return r
}

// enterShared has so many last monomials of a tail entered in a wave to come.
func (p *preprocessor) enterShared(tail *sharedTail, count int32) {
	if tail.matrix != p.matrices {
		tail.matrix, tail.entered, tail.bundle = p.matrices, 0, bundle{}
	}
	if end := int32(len(tail.monos)); count > tail.entered {
		p.shifts, tail.entered = append(p.shifts, shift{out: tail.monos[end-count : end-tail.entered]}), count
	}
}

// built enters the monomials of a built row.
func (p *preprocessor) built(s source) []uint32 {
	monos := p.support(s)
	p.grow()
	p.enter(monos...)
	p.done += rowWork + len(monos)
	return monos
}

// addRow adds one that is to be reduced. If it is built, it leads with any of its monomials.
func (p *preprocessor) addRow(s source) {
	if !p.isBuilt(s) {
		lead := p.product(p.lead(int(s.element)), s.multiplier)
		p.rows = append(p.rows, pattern{source: s, lead: lead, cols: p.multiple(s).cols})
		p.grow()
		p.enter(lead)
	} else if monos := p.built(s); len(monos) > 0 {
		p.rows = append(p.rows, pattern{source: s, lead: monos[0], cols: monos[1:]})
	} else {
		p.vanished = append(p.vanished, s)
	}
}

// without returns the monomials other than the lead.
func without(monos []uint32, lead uint32) []uint32 {
	if at := slices.Index(monos, lead); at > 0 {
		return slices.Concat(monos[:at], monos[at+1:])
	}
	return monos[1:]
}

// setPivot makes a row the reducer of its leading monomial.
func (p *preprocessor) setPivot(lead uint32, s source) {
	r := reducer{element: s.element + 1, multiplier: s.multiplier}
	if !p.isBuilt(s) {
		r = p.multiple(s)
	} else if monos := p.built(s); len(monos) > 0 { // or the run has failed
		r.cols = without(monos, lead)
	}
	p.reducers[lead] = r
}

// The most columns in a wave, the most pieces of shifts, and the columns and the products that a thread takes at once.
const waveColumns, wavePieces, pieceColumns, pieceProducts = 2048, 64, 32, 1024

// wave finds the reducers of some columns, and carries out the last shifts.
func (p *preprocessor) wave(columns []uint32) {
	p.grow()
	first, cuts := len(p.shifts), append(p.cuts[:0], len(p.shifts))
	for products := 0; first > 0 && len(cuts) <= wavePieces; {
		first--
		if products += len(p.shifts[first].out) + 1; products >= pieceProducts || first == 0 {
			cuts, products = append(cuts, first), 0
		}
	}
	if pieces := len(cuts) - 1; len(p.scouts) == 1 || pieces+len(columns)/pieceColumns < 3 {
		p.shift(p.Engine, p.shifts[first:]...)
		p.visit(p.Engine, columns)
	} else {
		parallel.Each(len(p.scouts), pieces+(len(columns)+pieceColumns-1)/pieceColumns, func(worker, i int) {
			if from := (i - pieces) * pieceColumns; i < pieces {
				p.scouts[worker].shift(p.Engine, p.shifts[cuts[i+1]:cuts[i]]...)
			} else {
				p.scouts[worker].visit(p.Engine, columns[from:min(from+pieceColumns, len(columns))])
			}
		})
	}
	p.shifts, p.cuts = p.shifts[:first], cuts
	for _, s := range p.scouts {
		p.finish(s)
	}
}

// finish does what a scout has left.
func (p *preprocessor) finish(s *scout) {
	if s != p.scout {
		p.enter(s.monos[s.told:]...)
		s.told, p.entries = len(s.monos), p.entries-len(s.monos)+s.told
	}
	for _, m := range s.misses {
		*m.at = p.product(m.mono, m.by)
	}
	p.grow()
	for _, m := range s.misses {
		p.enter(*m.at)
	}
	for _, l := range s.left {
		if l.element < 0 {
			p.enterShared(&p.tails[l.id], -l.element)
		} else if p.err == nil && !p.overflow && (p.Times == nil || p.run.Err() == nil) {
			p.setPivot(l.id, source{element: l.element, multiplier: p.quotient(l.id, p.lead(int(l.element)))})
		}
	}
	p.shifts = append(p.shifts, s.postponed...)
	s.misses, s.left, s.postponed = s.misses[:0], s.left[:0], s.postponed[:0]
}

// newPreprocessor forgets the rows so far when they take much more room than a matrix needs.
func (e *Engine) newPreprocessor(m *matrix, support func(source) []uint32) *preprocessor {
	taken := 0
	for _, s := range e.scouts {
		taken += s.room.taken
	}
	if e.shared == nil || taken > 1<<20+3*e.largest {
		e.shared, e.tails = map[uint64]int32{}, make([]sharedTail, 1)
		clear(e.reducers)
		for _, s := range e.scouts {
			s.room = arena{}
		}
	}
	const sharedMonomials = 512
	for len(e.scouts) == 0 || len(e.facts) >= sharedMonomials && len(e.scouts) < parallel.Workers() {
		e.scouts = append(e.scouts, &scout{unpacked: make([]uint32, e.lanes, e.lanes+32), packed: make([]uint64, e.words, e.words+16)})
	}
	e.matrices++
	return &preprocessor{Engine: e, matrix: m, scout: e.scouts[0], support: support}
}

// preprocess fills an empty matrix with the rows, and a reducer for every monomial that has one. Some pivots may be given.
func (e *Engine) preprocess(m *matrix, support func(source) []uint32, pivots []pattern, rows []source) error {
	p, charged := e.newPreprocessor(m, support), 0
	goesOn := func() bool {
		work := columnWork * len(p.monos)
		for _, s := range p.scouts {
			work += s.done
		}
		e.charge(work - charged)
		charged = work
		return e.failure() == nil
	}
	p.grow()
	for i := range pivots {
		p.enter(pivots[i].lead)
	}
	for i := 0; i < len(pivots) && (e.Times == nil || goesOn()); i++ {
		p.setPivot(pivots[i].lead, pivots[i].source)
	}
	for i := 0; i < len(rows) && (e.Times == nil && i%waveColumns > 0 || goesOn()); i++ {
		p.addRow(rows[i])
	}
	for from, to := len(pivots), 0; goesOn() && (from < len(p.monos) || len(p.shifts) > 0); from = to {
		if to = min(from+waveColumns, len(p.monos)); len(p.shifts) > waveColumns { // or more of them would pile up
			to = from
		} else if e.spend != nil { // a wave should not take much more than its turn
			to = min(to, from+4+e.work>>12)
		}
		p.wave(p.monos[from:to])
	}
	if err := e.failure(); err != nil {
		return err
	}
	p.place()
	return nil
}
