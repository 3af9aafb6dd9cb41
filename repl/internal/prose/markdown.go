package prose

import (
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// newParser leaves out raw HTML and the definitions of links, so that <a, b> and [12]: ... stay text.
func newParser(blocks ...parser.BlockParser) parser.Parser {
	var options []parser.Option
	for i, p := range append(blocks, parser.NewParagraphParser()) {
		options = append(options, parser.WithBlockParsers(util.Prioritized(p, i)))
	}
	for i, p := range []parser.InlineParser{
		parser.NewCodeSpanParser(), formulaParser{}, linkParser{parser.NewLinkParser()}, parser.NewAutoLinkParser(), emphasisParser{parser.NewEmphasisParser()},
	} {
		options = append(options, parser.WithInlineParsers(util.Prioritized(p, i)))
	}
	return parser.NewParser(options...)
}

var (
	lineParser  = sync.OnceValue(func() parser.Parser { return newParser() })
	blockParser = sync.OnceValue(func() parser.Parser {
		return newParser(parser.NewListParser(), parser.NewListItemParser(), parser.NewATXHeadingParser(), parser.NewFencedCodeBlockParser(), parser.NewBlockquoteParser())
	})
)

// finished is a run among goldmark's nodes.
type finished struct {
	ast.String
	run Run
}

// formulaParser takes formulas, and the escapes. It leaves any other backslash in the text, where it may be part of a sign.
type formulaParser struct{}

func (formulaParser) Trigger() []byte { return []byte{'$', '\\'} }

func (formulaParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	if len(line) > 1 && line[0] == '\\' && strings.Contains("*_$`#|", string(line[1:2])) {
		block.Advance(2)
		return &finished{run: Run{Text: string(line[1:2])}}
	}
	inner, display, size := delimited(string(line[:min(len(line), longestFormula)]))
	if size == 0 && line[0] == '\\' {
		block.Advance(1)
		return &finished{run: Run{Text: `\`}}
	} else if size == 0 {
		return nil
	}
	block.Advance(size)
	run, ok := formula(inner, display)
	if !ok {
		run = Run{Text: string(line[:size])}
	}
	return &finished{run: run}
}

// longestFormula bounds the search for a closing delimiter.
const longestFormula = 4000

var (
	link    = lazy(`(?i)^!?\[(?:[^\[\]$]|\$[^$]*\$)*\]\(<?(?:https?://|mailto:)`)
	address = lazy(`(?i)^(?:https?://|mailto:)`)
)

// linkParser takes only links to the web and to mail. So [12](x + y) stays a product.
type linkParser struct{ parser.InlineParser }

func (p linkParser) Parse(parent ast.Node, block text.Reader, pc parser.Context) ast.Node {
	if line, _ := block.PeekLine(); line[0] != ']' && !link().Match(line) {
		return nil
	}
	return p.InlineParser.Parse(parent, block, pc)
}

func (p linkParser) CloseBlock(parent ast.Node, block text.Reader, pc parser.Context) {
	p.InlineParser.(parser.CloseBlocker).CloseBlock(parent, block, pc)
}

// emphasisParser takes * and _ only at the edges of words. So a*b*c, [12]*[34]*[56] and print(_) keep their signs.
type emphasisParser struct{ parser.InlineParser }

func (p emphasisParser) Parse(parent ast.Node, block text.Reader, pc parser.Context) ast.Node {
	before := block.PrecendingCharacter()
	line, _ := block.PeekLine()
	node := p.InlineParser.Parse(parent, block, pc)
	if d, ok := node.(*parser.Delimiter); ok {
		after, size := utf8.DecodeRune(line[d.Length:])
		d.CanOpen = d.CanOpen && (unicode.IsSpace(before) || strings.ContainsRune(`(["“‘„—*_`, before)) && !strings.ContainsRune(")],.;", after)
		d.CanClose = d.CanClose && (size == 0 || unicode.IsSpace(after) || strings.ContainsRune(`)]"”’“—-.,;:!?*_`, after)) && !strings.ContainsRune("(^", before)
	}
	return node
}

// runsOf returns the runs inside a node, each with the looks of the given one.
func runsOf(parent ast.Node, source []byte, looks Run) (runs []Run) {
	add := func(r Run) {
		r.Emphasis, r.Strong, r.Link = looks.Emphasis, looks.Strong, looks.Link
		runs = append(runs, r)
	}
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		inner := looks
		switch node := node.(type) {
		case *finished:
			add(node.run)
		case *ast.Text:
			if add(Run{Text: string(node.Value(source))}); node.SoftLineBreak() || node.HardLineBreak() {
				add(Run{Text: " "})
			}
		case *ast.CodeSpan:
			add(Run{Text: Block{Runs: runsOf(node, source, Run{})}.Text(), Code: true})
			continue
		case *ast.AutoLink:
			if url := string(node.Label(source)); address().MatchString(url) {
				runs = append(runs, Run{Text: url, Link: url})
			} else {
				add(Run{Text: "<" + url + ">"})
			}
		case *ast.Emphasis:
			inner.Emphasis, inner.Strong = inner.Emphasis || node.Level == 1, inner.Strong || node.Level == 2
		case *ast.Link:
			if address().Match(node.Destination) {
				inner.Link = string(node.Destination)
			}
		case *ast.Image: // a handout loads nothing, so a picture is a link
			if address().Match(node.Destination) {
				inner.Link = string(node.Destination)
			}
		}
		runs = append(runs, runsOf(node, source, inner)...)
	}
	return runs
}

// maxIndent is the deepest level of lists that is shown as such.
const maxIndent = 5

// blocksOf returns the blocks inside a node, each in the place of the given one.
func blocksOf(parent ast.Node, source []byte, place Block) (blocks []Block) {
	count := 0
	for node := parent.FirstChild(); node != nil; node, count = node.NextSibling(), count+1 {
		b := place
		switch node := node.(type) {
		case *ast.List:
			blocks = append(blocks, blocksOf(node, source, b)...)
			continue
		case *ast.Blockquote:
			b.Quoted = true
			blocks = append(blocks, blocksOf(node, source, b)...)
			continue
		case *ast.ListItem:
			b.Indent = min(b.Indent+1, maxIndent)
			inner := blocksOf(node, source, b)
			if len(inner) == 0 || inner[0].Kind != Paragraph {
				inner = append([]Block{b}, inner...)
			}
			if list := parent.(*ast.List); list.IsOrdered() {
				inner[0].Number = strconv.Itoa(list.Start+count) + string(list.Marker)
			}
			inner[0].Kind = Item
			blocks = append(blocks, inner...)
			continue
		case *ast.FencedCodeBlock:
			b.Kind, b.Runs = Verbatim, []Run{{Text: strings.TrimSuffix(string(node.Lines().Value(source)), "\n")}}
		case *ast.Heading:
			b.Kind, b.Runs = []Kind{Title, Heading, Subheading}[min(node.Level, 3)-1], runsOf(node, source, Run{})
		default:
			b.Kind, b.Runs = Paragraph, runsOf(node, source, Run{})
		}
		blocks = append(blocks, b)
	}
	return blocks
}

func markdown(source string) []Block {
	return blocksOf(blockParser().Parse(text.NewReader([]byte(source))), []byte(source), Block{})
}

// New returns a block whose text is a line of Markdown with formulas. What cannot be read as a formula stays text.
func New(kind Kind, line string) Block {
	source := []byte(strings.TrimSpace(line))
	b := Block{Kind: kind, Runs: runsOf(lineParser().Parse(text.NewReader(source)), source, Run{})}
	if strings.HasSuffix(line, " ") {
		b.Runs = append(b.Runs, Run{Text: " "})
	}
	return b
}
