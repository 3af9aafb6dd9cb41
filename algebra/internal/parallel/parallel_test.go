package parallel_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"
	"time"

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

func TestNestedLoopsDoEachItemOnceAndShareNoWorker(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	const n = 40
	var done [n][n]int
	var busy [3]atomic.Bool
	var shared atomic.Bool
	for range 50 {
		parallel.Each(len(busy), n, func(worker, i int) {
			if busy[worker].Swap(true) {
				shared.Store(true)
			}
			parallel.Pieces(4, n, 7, func(from, to int) {
				for j := from; j < to; j++ {
					done[i][j]++
				}
			})
			busy[worker].Store(false)
		})
	}
	require.False(t, shared.Load())
	for _, row := range done {
		require.Equal(t, slices.Repeat([]int{50}, n), row[:])
	}
}

func TestAnEventWakesThoseWhoHaveFallenAsleep(t *testing.T) {
	var turn parallel.Event
	var order []int
	parallel.Each(4, 4, func(_, i int) {
		for seen := turn.Count(); seen < int64(3-i); seen = turn.Count() {
			turn.Await(seen)
		}
		time.Sleep(5 * time.Millisecond)
		order = append(order, i)
		turn.Signal()
	})
	require.Equal(t, []int{3, 2, 1, 0}, order)
}
