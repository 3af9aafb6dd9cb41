package eval

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/internal/property"
	"alg/lang"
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

func TestBudgetsStopAStatementAndKeepTheBindings(t *testing.T) {
	const large = "[1 20 30 40][2 19 29 39][3 18 28 38][4 17 27 37][5 16 26 36][6 15 25 35][7 14 24 34][8 13 23 33]"
	s := newTester()
	s.answer("p = 7")
	s.Options.Timeout = 50 * time.Millisecond
	for _, input := range []string{
		"straighten(" + large + ")", "straighten(" + large + ", method = young)", "straighten(" + large + ", method = white)",
		"straighten(" + large + ", method = rota)", "straighten(" + large + ", method = sros)", "ros(" + large + ")",
		"tableaux(1..60, 3)", "sum({[1 i] for i in 2..40})^30", "3^(10^7) / 7^(10^6)", "for i in 1..10^5 do for j in 1..10^5 do p = j end end",
	} {
		assert.Contains(t, s.answer(input), "the time limit of 50ms is exceeded", input)
	}
	s.Options = Options{Memory: heapBytes() + 64<<20}
	assert.Contains(t, s.answer("p = tableaux(1..60, 3)"), "the memory limit")
	assert.Equal(t, "7\n", s.answer("p"))
}

func TestLongChainsNeedNoDeepStack(t *testing.T) {
	assert.Equal(t, "300001\n", newTester().answer("1"+strings.Repeat(" + 1", 300_000)))
}

func TestEveryModuleLoadsAndDescribesItself(t *testing.T) {
	for _, module := range stdlib.Modules() {
		assert.Empty(t, newTester().answer("import "+module), module)
		assert.Greater(t, strings.Count(stdlib.Describe(module), "\n"), 3, module)
	}
}

// FuzzRun checks that no input causes an internal fault.
func FuzzRun(f *testing.F) {
	for _, s := range newTable().subjects {
		for _, b := range append(s.spaces, s.functions...) {
			f.Add(b.example)
		}
	}
	f.Add("f(a, b) = if a < b then [a b] else 1/2; for i in 1..3 do print({f(i, j)^2 for j in 1..i if j != 2}) end")
	f.Fuzz(func(t *testing.T, text string) {
		source, err := lang.Decode("t", []byte(text))
		if err != nil || strings.Contains(source.Text, `"`) { // only a string can name a file
			t.Skip()
		}
		s := newTester()
		s.Options = Options{Timeout: 200 * time.Millisecond, Memory: 1 << 30, Trace: len(text)%2 == 0}
		assert.NotContains(t, s.answer(source.Text), "internal fault")
	})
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
