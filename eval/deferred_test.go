package eval_test

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/eval"
	"alg/eval/internal/evaltest"
	"alg/internal/property"
	"alg/lang"
)

// streamer takes deferred terms, and records all that a result has, and the places of notes.
type streamer struct{ *evaltest.Recorder }

func (streamer) PrintsAtOnce() bool { return true }

func (s streamer) Note(pos lang.Pos, message string) { fmt.Fprintln(s, pos, message) }

func (s streamer) Show(ctx context.Context, r eval.Result) error {
	if fmt.Fprintln(s, r.Kind, r.Counts()); r.Value != nil {
		fmt.Fprintln(s, lang.LaTeX(r.Value))
	}
	if r.Terms != nil {
		for _, term := range r.Terms() {
			fmt.Fprintln(s, lang.Text(term.Coefficient), lang.Text(term.Monomial))
		}
	}
	return s.Recorder.Show(ctx, r)
}

func TestDeferringTermsChangesNothing(t *testing.T) {
	const polynomial = "x*y 2x^2y 3*z^2*x 1/2*x^{3} 5 -z t*x 2t*y (t+1)*z x^101 (x+y+z-1+x*y) x/3"
	settings := []struct{ start, terms string }{
		{"parameters t", "[123] 2[213][456]^2 [456]*[123] 1/2[1a3] [113] t*[124] 2t*t*[135] (t+1)[125] 5 [123]/[124]"},
		{"use plane", "1 2 3 12 34 1/2 4/2 7"},
		{"use plane; points 1..6", "@1 2@2 @3 [123]4 [124]5 1/2*@6"},
		{"use polynomials(x, y, z); parameters t", polynomial},
		{"use polynomials(x, y, z, mod = 5); t = 3", polynomial},
		{"use polynomials(x, y, z); use quotient({x^2 - y}); t = y", polynomial},
		{"use orthogonal; vectors a b c", "[ab] 2[abc][aa]^2 [ba]*c*a 3a*b b^2*a [cabb][ca] 1/3"},
		{"", "R(ab,ab) 2R(ab,cd)R(ac,bd) R_{ab}R^{ab} R_{mn}R^{mn} R 3 R_{12}R^{12} R^2"},
		{"use tensors(n); tensor v_a, S_{ab} symmetric", "R_{ab} S_{ab} 2v_{a}v_{b} R*g_{ab} n*S_{ba} ∇_{a}v_{b} R_{acbd}S^{cd} S_{(ab)} 0"},
		{"", "{1,2} {3,[123]} 2{0,1}"},
	}
	odd := []string{"1/0", "unknown", `"s"`, "{1}", "true", "2e-1", "x^1/2", "1/2[123]/3[124]", "R_{pq}", "R^{12}", "()", "(1, 2)", "* 2", "1 = 2", "g(1)",
		"do print(7); q = 3; q end", "q", "(q => q + 1)(2)", "do for i in 1..2 do q = i end; 4 end"}
	frames := []string{"S", "S", "S", "p = S; p", "print(S)", "terms(S)", "normal(S)", "trace normal(S)", "trace S", "2(S)", "-(S)/3", "(S)^1", "{S, 1}",
		"(S)[1]", "S == S", "assert S == 1", "(S) + 1 + (S)", "g(S)", "f(q) = S; f(1); f", "{S for q in 1..2}", "(S) ∧ 12", "[1, 2, S]", "point P = S; P",
		"expand(S)", "prove(S == 0)", "substitute(S, x -> 1)", "latex(S)", "T_{ab} = S; T_{cd}", "v_{[c} (S) v_{d]}", "v_{[c} (v_{d]} R + v_{d]} - 2v_{d]} + v_{d]} + v_{d]})", "assume S == 0"}
	property.Check(t, 2000, func(t *rapid.T) {
		setting := rapid.SampledFrom(settings).Draw(t, "setting")
		pool := rapid.SliceOfN(rapid.SampledFrom(strings.Fields(setting.terms)), 1, 6).Draw(t, "pool")
		n := rapid.SampledFrom([]int{4, 9, 30, 45}).Draw(t, "length")
		terms := rapid.SliceOfN(rapid.SampledFrom(pool), n, n).Draw(t, "terms")
		for _, i := range rapid.SliceOfN(rapid.SampledFrom([]int{0, n / 3, n / 2, n - 1}), 0, 2).Draw(t, "odd places") {
			terms[i] = rapid.SampledFrom(odd).Draw(t, "odd term")
		}
		sum := terms[0]
		for _, term := range terms[1:] {
			sum += rapid.SampledFrom([]string{" + ", " - ", " +\n"}).Draw(t, "sign") + term
		}
		text := strings.ReplaceAll(rapid.SampledFrom(frames).Draw(t, "frame"), "S", sum)
		answer := func(kept int) string {
			out := &evaltest.Recorder{}
			s := evaltest.Tester{Session: eval.NewSession(streamer{out}, eval.Options{Memory: 2 << 30}), Out: out}
			s.KeepLinks(kept)
			require.Empty(t, s.Answer(setting.start+"\nq = 2; g(u) = u"))
			return s.Answer(text) + s.Answer("q; _")
		}
		require.Equal(t, answer(math.MaxInt), answer(rapid.SampledFrom([]int{1, 2, 3, 7, 26}).Draw(t, "kept")), text)
	})
}

func TestALongSumIsNeverAWholeTree(t *testing.T) {
	var sum strings.Builder
	for i := range 10_000 {
		fmt.Fprintf(&sum, " + [a%d b c][b%d c d][c d e]", i%100, i/100)
	}
	allocated := func(kept int, text string) uint64 {
		s := evaltest.New()
		s.KeepLinks(kept)
		require.Empty(t, s.Answer("points a0..a99 b0..b99 b c d e"))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		require.Equal(t, "10000\n", s.Answer(text))
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	for _, frame := range []string{"terms(S)", "p = S; terms(p)", "terms(2(S)^1)"} {
		text := strings.Replace(frame, "S", sum.String(), 1)
		require.Less(t, allocated(30, text), allocated(math.MaxInt, text)/2, frame)
	}
}
