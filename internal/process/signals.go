//go:build !js

package process

import (
	"os"
	"os/signal"
	"syscall"
)

// Catch returns a channel for those of the signals that the program was not started to ignore.
func Catch(signals ...os.Signal) chan os.Signal {
	caught := make(chan os.Signal, 1)
	for _, s := range signals {
		if !signal.Ignored(s) {
			signal.Notify(caught, s)
		}
	}
	return caught
}

// BeforeTermination calls f when SIGTERM or SIGHUP comes, and then ends the program by that signal. It does so until stop is called.
func BeforeTermination(f func()) (stop func()) {
	caught, done := Catch(syscall.SIGTERM, syscall.SIGHUP), make(chan struct{})
	go func() {
		defer close(done)
		if s, ok := <-caught; ok {
			f()
			EndBy(s.(syscall.Signal))
		}
	}()
	return func() {
		signal.Stop(caught)
		close(caught)
		<-done
	}
}

// EndBy ends the program as if it had not caught the signal. Only so does a shell see the signal, and leave its loop.
func EndBy(s syscall.Signal) {
	signal.Reset(s)
	raise(s)
	os.Exit(128 + int(s))
}
