//go:build unix

package terminal_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"alg/internal/commandtest"
	"alg/internal/property"

	"github.com/creack/pty"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestMain(m *testing.M) { commandtest.Main(m) }

// terminal is alg behind a pseudo-terminal.
type terminal struct {
	t      *testing.T
	cmd    *exec.Cmd
	tty    *os.File
	mu     sync.Mutex
	unread string
}

func startTerminal(t *testing.T, env []string, args ...string) *terminal {
	return start(t, &pty.Winsize{Rows: 24, Cols: 60}, env, "alg", args...)
}

func start(t *testing.T, size *pty.Winsize, env []string, program string, args ...string) *terminal {
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Env = append([]string{"TERM=xterm", "ALG_HISTORY="}, env...)
	term := watch(t, property.Must(pty.StartWithSize(cmd, size)))
	term.cmd = cmd
	return term
}

func watch(t *testing.T, tty *os.File) *terminal {
	term := &terminal{t: t, tty: tty}
	t.Cleanup(func() { _ = term.tty.Close() })
	go func() {
		buffer := make([]byte, 4096)
		for n, err := 0, error(nil); err == nil; {
			n, err = term.tty.Read(buffer)
			term.mu.Lock()
			term.unread += strings.ReplaceAll(string(buffer[:n]), "\r", "")
			term.mu.Unlock()
		}
	}()
	return term
}

// expect waits for the pattern, and returns all that was written up to its end.
func (term *terminal) expect(pattern string) string {
	term.t.Helper()
	re := regexp.MustCompile(pattern)
	for deadline := time.Now().Add(30 * time.Second); ; time.Sleep(2 * time.Millisecond) {
		term.mu.Lock()
		text := strings.ReplaceAll(term.unread, "\x1b[?2004l", "") // it ends the marking of pastes
		match := re.FindStringIndex(text)
		if match != nil {
			term.unread = text[match[1]:]
		}
		term.mu.Unlock()
		if match != nil {
			return text[:match[1]]
		}
		require.True(term.t, time.Now().Before(deadline), "no %q in %q", pattern, text[max(len(text)-1000, 0):])
	}
}

func (term *terminal) press(keys string) {
	_, err := term.tty.WriteString(keys)
	require.NoError(term.t, err)
}

// enter types at the next prompt, and waits until the line is taken.
func (term *terminal) enter(keys string) {
	term.t.Helper()
	term.expect(`(alg|\.\.\.)> `)
	term.press(keys + "\r")
	term.expect(`\n`)
}

const endless = "straighten([1 20 30][2 19 29][3 18 28][4 17 27][5 16 26][6 15 25][7 14 24][8 13 23][9 12 22], method = young)"

func TestPrompt(t *testing.T) {
	history := filepath.Join(t.TempDir(), "history")
	env := []string{"NO_COLOR=1", "ALG_HISTORY=" + history}
	term := startTerminal(t, env)
	term.enter("p = [14][23] +")
	term.enter("[12][34]")
	term.enter("straighte\t(p)")
	term.expect(`^\[13\]\[24\]\n`)

	term.enter("q = " + endless)
	term.expect(`\d\.\d s  straightening`)
	term.press("\x03")
	term.expect(`<input>:4:5: interrupted`)
	term.expect(`alg> `)
	term.press("half a line\x03")
	term.expect(`\^C\n`)
	term.enter("terms(p) + 40")
	term.expect(`^42\n`)

	term.enter("nope(1)")
	term.expect(`unknown function nope`)
	term.enter("sros([146; 235])")
	term.expect(`⎡1 3 5⎤ - ⎡1 2 5⎤\n⎣2 4 6⎦   ⎣3 4 6⎦\n`)
	term.enter("straighten([1 8 12][2 7 11][3 6 10][4 5 9])")
	abridged := term.expect(`# abridged; print\(_\) shows all\n`)
	assert.Contains(t, abridged, "...")
	for line := range strings.Lines(abridged) {
		assert.LessOrEqual(t, len(line), 61)
	}
	term.enter("print(_); 6 * 7")
	assert.Equal(t, 4*121, strings.Count(term.expect(`\n42\n`), "]"))
	term.enter("help sros")
	term.expect(`the straight terms of ros(?s:.*)\[125; 346\]\n`)
	term.enter("2^10")
	term.expect(`alg> `)
	term.press("\x04")
	require.NoError(t, term.cmd.Wait())

	info, err := os.Stat(history)
	require.NoError(t, err)
	assert.Equal(t, os.FileMode(0o600), info.Mode().Perm())
	term = startTerminal(t, env)
	term.enter("\x1b[A")
	term.expect(`^1024\n`)
	term.enter("quit")
	require.NoError(t, term.cmd.Wait())
}

func TestColourAndEnteringThePromptAfterAScript(t *testing.T) {
	term := startTerminal(t, nil, "-i", "-e", "p = 3[12]")
	term.enter("p")
	term.expect("\x1b\\[35m3\x1b")
	term.enter("exit")
	require.NoError(t, term.cmd.Wait())
}

func TestTwoPromptsShareOnePrivateHistory(t *testing.T) {
	history := filepath.Join(t.TempDir(), "history")
	require.NoError(t, os.WriteFile(history, []byte("0\n"), 0o600))
	require.NoError(t, os.Chmod(history, 0o644))
	env := []string{"NO_COLOR=1", "ALG_HISTORY=" + history}
	terms := []*terminal{startTerminal(t, env), startTerminal(t, env)}
	for i, line := range []string{"1 + 0", "2 + 0", "3 + 0", "4 + 0"} {
		terms[i%2].enter(line)
		terms[i%2].expect(line[:1] + `\n`)
	}
	assert.Equal(t, "0\n1 + 0\n2 + 0\n3 + 0\n4 + 0\n", string(property.Must(os.ReadFile(history))))
	assert.Equal(t, os.FileMode(0o600), property.Must(os.Stat(history)).Mode())
}

func TestInterruptedScript(t *testing.T) {
	term := startTerminal(t, nil, "-e", endless)
	term.expect(`s  straightening`)
	term.press("\x03")
	assert.EqualError(t, term.cmd.Wait(), "signal: interrupt")
}

func TestTyping(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("my work.alg", []byte("41 + 1"), 0o666))
	term := startTerminal(t, nil)
	term.enter("latex(expand(12 \\wed\t 13 \\wedge\t [\\mu\t23]24))")
	term.expect(`^\[123\]\[124\]\[23\\mu\]\n`)
	term.enter(`import "my` + "\t")
	term.expect(`m42\x1b`)
	term.enter("straighten([12], meth\t = yo\t)")
	term.expect(`^\[\x1b\[36m1`)

	term.expect(`alg> `)
	term.press("(1 + [23])")
	term.expect(`\x1b\[7m\(.*\x1b\[7m\)`)
	term.press("\x03")
	term.expect(`C.*\n`)
	term.enter("\x12my w") // Ctrl-R
	term.enter("7 * 11")
	term.expect(`m77\x1b`)
}

// TestLongPaste counts what is written, which grows with the square of the length if each key redraws the line.
func TestLongPaste(t *testing.T) {
	term := startTerminal(t, []string{"NO_COLOR=1"})
	line := "0" + strings.Repeat(" + 1", 50_000)
	term.expect(`alg> `)
	term.press(line + "\r")
	assert.Less(t, len(term.expect(`\n50000\n`)), 50*len(line))
	term.expect(`alg> `)
	term.press("\x1b[200~p =\t" + line + " +\r\n" + strings.Repeat("2 +\r", 300) + "0\rp\r\x1b[201~")
	term.expect(`\n50600\n`)
}

func TestStepping(t *testing.T) {
	term := startTerminal(t, []string{"NO_COLOR=1"})
	term.enter("step straighten([146][235], method = young)")
	assert.NotContains(t, term.expect(`Space: next`), "2. van")
	term.press(" ")
	assert.Contains(t, term.expect(`Space: next`), "2. van")
	term.press("q")
	assert.NotContains(t, term.expect(`\[135\]\[246\] - \[125\]\[346\] - \[123\]\[456\]\n`), "3. van")

	term.enter("depth 1")
	term.enter("use orthogonal")
	term.enter("step straighten([ad][bc])")
	assert.Contains(t, term.expect(`i: inner steps`), "(5 steps folded)")
	term.press("i")
	term.expect(`1\.1\. shift and reversal`)
	term.press("a")
	term.expect(`1\.4\. interior`)
}
