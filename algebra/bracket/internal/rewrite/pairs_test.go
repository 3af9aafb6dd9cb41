package rewrite

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/number"
	"alg/internal/property"
)

// plucker is [0 3][1 2] = [0 2][1 3] - [0 1][2 3], the only way in which two brackets of two cross.
func plucker(_, _ []int32) ([]Term, error) {
	return []Term{{number.Int(1), [][]int32{{0, 2}, {1, 3}}}, {number.Int(-1), [][]int32{{0, 1}, {2, 3}}}}, nil
}

func spell(r *Result) (terms []string) {
	for k := range r.Len() {
		c, ids := r.Term(k)
		text := c.String()
		for _, i := range ids {
			text += fmt.Sprint(r.Rows[i])
		}
		terms = append(terms, text)
	}
	return terms
}

func TestSolvingAgreesWithRewriting(t *testing.T) {
	property.Check(t, 60, func(t *rapid.T) {
		config := Config{Letters: rapid.IntRange(4, 18).Draw(t, "letters"), TwoRows: plucker}
		terms := make([]Term, rapid.IntRange(1, 3).Draw(t, "terms"))
		for i := range terms {
			terms[i].Coef = number.Int(rapid.Int64Range(1, 9).Draw(t, "c")).Quo(number.Int(-6))
			for range fewestPairs - i {
				row := rapid.SliceOfNDistinct(rapid.Int32Range(0, int32(config.Letters-1)), 2, 2, rapid.ID).Draw(t, "row")
				slices.Sort(row)
				terms[i].Rows = append(terms[i].Rows, row)
			}
			slices.SortFunc(terms[i].Rows, slices.Compare)
		}
		systems, _ := pairSystems(terms)
		solver := newEngine(nil, config, terms)
		solver.threads = rapid.IntRange(1, 3).Draw(t, "threads")
		require.Equal(t, spell(property.Must(newEngine(nil, config, terms).rewrite(terms, 0))), spell(property.Must(solver.solve(systems))))
	})
}
