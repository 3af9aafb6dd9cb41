package f4

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"
)

// matrix is a set of rows with reducers for them. The entries of Monos are columns, from the highest monomial.
type matrix struct {
	monos  []uint32 // of the columns
	pivots []Poly   // by column: monic, with that column first; empty if there is none
	rows   []Poly
	dense  []lanes
}

// preprocess takes over rows, finds a reducer for every monomial that has one, and numbers the columns.
func (e *Engine) preprocess(reducers map[uint32]source, rows []Poly) *matrix {
	m := &matrix{rows: rows}
	e.matrices++
	enter := func(q Poly) {
		for _, id := range q.Monos {
			if f := &e.facts[id]; f.mark != e.matrices {
				f.mark, m.monos = e.matrices, append(m.monos, id)
			}
		}
	}
	for _, q := range rows {
		enter(q)
	}
	var heads []uint64
	for _, i := range e.active {
		heads = append(heads, e.of(e.lead(i))...)
	}
	var pivots []Poly
	for k := 0; k < len(m.monos) && e.failure() == nil; k++ {
		id := m.monos[k]
		s, found := reducers[id]
		for n, w := len(e.active)-1, e.of(id); !found && n >= 0; n-- {
			if found = e.divides(heads[n*e.words:][:e.words], w); found {
				s = source{poly: e.active[n], multiplier: e.quotient(id, e.lead(e.active[n]))}
			}
		}
		if found {
			q := e.row(s)
			if at := slices.Index(q.Monos, id); at > 0 || at == 0 && q.Coefs[0] != 1 {
				q.Coefs = e.scaled(q.Coefs, Inverse(q.Coefs[at], e.p))
				q.Monos[0], q.Monos[at], q.Coefs[0], q.Coefs[at] = id, q.Monos[0], 1, q.Coefs[0]
			}
			enter(q)
			pivots = append(pivots, q)
		}
	}
	if e.failure() != nil {
		return &matrix{}
	}
	for _, id := range m.monos {
		e.key(id)
	}
	slices.SortFunc(m.monos, func(a, b uint32) int { return strings.Compare(e.facts[b].key, e.facts[a].key) })
	columns := make([]uint32, len(e.facts))
	for c, id := range m.monos {
		columns[id] = uint32(c)
	}
	for _, q := range slices.Concat(rows, pivots) {
		for k, id := range q.Monos {
			q.Monos[k] = columns[id]
		}
	}
	m.pivots, m.dense = make([]Poly, len(m.monos)), make([]lanes, len(m.monos))
	for _, q := range pivots {
		m.pivots[q.Monos[0]] = q
	}
	return m
}

func (e *Engine) scaled(coefs []uint32, factor uint32) []uint32 {
	out := make([]uint32, len(coefs))
	for k, c := range coefs {
		out[k] = uint32(uint64(c) * uint64(factor) % uint64(e.p))
	}
	return out
}

func (m *matrix) toMonomials(q Poly) Poly {
	monos := make([]uint32, len(q.Monos))
	for k, c := range q.Monos {
		monos[k] = m.monos[c]
	}
	return Poly{monos, q.Coefs}
}

// sweep reduces a few rows together by the pivots, except for their first skip terms. It leaves them in dense, reduced
// modulo p, and returns the columns in which one of them is not zero.
func (e *Engine) sweep(m *matrix, rows []Poly, skip int) (left []uint32) {
	start, p := len(m.dense), uint64(e.p)
	for lane, q := range rows {
		for k := skip; k < len(q.Monos); k++ {
			m.dense[q.Monos[k]][lane], start = uint64(q.Coefs[k]), min(start, int(q.Monos[k]))
		}
	}
	reciprocal := ^uint64(0) / p
	for c := start; c < len(m.dense); c++ {
		d := &m.dense[c]
		if d[0]|d[1]|d[2]|d[3]|d[4]|d[5]|d[6]|d[7] == 0 {
			continue
		}
		var factors lanes
		var some uint64
		for lane, x := range d {
			q, _ := bits.Mul64(x, reciprocal)
			x -= q * p
			x = min(x, x-p)
			d[lane], factors[lane], some = x, min(p-x, -x), some|x
		}
		if pivot := m.pivots[c]; some != 0 && len(pivot.Monos) > 0 {
			addMultiple(m.dense, pivot.Monos[1:], pivot.Coefs[1:], &factors, 1<<62/p*p)
			if *d = (lanes{}); e.run.Err() != nil {
				return nil
			}
		} else if some != 0 {
			left = append(left, uint32(c))
		}
	}
	return left
}

// take moves one row out of dense, after the first skip terms of q.
func (m *matrix) take(lane int, columns []uint32, q Poly, skip int) Poly {
	out := Poly{slices.Clone(q.Monos[:skip]), slices.Clone(q.Coefs[:skip])}
	for _, c := range columns {
		if x := &m.dense[c][lane]; *x != 0 {
			out.Monos, out.Coefs, *x = append(out.Monos, c), append(out.Coefs, uint32(*x)), 0
		}
	}
	return out
}

// step reduces the rows. It returns the sources of those that are independent of the ones before them, and the new elements,
// which reduce each other no further, by decreasing leading monomial.
func (e *Engine) step(reducers map[uint32]source, sources []source) (useful []source, fresh []Poly) {
	e.built = map[source]Poly{}
	rows := make([]Poly, len(sources))
	for i := 0; i < len(rows) && e.failure() == nil; i++ {
		rows[i] = e.row(sources[i])
	}
	m, p := e.preprocess(reducers, rows), uint64(e.p)
	e.run.Report(fmt.Sprintf("%s; %d rows by %d columns", strings.Split(e.run.Progress(), ";")[0], len(rows), len(m.monos)))
	var leads []uint32
	for from := 0; from < len(m.rows) && e.failure() == nil; from += width {
		block := m.rows[from:min(from+width, len(m.rows))]
		left := e.sweep(m, block, 0)
		for lane := range block {
			q := m.take(lane, left, Poly{}, 0)
			if len(q.Monos) == 0 {
				continue
			}
			q.Coefs = e.scaled(q.Coefs, Inverse(q.Coefs[0], e.p))
			for other := lane + 1; other < len(block); other++ {
				for k, factor := 0, p-m.dense[q.Monos[0]][other]; k < len(q.Monos) && factor != p; k++ {
					x := &m.dense[q.Monos[k]][other]
					*x = (*x + factor*uint64(q.Coefs[k])) % p
				}
			}
			m.pivots[q.Monos[0]], leads, useful = q, append(leads, q.Monos[0]), append(useful, sources[from+lane])
		}
	}
	slices.Sort(leads)
	fresh = make([]Poly, len(leads))
	for to := len(leads); to > 0 && e.failure() == nil; to -= width {
		from := max(to-width, 0)
		for i := from; i < to; i++ {
			fresh[i] = m.pivots[leads[i]]
		}
		left := e.sweep(m, fresh[from:to], 1)
		for i := from; i < to; i++ {
			m.pivots[leads[i]] = m.take(i-from, left, fresh[i], 1)
			fresh[i] = m.toMonomials(m.pivots[leads[i]])
		}
	}
	if e.failure() != nil {
		return nil, nil
	}
	return useful, fresh
}

// normalForms reduces polynomials by the basis, except for their first skip terms.
func (e *Engine) normalForms(polys []Poly, skip int) []Poly {
	e.built = map[source]Poly{}
	rows := make([]Poly, len(polys))
	for i, q := range polys {
		rows[i] = Poly{slices.Clone(q.Monos), q.Coefs}
	}
	m := e.preprocess(nil, rows)
	var out []Poly
	for block := range slices.Chunk(m.rows, width) {
		left := e.sweep(m, block, skip)
		for lane, q := range block {
			out = append(out, m.toMonomials(m.take(lane, left, q, skip)))
		}
	}
	return out
}
