package linear

import (
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Determinant returns the determinant of a square matrix, which it overwrites.
func Determinant[F number.Field[F]](run *steps.Run, m [][]F) (F, error) {
	switch len(m) {
	case 1:
		return m[0][0], nil
	case 2, 3:
		return expandByMinors(m), nil
	}
	det, leads := number.One[F](), make([]int, 0, len(m))
	for _, row := range m {
		r, err := reduceDense(run, row, m, leads)
		if _, independent := r.Lead(); err != nil || !independent {
			var zero F
			return zero, err
		}
		det = det.Mul(row[r.lead])
		for _, earlier := range leads {
			if earlier > r.lead {
				det = det.Neg()
			}
		}
		r.makeMonic()
		leads = append(leads, r.lead)
	}
	return det, nil
}

// expandByMinors takes a determinant of size 2 or 3 without a division.
func expandByMinors[F number.Field[F]](m [][]F) F {
	minor := func(i, j int) F { return m[0][i].Mul(m[1][j]).Sub(m[0][j].Mul(m[1][i])) }
	if len(m) == 2 {
		return minor(0, 1)
	}
	return minor(1, 2).Mul(m[2][0]).Sub(minor(0, 2).Mul(m[2][1])).Add(minor(0, 1).Mul(m[2][2]))
}
