//go:build !js

package editor

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
)

// Piece is a part of a line, with the function that colours it, or nil.
type Piece struct {
	Text  string
	Paint func(string) string
}

// cell is what a terminal shows as one character.
type cell struct {
	text         string
	width, piece int
}

func cellsOf(text string, piece int) []cell {
	var cells []cell
	for state := -1; text != ""; {
		c := cell{text[:1], 1, piece}
		if text[0] < 0x80 && (len(text) == 1 || text[1] < 0x80) {
			text, state = text[1:], -1
		} else {
			c.text, text, c.width, state = uniseg.FirstGraphemeClusterInString(text, state)
		}
		if strings.ContainsFunc(c.text, unicode.IsControl) { // from a history file
			c.text, c.width = " ", 1
		}
		cells = append(cells, c)
	}
	return cells
}

// picture is a line as it is broken into rows.
type picture struct {
	pieces   []Piece
	rows     [][]cell
	row, col int // of the cursor, the second in cells
}

// layOut breaks the pieces as a terminal does, with the cursor after so many characters. There is always room for it.
func layOut(pieces []Piece, cursor, columns int) picture {
	p := picture{pieces: pieces, rows: [][]cell{nil}}
	var ends []int
	var text strings.Builder
	for _, piece := range pieces {
		text.WriteString(piece.Text)
		ends = append(ends, text.Len())
	}
	whole, used, offset, piece := text.String(), 0, 0, 0
	for _, c := range append(cellsOf(whole, 0), cell{width: 1}) {
		for piece+1 < len(ends) && offset >= ends[piece] {
			piece++
		}
		last := len(p.rows) - 1
		if used+c.width > columns {
			if used < columns { // a wide character does not fit
				p.rows[last] = append(p.rows[last], cell{" ", 1, piece})
			}
			p.rows, used, last = append(p.rows, nil), 0, last+1
		}
		if cursor >= 0 {
			p.row, p.col = last, len(p.rows[last])
		}
		c.piece, used, offset, cursor = piece, used+c.width, offset+len(c.text), cursor-len([]rune(c.text))
		p.rows[last] = append(p.rows[last], c)
	}
	return p
}

func (p picture) paint(b *strings.Builder, cells []cell) {
	for len(cells) > 0 {
		piece, run := cells[0].piece, ""
		for ; len(cells) > 0 && cells[0].piece == piece; cells = cells[1:] {
			run += cells[0].text
		}
		if paint := p.pieces[piece].Paint; paint != nil {
			run = paint(run)
		}
		b.WriteString(run)
	}
}

// screen remembers how far below the top of its last drawing the cursor is.
type screen struct{ depth int }

func (s *screen) top(b *strings.Builder) {
	if s.depth > 0 {
		fmt.Fprintf(b, "\x1b[%dA", s.depth)
	}
	b.WriteString("\r")
	s.depth = 0
}

// draw returns what shows the rows around the cursor that fit the height, and below them the footer. The terminal wraps the rows
// itself, so that they can be copied as one line. The cursor gets to its place by writing its row again, and is thus right even
// where the terminal has its own idea of a width.
func (s *screen) draw(p picture, footer []string, height int) string {
	var b strings.Builder
	s.top(&b)
	room := max(height-len(footer), 1)
	first := min(max(p.row-room/2, 0), max(len(p.rows)-room, 0))
	rows := p.rows[first:min(first+room, len(p.rows))]
	for _, row := range rows {
		p.paint(&b, row)
	}
	if last := rows[len(rows)-1]; len(rows) > 1 && last[0].text == "" {
		b.WriteString(" \r") // a terminal wraps only at the next character
	}
	if first+len(rows) == len(p.rows) {
		b.WriteString("\x1b[J")
	}
	for _, line := range footer {
		b.WriteString("\r\n" + line + "\x1b[J")
	}
	s.depth = p.row - first
	if below := len(rows) + len(footer) - 1 - s.depth; below > 0 {
		fmt.Fprintf(&b, "\x1b[%dA", below)
	} else if p.row == len(p.rows)-1 && p.col == len(p.rows[p.row])-1 {
		return b.String()
	}
	b.WriteString("\r")
	p.paint(&b, p.rows[p.row][:p.col])
	return b.String()
}

// leave returns what shows the whole line for good, and moves below it.
func (s *screen) leave(p picture) string {
	var b strings.Builder
	s.top(&b)
	b.WriteString("\x1b[J")
	for _, row := range p.rows {
		p.paint(&b, row)
	}
	return b.String() + "\r\n"
}

// clipped returns the text cut to a width, and its width.
func clipped(text string, width int) (string, int) {
	var b strings.Builder
	used := 0
	for _, c := range cellsOf(text, 0) {
		if used+c.width > width {
			break
		}
		b.WriteString(c.text)
		used += c.width
	}
	return b.String(), used
}
