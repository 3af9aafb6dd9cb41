package browser

import (
	"io/fs"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"alg/examples"
	"alg/lang"
)

// asker returns a function that gives the last reply to a request, and the markup before it.
func asker(t *testing.T) func(request) (reply, string) {
	var last reply
	var markup string
	n := newNotebook(examples.Files, func(r reply) {
		if last = r; r.Kind == "html" {
			markup += r.Text
		}
	})
	require.NotEmpty(t, n.ready().Lessons)
	return func(r request) (reply, string) {
		markup = ""
		n.serve(t.Context(), r)
		return last, markup
	}
}

func TestACellThatRunsAgainSeesOnlyThoseAbove(t *testing.T) {
	ask := asker(t)
	for depth, text := range []string{"x = 2; use plane; points A B C", "x = x + 1; point D on AB; import theorems", "y = 5; use euclidean"} {
		done, markup := ask(request{Kind: "run", Depth: depth, Text: text})
		require.Empty(t, done.Outcome, markup)
	}
	for range 2 {
		_, markup := ask(request{Kind: "run", Depth: 1, Text: "x = x + 1; point D on AC; a = {[ABD] == 0, [ACD] == 0}; import theorems; {x, a[1], a[2], holds(pappus)}"})
		require.Contains(t, markup, `data-text="{3, false, true, true}"`)
	}
	done, _ := ask(request{Kind: "run", Depth: 2, Text: "y + 1"})
	require.Equal(t, "failed", done.Outcome)
}

func TestAnErrorHasItsPlaceInTheCell(t *testing.T) {
	ask := asker(t)
	done, _ := ask(request{Kind: "run", Text: "f(x) = 1/x\n# why\n{\"𝔸\", nosuch(1)}"})
	require.Equal(t, [2]int{3, 7}, [2]int{done.Line, done.Column})
	done, markup := ask(request{Kind: "run", Depth: 1, Text: "f(0)"})
	require.Zero(t, done.Line)
	require.Contains(t, markup, "cell 1:1:")
	done, _ = ask(request{Kind: "run", Text: strings.Repeat("(", 300) + "1" + strings.Repeat(")", 300)})
	require.Equal(t, reply{Kind: "done", Outcome: "failed", Text: "the nesting is over the page's limit of 100", Line: 1, Column: 100}, done)
}

func TestEachLessonIsItsCellsAndItsModelAnswersAreRight(t *testing.T) {
	paths, _ := fs.Glob(examples.Files, "lessons/*.alg")
	require.NotEmpty(t, paths)
	for _, path := range paths {
		data, _ := fs.ReadFile(examples.Files, path)
		cells, ask, depth := cellsOf(&lang.Source{Text: string(data)}), asker(t), 0
		var texts []string
		for _, c := range cells {
			switch texts = append(texts, c.Text); c.Kind {
			case "code":
				done, markup := ask(request{Kind: "run", Depth: depth, Text: c.Text})
				require.Empty(t, done.Outcome, markup)
				depth++
			case "exercise":
				done, _ := ask(request{Kind: "exercise", Depth: depth, Text: c.Text, Answer: "answer"})
				require.NotEqual(t, "solved", done.Outcome, c.Text)
				done, markup := ask(request{Kind: "exercise", Depth: depth, Text: c.Text, Answer: lang.Passages(&lang.Source{Text: c.Text})[0].Code.Text})
				require.Equal(t, "solved", done.Outcome, c.Text+markup)
				depth++
			}
		}
		script := strings.Join(texts, "\n\n")
		require.Equal(t, strings.Fields(string(data)), strings.Fields(script))
		require.Equal(t, cells, cellsOf(&lang.Source{Text: script}))
	}
}

func TestAHandoutHasAScriptOnlyIfItIsLive(t *testing.T) {
	for format, scripts := range map[string]int{"html": 0, "live": 1, "latex": 0} {
		done, _ := asker(t)(request{Kind: "handout", Format: format, Name: "x", Text: "use plane; points A B; draw(); 1/0"})
		require.Equal(t, "failed", done.Outcome)
		require.Contains(t, done.Model, "division")
		require.Equal(t, scripts, strings.Count(done.Model, "<script"))
		require.Equal(t, scripts, strings.Count(done.Model, `data-motion="`))
	}
}
