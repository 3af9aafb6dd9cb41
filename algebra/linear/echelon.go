package linear

import (
	"slices"

	"alg/algebra/number"
)

// Echelon is a dense matrix in reduced row echelon form, except for the order of its rows. The zero value has no row.
type Echelon[F number.Field[F]] struct {
	Rows   [][]F
	Pivots []int // the column of the first nonzero entry of each row, which is 1
}

// Add takes over a row, and reports whether it raises the rank.
func (e *Echelon[F]) Add(row []F) bool {
	for i, r := range e.Rows {
		subtract(row, r, e.Pivots[i])
	}
	pivot := slices.IndexFunc(row, func(x F) bool { return !x.IsZero() })
	if pivot < 0 {
		return false
	}
	inverse := row[pivot].Pow(0).Quo(row[pivot])
	for j := range row {
		row[j] = row[j].Mul(inverse)
	}
	for _, r := range e.Rows {
		subtract(r, row, pivot)
	}
	e.Rows, e.Pivots = append(e.Rows, row), append(e.Pivots, pivot)
	return true
}

// subtract clears the entry of row under the pivot of r.
func subtract[F number.Field[F]](row, r []F, pivot int) {
	if c := row[pivot]; !c.IsZero() {
		for j := pivot; j < len(row); j++ {
			row[j] = row[j].Sub(c.Mul(r[j]))
		}
	}
}
