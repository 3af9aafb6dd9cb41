package parallel

import (
	"syscall"
	"time"
)

// patience is how long a thread stays awake while it waits.
const patience = 2 * time.Millisecond

// yield offers the processor to other threads. On a busy machine, the one that is waited for may be among those.
func yield() { _, _, _ = syscall.RawSyscall(syscall.SYS_SCHED_YIELD, 0, 0, 0) } // it cannot fail
