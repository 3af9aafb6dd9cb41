package geometry_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"alg/eval/internal/evaltest"
)

func TestSavedTablesAndChasesRunUntilChanged(t *testing.T) {
	t.Chdir(t.TempDir())
	const pencil = "use plane; points A B C D P Q O; assume collinear(A, B, O); assume collinear(C, D, O); assume collinear(P, Q, O)\n"
	const space = "use projective(3); points A B C D E; assume collinear(A, B, C); assume coplanar(A, B, D, E)\n"
	const poles = "use plane; points A B C D E; K = conic(A, B, C, D, E); point X = pole(K, BC); point Y = pole(K, CA); point Z = pole(K, AB)\n"
	for _, c := range []struct{ setting, claim, old, new string }{
		{pencil, "concurrent(AB, CD, PQ)", ") - (", ") + ("},
		{pencil, "collinear(A, C, P)", "O -> {1,", "O -> {1, 1, 7} + {1,"},
		{space, "collinear(A, D, E)", "C -> {1,", "C -> {0, 0, 1, 0} + {1,"},
		{space, "coplanar(B, C, D, E)", "== true", "== false"},
		{poles, "concurrent(AX, BY, CZ)", ") - (", ") + ("},
		{poles, "collinear(tangent(K, A) ∧ BC, tangent(K, B) ∧ CA, tangent(K, C) ∧ AB)", ") - (", ") + ("},
		{"use euclidean; points A B C; point D = foot(A, BC); point E = foot(B, AC); point H = AD ∧ BE\n", "perpendicular(CH, AB)", "== angle", "== 2*angle"},
	} {
		require.Empty(t, evaltest.New().Answer(c.setting+`save("p.alg", prove(`+c.claim+`), overwrite = true)`))
		saved, err := os.ReadFile("p.alg")
		require.NoError(t, err)
		script := string(saved)
		assert.NotContains(t, script, "prove(")
		assert.Empty(t, evaltest.New().Answer(script), script)
		assert.Contains(t, evaltest.New().Answer(strings.ReplaceAll(script, c.old, c.new)), "the assertion fails", script)
	}
}
