package eval_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"alg/eval"
	"alg/eval/internal/core"
	"alg/eval/internal/evaltest"
	"alg/internal/property"
	"alg/lang"
)

func joinOf(from, to int) string {
	var points []string
	for i := from; i <= to; i++ {
		points = append(points, fmt.Sprint("@", i))
	}
	return strings.Join(points, " ∨ ")
}

// The limit of time makes a refusal that comes only after long work fail as another error.
func TestEachLimitIsNamedAtOnce(t *testing.T) {
	const memory = "the memory limit of 2048 MiB"
	for input, want := range map[string]string{
		strings.Repeat("(", 100_000):                "the nesting is over the limit of 500",
		strings.Repeat("-", 100_000) + "1":          "the nesting is over the limit of 500",
		strings.Repeat("2^", 100_000) + "2":         "the nesting is over the limit of 500",
		"a = {1}; for i in 1..999 do a = {a} end":   "the nesting of lists is over the limit of 500",
		"f(x) = f(x); f(1)":                         "the depth of calls is over the limit of 10,000",
		"2^(10^9)":                                  "over the limit of 10,000,000 digits",
		"[12]^(10^9)*[34]":                          "the degree is over the limit of 1,000,000,000",
		"use grassmann(1000)":                       "over the limit of 64",
		"R^(10^9)":                                  "over the limit of 10000 factors",
		"use orthogonal; vectors a; a^(10^9)":       "over the limit of 50,000",
		"1..10^12":                                  memory,
		"permutations(1..20)":                       memory,
		"tableaux(1..100, 5)":                       memory,
		"use polynomials(x, y); (x + y)^(10^9)":     memory,
		"use weyl(x); (x + dx)^(10^9)":              memory,
		"use orthogonal; vectors a b; (a + b)^10^9": memory,
		"([12] + [34])^(10^9)":                      memory,
		"([12; 34] + [13; 24])^(10^9)":              memory,
		"(R + R_{ab} R_{ab})^(10^9)":                memory,
	} {
		s := evaltest.New()
		s.Options.Timeout = 20 * time.Second
		assert.Contains(t, s.Answer(input), want, core.Shortened(input))
	}
}

func TestBudgetsStopAStatementAndKeepTheBindings(t *testing.T) {
	if testing.Short() {
		t.Skip("this test is slow")
	}
	const large = "[1 20 30 40][2 19 29 39][3 18 28 38][4 17 27 37][5 16 26 36][6 15 25 35][7 14 24 34][8 13 23 33]"
	s := evaltest.New()
	s.Answer("p = 7")
	s.Options.Timeout = 50 * time.Millisecond
	for _, input := range []string{
		"straighten(" + large + ")", "straighten(" + large + ", method = young)", "straighten(" + large + ", method = white)",
		"straighten(" + large + ", method = rota)", "straighten(" + large + ", method = sros)", "ros(" + large + ")",
		"tableaux(1..21, 3)", "sum({[1 i] for i in 2..40})^30", "3^(10^7) / 7^(10^6)", "for i in 1..10^5 do for j in 1..10^5 do p = j end end",
		"use projective(30); points 1..44; expand((" + joinOf(1, 24) + ") ∧ (" + joinOf(25, 44) + "))", "f" + strings.Repeat("(1)", 200_000),
		"import systems; use polynomials(a, b, c, d, e, f, g, h, i); groebner(cyclic({a, b, c, d, e, f, g, h, i}))",
		"use polynomials(x, y); groebner({x^2 - 3^100000*y, x*y - 7^100000, y^7 - x^5 + 1}, method = buchberger)",
		"use polynomials(x); " + strings.Repeat("x", 500_000), "use orthogonal; straighten([vbtdrfhnjlakcmeoiqgus])", "invariants(12)",
		"while true do end", "L = {}; while true do L = append(L, 1) end", "f(n) = do while n > 0 do n = n + 1 end end; f(1)", "unique({{i, true} for i in 1..10^5})", "sort(1..10^6, by = x => mod(7919x, 10007))",
	} {
		assert.Contains(t, s.Answer(input), "the time limit of 50ms is exceeded", input)
	}
	var heap runtime.MemStats
	runtime.ReadMemStats(&heap)
	s.Options = eval.Options{Memory: int64(heap.HeapAlloc) + 64<<20}
	assert.Contains(t, s.Answer("use plane; p = {1..10^5 for i in 1..10^3}"), "the memory limit")
	assert.Equal(t, "7\n", s.Answer("p"))
}

func TestLongChainsNeedNoDeepStack(t *testing.T) {
	assert.Equal(t, "300001\n", evaltest.New().Answer("1"+strings.Repeat(" + 1", 300_000)))
}

func TestLongBracketsKeepTheirSign(t *testing.T) {
	points := strings.ReplaceAll(joinOf(3, 1000), " ∨", "")
	assert.Equal(t, "true\ntrue\n0\n", evaltest.New().Answer(fmt.Sprintf("p = [1 2 %s]; same([2 1 %[1]s], -p); same([%[1]s 1 2], p); [%[1]s 3]", points)))
}

func TestALongStatementHasItsErrorInPlace(t *testing.T) {
	sum := strings.Repeat("1 + ", 5000)
	assert.Contains(t, evaltest.New().Answer(sum+"(2 + * 3)"), "error 1:20006:")
	assert.Contains(t, evaltest.New().Answer("x = "+sum+"1 = 2"), `error 1:20007: unexpected "="`)
}

// FuzzRun checks that no input causes an internal fault.
func FuzzRun(f *testing.F) {
	for _, s := range eval.Subjects() {
		for _, b := range append(s.Spaces, s.Functions...) {
			f.Add(b.Example)
		}
	}
	f.Add("f(a, b) = if a < b then [a b] else 1/2; for i in 1..3 do print({f(i, j)^2 for j in 1..i if j != 2}) end")
	paths, _ := filepath.Glob("internal/*/testdata/*.txt") // the pattern is valid
	for _, path := range append(paths, "testdata/reading.txt") {
		for session := range strings.SplitSeq(string(property.Must(os.ReadFile(path))), "\n\n") {
			f.Add(strings.ReplaceAll("\n"+strings.Join(regexp.MustCompile(`(?m)^> .*`).FindAllString(session, 4), "\n"), "\n> ", "\n"))
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		source, err := lang.Decode("t", []byte(text))
		if err != nil {
			t.Skip()
		}
		s := evaltest.New()
		s.Options = eval.Options{Timeout: 200 * time.Millisecond, Memory: 1 << 30, Sandbox: true, Trace: len(text)%2 == 0}
		assert.NotContains(t, s.Answer(source.Text), "internal fault")
	})
}
