//go:build !js

package project

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/commandtest"
	"alg/internal/property"
)

func TestMain(m *testing.M) { commandtest.Main(m) }

// TestManual runs every transcript of the manual: a block of code that starts with the prompt.
func TestManual(t *testing.T) {
	commandtest.Root(t)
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
				_, got := commandtest.Run(script)
				assert.Equal(t, want, strings.ReplaceAll(got, "<stdin>", "<input>"))
			})
		}
	}
}

// TestCommandsOfTheManual runs the blocks that show a command of the shell with its output, and the programs in Go.
func TestCommandsOfTheManual(t *testing.T) {
	commandtest.Root(t)
	commandtest.Slow(t)
	var manual string
	for _, path := range property.Must(filepath.Glob("docs/*.md")) {
		manual += string(property.Must(os.ReadFile(path)))
	}
	commands := regexp.MustCompile("(?s)```console\n\\$ (.*?)\n(.*?)```").FindAllStringSubmatch(manual, -1)
	programs := regexp.MustCompile("(?s)```go\n(.*?// Output: (.*?\n).*?)```").FindAllStringSubmatch(manual, -1)
	require.Positive(t, len(commands)*len(programs))
	for _, block := range commands {
		assert.Equal(t, block[2], commandtest.Tool(t, block[1], "sh"))
	}
	for _, block := range programs {
		path := filepath.Join(t.TempDir(), "main.go")
		require.NoError(t, os.WriteFile(path, []byte(block[1]), 0o600))
		assert.Equal(t, block[2], commandtest.Tool(t, "", "go", "run", path))
	}
}
