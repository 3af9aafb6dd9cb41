package eval_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/eval/internal/evaltest"
	"alg/internal/property"
)

func TestPointsOfAnyNameReadBack(t *testing.T) {
	names := strings.Fields("1 2 3 12 10 0 A a b i f n ab a1 a10 1' b'' α if a_2 b_10' α1 é R1")
	property.Check(t, 400, func(t *rapid.T) {
		s := evaltest.New()
		s.Answer(rapid.SampledFrom([]string{"", "i = 2; ab = 7; A = [12]", "points @" + strings.Join(names, " @")}).Draw(t, "setting"))
		row := func() string {
			return "@" + strings.Join(rapid.Permutation(names).Draw(t, "row")[:rapid.IntRange(1, 3).Draw(t, "length")], " @")
		}
		tableau := rapid.Bool().Draw(t, "tableau")
		sum := func() string {
			var terms []string
			for range rapid.IntRange(1, 3).Draw(t, "terms") {
				term := rapid.SampledFrom([]string{"1", "-1", "3", "-2/3", "2^70"}).Draw(t, "coefficient")
				for range rapid.IntRange(0, 2).Draw(t, "degree") {
					if tableau {
						term += "*[" + row() + ";]"
					} else {
						term += fmt.Sprintf("*[%s]^%d", row(), rapid.IntRange(1, 2).Draw(t, "power"))
					}
				}
				terms = append(terms, term)
			}
			return "(" + strings.Join(terms, " + ") + ")"
		}
		expression := sum()
		if den := sum(); !tableau && rapid.Bool().Draw(t, "quotient") && s.Answer(den+" == 0") == "false\n" {
			expression += "/" + den
		}
		evaltest.RequireReadsBack(t, s, expression)
		evaltest.RequireReadsBack(t, s, "{"+expression+`, {-1/2, true, "a\\"}, `+strings.Fields(row())[0]+"}")
	})
}

// samples has for each space how to enter it, factors from which its values are made, and functions that give other kinds.
var samples = []struct{ setting, factors, functions string }{
	{"", "2 -1/3 10^30", "print"},
	{"", "[12] [21][34] [1,10] [a1,b] [123]^12", "straighten tableau"},
	{"", "[12;34] [21;13] [1,10;2,a] [1,2,3,4,5,6,7,8,9,10,11;12,13]", "prenormal brackets"},
	{"use plane", "[123] [145] 1/[12] ([124]+[135])/[345] (12∧34∧56) [12(34∧56)]", "normal"},
	{"use plane; points A..F", "[ABC] (AB∧CD∧EF) ([ACD][BEF]-[BCD][AEF])", "factor expand"},
	{"use orthogonal; vectors a b c1 α", "a b c1 α [ab] [a,c1,α] a^10", "normal axis ungrade"},
	{"use polynomials(x, y1, z_2, α, dx)", "x y1 z_2 α dx x^12 (x-1)", "normal monomials"},
	{"use polynomials(x, e, E, mod = 7)", "x e E 5 (x-e)", "normal monomials"},
	{"use weyl(x, y)", "x y dx dy dx^11", "normal"},
	{"use galgebra(x, y, relations = {y*x -> 3x*y})", "x y (x+y)", "normal"},
	{"use polynomials(x, y); use quotient({x^2 - y})", "x y (x+1)", "normal"},
	{"use grassmann(4, commuting = {x})", "e1 e2 e34 x (1+e3)", "reverse coefficients"},
	{"use clifford(10, 2)", "e1 e10 e11 e12 (e2+e3)", "reverse involute"},
	{"use clifford(form = {{1, 2}, {0, 1}})", "e1 e2 e12", "reverse"},
	{"use clifford(2, mod = 5); use quotient({0})", "e1 e2 3", "normal"},
	{"", "R R^10 R^12 R^1234 (R_{ab}R^{ab}) (R(12,34)R(13,24)) (R_{\\mu\\nu}R^{\\mu\\nu}) (R_{i1i2}R_{i1i2})", "normal prenormal"},
	{"parameters s λ t_1 k2", "s λ t_1 k2 (s-λ)^2 1/(s+1) s^-2", "print numerator"},
	{"parameters s λ", "[12] [14][23] λ (s-1) 1/(s+λ) s^-1", "straighten"},
	{"parameters s λ; use plane", "[123] 1/[145] (s[124]+[135])/[345] (12∧34∧56) λ (s-1) 1/(s+λ)", "normal"},
	{"parameters s λ; use orthogonal; vectors a b", "a b [ab] λ (s-1) 1/(s+λ)", "normal"},
	{"parameters s λ; use polynomials(x, y)", "x (x-s*y) λ (s-1) 1/(s+λ) s^-2", "normal"},
	{"parameters s λ; use polynomials(x, y, mod = 7)", "x (x-s*y) (λ*x) (x/(s+5))", "normal"},
	{"parameters s λ; use clifford(form = {{s, 1}, {0, λ}})", "e1 e2 e12 (s-1) 1/λ", "reverse"},
	{"parameters s λ", "R (R_{ab}R^{ab}) λ (s-1) 1/(s+λ)", "normal"},
}

// drawValue returns how to enter a space, and an expression in it.
func drawValue(t *rapid.T) (setting, expression string) {
	sample := rapid.SampledFrom(samples).Draw(t, "space")
	var terms []string
	for range rapid.IntRange(1, 3).Draw(t, "terms") {
		factors := rapid.SliceOfN(rapid.SampledFrom(strings.Fields(sample.factors)), 1, 2).Draw(t, "factors")
		terms = append(terms, rapid.SampledFrom([]string{"1", "-1", "2", "-2/3"}).Draw(t, "coefficient")+"*"+strings.Join(factors, "*"))
	}
	expression = strings.Join(terms, " + ")
	switch f := rapid.SampledFrom(append(strings.Fields(sample.functions), "", "")).Draw(t, "function"); {
	case f != "print":
		expression = f + "(" + expression + ")"
	case strings.Contains(expression, "3"):
		expression = "{" + expression + `, {}, "a \" b", 1 < 2}`
	}
	switch form := rapid.IntRange(0, 3).Draw(t, "form"); {
	case form == 0 && strings.Contains(sample.factors, "∧"):
		expression = "{12 ∧ 34, [123]*(1 ∨ 4), 2@1 - @2, " + expression + "}"
		if strings.Contains(sample.setting, "A..F") {
			expression = strings.NewReplacer("12 ", "AB ", "34,", "CD,", "[123]", "[ABC]", "(1 ∨ 4)", "(A ∨ D)", "@1", "A", "@2", "B").Replace(expression)
		}
	case form == 0 && strings.HasPrefix(sample.factors, "R"):
		expression = "(" + expression + ")*" + rapid.SampledFrom([]string{"R_{xy}", "R^{x}{}_{yzw}", "R(xy,zw)", "R_{\\alpha\\beta}", "R_{j1 j2}", "R_{mu nu}", "R_{j10 j11}"}).Draw(t, "free")
	}
	return sample.setting, expression
}

func TestEveryKindOfValueReadsBack(t *testing.T) {
	property.Check(t, 600, func(t *rapid.T) {
		setting, expression := drawValue(t)
		s := evaltest.New()
		s.Out.Quiet = true
		require.Empty(t, s.Answer(setting))
		evaltest.RequireReadsBack(t, s, expression)
	})
}

func TestMatricesReadBack(t *testing.T) {
	property.Check(t, 60, func(t *rapid.T) {
		columns, entry := rapid.SampledFrom([]int{1, 2, 10, 11, 14}).Draw(t, "columns"), rapid.SampledFrom(strings.Fields("0 -1/2 s -λ/(s+1) [12] (s-1)*[13][24] [12]/[34]"))
		rows := make([]string, rapid.IntRange(1, 3).Draw(t, "rows"))
		for i := range rows {
			rows[i] = "{" + strings.Join(rapid.SliceOfN(entry, columns, columns).Draw(t, "row"), ", ") + "}"
		}
		s := evaltest.New()
		s.Out.Quiet = true
		s.Answer("parameters s λ")
		evaltest.RequireReadsBack(t, s, "{"+strings.Join(rows, ", ")+"}")
	})
}

// TestASavedSessionReplays mixes values with statements that fail, write files or import them.
func TestASavedSessionReplays(t *testing.T) {
	root, cases := t.TempDir(), 0
	others := []string{
		"1/0", "nope(", "help(len)", "f(a) = a + 1", "p = 3; q = f(p)", "import counting", `import "part.alg"`, "_", "for i in 1..2 do k = i; print(k) end",
		"use plane; points 1..4; point 5 = 12 ∧ 34", "prove(collinear(1, 2, 5))", `draw("a.svg")`, `draw("a.svg", overwrite = true)`, "point 6 on 13",
		`for i in 1..1 do draw("b.tex") end`, `save("early.alg")`, `save("proof.alg", prove([12] == -[21]))`, "1 +\n  2 # comment", "x = 1\n  + 2; x",
	}
	property.Check(t, 60, func(r *rapid.T) {
		cases++
		folder := filepath.Join(root, strconv.Itoa(cases))
		require.NoError(r, os.Mkdir(folder, 0o777))
		t.Chdir(folder)
		require.NoError(r, os.WriteFile("part.alg", []byte("part = 5"), 0o666))
		s := evaltest.New()
		s.Out.Quiet = true
		for range rapid.IntRange(1, 14).Draw(r, "statements") {
			if rapid.IntRange(0, 4).Draw(r, "value") == 0 {
				setting, expression := drawValue(r)
				s.Answer(setting + "\nv = " + expression)
			} else {
				s.Answer(rapid.SampledFrom(others).Draw(r, "statement"))
			}
		}
		require.Empty(r, s.Answer(`save("work.alg")`))
		files := func() map[string]string {
			contents := map[string]string{}
			for _, name := range []string{"a.svg", "b.tex"} {
				data, _ := os.ReadFile(name) // a missing file is empty
				contents[name] = string(data)
			}
			return contents
		}
		before, again := files(), evaltest.New()
		again.Out.Quiet = true
		require.NoError(r, again.RunFile(t.Context(), "work.alg"))
		require.Equal(r, s.Names(), again.Names())
		require.Equal(r, before, files())
		for _, name := range []string{"v", "p", "q", "k", "x", "part", "_"} {
			require.Equal(r, s.Answer("print("+name+")"), again.Answer("print("+name+")"), name)
		}
	})
}

func TestCayleyExpressionsReadBack(t *testing.T) {
	for _, setting := range []string{"use plane", "use plane; points 1..12 A B a t a1 1'; B = 5"} {
		for _, e := range []string{
			"@1", "2 @1 - A", "@1 ∨ @2", "3 * @A ∨ @B", "@a ∨ @t", "[1 2 3] @4 - 2[1 2 4]^2 @A", "@1 ∨ @2 ∧ @10 ∨ @a1", "-2(34 ∧ 56 ∧ 1'A)^2 @7",
			"[@1 @2 (34 ∧ 56)]", "[@10 (34 ∧ 56)]", "@1 ∨ (34 ∧ 56) ∧ 78", "1/2 @1 ∨ @3 ∨ @4", "(34 ∧ 56)(78 ∧ 9A) + [3 4 5][1 6 7] 89",
		} {
			s := evaltest.New()
			s.Answer(setting + "; [@A @1]")
			evaltest.RequireReadsBack(t, s, e)
		}
	}
}
