package eval_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"alg/eval"
	"alg/eval/internal/evaltest"
	"alg/lang"
	"alg/stdlib"
)

func TestTheExampleOfEveryBuiltin(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, s := range eval.Subjects() {
		for _, b := range slices.Concat(s.Spaces, s.Functions) {
			assert.Contains(t, b.Example, b.Name)
			assert.NotEmpty(t, b.Summary)
			assert.Equal(t, b.Gives, strings.TrimSuffix(evaltest.New().Answer(b.Example), "\n"), b.Example)
		}
	}
}

func TestTheExampleOfEveryTopic(t *testing.T) {
	for _, s := range eval.Subjects() {
		for _, page := range s.Topics {
			assert.Equal(t, page.Gives, strings.TrimSuffix(evaltest.New().Answer(page.Example), "\n"), page.Example)
		}
	}
	for _, word := range evaltest.New().Completions("help", "") {
		if word == "true" || word == "false" {
			continue
		}
		assert.NotContains(t, evaltest.New().Answer("help("+lang.Quote(word)+")"), "there is no help", word)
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
	for _, s := range eval.Subjects() {
		fmt.Fprintf(&b, "\n## %s\n\n| Call | Gives | Example | Prints |\n| --- | --- | --- | --- |\n", s.Title)
		for i, entry := range slices.Concat(s.Spaces, s.Functions) {
			signature, gives := entry.Signature(), regexp.MustCompile(`(?s)\n.*`).ReplaceAllString(entry.Gives, " ...")
			if i < len(s.Spaces) {
				signature = "use " + signature
			}
			fmt.Fprintf(&b, "| %s | %s | %s | %s |\n", cell(signature), entry.Summary, cell(entry.Example), cell(gives))
		}
	}
	evaltest.RequireFile(t, "../docs/functions.md", b.String())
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
	evaltest.RequireFile(t, "../docs/library.md", page)
}

func TestTranscripts(t *testing.T) { evaltest.Transcripts(t) }
