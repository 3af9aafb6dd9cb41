//go:build !js

package editor

import (
	"io"
	"slices"

	"github.com/chzyer/readline"
)

// buffer is a line under edit, with its history. Package readline keeps both, behind a pipe: it gets one known key at a time, and
// draws nothing, since it would count characters for columns.
type buffer struct {
	core    *readline.Instance
	keys    *io.PipeWriter
	handled chan struct{}
	done    chan struct{} // closed when readline has returned the line
	replace bool          // the next key sets readline's line from ours

	line   []rune
	cursor int
}

// The keys of readline that have no constant of their own.
const (
	keyWordLeft      = "\x1bb"
	keyWordRight     = "\x1bf"
	keyKillWordRight = "\x1bd"
)

func newBuffer(historyLimit int) (*buffer, error) {
	reader, writer := io.Pipe()
	b := &buffer{keys: writer, handled: make(chan struct{}, 1)}
	var err error
	b.core, err = readline.NewEx(&readline.Config{
		Stdin: reader, Stdout: io.Discard, Stderr: io.Discard, Listener: b,
		FuncIsTerminal: func() bool { return false }, FuncGetWidth: func() int { return 80 }, FuncOnWidthChanged: func(func()) {},
		FuncMakeRaw: func() error { return nil }, FuncExitRaw: func() error { return nil },
		HistoryLimit: historyLimit, HistorySearchFold: true, DisableAutoSaveHistory: true,
	})
	return b, err
}

// OnChange implements readline.Listener, which is called once at the start of a line and once for each key.
func (b *buffer) OnChange(line []rune, cursor int, _ rune) (newLine []rune, newCursor int, changed bool) {
	if changed = b.replace; changed {
		line, cursor = slices.Clone(b.line), b.cursor
	} else {
		b.line, b.cursor = line, min(cursor, len(line))
	}
	b.replace = false
	b.handled <- struct{}{}
	return line, cursor, changed
}

func (b *buffer) begin() {
	done := make(chan struct{})
	b.done = done
	go func() {
		defer close(done)
		_, _ = b.core.Readline() // the line is known from OnChange
	}()
	<-b.handled
	b.control(readline.CharLineEnd) // any key gives an empty history the entry without which a search fails
}

// finish ends the line with Enter or Ctrl-C.
func (b *buffer) finish(how rune) {
	b.control(readline.CharLineEnd) // leaves a search, and records what it found
	b.control(how)
	<-b.done
}

func (b *buffer) press(keys string) {
	_, _ = io.WriteString(b.keys, keys) // the pipe is open until the editor is closed
	<-b.handled
}

func (b *buffer) control(c rune) { b.press(string(c)) }

// splice replaces the characters from one place to another, and puts the cursor after the new ones.
func (b *buffer) splice(from, to int, text string) {
	runes := []rune(text)
	b.line, b.cursor = slices.Concat(b.line[:from], runes, b.line[to:]), from+len(runes)
	b.moveTo(b.cursor)
}

func (b *buffer) moveTo(cursor int) {
	b.cursor, b.replace = cursor, true
	b.control(readline.CharLineEnd)
}

// killWordLeft spares the rest of the line, which readline drops with its first word.
func (b *buffer) killWordLeft() {
	for i := b.cursor - 1; i > 0; i-- {
		if !readline.IsWordBreak(b.line[i]) && readline.IsWordBreak(b.line[i-1]) {
			b.control(readline.CharCtrlW)
			return
		}
	}
	b.control(readline.CharCtrlU)
}

// transpose keeps readline from moving past the end of a line of one character.
func (b *buffer) transpose() {
	if len(b.line) > 1 {
		b.control(readline.CharTranspose)
	}
}

// neighbours returns where the characters before and after the cursor start and end, with their combining marks.
func (b *buffer) neighbours() (before, after int) {
	const reach = 64
	at := max(b.cursor-reach, 0)
	before, after = at, b.cursor
	for _, c := range cellsOf(string(b.line[at:min(b.cursor+reach, len(b.line))]), 0) {
		if at < b.cursor {
			before = at
		}
		if at += len([]rune(c.text)); at > b.cursor {
			return before, at
		}
	}
	return before, after
}
