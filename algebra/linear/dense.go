package linear

import (
	"slices"

	"alg/algebra/internal/gauss"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// dense is a row of coordinates, which is changed in place.
type dense[F number.Field[F]] struct {
	entries []F
	lead    int // the first column that is not zero, or one past the end
}

// reduceDense reduces entries by monic rows, which lead in the given columns.
func reduceDense[F number.Field[F]](run *steps.Run, entries []F, rows [][]F, leads []int) (dense[F], error) {
	return gauss.Reduce(run, dense[F]{entries: entries}.skipZeros(), func(column int) (dense[F], bool) {
		i := column // as in a matrix in general position
		if i >= len(leads) || leads[i] != column {
			i = slices.Index(leads, column)
		}
		if i < 0 {
			return dense[F]{}, false
		}
		return dense[F]{rows[i], column}, true
	})
}

func (r dense[F]) skipZeros() dense[F] {
	for r.lead < len(r.entries) && r.entries[r.lead].IsZero() {
		r.lead++
	}
	return r
}

func (r dense[F]) Lead() (int, bool) { return r.lead, r.lead < len(r.entries) }

func (r dense[F]) Cancel(pivot dense[F]) dense[F] {
	subtract(r.entries, pivot.entries, pivot.lead)
	return r.skipZeros()
}

// subtract clears the entry of row under the pivot of the monic r.
func subtract[F number.Field[F]](row, r []F, pivot int) {
	if c := row[pivot]; !c.IsZero() {
		var zero F
		row[pivot] = zero
		for j := pivot + 1; j < len(row); j++ {
			row[j] = row[j].Sub(c.Mul(r[j]))
		}
	}
}

func (r dense[F]) makeMonic() {
	c, tail := r.entries[r.lead], r.entries[r.lead+1:]
	one := c.Pow(0)
	if r.entries[r.lead] = one; len(tail) == 0 {
		return
	}
	inverse := one.Quo(c)
	for j := range tail {
		tail[j] = tail[j].Mul(inverse)
	}
}
