//go:build !js

package repl

import (
	"runtime"
	"runtime/debug"

	"github.com/pbnjay/memory"
)

// setBudgets configures the Go runtime, and returns the memory limit.
func setBudgets(config Config) int64 {
	if config.Threads > 0 {
		runtime.GOMAXPROCS(min(config.Threads, runtime.NumCPU()))
	}
	debug.SetGCPercent(300) // most of what the algorithms allocate is soon garbage; the limit below still holds
	limit := config.Memory
	if limit == 0 {
		limit = int64(memory.TotalMemory() / 2)
	}
	if limit > 0 {
		debug.SetMemoryLimit(limit + limit/4 + 32<<20)
		preferHugePages(limit / 4)
	}
	return limit
}
