package linear_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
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

// A trace makes the elimination exact, where it would otherwise be modular.
func TestModularEliminationAgreesWithExact(t *testing.T) {
	property.Check(t, 60, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		vectors, columns := make([]linear.Sum[power], 16+random.IntN(25)), 1+random.IntN(40)
		for i := range vectors {
			for range random.IntN(4) {
				c := number.Int(random.Int64N(9) - 4).Quo(number.Int(1 + random.Int64N(5))).Pow(1 + 20*(random.IntN(9)/8))
				vectors[i] = vectors[i].AddScaled(c, []linear.Sum[power]{vectors[random.IntN(i+1)], linear.Single(c, power(random.IntN(columns)))}[random.IntN(2)])
			}
		}
		exact := (*steps.Run)(nil).Traced()
		require.Equal(t, fmt.Sprint(property.Must(linear.Relations(exact, vectors))), fmt.Sprint(property.Must(linear.Relations(nil, vectors))))
		rank, basis := property.Must(linear.Rank(exact, vectors)), property.Must(linear.Basis(nil, vectors))
		require.Equal(t, []int{rank, rank, rank}, []int{property.Must(linear.Rank(nil, vectors)), len(basis), property.Must(linear.Rank(exact, append(vectors, basis...)))})
		for i, b := range basis {
			for j, other := range basis {
				require.Equal(t, i == j, !other.Coefficient(b.Lead().Mono).IsZero())
			}
		}
	})
}

func TestCollectMergesAndCancels(t *testing.T) {
	terms := slices.Concat(sumOf(1, 2, 3).Terms(), sumOf(1, -2).Terms(), sumOf(0, 5, -3).Terms())
	require.Equal(t, "5x^1 + 2x^0", property.Must(linear.Collect(nil, terms)).String())
}

func ExampleRelations() {
	relations, _ := linear.Relations(nil, []linear.Sum[power]{sumOf(1, 1), sumOf(1, -1), sumOf(0, 3)})
	fmt.Println(relations)
	// Output: [[3 -3 -2]]
}
