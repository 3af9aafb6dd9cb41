package display

import (
	"io"
	"os"

	"golang.org/x/term"
)

// IsTerminal reports whether the stream is one.
func IsTerminal(stream io.Writer) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// TakesEscapes reports whether the stream is a terminal that can move its cursor and show colours.
func TakesEscapes(stream io.Writer) bool {
	return IsTerminal(stream) && os.Getenv("TERM") != "dumb" && enableEscapes(stream.(*os.File))
}

// Width returns the number of columns, or 0 if the stream is no terminal.
func Width(stream io.Writer) int {
	if !IsTerminal(stream) {
		return 0
	}
	if width, _, err := term.GetSize(int(stream.(*os.File).Fd())); err == nil && width > 0 {
		return max(width, 20)
	}
	return 80
}
