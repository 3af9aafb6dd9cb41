//go:build !js

package document_test

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/commandtest"
)

func TestMain(m *testing.M) { commandtest.Main(m) }

func TestAHandoutKeepsTextAsText(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("a.alg", []byte(commandtest.Hostile), 0o666))
	page, err := exec.CommandContext(t.Context(), "alg", "a.alg", "--format", "html").Output()
	assert.EqualError(t, err, "exit status 1")
	assert.NotRegexp(t, `<(script|img|b|i|u|a)[ >]`, string(page))
	assert.Contains(t, string(page), "division by zero")
	assert.True(t, strings.HasSuffix(string(page), "</html>\n"))
}

func TestLaTeXDocumentsCompile(t *testing.T) {
	commandtest.Root(t)
	commandtest.Slow(t)
	lessons, err := filepath.Glob("examples/lessons/*.alg")
	require.NoError(t, err)
	for _, args := range [][]string{lessons[:3], lessons[3:], {"-e", commandtest.Hostile}, {"-e", "[1 2 3 4 5 6 7 8 9 10 11 12; 13 14]; trace straighten([146][235])\nparameters λ a_1; {1..12, 2..13}; {{λ/(a_1 + 1), [12]}, {0, 1}}; trace straighten([14][23]/λ)"}} {
		compile(t, args...)
	}
}

// compile returns the LaTeX document, which pdflatex must set with nothing beyond the margins.
func compile(t *testing.T, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	folder := t.TempDir()
	document, _ := exec.CommandContext(t.Context(), "alg", append(args[:len(args):len(args)], "--format", "latex", "--standalone")...).Output()
	require.Equal(t, 1, strings.Count(string(document), `\end{document}`))
	require.NoError(t, os.WriteFile(filepath.Join(folder, "a.tex"), document, 0o666))
	run := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "a.tex")
	run.Dir = folder
	log, err := run.CombinedOutput()
	require.NoError(t, err, "%s", log[max(len(log)-1500, 0):])
	assert.Empty(t, regexp.MustCompile(`Overfull.*\n.*`).FindAllString(string(log), -1))
	return string(document)
}

func TestLongResultsStayOnThePage(t *testing.T) {
	assert.Contains(t, compile(t, "testdata/long.alg"), "reached the end")
}

func TestProseInEachFormat(t *testing.T) {
	_, page := commandtest.Run("", "testdata/prose.alg", "--format", "html")
	for _, want := range []string{
		"<em>emphasis</em>", `<a href="https://example.org/a_b?x=1&amp;y=%20#z"`, "[bad](javascript:alert(1))", "<mroot>", "ℙ", `<math display="block">`,
		`$\input{x}$`, "<th>form</th>", `<span class="marker">2. </span>two`, "kept  *as* is",
	} {
		assert.Contains(t, page, want)
	}
	_, text := commandtest.Run("", "tour", "testdata/prose.alg")
	for _, want := range []string{"Conics in ℙ^2", "(a + b)/2 ≤ root(x^2 y, 3)", "\n    det (a, b; c, d) = ", "  - nested goes on\n", "|x|   a|b and more"} {
		assert.Contains(t, text, want)
	}
	assert.NotRegexp(t, `\\input|\^\^`, compile(t, "testdata/prose.alg"))
}

// TestAnyFormulaCompiles strings together pieces of LaTeX, most of which do not fit.
func TestAnyFormulaCompiles(t *testing.T) {
	pieces := strings.Fields(`x 1 + - = ' ^ _ { } {a} {a+b} ( ) [ ] | & \\ , * ~ % é α 中 \frac \sqrt \hat \vec \underbrace \mathbb \mathbf \bf \text{a~$b$} \sum \lim
		\left( \right) \left. \right\} \big \middle| \not \in \over \choose \, \! \quad \boxed \overset \pmod \bmod \operatorname{tr} \limits \R \degree \dots \colon
		\begin{pmatrix} \end{pmatrix} \begin{cases} \end{cases} \begin{array}{c|c} \end{array} \hline \substack \tag{1} \implies \input ^^5c \def`)
	random := rand.New(rand.NewPCG(1, 2))
	var script strings.Builder
	for range 4000 {
		script.WriteString("# $x ")
		for range 1 + random.IntN(5) {
			script.WriteString(pieces[random.IntN(len(pieces))] + " ")
		}
		script.WriteString("y$\n\n")
	}
	file := filepath.Join(t.TempDir(), "formulas.alg")
	require.NoError(t, os.WriteFile(file, []byte(script.String()), 0o666))
	document := compile(t, file)
	assert.NotRegexp(t, `\\input|\^\^`, document)
	assert.Greater(t, strings.Count(document, "\n$"), 500)
}
