//go:build !js

package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/property"
	"alg/lang"
	"alg/repl"
)

// tool runs another program, or skips the test if that is not installed.
func tool(t *testing.T, input string, command ...string) string {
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

func TestVersionTellsTheCommit(t *testing.T) {
	commit := debug.BuildSetting{Key: "vcs.revision", Value: "0123456789abcdef"}
	for want, info := range map[string]debug.BuildInfo{
		"v1.2.0 (commit 0123456789ab)": {Main: debug.Module{Version: "v1.2.0"}, Settings: []debug.BuildSetting{commit}},
		"development version":          {Main: debug.Module{Version: "(devel)"}},
		"development version (commit 0123456789ab, with changes)": {
			Main: debug.Module{Version: "v0.0.0-20260101000000-0123456789ab+dirty"}, Settings: []debug.BuildSetting{commit, {Key: "vcs.modified", Value: "true"}},
		},
	} {
		assert.Equal(t, want, version(&info, true))
	}
}

func TestCompletion(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"my notes.alg", "my notes.txt"} {
		require.NoError(t, os.WriteFile(name, nil, 0o600))
	}
	script := func(shell string) string { _, text := runScript("", "--completion", shell); return text }
	t.Run("bash", func(t *testing.T) {
		for words, want := range map[string]string{"--san": "--sandbox", "--format j": "json", "--color = n": "never", "my": "my notes.alg", "to": "tour", "tour ten": "tensors"} {
			assert.Equal(t, want, tool(t, script("bash")+"COMP_WORDS=(alg "+words+`); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _alg; printf %s "${COMPREPLY[@]}"`, "bash"))
		}
	})
	t.Run("fish", func(t *testing.T) {
		assert.Regexp(t, `^json\t.*\n--sandbox\t`, tool(t, script("fish")+"complete -C 'alg --format j'; complete -C 'alg --san'", "fish", "--no-config"))
	})
	t.Run("zsh", func(t *testing.T) {
		assert.Equal(t, "_alg\n", tool(t, "autoload compinit; compinit -u -D\n"+script("zsh")+"echo $_comps[alg]", "zsh", "-f"))
	})
}

func TestEveryFlagIsInBothManuals(t *testing.T) {
	_, page := runScript("", "--man")
	manual := string(property.Must(os.ReadFile("docs/command-line.md")))
	for _, f := range newCommandLine(&repl.Config{}).described() {
		assert.Contains(t, page, strings.ReplaceAll(f.names[len(f.names)-1], "-", `\-`))
		assert.Regexp(t, "`"+strings.Join(f.names, "|`"), manual)
	}
	assert.Regexp(t, `^(.*missing date.*\n)?$`, tool(t, page, "sh", "-c", "command -v mandoc >/dev/null && mandoc -T lint -W warning; true"))
}

func TestEditorsKnowTheKeywords(t *testing.T) {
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
	assert.Equal(t, want+"\n", tool(t, "", "vim", "-u", "NONE", "-i", "NONE", "-N", "-es", "--cmd", "set runtimepath^=editors/vim | filetype plugin on | syntax on", path,
		"-c", `let g:names = map(range(1, line('$')), {_, n -> synIDattr(synID(n, len(getline(n)) > 6 ? 5 : 2, 1), 'name')})`,
		"-c", `call setline(1, join(g:names) . ' ') | 1print | quit!`))
}
