package parallel

import (
	"slices"
	"sync"
)

// helpers are goroutines that join the callers of [For]. One that finds no job for a while ends.
type helpers struct {
	lock   sync.Mutex
	jobs   []*job // that have a seat left
	free   int    // the helpers that are in no job
	posted Event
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
	h.posted.Signal()
	for range missing {
		go h.serve()
	}
}

// withdraw closes a job, and waits for those who have joined it.
func (h *helpers) withdraw(j *job) {
	h.lock.Lock()
	h.jobs = slices.DeleteFunc(h.jobs, func(open *job) bool { return open == j })
	joined := int64(j.taken - 1)
	h.lock.Unlock()
	for left := j.left.Count(); left < joined; left = j.left.Count() {
		j.left.Await(left)
	}
}

func (h *helpers) serve() {
	for stays := true; ; {
		seen := h.posted.Count()
		h.lock.Lock()
		if len(h.jobs) == 0 && !stays {
			h.free--
			h.lock.Unlock()
			return
		} else if len(h.jobs) == 0 {
			needed := h.free < Workers()
			h.lock.Unlock()
			stays = needed && h.posted.watch(seen)
			continue
		}
		j := h.jobs[0]
		worker := j.taken
		if j.taken++; j.taken == j.seats {
			h.jobs = slices.Delete(h.jobs, 0, 1)
		}
		h.free--
		h.lock.Unlock()

		j.work(worker)

		h.lock.Lock()
		h.free++
		h.lock.Unlock()
		j.left.Signal()
		stays = true
	}
}
