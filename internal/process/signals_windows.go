package process

import (
	"os"
	"syscall"
	"time"
)

func raise(syscall.Signal) {}

// Suspend does nothing: Windows has no jobs that a shell continues.
func Suspend() {}

// TerminalChanges tells nothing. The size is asked for at each key.
func TerminalChanges() (changes <-chan bool, stop func()) { return nil, func() {} }

// StaysSilent cannot tell here, and leaves the waiting to a read.
func StaysSilent(*os.File, time.Duration) bool { return false }
