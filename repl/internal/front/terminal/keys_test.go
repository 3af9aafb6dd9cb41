//go:build unix

package terminal_test

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/creack/pty"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var noColour = []string{"NO_COLOR=1"}

func TestKeys(t *testing.T) {
	term := startTerminal(t, noColour)
	term.enter("p = 7")
	for name, keys := range map[string]string{
		"Delete on an empty line":       "\x1b[3~p*6",
		"Delete":                        "p*16\x02\x02\x1b[3~",
		"Ctrl-Space":                    "p\x00*6",
		"unknown control keys":          "p\x0f\x11\x16\x18\x1c\x1d\x1e\x1f*6",
		"function keys":                 "p\x1bOP\x1b[15~\x1b[24;5~\x1b[[A\x1b[2~\x1b[5$*6",
		"Alt with a letter":             "p\x1bx\x1bé*6",
		"a mouse, and the focus":        "p\x1b[<0;3;4M\x1b[M !!\x1b[I*6",
		"the answers of a terminal":     "p\x1b[12;40R\x1b[?1;2c\x1b]11;rgb:0/0/0\a\x1bP1$r0m\x1b\\*6",
		"Home and End under tmux":       "*\x1b[1~p\x1b[4~6",
		"Home and End under rxvt":       "*\x1b[7~p\x1b[8~6",
		"Ctrl with an arrow":            "p 6\x1b[1;5D* ",
		"Ctrl-T on one character":       "p\x14*6",
		"Ctrl-W on the first word":      "nope*6\x02\x02\x17p",
		"a search that is given up":     "\x12zzz\x07p*6",
		"Backspace on a combining mark": "p*6e\u0301\x7f",
	} {
		term.enter(keys)
		assert.Equal(t, "42\n", term.expect(`\n`), name)
	}
}

func TestChoosingAmongWideCandidates(t *testing.T) {
	long := strings.Repeat("n", 70)
	term := startTerminal(t, noColour)
	term.enter(long + "a = 41; " + long + "b = 42")
	term.expect(`alg> `)
	term.press("nnn\t\t")
	term.expect(`\nn{59}\x1b\[J\nn{59}`)
	term.press("\x1b[B\x1b[C\x1b[A\x1b[D\x1b[B\r\r")
	term.expect(`\n41\n`)
}

func TestATerminalWithoutASize(t *testing.T) {
	term := start(t, &pty.Winsize{}, noColour, "alg")
	term.expect(`alg> `)
	term.press("40" + strings.Repeat(" ", 80) + "+ 2\x01")
	assert.Equal(t, 1, len(regexp.MustCompile(`\x1b\[1A`).FindAllString(term.expect(`\+ 2\x1b\[J\x1b\[1Aalg> `), -1)), "the line takes two rows")
	term.press("\r")
	term.expect(`\n42\n`)
}

func TestWideAndCombiningCharacters(t *testing.T) {
	term := startTerminal(t, noColour)
	term.expect(`alg> `)
	term.press("\"中文e\u0301x\" + 1/0" + strings.Repeat("\x1b[D", 9))
	term.expect("\x1b\\[Jalg> \"中文$") // the cursor is placed by writing what stands before it
	term.press("\r")
	term.expect("  \"中文éx\" \\+ 1/0\n {13}\\^\n|  \"中文e\u0301x\" \\+ 1/0\n {13}\\^\n")
}

func TestADumbTerminalGetsPlainLines(t *testing.T) {
	term := startTerminal(t, []string{"TERM=dumb"})
	seen := term.expect(`alg> `)
	for _, exchange := range [][2]string{
		{"6 *\r", `\.\.\.> `}, {"7\r", "42\nalg> "}, {"nope\x03", "\nalg> "}, {"step straighten([14][23], method = young)\r", "Enter: next"}, {"\r", "alg> "},
	} {
		term.press(exchange[0])
		seen += term.expect(exchange[1])
	}
	term.press("\x04")
	require.NoError(t, term.cmd.Wait())
	assert.NotContains(t, seen, "\x1b")
}

func TestThePromptAnswersAfterRandomKeys(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile(filepath.Join(".", strings.Repeat("文", 50)), nil, 0o600))
	keys := append(strings.Fields("[A [B [C [D [H [F [Z [1~ [4~ [3~ [1;5C [1;5D OA OH b f d [200~ [201~ [ O ] P [M [[ [99;99"), "", "\x7f")
	for i := range keys {
		keys[i] = "\x1b" + keys[i]
	}
	for c := range byte(' ') {
		if c != 3 && c != 4 && c != 0x1c && c != 0x13 { // between two lines these are signals, or stop the output; and Ctrl-D leaves
			keys = append(keys, string(c))
		}
	}
	keys = append(keys, strings.Fields(`s t p e 1 [ ] ( ) " \ + é 中 👨‍👩‍👧 straighten import`)...)
	keys = append(keys, " ", "\t", "\t", "\x7f", "\u0301", "\xff", "\xe4\xb8", "\u0085", strings.Repeat("long ", 60))
	for seed := range uint64(3) {
		random := rand.New(rand.NewPCG(seed, 15))
		term := startTerminal(t, nil, "--sandbox", "--timeout", "1s")
		term.enter("kept = 41")
		for range 800 {
			if key := keys[random.IntN(len(keys))]; random.IntN(30) == 0 {
				require.NoError(t, pty.Setsize(term.tty, &pty.Winsize{Rows: uint16(random.IntN(6)), Cols: uint16(random.IntN(90))}))
			} else if key != "\x1a" || random.IntN(5) == 0 {
				term.press(key)
			}
		}
		require.NoError(t, pty.Setsize(term.tty, &pty.Winsize{Rows: 24, Cols: 60}))
		term.press("\x1b[201~\a\a\x05\x15]])\"\r)]\rprint(\"answer\", kept + 1)\r") // the first lines end whatever is open
		assert.NotContains(t, term.expect(`answer .*42`), "internal fault")
	}
}
