package f4

import (
	"slices"

	"alg/algebra/internal/heap"
)

// maxQuotient is the greatest dimension for which the dense linear algebra of a change of order pays.
const maxQuotient = 1500

// staircase returns the monomials that no leading monomial divides, each with its place.
func (e *Engine) staircase() ([]uint32, map[uint32]int) {
	var stairs []uint32
	places := map[uint32]int{}
	visit := func(id uint32) {
		if _, seen := places[id]; !seen && !slices.ContainsFunc(e.reduced, func(q Poly) bool { return e.divides(e.of(q.Monos[0]), e.of(id)) }) {
			places[id], stairs = len(stairs), append(stairs, id)
		}
	}
	visit(e.one)
	for k := 0; k < len(stairs) && len(stairs) <= maxQuotient && !e.overflow; k++ {
		for _, x := range e.singles {
			visit(e.product(stairs[k], x))
		}
	}
	return stairs, places
}

// ChangeOrder returns the last basis in another order, by the algorithm of Faugère, Gianni, Lazard and Mora (1993): it goes
// up through the monomials, and each whose normal form depends on those before leads an element.
func (e *Engine) ChangeOrder(key func([]uint32) string) ([]Poly, error) {
	stairs, places := e.staircase()
	size, p := len(stairs), uint64(e.p)
	if size > maxQuotient {
		return nil, ErrLargeQuotient
	}
	var shifted []Poly
	for _, x := range e.singles {
		for _, id := range stairs {
			shifted = append(shifted, Poly{[]uint32{e.product(id, x)}, []uint32{1}})
		}
	}
	if shifted = e.normalForms(shifted, 0); e.failure() != nil {
		return nil, e.failure()
	}
	type origin struct {
		id   uint32
		x    int
		from []uint64 // the normal form of the monomial without generator x
	}
	queue, origins := heap.Min[string]{""}, map[string]origin{"": {id: e.one}}
	var basis []Poly
	var found []uint32     // the new staircase
	var echelon [][]uint64 // a normal form, and then its combination of the new staircase
	for len(queue) > 0 && e.failure() == nil {
		o := origins[queue.Pop()]
		if slices.ContainsFunc(basis, func(q Poly) bool { return e.divides(e.of(q.Monos[0]), e.of(o.id)) }) {
			continue
		}
		row := make([]uint64, 2*size+1)
		if o.from == nil && size > 0 {
			row[0] = 1
		}
		for j, c := range o.from {
			for k, q := 0, shifted[o.x*size+j]; k < len(q.Monos) && c != 0; k++ {
				row[places[q.Monos[k]]] = (row[places[q.Monos[k]]] + c*uint64(q.Coefs[k])) % p
			}
		}
		form := slices.Clone(row[:size])
		row[size+len(found)] = 1
		pivot := eliminate(row, echelon, size+len(found)+1, p)
		if pivot >= size {
			q := Poly{[]uint32{o.id}, []uint32{1}}
			for k, id := range slices.Backward(found) {
				if row[size+k] != 0 {
					q.Monos, q.Coefs = append(q.Monos, id), append(q.Coefs, uint32(row[size+k]))
				}
			}
			basis = append(basis, q)
			continue
		}
		inverse := uint64(Inverse(uint32(row[pivot]), e.p))
		for j := range row {
			row[j] = row[j] * inverse % p
		}
		found, echelon = append(found, o.id), append(echelon, row)
		for x, single := range e.singles {
			next := e.product(o.id, single)
			if k := key(e.exponents(next)); origins[k].from == nil {
				origins[k] = origin{next, x, form}
				queue.Push(k)
			}
		}
	}
	return basis, e.failure()
}

// eliminate reduces the first end entries of row by monic rows in turn, and returns its first nonzero place.
func eliminate(row []uint64, echelon [][]uint64, end int, p uint64) int {
	nonzero, bound := func(x uint64) bool { return x != 0 }, 1<<62/p*p
	for _, other := range echelon {
		pivot := slices.IndexFunc(other, nonzero)
		for j, factor := pivot, p-row[pivot]%p; j < end && factor != p; j++ {
			row[j] = below(row[j]+factor*other[j], bound)
		}
	}
	for j := range row {
		row[j] %= p
	}
	return slices.IndexFunc(row, nonzero)
}
