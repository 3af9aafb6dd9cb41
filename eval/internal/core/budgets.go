package core

import (
	"context"
	"fmt"
	"runtime"
	"runtime/metrics"
	"strings"
	"sync"
	"time"

	"alg/algebra/steps"
)

// start returns a thread under the session's budgets, and the function that ends them.
func (s *Session) start(ctx context.Context) (*Thread, func()) {
	ctx, cancel := context.WithCancelCause(ctx)
	t := &Thread{Session: s, ctx: ctx, Run: steps.New(ctx, s.Options.Memory)}
	w := &watch{options: *s.Options, out: s.Out, run: t.Run, cancel: cancel, began: time.Now()}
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
	defer func() {
		if fault := recover(); fault != nil { // in the output, on a goroutine that nothing else guards
			w.cancel(errorOf(fault))
		}
	}()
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
	heap := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}} // which does not stop the threads
	metrics.Read(heap)
	return int64(heap[0].Value.Uint64())
}

// longNumber is the bits from which arithmetic may take a noticeable time.
const longNumber = 1 << 16

// IsLong reports whether arithmetic on numbers of so many bits may take a noticeable time.
func IsLong(bits int) bool { return bits >= longNumber }

// Detached returns f(), which works on numbers of so many bits. It is [abandonable] if they are long.
func Detached[T any](t *Thread, bits int, f func() (T, error)) (T, error) {
	if bits < longNumber {
		return f()
	}
	return Abandonable(t, f)
}

// Abandonable returns f(). Arithmetic on long numbers cannot be interrupted and may take seconds, so f runs on a goroutine that
// is left behind if the statement must stop. f must change nothing that outlives the statement.
func Abandonable[T any](t *Thread, f func() (T, error)) (T, error) {
	var result T
	done := make(chan error, 1)
	go func() {
		var err error
		defer func() {
			if fault := recover(); fault != nil {
				err = errorOf(fault)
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
		return zero, t.Run.Err()
	}
}
