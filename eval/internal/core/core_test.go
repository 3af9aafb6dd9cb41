package core_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"alg/eval/internal/core"
	"alg/eval/internal/evaltest"
	"alg/lang"
)

// faulty is a value of which every use is a bug.
type faulty struct{ core.Value }

// run runs texts in a session whose one subject has two functions.
func run(t *testing.T, texts ...string) string {
	out := &evaltest.Recorder{}
	s := core.NewSession(out, &core.Options{}, []core.Subject{{Name: "own", Functions: []core.Builtin{
		{Name: "bug", Run: func(*core.Call) (core.Value, error) { return faulty{}, nil }},
		{Name: "kind", Params: "x", Run: func(c *core.Call) (core.Value, error) {
			v, err := c.Value(0)
			if err != nil {
				return nil, err
			}
			return core.Text(v.Kind()), nil
		}},
	}}})
	for _, text := range texts {
		if err := s.Run(t.Context(), &lang.Source{Name: "t", Text: text}); err != nil {
			out.WriteString(err.Error() + "\n")
		}
	}
	return out.String()
}

func TestTheCoreWorksWithoutTheSubjects(t *testing.T) {
	assert.Equal(t, `{1/2, "list"}
t:1:1: this notation has no meaning in a session without a space
t:1:1: unknown name R
t:1:1: no subject knows this statement
`, run(t, "f(x) = x/2; {f(1), kind(1..2)}", "[12]", "R", "point A"))
}

func TestAnInternalFaultEndsOnlyItsStatement(t *testing.T) {
	assert.Regexp(t, "^t:1:8: internal fault: .*\n7\n$", run(t, "p = 7; for i in 1..2 do p = 8; bug() end", "p"))
}
