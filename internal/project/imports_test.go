//go:build !js

package project

import (
	"go/build"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/commandtest"
)

func TestImportDirections(t *testing.T) {
	commandtest.Root(t)
	allowed := map[string][]string{
		".": {"internal", "repl", "examples"}, "repl": {"repl", "eval", "lang", "internal"}, "eval": {"lang", "algebra", "stdlib"}, "algebra": {"algebra"}, "lang": {"lang"},
		"cmd": {"internal"}, "internal": {"internal", "repl", "examples"},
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
