//go:build unix

package terminal_test

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"github.com/creack/pty"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/term"

	"alg/internal/property"
	"alg/repl"
)

func startShell(t *testing.T, args ...string) *terminal {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip("bash is not installed")
	}
	return start(t, &pty.Winsize{Rows: 24, Cols: 200}, []string{"NO_COLOR=1", "PS1=shell> ", "HISTFILE=", "PATH=" + os.Getenv("PATH")}, "bash", append([]string{"--norc", "--noprofile"}, args...)...)
}

func TestSuspendAndResume(t *testing.T) {
	shell := startShell(t, "-i")
	shell.expect(`shell> `)
	shell.press("alg\r")
	shell.enter("p = 7")
	shell.expect(`alg> `)
	shell.press("p * \x1a")
	shell.expect(`Stopped(?s:.*)shell> `)
	shell.press("fg\r")
	shell.expect(`alg> p \* `)
	shell.press("6\r")
	shell.expect(`\n42\n`)

	for turns := 1000; ; turns *= 2 { // until the key arrives in the middle of the work
		shell.enter(fmt.Sprintf("100 + 1; for i in 1..%d do for j in 1..1000 do q = j end end; q + 1", turns))
		shell.expect(`\b101\n`)
		shell.press("\x1a")
		if !strings.Contains(shell.expect(`Stopped(?s:.*)shell> `), "1001\n") {
			break
		}
		shell.press("fg\r")
	}
	shell.press("bg\r")
	shell.expect(`1001\n`) // it has not been stopped for reading the terminal
}

func TestASignalRestoresTheTerminalAndKeepsTheHistory(t *testing.T) {
	for signal, ending := range map[syscall.Signal]string{syscall.SIGTERM: "signal: terminated", syscall.SIGHUP: "signal: hangup"} {
		history := filepath.Join(t.TempDir(), "history")
		alg := startTerminal(t, []string{"ALG_HISTORY=" + history})
		other, replica, err := pty.Open()
		require.NoError(t, err)
		alg.enter("1 + 1")
		alg.expect(`alg> `)
		cooked := property.Must(term.GetState(int(other.Fd())))
		require.NotEqual(t, cooked, alg.modes())
		require.NoError(t, alg.cmd.Process.Signal(signal))
		assert.EqualError(t, alg.cmd.Wait(), ending)
		assert.Equal(t, cooked, alg.modes())
		assert.Equal(t, "1 + 1\n", string(property.Must(os.ReadFile(history))))
		require.NoError(t, errors.Join(other.Close(), replica.Close()))
	}
}

func (alg *terminal) modes() (state *term.State) {
	require.NoError(alg.t, property.Must(alg.tty.SyscallConn()).Control(func(fd uintptr) { state = property.Must(term.GetState(int(fd))) }))
	return state
}

func TestCtrlCEndsALoopOfTheShell(t *testing.T) {
	shell := startShell(t, "-c", "for i in 1 2; do alg -e '"+endless+"'; done")
	shell.expect(`s  straightening`)
	shell.press("\x03")
	assert.EqualError(t, shell.cmd.Wait(), "signal: interrupt")
}

func TestALimitOfTheShellGivesTheOrdinaryError(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux enforces these limits")
	}
	for _, limit := range []string{"-v 2000000", "-d 400000"} {
		shell := startShell(t, "-c", "ulimit "+limit+"; exec alg")
		shell.enter("p = 42")
		shell.enter("q = {1..10^5 for i in 1..10^5}")
		shell.expect(`the memory limit of \d+ MiB is exceeded`)
		shell.enter("p")
		shell.expect(`^42\n`)
	}
}

func TestTheSettingsOfTheCollectorAreHeeded(t *testing.T) {
	collections := func(env ...string) int {
		alg := startTerminal(t, append(env, "GODEBUG=gctrace=1", "NO_COLOR=1"), "-e", `for i in 1..100 do p = 1..10^4 end; "finished"`)
		return strings.Count(alg.expect("finished"), "MB goal")
	}
	assert.Zero(t, collections("GOGC=off"))
	assert.Greater(t, collections("GOGC=10"), 3*collections())
	assert.Positive(t, collections("GOGC=off", "GOMEMLIMIT=20MiB"))
}

// broken is a folder of lessons of which every use is a bug.
type broken struct{ fs.FS }

func TestAPanicCostsNeitherTheNamesNorTheLine(t *testing.T) {
	t.Setenv("ALG_HISTORY", "")
	t.Setenv("TERM", "xterm")
	t.Setenv("NO_COLOR", "1")
	tty, replica, err := pty.Open()
	require.NoError(t, err)
	alg := watch(t, tty)
	status := make(chan int)
	go func() {
		status <- repl.Run(repl.Config{Examples: broken{}, Stdin: replica, Stdout: replica, Stderr: replica})
	}()
	alg.enter("p = 42")
	alg.enter("tour")
	alg.expect(`internal fault(?s:.*)your names are kept`)
	alg.expect(`alg> `)
	alg.press("tour \t")
	alg.expect(`internal fault(?s:.*)alg> tour `)
	alg.press("\x15p\r")
	alg.expect(`\n42\nalg> |\n42\n.*alg> `)
	alg.press("\x04")
	assert.Zero(t, <-status)
	require.NoError(t, replica.Close())
}
