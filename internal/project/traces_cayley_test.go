//go:build !js

package project

import (
	"fmt"
	"strings"

	"pgregory.net/rapid"
)

// cayleyCall draws expressions in few points, so that the special patterns are common.
func cayleyCall(t *rapid.T) (setting, call string) {
	pick := func(options ...string) string { return rapid.SampledFrom(options).Draw(t, "choice") }
	names := strings.Fields(pick("1 2 3 4 5 6 7", "A B C D E F G", "P1 P2 P3 Q R1 R2 S"))
	gap := map[bool]string{true: " "}[len(names[0]) > 1]
	// In a shape, a letter from a to g is that point, and a run of n stars is n different points.
	fill := func(shape string) string {
		var b strings.Builder
		var run []string
		for _, r := range shape {
			if r != '*' && (r < 'a' || r > 'g') {
				b.WriteRune(r)
				run = nil
				continue
			}
			if run == nil {
				run = rapid.Permutation(names).Draw(t, "points")
			} else {
				b.WriteString(gap)
			}
			if r != '*' {
				run[0] = names[r-'a']
			}
			b.WriteString(run[0])
			run = run[1:]
		}
		return b.String()
	}
	construction := pick("", "", "E on ab", "E on ab;F on ab", "E = ab ∧ cd;F on ac", "E on ab;F = CONJUGATE(e, ab)", "E = ab ∧ cd;F = ac ∧ bd")
	free := names
	var lines []string
	for line := range strings.SplitSeq(construction, ";") {
		if line != "" {
			lines = append(lines, "point "+names[line[0]-'A']+strings.ToLower(line[1:strings.IndexAny(line, "=n")+1])+
				strings.Replace(fill(line[strings.IndexAny(line, "=n")+1:]), "CONJUGATE", "conjugate", 1))
			free = append(names[:4:4], names[4+len(lines):]...)
		}
	}
	setting = "use plane\npoints " + strings.Join(free, " ") + "\n" + strings.Join(lines, "\n")
	small := []string{"** ∧ ** ∧ **", "(** ∧ **) ∨ **", "[***][***] - [***][***]", "[abc][ade] - [abd][ace]", "[acd][bfg] - [bcd][afg]"}
	large := append([]string{
		"[(** ∧ **)(** ∧ **)(** ∧ **)]", "(** ∧ ** ∧ **)(** ∧ ** ∧ **)", "(** ∧ ** ∧ **) + 2(** ∧ ** ∧ **)", "[***](** ∧ ** ∧ **)",
		"[abd][cef] - [abe][cdf] + [abf][cde]", "[acd][bce] - [ace][bcd]",
	}, small...)
	flats := []string{"** ∧ **", "(** ∧ **) ∨ (** ∧ **)", "([abc][ade] - [abd][ace])(** ∧ **)", "** ∧ ** + ** ∧ **"}
	switch function := pick("expand", "expand", "contract", "simplify", "factor", "factor", "eliminate", "normal", "=="); function {
	case "factor":
		return setting, "factor(" + fill(pick(large...)) + ")"
	case "eliminate":
		return setting, fmt.Sprintf("eliminate(%s, %s)", fill(pick("[abc][ade] - [abd][ace]", "[efg][abc]", "[aeg][bcd] + [abg][cde]", "ef ∧ ac ∧ bg")), names[4])
	case "normal":
		return setting, "normal(" + fill(pick(append(small, flats[0])...)) + ")"
	case "==":
		if construction == "" { // that is straightening alone
			return setting, fill("ab ∧ cd ∧ ef == [acd][bef] - [bcd][aef]")
		}
		return setting, fill(pick("[ace][bdg] == [acg][bde]", "[ace][bde] == [ade][bce]", "[acg]([ace][bde] - [ade][bce]) == 0", "[efg] == 0",
			"ab ∧ cd ∧ ef == [acd][bef] - [bcd][aef]", "ab ∧ ce == [abe]c - [abc]e", "[cde][cfg]([ae][bf] + [af][be]) == 0"))
	default:
		return setting, function + "(" + fill(pick(append(large, flats...)...)) + ")"
	}
}
