package polynomial

import (
	"maps"
	"math/bits"
	"slices"

	"alg/algebra/number"
)

// cleared returns the rows as polynomials, and the number by which each was divided to that end.
func (r Ring) cleared(m [][]number.Rat) (rows [][]Poly, scales []number.Rat) {
	for _, row := range m {
		r.check()
		scale := number.Int(1)
		for _, x := range row {
			scale = number.GCD(scale, r.product(x, number.Int(1)))
		}
		inverse, polys := r.power(scale, -1), make([]Poly, len(row))
		for j, x := range row {
			f := r.fractionOf(r.product(x, inverse))
			polys[j] = r.Scale(f.scale, f.num)
		}
		rows, scales = append(rows, polys), append(scales, scale)
	}
	return rows, scales
}

// Determinant returns that of a square matrix, without fractions on the way.
func (r Ring) Determinant(m [][]number.Rat) (number.Rat, error) {
	return caught(func() number.Rat {
		rows, scales := r.cleared(m)
		names := map[string]bool{}
		for _, p := range slices.Concat(rows...) {
			for _, name := range p.names {
				names[name] = true
			}
		}
		// With many variables the products in an elimination are far longer than the minors that they give.
		var det number.Rat
		if n := len(m); n <= 16 && len(names) > max(2, n/3) {
			det = r.Number(r.byMinors(rows))
		} else {
			det = r.Number(r.bareiss(rows, false))
		}
		for _, scale := range scales {
			det = r.product(det, scale)
		}
		return det
	})
}

// byMinors expands along one row after another, and finds each minor once.
func (r Ring) byMinors(rows [][]Poly) Poly {
	minors := map[uint]Poly{0: one} // by their columns
	for _, row := range rows {
		next := map[uint]Poly{}
		for _, columns := range slices.Sorted(maps.Keys(minors)) {
			for j, entry := range row {
				if r.check(); columns>>j&1 == 0 && !entry.IsZero() {
					next[columns|1<<j] = r.combine(number.Int(1), next[columns|1<<j], number.Parity(bits.OnesCount(columns>>j)), r.mul(entry, minors[columns]))
				}
			}
		}
		minors = next
	}
	return minors[1<<len(rows)-1]
}

// bareiss eliminates without fractions (Bareiss 1968), and returns the determinant of the first columns. If all is set, the rows above a
// pivot are cleared too, which multiplies any further columns by the adjugate.
func (r Ring) bareiss(rows [][]Poly, all bool) Poly {
	previous := one
	for k := range rows {
		at := -1
		for i := k; i < len(rows); i++ {
			if !rows[i][k].IsZero() && (at < 0 || rows[i][k].Len() < rows[at][k].Len()) {
				at = i
			}
		}
		if at < 0 {
			return Poly{}
		}
		rows[k], rows[at] = rows[at], rows[k]
		for j := 0; j < len(rows[k]) && at != k; j++ { // so that the exchange keeps the determinant
			rows[at][j] = r.Scale(number.Int(-1), rows[at][j])
		}
		for i, row := range rows {
			for j := k + 1; j < len(row) && (i > k || all && i < k); j++ {
				r.check()
				row[j] = r.quo(r.combine(number.Int(1), r.mul(rows[k][k], row[j]), number.Int(-1), r.mul(row[k], rows[k][j])), previous)
			}
		}
		previous = rows[k][k]
	}
	return previous
}

// Inverse returns that of a square matrix as a matrix over a denominator, which is a multiple of the determinant, and 0 if that is.
func (r Ring) Inverse(m [][]number.Rat) (numerators [][]number.Rat, denominator number.Rat, err error) {
	denominator, err = caught(func() number.Rat {
		rows, scales := r.cleared(m)
		for i := range rows {
			rows[i] = append(rows[i], make([]Poly, len(m))...)
			rows[i][len(m)+i] = one
		}
		det := r.Number(r.bareiss(rows, true))
		for i := 0; i < len(rows) && !det.IsZero(); i++ {
			numerators = append(numerators, make([]number.Rat, len(m)))
			for j, scale := range scales {
				numerators[i][j] = r.product(r.Number(rows[i][len(m)+j]), r.power(scale, -1))
			}
		}
		return det
	})
	return numerators, denominator, err
}
