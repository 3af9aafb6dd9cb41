package f4

import "slices"

// multiples is what symbolic preprocessing keeps from one matrix for the next. A monomial mostly keeps its reducer, so most rows
// are multiplied out only once in a run.
type multiples struct {
	room     arena
	shared   map[[2]uint32]*sharedTail // by family and multiplier
	reducers []reducer                 // by monomial
	marks    []uint8                   // by monomial: 0, except while a matrix is built
	monos    []uint32                  // room for the columns of a matrix
	shifts   []shift                   // that are still to be multiplied out
	matrices int                       // so far
	largest  int                       // the most entries that one has had, counting shared ones once
}

// sharedTail is the tail of a family times a monomial, which all rows of that kind use. It is filled from the end.
type sharedTail struct {
	monos  []uint32
	filled int
	// The rest belongs to the last matrix that has used it.
	matrix, entered int
	bundle          []int32 // the places of the pivots so far
}

// reducer is the row that leads with a monomial.
type reducer struct {
	cols       []uint32
	shared     *sharedTail // nil for a short row
	element    int32       // + 1, or 0 if none is kept
	multiplier uint32
}

// The marks of a monomial.
const (
	entered = 1 << iota
	hasPivot
)

// preprocessor builds a matrix.
type preprocessor struct {
	*Engine
	*matrix
	support func(source) []uint32 // of a row, where the algebra is not commutative
	entries int
}

// grow makes room for what is known of each monomial.
func (p *preprocessor) grow() {
	if n := len(p.facts); n > len(p.marks) {
		p.marks, p.reducers = roomy(p.marks, n-len(p.marks))[:n], roomy(p.reducers, n-len(p.reducers))[:n]
	}
}

func (p *preprocessor) enter(ids ...uint32) {
	n, marks := len(p.monos), p.marks
	monos := slices.Grow(p.monos, len(ids))[:n+len(ids)]
	for _, id := range ids {
		mark := marks[id]
		monos[n], marks[id] = id, mark|entered
		n += int(^mark & entered)
	}
	p.monos, p.entries = monos[:n], p.entries+len(ids)
}

// The work of a row, and of a column, beside that of the entries.
const rowWork, columnWork = 10, 20

func (p *preprocessor) enterRow(r *reducer) {
	columns, cols := len(p.monos), r.cols
	if tail := r.shared; tail != nil {
		if tail.matrix != p.matrices {
			tail.matrix, tail.entered, tail.bundle = p.matrices, 0, nil
		}
		cols, tail.entered = cols[:max(len(cols)-tail.entered, 0)], max(len(cols), tail.entered)
	}
	p.enter(cols...)
	p.charge(rowWork + len(r.cols) + columnWork*(len(p.monos)-columns))
}

// isBuilt reports whether a row needs products of an algebra that is not commutative.
func (e *Engine) isBuilt(s source) bool { return e.Times != nil && s.multiplier != e.one }

// multiple returns the tail of a row that is not built, which is complete after [preprocessor.flush].
func (p *preprocessor) multiple(s source) reducer {
	own := &p.elements[s.element]
	r, tail := reducer{element: s.element + 1, multiplier: s.multiplier}, own.monos[1:]
	if len(tail) < bundleLength {
		if r.cols = tail; s.multiplier != p.one {
			r.cols = p.room.take(len(tail))
			p.shifts = append(p.shifts, shift{out: r.cols, monos: tail, by: s.multiplier})
		}
		return r
	}
	key, whole := [2]uint32{uint32(own.family), s.multiplier}, p.elements[own.family].monos[1:]
	if r.shared = p.shared[key]; r.shared == nil {
		if r.shared = (&sharedTail{monos: whole, filled: len(whole)}); s.multiplier != p.one {
			r.shared.monos, r.shared.filled = p.room.take(len(whole)), 0
		}
		p.shared[key] = r.shared
	}
	r.cols = r.shared.monos[len(whole)-len(tail):]
	if missing := len(tail) - r.shared.filled; missing > 0 {
		p.shifts = append(p.shifts, shift{out: r.cols[:missing], monos: tail, by: s.multiplier})
		r.shared.filled = len(tail)
	}
	return r
}

func (p *preprocessor) flush() {
	if len(p.shifts) > 0 {
		p.multiply(p.shifts)
		p.shifts = p.shifts[:0]
	}
	p.grow()
}

// without returns the monomials other than the lead.
func without(monos []uint32, lead uint32) []uint32 {
	if at := slices.Index(monos, lead); at > 0 {
		return slices.Concat(monos[:at], monos[at+1:])
	}
	return monos[1:]
}

// addRows adds rows that are to be reduced. One that is built leads with any of its monomials.
func (p *preprocessor) addRows(sources []source) {
	first, tails := len(p.rows), make([]reducer, 0, 1)
	for _, s := range sources {
		var r reducer
		var lead uint32
		if !p.isBuilt(s) {
			r, lead = p.multiple(s), p.product(p.lead(int(s.element)), s.multiplier)
		} else if monos := p.support(s); len(monos) > 0 {
			r.cols, lead = monos[1:], monos[0]
		} else {
			p.vanished = append(p.vanished, s)
			continue
		}
		p.rows, tails = append(p.rows, pattern{source: s, lead: lead, cols: r.cols}), append(tails, r)
	}
	p.flush()
	for i := range tails {
		p.enter(p.rows[first+i].lead)
		p.enterRow(&tails[i])
	}
}

// addPivots gives the columns in a range their reducers, and counts those. So many first columns have theirs.
func (p *preprocessor) addPivots(from, to, given int) (count int) {
	for k, id := range p.monos[from:to] {
		if from+k < given || p.hasReducer(id) {
			p.marks[id] |= hasPivot
		}
	}
	p.flush()
	for _, id := range p.monos[from:to] {
		if p.marks[id]&hasPivot != 0 {
			p.enterRow(&p.reducers[id])
			count++
		}
	}
	return count
}

// setPivot makes a row the reducer of its leading monomial.
func (p *preprocessor) setPivot(lead uint32, s source) {
	r := reducer{element: s.element + 1, multiplier: s.multiplier}
	if !p.isBuilt(s) {
		r = p.multiple(s)
	} else if monos := p.support(s); len(monos) > 0 { // or the run has failed
		r.cols = without(monos, lead)
	}
	p.grow()
	p.reducers[lead] = r
}

// hasReducer finds one for a monomial if it can. One that is kept must still be the choice of [Engine.divisor].
func (p *preprocessor) hasReducer(id uint32) bool {
	kept := int(p.reducers[id].element) - 1
	if kept >= 0 && kept == int(p.facts[id].tried) && p.heads.isAlive(kept) && p.Times == nil {
		return true
	}
	i := p.divisor(id)
	if i >= 0 {
		p.setPivot(id, source{element: int32(i), multiplier: p.quotient(id, p.lead(i))})
	}
	return i >= 0
}

// preprocess fills an empty matrix with the rows, and a reducer for every monomial that has one. Some pivots may be given.
func (e *Engine) preprocess(m *matrix, support func(source) []uint32, pivots []pattern, rows []source) error {
	if e.shared == nil || e.room.taken > 1<<20+3*e.largest {
		e.room, e.shared = arena{}, map[[2]uint32]*sharedTail{}
		clear(e.reducers)
	}
	p, count := &preprocessor{Engine: e, matrix: m, support: support}, 0
	e.matrices, e.monos = e.matrices+1, e.monos[:0]
	for i := 0; i < len(pivots) && e.failure() == nil; i++ {
		p.setPivot(pivots[i].lead, pivots[i].source)
		p.enter(pivots[i].lead)
	}
	wave := 1 // rows are multiplied out so many at a time, unless they are built or their work is being counted out
	if e.Times == nil && e.spend == nil {
		wave = 512
	}
	for i := 0; i < len(rows) && e.failure() == nil; i += wave {
		p.addRows(rows[i:min(i+wave, len(rows))])
	}
	for from, to := 0, 0; from < len(p.monos) && e.failure() == nil; from = to {
		to = min(from+wave, len(p.monos))
		count += p.addPivots(from, to, len(pivots))
	}
	if err := e.failure(); err != nil {
		return err
	}
	e.largest, m.Size = max(e.largest, p.entries), len(e.facts)
	p.grow()
	e.sortDown(p.monos, p.marks)
	p.placePivots(count)
	return nil
}

// placePivots goes through the sorted columns. The pivots with one shared tail form a bundle, as long as they get no longer.
func (p *preprocessor) placePivots(count int) {
	m := p.matrix
	m.pivots, m.Free = roomy(m.pivots, count), roomy(m.Free, len(p.monos)-count)
	var tails []*sharedTail
	for _, id := range p.monos {
		mark := p.marks[id]
		if p.marks[id] = 0; mark == entered {
			m.Free = append(m.Free, id)
			continue
		}
		r := &p.reducers[id]
		if tail := r.shared; tail != nil && (tail.bundle == nil || len(r.cols) <= len(m.pivots[tail.bundle[len(tail.bundle)-1]].cols)) {
			if tail.bundle = append(tail.bundle, int32(len(m.pivots))); len(tail.bundle) == minBundle {
				tails = append(tails, tail)
			}
		}
		m.pivots = append(m.pivots, pattern{source{r.element - 1, r.multiplier, false}, id, r.cols})
	}
	for _, tail := range tails {
		m.Bundles = append(m.Bundles, tail.bundle)
	}
	slices.SortFunc(m.Bundles, byLast)
}
