package eval_test

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/eval/internal/evaltest"
	"alg/internal/property"
)

// Parentheses keep a term from being read as a plain one, and short sums are added in pairs.
func TestALongSumIsThatOfItsParts(t *testing.T) {
	const polynomial = "x*y 2x^2y 3*z^2*x 1/2*x^{3} x2y 7x^0 5 x^2e3 x^2z^3y 1/7*y 0*x (x+y)^2 x/3 y*x*y 1/x t*x 2t x^2t -z 2*x^100*y z^101"
	settings := [][2]string{
		{"p = [125]; q = 2; parameters t", "[123] 2[213][456]^2 [456]*[123] 1/2[1a3] [113] p q*[124] t*[123] [12q] 5 [1234][12] [123]^70 [123]/[124] [a1b1c]"},
		{"points 1..4; point 5 on 12", "[125] [135][124] 3[345]^2 [521][134] 7"},
		{"use polynomials(x, y, z); parameters t", polynomial},
		{"use polynomials(x, y, z, order = lex); t = x + 1", polynomial},
		{"use polynomials(x, y, z, mod = 5); t = 3", polynomial},
		{"use polynomials(x, y, z); use quotient({x^2 - y}); t = y", strings.Replace(polynomial, " 1/x", "", 1)},
		{"use orthogonal; vectors a b c", "[ab] 2[abc][aa]^2 [ba]*c*a 3a*b b^2*a [a] [cabb][ca] 1/3 ab 2c^2a"},
	}
	place := regexp.MustCompile(`\d+:\d+`)
	property.Check(t, 300, func(t *rapid.T) {
		setting := rapid.SampledFrom(settings).Draw(t, "setting")
		pool := rapid.SliceOfN(rapid.SampledFrom(strings.Fields(setting[1])), 1, 8).Draw(t, "pool")
		whole, parts := "0", "(0"
		for i := range 40 {
			sign, term := rapid.SampledFrom([]string{" + ", " - "}).Draw(t, "sign"), rapid.SampledFrom(pool).Draw(t, "term")
			if whole, parts = whole+sign+term, parts+sign+term; i%10 == 9 {
				parts += ") + (0"
			}
		}
		answer := func(sum string) string {
			return place.ReplaceAllString(evaltest.New().Answer(setting[0]+"\n"+sum), "")
		}
		require.Equal(t, answer(parts+")"), answer(whole))
	})
}

func TestAPlainProductOfTensorsIsThatOfItsFactors(t *testing.T) {
	property.Check(t, 300, func(t *rapid.T) {
		setting, names := "", []string{"R_{....}", "R^{..}", "R(..,..)"}
		if rapid.Bool().Draw(t, "space") {
			setting, names = "use tensors(n); tensor v_a, S_{ab} symmetric\n", append(names, "v^{.}", "S_{.}{}^{.}", "g_{..}", "C_{....}")
		}
		indices := rapid.Permutation(strings.Split("aabbccddeeffpqrs", "")).Draw(t, "indices")
		factors := rapid.SliceOfN(rapid.SampledFrom(names), 2, 4).Draw(t, "factors")
		if rapid.Bool().Draw(t, "scaled") {
			factors = append([]string{"3"}, factors...)
		}
		answer := func(between string) string {
			product := strings.Join(factors, between)
			for _, index := range indices {
				product = strings.Replace(product, ".", index, 1)
			}
			return evaltest.New().Answer(setting + product)
		}
		require.Equal(t, answer(" * "), answer(" "))
	})
}

func TestALongProductOfTensorsIsThatOfItsFactors(t *testing.T) {
	property.Check(t, 60, func(t *rapid.T) {
		setting := rapid.SampledFrom([]string{"", "use tensors(n)\n"}).Draw(t, "setting")
		count, free := rapid.IntRange(5, 25).Draw(t, "factors"), 2*rapid.IntRange(0, 2).Draw(t, "free pairs")
		var indices, factors []string
		for i := range 4 * count {
			indices = append(indices, "i"+strconv.Itoa(min(i, (i+free)/2)))
		}
		for four := range slices.Chunk(rapid.Permutation(indices).Draw(t, "indices"), 4) {
			factors = append(factors, "R_{"+strings.Join(four, " ")+"}")
		}
		answer := func(between string) string {
			return evaltest.New().Answer(setting + "3" + between + strings.Join(factors, between))
		}
		require.Contains(t, answer(" "), "R")
		require.Equal(t, answer(" * "), answer(" "))
	})
}
