//go:build !js

package project

import (
	"strings"

	"pgregory.net/rapid"
)

// longBracketSum draws terms of up to six vectors, which may repeat. If words is set, the last vectors of each stand outside its brackets.
func longBracketSum(t *rapid.T, words bool) string {
	term := rapid.Custom(func(t *rapid.T) string {
		letters := rapid.Permutation(strings.Split(rapid.SampledFrom([]string{"abcdef", "aabcde", "aabbcd"}).Draw(t, "vectors"), "")).Draw(t, "order")
		factors := []string{rapid.SampledFrom([]string{"1", "2", "(-1)", "(1/3)"}).Draw(t, "coefficient")}
		shapes := [][]int{{2}, {3}, {4}, {5}, {6}, {2, 2}, {3, 2}, {3, 3}, {4, 2}, {2, 2, 2}}
		if words {
			shapes = [][]int{{-3}, {-4}, {-5}, {2, -1}, {3, -2}, {2, 2, -1}}
		}
		for _, n := range rapid.SampledFrom(shapes).Draw(t, "shape") {
			if n < 0 {
				factors = append(factors, letters[:-n]...)
			} else {
				factors, letters = append(factors, "["+strings.Join(letters[:n], "")+"]"), letters[n:]
			}
		}
		return strings.Join(factors, "*")
	})
	return strings.Join(rapid.SliceOfN(term, 1, 2).Draw(t, "terms"), " + ")
}

func longBracketCall(t *rapid.T) (setting, call string) {
	const use = "use orthogonal; vectors a b c d e f"
	function := rapid.SampledFrom([]string{"straighten", "unibracket", "normal", "expand", "=="}).Draw(t, "function")
	words := function != "straighten" && function != "unibracket" && rapid.Bool().Draw(t, "words")
	if function == "==" {
		return use, longBracketSum(t, words) + " == " + longBracketSum(t, words)
	}
	return use, function + "(" + longBracketSum(t, words) + ")"
}
