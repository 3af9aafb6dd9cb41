// Package steps is how an algorithm reports its steps and its progress, and learns that it must stop.
//
// Every long-running function of the algebra packages takes a [*Run]. A nil Run is valid: it never stops and records
// nothing. Steps are data, recorded by the algorithm that runs; code that builds one first asks [Run.Tracing], so that
// tracing costs nothing when it is off.
package steps

import (
	"context"
	"errors"
	"runtime"
	"sync"
	"sync/atomic"
)

// Identity states that two formulas are equal.
type Identity struct{ Left, Right Formula }

// Named is a formula with a few words that say what it is.
type Named struct {
	Name    string
	Formula Formula
}

// Step is one move of an algorithm. All fields but Rule are optional. The steps of one list that have a Before form a chain: each
// has the whole value, and starts from the After of the last.
type Step struct {
	Rule          string     // the rule's name, the same at each use
	Note          string     // why the rule applies here
	Using         []Identity // the identities used, in small
	Before, After Formula    // equal in value
	State         []Named    // what else the algorithm holds after the step
	Steps         []Step     // how After follows from Before
}

// ErrMemory is the error of a computation that needs more memory than its run allows.
var ErrMemory = errors.New("the memory limit is exceeded")

// Run accompanies one computation. Only [Run.Err] and [Run.Progress] may be called from other goroutines.
type Run struct {
	*budget
	recorded *[]Step
}

type budget struct {
	ctx      context.Context
	memory   int64
	progress atomic.Pointer[string]

	lock    sync.Mutex
	assumed []Formula
}

// New returns a run that stops when ctx ends and refuses to reserve more than memory bytes, if that is positive.
func New(ctx context.Context, memory int64) *Run {
	return &Run{budget: &budget{ctx: ctx, memory: memory}}
}

// Traced returns a run with the budget of r that records steps, in a list of its own.
func (r *Run) Traced() *Run {
	if r == nil {
		r = New(context.Background(), 0)
	}
	return &Run{budget: r.budget, recorded: new([]Step)}
}

// Quiet returns a run with the budget of r that records nothing.
func (r *Run) Quiet() *Run {
	if !r.Tracing() {
		return r
	}
	return &Run{budget: r.budget}
}

// Err returns why the computation must stop, or nil. It takes a few nanoseconds.
func (r *Run) Err() error {
	if runtime.GOARCH == "wasm" {
		yield()
	}
	if r == nil || r.ctx.Err() == nil {
		return nil
	}
	return context.Cause(r.ctx)
}

var checks atomic.Uint32

// yield lets timers and the collector run now and then, where goroutines are never preempted.
func yield() {
	if checks.Add(1)%128 == 0 {
		runtime.Gosched()
	}
}

// Reserve returns [ErrMemory] if count objects of size bytes cannot fit the budget, and otherwise [Run.Err].
// It lets a result that is known to be too large be refused before any work is done.
func (r *Run) Reserve(count float64, size int) error {
	limit := float64(1 << 46) // more than can be allocated
	if r != nil && r.memory > 0 {
		limit = min(limit, float64(r.memory))
	}
	if count*float64(size) > limit {
		return ErrMemory
	}
	return r.Err()
}

// Tracing reports whether steps are recorded.
func (r *Run) Tracing() bool { return r != nil && r.recorded != nil }

// Record adds a step, if steps are recorded.
func (r *Run) Record(s Step) {
	if r.Tracing() {
		*r.recorded = append(*r.recorded, s)
	}
}

// Steps returns the steps recorded so far.
func (r *Run) Steps() []Step {
	if !r.Tracing() {
		return nil
	}
	return *r.recorded
}

// Nested returns the run for the inner steps of a step: it is traced, in a list of its own, if r is.
func (r *Run) Nested() *Run {
	if !r.Tracing() {
		return r
	}
	return r.Traced()
}

// Assume notes that the result holds only where a polynomial in the parameters does not vanish.
func (r *Run) Assume(nonzero Formula) {
	if r != nil {
		r.lock.Lock()
		defer r.lock.Unlock()
		r.assumed = append(r.assumed, nonzero)
	}
}

// TakeAssumed returns what has been assumed since it was last called.
func (r *Run) TakeAssumed() (assumed []Formula) {
	if r != nil {
		r.lock.Lock()
		defer r.lock.Unlock()
		assumed, r.assumed = r.assumed, nil
	}
	return assumed
}

// Report says in a few words how far the computation has come.
func (r *Run) Report(progress string) {
	if r != nil {
		r.progress.Store(&progress)
	}
}

// Progress returns the last report, or "".
func (r *Run) Progress() string {
	if r != nil {
		if p := r.progress.Load(); p != nil {
			return *p
		}
	}
	return ""
}
