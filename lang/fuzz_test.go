package lang_test

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"alg/lang"
)

// FuzzDecode checks that any bytes give lines that end in one way, and that text is the same in each encoding with a mark.
func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"[12] ∧ é\r\n1\r2", "\xff\xfe1\x00", "\xfe\xff\x001", "1\x00+\x002\x00", "caf\xe9", "\xef\xbb\xbf∧\xff", "\xff\xfe\x00\x00"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		source, err := lang.Decode("t", data)
		if err != nil {
			require.ErrorAs(t, err, new(*lang.Error))
			return
		}
		require.False(t, strings.ContainsAny(source.Text, "\r\u2028"))
		if !utf8.ValidString(source.Text) || strings.ContainsAny(source.Text, "\x00\x1a\ufeff") {
			return
		}
		for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
			saved, err := unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(source.Text, "\n", "\r\n"))
			require.NoError(t, err)
			again, err := lang.Decode("t", []byte(saved))
			require.NoError(t, err)
			require.Equal(t, source.Text, again.Text)
		}
	})
}

// FuzzParse checks that any text gives statements or an error with a place in it, and that all printers take what was read.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"-2[123][1 10 15]^2/3 + (12 ∧ 34) ∨ 5'", `f(a, b) = if a < b then {x^-1 for x in 1..b if not x == a} else "s\"" # c`, "[146; 235]²·α₁",
		`\frac{1}{2}\left[\mathbf{21}\right] + a_{2}^{\prime} \wedge \begin{bmatrix} 1 & 4 \\ 2 & 3 \end{bmatrix}`, `R^{ab}{}_{\mu\nu} R(12,34)`,
		"alg> points A..F; point X on AB\nfor i in L do assert at(p, x -> 0.5) end", "use galgebra(x, y, order = lex); import \"a\"",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var pieces strings.Builder
		for _, piece := range lang.Highlight(text) {
			pieces.WriteString(piece)
		}
		require.Equal(t, text, pieces.String())
		lang.Passages(&lang.Source{Text: text})
		statements, err := parse(t, text)
		if e, placed := errors.AsType[*lang.Error](err); err != nil {
			require.True(t, placed)
			require.LessOrEqual(t, e.Pos.Offset, len(text))
			require.Equal(t, e.Incomplete, e.Incomplete && lang.Incomplete(text))
			e.Pos.Excerpt()
		}
		for _, s := range statements {
			if show, ok := s.(*lang.Show); ok {
				require.NotEmpty(t, lang.Text(show.Value)+lang.ASCII(show.Value)+lang.LaTeX(show.Value)+lang.MathML(show.Value))
			}
		}
	})
}
