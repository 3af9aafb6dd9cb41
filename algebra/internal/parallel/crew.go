package parallel

import (
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

// patience is how long a thread stays awake while it waits. Waking one takes about a tenth of a millisecond, which is more than
// many pieces of work are worth.
const patience = 2 * time.Millisecond

// helpers are goroutines that join the callers of [For]. One that finds no job for a while ends.
type helpers struct {
	lock   sync.Mutex
	jobs   []*job // that have a seat left
	free   int    // the helpers that are in no job
	posted atomic.Int64
}

var crew helpers

func (h *helpers) post(j *job) {
	h.lock.Lock()
	h.jobs = append(h.jobs, j)
	missing := -h.free
	for _, open := range h.jobs {
		missing += open.seats - open.taken
	}
	h.free += max(missing, 0)
	h.lock.Unlock()
	h.posted.Add(1)
	for range missing {
		go h.serve()
	}
}

// withdraw closes a job, and waits for those who have joined it.
func (h *helpers) withdraw(j *job) {
	h.lock.Lock()
	h.jobs = slices.DeleteFunc(h.jobs, func(open *job) bool { return open == j })
	h.lock.Unlock()
	Await(func() bool { return j.helpers.Load() == 0 })
}

func (h *helpers) serve() {
	for stays := true; ; {
		seen := h.posted.Load()
		h.lock.Lock()
		if len(h.jobs) == 0 && !stays {
			h.free--
			h.lock.Unlock()
			return
		} else if len(h.jobs) == 0 {
			needed := h.free < Workers()
			h.lock.Unlock()
			stays = needed && watch(func() bool { return h.posted.Load() != seen })
			continue
		}
		j := h.jobs[0]
		worker := j.taken
		if j.taken++; j.taken == j.seats {
			h.jobs = slices.Delete(h.jobs, 0, 1)
		}
		h.free--
		j.helpers.Add(1)
		h.lock.Unlock()

		j.work(worker)

		h.lock.Lock()
		h.free++
		h.lock.Unlock()
		j.helpers.Add(-1)
		stays = true
	}
}

// watch reports whether something happens before patience runs out. It lets other goroutines run meanwhile.
func watch(happened func() bool) bool {
	var start time.Time
	for round := 0; round == 0 || time.Since(start) < patience; round++ {
		for range 1 << 12 {
			if happened() {
				return true
			}
		}
		if runtime.Gosched(); round == 0 {
			start = time.Now()
		}
	}
	return false
}

// Await returns when another thread has made the condition true, which must be cheap to ask.
func Await(happened func() bool) {
	if watch(happened) {
		return
	}
	for nap := patience / 16; !happened(); nap = min(nap+nap/8, patience) {
		time.Sleep(nap)
	}
}
