//go:build !js

package main

import (
	"bytes"
	"go/build"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/property"
	"alg/repl"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"alg": main}) }

func TestCommand(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata/script", Cmds: map[string]func(*testscript.TestScript, bool, []string){
		// status N ARGS... runs alg and checks its exit status.
		"status": func(ts *testscript.TestScript, _ bool, args []string) {
			if err := ts.Exec("alg", args[1:]...); err == nil || err.Error() != "exit status "+args[0] {
				ts.Fatalf("want exit status %s, got %v", args[0], err)
			}
		},
	}})
}

func runScript(text string, args ...string) (status int, output string) {
	var out bytes.Buffer
	status = run(args, repl.Config{Stdin: strings.NewReader(text), Stdout: &out, Stderr: &out})
	return status, out.String()
}

// TestExamples runs each example, which checks itself with assertions.
func TestExamples(t *testing.T) {
	paths, err := filepath.Glob("examples/*.alg")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		t.Run(path, func(t *testing.T) {
			text, err := os.ReadFile(path)
			require.NoError(t, err)
			assert.Contains(t, string(text), "assert ")
			t.Chdir(t.TempDir())
			status, output := runScript(string(text))
			assert.Zero(t, status, output)
			assert.NotContains(t, output, "note:")
		})
	}
}

// TestManual runs every transcript of the manual: a block of code that starts with the prompt.
func TestManual(t *testing.T) {
	paths, err := filepath.Glob("docs/*.md")
	require.NoError(t, err)
	for _, path := range append(paths, "README.md") {
		page, err := os.ReadFile(path)
		require.NoError(t, err)
		for i, block := range regexp.MustCompile("(?s)```\n(alg> .*?)```").FindAllStringSubmatch(string(page), -1) {
			t.Run(path+"/"+strconv.Itoa(i), func(t *testing.T) {
				t.Chdir(t.TempDir())
				var script, want string
				for line := range strings.Lines(block[1]) {
					if strings.HasPrefix(line, "alg> ") || strings.HasPrefix(line, "...> ") {
						script += line[len("alg> "):]
					} else {
						want += line
					}
				}
				_, got := runScript(script)
				assert.Equal(t, want, strings.ReplaceAll(got, "<stdin>", "<input>"))
			})
		}
	}
}

// TestCommandsOfTheManual runs the blocks that show a command of the shell with its output, and the programs in Go.
func TestCommandsOfTheManual(t *testing.T) {
	var manual string
	for _, path := range property.Must(filepath.Glob("docs/*.md")) {
		manual += string(property.Must(os.ReadFile(path)))
	}
	commands := regexp.MustCompile("(?s)```console\n\\$ (.*?)\n(.*?)```").FindAllStringSubmatch(manual, -1)
	programs := regexp.MustCompile("(?s)```go\n(.*?// Output: (.*?\n).*?)```").FindAllStringSubmatch(manual, -1)
	require.Positive(t, len(commands)*len(programs))
	for _, block := range commands {
		assert.Equal(t, block[2], tool(t, block[1], "sh"))
	}
	for _, block := range programs {
		path := filepath.Join(t.TempDir(), "main.go")
		require.NoError(t, os.WriteFile(path, []byte(block[1]), 0o600))
		assert.Equal(t, block[2], tool(t, "", "go", "run", path))
	}
}

func TestImportDirections(t *testing.T) {
	allowed := map[string][]string{
		".": {"repl"}, "repl": {"repl", "eval", "lang"}, "eval": {"lang", "algebra", "stdlib"}, "algebra": {"algebra"}, "lang": {"lang"},
		"cmd": {"internal"}, "internal": {"internal"},
	}
	// Inside algebra, a package imports its own internal ones and those of lower layers.
	layers := map[string]int{
		"number": 1, "steps": 1, "internal": 2, "linear": 3, "bracket": 4, "groebner": 4, "riemann": 4, "cayley": 5, "orthogonal": 5, "incidence": 6,
	}
	require.NoError(t, filepath.WalkDir(".", func(path string, d fs.DirEntry, err error) error {
		if err != nil || !d.IsDir() {
			return err
		}
		pkg, _ := build.ImportDir(path, 0) // a folder without Go files imports nothing
		from := strings.Split(filepath.ToSlash(path), "/")
		for _, imported := range pkg.Imports {
			if to := strings.Split(imported, "/"); to[0] == "alg" {
				downward := from[0] != "algebra" || len(to) > 2 && (to[2] == from[1] || 0 < layers[to[2]] && layers[to[2]] < layers[from[1]])
				timed := filepath.ToSlash(path) == "internal/bench" && to[1] == "algebra" // it times calls that are shorter than a start-up
				assert.True(t, timed || downward && slices.Contains(allowed[from[0]], to[1]), "%s imports %s", path, imported)
			}
		}
		return nil
	}))
}
