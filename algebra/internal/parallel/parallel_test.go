package parallel_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"alg/algebra/internal/parallel"
)

func TestTheFirstErrorCountsAndPanicsReachTheCaller(t *testing.T) {
	for range 100 {
		require.EqualError(t, parallel.For(4, 100, func(_, i int) error {
			if i < 50 {
				return nil
			}
			return fmt.Errorf("%d", i)
		}), "50")
	}
	require.PanicsWithValue(t, "fault", func() { _ = parallel.For(4, 100, func(int, int) error { panic("fault") }) })
}

func TestSort(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	random := rand.New(rand.NewPCG(1, 1))
	for _, values := range []int{1, 2, 1 << 30} {
		items := make([]int, 50_000)
		for i := range items {
			items[i] = random.IntN(values)
		}
		want := slices.Sorted(slices.Values(items))
		parallel.Sort(items, cmp.Compare)
		require.True(t, slices.Equal(want, items))
	}
}
