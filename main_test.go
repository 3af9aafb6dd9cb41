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

func TestImportDirections(t *testing.T) {
	allowed := map[string][]string{
		".": {"repl"}, "repl": {"repl", "eval", "lang"}, "eval": {"eval", "lang", "algebra", "stdlib"}, "algebra": {"algebra"}, "lang": {"lang"},
		"cmd": {"internal"}, "internal": {"internal"},
	}
	require.NoError(t, filepath.WalkDir(".", func(path string, d fs.DirEntry, err error) error {
		if err != nil || !d.IsDir() {
			return err
		}
		pkg, _ := build.ImportDir(path, 0) // a folder without Go files imports nothing
		from, _, _ := strings.Cut(filepath.ToSlash(path), "/")
		for _, imported := range pkg.Imports {
			if parts := strings.Split(imported, "/"); parts[0] == "alg" {
				assert.True(t, slices.Contains(allowed[from], parts[1]), "%s imports %s", path, imported)
			}
		}
		return nil
	}))
}
