package eval

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/internal/property"
	"alg/stdlib"
)

// requireReadsBack prints the value of an expression as text, as ASCII and as LaTeX, and reads each as the same value.
func requireReadsBack(t require.TestingT, s tester, expression string) {
	require.NotContains(t, s.answer("original = "+expression), "error", expression)
	for _, s.out.ascii = range []bool{false, true} {
		printed := s.answer("original")
		require.Equal(t, printed, s.answer(printed))
		require.Equal(t, "true\ntrue\n", s.answer("copy = "+printed+"same(copy, original); copy == original"), printed)
	}
	s.out.ascii = false
	typeset := s.answer("latex(original)")
	require.Equal(t, "true\n", s.answer("copy = "+typeset+"same(copy, original)"), typeset)
}

func TestWhatIsPrintedReadsBack(t *testing.T) {
	names := strings.Fields("1 2 3 12 10 0 A a b i f n ab a1 a10 1' b'' α if a_2 b_10' α1 é R1")
	property.Check(t, 400, func(t *rapid.T) {
		s := newTester()
		s.answer(rapid.SampledFrom([]string{"", "i = 2; ab = 7; A = [12]", "points @" + strings.Join(names, " @")}).Draw(t, "setting"))
		row := func() string {
			return "@" + strings.Join(rapid.Permutation(names).Draw(t, "row")[:rapid.IntRange(1, 3).Draw(t, "length")], " @")
		}
		tableau := rapid.Bool().Draw(t, "tableau")
		sum := func() string {
			var terms []string
			for range rapid.IntRange(1, 3).Draw(t, "terms") {
				term := rapid.SampledFrom([]string{"1", "-1", "3", "-2/3", "2^70"}).Draw(t, "coefficient")
				for range rapid.IntRange(0, 2).Draw(t, "degree") {
					if tableau {
						term += "*[" + row() + ";]"
					} else {
						term += fmt.Sprintf("*[%s]^%d", row(), rapid.IntRange(1, 2).Draw(t, "power"))
					}
				}
				terms = append(terms, term)
			}
			return "(" + strings.Join(terms, " + ") + ")"
		}
		expression := sum()
		if den := sum(); !tableau && rapid.Bool().Draw(t, "quotient") && s.answer(den+" == 0") == "false\n" {
			expression += "/" + den
		}
		requireReadsBack(t, s, expression)
		requireReadsBack(t, s, "{"+expression+`, {-1/2, true, "a\\"}, `+strings.Fields(row())[0]+"}")
	})
}

func TestEveryModuleLoadsAndDescribesItself(t *testing.T) {
	for _, module := range stdlib.Modules() {
		assert.Empty(t, newTester().answer("import "+module), module)
		assert.Greater(t, strings.Count(stdlib.Describe(module), "\n"), 3, module)
	}
}

// BenchmarkReadBack shows that reading a printed result takes time in proportion to its length.
func BenchmarkReadBack(b *testing.B) {
	for _, terms := range []int{10_000, 100_000} {
		random := rand.New(rand.NewPCG(1, 2))
		var text strings.Builder
		text.WriteString("p = 0")
		for range terms {
			text.WriteString(" - 2")
			for p := random.Perm(18); len(p) > 0; p = p[3:] {
				fmt.Fprint(&text, p[:3])
			}
		}
		s := newTester()
		printed := "q = " + s.answer(text.String()+"; p")
		b.Run(fmt.Sprint(terms), func(b *testing.B) {
			b.SetBytes(int64(len(printed)))
			for b.Loop() {
				require.Empty(b, s.answer(printed))
			}
		})
	}
}
