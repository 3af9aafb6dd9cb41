//go:build !js

package project

import (
	"fmt"
	"slices"
	"strings"

	"pgregory.net/rapid"
)

// tensorSpelling has the names of indices, and writes a factor that has two or four.
type tensorSpelling struct {
	names  []string
	factor func(indices []string) string
}

func tensorSpellings(t *rapid.T) []tensorSpelling {
	latin, greek := strings.Fields("p q r s a b c d e f g h"), strings.Fields("μ ν ρ σ α β γ δ ε ζ η θ")
	lower := func(i []string) string { return "R_{" + strings.Join(i, " ") + "}" }
	called := func(gap string) func([]string) string {
		return func(i []string) string {
			if len(i) == 2 {
				return lower(i)
			}
			return "R(" + i[0] + gap + i[1] + "," + i[2] + gap + i[3] + ")"
		}
	}
	pairs, commas := called(""), called(",")
	rows := func(i []string) string {
		k := rapid.IntRange(1, len(i)-1).Draw(t, "upper")
		return "R^{" + strings.Join(i[:k], " ") + "}{}_{" + strings.Join(i[k:], " ") + "}"
	}
	return []tensorSpelling{
		{latin, lower},
		{latin, rows},
		{latin, pairs},
		{greek, lower},
		{greek, rows},
		{strings.Fields("1 2 3 4 5 6 7 8 9 0 x y"), pairs},
		{strings.Fields("i1 i2 i3 i4 i5 i6 i7 i8 i9 i10 i11 i12"), commas},
	}
}

// tensorTerm draws a multiple of Riemann, Ricci and scalar factors, in which the first names are free.
func tensorTerm(t *rapid.T, s tensorSpelling, free int) string {
	sizes, seats := rapid.SliceOfN(rapid.SampledFrom([]int{4, 4, 4, 2, 0}), 0, 2).Draw(t, "factors"), 0
	sizes = slices.Insert(sizes, rapid.IntRange(0, len(sizes)).Draw(t, "place"), 4)
	for _, size := range sizes {
		seats += size
	}
	dummies := s.names[free:][:(seats-free)/2]
	indices := rapid.Permutation(slices.Concat(s.names[:free], dummies, dummies)).Draw(t, "indices")
	factors := []string{rapid.SampledFrom([]string{"1", "1", "2", "(-1/3)"}).Draw(t, "coefficient")}
	for _, size := range sizes {
		if size == 0 {
			factors = append(factors, "R")
		} else {
			factors, indices = append(factors, s.factor(indices[:size])), indices[size:]
		}
	}
	return strings.Join(factors, "*")
}

// symmetricTerm draws pairings on a ring in which each factor is also joined to another. Its automorphisms call for elimination.
func symmetricTerm(t *rapid.T) string {
	n, leap, term := rapid.IntRange(3, 6).Draw(t, "degree"), rapid.IntRange(1, 2).Draw(t, "leap"), ""
	for v := range n {
		i := rapid.Permutation([]int{v, (v + 1) % n, n + v, n + (v+leap)%n}).Draw(t, "pairing")
		term += fmt.Sprintf("R_{%c%c%c%c} ", 'a'+i[0], 'a'+i[1], 'a'+i[2], 'a'+i[3])
	}
	return term
}

func tensorCall(t *rapid.T) (setting, call string) {
	if rapid.IntRange(0, 5).Draw(t, "kind") == 3 {
		return "t = " + symmetricTerm(t), rapid.SampledFrom([]string{"normal(t)", "prenormal(t, method = paper)"}).Draw(t, "call")
	}
	spellings := tensorSpellings(t)
	s, free := spellings[rapid.IntRange(0, len(spellings)-1).Draw(t, "spelling")], 2*rapid.IntRange(0, 2).Draw(t, "free")
	sum := func() string {
		terms := make([]string, rapid.IntRange(1, 3).Draw(t, "terms"))
		for i := range terms {
			terms[i] = tensorTerm(t, s, free)
		}
		return strings.Join(terms, " + ")
	}
	call = rapid.SampledFrom([]string{
		"normal(t)", "normal(t, method = paper)", "prenormal(t)", "prenormal(t, method = paper)",
		"t == u", "rank({t, u})", "normal({t, u}, method = paper)",
	}).Draw(t, "call")
	return fmt.Sprintf("t = %s\nu = %s", sum(), sum()), call
}
