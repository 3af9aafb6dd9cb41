package f4

import (
	"slices"

	"alg/algebra/internal/parallel"
)

// source names a row: an element times a monomial.
type source struct {
	element    int
	multiplier uint32
	opposite   bool // from the other side than usual
}

// pattern is a row without its numbers.
type pattern struct {
	source
	lead uint32
	cols []uint32 // of the tail
}

// matrix is the pattern of some rows with reducers for them.
type matrix struct {
	monos        []uint32 // of the columns, from the highest
	pivots, rows []pattern
}

// keepRows drops all other rows, and the pivots that only they reach.
func (m *matrix) keepRows(places []int) {
	reached := make([]bool, len(m.monos))
	var rows, pivots []pattern
	keep := func(kept []pattern, row pattern) []pattern {
		reached[row.lead] = true
		for _, c := range row.cols {
			reached[c] = true
		}
		return append(kept, row)
	}
	for _, i := range places {
		rows = keep(rows, m.rows[i])
	}
	slices.SortFunc(m.pivots, func(a, b pattern) int { return int(a.lead) - int(b.lead) })
	for _, pivot := range m.pivots {
		if reached[pivot.lead] {
			pivots = keep(pivots, pivot)
		}
	}
	m.rows, m.pivots = rows, pivots
}

// preprocessor builds a matrix. Its patterns hold monomials until the columns are numbered.
type preprocessor struct {
	*Engine
	matrix
	image  *image
	shared map[source]*sharedTail
	tails  []*sharedTail
}

// sharedTail is the tail of a family times a monomial, which all rows of that kind use. It is filled from the end.
type sharedTail struct {
	monos []uint32
	from  int
}

func (p *preprocessor) enter(id uint32) uint32 {
	if p.marks[id] == 0 {
		p.marks[id], p.monos = 1, append(p.monos, id)
	}
	return id
}

func (p *preprocessor) multiple(s source) pattern {
	monos, key := p.elements[s.element].monos, source{element: p.elements[s.element].family, multiplier: s.multiplier}
	tail := p.shared[key]
	if tail == nil {
		size := len(p.elements[key.element].monos) - 1
		tail = &sharedTail{p.image.room.take(size), size}
		p.shared[key], p.tails = tail, append(p.tails, tail)
	}
	cols := tail.monos[len(tail.monos)-len(monos)+1:]
	if missing := tail.from - (len(tail.monos) - len(cols)); missing > 0 {
		p.multiply(cols[:missing], monos[1:], s.multiplier)
		for _, id := range cols[:missing] {
			p.enter(id)
		}
		tail.from -= missing
	}
	return pattern{s, p.enter(p.product(s.multiplier, monos[0])), cols}
}

// multiply fills out with the products of a monomial and the first of some others. A look at the products with one generator
// is so much quicker than hashing that it pays to take a monomial of low degree apart.
func (e *Engine) multiply(out, monos []uint32, by uint32) {
	if monos = monos[:len(out)]; by == e.one || len(out) < 16 || e.lanes > 64 || e.degree(e.of(by)) > 8 {
		for k, id := range monos {
			out[k] = e.product(by, id)
		}
		return
	}
	for ; by != e.one; by, monos = e.rest(by), out {
		x := e.first(by)
		shifts := append(e.shifts[x], make([]uint32, len(e.facts)-len(e.shifts[x]))...)
		for k, id := range monos {
			if shifts[id] == 0 {
				shifts[id] = 1 + e.product(e.singles[x], id)
			}
			out[k] = shifts[id] - 1
		}
		e.shifts[x] = shifts
	}
}

// rest returns a monomial without one of its first generator.
func (e *Engine) rest(id uint32) uint32 {
	if e.facts[id].rest == 0 {
		rest := e.quotient(id, e.singles[e.first(id)])
		e.facts[id].rest = rest + 1
	}
	return e.facts[id].rest - 1
}

// built is multiple where the algebra is not commutative. The row leads with the monomial that it is to reduce, or for a
// row to be reduced with any. It reports false for a zero row.
func (p *preprocessor) built(s source, lead *uint32) (pattern, bool) {
	monos := p.image.build(s).monos
	if len(monos) == 0 {
		return pattern{}, false
	}
	if lead == nil {
		lead = &monos[0]
	}
	row := pattern{s, p.enter(*lead), make([]uint32, 0, len(monos)-1)}
	for _, id := range monos {
		if id != row.lead {
			row.cols = append(row.cols, p.enter(id))
		}
	}
	p.tails = append(p.tails, &sharedTail{monos: row.cols})
	return row, true
}

// The work of a row, and of a column, beside that of the entries.
const rowWork, columnWork = 10, 20

func (p *preprocessor) add(rows []pattern, s source, lead *uint32) []pattern {
	var row pattern
	var nonzero bool
	columns := len(p.monos)
	if p.Times == nil || s.multiplier == p.one {
		row = p.multiple(s)
	} else if row, nonzero = p.built(s, lead); !nonzero {
		return rows
	}
	p.charge(rowWork + len(row.cols) + columnWork*(len(p.monos)-columns))
	return append(rows, row)
}

// divisor returns the oldest active element whose leading monomial divides a monomial, or -1. Old elements are short, and
// many rows then share a multiplier. The heads are the first words of those leading monomials.
func (e *Engine) divisor(id uint32, heads []uint64) int {
	f, w, tops := &e.facts[id], e.of(id), e.tops
	from, _ := slices.BinarySearch(e.active, int(f.tried))
	first := w[0] | tops
	for n, head := range heads[from:] {
		if ^(first-head)&tops == 0 && e.divides(e.of(e.lead(e.active[from+n])), w) {
			f.tried = uint32(e.active[from+n])
			return int(f.tried)
		}
	}
	f.tried = uint32(len(e.elements))
	return -1
}

// preprocess finds a reducer for every monomial of the rows that has one, and numbers the columns.
func (e *Engine) preprocess(image *image, reducers map[uint32]source, sources []source) (*matrix, error) {
	p := &preprocessor{Engine: e, image: image, shared: map[source]*sharedTail{}}
	image.room.restart()
	for i := 0; i < len(sources) && e.failure() == nil; i++ {
		p.rows = p.add(p.rows, sources[i], nil)
	}
	var heads []uint64
	for _, i := range e.active {
		heads = append(heads, e.of(e.lead(i))[0])
	}
	for k := 0; k < len(p.monos) && e.failure() == nil; k++ {
		id := p.monos[k]
		if s, found := reducers[id]; found {
			p.pivots = p.add(p.pivots, s, &id)
		} else if i := e.divisor(id, heads); i >= 0 {
			p.pivots = p.add(p.pivots, source{element: i, multiplier: e.quotient(id, e.lead(i))}, &id)
		}
	}
	if err := e.failure(); err != nil {
		return nil, err
	}
	p.numberColumns()
	return &matrix{p.monos, p.pivots, p.rows}, nil
}

func (p *preprocessor) numberColumns() {
	p.sortDown(p.monos)
	columns := p.marks
	for c, id := range p.monos {
		columns[id] = uint32(c)
	}
	const batch = 256
	_ = parallel.For(min(parallel.Workers(), len(p.tails)/(4*batch)), (len(p.tails)+batch-1)/batch, func(_, i int) error { // nothing here fails
		for _, tail := range p.tails[i*batch : min((i+1)*batch, len(p.tails))] {
			used := tail.monos[tail.from:]
			for k, id := range used {
				used[k] = columns[id]
			}
		}
		return nil
	})
	for _, rows := range [...][]pattern{p.rows, p.pivots} {
		for i := range rows {
			rows[i].lead = columns[rows[i].lead]
		}
	}
	for _, id := range p.monos {
		p.marks[id] = 0
	}
}
