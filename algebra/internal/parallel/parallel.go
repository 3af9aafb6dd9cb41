// Package parallel spreads independent pieces of work over the threads that the program may use.
package parallel

import (
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
)

// Workers returns the number of threads.
func Workers() int { return runtime.GOMAXPROCS(0) }

// For calls do for each i below n, starting them in order, with a worker number below workers that no two calls have at
// once. After an error it starts no more, and it returns the error of the least i, so that the result does not depend on
// timing. A panic is passed on to the caller.
func For(workers, n int, do func(worker, i int) error) error {
	if workers = min(workers, n); workers <= 1 {
		for i := range n {
			if err := do(0, i); err != nil {
				return err
			}
		}
		return nil
	}
	var next atomic.Int64
	var group sync.WaitGroup
	var lock sync.Mutex
	var first error
	var rethrow func()
	failedAt := n
	work := func(worker int) {
		defer func() {
			if fault := recover(); fault != nil {
				next.Store(int64(n))
				lock.Lock()
				defer lock.Unlock()
				rethrow = func() { panic(fault) }
			}
		}()
		for i := int(next.Add(1) - 1); i < n; i = int(next.Add(1) - 1) {
			if err := do(worker, i); err != nil {
				next.Store(int64(n))
				lock.Lock()
				if i < failedAt {
					first, failedAt = err, i
				}
				lock.Unlock()
			}
		}
	}
	for worker := 1; worker < workers; worker++ {
		group.Go(func() { work(worker) })
	}
	work(0)
	if group.Wait(); rethrow != nil {
		rethrow()
	}
	return first
}

// Map returns the value of f for each item, in order. It takes a thread for each share of so many items.
func Map[S, T any](items []S, share int, f func(S) (T, error)) ([]T, error) {
	out := make([]T, len(items))
	err := For(min(Workers(), len(items)/share), len(items), func(_, i int) (err error) {
		out[i], err = f(items[i])
		return err
	})
	return out, err
}

// Sort is [slices.SortFunc]. It parts a long list at a likely median, and sorts the two sides at the same time.
func Sort[E any](items []E, compare func(a, b E) int) { sortOn(Workers(), items, compare) }

func sortOn[E any](workers int, items []E, compare func(a, b E) int) {
	const samples = 255
	if workers < 2 || len(items) < 1<<13 {
		slices.SortFunc(items, compare)
		return
	}
	sample := make([]E, samples)
	for i := range sample {
		sample[i] = items[i*(len(items)/samples)]
	}
	slices.SortFunc(sample, compare)
	low := 0
	for i, item := range items {
		if compare(item, sample[samples/2]) < 0 {
			items[i], items[low], low = items[low], item, low+1
		}
	}
	_ = For(2, 2, func(_, side int) error { // sorting cannot fail
		sortOn(workers/2, [2][]E{items[:low], items[low:]}[side], compare)
		return nil
	})
}
