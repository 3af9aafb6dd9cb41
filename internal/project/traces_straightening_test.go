//go:build !js

package project

import (
	"strings"

	"pgregory.net/rapid"
)

func straighteningCall(t *rapid.T) (setting, call string) {
	size, rows := rapid.IntRange(2, 3).Draw(t, "size"), rapid.IntRange(2, 3).Draw(t, "rows")
	product := func(open, gap, closing string) string {
		var all []string
		for i := range rows {
			all = append(all, strings.Join(rapid.Permutation(strings.Split("123456", "")).Draw(t, "row")[:size-i/2*rapid.IntRange(0, 1).Draw(t, "shorter")], ""))
		}
		return open + strings.Join(all, gap) + closing
	}
	sum := product("[", "][", "]")
	for range rapid.IntRange(0, 2).Draw(t, "further terms") {
		sum += rapid.SampledFrom([]string{" + ", " - 2", " + 1/3"}).Draw(t, "sign") + product("[", "][", "]")
	}
	switch form := rapid.SampledFrom(strings.Fields("fastest young white rota sros order normal == quotient ros sros() capelli polarize")).Draw(t, "form"); form {
	case "order":
		return "", "straighten(" + sum + ", order = {3, 1, 5}, method = " + rapid.SampledFrom([]string{"fastest", "white", "sros"}).Draw(t, "method") + ")"
	case "normal":
		return "", "normal(" + sum + ")"
	case "==":
		return "p = " + sum + "; q = straighten(p)", "p == q"
	case "quotient":
		return "p = straighten(" + product("[", "][", "]") + "[16][25])", rapid.SampledFrom([]string{"normal", "straighten"}).Draw(t, "function") + "((p + [16][25][13]) / [16][25][34])"
	case "ros", "sros()":
		return "", strings.TrimSuffix(form, "()") + "(" + product("[", "; ", "]") + " - 2" + product("[", "; ", "]") + ")"
	case "capelli":
		return "S = " + product("[", "; ", "]"), "capelli(S, S + " + product("[", "; ", "]") + ")"
	case "polarize":
		return "", "polarize(" + product("[", "; ", "]") + ", 1 -> 7)"
	default:
		return "", "straighten(" + sum + ", method = " + form + ")"
	}
}
