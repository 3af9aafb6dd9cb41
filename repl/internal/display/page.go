package display

import (
	"io"
	"strings"

	"alg/eval"
	"alg/lang"
)

// page lays out lines. A line is made of words, between which it may be broken; a word with a tableau is several rows high.
type page struct {
	*Text
	w       io.Writer
	columns int
	flat    bool // the lines that continue one are not indented
	whole   bool // faint remarks are not broken
	buffer  []byte
	err     error

	indent     string // of the lines that continue this one
	rows, word block
	cells      [][]block // the tableau that is being read, or nil
}

// block is a rectangle of text, with colours.
type block struct {
	rows  []string
	width int
}

func (b *block) append(c block) {
	for len(b.rows) < len(c.rows) {
		b.rows = append(b.rows, strings.Repeat(" ", b.width))
	}
	for i := range b.rows {
		if i < len(c.rows) {
			b.rows[i] += c.rows[i]
		} else {
			b.rows[i] += strings.Repeat(" ", c.width)
		}
	}
	b.width += c.width
}

func (p *page) put(text string) {
	if p.buffer = append(p.buffer, text...); len(p.buffer) >= 1<<14 {
		_ = p.flush() // it is kept in p.err
	}
}

func (p *page) flush() error {
	if p.err == nil {
		_, p.err = p.w.Write(p.buffer)
	}
	p.buffer = p.buffer[:0]
	return p.err
}

func (p *page) line(indent string, line eval.Line) {
	if p.indent = indent; !p.flat {
		p.indent += "  "
	}
	p.piece(lang.ClassPlain, stylePlain, indent)
	for _, span := range line {
		if span.Formula != nil && p.columns == 0 && p.palette == nil {
			lang.Print(span.Formula, p.ascii, func(_ lang.Class, text string) { p.put(text) })
			continue
		} else if span.Formula != nil {
			lang.Print(span.Formula, p.ascii, func(class lang.Class, text string) {
				if span.Faint {
					if p.whole && class == lang.ClassGap {
						class = lang.ClassPlain
					}
					p.piece(class, StyleFaint, text)
				} else {
					p.piece(class, StyleOf(class), text)
				}
			})
			continue
		}
		text, style := span.Prose, stylePlain
		if p.ascii {
			text = lang.ASCIIProse(text)
		}
		if span.Emphasis {
			style = styleRule
		} else if span.Faint {
			style = StyleFaint
		}
		if remark := strings.TrimLeft(text, " "); p.whole && span.Faint {
			if remark != text {
				p.piece(lang.ClassGap, stylePlain, text[:len(text)-len(remark)])
			}
			p.piece(lang.ClassPlain, style, remark)
			continue
		}
		for word := range strings.SplitAfterSeq(text, " ") {
			p.piece(lang.ClassPlain, style, word)
			p.piece(lang.ClassGap, stylePlain, "")
		}
	}
	if p.columns == 0 {
		p.put("\n")
		return
	}
	p.endWord()
	p.endRows()
}

func (p *page) piece(class lang.Class, s Style, text string) {
	if p.err != nil {
		return
	}
	if p.columns == 0 {
		p.put(p.palette.Paint(s, text))
		return
	}
	cell := block{[]string{p.palette.Paint(s, text)}, lang.Width(text)}
	switch {
	case class == lang.ClassStackOpen, class == lang.ClassRowEnd:
		p.cells = append(p.cells, nil)
	case class == lang.ClassStackClose:
		p.word.append(p.stacked())
		p.cells = nil
	case p.cells != nil:
		if last := len(p.cells) - 1; class == lang.ClassPoint {
			p.cells[last] = append(p.cells[last], cell)
		}
	default:
		if p.word.append(cell); class == lang.ClassGap {
			p.endWord()
		}
	}
}

// stacked draws the tableau that has been read, with its columns aligned to the right.
func (p *page) stacked() block {
	var widths []int
	for _, row := range p.cells {
		for j, cell := range row {
			if j == len(widths) {
				widths = append(widths, 0)
			}
			widths[j] = max(widths[j], cell.width)
		}
	}
	b := block{width: len(widths) + 1}
	for _, w := range widths {
		b.width += w
	}
	for i, row := range p.cells {
		entries := make([]string, len(widths))
		for j, w := range widths {
			if entries[j] = strings.Repeat(" ", w); j < len(row) {
				entries[j] = entries[j][row[j].width:] + row[j].rows[0]
			}
		}
		left, right := p.sides(i, len(p.cells))
		b.rows = append(b.rows, left+strings.Join(entries, " ")+right)
	}
	if len(p.cells) == 1 {
		b.width++
	}
	return b
}

func (p *page) sides(i, n int) (left, right string) {
	switch {
	case n == 1:
		return "[", ";]"
	case p.ascii:
		return "|", "|"
	case i == 0:
		return "⎡", "⎤"
	case i == n-1:
		return "⎣", "⎦"
	}
	return "⎢", "⎥"
}

func (p *page) endWord() {
	if p.rows.width > len(p.indent) && p.rows.width+p.word.width > p.columns {
		tall := len(p.rows.rows) > 1
		if p.endRows(); tall {
			p.put("\n")
		}
		p.rows = block{[]string{p.indent}, len(p.indent)}
	}
	p.rows.append(p.word)
	p.word = block{}
}

func (p *page) endRows() {
	for _, row := range p.rows.rows {
		p.put(strings.TrimRight(row, " ") + "\n")
	}
	p.rows = block{}
}

// Text writes results as they are typed. On a terminal it wraps them and stacks tableaux.
type Text struct {
	ascii   bool
	palette Palette
	width   func() int               // 0 if the output is no terminal
	Prompt  bool                     // someone is at the prompt
	Depth   int                      // the levels of steps that are shown; 0 is all
	Key     func(legend string) byte // if set, it is awaited after each step
}

func marksOf(e lang.Expr) [][]bool {
	if b, ok := e.(*lang.Bracket); ok {
		return b.Marks
	}
	return nil
}

// marked writes a tableau with its marked entries in parentheses. It is stacked on any output, since it is about its columns.
func (p *page) marked(indent, label string, b *lang.Bracket) {
	p.cells = make([][]block, len(b.Rows))
	for i, row := range b.Rows {
		for j, entry := range row {
			text, style := " "+strings.TrimPrefix(lang.Text(entry), "@")+" ", stylePoint
			if b.Marks[i][j] {
				text, style = "("+strings.TrimSpace(text)+")", StyleError
			}
			if p.ascii {
				text = lang.ASCIIProse(text)
			}
			p.cells[i] = append(p.cells[i], block{[]string{p.palette.Paint(style, text)}, lang.Width(text)})
		}
	}
	p.rows = block{[]string{indent + label}, lang.Width(indent + label)}
	p.rows.append(p.stacked())
	p.cells = nil
	p.endRows()
}
