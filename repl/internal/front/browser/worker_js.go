package browser

import (
	"context"
	"encoding/json"
	"io/fs"
	"runtime/debug"
	"syscall/js"
	"time"

	"alg/repl/internal/display"
)

// Serve answers the requests that the worker passes to algRequest, by its function algReply. It never returns.
func Serve(examples fs.FS) {
	debug.SetMemoryLimit(memory + memory/4)
	debug.SetGCPercent(400) // the collector has no thread of its own
	n := newNotebook(examples, func(r reply) {
		data, _ := json.Marshal(r) // it holds only strings and integers
		js.Global().Call("algReply", string(data))
	})
	requests := make(chan string, 64)
	js.Global().Set("algRequest", js.FuncOf(func(_ js.Value, args []js.Value) any {
		requests <- args[0].String()
		return nil
	}))
	n.send(n.ready())
	for text := range requests {
		var r request
		_ = json.Unmarshal([]byte(text), &r) // one without a kind is refused
		ctx, cancel := context.WithCancelCause(context.Background())
		go watch(ctx, cancel)
		n.serve(ctx, r)
		cancel(nil)
	}
}

// watch ends a request once the page has asked for that.
func watch(ctx context.Context, cancel context.CancelCauseFunc) {
	for ctx.Err() == nil {
		if time.Sleep(100 * time.Millisecond); ctx.Err() == nil && js.Global().Call("algStopped").Bool() {
			cancel(display.ErrInterrupted)
		}
	}
}
