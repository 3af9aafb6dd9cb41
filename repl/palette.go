package repl

import (
	"io"
	"os"
	"strings"

	"github.com/fatih/color"
	"golang.org/x/term"

	"alg/lang"
)

type style int

const (
	stylePlain style = iota
	styleNumber
	stylePoint
	styleFunction
	styleString
	styleRule
	styleFaint
	styleNote
	styleError
	styleMatch
)

// palette colours one stream. It is nil where there is to be no colour.
type palette map[style]*color.Color

// midTones are colours of a 256-colour terminal that have a contrast of 4 or more against both black and white.
var midTones = map[style]color.Attribute{styleNumber: 163, stylePoint: 30, styleString: 28, styleRule: 28, styleFaint: 243, styleNote: 30, styleError: 196}

// newPalette uses no yellow, white or black, each of which is lost on some background.
func newPalette(mode string, stream io.Writer) palette {
	if mode == "never" || mode != "always" && (os.Getenv("NO_COLOR") != "" || os.Getenv("TERM") == "dumb" || !isTerminal(stream)) {
		return nil
	}
	p := palette{
		styleNumber:   color.New(color.FgMagenta),
		stylePoint:    color.New(color.FgCyan),
		styleFunction: color.New(color.Bold),
		styleString:   color.New(color.FgGreen),
		styleRule:     color.New(color.FgGreen, color.Bold),
		styleFaint:    color.New(color.Faint),
		styleNote:     color.New(color.FgCyan, color.Bold),
		styleError:    color.New(color.FgRed, color.Bold),
		styleMatch:    color.New(color.ReverseVideo),
	}
	if strings.Contains(os.Getenv("TERM"), "256color") || os.Getenv("COLORTERM") != "" {
		for s, tone := range midTones {
			if p[s] = color.New(38, 5, tone); s == styleRule || s == styleNote || s == styleError {
				p[s].Add(color.Bold)
			}
		}
	}
	for _, c := range p {
		c.EnableColor()
	}
	return p
}

func (p palette) paint(s style, text string) string {
	if p[s] == nil || text == "" {
		return text
	}
	return p[s].Sprint(text)
}

func styleOf(class lang.Class) style {
	switch class {
	case lang.ClassNumber:
		return styleNumber
	case lang.ClassPoint:
		return stylePoint
	case lang.ClassComment:
		return styleFaint
	case lang.ClassFunction, lang.ClassKeyword:
		return styleFunction
	case lang.ClassString:
		return styleString
	}
	return stylePlain
}

func isTerminal(stream io.Writer) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// terminalWidth returns the number of columns, or 0 if the stream is no terminal.
func terminalWidth(stream io.Writer) int {
	if !isTerminal(stream) {
		return 0
	}
	if width, _, err := term.GetSize(int(stream.(*os.File).Fd())); err == nil && width > 0 {
		return max(width, 20)
	}
	return 80
}
