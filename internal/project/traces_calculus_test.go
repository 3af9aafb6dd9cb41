//go:build !js

package project

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/internal/commandtest"
	"alg/internal/property"
)

// fieldTerm draws a product of tensors with derivatives, in which the first names are free.
func fieldTerm(t *rapid.T, names []string, free int) string {
	ranks := map[string]int{"R": 4, "C": 4, "G": 2, "g": 2, "φ": 0, "v": 1, "F": 2}
	factors := rapid.SliceOfN(rapid.SampledFrom(strings.Fields("R R R C G g φ v F")), 1, 2).Draw(t, "factors")
	derivatives, seats := []int{rapid.IntRange(0, 2).Draw(t, "derivatives"), 0}, 0
	for i, name := range factors {
		seats += ranks[name] + derivatives[i]
	}
	for ; seats < free || (seats+free)%2 == 1; seats++ {
		derivatives[len(factors)-1]++
	}
	dummies := names[free:][:(seats-free)/2]
	indices, term := rapid.Permutation(slices.Concat(names[:free], dummies, dummies)).Draw(t, "indices"), rapid.SampledFrom([]string{"1", "2", "(k/3)"}).Draw(t, "coefficient")
	script := func(n int) (text string) {
		for _, index := range indices[:n] {
			text += rapid.SampledFrom([]string{"{}_{", "{}^{"}).Draw(t, "row") + index + "}"
		}
		indices = indices[n:]
		return strings.TrimPrefix(text, "{}")
	}
	for i, name := range factors {
		for range derivatives[i] {
			term += " ∇" + script(1)
		}
		term += " " + name + script(ranks[name])
	}
	return term
}

func calculusCall(t *rapid.T) (setting, call string) {
	names := strings.Fields(rapid.SampledFrom([]string{"p q a b c d e f", "μ ν α β γ δ ε ζ", "i1 i2 i3 i4 i5 i6 i7 i8"}).Draw(t, "names"))
	free := rapid.IntRange(0, 2).Draw(t, "free")
	setting = "parameters k; use tensors(" + rapid.SampledFrom([]string{"n", "n", "3", "4"}).Draw(t, "dimension") + "); tensor φ, v_a, F_{ab} antisymmetric\n" +
		rapid.SampledFrom([]string{"", "", "", "assume ∇^a v_a == 0\n"}).Draw(t, "equation") +
		"t = " + fieldTerm(t, names, free) + " + " + fieldTerm(t, names, free) + "\nu = " + fieldTerm(t, names, free)
	return setting, rapid.SampledFrom([]string{"normal(t)", "normal(t)", "prenormal(t)", "t == u", "rank({t, u})"}).Draw(t, "call")
}

func TestTensorsReadBackInEachFormat(t *testing.T) {
	property.Check(t, 40, func(t *rapid.T) {
		setting, _ := calculusCall(t)
		for _, flags := range [][]string{nil, {"--format", "ascii"}, {"--format", "latex"}} {
			status, output := commandtest.Run(setting+"\nt\nnormal(u)", flags...)
			require.Zero(t, status, output)
			lines := slices.DeleteFunc(strings.Split(strings.TrimSpace(output), "\n"), func(line string) bool { return strings.Contains(line, "note: ") })
			require.Len(t, lines, 2)
			status, output = commandtest.Run(setting + "\nassert t == " + lines[0] + "\nassert same(normal(u), " + lines[1] + ")")
			require.Zero(t, status, output)
		}
	})
}
