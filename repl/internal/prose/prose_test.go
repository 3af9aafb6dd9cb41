package prose_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/repl/internal/prose"
)

func TestMathematicsWithoutDollarsKeepsItsSigns(t *testing.T) {
	for _, line := range []string{
		"a*b*c and 2*(a + b)*c", "[12]*[34]*[56]", "[12](x + y)", "[12]: a bracket", "print(_) and f(_)", "_ holds it, and so does _", "x_1 + y_1, R_{ab} R_{cd}",
		`A \/ B /\ C, and /\`, "<a, b> and <b>bold</b> &amp;", "x^* and y^*", "a * b * c", "*.alg and *.svg", "it costs $5 or $6", "from $5-$6",
		`$\unknown{a_1} * b_1 *$`, "$x^$", "[a](javascript:b) <javascript:c> ![d](data:e)", `\wedge and \mu`, "12 ~ 3 ~~ 4",
	} {
		blocks := prose.Read("# " + line + "\n")
		require.Len(t, blocks, 1, line)
		assert.Equal(t, line, blocks[0].Text())
		for _, run := range blocks[0].Runs {
			assert.Equal(t, prose.Run{Text: run.Text}, run, line)
		}
	}
}

func TestBlocks(t *testing.T) {
	for comment, want := range map[string][]string{
		"## A\n### B\n#### C\n# -----\n#plain":                   {"title A", "heading B", "subheading C", "paragraph plain"},
		"# a sum\n# + b, in\n# 1900. Then\n#   more":             {"paragraph a sum + b, in 1900. Then more"},
		"# text\n#     a  *b*\n#       c\n# after":               {"paragraph text", "verbatim a  *b*\n  c", "paragraph after"},
		"# list\n# - a\n# more\n#     - b\n#\n# end":             {"paragraph list", "item a more", "item b", "paragraph end"},
		"# Exercise. Do *it*\n# now.\n# **Hint:** so\n# Hint: x": {"exercise Exercise. Do it now.", "hint Hint: so", "hint Hint: x"},
		"# $a +\n# b$ and\n# \\[\n# - \\alpha\n# \\]":            {"paragraph a + b and -α"},
		"# ```\n# - a\n#\n#  b\n# ```\n# ``` open":               {"verbatim - a\n\n b", "paragraph ``` open"},
	} {
		var got []string
		for _, b := range prose.Read(comment) {
			got = append(got, string(b.Kind)+" "+b.Text())
		}
		assert.Equal(t, want, got)
	}
}

func TestWhichNotationAFormulaIsIn(t *testing.T) {
	for text, isTeX := range map[string]bool{
		"x^2*y": false, "[12; 34]": false, "a/b": false, "{a, b}": false, "x^(n + 1)": false, "a1 + e12": false, `12 /\ 34`: false, "det(m)": false, `\alpha*x`: false,
		"x_i/2": true, "[0, 1]": true, `a \times b`: true, `A \cap B`: true, `\vec{a}`: true, "x^2y": true, "V^*": true, "0 < x < 1": true,
	} {
		runs := prose.New(prose.Paragraph, "$"+text+"$").Runs
		require.Len(t, runs, 1, text)
		assert.Equal(t, [2]bool{isTeX, !isTeX}, [2]bool{runs[0].TeX != nil, runs[0].Formula != nil}, text)
	}
}

func FuzzRead(f *testing.F) {
	f.Add("# - *a* $\\frac{1}{2}$ [b](https://c) \\begin{align}a&b\\\\c\\end{align}\n# | a |\n# |---|\n# > 1. `x`\n")
	f.Fuzz(func(t *testing.T, comment string) {
		for _, b := range prose.Read(comment) {
			for _, run := range b.Runs {
				assert.Regexp(t, `(?i)^(https?://|mailto:|$)`, run.Link)
				if run.TeX != nil {
					assert.NotContains(t, run.TeX.LaTeX(), "^^")
					assert.NotContains(t, run.TeX.MathML(false)+run.TeX.MathML(true), "<script")
				}
			}
		}
	})
}
