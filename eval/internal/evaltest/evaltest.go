// Package evaltest runs sessions and transcripts for the tests of eval and of its subjects.
package evaltest

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/eval"
	"alg/lang"
)

// Update is the flag that rewrites what tests compare with.
var Update = flag.Bool("update", false, "rewrite the generated pages, and the outputs in the transcripts")

// Recorder is an Output that keeps values, text and notes.
type Recorder struct {
	strings.Builder
	ASCII bool
	Quiet bool // notes are dropped
}

func (r *Recorder) Show(_ context.Context, result eval.Result) error {
	if result.Lines == nil && result.Value != nil {
		result.Lines = []eval.Line{{{Formula: result.Value}}}
	}
	for _, line := range result.Lines {
		for _, span := range line {
			if r.WriteString(span.Prose); span.Formula != nil {
				lang.Print(span.Formula, r.ASCII, func(_ lang.Class, text string) { r.WriteString(text) })
			}
		}
		r.WriteString("\n")
	}
	return nil
}

func (r *Recorder) Note(_ lang.Pos, message string) {
	if !r.Quiet {
		r.WriteString("note: " + message + "\n")
	}
}

func (*Recorder) Progress(string) {}

// Tester is a session with its output.
type Tester struct {
	*eval.Session
	Out *Recorder
}

// New returns a session with all subjects.
func New() Tester {
	out := &Recorder{}
	return Tester{eval.NewSession(out, eval.Options{Memory: 2 << 30}), out}
}

// Answer returns what the text prints, with an error as its column, message, details and hint.
func (s Tester) Answer(text string) string {
	s.Out.Reset()
	err := s.Run(context.Background(), &lang.Source{Name: "t", Text: text})
	if e, ok := errors.AsType[*lang.Error](err); ok {
		fmt.Fprintf(s.Out, "error %s\n", strings.TrimPrefix(e.Error(), "t:"))
		for _, line := range slices.DeleteFunc(append(e.Details, e.Hint), func(s string) bool { return s == "" }) {
			s.Out.WriteString("  " + line + "\n")
		}
	}
	return s.Out.String()
}

// Transcripts runs testdata/*.txt. Each paragraph is a session: inputs after "> ", each followed by its output.
// A dot stands for an empty line of output.
func Transcripts(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txt")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		want, err := os.ReadFile(path)
		require.NoError(t, err)
		var got strings.Builder
		s := New()
		for line := range strings.Lines(string(want)) {
			if input, ok := strings.CutPrefix(line, "> "); ok {
				got.WriteString(line + strings.ReplaceAll(s.Answer(input), "\n\n", "\n.\n"))
			} else if line == "\n" || strings.HasPrefix(line, "# ") {
				got.WriteString(line)
				s = New()
			}
		}
		RequireFile(t, path, got.String())
	}
}

// RequireFile compares a file with its content, or rewrites it.
func RequireFile(t *testing.T, path, content string) {
	if *Update {
		require.NoError(t, os.WriteFile(path, []byte(content), 0o666))
	}
	want, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, string(want), content, path)
}

// RequireReadsBack prints the value of an expression as text, as ASCII and as LaTeX, and reads each as the same value. A
// factored one is multiplied out again.
func RequireReadsBack(t require.TestingT, s Tester, expression string) {
	require.NotContains(t, s.Answer("original = "+expression), "error", expression)
	typeset, check := s.Answer("latex(original)"), "copy == original"
	if !strings.Contains(expression, "factor(") {
		check += " and same(copy, original)"
	}
	for _, s.Out.ASCII = range []bool{true, false} {
		printed := s.Answer("original")
		require.Equal(t, "true\n", s.Answer("copy = "+printed+check), printed)
		if strings.Contains(check, "same") && !strings.Contains(expression, "expand(") && !strings.Contains(expression, "R") { // dummy indices follow the first term
			require.Equal(t, printed, s.Answer(printed))
		}
	}
	require.Equal(t, "true\n", s.Answer("copy = "+typeset+check), typeset)
}
