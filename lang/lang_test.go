package lang_test

import (
	"errors"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"alg/lang"
)

func parse(t *testing.T, text string) ([]lang.Statement, error) {
	var statements []lang.Statement
	for p := lang.NewParser(&lang.Source{Name: "t", Text: text}); ; {
		s, err := p.Next(t.Context())
		if errors.Is(err, io.EOF) {
			return statements, nil
		} else if err != nil {
			return statements, err
		}
		statements = append(statements, s)
	}
}

func expression(t *testing.T, text string) lang.Expr {
	statements, err := parse(t, text)
	require.NoError(t, err)
	require.Len(t, statements, 1)
	return statements[0].(*lang.Show).Value
}

// outline shows the structure of a tree with parentheses.
func outline(e lang.Expr) string {
	var parts []string
	switch e := e.(type) {
	case *lang.Chain:
		parts = []string{outline(e.First)}
		for _, l := range e.Links {
			parts = append(parts, string(l.Op), outline(l.Operand))
		}
	case *lang.Juxtaposition:
		for _, f := range e.Factors {
			parts = append(parts, outline(f))
		}
	case *lang.Power:
		parts = []string{outline(e.Base), "^", outline(e.Exponent)}
	case *lang.Prefix:
		parts = []string{string(e.Op), outline(e.Operand)}
	default:
		return lang.Text(e)
	}
	return "(" + strings.Join(parts, " ") + ")"
}

func TestPrecedence(t *testing.T) {
	for text, want := range map[string]string{
		"-2^2": "(- (2 ^ 2))",
		"--a":  "(- (- a))", "not -+a^-+2": "(not (- (+ (a ^ (- (+ 2))))))", "a + b in L and c": "(((a + b) in L) and c)",
		"2^3^2":                   "(2 ^ (3 ^ 2))",
		"2^-2":                    "(2 ^ (- 2))",
		"1/2[12]":                 "(1/2 [12])",
		"x^2/3":                   "((x ^ 2) / 3)",
		"3/2^2":                   "(3 / (2 ^ 2))",
		"x/4/2":                   "(x / 4 / 2)",
		"[13][24]/[14][23]":       "(([13] [24]) / ([14] [23]))",
		"[12][34]^2[56]":          "([12] ([34] ^ 2) [56])",
		"a - b ∧ c ∨ d * e f":     "(a - (b ∧ (c ∨ (d * (e f)))))",
		"not a == b and c or d":   "(((not (a == b)) and c) or d)",
		"a -> 1..n + 1":           "(a -> (1 .. (n + 1)))",
		"a * -b + c":              "((a * (- b)) + c)",
		"2R_{ab}R^{ab}^2 R^2":     "(2 R_{ab} (R^{ab} ^ 2) (R ^ 2))",
		`R^a_{bcd} R_{\mu\nu}`:    "(R^{a}{}_{bcd} R_{μν})",
		"R_{i1 i10}R^{i1}{}_{j2}": "(R_{i1 i10} R^{i1}{}_{j2})",
	} {
		assert.Equal(t, want, outline(expression(t, text)), text)
	}
}

func TestPrintingIsTheInverseOfParsing(t *testing.T) {
	for _, text := range []string{
		"[1(12 ∧ 34)X]", "[1 10 15]^2[@10]", "[146; 235] - 2[1;]", "[11'2'']", "[if][do]", "[αβ]", `{"a \" b", "C:\x"}`,
		"{f(x, order = lex) for x in 1..5 if x != 2}", "if a then b else if c then d else e", "(12 ∧ 34) ∨ 5", "-(a + b)^(1/2)",
		"x => (a, b) => do c = a; f(y) = 1; while c < b do c = 2c end; if c in L do 1 else assert x not in M end end", "(x => x)(1)(2, 3)",
	} {
		e := expression(t, text)
		assert.Equal(t, text, lang.Text(e))
		assert.Equal(t, text, lang.Text(expression(t, lang.ASCII(e))))
		assert.False(t, strings.ContainsFunc(lang.ASCII(e), func(r rune) bool { return r > 127 }))
	}
}

func TestPastedSignsReadAsPlainOnes(t *testing.T) {
	for pasted, plain := range map[string]string{
		"[11′2″]² · [123] − 1": "[11'2'']^2·[123] - 1", "x⁻¹²": "x^(-12)", "𝐀𝐁 ∩ a₁": "AB ∧ a1", "a\u00a0≤\tb": "a <= b",
		"e\u0301": "é", "“text”": `"text"`, "alg> 1 +\n...> 2": "1 + 2", "x^{10}": "x^(10)",
	} {
		assert.Equal(t, plain, lang.Text(expression(t, pasted)))
	}
}

func TestLaTeX(t *testing.T) {
	for text, want := range map[string]string{
		"1/2[a1 a10]^2 - [13]/([14] + 1)": `\frac{1}{2}[a_{1}\,a_{10}]^{2} - \frac{[13]}{[14] + 1}`,
		"{12 ∧ α', 2*3*x}":                `\{12 \wedge \alpha', 2 \cdot 3 x\}`,
		`"50% of $x_1"`:                   `\text{50\% of \$x\_1}`,
		"[12; 3]":                         `\begin{bmatrix} 1 & 2 \\ 3 \end{bmatrix}`,
	} {
		assert.Equal(t, want, lang.LaTeX(expression(t, text)))
	}
}

func TestWhereStatementsEnd(t *testing.T) {
	for text, want := range map[string]int{
		"1; 2\n\n3 # c": 3, "1 +\n2": 1, "p =\n1": 1, "f(\n1,\n2\n)": 1, "[1;\n2]": 1, "if a\nthen b\nelse c\n2": 2,
		"for x in xs do\n1\n2; 3 end\n4": 2, "#!/usr/bin/env alg\n": 0, "points = 3; trace = 4": 2, "while = 1; while(2); while x do\n1\nend": 3, "f(n) = do\nif n do\n1\nelse\n2\nend\nend\n3": 2, "points 1..3 A, B; point 4 on 12": 2,
	} {
		statements, err := parse(t, text)
		require.NoError(t, err, text)
		assert.Len(t, statements, want, text)
		assert.False(t, lang.Incomplete(text))
	}
	for _, text := range []string{"f(", "1 +", "p =", "for x in xs do", "if a then b", "while a do", "f = x =>", "if a do 1 else"} {
		assert.True(t, lang.Incomplete(text), text)
	}
}

func TestErrorsHaveTheirPlace(t *testing.T) {
	deep := func(open, closing string) string {
		return strings.Repeat(open, 100_000) + "1" + strings.Repeat(closing, 100_000)
	}
	for text, want := range map[string]string{
		"1\n  f([12)":                 `t:2:8: expected "]" before ")"`,
		"α ∧ ?":                       `t:1:5: unexpected character '?'`,
		"2***3":                       `t:1:4: expected an expression before "*"`,
		"[1;;2]":                      `t:1:4: unexpected ";"`,
		`"abc`:                        "t:1:1: this string has no closing quote",
		"a + b = 3":                   `t:1:1: only a name or f(a, b) can stand before "="`,
		"f(a, a) = 1":                 "t:1:6: the parameter a is repeated",
		deep("(", ")"):                "t:1:501: the nesting is over the limit of 500",
		deep("-", ""):                 "t:1:501: the nesting is over the limit of 500",
		deep("2^", ""):                "t:1:1002: the nesting is over the limit of 500",
		deep("if a then b else ", ""): "t:1:8513: the nesting is over the limit of 500",
	} {
		_, err := parse(t, text)
		assert.EqualError(t, err, want, text[:min(len(text), 40)])
	}
	_, err := parse(t, strings.Repeat("(", 499)+"1"+strings.Repeat(")", 499))
	assert.NoError(t, err)
}

func TestDecode(t *testing.T) {
	const text = "# é\r\n[12]² · 3\r1\n"
	for name, e := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"bare UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "bare UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		data, err := e.NewEncoder().Bytes([]byte(text))
		require.NoError(t, err)
		source, err := lang.Decode("t", data)
		require.NoError(t, err)
		assert.Equal(t, "# é\n[12]² · 3\n1\n", source.Text, name)
	}
	_, err := lang.Decode("t", []byte(`{\rtf1 1}`))
	assert.EqualError(t, err, "t:1:1: this is a rich text file, not a script")
	_, err = lang.Decode("t", make([]byte, lang.MaxSource+1))
	assert.EqualError(t, err, "t:1:1: the source is over the limit of 64 MiB")
}

func TestPastedLaTeXIsRead(t *testing.T) {
	for pasted, plain := range map[string]string{
		`$\left[ 123 \right] - \frac{1}{2}[1\,10\,15]$`:             "[123] - (1/2)[1 10 15]",
		`\[ \mathbf{12}\wedge{\bf 34}\vee\mathbf{{56}} \]`:          "12 ∧ 34 ∨ @56",
		`\dfrac{x^{2}+1}{y_{10}'} \cdot \tfrac12`:                   "((x^(2) + 1)/(y10'))·(1/2)",
		`[\mathbf{v}_1\mathbf{v}_{2}bc_{3}]`:                        "[@v_1@v2b@c3]",
		`\begin{bmatrix} 1 & 4 \\ 2 & 3 \\ \end{bmatrix}`:           "[1 4; 2 3]",
		`\bigl\{ a^{\prime} \leq \varphi, \text{5\% $\mu$} \bigr\}`: `{a' <= φ, "5% μ"}`,
		`\operatorname{f}(\mathrm{dx}_{1}, \mathbf{a + b})`:         "f(dx1, a + b)",
		`R_{\mu\,\nu}{}^{i_{1} i_{2}}`:                              "R_{μ ν}{}^{i1 i2}",
	} {
		assert.Equal(t, plain, lang.Text(expression(t, pasted)))
	}
	for text, want := range map[string]string{
		`1 + \sqrt{2}`: `t:1:5: the LaTeX command \sqrt is not read here`, `\frac{1 + 2)`: `t:1:12: expected "}" before ")"`,
		`\frac{1}`: `t:1:9: \frac needs two arguments in braces`, `\mathbf{1 +`: `t:1:8: this "{" has no "}"`,
	} {
		_, err := parse(t, text)
		assert.EqualError(t, err, want, text[:min(len(text), 40)])
	}
}

func TestMathML(t *testing.T) {
	tags := regexp.MustCompile(`</?mrow>| [a-z]+="[^"]*"`)
	for text, want := range map[string]string{
		"1/2[a1 b]^2 - x": "<math><mfrac><mn>1</mn><mn>2</mn></mfrac><msup><mo>[</mo><msub><mi>a</mi><mn>1</mn></msub><mspace></mspace><mspace></mspace>" +
			"<mi>b</mi><mo>]</mo><mn>2</mn></msup><mo>−</mo></math><wbr><math><mi>x</mi></math>",
		"R^a_{b}": "<math><mspace></mspace><mmultiscripts><mi>R</mi><mi>a</mi><mi>b</mi></mmultiscripts></math>",
		`"<b>"`:   "<math><mtext>&lt;b&gt;</mtext></math><wbr><math></math>",
	} {
		assert.Equal(t, want, tags.ReplaceAllString(lang.MathML(expression(t, text)), ""))
	}
}

func TestPassages(t *testing.T) {
	var got []string
	for _, p := range lang.Passages(&lang.Source{Name: "t", Text: "#!alg\n# a\n\n# b\n1; 2 # c\nf(\n# d\n3); \n# e"}) {
		if got = append(got, p.Comment); p.Code != nil {
			got = append(got, lang.Pos{Source: p.Code}.String(), p.Code.Text)
		}
	}
	assert.Equal(t, []string{"# a\n\n# b\n", "t:5:1", "1; 2 # c\n", "", "t:6:1", "f(\n# d\n3); \n", "# e"}, got)
}

func TestHighlight(t *testing.T) {
	got := map[string]lang.Class{}
	for class, piece := range lang.Highlight(`trace f([12], 3, "a)" # (`) {
		got[piece] = class
	}
	assert.Subset(t, got, map[string]lang.Class{
		"trace": lang.ClassKeyword, "f": lang.ClassFunction, "12": lang.ClassPoint, "3": lang.ClassNumber, `"a)"`: lang.ClassString, "# (": lang.ClassComment,
	})
}
