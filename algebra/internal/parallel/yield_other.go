//go:build !linux

package parallel

import "time"

// patience is how long a thread stays awake while it waits. It is short, since the thread keeps its processor.
const patience = 100 * time.Microsecond

func yield() {}
