//go:build !js

package examples_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/commandtest"
)

// TestExamples runs each example, which checks itself with assertions.
func TestExamples(t *testing.T) {
	paths, err := filepath.Glob("*.alg")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		t.Run(path, func(t *testing.T) {
			text, err := os.ReadFile(path)
			require.NoError(t, err)
			assert.Contains(t, string(text), "assert ")
			t.Chdir(t.TempDir())
			status, output := commandtest.Run(string(text))
			assert.Zero(t, status, output)
			assert.NotContains(t, strings.ReplaceAll(output, "note: assumed not to vanish", ""), "note:")
		})
	}
}
