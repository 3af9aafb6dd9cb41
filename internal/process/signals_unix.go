//go:build unix

package process

import (
	"errors"
	"os"
	"os/signal"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// raise returns if the signal has no effect, as on the first process of a container.
func raise(s syscall.Signal) {
	if syscall.Kill(os.Getpid(), s) == nil {
		time.Sleep(200 * time.Millisecond)
	}
}

// Suspend stops the job, as Ctrl-Z does on a terminal that is not raw. Where no shell could continue it, nothing happens.
func Suspend() {
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, syscall.SIGCONT)
	defer signal.Stop(continued)
	if syscall.Kill(0, syscall.SIGTSTP) == nil {
		select {
		case <-continued:
		case <-time.After(200 * time.Millisecond):
		}
	}
}

// TerminalChanges tells that the size of the terminal has changed, or with true that the program has been continued.
func TerminalChanges() (changes <-chan bool, stop func()) {
	caught, told := make(chan os.Signal, 2), make(chan bool, 2)
	signal.Notify(caught, syscall.SIGWINCH, syscall.SIGCONT)
	go func() {
		for s := range caught {
			select {
			case told <- s == syscall.SIGCONT:
			default:
			}
		}
	}()
	return told, func() { signal.Stop(caught); close(caught) }
}

// StaysSilent waits for input without reading it, and reports true if none came.
func StaysSilent(in *os.File, patience time.Duration) bool {
	for fd, deadline := int(in.Fd()), time.Now().Add(patience); fd < unix.FD_SETSIZE; {
		var set unix.FdSet
		set.Set(fd)
		left := unix.NsecToTimeval(max(time.Until(deadline), 0).Nanoseconds())
		if n, err := unix.Select(fd+1, &set, nil, nil, &left); !errors.Is(err, unix.EINTR) {
			return n == 0 && err == nil
		}
	}
	return false
}
