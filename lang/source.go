// Package lang is the notation of alg, in both directions.
//
// [Decode] turns a file's bytes into a [Source], and a [Parser] reads its statements one at a time. The tree says only
// how a formula is written: whether 12 is a number or a line, and whether f(x) is a call or a product, is for the
// evaluator to decide. The printers go the other way, and whatever [Text] or [ASCII] prints is read back as the same
// formula.
package lang

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// The limits of the notation.
const (
	MaxSource  = 64 << 20 // bytes in a source
	MaxNesting = 500      // levels of delimiters, conditionals, loops, signs and powers
)

// notText tells by their first bytes the files that editors write in the place of text.
var notText = []struct{ start, name string }{
	{"%PDF-", "a PDF file"}, {`{\rtf`, "a rich text file"}, {"PK\x03\x04", "a word processor's file or a zip archive"},
	{"\xd0\xcf\x11\xe0", "a Word file"}, {"\x1f\x8b", "a compressed file"},
}

// Decode reads UTF-8, UTF-16 or Windows-1252, with or without a byte order mark and with any line ending.
func Decode(name string, data []byte) (*Source, error) {
	if len(data) > MaxSource {
		return nil, &Error{Pos: Pos{Source: &Source{Name: name}}, Message: "the source is over the limit of 64 MiB"}
	}
	for _, kind := range notText {
		if bytes.HasPrefix(data, []byte(kind.start)) {
			return nil, &Error{Pos: Pos{Source: &Source{Name: name}}, Message: "this is " + kind.name + ", not a script", Hint: "save the script as plain text"}
		}
	}
	text, err := toUTF8(data)
	if err != nil {
		return nil, &Error{Pos: Pos{Source: &Source{Name: name}}, Message: err.Error(), Hint: "save the file as UTF-8"}
	}
	text = strings.TrimSuffix(strings.TrimPrefix(text, "\ufeff"), "\x1a") // some Windows tools end a file with Ctrl-Z
	for _, ending := range []string{"\r\n", "\r", "\u0085", "\u2028", "\u2029"} {
		text = strings.ReplaceAll(text, ending, "\n")
	}
	return &Source{Name: name, Text: text}, nil
}

func toUTF8(data []byte) (string, error) {
	// Without a mark, UTF-16 shows in the zero bytes of its ASCII characters.
	var zeros [2]int
	for i, b := range data[:min(len(data), 4096)] {
		if b == 0 {
			zeros[i%2]++
		}
	}
	frequent := func(side int) bool { return zeros[side] > 4*zeros[1-side] && 8*zeros[side] >= min(len(data), 4096) }
	var err error
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		err = errors.New("the file is in UTF-32, which is not read")
	case bytes.HasPrefix(data, []byte("\xff\xfe")), frequent(1):
		data, err = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Bytes(data)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), frequent(0):
		data, err = unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Bytes(data)
	case !utf8.Valid(data) && !isMostlyUTF8(data):
		data, err = charmap.Windows1252.NewDecoder().Bytes(data)
	}
	return string(data), err
}

// isMostlyUTF8 tells a UTF-8 file with a stray byte from a Windows-1252 file, which has hardly a valid sequence of three
// bytes, as all mathematical signs are. The stray byte is then an error only if it stands outside a comment.
func isMostlyUTF8(data []byte) bool {
	for len(data) > 0 {
		_, size := utf8.DecodeRune(data)
		if size >= 3 {
			return true
		}
		data = data[size:]
	}
	return false
}
