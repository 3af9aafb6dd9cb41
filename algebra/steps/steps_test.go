package steps_test

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/internal/property"
)

// Each derived run is held against a model: a list of steps, or nil if it records nothing.
func TestRunsShareTheirBudgetButNotTheirSteps(t *testing.T) {
	property.Check(t, 200, func(t *rapid.T) {
		ctx, cancel := context.WithCancelCause(t.Context())
		defer cancel(nil)
		runs, lists, progress := []*steps.Run{steps.New(ctx, 100)}, []*[]steps.Step{nil}, ""
		for n, move := range rapid.SliceOfN(rapid.IntRange(0, 4), 1, 40).Draw(t, "moves") {
			i := rapid.IntRange(0, len(runs)-1).Draw(t, "run")
			switch step := (steps.Step{Rule: fmt.Sprint(n)}); move {
			case 0:
				runs, lists = append(runs, runs[i].Traced()), append(lists, new([]steps.Step))
			case 1:
				runs, lists = append(runs, runs[i].Quiet()), append(lists, nil)
			case 2:
				if runs, lists = append(runs, runs[i].Nested()), append(lists, nil); lists[i] != nil {
					lists[len(lists)-1] = new([]steps.Step)
				}
			case 3:
				progress = step.Rule
				runs[i].Report(progress)
			default:
				if runs[i].Record(step); lists[i] != nil {
					*lists[i] = append(*lists[i], step)
				}
			}
		}
		for i, run := range runs {
			require.Equal(t, lists[i] != nil, run.Tracing())
			if lists[i] == nil {
				require.Empty(t, run.Steps())
			} else {
				require.Equal(t, *lists[i], run.Steps())
			}
			require.Equal(t, progress, run.Progress())
			require.NoError(t, run.Reserve(25, 4))
			require.ErrorIs(t, run.Reserve(101, 1), steps.ErrMemory)
		}
		cause := errors.New("interrupted")
		cancel(cause)
		for _, run := range runs {
			require.ErrorIs(t, run.Err(), cause)
			require.ErrorIs(t, run.Reserve(1, 1), cause)
		}
	})
}

func TestANilRunRecordsNothingAndRefusesOnlyTheImpossible(t *testing.T) {
	var run *steps.Run
	run.Record(steps.Step{Rule: "lost"})
	run.Report("lost")
	require.Empty(t, run.Steps())
	require.Empty(t, run.Progress())
	require.False(t, run.Nested().Tracing() || run.Quiet().Tracing())
	require.True(t, run.Traced().Tracing())
	require.NoError(t, run.Reserve(1e9, 8))
	require.ErrorIs(t, run.Reserve(1e30, 8), steps.ErrMemory)
}

func ExampleApply() {
	fmt.Println(steps.Apply{Operator: "gcd", Args: []steps.Formula{number.Int(4), steps.Apply{Operator: "f"}}})
	// Output: gcd(4, f())
}
