package bracket_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/internal/property"
)

func TestPointsAreOrderedByName(t *testing.T) {
	sorted := points("0 2 10 239 240 1000 A B a a2 a10 ab α 1' 10' A' 1''")
	assert.True(t, slices.IsSortedFunc(sorted, bracket.Point.Compare))
	assert.Equal(t, "0 2 10 239 240 1000 A B a a2 a10 ab α 1' 10' A' 1''", bracket.NewRow(sorted...).String())
}

// rosByDefinition permutes every row and sorts every column.
func rosByDefinition(t bracket.Tableau) bracket.Tableaux {
	var out linear.Builder[bracket.Tableau]
	rows := t.Rows()
	var roll func(done [][]bracket.Point, sign int)
	roll = func(done [][]bracket.Point, sign int) {
		if len(done) < len(rows) {
			row := rows[len(done)].Points()
			for p, s := range number.Permutations(len(row)) {
				var rolled []bracket.Point
				for _, i := range p {
					rolled = append(rolled, row[i])
				}
				roll(append(slices.Clip(done), rolled), sign*s)
			}
			return
		}
		sorted := make([][]bracket.Point, len(done))
		for j := range done[0] {
			var column []bracket.Point
			for _, row := range done {
				column = append(column, row[min(j, len(row)):min(j+1, len(row))]...)
			}
			for i, x := range slices.SortedFunc(slices.Values(column), bracket.Point.Compare) {
				sorted[i] = append(sorted[i], x)
			}
		}
		var result []bracket.Row
		for _, row := range sorted {
			result = append(result, bracket.NewRow(row...))
		}
		out.Add(number.Int(int64(sign)), bracket.NewTableau(result...))
	}
	roll(nil, 1)
	return property.Must(out.Sum(nil))
}

func TestRosAndSrosFollowTheirDefinition(t *testing.T) {
	property.Check(t, 200, func(t *rapid.T) {
		var rows []bracket.Row
		for n := 3; len(rows) < 4 && (len(rows) < 2 || rapid.Bool().Draw(t, "more")); {
			n = rapid.IntRange(max(n-1, 1), n).Draw(t, "length")
			rows = append(rows, bracket.NewRow(rapid.Permutation(pool[:5]).Draw(t, "row")[:n]...))
		}
		f := linear.Single(number.Int(1), bracket.NewTableau(rows...))
		want := rosByDefinition(f.Lead().Mono)
		require.Equal(t, want.String(), property.Must(bracket.Ros(nil, f)).String())
		straight := slices.DeleteFunc(slices.Clone(want.Terms()), func(t linear.Term[bracket.Tableau]) bool { return !t.Mono.IsStraight() })
		require.Equal(t, linear.FromSorted(straight).String(), property.Must(bracket.Sros(nil, f)).String())
	})
}

func TestStraightTableauxAreAllThatAreStraight(t *testing.T) {
	property.Check(t, 60, func(t *rapid.T) {
		shape := rapid.SampledFrom([][]int{{2, 2, 2}, {3, 3}, {3, 2, 1}, {4, 1, 1}, {2, 2, 1}}).Draw(t, "shape")
		var content []bracket.Point
		for _, n := range shape {
			content = append(content, rapid.Permutation(pool[:6]).Draw(t, "row")[:n]...)
		}
		var want linear.Builder[bracket.Tableau]
		for p := range number.Permutations(len(content)) {
			var rows []bracket.Row
			for _, n := range shape {
				var row []bracket.Point
				for _, i := range p[:n] {
					row = append(row, content[i])
				}
				rows, p = append(rows, bracket.NewRow(row...)), p[n:]
			}
			if tableau := bracket.NewTableau(rows...); tableau.IsStraight() {
				want.Add(number.Int(1), tableau)
			}
		}
		got, all := property.Must(bracket.StraightTableaux(nil, content, shape)), property.Must(want.Sum(nil))
		require.Len(t, got, all.Len())
		for i, term := range all.Terms() {
			require.Equal(t, term.Mono, got[i])
		}
	})
}

func TestSyzygiesVanish(t *testing.T) {
	property.Check(t, 100, func(t *rapid.T) {
		n := rapid.IntRange(1, 4).Draw(t, "n")
		k := rapid.IntRange(0, n-1).Draw(t, "k")
		draw := func(size int) []bracket.Point { return rapid.Permutation(pool).Draw(t, "points")[:size] }
		require.Equal(t, "0", valueOf(property.Must(bracket.VanDerWaerden(nil, draw(k), draw(n+1), draw(n-1-k)))))
	})
}

func TestDivisionAndLowestTerms(t *testing.T) {
	over := func(num, den bracket.Poly) bracket.Fraction {
		return property.Must(bracket.Whole(num).Mul(nil, property.Must(bracket.Whole(den).Inverse(nil))))
	}
	property.Check(t, 60, func(t *rapid.T) {
		a, b, g := drawPoly(t, 2, 2, 2), drawPoly(t, 2, 1, 2), drawPoly(t, 2, 2, 2)
		if property.Must(bracket.Vanishes(nil, b)) || property.Must(bracket.Vanishes(nil, g)) {
			t.Skip()
		}
		hidden := func(p bracket.Poly) bracket.Poly {
			return property.Must(bracket.Straighten(nil, property.Must(bracket.Mul(nil, p, g)), bracket.Options{}))
		}
		q, r, err := bracket.Divide(nil, hidden(a), g)
		require.NoError(t, err)
		require.True(t, r.IsZero())
		require.Equal(t, valueOf(a), valueOf(q))
		require.Equal(t, property.Must(over(a, b).Normal(nil)).String(), property.Must(over(hidden(a), hidden(b)).Normal(nil)).String())
	})
}
