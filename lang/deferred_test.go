package lang_test

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/internal/property"
	"alg/lang"
)

func read(ctx context.Context, source *lang.Source, kept int) (lang.Statement, error) {
	rank := func(name string) (int, bool) { return 1, name == "v" }
	return lang.NewParser(source).KnowingTensors(rank).Deferring(kept).Next(ctx)
}

func TestDeferredTermsAreThoseOfTheWholeTree(t *testing.T) {
	pieces := strings.Fields(`x 2 3y 1/2 0.5 [123] [12][34] [a,b] [12;34] @p R_{abcd} R_{12} R^{12} R_{a1b2} v_a ∇_a f(x) f(a,b=1) (a+b-c+d+1) {a,b}
		* * ^ ^ / ~ † ² 2e-1 /\beta - not == => = .. () (1,2) , "s" \frac{a}{b} ∧`)
	frames := []string{"S", "S", "p = S", "f(S, S)", "2(S)^2 == -(S)", "assert S", "f(x) = S", "x => S", "[S]", "[a, S]", "{S for x in L}", "do S end", "1..S", "S ∧ S"}
	property.Check(t, 5000, func(t *rapid.T) {
		var sum strings.Builder
		for i := range rapid.IntRange(1, 7).Draw(t, "terms") {
			if i > 0 {
				sum.WriteString(rapid.SampledFrom([]string{" + ", " - ", "-", " +\n"}).Draw(t, "sign"))
			}
			from := pieces[:rapid.SampledFrom([]int{7, 20, 20, len(pieces)}).Draw(t, "variety")]
			sum.WriteString(strings.Join(rapid.SliceOfN(rapid.SampledFrom(from), 1, 4).Draw(t, "term"), " "))
		}
		source := &lang.Source{Text: strings.ReplaceAll(rapid.SampledFrom(frames).Draw(t, "frame"), "S", sum.String())}
		want, wantErr := read(context.Background(), source, 0)
		got, err := read(context.Background(), source, rapid.IntRange(1, 3).Draw(t, "kept"))
		if require.Equal(t, wantErr, err); err != nil {
			return
		}
		whole, tree := &lang.Block{Body: []lang.Statement{want}}, &lang.Block{Body: []lang.Statement{got}}
		for _, spell := range []func(lang.Expr) string{lang.Text, lang.LaTeX, lang.MathML} {
			require.Equal(t, spell(whole), spell(tree))
		}
		require.False(t, lang.Contains(tree, func(e lang.Expr) bool { _, deferred := e.(*lang.Deferred); return deferred }))
		require.Equal(t, whole, tree)
	})
}

func TestSpentTermsLeaveTheOthersAlone(t *testing.T) {
	source := &lang.Source{Text: "1" + strings.Repeat(" + 3*x^2*y - 2/3[123][4 5 16] + f(a, b)", 2000)}
	want := property.Must(read(t.Context(), source, 0)).(*lang.Show).Value.(*lang.Chain).Links[2:]
	sum := property.Must(read(t.Context(), source, 2)).(*lang.Show).Value.(*lang.Chain)
	require.Equal(t, len(want), sum.Deferred().Len)
	kept, i := map[int]lang.Link{}, 0
	for l := range sum.Deferred().Links {
		if i%7 < 2 {
			kept[i] = *l
		} else {
			l.Operand = nil
		}
		i++
	}
	for i, l := range kept {
		require.Equal(t, want[i], l)
	}
	for i, sign := range sum.Signs().Links[2:] {
		require.Equal(t, lang.Link{Pos: want[i].Pos, Op: want[i].Op}, sign)
	}
}

func TestTheNestingOfADeferredTermIsLimited(t *testing.T) {
	source := &lang.Source{Text: "a + b + c + x" + strings.Repeat("^2", lang.MaxNesting+1) + " + d"}
	_, want := read(t.Context(), source, 0)
	_, err := read(t.Context(), source, 1)
	require.ErrorContains(t, err, "the nesting is over the limit")
	require.Equal(t, want, err)
}
