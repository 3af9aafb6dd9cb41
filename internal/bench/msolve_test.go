//go:build unix

package bench

import (
	"os/exec"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestTheAnswersOfMsolveAreRead(t *testing.T) {
	if _, err := exec.LookPath("msolve"); err != nil {
		t.Skip("msolve is not installed")
	}
	r := &runner{Options: Options{Limit: time.Minute}, folder: t.TempDir(), alg: "sh"}
	for script, rivals := range map[string][]rival{
		"echo 3": {basisInMsolve("x,y", 0, "x^2 - y, x*y - 1"), basisInMsolve("x,y", 31991, "x^2 - y, x*y - 1")},
		"echo 4": {realSolutionsInMsolve("x,y", "x^2 + y^2 - 25, x*y - 12")},
		"echo 0": {realSolutionsInMsolve("x,y", "x^2 + y^2 + 1, x - y")},
	} {
		res, err := r.race(t.Context(), input{script: script, rivals: rivals})
		require.NoError(t, err)
		require.Equal(t, "msolve", res.peer)
	}
}
