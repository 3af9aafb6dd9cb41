//go:build !js

package command_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/command"
	"alg/internal/property"
	"alg/repl"
)

// TestWhatReleasesWroteStillRuns runs the scripts, sessions and proofs in testdata/released. Beside each stands what the release
// printed for it.
func TestWhatReleasesWroteStillRuns(t *testing.T) {
	paths := property.Must(filepath.Glob("testdata/released/*/*.alg"))
	require.NotEmpty(t, paths)
	for _, path := range paths {
		t.Run(path, func(t *testing.T) {
			script := property.Must(filepath.Abs(path))
			t.Chdir(t.TempDir())
			for extension, format := range map[string]string{".out": "text", ".jsonl": "json"} {
				want, err := os.ReadFile(strings.TrimSuffix(script, ".alg") + extension)
				if format == "json" && err != nil {
					continue
				}
				var out, errs bytes.Buffer
				require.Zero(t, command.Run([]string{"--format", format, script}, repl.Config{Stdin: strings.NewReader(""), Stdout: &out, Stderr: &errs}), errs.String())
				assert.Equal(t, string(want), out.String())
			}
		})
	}
}
