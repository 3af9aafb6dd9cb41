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
	det := number.One[F]()
	for j := range m {
		i := j
		for i < len(m) && m[i][j].IsZero() {
			i++
		}
		if i == len(m) {
			return m[j][j], nil
		}
		if i != j {
			m[i], m[j], det = m[j], m[i], det.Neg()
		}
		det = det.Mul(m[j][j])
		inverse := number.One[F]().Quo(m[j][j])
		for _, row := range m[j+1:] {
			if err := run.Err(); err != nil {
				return det, err
			}
			c := row[j].Mul(inverse)
			for k := j + 1; k < len(m); k++ {
				row[k] = row[k].Sub(c.Mul(m[j][k]))
			}
		}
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
