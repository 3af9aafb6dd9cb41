package linear

import (
	"maps"
	"slices"

	"alg/algebra/internal/modp"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// isModular reports whether to work modulo primes. A trace needs the exact remainders, and a few vectors are quicker as they are.
func isModular[M Monomial[M]](run *steps.Run, vectors []Sum[M]) bool {
	return len(vectors) >= 16 && !run.Tracing() && !slices.ContainsFunc(vectors, Sum[M].HasParameters)
}

// byMonomials returns a row for each monomial, with a column for each vector.
func byMonomials[M Monomial[M]](run *steps.Run, vectors []Sum[M]) []modp.Exact {
	var rows []modp.Exact
	places := map[M]int{}
	for i := 0; i < len(vectors) && run.Err() == nil; i++ {
		for _, t := range vectors[i].terms {
			at, known := places[t.Mono]
			if !known {
				at, places[t.Mono], rows = len(rows), len(rows), append(rows, modp.Exact{})
			}
			rows[at].Cols, rows[at].Coefs = append(rows[at].Cols, uint32(i)), append(rows[at].Coefs, t.Coef)
		}
	}
	return rows
}

// byVectors returns a matrix with a row for each vector, and the monomials of its columns, from the highest.
func byVectors[M Monomial[M]](run *steps.Run, vectors []Sum[M]) (*modp.Matrix, []M) {
	places := map[M]uint32{}
	for i := 0; i < len(vectors) && run.Err() == nil; i++ {
		for _, t := range vectors[i].terms {
			places[t.Mono] = 0
		}
	}
	monos := slices.SortedFunc(maps.Keys(places), func(m, n M) int { return n.Compare(m) })
	for c, m := range monos {
		places[m] = uint32(c)
	}
	rows := make([]modp.Exact, len(vectors))
	for i := 0; i < len(vectors) && run.Err() == nil; i++ {
		for _, t := range vectors[i].terms {
			rows[i].Cols, rows[i].Coefs = append(rows[i].Cols, places[t.Mono]), append(rows[i].Coefs, t.Coef)
		}
	}
	return modp.NewMatrix(rows, len(monos)), monos
}

// Basis returns the reduced echelon basis of the span: its elements are monic, come by decreasing leading monomial, and hold
// no leading monomial of another.
func Basis[M Monomial[M]](run *steps.Run, vectors []Sum[M]) ([]Sum[M], error) {
	if slices.ContainsFunc(vectors, Sum[M].HasParameters) {
		return nil, number.ErrParameter
	}
	matrix, monos := byVectors(run, vectors)
	rows, err := matrix.Echelon(run)
	if err != nil {
		return nil, err
	}
	basis := make([]Sum[M], len(rows))
	for i, row := range rows {
		for k, c := range row.Cols {
			basis[i].terms = append(basis[i].terms, Term[M]{row.Coefs[k], monos[c]})
		}
	}
	return basis, run.Err()
}

// modularRank takes the matrix with the fewer columns, whose echelon form is the smaller.
func modularRank[M Monomial[M]](run *steps.Run, vectors []Sum[M]) (int, error) {
	if rows := byMonomials(run, vectors); len(rows) >= len(vectors) {
		return modp.NewMatrix(rows, len(vectors)).Rank(run)
	}
	matrix, _ := byVectors(run, vectors)
	return matrix.Rank(run)
}

// modularDependences is [eliminate] by way of the echelon form whose columns are the vectors: a column without a pivot holds
// the combination of the vectors before it that it equals.
func modularDependences[M Monomial[M]](run *steps.Run, vectors []Sum[M]) ([]Sum[Axis], error) {
	rows, err := modp.NewMatrix(byMonomials(run, vectors), len(vectors)).Echelon(run)
	if err != nil {
		return nil, err
	}
	all := make([]Sum[Axis], len(vectors))
	for i := range all {
		all[i] = Single(number.Int(1), Axis(i))
	}
	for _, row := range slices.Backward(rows) {
		all[row.Cols[0]] = Sum[Axis]{}
		for k, c := range row.Cols[1:] {
			all[c].terms = append(all[c].terms, Term[Axis]{row.Coefs[k+1].Neg(), Axis(row.Cols[0])})
		}
	}
	return slices.DeleteFunc(all, Sum[Axis].IsZero), run.Err()
}
