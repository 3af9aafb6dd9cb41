// Package prose reads the comments of a script as headings, paragraphs and exercises.
//
// The markup is less than Markdown on purpose: there, a*b*c and [12](x) would lose their signs.
package prose

import (
	"context"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode"

	"alg/lang"
)

// Kind says what a block is.
type Kind string

// The kinds of block. The last three come from a lesson's verdicts and directions, and not from comments.
const (
	Title     Kind = "title"
	Heading   Kind = "heading"
	Paragraph Kind = "paragraph"
	Item      Kind = "item"
	Verbatim  Kind = "verbatim"
	Exercise  Kind = "exercise"
	Hint      Kind = "hint"
	Right     Kind = "right"
	Wrong     Kind = "wrong"
	Direction Kind = "direction"
)

// Block is a heading, a paragraph or the like.
type Block struct {
	Kind Kind
	Runs []Run
}

// Run is plain text, code, or a formula with the text from which it was read.
type Run struct {
	Text    string
	Code    bool
	Formula lang.Expr
}

// Text returns the block without its markup.
func (b Block) Text() string {
	var text strings.Builder
	for _, r := range b.Runs {
		text.WriteString(r.Text)
	}
	return text.String()
}

var marks = []struct {
	prefix string
	kind   Kind
	kept   bool
}{
	{"### ", Heading, false}, {"## ", Title, false}, {"# - ", Item, false}, {"#     ", Verbatim, false},
	{"# Exercise", Exercise, true}, {"# Hint:", Hint, true},
}

// Read returns the blocks of some lines of comment.
func Read(comment string) []Block {
	var blocks []Block
	var kind Kind
	var lines []string
	flush := func() {
		if kind == Verbatim {
			blocks = append(blocks, Block{kind, []Run{{Text: strings.Join(lines, "\n")}}})
		} else if kind != "" {
			blocks = append(blocks, New(kind, strings.Join(lines, " ")))
		}
		kind, lines = "", nil
	}
	for line := range strings.Lines(comment) {
		next, text := classify(strings.TrimSpace(strings.Map(harmless, line)))
		continues := next == Paragraph && kind != "" && kind != Title && kind != Heading && kind != Verbatim || next == Verbatim && kind == Verbatim
		if !continues {
			flush()
			kind = next
		}
		lines = append(lines, text)
	}
	flush()
	return blocks
}

// harmless keeps a comment from steering a terminal.
func harmless(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}

func classify(line string) (Kind, string) {
	bare := strings.TrimSpace(strings.TrimLeft(line, "#"))
	if strings.Trim(bare, "-=*") == "" {
		return "", ""
	}
	for _, m := range marks {
		if rest, ok := strings.CutPrefix(line, m.prefix); ok && m.kept {
			return m.kind, bare
		} else if ok {
			return m.kind, rest
		}
	}
	return Paragraph, bare
}

var markup = regexp.MustCompile("`[^`]+`" + `|\$[^$ ](?:[^$]*[^$ ])?\$`)

// New returns a block whose text may hold `code` and $formulas$. What cannot be read as a formula stays text.
func New(kind Kind, text string) Block {
	b, done := Block{Kind: kind}, 0
	for _, at := range markup.FindAllStringIndex(text, -1) {
		run := Run{Text: text[at[0]+1 : at[1]-1], Code: text[at[0]] == '`'}
		if !run.Code {
			if run.Formula = formula(run.Text); run.Formula == nil {
				continue
			}
		}
		b.Runs, done = append(b.Runs, Run{Text: text[done:at[0]]}, run), at[1]
	}
	b.Runs = append(b.Runs, Run{Text: text[done:]})
	return b
}

func formula(text string) lang.Expr {
	parser := lang.NewParser(&lang.Source{Text: strings.ReplaceAll(text, " = ", " == ")})
	statement, _ := parser.Next(context.Background())
	show, ok := statement.(*lang.Show)
	if !ok || show == nil || show.Value == nil || show.Trace || strings.Contains(text, "#") {
		return nil
	}
	if _, err := parser.Next(context.Background()); !errors.Is(err, io.EOF) {
		return nil
	}
	return show.Value
}

var (
	answer    = regexp.MustCompile(`^\s*answer\s*=[^=]`)
	condition = regexp.MustCompile(`(?s)^\s*assert\b.*\banswer\b`)
)

// IsExercise reports whether a passage sets an exercise, and its code is the model answer.
func IsExercise(p lang.Passage) bool {
	return p.Code != nil && answer.MatchString(p.Code.Text) && strings.Contains(p.Comment, "# Exercise")
}

// IsCondition reports whether a passage after an exercise makes a further demand on the answer.
func IsCondition(p lang.Passage) bool {
	return p.Code != nil && p.Comment == "" && condition.MatchString(p.Code.Text)
}
