package lang

import (
	"context"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/internal/property"
)

func read(source *Source, foldFrom int) (Statement, error) {
	p := NewParser(source)
	p.foldFrom = foldFrom
	return p.Next(context.Background())
}

func TestFoldingGivesTheTreesOfTheGrammar(t *testing.T) {
	operands := strings.Fields(`x 2 2x 1/2 [12] [1a][34] R_{ab} @1 "s" 0.5 {} f(1) (1) 2e e ~x x† [1,2]`)
	operators := []string{"+", "-", " + ", " - ", "+", "-", "*", "", " ", "^", "^2", "/", " ∧ ", " == ", "*-", " => "}
	var expression func(t *rapid.T, depth int) string
	expression = func(t *rapid.T, depth int) string {
		text := rapid.SampledFrom([]string{"", "", "-"}).Draw(t, "sign")
		for i := range rapid.IntRange(1, 5).Draw(t, "operands") {
			if i > 0 {
				text += rapid.SampledFrom(operators).Draw(t, "operator")
			}
			if depth > 0 && rapid.IntRange(0, 3).Draw(t, "list") == 0 {
				text += "{" + expression(t, depth-1) + ", " + expression(t, depth-1) + "," + expression(t, 0) + "}"
			} else {
				text += rapid.SampledFrom(operands).Draw(t, "operand")
			}
		}
		return text
	}
	property.Check(t, 2000, func(t *rapid.T) {
		source := &Source{Text: expression(t, 2)}
		want, refused := read(source, math.MaxInt)
		got, err := read(source, 0)
		if require.Equal(t, refused == nil, err == nil); err == nil {
			require.True(t, reflect.DeepEqual(want, got), source.Text)
		}
	})
}

func TestAListOfMoreThanAMillionIsRead(t *testing.T) {
	n := property.Size(1_200_000, 10_000)
	s, err := read(&Source{Text: "{" + strings.Repeat("12, ", n) + "0}"}, longStatement)
	require.NoError(t, err)
	require.Equal(t, n+1, len(s.(*Show).Value.(*List).Elements))
}

func BenchmarkLongSum(b *testing.B) {
	source := &Source{Text: "1" + strings.Repeat(" + 3*x^2*y - 2[123][456]", 10_000)}
	for name, foldFrom := range map[string]int{"folded": longStatement, "grammar": math.MaxInt} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				property.Must(read(source, foldFrom))
			}
		})
	}
}
