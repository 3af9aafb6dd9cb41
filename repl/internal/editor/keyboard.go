//go:build !js

package editor

import (
	"bytes"
	"io"
	"time"
)

// keyboard reads keys from a terminal. It reads only when asked, so that a computation can go on in the background.
type keyboard struct {
	source  io.Reader
	reading chan []byte // of the read under way, or nil; it gives nil at the end of the input
	ended   bool
	pending []byte
	pasting bool
}

// arrival returns the channel on which more input comes. What it gives must be passed to take or add.
func (k *keyboard) arrival() <-chan []byte {
	if k.reading == nil {
		result := make(chan []byte, 1)
		k.reading = result
		go func() {
			chunk := make([]byte, 4096)
			if n, err := k.source.Read(chunk); n > 0 || err == nil {
				result <- chunk[:n]
			}
			close(result)
		}()
	}
	return k.reading
}

func (k *keyboard) add(chunk []byte) {
	k.reading, k.ended, k.pending = nil, chunk == nil, append(k.pending, chunk...)
}

// await reports whether more input came in time.
func (k *keyboard) await(patience time.Duration) bool {
	if k.ended {
		return false
	}
	// A read that outlived the line would stop a job in the background.
	if source, ok := k.source.(interface{ StaysSilent(time.Duration) bool }); ok && k.reading == nil && source.StaysSilent(patience) {
		return false
	}
	select {
	case chunk := <-k.arrival():
		k.add(chunk)
		return !k.ended
	case <-time.After(patience):
		return false
	}
}

// take adds input, and the rest of it if it looks like a paste. A paste is thus read whole while the terminal is raw, which
// would otherwise cut its long lines.
func (k *keyboard) take(chunk []byte) {
	k.add(chunk)
	k.pasting = false
	for marked := bytes.Contains(chunk, []byte("\x1b[200~")); marked || len(k.pending) >= 64; {
		patience := 10 * time.Millisecond
		if marked = marked && !bytes.Contains(k.pending[max(len(k.pending)-8192, 0):], []byte("\x1b[201~")); marked {
			patience = time.Second
		}
		if !k.await(patience) {
			return
		}
	}
}

// next returns a key from what is pending. In a marked paste, only text and line ends count.
func (k *keyboard) next() key {
	pressed, n := decode(k.pending, false)
	for n == 0 {
		patience := 50 * time.Millisecond
		if bytes.HasPrefix(k.pending, []byte("\x1b[")) {
			patience *= 10
		}
		final := !k.await(patience)
		pressed, n = decode(k.pending, final)
	}
	switch k.pending = k.pending[n:]; {
	case pressed.action == pasteStart || pressed.action == pasteEnd:
		k.pasting = pressed.action == pasteStart
	case !k.pasting || pressed.action == insert || pressed.action == enter:
		return pressed
	case pressed.action == complete:
		return key{insert, "    "}
	}
	return key{}
}

func (k *keyboard) hasLine() bool { return bytes.ContainsAny(k.pending, "\r\n") }
