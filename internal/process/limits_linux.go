package process

import (
	"fmt"
	"os"

	"golang.org/x/sys/unix"
)

// addressSpace returns the bytes that ulimit -v and ulimit -d still allow, or 0 if they are not set.
func addressSpace() (left uint64) {
	var size, data, other uint64
	pages, _ := os.ReadFile("/proc/self/statm") // without it, nothing counts as used
	_, _ = fmt.Sscan(string(pages), &size, &other, &other, &other, &other, &data)
	for resource, used := range map[int]uint64{unix.RLIMIT_AS: size, unix.RLIMIT_DATA: data} {
		var limit unix.Rlimit
		if unix.Getrlimit(resource, &limit) == nil && limit.Cur != unix.RLIM_INFINITY {
			if rest := max(limit.Cur-min(limit.Cur, used*uint64(os.Getpagesize())), 32<<20); left == 0 || rest < left {
				left = rest
			}
		}
	}
	return left
}
