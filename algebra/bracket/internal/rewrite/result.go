package rewrite

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"

	"alg/algebra/number"
)

// Result is a straight polynomial.
type Result struct {
	Rows [][]int32 // in lexicographic order, with padding counted

	engine *engine
	parts  []poly // by decreasing degree; their ids index Rows
	orders [][]keyed
}

// keyed is the number of a term, with the start of its reading by columns.
type keyed struct {
	key  uint64
	term int
}

// Len returns the number of terms.
func (r *Result) Len() int {
	n := 0
	for _, order := range r.orders {
		n += len(order)
	}
	return n
}

// Terms yields the terms by decreasing degree and then in negative column order, each as its coefficient and its
// increasing indexes into Rows.
func (r *Result) Terms() iter.Seq2[number.Rat, []uint32] {
	return func(yield func(number.Rat, []uint32) bool) {
		for i, p := range r.parts {
			for _, k := range r.orders[i] {
				if !yield(r.engine.coefs.get(p.coefs[k.term]).Mul(r.engine.scale), p.term(k.term)) {
					return
				}
			}
		}
	}
}

func (e *engine) result(parts []poly) (*Result, error) {
	sorted := make([]id, len(e.rows.facts))
	for i := range sorted {
		sorted[i] = id(i)
	}
	slices.SortFunc(sorted, func(a, b id) int { return slices.Compare(e.rows.padded(a), e.rows.padded(b)) })
	rank, padded := make([]id, len(sorted)), make([][]int32, len(sorted))
	for i, r := range sorted {
		rank[r], padded[i] = id(i), e.rows.padded(r)
	}
	r := &Result{Rows: e.rowsOf(sorted...), engine: e, parts: parts}
	for _, p := range parts {
		order := make([]keyed, len(p.coefs))
		for k := range order {
			t := p.term(k)
			for i := range t {
				t[i] = rank[t[i]]
			}
			slices.Sort(t)
			order[k].term = k
		}
		e.sortByColumns(p, padded, order, 0)
		r.orders = append(r.orders, order)
	}
	return r, e.run.Err()
}

// sortByColumns sorts terms whose readings agree before the given cell, a word's worth of cells at a time.
func (e *engine) sortByColumns(p poly, rows [][]int32, order []keyed, cell int) {
	size := bits.Len(uint(e.Letters + e.rows.width))
	cells := min(64/size, p.degree*e.rows.width-cell)
	if len(order) < 2 || cells == 0 || e.run.Err() != nil {
		return
	}
	for k := range order {
		t, key := p.term(order[k].term), uint64(0)
		i, j := cell%p.degree, cell/p.degree
		for range cells {
			key = key<<size | uint64(rows[t[i]][j])
			if i++; i == p.degree {
				i, j = 0, j+1
			}
		}
		order[k].key = key
	}
	sortKeys(order)
	for len(order) > 0 {
		n := 1
		for n < len(order) && order[n].key == order[0].key {
			n++
		}
		e.sortByColumns(p, rows, order[:n], cell+cells)
		order = order[n:]
	}
}

// sortKeys is a radix sort for long lists, which skips the digits that all keys share.
func sortKeys(order []keyed) {
	const digit, mask = 11, 1<<11 - 1
	if len(order) < 1024 {
		slices.SortFunc(order, func(a, b keyed) int { return cmp.Compare(a.key, b.key) })
		return
	}
	var varying uint64
	for _, k := range order {
		varying |= k.key ^ order[0].key
	}
	from, to := order, make([]keyed, len(order))
	for varying != 0 {
		shift := bits.TrailingZeros64(varying)
		varying &^= mask << shift
		var starts [mask + 2]int
		for _, k := range from {
			starts[k.key>>shift&mask+1]++
		}
		for d := range mask {
			starts[d+1] += starts[d]
		}
		for _, k := range from {
			at := &starts[k.key>>shift&mask]
			to[*at] = k
			*at++
		}
		from, to = to, from
	}
	copy(order, from)
}
