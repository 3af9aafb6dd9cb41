package rewrite

import (
	"cmp"
	"math/bits"
	"slices"
	"sync/atomic"

	"alg/algebra/internal/parallel"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Result is a straight polynomial.
type Result struct {
	Rows [][]int32 // in lexicographic order, with padding counted

	coefs  *coefTable
	scale  number.Rat
	parts  []poly // by decreasing degree; their ids index Rows
	orders [][]uint32
}

// keyed is the number of a term, with the start of its reading by columns.
type keyed struct {
	key  uint64
	term uint32
}

// Len returns the number of terms.
func (r *Result) Len() int {
	n := 0
	for _, order := range r.orders {
		n += len(order)
	}
	return n
}

// Term returns a term, as its coefficient and its increasing indexes into Rows. Terms are numbered by decreasing degree, and then in
// negative column order.
func (r *Result) Term(k int) (number.Rat, []uint32) {
	i := 0
	for ; k >= len(r.orders[i]); i++ {
		k -= len(r.orders[i])
	}
	p, term := &r.parts[i], r.orders[i][k]
	return r.coefs.get(p.coefs[term]).Mul(r.scale), p.term(int(term))
}

// piece is the number of terms that a thread takes at once.
const piece = 1 << 12

func (e *engine) result(parts []poly) (*Result, error) {
	e.inserter, e.workers, e.rules = inserter{}, nil, ruleTable{} // their memory is free for the terms
	sorted := make([]id, len(e.rows.facts))
	for i := range sorted {
		sorted[i] = id(i)
	}
	slices.SortFunc(sorted, func(a, b id) int { return slices.Compare(e.rows.padded(a), e.rows.padded(b)) })
	rank, padded := make([]id, len(sorted)), make([][]int32, len(sorted))
	for i, r := range sorted {
		rank[r], padded[i] = id(i), e.rows.padded(r)
	}
	coefs := &coefTable{large: e.coefs.large}
	r := &Result{Rows: e.rowsOf(sorted...), coefs: coefs, scale: e.scale, parts: parts}
	for _, p := range parts {
		order, err := e.columnOrder(p, rank, padded)
		if err != nil {
			return nil, err
		}
		r.orders = append(r.orders, order)
	}
	return r, nil
}

// columnOrder replaces the ids in p by their ranks among the rows, and returns the numbers of its terms in negative column order.
func (e *engine) columnOrder(p poly, rank []id, rows [][]int32) ([]uint32, error) {
	reading := reading{poly: p, rows: rows, bits: bits.Len(uint(e.paddedLetters)), cells: p.degree * e.rows.width}
	order := make([]keyed, len(p.coefs))
	pieces := (len(order) + piece - 1) / piece
	err := parallel.For(e.threads, pieces, func(_, i int) error {
		part := order[i*piece : min((i+1)*piece, len(order))]
		for k := range part {
			t := p.term(i*piece + k)
			for j := range t {
				t[j] = rank[t[j]]
			}
			slices.Sort(t)
			part[k].term = uint32(i*piece + k)
		}
		reading.setKeys(part, 0)
		return e.run.Err()
	})
	if err != nil {
		return nil, err
	}
	sortKeys(order, e.threads)
	starts := make([]int, pieces+1) // no run of equal keys is cut
	for i := range pieces {
		at := max(min((i+1)*piece, len(order)), starts[i])
		for at < len(order) && order[at].key == order[at-1].key {
			at++
		}
		starts[i+1] = at
	}
	numbers := make([]uint32, len(order))
	return numbers, parallel.For(e.threads, pieces, func(_, i int) error {
		part := order[starts[i]:starts[i+1]]
		reading.breakTies(e.run, part, 0)
		for k, entry := range part {
			numbers[starts[i]+k] = entry.term
		}
		return e.run.Err()
	})
}

// reading reads the terms of a polynomial by columns, a word's worth of cells at a time.
type reading struct {
	poly
	rows        [][]int32
	bits, cells int // of a letter; of a term
}

func (r *reading) cellsInKey() int { return 64 / max(r.bits, 1) }

// setKeys reads from the given cell.
func (r *reading) setKeys(order []keyed, cell int) {
	if r.degree == 0 {
		return
	}
	cells, row, column := min(r.cellsInKey(), r.cells-cell), cell%r.degree, cell/r.degree
	for k := range order {
		t, key := r.term(int(order[k].term)), uint64(0)
		for n, i, j := 0, row, column; n < cells; n++ {
			key = key<<(r.bits&63) | uint64(r.rows[t[i]][j])
			if i++; i == len(t) {
				i, j = 0, j+1
			}
		}
		order[k].key = key
	}
}

// breakTies finishes the sorting of terms that are in the order of their keys from the given cell.
func (r *reading) breakTies(run *steps.Run, order []keyed, cell int) {
	cell += r.cellsInKey()
	for n := 1; n < len(order) && cell < r.cells; order, n = order[n:], 1 {
		for n < len(order) && order[n].key == order[0].key {
			n++
		}
		if n > 1 && run.Err() == nil {
			r.setKeys(order[:n], cell)
			sortKeys(order[:n], 1)
			r.breakTies(run, order[:n], cell)
		}
	}
}

// sortKeys is a radix sort for long lists, which skips the digits that all keys share.
func sortKeys(order []keyed, threads int) {
	const digit, mask = 11, 1<<11 - 1
	if len(order) <= 24 {
		for i := 1; i < len(order); i++ {
			k, j := order[i], i
			for ; j > 0 && order[j-1].key > k.key; j-- {
				order[j] = order[j-1]
			}
			order[j] = k
		}
		return
	} else if len(order) < 1024 {
		slices.SortFunc(order, func(a, b keyed) int { return cmp.Compare(a.key, b.key) })
		return
	}
	shares := max(min(threads, len(order)/piece), 1)
	share := func(all []keyed, i int) []keyed { return all[i*len(all)/shares : (i+1)*len(all)/shares] }
	var varying atomic.Uint64
	parallel.Each(shares, shares, func(_, i int) {
		var some uint64
		for _, k := range share(order, i) {
			some |= k.key ^ order[0].key
		}
		varying.Or(some)
	})
	from, to, starts := order, make([]keyed, len(order)), make([][mask + 1]uint32, shares)
	for left := varying.Load(); left != 0; from, to = to, from {
		shift := bits.TrailingZeros64(left) & 63
		left &^= mask << shift
		parallel.Each(shares, shares, func(_, i int) {
			counts := &starts[i]
			clear(counts[:])
			for _, k := range share(from, i) {
				counts[k.key>>shift&mask]++
			}
		})
		sum := uint32(0)
		for d := range mask + 1 {
			for i := range starts {
				starts[i][d], sum = sum, sum+starts[i][d]
			}
		}
		parallel.Each(shares, shares, func(_, i int) {
			next := &starts[i]
			for _, k := range share(from, i) {
				at := &next[k.key>>shift&mask]
				to[*at] = k
				*at++
			}
		})
	}
	if &from[0] != &order[0] {
		parallel.Each(shares, shares, func(_, i int) { copy(share(order, i), share(from, i)) })
	}
}
