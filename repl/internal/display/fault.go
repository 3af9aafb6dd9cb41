package display

import (
	"errors"
	"fmt"
	"strings"

	"github.com/rivo/uniseg"

	"alg/lang"
)

// FaultText returns an error with its source line, a caret, and its hint. The line is cut to the columns, unless they are 0.
func FaultText(err error, colours Palette, ascii bool, columns int) string {
	e, positioned := errors.AsType[*lang.Error](err)
	if !positioned {
		e = &lang.Error{Message: err.Error()}
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%v: %s\n", e.Pos, colours.Paint(StyleError, e.Message))
	if line, caret := e.Pos.Excerpt(); caret != "" {
		before, after := cutAt(line, len(caret)-1)
		if ascii { // the signs grow
			before, after = lang.ASCIIProse(before), lang.ASCIIProse(after)
		}
		if room := columns - 3; columns > 0 && lang.Width(before+after) > room {
			if over := lang.Width(before) - max(room*2/3, room-lang.Width(after)); over > 0 {
				_, before = cutAt(before, over+4)
				before = "..." + before
			}
			if rest := room - lang.Width(before); lang.Width(after) > rest {
				after, _ = cutAt(after, rest-3)
				after += "..."
			}
		}
		line, caret = before+after, strings.Repeat(" ", lang.Width(before))+"^"
		fmt.Fprintf(&b, "  %s\n  %s\n", line, colours.Paint(StyleError, caret))
	}
	for _, detail := range e.Details {
		b.WriteString("  " + detail + "\n")
	}
	if e.Hint != "" {
		fmt.Fprintf(&b, "%s %s\n", colours.Paint(styleNote, "hint:"), e.Hint)
	}
	return b.String()
}

// cutAt parts a text after the characters that fit the width.
func cutAt(text string, width int) (before, after string) {
	for after = text; after != ""; {
		_, rest, cells, _ := uniseg.FirstGraphemeClusterInString(after, -1)
		if width -= cells; width < 0 {
			break
		}
		after = rest
	}
	return text[:len(text)-len(after)], after
}
