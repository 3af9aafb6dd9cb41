//go:build !js

package editor

import (
	"strings"

	"github.com/rivo/uniseg"
)

// menu offers the completions of a word.
type menu struct {
	word    string
	choices []string
	chosen  int // or -1
	across  int // choices in a row, as last drawn
}

// move goes to another choice, and reports whether the action is one that does.
func (m *menu) move(a action) bool {
	step := map[action]int{complete: 1, right: 1, down: max(m.across, 1), completeBack: -1, left: -1, up: -max(m.across, 1)}[a]
	switch n := len(m.choices); {
	case step == 0:
		return false
	case m.chosen < 0 && step > 0:
		m.chosen = 0
	case m.chosen < 0:
		m.chosen = n - 1
	default:
		m.chosen = ((m.chosen+step)%n + n) % n
	}
	return true
}

// lines returns the rows that fit, with the chosen one among them.
func (m *menu) lines(columns, rows int) []string {
	width := 0
	for _, choice := range m.choices {
		width = max(width, uniseg.StringWidth(choice)+2)
	}
	width = min(width, columns-1)
	m.across = max((columns-1)/max(width, 1), 1)
	var lines []string
	for at := max(m.chosen, 0) / m.across / rows * rows * m.across; at < len(m.choices) && len(lines) < rows; at += m.across {
		var line strings.Builder
		for i := at; i < min(at+m.across, len(m.choices)); i++ {
			text, used := clipped(m.choices[i], width)
			if i == m.chosen {
				text = "\x1b[7m" + text + "\x1b[27m"
			}
			line.WriteString(text + strings.Repeat(" ", width-used))
		}
		lines = append(lines, line.String())
	}
	return lines
}

// commonStart returns that of texts in order.
func commonStart(sorted []string) string {
	common := []rune(sorted[0])
	for !strings.HasPrefix(sorted[len(sorted)-1], string(common)) {
		common = common[:len(common)-1]
	}
	return string(common)
}
