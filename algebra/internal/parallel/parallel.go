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

// Gap ends what one thread writes, so that no cache line, nor the one that is fetched with it, is another's too.
type Gap [128]byte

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
	j := &job{items: n, do: do, seats: workers, taken: 1, failedAt: n}
	crew.post(j)
	j.work(0)
	if crew.withdraw(j); j.rethrow != nil {
		j.rethrow()
	}
	return j.first
}

// job is one call of [For].
type job struct {
	items        int
	do           func(worker, i int) error
	seats, taken int   // the worker numbers, under the lock of the crew
	left         Event // a helper is done with it
	next         atomic.Int64

	lock     sync.Mutex
	first    error
	failedAt int
	rethrow  func()
}

func (j *job) work(worker int) {
	defer func() {
		if fault := recover(); fault != nil {
			j.next.Store(int64(j.items))
			j.lock.Lock()
			defer j.lock.Unlock()
			j.rethrow = func() { panic(fault) }
		}
	}()
	for i := int(j.next.Add(1) - 1); i < j.items; i = int(j.next.Add(1) - 1) {
		if err := j.do(worker, i); err != nil {
			j.next.Store(int64(j.items))
			j.lock.Lock()
			if i < j.failedAt {
				j.first, j.failedAt = err, i
			}
			j.lock.Unlock()
		}
	}
}

// Each is [For] where nothing can fail.
func Each(workers, n int, do func(worker, i int)) {
	_ = For(workers, n, func(worker, i int) error {
		do(worker, i)
		return nil
	})
}

// Pieces cuts the range below n into pieces of some length, and is [Each] for those.
func Pieces(workers, n, length int, do func(from, to int)) {
	if workers == 1 || n <= length {
		do(0, n)
		return
	}
	Each(workers, (n+length-1)/length, func(_, i int) { do(i*length, min((i+1)*length, n)) })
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
	Each(2, 2, func(_, side int) { sortOn(workers/2, [2][]E{items[:low], items[low:]}[side], compare) })
}
