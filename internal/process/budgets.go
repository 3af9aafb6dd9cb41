//go:build !js

// Package process is what alg asks of the operating system: the memory that it may use, and signals.
package process

import (
	"os"
	"runtime"
	"runtime/debug"

	"github.com/KimMachineGun/automemlimit/memlimit"
	"github.com/pbnjay/memory"
)

// SetBudgets configures the Go runtime, as far as GOGC and GOMEMLIMIT leave that open. It returns the memory limit, which is the
// default if 0 is given.
func SetBudgets(threads int, limit int64) int64 {
	if threads > 0 {
		runtime.GOMAXPROCS(min(threads, runtime.NumCPU()))
	}
	if limit == 0 {
		container, _ := memlimit.FromCgroup() // on a fault there is none, and this is 0
		limit = defaultBudget(memory.TotalMemory(), container, addressSpace())
	}
	ownPace, ownLimit := os.Getenv("GOGC") != "", os.Getenv("GOMEMLIMIT") != ""
	if limit > 0 && !ownLimit {
		debug.SetMemoryLimit(limit + limit/4 + min(limit/4, 32<<20))
	}
	if limit > 0 && !ownPace && !ownLimit {
		preferHugePages(limit / 4)
	}
	if !ownPace {
		startPacing()
	}
	return limit
}

// defaultBudget leaves room for garbage, and for what is allocated before a statement is stopped. Addresses need more room than
// memory, since Go never gives them back and a growing table needs them in one piece. A limit of 0 is none.
func defaultBudget(machine, container, addresses uint64) int64 {
	var budget uint64
	for _, share := range []uint64{machine / 2, container / 3, addresses / 4} {
		if share > 0 && (budget == 0 || share < budget) {
			budget = share
		}
	}
	return int64(budget)
}
