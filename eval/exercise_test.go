package eval_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/eval"
	"alg/lang"
)

type unseen struct{}

func (unseen) Show(context.Context, eval.Result) error { return nil }

func (unseen) Note(lang.Pos, string) {}

func (unseen) Progress(string) {}

func TestHowAnswersAreCompared(t *testing.T) {
	const plane, conic = "use plane; points A B C D E", "use plane; points A B C D E; K = conic(A, B, C, D, E); point F on K"
	for _, c := range []struct {
		setting, model string
		right, wrong   []string
	}{
		{plane, "AB ∧ CD", []string{"CD ∧ AB", "3*(BA ∧ CD)", "[ABE]*(AB ∧ CD)", "[ABC]D - [ABD]C"}, []string{"AC ∧ BD", "A", "AB", "0", "AB ∧ AB", "0*A", "{A}", "true"}},
		{plane, "AB ∧ AC", []string{"A"}, []string{"B"}},
		{plane, "AB ∧ CD # exactly", []string{"DC ∧ AB"}, []string{"CD ∧ AB"}},
		{plane, "AB ∧ CD # Up to sign.", []string{"CD ∧ AB"}, []string{"2*(AB ∧ CD)"}},
		{plane + "; point P on AB", "AB", []string{"BA", "AP", "PB"}, []string{"PC", "AB - AB"}},
		{plane, "{A, BC}", []string{"{-A, 2*CB}"}, []string{"{A, BD}", "{A}"}},
		{plane, "[ABC]", nil, []string{"[BAC]"}},
		{plane, "[ABC][ADE] # up to a scalar", []string{"2[ABD][ACE] - 2[ABE][ACD]"}, []string{"[ABC]", "0", "[ABC][ADE][BCD]", "A"}},
		{plane, "[ABC]/[ADE] # up to a scalar", []string{"3[BAC]/[ADE]"}, []string{"[ABC]", "1"}},
		{"use projective(1); points A B", "A + B", []string{"-A - B"}, []string{"A - B"}},
		{"use projective(3); points A B C D; point P on AB", "AB", []string{"BA", "AP", "ABC ∧ ABD"}, []string{"AC", "CD", "AB + CD", "AP ∨ B"}},
		{"use projective(3); points A B C D; point P on AB", "ABC", []string{"PCA"}, []string{"ABD"}},
		{"use plane; point A = {1, 0, 1}; point B = {0, 1, 1}; point C = {1, 1, 2}; point D = {1, 5, 7}", "AB", []string{"CA"}, []string{"AD"}},
		{conic, "AB ∧ DF", []string{"DF ∧ AB"}, []string{"AB ∧ CF"}},
		{conic, "K", []string{"conic(F, B, C, D, A)"}, []string{"AB"}},
		{conic, "tangent(K, A)", []string{"polar(K, A)"}, []string{"AB", "AB - AB", "0"}},
		{conic, "pole(K, AB)", []string{"tangent(K, B) ∧ tangent(K, A)"}, []string{"A", "AB ∧ AB", "0*A"}},
		{"use euclidean; points A B C; point M = midpoint(A, B)", "AB", []string{"MA"}, []string{"MC"}},
		{"use euclidean; points A B C; point M = midpoint(A, B)", "M", []string{"midpoint(B, A)", "AB ∧ CM"}, []string{"A"}},
		{"parameters x y", "x^2 + y^2 - 1 # up to a scalar", []string{"2 - 2x^2 - 2y^2"}, []string{"x", "x*(x^2 + y^2 - 1)", "0", "1"}},
		{"parameters t", "{1, t, 0} # up to a scalar", []string{"{-2, -2t, 0}", "{1/t, 1, 0}"}, []string{"{0, 0, 0}", "{1, t, 1}", "{1, t}", "{1, 1, 0}"}},
		{"", "{{1, 0}, {0, -1}} # up to a scalar", []string{"{{-3, 0}, {0, 3}}"}, []string{"{{1, 0}, {0, 1}}"}},
		{"", "{1, 2, 3}", nil, []string{"{2, 4, 6}"}},
		{"use polynomials(x, y)", "x^2 - y # up to a scalar", []string{"(y - x^2)/3"}, []string{"x^3 - x*y", "x^2 + y"}},
	} {
		t.Run(c.model, func(t *testing.T) {
			session := eval.NewSession(unseen{}, eval.Options{})
			require.NoError(t, session.Run(t.Context(), &lang.Source{Text: c.setting}))
			exercise, err := session.Pose(t.Context(), &lang.Source{Text: "answer = " + c.model})
			require.NoError(t, err)
			for i, attempt := range append(c.right, c.wrong...) {
				verdict, err := exercise.Submit(t.Context(), &lang.Source{Text: attempt})
				if assert.NoError(t, err, attempt) {
					assert.Equal(t, i < len(c.right), verdict.Right, "%s: %s", attempt, verdict.Remark)
				}
			}
		})
	}
}
