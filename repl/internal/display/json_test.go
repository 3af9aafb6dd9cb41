package display

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"alg/eval"
	"alg/lang"
)

func TestThePiecesOfALongResultAreOneJSONValue(t *testing.T) {
	for _, n := range []int{0, 1, 1 << 10, 1<<11 + 1} {
		text := strings.Repeat(`"α∧\<`, 7*n)
		term := eval.Term{Coefficient: &lang.Word{Text: "2"}, Monomial: &lang.Word{Text: "x"}}
		var line strings.Builder
		require.NoError(t, writeJSON(&line, eval.Result{
			Lines: []eval.Line{{{Prose: text}}}, LaTeX: text, EachTerm: slices.Values(slices.Repeat([]eval.Term{term}, n)),
		}))
		var got struct {
			Text, LaTeX string
			Terms       []jsonTerm
		}
		require.NoError(t, json.Unmarshal([]byte(line.String()), &got))
		require.Equal(t, text, got.Text)
		require.Equal(t, text, got.LaTeX)
		require.Equal(t, slices.Repeat([]jsonTerm{{"2", "x"}}, n), got.Terms)
	}
}
