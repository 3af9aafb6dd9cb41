package linear_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/internal/property"
)

func randomMatrix[F any](seed uint64, rows, columns int, bound int64, embed func(number.Rat) F) [][]F {
	random, m := rand.New(rand.NewPCG(seed, 0)), make([][]F, rows)
	for i := range m {
		for range columns {
			m[i] = append(m[i], embed(number.Int(random.Int64N(2*bound+1)-bound)))
		}
	}
	return m
}

func exactly(c number.Rat) number.Rat { return c }

func cloned[F any](m [][]F) [][]F {
	rows := make([][]F, len(m))
	for i := range m {
		rows[i] = slices.Clone(m[i])
	}
	return rows
}

// laplace expands a determinant along its first row.
func laplace(m [][]number.Rat) (det number.Rat) {
	if len(m) == 0 {
		return number.Int(1)
	}
	for j, c := range slices.Backward(m[0]) {
		minor := cloned(m[1:])
		for i := range minor {
			minor[i] = slices.Delete(minor[i], j, j+1)
		}
		det = c.Mul(laplace(minor)).Sub(det)
	}
	return det
}

func TestDeterminantsAreThoseOfLaplace(t *testing.T) {
	property.Check(t, 300, func(t *rapid.T) {
		seed := rapid.Uint64().Draw(t, "seed")
		for n := range 7 {
			m := randomMatrix(seed, n, n, 1, exactly)
			want := laplace(m)
			require.Equal(t, want.String(), property.Must(linear.Determinant(nil, m)).String())
			require.Equal(t, number.Reduce(want), property.Must(linear.Determinant(nil, randomMatrix(seed, n, n, 1, number.Reduce))))
		}
	})
}

func TestDenseEchelonFormsAreTheModularOnes(t *testing.T) {
	property.Check(t, 300, func(t *rapid.T) {
		sparse := func(row []number.Rat) (sum linear.Sum[power]) {
			for j, c := range row {
				sum = sum.Add(linear.Single(c, power(-j)))
			}
			return sum
		}
		var echelon linear.Echelon[number.Rat]
		var vectors, rows []linear.Sum[power]
		for _, row := range randomMatrix(rapid.Uint64().Draw(t, "seed"), 6, rapid.IntRange(0, 9).Draw(t, "columns"), 1, exactly) {
			vectors = append(vectors, sparse(row))
			rank := len(echelon.Rows)
			require.Equal(t, property.Must(linear.Rank(nil, vectors)) > rank, echelon.Add(row))
		}
		for i, row := range echelon.Rows {
			rows = append(rows, sparse(row))
			require.Equal(t, power(-echelon.Pivots[i]), rows[i].Lead().Mono)
		}
		slices.SortFunc(rows, func(p, q linear.Sum[power]) int { return q.Lead().Mono.Compare(p.Lead().Mono) })
		require.Equal(t, fmt.Sprint(property.Must(linear.Basis(nil, vectors))), fmt.Sprint(rows))
	})
}

func benchmarkDense[F number.Field[F]](b *testing.B, field string, embed func(number.Rat) F, sizes ...int) {
	for _, n := range sizes {
		m := randomMatrix(1, n, n, 9, embed)
		b.Run(fmt.Sprintf("determinant/%s/%d", field, n), func(b *testing.B) {
			for b.Loop() {
				property.Must(linear.Determinant(nil, cloned(m)))
			}
		})
		b.Run(fmt.Sprintf("echelon/%s/%d", field, n), func(b *testing.B) {
			for b.Loop() {
				var echelon linear.Echelon[F]
				for _, row := range cloned(m) {
					echelon.Add(row)
				}
			}
		})
	}
}

func BenchmarkElimination(b *testing.B) {
	benchmarkDense(b, "rationals", exactly, 4, 20)
	benchmarkDense(b, "residues", number.Reduce, 4, 60)
	var vectors []linear.Sum[power]
	for _, row := range randomMatrix(1, 12, 8, 2, func(c number.Rat) int64 { return int64(c.Sign()) }) {
		vectors = append(vectors, sumOf(row...))
	}
	b.Run("relations", func(b *testing.B) {
		for b.Loop() {
			property.Must(linear.Relations(nil, vectors))
		}
	})
}
