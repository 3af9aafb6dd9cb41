//go:build !js

package editor

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

// This file is the one place where bytes become keys. What is not known here does nothing.

type action int

const (
	ignore action = iota
	insert
	enter
	complete
	completeBack
	left
	right
	up
	down
	home
	end
	wordLeft
	wordRight
	backspace
	deleteChar
	deleteOrLeave
	killToEnd
	killToStart
	killWordLeft
	killWordRight
	yank
	transpose
	searchBack
	searchForward
	cancel
	interrupt
	suspend
	clearScreen
	pasteStart
	pasteEnd
)

type key struct {
	action action
	text   string // to insert
}

const escape = 0x1b

var controls = map[byte]action{
	'A': home, 'B': left, 'C': interrupt, 'D': deleteOrLeave, 'E': end, 'F': right, 'G': cancel, 'H': backspace, 'I': complete, 'J': enter,
	'K': killToEnd, 'L': clearScreen, 'M': enter, 'N': down, 'P': up, 'R': searchBack, 'S': searchForward, 'T': transpose, 'U': killToStart,
	'W': killWordLeft, 'Y': yank, 'Z': suspend, '?': backspace,
}

// sequences follow an escape, as xterm, tmux, screen, rxvt and the consoles of Linux and Windows send them.
var sequences = map[string]action{
	"[A": up, "[B": down, "[C": right, "[D": left, "[H": home, "[F": end, "[Z": completeBack,
	"OA": up, "OB": down, "OC": right, "OD": left, "OH": home, "OF": end, "OM": enter,
	"[1~": home, "[7~": home, "[4~": end, "[8~": end, "[3~": deleteChar, "[3;5~": killWordRight, "[200~": pasteStart, "[201~": pasteEnd,
	"[1;5C": wordRight, "[1;5D": wordLeft, "[1;3C": wordRight, "[1;3D": wordLeft, "Oc": wordRight, "Od": wordLeft,
	"\x1b[C": wordRight, "\x1b[D": wordLeft, "f": wordRight, "b": wordLeft, "d": killWordRight, "\x7f": killWordLeft, "\b": killWordLeft,
}

// decode returns the first key of the data, and its length. That is 0 if the key may be unfinished, unless no more is to come.
func decode(data []byte, final bool) (key, int) {
	switch c := data[0]; {
	case c == escape:
		n := sequenceLength(data)
		if n == 0 && final && (len(data) == 1 || data[1] == '[') {
			n = len(data)
		} else if n == 0 && final {
			n = 2
		}
		if n == 1 {
			return key{action: cancel}, 1
		}
		return key{action: sequences[string(data[1:max(n, 1)])]}, n
	case bytes.HasPrefix(data, []byte("\r\n")):
		return key{action: enter}, 2
	case c < ' ' || c == 0x7f:
		return key{action: controls[c^0x40]}, 1
	}
	n := 0
	for n < len(data) && (final || utf8.FullRune(data[n:])) {
		r, size := utf8.DecodeRune(data[n:])
		if unicode.IsControl(r) && n == 0 {
			return key{}, size
		} else if unicode.IsControl(r) {
			break
		}
		n += size
	}
	return key{insert, strings.ToValidUTF8(string(data[:n]), "\uFFFD")}, n
}

// sequenceLength measures what starts with an escape, by the rules of ECMA-48. It is 0 if the end has not come.
func sequenceLength(data []byte) int {
	switch {
	case len(data) == 1 || !utf8.FullRune(data[1:]):
		return 0
	case data[1] == escape && len(data) > 2 && (data[2] == '[' || data[2] == 'O'):
		if n := sequenceLength(data[1:]); n > 0 {
			return n + 1
		}
		return 0
	case data[1] < ' ' && data[1] != '\b':
		return 1
	case data[1] == '[' || data[1] == 'O':
		return controlLength(data)
	case strings.IndexByte("]P^_X", data[1]) >= 0: // a string, such as a terminal's answer
		switch n := bytes.IndexFunc(data[2:], func(r rune) bool { return r < ' ' }) + 2; {
		case n < 2 || data[n] == escape && n+1 == len(data):
			return 0
		case data[n] == '\a':
			return n + 1
		case data[n] == escape && data[n+1] == '\\':
			return n + 2
		}
	}
	_, size := utf8.DecodeRune(data[1:])
	return 1 + size
}

func controlLength(data []byte) int {
	for start, length := range map[string]int{"\x1b[[": 4, "\x1b[M": 6} { // a function key of the Linux console; a mouse
		if rest, ok := bytes.CutPrefix(data, []byte(start)); ok && !bytes.ContainsFunc(rest[:min(len(rest), length-3)], unicode.IsControl) {
			if len(data) < length {
				return 0
			}
			return length
		}
	}
	for n := 2; n < len(data); n++ {
		if c := data[n]; c < ' ' || c > '~' {
			return n
		} else if c >= '@' || c == '$' && data[2] != '?' {
			return n + 1
		}
	}
	return 0
}
