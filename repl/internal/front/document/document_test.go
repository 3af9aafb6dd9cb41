//go:build !js

package document_test

import (
	"os"
	"os/exec"
	"path/filepath"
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
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	lessons, err := filepath.Glob("examples/lessons/*.alg")
	require.NoError(t, err)
	for _, args := range [][]string{lessons[:3], lessons[3:], {"-e", commandtest.Hostile}, {"-e", "[1 2 3 4 5 6 7 8 9 10 11 12; 13 14]; trace straighten([146][235])\nparameters λ a_1; {1..12, 2..13}; {{λ/(a_1 + 1), [12]}, {0, 1}}; trace straighten([14][23]/λ)"}} {
		folder := t.TempDir()
		document, _ := exec.CommandContext(t.Context(), "alg", append(args[:len(args):len(args)], "--format", "latex", "--standalone")...).Output()
		require.Equal(t, 1, strings.Count(string(document), `\end{document}`))
		require.NoError(t, os.WriteFile(filepath.Join(folder, "a.tex"), document, 0o666))
		compile := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "a.tex")
		compile.Dir = folder
		log, err := compile.CombinedOutput()
		require.NoError(t, err, "%s", log[max(len(log)-1500, 0):])
	}
}
