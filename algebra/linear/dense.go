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
		i := slices.Index(leads, column)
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
	pivot.clearFrom(r.entries)
	return r.skipZeros()
}

// clearFrom subtracts from other the multiple of the monic r that clears its leading column.
func (r dense[F]) clearFrom(other []F) {
	c := other[r.lead]
	if c.IsZero() {
		return
	}
	var zero F
	other[r.lead] = zero
	for j := r.lead + 1; j < len(other); j++ {
		other[j] = other[j].Sub(c.Mul(r.entries[j]))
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
