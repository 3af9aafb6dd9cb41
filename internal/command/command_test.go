//go:build !js

package command_test

import (
	"os"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/internal/commandtest"
	"alg/repl"
)

func TestMain(m *testing.M) { commandtest.Main(m) }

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

func TestAClosedPipeIsQuietAndAFullDiskIsNot(t *testing.T) {
	if _, err := os.Stat("/dev/full"); err != nil {
		t.Skip("this system has no /dev/full")
	}
	assert.Equal(t, "1\n", commandtest.Tool(t, "", "sh", "-c", "alg -e 'for i in 1..10^6 do i end' | head -1"))
	for _, format := range repl.Formats() {
		assert.Regexp(t, "no space left on device\n(.*\n)*status 1\n$", commandtest.Tool(t, "", "sh", "-c", "alg -e 1 --format "+format+" >/dev/full; echo status $?"))
	}
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("work.alg", []byte("old"), 0o600))
	assert.Contains(t, commandtest.Tool(t, "x = "+strings.Repeat("1", 9000)+`; save("work.alg", overwrite = true)`, "sh", "-c", "ulimit -f 2; alg; true"), "cannot write work.alg")
	assert.Equal(t, "oldwork.alg\n", commandtest.Tool(t, "", "sh", "-c", "cat work.alg; ls -A"))
}
