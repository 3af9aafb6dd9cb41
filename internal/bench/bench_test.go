//go:build unix

package bench

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestTheTableReplacesItsPartOfThePage(t *testing.T) {
	page := filepath.Join(t.TempDir(), "page.md")
	require.NoError(t, os.WriteFile(page, []byte("before\n"+opening+"old\n"+closing+"after\n"), 0o600))
	results := []result{
		{input: input{subject: "S", name: "win"}, one: measure{seconds: 1, peak: 3 << 20}, gain: 1.67, ceiling: 1.88, peer: "P", theirs: measure{seconds: 32, stopped: true}},
		{input: input{subject: "S", name: "loss"}, one: measure{seconds: 0.0123}, peer: "P", theirs: measure{seconds: 0.00615}},
	}
	require.NoError(t, replaceTable(page, table(results)))
	text, err := os.ReadFile(page)
	require.NoError(t, err)
	require.Contains(t, string(text), "| S | 2 | 4.0 | 4.0 | 0.50 |\n")
	require.Regexp(t, `^before\n`, string(text))
	require.Contains(t, string(text), "| **S** | | | | | | |\n| win | 1.0 | 3 | 1.7 of 1.9 | P | over 32 | over 32 |\n| loss | 0.012 | 0 |  | P | 0.0062 | 0.50 |\n\n"+closing+"after\n")
}

// The programs here are shells, and so are their scripts.
func TestAnswersMustAgreeAndSlowPeersAreStopped(t *testing.T) {
	r, shell := &runner{Options: Options{Limit: 3 * time.Second}, folder: t.TempDir(), alg: "sh"}, &peer{"shell", []string{"sh"}, "", true, nil}
	_, err := r.race(t.Context(), input{script: "echo 1", rivals: []rival{{shell, "echo 2"}}})
	require.ErrorContains(t, err, `alg answers "1", and shell "2"`)
	m, err := r.once(t.Context(), shell.command, "sleep 60", 1, 10*time.Millisecond)
	require.NoError(t, err)
	require.True(t, m.stopped)
}

func TestThreadsMustAgree(t *testing.T) {
	r := &runner{Options: Options{Limit: time.Minute}, folder: t.TempDir(), alg: "sh"}
	res := result{input: input{script: "echo 1"}, one: measure{output: "1"}}
	require.NoError(t, r.compareThreads(t.Context(), &res))
	require.Positive(t, res.gain)
	require.Positive(t, res.ceiling)
	res.script = "echo $GOMAXPROCS"
	require.ErrorContains(t, r.compareThreads(t.Context(), &res), "different answers")
}
