// Package prose reads the comments of a script as Markdown with formulas: headings, paragraphs, lists, tables and exercises.
//
// It departs from Markdown where that would take signs from mathematics that is written without dollar signs, as in a*b*c,
// [12](x), <a, b> and \/.
package prose

import (
	"strings"

	"alg/lang"
	"alg/repl/internal/prose/tex"
)

// Kind says what a block is.
type Kind string

// The kinds of block. The last three come from a lesson's verdicts and directions, and not from comments.
const (
	Title      Kind = "title"
	Heading    Kind = "heading"
	Subheading Kind = "subheading"
	Paragraph  Kind = "paragraph"
	Item       Kind = "item"
	Verbatim   Kind = "verbatim"
	Table      Kind = "table"
	Exercise   Kind = "exercise"
	Hint       Kind = "hint"
	Right      Kind = "right"
	Wrong      Kind = "wrong"
	Direction  Kind = "direction"
)

// Block is a heading, a paragraph or the like. Blocks do not nest, so that a lesson can stop after any.
type Block struct {
	Kind   Kind
	Runs   []Run
	Rows   [][]Block // of a table, with its head first
	Indent int       // the lists in which it stands
	Number string    // of an item in a numbered list, such as "2."
	Quoted bool
}

// Run is plain text, code, or a formula with the text that stands for it on a terminal.
type Run struct {
	Text             string
	Code             bool
	Formula          lang.Expr    // if it is in alg's notation
	TeX              *tex.Formula // if it is in LaTeX
	Display          bool         // the formula has a line of its own
	Emphasis, Strong bool
	Link             string // an address on the web, or for mail
}

// Text returns the block without its markup.
func (b Block) Text() string {
	var text strings.Builder
	for _, r := range b.Runs {
		text.WriteString(r.Text)
	}
	return text.String()
}
