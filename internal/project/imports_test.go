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

// layers lists the packages from the lowest. One imports only those in earlier rows, and a folder that is not listed stands with
// the nearest above it that is.
var layers = [][]string{
	{"algebra/number", "algebra/steps", "lang", "stdlib", "examples", "internal"},
	{"algebra/internal"},
	{"algebra/polynomial"},
	{"algebra/linear"},
	{"algebra/bracket", "algebra/groebner", "algebra/riemann"},
	{"algebra/cayley", "algebra/orthogonal", "algebra/ricci"},
	{"algebra/incidence", "algebra/planar", "algebra/binomial"},
	{"algebra/synthetic"},
	{"eval/internal/core", "internal/bench"},
	{"eval/internal/sums"},
	{"eval/internal/scalars", "eval/internal/lists", "eval/internal/output", "eval/internal/roster"},
	{"eval/internal/values", "eval/internal/matrices", "eval/internal/brackets", "eval/internal/vectors", "eval/internal/polynomials", "eval/internal/tensors"},
	{"eval/internal/extensors", "eval/internal/clifford", "eval/internal/curves"},
	{"eval/internal/geometry"},
	{"eval"},
	{"eval/internal/evaltest", "repl/internal/prose", "repl/internal/editor"},
	{"repl/internal/handout"},
	{"repl/internal/display"},
	{"repl/internal/console"},
	{"repl/internal/front"},
	{"repl"},
	{"internal/command"},
	{"internal/commandtest", "cmd", "."},
}

// place returns the listed folder with which a package stands, and its row.
func place(path string) (string, int) {
	for {
		if row := slices.IndexFunc(layers, func(row []string) bool { return slices.Contains(row, path) }); row >= 0 {
			return path, row
		}
		if filepath.ToSlash(filepath.Dir(path)) == "eval/internal" { // a further subject
			return path, slices.IndexFunc(layers, func(row []string) bool { return row[0] == "eval" }) - 1
		}
		path = filepath.ToSlash(filepath.Dir(path))
	}
}

func TestImportDirections(t *testing.T) {
	commandtest.Root(t)
	require.NoError(t, filepath.WalkDir(".", func(path string, d fs.DirEntry, err error) error {
		if err != nil || !d.IsDir() {
			return err
		}
		pkg, _ := build.ImportDir(path, 0) // a folder without Go files imports nothing
		from, above := place(filepath.ToSlash(path))
		for _, imported := range pkg.Imports {
			if rest, ours := strings.CutPrefix(imported, "alg/"); ours {
				to, below := place(rest)
				assert.True(t, from == to || below < above, "%s imports %s", path, imported)
				assert.False(t, strings.HasPrefix(from, "algebra") && !strings.HasPrefix(to, "algebra"), "%s imports %s", path, imported)
				assert.False(t, from == "eval/internal/core" && strings.HasPrefix(to, "algebra") && below > 0 && to != "algebra/polynomial", "the core imports %s", imported)
				assert.False(t, strings.HasPrefix(from, "repl") && strings.HasPrefix(to, "algebra"), "%s imports %s", path, imported)
			}
		}
		return nil
	}))
}
