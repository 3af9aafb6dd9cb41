package riemann

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

// On every multigraph of degree 6, the mean over the group must have the form that elimination gives the monomial, and
// be the same for that form.
func TestTheMeanAgreesWithElimination(t *testing.T) {
	var graphs []*extension
	for range 6 {
		var err error
		graphs, err = grow(nil, graphs)
		require.NoError(t, err)
	}
	require.Len(t, graphs, 97)
	random := rand.New(rand.NewPCG(1, 1))
	valid := func(v vector, err error) vector {
		require.NoError(t, err)
		return v
	}
	for _, e := range graphs {
		paired := make([]int, 6)
		for v := range paired {
			paired[v] = random.IntN(3)
		}
		mean, form := valid(e.mean(nil, paired, 1)), valid(e.reduce(nil, valid(e.expand(nil, paired, 1)), func(vector) {}))
		require.Equal(t, form.String(), valid(e.reduce(nil, mean, func(vector) {})).String())
		for _, term := range form.Terms() {
			mean = mean.AddScaled(term.Coef.Neg(), valid(e.mean(nil, e.pairingsOf(term.Mono), 1)))
		}
		require.Equal(t, "0", mean.String())
	}
}
