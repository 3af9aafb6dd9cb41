package lang_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"alg/internal/property"
	"alg/lang"
)

func TestAListOfMoreThanAMillionIsRead(t *testing.T) {
	n := property.Size(1_200_000, 10_000)
	require.Len(t, expression(t, "{"+strings.Repeat("12, ", n)+"0}").(*lang.List).Elements, n+1)
}

func TestALongSumReadsBack(t *testing.T) {
	sum := "1" + strings.Repeat(" + 3*x^2*y - 2[123][4 5 16] + R_{ab}{}^{cd}", 3000)
	text := "f(a + b*(" + sum + "), " + sum + ")"
	require.Equal(t, text, lang.Text(expression(t, text)))
}

func TestATokenThatFitsNoRuleIsReportedBeforeOtherFaults(t *testing.T) {
	for text, message := range map[string]string{
		"() + 1 = 2 = 3":     `t:1:12: unexpected "="`,
		"() + (1, 2)":        "t:1:1: these parentheses are empty",
		"x (1..2..3) y => 1": `t:1:8: ".." cannot be repeated`,
		"x y (1..2..3) => 1": `t:1:1: only a name or (a, b) can stand before "=>"`,
		"{1, 2 for 3 in L}":  "t:1:1: a comprehension is written {f(x) for x in xs if c}",
	} {
		_, err := parse(t, text)
		require.EqualError(t, err, message)
	}
}

func BenchmarkLongSum(b *testing.B) {
	source := &lang.Source{Text: "1" + strings.Repeat(" + 3*x^2*y - 2[123][456]", 10_000)}
	for b.Loop() {
		property.Must(lang.NewParser(source).Next(b.Context()))
	}
}
