//go:build !linux && !js

package process

func preferHugePages(int64) {}

// addressSpace is not limited, or the limit is not enforced.
func addressSpace() uint64 { return 0 }
