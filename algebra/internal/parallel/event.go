package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
	"time"
)

// Event counts something that threads wait for. The zero value is ready.
type Event struct {
	count    atomic.Int64
	sleepers atomic.Int32
	lock     sync.Mutex
	wake     sync.Cond
}

// Count returns how often it has happened.
func (e *Event) Count() int64 { return e.count.Load() }

// Signal says that it has happened again.
func (e *Event) Signal() {
	if e.count.Add(1); e.sleepers.Load() > 0 {
		e.lock.Lock()
		defer e.lock.Unlock()
		e.wake.Broadcast()
	}
}

// Await returns when the count is no longer the one that was seen.
func (e *Event) Await(seen int64) {
	if e.watch(seen) {
		return
	}
	e.lock.Lock()
	defer e.lock.Unlock()
	if e.wake.L == nil {
		e.wake.L = &e.lock
	}
	for e.sleepers.Add(1); e.Count() == seen; {
		e.wake.Wait()
	}
	e.sleepers.Add(-1)
}

// watch is [Event.Await] without sleeping, and reports false when its patience runs out. Waking a thread takes about a tenth of
// a millisecond, which is more than many pieces of work are worth. Other threads and goroutines may run meanwhile.
func (e *Event) watch(seen int64) bool {
	var start time.Time
	for round := 0; round == 0 || time.Since(start) < patience; round++ {
		for range 1 << 12 {
			if e.Count() != seen {
				return true
			}
		}
		yield()
		if runtime.Gosched(); round == 0 {
			start = time.Now()
		}
	}
	return false
}
