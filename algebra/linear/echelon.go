package linear

import "alg/algebra/number"

// Echelon is a dense matrix in reduced row echelon form, except for the order of its rows. The zero value has no row.
type Echelon[F number.Field[F]] struct {
	Rows   [][]F
	Pivots []int // the column of the first nonzero entry of each row, which is 1
}

// Add takes over a row, and reports whether it raises the rank.
func (e *Echelon[F]) Add(row []F) bool {
	r, _ := reduceDense(nil, row, e.Rows, e.Pivots) // a nil run never fails
	if _, independent := r.Lead(); !independent {
		return false
	}
	for i, other := range e.Rows {
		subtract(row, other, e.Pivots[i])
	}
	r.makeMonic()
	for _, other := range e.Rows {
		subtract(other, row, r.lead)
	}
	e.Rows, e.Pivots = append(e.Rows, row), append(e.Pivots, r.lead)
	return true
}
