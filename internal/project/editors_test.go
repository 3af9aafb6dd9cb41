//go:build !js

package project

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/commandtest"
	"alg/internal/property"
	"alg/lang"
)

func TestEditorsKnowTheKeywords(t *testing.T) {
	commandtest.Root(t)
	for _, path := range property.Must(filepath.Glob("editors/vscode/*.json")) {
		assert.True(t, json.Valid(property.Must(os.ReadFile(path))), path)
	}
	grammar := property.Must(os.ReadFile("editors/vscode/syntaxes/alg.tmLanguage.json"))
	require.True(t, json.Valid(grammar))
	lines := []string{"# x", `"a#"`, "12", "terms(p)", "[if]", "x = use"}
	want := "algComment algString algNumber algFunction algBracket  "
	for _, word := range lang.Keywords() {
		assert.Regexp(t, `[(|]`+word+`[|)]`, string(grammar))
		lines, want = append(lines, word), want+map[bool]string{true: "algKeyword ", false: "algStatement "}[lang.IsReserved(word) || word == "on"]
	}
	path := filepath.Join(t.TempDir(), "sample.alg")
	require.NoError(t, os.WriteFile(path, []byte(strings.Join(lines, "\n")), 0o600))
	assert.Equal(t, want+"\n", commandtest.Tool(t, "", "vim", "-u", "NONE", "-i", "NONE", "-N", "-es", "--cmd", "set runtimepath^=editors/vim | filetype plugin on | syntax on", path,
		"-c", `let g:names = map(range(1, line('$')), {_, n -> synIDattr(synID(n, len(getline(n)) > 6 ? 5 : 2, 1), 'name')})`,
		"-c", `call setline(1, join(g:names) . ' ') | 1print | quit!`))
}
