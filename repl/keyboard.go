//go:build !js

package repl

import (
	"bytes"
	"io"
	"sync"
	"time"
	"unicode/utf8"
)

// The sequences of a terminal that marks what is pasted.
const (
	markPastes, stopMarking = "\x1b[?2004h", "\x1b[?2004l"
	pasteStart, pasteEnd    = "\x1b[200~", "\x1b[201~"
)

// burstKey stands for a long run of text. The line editor redraws after each key, so it gets such a run as one.
const (
	burstKey    = '\U0010FFFD'
	burstLength = 64
)

// keyboard takes in all that a terminal sends as it comes, and hands it to the line editor a line at a time. A paste is
// thus read whole while the terminal is raw, which would otherwise cut its long lines.
type keyboard struct {
	chunks  chan []byte
	closed  chan struct{}
	pending []byte

	mu     sync.Mutex
	bursts []string
	more   bool // a further line has come in already
}

func newKeyboard(r io.Reader) *keyboard {
	k := &keyboard{chunks: make(chan []byte), closed: make(chan struct{})}
	go func() {
		defer close(k.chunks)
		for {
			chunk := make([]byte, 4096)
			n, err := r.Read(chunk)
			if n > 0 {
				select {
				case k.chunks <- chunk[:n]:
				case <-k.closed:
					return
				}
			}
			if err != nil {
				return
			}
		}
	}()
	return k
}

// Close implements io.Closer.
func (k *keyboard) Close() error {
	close(k.closed)
	return nil
}

// fill waits for input, and for the rest of it if it looks like a paste. It reports false at the end of the input.
func (k *keyboard) fill() bool {
	for len(k.pending) == 0 {
		select {
		case chunk, ok := <-k.chunks:
			if !ok {
				return false
			}
			k.pending = withoutMarks(k.gather(chunk))
		case <-k.closed:
			return false
		}
	}
	return true
}

func (k *keyboard) gather(data []byte) []byte {
	marked := bytes.Contains(data, []byte(pasteStart))
	for marked || len(data) >= burstLength {
		patience := 10 * time.Millisecond
		if marked = marked && !bytes.Contains(data[max(len(data)-8192, 0):], []byte(pasteEnd)); marked {
			patience = time.Second
		}
		select {
		case chunk, ok := <-k.chunks:
			if data = append(data, chunk...); !ok {
				return data
			}
		case <-time.After(patience):
			return data
		}
	}
	return data
}

// withoutMarks removes the marks of a paste, and keeps its tabs from completing and its line ends from counting twice.
func withoutMarks(data []byte) []byte {
	before, pasted, marked := bytes.Cut(data, []byte(pasteStart))
	if !marked {
		return data
	}
	pasted, after, _ := bytes.Cut(pasted, []byte(pasteEnd))
	pasted = bytes.ReplaceAll(bytes.ReplaceAll(pasted, []byte("\t"), []byte("    ")), []byte("\r\n"), []byte("\r"))
	return bytes.Join([][]byte{before, pasted, withoutMarks(after)}, nil)
}

// Read implements io.Reader.
func (k *keyboard) Read(p []byte) (int, error) {
	if !k.fill() {
		return 0, io.EOF
	}
	k.mu.Lock()
	defer k.mu.Unlock()
	n := bytes.IndexFunc(k.pending, func(r rune) bool { return r < ' ' || r == 0x7f })
	switch {
	case n < 0:
		n = len(k.pending)
	case n == 0 && k.pending[0] == '\x1b':
		n = min(len(k.pending), 8)
	case n == 0:
		n = 1
	}
	piece := k.pending[:n]
	if n >= burstLength {
		k.bursts = append(k.bursts, string(piece))
		piece = utf8.AppendRune(nil, burstKey)
	}
	k.pending = k.pending[n:]
	k.more = bytes.ContainsAny(k.pending, "\r\n")
	return copy(p, piece), nil
}

// burst returns the text for which the oldest burstKey stands.
func (k *keyboard) burst() string {
	k.mu.Lock()
	defer k.mu.Unlock()
	if len(k.bursts) == 0 {
		return ""
	}
	text := k.bursts[0]
	k.bursts = k.bursts[1:]
	return text
}

func (k *keyboard) hasLine() bool {
	k.mu.Lock()
	defer k.mu.Unlock()
	return k.more
}

// key returns the next key, between two lines of the editor. Any arrow counts as a space, and the end of input as q.
func (k *keyboard) key() byte {
	if !k.fill() {
		return 'q'
	}
	key := k.pending[0]
	if k.pending = k.pending[1:]; key == '\x1b' && len(k.pending) > 0 {
		k.pending, key = nil, ' '
	}
	return key
}
