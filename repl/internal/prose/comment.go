package prose

import (
	"strings"
	"unicode"
)

// Read returns the blocks of some lines of comment.
func Read(comment string) []Block {
	var r reader
	for line := range strings.Lines(comment) {
		r.lines = append(r.lines, strings.TrimSpace(strings.Map(harmless, line)))
	}
	for len(r.lines) > 0 {
		r.read()
	}
	r.flush()
	return r.blocks
}

// harmless keeps a comment from steering a terminal.
func harmless(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}

// reader takes the signs of the comment off, and with them the script's own marks: headings, exercises, hints and kept lines.
// What lies between those goes to goldmark, with each paragraph on one line.
type reader struct {
	lines  []string
	blocks []Block

	pending [][]string // lines of Markdown, each in pieces
	kind    Kind       // of the first pending paragraph, if it is a special one
	open    bool       // the last pending line can be continued
	listing bool       // a list or a quotation has begun
}

var (
	marker    = lazy(`^ *(?:[-+*>]|\d{1,3}[.)])(?: |$)`)
	heading   = lazy(`^#{1,6} `)
	codeFence = lazy("^ *(```+|~~~+)[^`]*$")
	tableRule = lazy(`^ *\|? *:?-+:? *(?:\| *:?-+:? *)*\|? *$`)
	boldHint  = lazy(`^\*\*Hint(?::\*\*|\*\*:)`)
)

// body returns a line without its signs of a comment, and the blank after those.
func body(line string) string { return strings.TrimPrefix(strings.TrimLeft(line, "#"), " ") }

func (r *reader) read() {
	line := r.lines[0]
	r.lines = r.lines[1:]
	text := boldHint().ReplaceAllString(body(line), "Hint:")
	level := len(line) - len(strings.TrimLeft(line, "#"))
	switch marked := marker().MatchString(text); {
	case strings.Trim(text, " -=*#") == "":
		r.pending, r.open = append(r.pending, nil), false
	case level > 1 && line[level] == ' ':
		r.flush()
		r.blocks = append(r.blocks, New([]Kind{Title, Heading, Subheading}[min(level, 4)-2], text))
	case startsExercise(line), strings.HasPrefix(text, "Hint:"):
		r.flush()
		if r.kind = Hint; startsExercise(line) {
			r.kind = Exercise
		}
		r.start(text)
	case codeFence().MatchString(text):
		if !r.fenced(text) { // goldmark would take all the rest as code
			r.flush()
			r.blocks = append(r.blocks, New(Paragraph, text))
		}
	case isKept(line) && (!r.listing || !marked && !r.inNestedItem()):
		r.flush()
		kept := []string{text[4:]}
		for ; len(r.lines) > 0 && isKept(r.lines[0]); r.lines = r.lines[1:] {
			kept = append(kept, body(r.lines[0])[4:])
		}
		r.blocks = append(r.blocks, Block{Kind: Verbatim, Runs: []Run{{Text: strings.Join(kept, "\n")}}})
	case len(r.lines) > 0 && strings.Contains(text, "|") && strings.Contains(r.lines[0], "|") && tableRule().MatchString(body(r.lines[0])):
		r.flush()
		r.table(text)
	case heading().MatchString(text):
		r.pending, r.open = append(r.pending, []string{text}), false
	case marked && r.mayList(text):
		r.listing = true
		r.start(text)
	case r.open:
		last := &r.pending[len(r.pending)-1]
		*last = append(*last, r.withDisplay(strings.TrimSpace(text)))
	default:
		r.listing = r.listing && text[0] == ' '
		r.start(text)
	}
}

func isKept(line string) bool { return strings.HasPrefix(line, "#     ") }

func (r *reader) inNestedItem() bool {
	return r.open && strings.HasPrefix(r.pending[len(r.pending)-1][0], " ")
}

// mayList tells an item from the next line of a sentence or a sum, which may well start with "+ " or "12. ".
func (r *reader) mayList(text string) bool {
	if !r.open || r.listing || strings.HasPrefix(text, "- ") || strings.HasPrefix(text, "1. ") {
		return true
	}
	last := r.pending[len(r.pending)-1]
	return strings.HasSuffix(last[len(last)-1], ":") || strings.HasSuffix(last[len(last)-1], ".")
}

func (r *reader) start(text string) {
	r.pending, r.open = append(r.pending, []string{r.withDisplay(text)}), true
}

var displayOpener = lazy(`\$\$|\\\[|\\begin\{`)

// withDisplay adds the further lines of a displayed formula that begins in the text, however they are indented or begin.
func (r *reader) withDisplay(text string) string {
	for done := 0; ; {
		at := displayOpener().FindStringIndex(text[done:])
		if at == nil {
			return text
		}
		start := done + at[0]
		whole, used := text, 0
		_, _, size := delimited(whole[start:])
		for ; size == 0 && used < len(r.lines) && body(r.lines[used]) != "" && len(whole)-start < longestFormula; used++ {
			whole += " " + strings.TrimSpace(body(r.lines[used]))
			_, _, size = delimited(whole[start:])
		}
		if size == 0 {
			return text
		}
		text, r.lines, done = whole, r.lines[used:], start+size
	}
}

// fenced takes a block of code, if it has an end.
func (r *reader) fenced(first string) bool {
	fence := codeFence().FindStringSubmatch(first)[1]
	for n, line := range r.lines {
		if strings.TrimSpace(body(line)) == fence {
			r.pending, r.open = append(r.pending, []string{first}), false
			for _, line := range r.lines[:n+1] {
				r.pending = append(r.pending, []string{strings.TrimPrefix(strings.TrimPrefix(line, "#"), " ")})
			}
			r.lines = r.lines[n+1:]
			return true
		}
	}
	return false
}

func (r *reader) flush() {
	var source strings.Builder
	for _, pieces := range r.pending {
		source.WriteString(strings.Join(pieces, " ") + " \n") // the blank keeps a last backslash from being a line break
	}
	if r.pending != nil {
		blocks := markdown(source.String())
		for i, b := range blocks {
			if b.Kind == Verbatim {
				blocks[i].Runs[0].Text = strings.TrimSuffix(strings.ReplaceAll(b.Text(), " \n", "\n"), " ")
			}
		}
		if r.kind != "" && len(blocks) > 0 {
			blocks[0].Kind = r.kind
		}
		r.blocks = append(r.blocks, blocks...)
	}
	r.pending, r.kind, r.open, r.listing = nil, "", false, false
}

func (r *reader) table(head string) {
	b := Block{Kind: Table, Rows: [][]Block{cells(head)}}
	for r.lines = r.lines[1:]; len(r.lines) > 0 && strings.Contains(r.lines[0], "|"); r.lines = r.lines[1:] {
		b.Rows = append(b.Rows, cells(body(r.lines[0])))
	}
	r.blocks = append(r.blocks, b)
}

var cell = lazy("(?:`[^`]*`|" + `\$[^$ ](?:[^$]*[^$ ])?\$|\\\||[^|])+`)

// cells cuts a row at the bars that are in neither a formula nor code.
func cells(row string) (all []Block) {
	for _, text := range cell().FindAllString(strings.ReplaceAll(strings.TrimSpace(row), "||", "| |"), -1) {
		all = append(all, New(Paragraph, strings.TrimSpace(text)))
	}
	return all
}
