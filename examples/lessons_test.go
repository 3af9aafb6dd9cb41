//go:build !js

package examples_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"alg/internal/commandtest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// otherAnswers solves each exercise from its question, and not from its model answer.
var otherAnswers = map[string][]string{
	"brackets":      {"[4213]", "[CB][DA]", "contract([124][356] - [125][346] + [126][345])", "[12][34]/[14][32]"},
	"straightening": {"nth({p for p in {[12][34], [13][24], [23][14]} if not isstraight(p)}, 1)", "len(tableaux(1..6, 2))", "straighten([14][23][56])", "normal([16][23][45])"},
	"meet":          {"AB ∧ CD", "expand(12 ∧ 13 ∧ 45)", "56 ∧ 12 ∧ 34"},
	"proofs":        {"eliminate([127], 7)", "-EF ∧ BC", "holds(prove(concurrent(AD, BE, CF)))"},
	"factoring":     {"factor([ACD][BEF] - [BCD][AEF])", "factor([124][135] - [125][134])", "normal(expand([(12 ∧ 45)(23 ∧ 56)(34 ∧ 61)]) / conic(1, 2, 3, 4, 5, 6))"},
	"long-brackets": {"a*b + b*a", "straighten([abcd] + [bacd])", "cross(a, cross(b, c))", "dot(cross(a, b), cross(a, b))"},
	"groebner":      {"reduce(x^2*y, {g, f})", "reduce(x^5, basis)", "nth(eliminate({x - t - 1, y - t^2}, {t}), 1)", "(e12 + e34)^2"},
	"coordinates":   {"det({{x, y, 1}, {0, 0, 1}, {1, t, 1}})", "-substitute([PQS], t -> 0)/substitute([PQS] - substitute([PQS], t -> 0), t -> 1)", "brackets((a1*c2 - a2*c1)*(b1*d2 - b2*d1), coordinates)", "nth({k for k in 1..5 if rank(substitute(pencil, t -> k)) == 1}, 1)"},
	"conics":        {"(CD ∧ FA)", "tangent(K, A) ∧ tangent(K, B)", "holds(prove(incident(X, polar(K, Y))))"},
	"euclid":        {"normal(area(A, B, C)/area(A, B, G))", "bisector(A, B) ∧ bisector(A, C)", "angle(DA, DB)"},
	"tensors":       {"nth(nth(relations({R_{abcd} R^{cdba}, R_{abcd} R^{abcd}}), 1), 2) * -1", "prenormal(-R_{adbc})", "len(invariants(3))", "4/2", "2^-1"},
}

func TestEveryLesson(t *testing.T) {
	paths, err := filepath.Glob("lessons/*.alg")
	require.NoError(t, err)
	require.Len(t, paths, len(otherAnswers))
	for _, path := range paths {
		name := strings.TrimSuffix(strings.TrimLeft(filepath.Base(path), "0123456789-"), ".alg")
		t.Run(name, func(t *testing.T) {
			text, err := os.ReadFile(path)
			require.NoError(t, err)
			status, output := commandtest.Run(string(text))
			require.Zero(t, status, output)
			for _, note := range regexp.MustCompile("note: .*").FindAllString(output, -1) {
				assert.Regexp(t, "figures show|no Cayley factorization", note, "a note on how the lesson is read")
			}

			var models []string
			for _, match := range regexp.MustCompile(`(?m)^answer = (.*)$`).FindAllStringSubmatch(string(text), -1) {
				models = append(models, match[1])
			}
			for _, answers := range [][]string{models, otherAnswers[name]} {
				const goOn = "\n\n\n\n"
				_, output := commandtest.Run(goOn+strings.Join(answers, goOn)+goOn, "tour", name)
				assert.Contains(t, output, fmt.Sprintf("you solved %d of %[1]d.", len(models)))
				assert.NotRegexp(t, `Not yet|That is equal|\.alg:\d+:\d+: [^n]`, output)
			}
		})
	}
}

func TestATeachersLesson(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("mine.alg", []byte(`## Mine
p = [14][23]
# Exercise. Straighten p.
# Hint: Swap.
answer = straighten(p)
assert isstraight(answer) # it is not straight.
### Second
print("p is still", p)
# Exercise. Count its terms.
answer = terms(answer)
`), 0o666))
	_, output := commandtest.Run("[13][24]\n{1}\np\nhint\nhint\nanswer\np = 3; q = 2\n1 +* 2\ntrace 5\nanswer = [13][24] + [21][34]\nuse plane\n\nskip\nq\n", "tour", "mine.alg")
	rest := output
	for _, want := range []string{
		"Your answer minus the right one is [12][34]\n", "this is a list, and the answer is a bracket polynomial", "That is equal to the answer, but it is not straight.",
		"Hint: Swap.", "no more to hint", "expected an expression", "Right.", "Press Enter", "p is still [14][23]", "alg> answer = terms(answer)",
		"you solved 1 of 2.", "unknown name q",
	} {
		var found bool
		_, rest, found = strings.Cut(rest, want)
		require.True(t, found, "no %q in its place in\n%s", want, output)
	}
	assert.Equal(t, 2, strings.Count(output, "Not yet"))
	status, _ := commandtest.Run("", "tour", "nothing")
	assert.Equal(t, 1, status)
}
