package process

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"strings"

	"golang.org/x/sys/unix"
)

// preferHugePages asks for huge pages for the first bytes of the heap, where Linux gives them only on request. Page faults
// otherwise take up to half the time of a computation. Go has no setting for it, so a block is allocated, advised and dropped
// untouched, and the heap grows into that. Go would clear a block that began in used memory: hence only a new process does
// this, behind a spacer.
func preferHugePages(limit int64) {
	cycles := []metrics.Sample{{Name: "/gc/cycles/total:gc-cycles"}}
	if metrics.Read(cycles); cycles[0].Value.Uint64() > 0 || limit < 32<<20 || !hugePagesOnRequest() {
		return
	}
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	spacer := make([]byte, 1<<20)
	_ = unix.Madvise(make([]byte, min(limit, 256<<20)), unix.MADV_HUGEPAGE) // it is only advice
	runtime.KeepAlive(spacer)
	runtime.GC()
}

// hugePagesOnRequest reports whether asking makes a difference, and no limit counts memory that is never touched.
func hugePagesOnRequest() bool {
	for _, resource := range []int{unix.RLIMIT_AS, unix.RLIMIT_DATA} {
		var limit unix.Rlimit
		if unix.Getrlimit(resource, &limit) != nil || limit.Cur != unix.RLIM_INFINITY {
			return false
		}
	}
	pages, _ := os.ReadFile("/sys/kernel/mm/transparent_hugepage/enabled")
	overcommit, _ := os.ReadFile("/proc/sys/vm/overcommit_memory")
	return strings.Contains(string(pages), "[madvise]") && !strings.HasPrefix(string(overcommit), "2")
}
