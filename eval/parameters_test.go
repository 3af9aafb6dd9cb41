package eval_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/eval/internal/evaltest"
	"alg/internal/property"
)

const (
	onIdeals = "groebner({P, P}); groebner({P, P}, method = buchberger); member(P, {P, P}); lift(P, {P, P}); syzygies({P, P}); reduce(P*P, {P, P}); " +
		"spoly(P, P); groebner({{P, 1}, {P, P}}); rank({P, P, P})"
	onSums = "normal(P); rank({P, P, P}); relations({P, P, P, P}); lead(P); normal(det({{P, P}, {P, P}}))"
)

// In each question, P stands for a random sum of the terms, and C for a coefficient.
var parametric = []struct{ setting, terms, questions string }{
	{"use polynomials(x, y)", "x y x*y x^2 1", onIdeals + "; eliminate({P, P}, {x}); express(P, u -> P, v -> P) == false; minors({{P, P, P}, {P, P, P}}, 2)"},
	{"use polynomials(x, y, order = lex, mod = 5)", "x y x*y y^2 1", onIdeals + "; eliminate({P, P}, {x})"},
	{"use polynomials(x, y); use quotient({C*x^2 - y})", "x y 1", onIdeals},
	{"use galgebra(x, y, relations = {y*x -> C*x*y})", "x y x*y 1", onIdeals + "; groebner({P}, side = both); groebner({P, P}, side = right)"},
	{"use galgebra(x, y, relations = {y*x -> x*y + C*x})", "x y 1", onIdeals},
	{"use weyl(x)", "x dx x*dx 1", onIdeals},
	{"use grassmann(3)", "e1 e2 e3 e12 e23", onIdeals},
	{"use clifford(form = {{C, C}, {0, C}})", "e1 e2 e12 1", onIdeals},
	{"", "[12][34] [13][24] [14][23]", onSums + "; straighten(P, method = white)"},
	{"use plane; points A B D E; c = C; point F = A + c*B; point G on FD", "[ABG][DEF] [ADG][BEF] [BDG][AEF]", "normal(P) - P == 0; rank({P, P, P})"},
	{"use orthogonal; vectors u v w z", "[uvwz] [uw][vz] [uz][vw] [uv][wz] [vuzw]", onSums + "; unibracket(P); expand(P)"},
	{"", "R^2 R_{ij}R^{ij} R_{ijkl}R^{ijkl} R_{ijkl}R^{ikjl}", onSums},
	{"", "1", "inverse({{P, P}, {P, P}}); kernel({{P, P, P}, {P, P, P}}); rank({{P, P}, {P, P}}); {{P, P}, {P, P}}^3"},
}

var assumption = regexp.MustCompile(`(?m)^.*note: assumed not to vanish: (.*)\n`)

// Wherever the polynomials of the notes do not vanish, a generic answer is the answer.
func TestSpecializingAndComputingCommute(t *testing.T) {
	property.Check(t, 150, func(t *rapid.T) {
		sample := parametric[rapid.IntRange(0, len(parametric)-1).Draw(t, "space")]
		coefficient := func() string {
			return rapid.SampledFrom([]string{"1", "(-2)", "a", "b", "(a - 1)", "(a + b)", "(a*b - 2)"}).Draw(t, "coefficient")
		}
		sum := func() string {
			terms := rapid.SliceOfN(rapid.SampledFrom(strings.Fields(sample.terms)), 1, 3).Draw(t, "terms")
			for i, term := range terms {
				terms[i] = coefficient() + "*" + term
			}
			return "(" + strings.Join(terms, " + ") + ")"
		}
		setting := regexp.MustCompile(`\bC\b`).ReplaceAllStringFunc(sample.setting, func(string) string { return coefficient() })
		question := rapid.SampledFrom(strings.Split(sample.questions, "; ")).Draw(t, "question")
		if strings.Contains(question, " - P") {
			question = strings.ReplaceAll(question, "P", sum())
		}
		question = regexp.MustCompile(`\bP\b`).ReplaceAllStringFunc(question, func(string) string { return sum() })

		generic := evaltest.New()
		answer := generic.Answer("parameters a b; "+setting) + generic.Answer(question)
		if strings.Contains(answer, "singular") {
			return
		}
		require.NotContains(t, answer, "error", question)
		assumed := "1"
		for _, note := range assumption.FindAllStringSubmatch(answer, -1) {
			assumed += "*(" + strings.ReplaceAll(note[1], ", ", ")*(") + ")"
		}
		answer = strings.TrimSpace(assumption.ReplaceAllString(answer, ""))
		for k := range 16 {
			values, special := fmt.Sprintf("a = %d; b = %d; ", k/4-1, k%4-1), evaltest.New()
			special.Out.Quiet = true
			if special.Answer(values+"mod("+assumed+", 5)") == "0\n" {
				continue
			}
			check := "(" + question + ") == (" + answer + ")"
			if strings.HasPrefix(question, "relations") || strings.HasPrefix(question, "kernel") { // their vectors are scaled
				check = fmt.Sprintf("K = %s; L = %s; len(K) == len(L) and (len(K) == 0 or rank(L) == len(K) and rank(concat(K, L)) == len(K))", question, answer)
			}
			require.Equal(t, "true\n", special.Answer(values+setting+"\n"+check), "%s%s\n%s\nassumed: %s", values, setting, check, assumed)
		}
	})
}

func TestBracketsInvertsAt(t *testing.T) {
	property.Check(t, 60, func(t *rapid.T) {
		size, points := rapid.IntRange(2, 4).Draw(t, "size"), strings.Fields("A B C D E")
		var names, pairs, terms []string
		for _, p := range points {
			var row []string
			for i := range size {
				row = append(row, fmt.Sprint(strings.ToLower(p), i+1))
			}
			names, pairs = append(names, row...), append(pairs, p+" -> {"+strings.Join(row, ", ")+"}")
		}
		for range rapid.IntRange(1, 3).Draw(t, "terms") {
			term := rapid.SampledFrom([]string{"1", "(-2/3)", "k", "1/(k + 1)"}).Draw(t, "coefficient")
			for range rapid.IntRange(0, 2).Draw(t, "degree") {
				term += "*[" + strings.Join(rapid.Permutation(points).Draw(t, "row")[:size], "") + "]"
			}
			terms = append(terms, term)
		}
		s := evaltest.New()
		require.Empty(t, s.Answer(fmt.Sprintf("parameters k %s; points A..E; X = {%s}; p = %s", strings.Join(names, " "), strings.Join(pairs, ", "), strings.Join(terms, " + "))))
		require.Equal(t, s.Answer("straighten(p)"), s.Answer("brackets(at(p, X), X)"))
		require.Equal(t, "false\n", s.Answer("brackets(at(p, X) + a1*b2, X)"))
	})
}
