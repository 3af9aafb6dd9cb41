//go:build unix

package bench

import (
	"os/exec"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestSmallSystemsAgreeWithSingular(t *testing.T) {
	if _, err := exec.LookPath("Singular"); err != nil {
		t.Skip("Singular is not installed; on Debian: apt-get install singular")
	}
	r := &runner{Options: Options{Limit: time.Minute}, folder: t.TempDir(), alg: ""}
	for seed, task := range smallTasks {
		s, err := newSmallSystem(seed, task.weyl)
		require.NoError(t, err)
		job, err := task.job(t.Context(), s)
		require.NoError(t, err)
		_, _, err = r.timeJob(t.Context(), job, s.Modulus())
		require.NoError(t, err, task.name)

		job.rivals, job.monic = []string{"module M = ideal(12345);"}, false
		_, _, err = r.timeJob(t.Context(), job, s.Modulus())
		require.ErrorContains(t, err, "and Singular", task.name)
	}
}
