package process

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// garbagePercent is how much garbage may gather beside a live heap. Most of what the algorithms allocate is soon garbage, so a
// small heap may grow fourfold. A large one stays in proportion to what it holds.
func garbagePercent(live uint64) int {
	const room = 384 << 20
	return int(min(max(100*room/max(live, 1), 33), 300))
}

// startPacing sets the pace of the collector, and renews it after each collection.
var startPacing = sync.OnceFunc(func() { pace(0) })

func pace(before int) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	percent := garbagePercent(live[0].Value.Uint64())
	if percent != before {
		debug.SetGCPercent(percent)
	}
	runtime.AddCleanup(new(*int), pace, percent)
}
