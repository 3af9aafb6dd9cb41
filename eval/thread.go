package eval

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"alg/algebra/steps"
	"alg/lang"
)

// The limits of the evaluator.
const (
	maxCalls  = 10_000
	maxFrames = 200_000    // expressions under evaluation, which keeps the Go stack far from its fatal limit
	maxDigits = 10_000_000 // of a numerator or denominator
	maxBits   = 33_219_281 // of 10^maxDigits - 1
)

var errDigits = errors.New("the number is over the limit of 10,000,000 digits")

// thread is the execution of one statement.
type thread struct {
	*Session
	ctx    context.Context
	pos    lang.Pos // of the statement
	run    *steps.Run
	calls  int
	frames int
	undo   []func()
	saved  map[string]bool // the globals whose old binding is in undo
	noted  map[string]bool
}

// start returns a thread under the session's budgets, and the function that ends them.
func (s *Session) start(ctx context.Context) (*thread, func()) {
	ctx, cancel := context.WithCancelCause(ctx)
	t := &thread{Session: s, ctx: ctx, run: steps.New(ctx, s.Options.Memory)}
	w := &watch{options: s.Options, out: s.out, run: t.run, cancel: cancel, began: time.Now()}
	w.mu.Lock()
	defer w.mu.Unlock()
	w.timer = time.AfterFunc(w.interval(), w.look)
	return t, w.stop
}

// watch enforces the budgets of a statement and reports its progress. A quick statement never wakes it.
type watch struct {
	options Options
	out     Output
	run     *steps.Run
	cancel  context.CancelCauseFunc
	began   time.Time

	mu       sync.Mutex
	timer    *time.Timer // nil once stopped
	reported time.Duration
}

func (w *watch) interval() time.Duration {
	if w.options.Timeout > 0 {
		return min(20*time.Millisecond, w.options.Timeout)
	}
	return 20 * time.Millisecond
}

func (w *watch) look() {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.timer == nil {
		return
	}
	elapsed := time.Since(w.began)
	if w.options.Timeout > 0 && elapsed >= w.options.Timeout {
		w.cancel(fmt.Errorf("the time limit of %v is exceeded (--timeout)", w.options.Timeout))
	}
	if limit := w.options.Memory; limit > 0 && heapBytes() > limit && w.run.Err() == nil {
		if runtime.GC(); heapBytes() > limit-limit/8 { // the margin spares a collection at every look
			w.cancel(steps.ErrMemory)
		}
	}
	if elapsed >= 500*time.Millisecond && elapsed-w.reported >= 200*time.Millisecond {
		w.reported = elapsed
		w.out.Progress(strings.TrimSpace(fmt.Sprintf("%.1f s  %s", elapsed.Seconds(), w.run.Progress())))
	}
	w.timer.Reset(w.interval())
}

func (w *watch) stop() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.timer.Stop()
	w.timer = nil
	w.cancel(nil)
	if w.reported > 0 {
		w.out.Progress("")
	}
}

func heapBytes() int64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

// detached returns f(). Arithmetic on numbers of so many bits cannot be interrupted and may take seconds, so it then runs
// on a goroutine that is abandoned if the statement must stop. f must change nothing that outlives the statement.
func detached[T any](t *thread, bits int, f func() (T, error)) (T, error) {
	if bits < 1<<16 {
		return f()
	}
	var result T
	done := make(chan error, 1)
	go func() {
		var err error
		defer func() {
			if fault := recover(); fault != nil {
				err = fmt.Errorf("internal fault: %v", fault)
			}
			done <- err
		}()
		result, err = f()
	}()
	select {
	case err := <-done:
		return result, err
	case <-t.ctx.Done():
		var zero T
		return zero, t.run.Err()
	}
}

// hinted is an error with a hint, which has no position yet.
type hinted struct{ message, hint string }

func (e *hinted) Error() string { return e.message }

// at gives err a position, unless it has one.
func (t *thread) at(pos lang.Pos, err error) error {
	if _, placed := errors.AsType[*lang.Error](err); placed || err == nil {
		return err
	}
	e := &lang.Error{Pos: pos, Message: err.Error(), Cause: err}
	if h, ok := errors.AsType[*hinted](err); ok {
		e.Hint = h.hint
	}
	if errors.Is(err, steps.ErrMemory) && t.Options.Memory > 0 {
		e.Message = fmt.Sprintf("the memory limit of %d MiB is exceeded (--memory)", t.Options.Memory>>20)
	}
	return e
}

// note makes a remark, once in a statement.
func (t *thread) note(pos lang.Pos, format string, args ...any) {
	message := fmt.Sprintf(format, args...)
	if t.noted == nil {
		t.noted = map[string]bool{}
	}
	if !t.noted[message] && len(t.noted) < 10 {
		t.noted[message] = true
		t.out.Note(pos, message)
	}
}

func (t *thread) rollBack() {
	for _, undo := range slices.Backward(t.undo) {
		undo()
	}
}

// assign sets *p until the statement is rolled back.
func assign[T any](t *thread, p *T, v T) {
	old := *p
	*p, t.undo = v, append(t.undo, func() { *p = old })
}

// store sets m[key] until the statement is rolled back.
func store[V any](t *thread, m map[string]V, key string, v V) {
	old, had := m[key]
	m[key] = v
	t.undo = append(t.undo, func() {
		if m[key] = old; !had {
			delete(m, key)
		}
	})
}

// bind sets a global. Only the first change in a statement is remembered, so a long loop keeps no old values alive.
func (t *thread) bind(name string, b binding) {
	if t.saved[name] {
		t.globals[name] = b
		return
	}
	if t.saved == nil {
		t.saved = map[string]bool{}
	}
	t.saved[name] = true
	store(t, t.globals, name, b)
}
