package release_test

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"alg/internal/gotool"
	"alg/internal/property"
	"alg/internal/release"
)

func TestAnUnpackedArchiveWorksByItself(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds a release")
	}
	folder := t.TempDir()
	require.NoError(t, release.Build(t.Context(), folder, "v0.0.1", []gotool.Target{gotool.Host}, io.Discard))
	archive := property.Must(filepath.Glob(filepath.Join(folder, "alg-v0.0.1-*")))[0]
	t.Chdir(t.TempDir())
	run := func(command ...string) string {
		out, err := exec.CommandContext(t.Context(), command[0], command[1:]...).CombinedOutput()
		require.NoError(t, err, string(out))
		return string(out)
	}
	run("tar", "-xf", archive, "--strip-components=1")
	require.Contains(t, run("./alg", "--version"), "alg v0.0.1")
	require.Equal(t, "14\n", run("./alg", "-e", "import counting; catalan(4)"))
	require.Contains(t, run("./alg", "tour", "1", "--format", "html"), "Plücker")
	notices := string(property.Must(os.ReadFile(gotool.NoticesFile)))
	require.Regexp(t, `(?s)The Go Authors.*uniseg v.*Oliver Kuederle`, notices)
	require.NotContains(t, notices, "testify")
	for _, path := range []string{"man/alg.1", "completions/_alg", "editors/alg.vsix", "editors/vim/syntax/alg.vim", "docs/language.md"} {
		require.FileExists(t, path)
	}
}
