//go:build !js

package repl

import (
	"slices"
	"strings"

	"github.com/chzyer/readline"

	"alg/lang"
)

// longestPainted is the length beyond which a line is not coloured, since it is painted anew for each key.
const longestPainted = 2000

// editing is what the line editor asks of the console: completion, signs, pastes and colours.
type editing struct {
	*console
	keyboard *keyboard
	palette  palette
}

// Do implements readline.AutoCompleter.
func (e editing) Do(line []rune, pos int) (endings [][]rune, length int) {
	text := string(line[:pos])
	if strings.TrimSpace(text) == "" {
		return [][]rune{[]rune("    ")}, 0
	}
	if withSign(text) != text {
		return nil, 0
	}
	word, choices := e.complete(text)
	for _, choice := range choices {
		endings = append(endings, []rune(choice[len(word):]))
	}
	return endings, len([]rune(word))
}

// OnChange implements readline.Listener.
func (e editing) OnChange(line []rune, pos int, key rune) (newLine []rune, newPos int, changed bool) {
	var before string
	switch key {
	case readline.CharTab:
		before = withSign(string(line[:pos]))
	case burstKey:
		before = strings.TrimSuffix(string(line[:pos]), string(burstKey)) + e.keyboard.burst()
	default:
		return nil, 0, false
	}
	return slices.Concat([]rune(before), line[pos:]), len([]rune(before)), before != string(line[:pos])
}

// Paint implements readline.Painter. It marks the delimiter at the cursor with its partner, and one that has none.
func (e editing) Paint(line []rune, pos int) []rune {
	if e.palette == nil || len(line) > longestPainted {
		return line
	}
	var pieces []string
	var styles []style
	var open []int
	cursor, at, marked := len(string(line[:pos])), 0, slices.Contains(line, '\n') // a line that is entered keeps no marks
	var starts []int
	for class, piece := range lang.Highlight(string(line)) {
		i := len(pieces)
		pieces, styles, starts, at = append(pieces, piece), append(styles, styleOf(class)), append(starts, at), at+len(piece)
		closer := strings.Index(")]}", piece)
		switch {
		case class != lang.ClassDelimiter:
		case closer < 0:
			open = append(open, i)
		case len(open) == 0: // its partner may be on an earlier line
		case pieces[open[len(open)-1]] != "([{"[closer:closer+1]:
			styles[i] = styleError
		default:
			j := open[len(open)-1]
			if open = open[:len(open)-1]; !marked && (cursor == at || cursor == starts[i] || cursor == starts[j]) {
				styles[i], styles[j], marked = styleMatch, styleMatch, true
			}
		}
	}
	var b strings.Builder
	for i, piece := range pieces {
		b.WriteString(e.palette.paint(styles[i], piece))
	}
	return []rune(b.String())
}
