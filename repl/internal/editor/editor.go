//go:build !js

// Package editor reads lines from a terminal, with history, search, completion and colours.
//
// Bytes become keys in keys.go. Package readline applies them to the line (buffer.go), and screen.go draws the result.
package editor

import (
	"errors"
	"io"
	"strings"

	"github.com/chzyer/readline"
)

// ErrInterrupt is returned for a line that was dropped by Ctrl-C.
var ErrInterrupt = errors.New("the line is dropped")

// Terminal is the device.
type Terminal interface {
	io.ReadWriter
	Size() (columns, rows int)
	// Raw passes on each key unseen, until Restore.
	Raw() error
	Restore()
	// Suspend stops the program, and returns when it goes on.
	Suspend()
	// Changes tells that the size has changed, or with true that the program has been stopped and continued.
	Changes() <-chan bool
}

// Language is what the editor knows about the text.
type Language interface {
	// Complete returns the word with which the text ends, and in order all that it may become.
	Complete(text string) (word string, choices []string)
	// Expand returns the text with an abbreviation at its end written out.
	Expand(text string) string
	// Paint cuts a line into pieces. The cursor is an offset, or -1 if the line is finished.
	Paint(line string, cursor int) []Piece
}

// Editor is a line editor.
type Editor struct {
	terminal Terminal
	language Language
	keyboard keyboard
	buffer   *buffer
	screen   screen

	prompt string
	menu   *menu   // or nil
	search *search // or nil
}

type search struct {
	title string
	query []rune
}

// New returns an editor that remembers so many lines.
func New(terminal Terminal, language Language, historyLimit int) (*Editor, error) {
	b, err := newBuffer(historyLimit)
	return &Editor{terminal: terminal, language: language, keyboard: keyboard{source: terminal}, buffer: b}, err
}

// Close ends the editor.
func (e *Editor) Close() error { return errors.Join(e.buffer.keys.Close(), e.buffer.core.Close()) }

// Remember adds a line to the history.
func (e *Editor) Remember(line string) {
	_ = e.buffer.core.SaveHistory(line) // it has no file, and cannot fail
}

// HasLine reports whether a further line has come in already.
func (e *Editor) HasLine() bool { return e.keyboard.hasLine() }

// put writes to the terminal. If that has gone, the next read says so.
func (e *Editor) put(text string) { _, _ = io.WriteString(e.terminal, text) }

func (e *Editor) layOut(cursor int, after string) picture {
	columns, _ := e.terminal.Size()
	line, offset := e.buffer.line, -1
	if cursor >= 0 {
		offset = len(string(line[:cursor]))
	}
	pieces := append(append([]Piece{{Text: e.prompt}}, e.language.Paint(string(line), offset)...), Piece{Text: after})
	return layOut(pieces, len([]rune(e.prompt))+cursor, max(columns, 2))
}

func (e *Editor) draw() {
	columns, rows := e.terminal.Size()
	var footer []string
	if e.menu != nil && rows > 1 {
		footer = e.menu.lines(max(columns, 2), max(rows/2, 1))
	} else if e.search != nil && rows > 1 {
		title := e.search.title
		if !strings.Contains(strings.ToLower(string(e.buffer.line)), strings.ToLower(string(e.search.query))) {
			title = "not found; " + title
		}
		title, _ = clipped(title+string(e.search.query), columns-1)
		footer = []string{title}
	}
	e.put(e.screen.draw(e.layOut(e.buffer.cursor, ""), footer, rows))
}

func (e *Editor) leave(mark string) { e.put(e.screen.leave(e.layOut(-1, mark))) }

// ReadLine returns a line, [ErrInterrupt], or [io.EOF]. If the language panics, the line is kept for the next call.
func (e *Editor) ReadLine(prompt string) (string, error) {
	if err := e.terminal.Raw(); err != nil {
		return "", err
	}
	defer e.terminal.Restore()
	if e.prompt, e.menu, e.screen = prompt, nil, (screen{}); e.buffer.done == nil {
		e.buffer.begin()
	}
	for {
		for len(e.keyboard.pending) == 0 {
			if e.keyboard.ended {
				e.leave("")
				return "", io.EOF
			}
			e.draw()
			e.wait()
		}
		if pressed := e.keyboard.next(); !e.inMenu(pressed) && !e.inSearch(pressed) {
			if line, finished, err := e.act(pressed); finished {
				return line, err
			}
		}
	}
}

// wait returns after input or a change of the terminal.
func (e *Editor) wait() {
	select {
	case chunk := <-e.keyboard.arrival():
		e.keyboard.take(chunk)
	case continued := <-e.terminal.Changes():
		if continued {
			_, e.screen = e.terminal.Raw(), screen{} // a terminal that has gone ends the input
		}
		// Some terminals break the line anew and some do not. The lesser depth never draws over earlier output.
		e.screen.depth = min(e.screen.depth, e.layOut(e.buffer.cursor, "").row)
	}
}

func (e *Editor) inMenu(pressed key) (taken bool) {
	m, b := e.menu, e.buffer
	if m == nil || pressed.action == ignore || m.move(pressed.action) {
		return m != nil
	}
	if e.menu = nil; pressed.action == cancel || pressed.action == interrupt {
		return true
	}
	if m.chosen >= 0 && (pressed.action == enter || pressed.action == insert) {
		b.splice(b.cursor, b.cursor, m.choices[m.chosen][len(m.word):])
		return pressed.action == enter
	}
	return false
}

func (e *Editor) inSearch(pressed key) (taken bool) {
	const longestQuery = 200
	s, b := e.search, e.buffer
	switch a := pressed.action; {
	case a == searchBack || a == searchForward:
		if s == nil {
			e.search = &search{}
		}
		e.search.title = map[action]string{searchBack: "search back: ", searchForward: "search forward: "}[a]
		b.control(map[action]rune{searchBack: readline.CharBckSearch, searchForward: readline.CharFwdSearch}[a])
	case s == nil:
		return false
	case a == insert:
		for _, r := range pressed.text {
			if len(s.query) < longestQuery {
				s.query = append(s.query, r)
				b.control(r)
			}
		}
	case a == backspace:
		s.query = s.query[:max(len(s.query)-1, 0)]
		b.control(readline.CharBackspace)
	case a == interrupt || a == cancel:
		e.search = nil
		b.control(readline.CharBell)
	case a != ignore:
		e.search = nil
		b.moveTo(b.cursor)
		return false
	}
	return true
}

var plainKeys = map[action]string{
	up: string(rune(readline.CharPrev)), down: string(rune(readline.CharNext)), home: string(rune(readline.CharLineStart)), end: string(rune(readline.CharLineEnd)),
	killToEnd: string(rune(readline.CharKill)), killToStart: string(rune(readline.CharCtrlU)), yank: string(rune(readline.CharCtrlY)),
	wordLeft: keyWordLeft, wordRight: keyWordRight, killWordRight: keyKillWordRight,
}

func (e *Editor) act(pressed key) (line string, finished bool, err error) {
	b := e.buffer
	before, after := b.neighbours()
	switch pressed.action {
	case enter:
		e.leave("")
		line = string(b.line)
		b.finish(readline.CharEnter)
		b.done = nil
		return line, true, nil
	case interrupt:
		e.leave("^C")
		b.finish(readline.CharInterrupt)
		b.done = nil
		return "", true, ErrInterrupt
	case deleteOrLeave:
		if len(b.line) == 0 {
			e.leave("")
			return "", true, io.EOF
		}
		fallthrough
	case deleteChar:
		b.splice(b.cursor, after, "")
	case backspace:
		b.splice(before, b.cursor, "")
	case insert:
		b.splice(b.cursor, b.cursor, pressed.text)
	case left:
		b.moveTo(before)
	case right:
		b.moveTo(after)
	case killWordLeft:
		b.killWordLeft()
	case transpose:
		b.transpose()
	case complete:
		e.complete()
	case clearScreen:
		e.put("\x1b[H\x1b[2J")
		e.screen = screen{}
	case suspend:
		e.leave("^Z")
		e.terminal.Restore()
		e.terminal.Suspend()
		err = e.terminal.Raw()
	default:
		if keys := plainKeys[pressed.action]; keys != "" {
			b.press(keys)
		}
	}
	return "", err != nil, err
}

// complete adds what is certain, and otherwise opens the menu.
func (e *Editor) complete() {
	b := e.buffer
	text := string(b.line[:b.cursor])
	if strings.TrimSpace(text) == "" {
		b.splice(b.cursor, b.cursor, "    ")
		return
	}
	if e.language.Expand(text) == text {
		word, choices := e.language.Complete(text)
		if len(choices) == 0 {
			return
		}
		more := commonStart(choices)[len(word):]
		if b.splice(b.cursor, b.cursor, more); more == "" && len(choices) > 1 {
			e.menu = &menu{word: word, choices: choices, chosen: -1}
			return
		} else if text += more; len(choices) > 1 {
			return
		}
	}
	b.splice(0, b.cursor, e.language.Expand(text))
}

// ReadKey shows a legend until a key is pressed, and returns its character. An arrow counts as a space, and what leaves as q.
func (e *Editor) ReadKey(legend string) byte {
	if e.terminal.Raw() != nil {
		return 'q'
	}
	defer e.terminal.Restore()
	e.put(legend)
	defer e.put("\r\x1b[K")
	for k := &e.keyboard; !k.ended || len(k.pending) > 0; {
		if len(k.pending) == 0 {
			k.take(<-k.arrival())
			continue
		}
		if c := k.pending[0]; ' ' <= c && c <= '~' {
			k.pending = k.pending[1:]
			return c
		}
		switch k.next().action {
		case enter, up, down, left, right:
			return ' '
		case interrupt, cancel, deleteOrLeave:
			return 'q'
		case suspend:
			e.terminal.Restore()
			e.terminal.Suspend()
			return 0
		}
	}
	return 'q'
}
