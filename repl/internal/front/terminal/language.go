//go:build !js

package terminal

import (
	"strings"

	"alg/lang"
	"alg/repl/internal/console"
	"alg/repl/internal/display"
	"alg/repl/internal/editor"
)

// longestPainted is the length beyond which a line is not coloured, since it is painted anew for each key.
const longestPainted = 4000

// language is what the line editor asks of the console: completion, signs and colours.
type language struct {
	*console.Console
	palette display.Palette
}

func (*language) Expand(text string) string { return console.WithSign(text) }

// Paint marks the delimiter at the cursor with its partner, and one that has none.
func (l *language) Paint(line string, cursor int) []editor.Piece {
	palette := l.palette
	if palette == nil || len(line) > longestPainted {
		return []editor.Piece{{Text: line}}
	}
	l.palette = nil // and so it stays after a panic, which would otherwise come again at each key
	var pieces []editor.Piece
	var styles []display.Style
	var open, starts []int
	at, marked := 0, false
	for class, piece := range lang.Highlight(line) {
		i := len(pieces)
		pieces = append(pieces, editor.Piece{Text: piece, Paint: func(text string) string { return palette.Paint(styles[i], text) }})
		styles, starts, at = append(styles, display.StyleOf(class)), append(starts, at), at+len(piece)
		closer := strings.Index(")]}", piece)
		switch {
		case class != lang.ClassDelimiter:
		case closer < 0:
			open = append(open, i)
		case len(open) == 0: // its partner may be on an earlier line
		case pieces[open[len(open)-1]].Text != "([{"[closer:closer+1]:
			styles[i] = display.StyleError
		default:
			j := open[len(open)-1]
			if open = open[:len(open)-1]; !marked && (cursor == at || cursor == starts[i] || cursor == starts[j]) {
				styles[i], styles[j], marked = display.StyleMatch, display.StyleMatch, true
			}
		}
	}
	l.palette = palette
	return pieces
}
