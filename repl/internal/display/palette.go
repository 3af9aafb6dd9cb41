package display

import (
	"io"
	"os"
	"strings"

	"github.com/fatih/color"

	"alg/lang"
)

// Style is the part that a piece of text plays.
type Style int

// The styles.
const (
	stylePlain Style = iota
	styleNumber
	stylePoint
	styleFunction
	styleString
	styleRule
	StyleFaint
	styleNote
	StyleError
	StyleMatch
)

// Palette colours one stream. It is nil where there is to be no colour.
type Palette map[Style]*color.Color

// midTones are colours of a 256-colour terminal that have a contrast of 4 or more against both black and white.
var midTones = map[Style]color.Attribute{styleNumber: 163, stylePoint: 30, styleString: 28, styleRule: 28, StyleFaint: 243, styleNote: 30, StyleError: 196}

// NewPalette uses no yellow, white or black, each of which is lost on some background.
func NewPalette(mode string, stream io.Writer) Palette {
	if mode == "never" || mode != "always" && (os.Getenv("NO_COLOR") != "" || !TakesEscapes(stream)) {
		return nil
	}
	p := Palette{
		styleNumber:   color.New(color.FgMagenta),
		stylePoint:    color.New(color.FgCyan),
		styleFunction: color.New(color.Bold),
		styleString:   color.New(color.FgGreen),
		styleRule:     color.New(color.FgGreen, color.Bold),
		StyleFaint:    color.New(color.Faint),
		styleNote:     color.New(color.FgCyan, color.Bold),
		StyleError:    color.New(color.FgRed, color.Bold),
		StyleMatch:    color.New(color.ReverseVideo),
	}
	if strings.Contains(os.Getenv("TERM"), "256color") || os.Getenv("COLORTERM") != "" {
		for s, tone := range midTones {
			if p[s] = color.New(38, 5, tone); s == styleRule || s == styleNote || s == StyleError {
				p[s].Add(color.Bold)
			}
		}
	}
	for _, c := range p {
		c.EnableColor()
	}
	return p
}

func (p Palette) Paint(s Style, text string) string {
	if p[s] == nil || text == "" {
		return text
	}
	return p[s].Sprint(text)
}

// StyleOf returns the style of a class of text.
func StyleOf(class lang.Class) Style {
	switch class {
	case lang.ClassNumber:
		return styleNumber
	case lang.ClassPoint:
		return stylePoint
	case lang.ClassComment:
		return StyleFaint
	case lang.ClassFunction, lang.ClassKeyword:
		return styleFunction
	case lang.ClassString:
		return styleString
	}
	return stylePlain
}
