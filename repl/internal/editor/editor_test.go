//go:build !js

package editor

import (
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/internal/property"
)

// model is a terminal that acts on what the editor writes. It calls idle whenever the editor waits for a key.
type model struct {
	columns, rows int
	cells         [][]string // a wide character is followed by ""
	x, y          int
	keys          []string
	idle          func()
}

var command = regexp.MustCompile(`^\x1b\[(\d*)([A-Za-z])`)

func (m *model) Write(p []byte) (int, error) {
	for text := string(p); text != ""; {
		for len(m.cells) <= m.y+1 {
			m.cells = append(m.cells, nil)
		}
		match := command.FindStringSubmatch(text)
		switch {
		case match != nil:
			if n, _ := strconv.Atoi(match[1]); match[2] == "A" {
				m.y -= n
			} else if match[2] == "J" {
				m.cells, m.cells[m.y] = m.cells[:m.y+1], m.cells[m.y][:min(m.x, m.columns-1, len(m.cells[m.y]))]
			}
			text = text[len(match[0]):]
		case text[0] == '\r':
			m.x, text = 0, text[1:]
		case text[0] == '\n':
			m.y, text = m.y+1, text[1:]
		default:
			c := cellsOf(text[:strings.IndexAny(text+"\r", "\x1b\r\n")], 0)[0]
			if m.x+c.width > m.columns {
				m.x, m.y = 0, m.y+1
			}
			for len(m.cells[m.y]) < m.x+c.width {
				m.cells[m.y] = append(m.cells[m.y], " ")
			}
			copy(m.cells[m.y][m.x:], []string{c.text, ""}[:c.width])
			m.x, text = m.x+c.width, text[len(c.text):]
		}
	}
	return len(p), nil
}

func (m *model) Read(p []byte) (int, error) {
	if m.idle(); len(m.keys) == 0 {
		return 0, io.EOF
	}
	n := copy(p, m.keys[0])
	m.keys = m.keys[1:]
	return n, nil
}

// around returns what the screen shows before and after the cursor, without spaces.
func (m *model) around() (before, after string) {
	for y, row := range m.cells {
		for x, text := range row {
			if y < m.y || y == m.y && x < m.x {
				before += strings.TrimSpace(text)
			} else {
				after += strings.TrimSpace(text)
			}
		}
	}
	return before, after
}

func (m *model) Size() (columns, rows int) { return m.columns, m.rows }
func (*model) Raw() error                  { return nil }
func (*model) Restore()                    {}
func (*model) Suspend()                    {}
func (*model) Changes() <-chan bool        { return nil }

type words struct{}

func (words) Complete(string) (string, []string) {
	return "", []string{"a", "bb", "中中中中中中中中"}
}
func (words) Expand(text string) string        { return text }
func (words) Paint(line string, _ int) []Piece { return []Piece{{Text: line}} }

// readAll returns the unfinished line, which closing the editor clears.
func readAll(t *rapid.T, e *Editor) string {
	for {
		line, err := e.ReadLine("> ")
		if errors.Is(err, io.EOF) {
			line = string(e.buffer.line)
			require.NoError(t, e.Close())
			return line
		}
		e.Remember(line)
	}
}

func TestTheScreenShowsTheLineAndTheCursor(t *testing.T) {
	keys := []string{"a", "bcd", "中", "e\u0301", "😀", "\x1b[D", "\x1b[D", "\x1b[C", "\x7f", "\x1b[3~", "\x01", "\x05", "\x0b", "\x19", "\t\x07"}
	property.Check(t, 300, func(t *rapid.T) {
		m := &model{columns: rapid.IntRange(3, 12).Draw(t, "columns"), rows: 100, keys: rapid.SliceOfN(rapid.SampledFrom(keys), 10, 40).Draw(t, "keys")}
		e := property.Must(New(m, words{}, 10))
		var shown, held [][2]string
		m.idle = func() {
			before, after := m.around()
			line, bare := e.buffer.line, strings.NewReplacer(" ", "").Replace
			shown, held = append(shown, [2]string{before, after}), append(held, [2]string{">" + bare(string(line[:e.buffer.cursor])), bare(string(line[e.buffer.cursor:]))})
			if strings.Contains(string(line), "  ") { // a tab at the start
				m.keys = nil
			}
		}
		readAll(t, e)
		require.Equal(t, held, shown)
	})
}

// A panic in readline would be on a goroutine of its own, and end the program.
func TestNoKeysUpsetReadline(t *testing.T) {
	keys := []string{"a", "ab c", "中", "\u0301", "\x1bb", "\x1bf", "\x1bd", "\x7f", "\x12", "\x12a"}
	for c := range byte(escape) {
		if c != 4 {
			keys = append(keys, string(c))
		}
	}
	property.Check(t, 300, func(t *rapid.T) {
		typed := rapid.SliceOfN(rapid.SampledFrom(keys), 40, 120).Draw(t, "keys")
		m := &model{columns: rapid.IntRange(3, 30).Draw(t, "columns"), rows: rapid.IntRange(1, 5).Draw(t, "rows"), keys: append(typed, "\x03", "\x03", "end"), idle: func() {}}
		e := property.Must(New(m, words{}, 3))
		require.Equal(t, "end", readAll(t, e))
	})
}

func TestASequenceMayComeInParts(t *testing.T) {
	m := &model{columns: 80, rows: 24, keys: []string{"b\xe4", "\xb8\xad", "\x1b", "[", "1~", "a\r"}, idle: func() {}}
	e := property.Must(New(m, words{}, 3))
	require.Equal(t, "ab中", property.Must(e.ReadLine("> ")))
}
