//go:build !js

// Package commandtest lets tests anywhere in the project run alg as a user does.
package commandtest

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/require"

	"alg/internal/command"
	"alg/repl"
)

// Main runs the tests with a program alg on the path.
func Main(m *testing.M) { testscript.Main(m, map[string]func(){"alg": func() { command.Main("") }}) }

// Root makes the top of the project the working directory of the test.
func Root(t *testing.T) {
	for folder := "."; len(folder) < 100; folder = filepath.Join(folder, "..") {
		if _, err := os.Stat(filepath.Join(folder, "go.mod")); err == nil {
			t.Chdir(folder)
			return
		}
	}
	t.Fatal("the test does not run inside the project")
}

// Run runs alg in this process on a text as standard input, and returns both streams in one.
func Run(text string, args ...string) (status int, output string) {
	var out bytes.Buffer
	status = command.Run(args, repl.Config{Stdin: strings.NewReader(text), Stdout: &out, Stderr: &out})
	return status, out.String()
}

// Slow skips the test under -short.
func Slow(t *testing.T) {
	if testing.Short() {
		t.Skip("this test is slow")
	}
}

// Tool runs another program, or skips the test if that is not installed.
func Tool(t *testing.T, input string, command ...string) string {
	t.Helper()
	if _, err := exec.LookPath(command[0]); err != nil {
		t.Skipf("%s is not installed", command[0])
	}
	cmd := exec.CommandContext(t.Context(), command[0], command[1:]...)
	cmd.Stdin = strings.NewReader(input)
	out, err := cmd.CombinedOutput()
	require.NoError(t, err, string(out))
	return string(out)
}

// Hostile has markup wherever a script can put text.
const Hostile = "## </title><script>document.title = 'ran'</script> \\input{x} 100%\n" +
	"# <img src=x onerror=alert(1)> `</code>}\\end{document}` $\"</mtext><b>}\\\\bye\"$ ^^5c ≤ ⊗ 中 é α\n" +
	"#     } \\def <i>\n" +
	"print(\"<script>}$ \\write18{x} \x01\", \"</div>\") # </pre><u>\n" +
	"\"\\\"><a href=x>\"; latex(\"~\"); 3^2000\n" +
	"use orthogonal; trace straighten([a α][b é])\n" +
	"use plane; points A α_1 é; draw(); 1/0\n"
