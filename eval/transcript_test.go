package eval

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/lang"
	"alg/stdlib"
)

var update = flag.Bool("update", false, "rewrite the generated pages, and the outputs in the transcripts")

// recorder is an Output that keeps values, text and notes.
type recorder struct {
	strings.Builder
	ascii bool
	quiet bool // notes are dropped
}

func (r *recorder) Show(_ context.Context, result Result) error {
	if result.Lines == nil && result.Value != nil {
		result.Lines = []Line{{{Formula: result.Value}}}
	}
	for _, line := range result.Lines {
		for _, span := range line {
			if r.WriteString(span.Prose); span.Formula != nil {
				lang.Print(span.Formula, r.ascii, func(_ lang.Class, text string) { r.WriteString(text) })
			}
		}
		r.WriteString("\n")
	}
	return nil
}

func (r *recorder) Note(_ lang.Pos, message string) {
	if !r.quiet {
		r.WriteString("note: " + message + "\n")
	}
}

func (*recorder) Progress(string) {}

type tester struct {
	*Session
	out *recorder
}

func newTester() tester {
	out := &recorder{}
	return tester{NewSession(out, Options{Memory: 2 << 30}), out}
}

// answer returns what the text prints, with an error as its column, message, details and hint.
func (s tester) answer(text string) string {
	s.out.Reset()
	err := s.Run(context.Background(), &lang.Source{Name: "t", Text: text})
	if e, ok := errors.AsType[*lang.Error](err); ok {
		fmt.Fprintf(s.out, "error %s\n", strings.TrimPrefix(e.Error(), "t:"))
		for _, line := range slices.DeleteFunc(append(e.Details, e.Hint), func(s string) bool { return s == "" }) {
			s.out.WriteString("  " + line + "\n")
		}
	}
	return s.out.String()
}

// TestTranscripts runs testdata/*.txt. Each paragraph is a session: inputs after "> ", each followed by its output.
// A dot stands for an empty line of output.
func TestTranscripts(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txt")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		want, err := os.ReadFile(path)
		require.NoError(t, err)
		var got strings.Builder
		s := newTester()
		for line := range strings.Lines(string(want)) {
			if input, ok := strings.CutPrefix(line, "> "); ok {
				got.WriteString(line + strings.ReplaceAll(s.answer(input), "\n\n", "\n.\n"))
			} else if line == "\n" || strings.HasPrefix(line, "# ") {
				got.WriteString(line)
				s = newTester()
			}
		}
		requireFile(t, path, got.String())
	}
}

func requireFile(t *testing.T, path, content string) {
	if *update {
		require.NoError(t, os.WriteFile(path, []byte(content), 0o666))
	}
	want, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, string(want), content, path)
}

func TestTheExampleOfEveryBuiltin(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, s := range newTable().subjects {
		for _, b := range slices.Concat(s.spaces, s.functions) {
			assert.Contains(t, b.example, b.name)
			assert.NotEmpty(t, b.summary)
			assert.Equal(t, b.gives, strings.TrimSuffix(newTester().answer(b.example), "\n"), b.example)
		}
	}
}

func TestTheExampleOfEveryTopic(t *testing.T) {
	for _, page := range topics {
		assert.Equal(t, page.gives, strings.TrimSuffix(newTester().answer(page.example), "\n"), page.example)
	}
	for _, word := range append(lang.Keywords(), newTable().helpWords()...) {
		assert.NotContains(t, newTester().answer("help("+lang.Quote(word)+")"), "there is no help", word)
	}
}

func TestGeneratedPages(t *testing.T) {
	var b strings.Builder
	b.WriteString("# Functions\n\nThis page is generated from the table of built-ins by `make docs`. A parameter with `?` may be left out, and one with\n")
	b.WriteString("`...` may be repeated. At the prompt, `help(NAME)` shows the same.\n")
	cell := func(text string) string {
		if text == "" {
			return ""
		}
		return "`" + strings.NewReplacer("|", `\|`, "\n", "; ").Replace(text) + "`"
	}
	for _, s := range newTable().subjects {
		fmt.Fprintf(&b, "\n## %s\n\n| Call | Gives | Example | Prints |\n| --- | --- | --- | --- |\n", s.title)
		for i, entry := range slices.Concat(s.spaces, s.functions) {
			signature, gives := entry.signature(), regexp.MustCompile(`(?s)\n.*`).ReplaceAllString(entry.gives, " ...")
			if i < len(s.spaces) {
				signature = "use " + signature
			}
			fmt.Fprintf(&b, "| %s | %s | %s | %s |\n", cell(signature), entry.summary, cell(entry.example), cell(gives))
		}
	}
	requireFile(t, "../docs/functions.md", b.String())
}

func TestGeneratedPageOfTheLibrary(t *testing.T) {
	page := "# Standard library\n\nThis page is generated from the comments in `stdlib/` by `make docs`. `help(NAME)` shows the same for a module or a\n" +
		"definition. A module runs once in a session, so one that starts an algebra does so at its first `import` only.\n"
	for _, module := range stdlib.Modules() {
		if page += "\n## " + module + "\n\n"; module == "theorems" {
			page += "See [the table of theorems](proofs.md).\n"
		} else {
			page += "```text\n" + stdlib.Describe(module) + "```\n"
		}
	}
	requireFile(t, "../docs/library.md", page)
}
