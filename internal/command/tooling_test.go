//go:build !js

package command_test

import (
	"cmp"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/commandtest"
	"alg/internal/property"
)

func TestCompletion(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"my notes.alg", "my notes.txt"} {
		require.NoError(t, os.WriteFile(name, nil, 0o600))
	}
	script := func(shell string) string { _, text := commandtest.Run("", "--completion", shell); return text }
	t.Run("bash", func(t *testing.T) {
		for words, want := range map[string]string{"--san": "--sandbox", "--format j": "json", "--color = n": "never", "my": "my notes.alg", "to": "tour", "tour ten": "tensors"} {
			assert.Equal(t, want, commandtest.Tool(t, script("bash")+"COMP_WORDS=(alg "+words+`); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _alg; printf %s "${COMPREPLY[@]}"`, "bash"))
		}
	})
	t.Run("fish", func(t *testing.T) {
		assert.Regexp(t, `^json\t.*\n--sandbox\t`, commandtest.Tool(t, script("fish")+"complete -C 'alg --format j'; complete -C 'alg --san'", "fish", "--no-config"))
	})
	t.Run("zsh", func(t *testing.T) {
		assert.Equal(t, "_alg\n", commandtest.Tool(t, "autoload compinit; compinit -u -D\n"+script("zsh")+"echo $_comps[alg]", "zsh", "-f"))
	})
}

func TestEveryFlagIsInBothManuals(t *testing.T) {
	_, page := commandtest.Run("", "--man")
	manual := string(property.Must(os.ReadFile("../../docs/command-line.md")))
	_, help := commandtest.Run("", "--help")
	flags := regexp.MustCompile(`(?m)^ +(?:(-\w), )?(--\w+)`).FindAllStringSubmatch(help, -1)
	require.Greater(t, len(flags), 10)
	for _, f := range flags {
		assert.Contains(t, page, strings.ReplaceAll(f[2], "-", `\-`))
		assert.Regexp(t, "`("+cmp.Or(f[1], f[2])+"|"+f[2]+")", manual)
	}
	assert.Regexp(t, `^\.TH ALG 1 \d{4}-\d\d-\d\d `, page)
	assert.Empty(t, commandtest.Tool(t, page, "sh", "-c", "command -v mandoc >/dev/null && mandoc -T lint -W warning; true"))
}
