package f4

import (
	"errors"
	"iter"
	"math/rand/v2"

	"alg/algebra/internal/modp"
	"alg/algebra/steps"
)

var errLost = errors.New("another route was quicker")

// runner is a route that is solved a little at a time.
type runner struct {
	*Route
	run    *steps.Run
	credit int // the work that it may do before it must wait
	basis  Basis
	err    error
	resume func() (struct{}, bool)
	stop   func()
}

func newRunner(route *Route, run *steps.Run, f *modp.Field, random *rand.Rand) *runner {
	r := &runner{Route: route, run: run.Nested()}
	r.resume, r.stop = iter.Pull(func(yield func(struct{}) bool) {
		route.spend = func(work int) error {
			for r.credit -= work; r.credit < 0; {
				if !yield(struct{}{}) {
					return errLost
				}
			}
			return nil
		}
		r.basis, r.err = route.Solve(r.run, f, random)
		route.spend = nil
	})
	return r
}

// turn grants some work, and reports whether the runner has come to its end.
func (r *runner) turn(work int) bool {
	r.credit += work
	_, waiting := r.resume()
	return !waiting
}

// detourShare is how many times as much work as the direct route a detour is given.
const detourShare = 3

// Race solves two routes to the same basis in turns, and returns the one that ends first, with its result and its steps. Turns
// are counted in work, so the winner is always the same. A detour that fails only drops out.
func Race(run *steps.Run, direct, detour *Route, f *modp.Field, random *rand.Rand) (*Route, Basis, error) {
	winner, other := newRunner(direct, run, f, random), newRunner(detour, run, f, random)
	defer winner.stop()
	defer other.stop()
	for !winner.turn(littleWork) {
		if other.turn(detourShare*littleWork) && other.err == nil {
			winner = other
			break
		}
	}
	winner.recordIn(run)
	return winner.Route, winner.basis, winner.err
}

func (r *runner) recordIn(run *steps.Run) {
	for _, step := range r.run.Steps() {
		run.Record(step)
	}
}

// Try is [Route.Solve] if that takes no more than some work and does not fail. Too little work is not worth a try.
func (r *Route) Try(run *steps.Run, f *modp.Field, random *rand.Rand, work int) (basis Basis, solved bool) {
	if work < littleWork {
		return basis, false
	}
	attempt := newRunner(r, run, f, random)
	defer attempt.stop()
	if !attempt.turn(work) || attempt.err != nil {
		return basis, false
	}
	attempt.recordIn(run)
	return attempt.basis, true
}
