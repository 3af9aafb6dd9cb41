package linear_test

import (
	"cmp"
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/internal/property"
)

// power is a power of one variable.
type power int

func (i power) Compare(j power) int { return cmp.Compare(i, j) }
func (i power) String() string      { return fmt.Sprintf("x^%d", int(i)) }

func sumOf(row ...int64) linear.Sum[power] {
	var b linear.Builder[power]
	for j, c := range row {
		b.Add(number.Int(c), power(j))
	}
	sum, _ := b.Sum(nil)
	return sum
}

func TestRankRelationsAndDeterminantAgree(t *testing.T) {
	property.Check(t, 300, func(t *rapid.T) {
		n := rapid.IntRange(1, 11).Draw(t, "n")
		vectors, matrix := make([]linear.Sum[power], n), make([][]number.Rat, n)
		for i := range vectors {
			row := rapid.SliceOfN(rapid.Int64Range(-1, 2), n, n).Draw(t, "row")
			vectors[i] = sumOf(row...)
			for _, c := range row {
				matrix[i] = append(matrix[i], number.Int(c))
			}
		}
		rank, err := linear.Rank(nil, vectors)
		require.NoError(t, err)
		relations, err := linear.Relations(nil, vectors)
		require.NoError(t, err)
		require.Len(t, relations, n-rank)
		for _, relation := range relations {
			var sum linear.Sum[power]
			for i, c := range relation {
				sum = sum.AddScaled(c, vectors[i])
			}
			require.True(t, sum.IsZero())
		}
		det, err := linear.Determinant(nil, matrix)
		require.NoError(t, err)
		require.Equal(t, rank < n, det.IsZero())
	})
}

func ExampleRelations() {
	relations, _ := linear.Relations(nil, []linear.Sum[power]{sumOf(1, 1), sumOf(1, -1), sumOf(0, 3)})
	fmt.Println(relations)
	// Output: [[3 -3 -2]]
}
