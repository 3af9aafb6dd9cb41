//go:build !js

// Package kernel is the front end that Jupyter starts. One goroutine owns the session and answers the shell socket in order.
// Others serve the heartbeat and the control socket, so that a running cell can be interrupted.
package kernel

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strings"
	"sync"
	"time"

	"alg/eval"
	"alg/repl/internal/console"
	"alg/repl/internal/display"
	"alg/repl/internal/front"
)

type kernel struct {
	*wire
	console *console.Console
	screen  *screen
	version string
	queue   chan request
	doomed  int // requests that were waiting when a cell failed
	end     context.CancelFunc

	mu      sync.Mutex
	running context.CancelCauseFunc // or nil
}

// settling is how long the messages that are under way are given to arrive.
const settling = 30 * time.Millisecond

// Run serves the sockets that the connection file names, until a client asks it to end. The error has been reported.
func Run(f *front.Front, file, version string) error {
	sockets, closed := context.WithCancel(context.Background())
	defer closed()
	w, err := listen(sockets, file, f.Stderr)
	if err != nil {
		return f.Report(err)
	}
	defer func() { closed(); w.close() }()
	ctx, end := context.WithCancel(sockets)
	defer end()
	k := &kernel{wire: w, screen: newScreen(w, f.Depth), version: version, queue: make(chan request, 1<<14), end: end}
	options := f.Console.Own.Options
	options.Abridge, options.ASCII = display.ShownTerms, false
	k.console = &console.Console{Screen: k.screen, Examples: f.Console.Examples, Own: eval.NewSession(k.screen, options)}
	go w.beat(sockets)
	go w.receive(sockets, w.shell, func(r request) { k.queue <- r })
	go w.receive(sockets, w.control, func(r request) { k.serve(r, func(q query) { k.manage(r, q) }) })
	go k.watch(ctx, f.Interrupts)
	w.awaitListener()
	w.publish(request{}, "status", status{"starting"})
	for {
		select {
		case r := <-k.queue:
			doomed := k.doomed > 0
			k.doomed = max(k.doomed-1, 0)
			ctx, done := k.interruptible(ctx)
			k.serve(r, func(q query) { k.answer(ctx, r, q, doomed) })
			done(nil)
		case <-ctx.Done():
			time.Sleep(settling)
			return nil
		}
	}
}

// watch passes signals on, and ends a kernel whose Jupyter has died.
func (k *kernel) watch(ctx context.Context, interrupts <-chan os.Signal) {
	for parent, tick := os.Getppid(), time.Tick(time.Second); ctx.Err() == nil; {
		select {
		case <-interrupts:
			k.interrupt()
		case <-tick:
			if os.Getenv("JPY_PARENT_PID") != "" && os.Getppid() != parent {
				k.end()
			}
		case <-ctx.Done():
		}
	}
}

func (k *kernel) interrupt() {
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.running != nil {
		k.running(display.ErrInterrupted)
	}
}

// interruptible returns the context for one request.
func (k *kernel) interruptible(ctx context.Context) (context.Context, context.CancelCauseFunc) {
	k.mu.Lock()
	defer k.mu.Unlock()
	ctx, k.running = context.WithCancelCause(ctx)
	return ctx, k.running
}

// serve frames the answer to a request with the states busy and idle. A kind that is not known gets no reply.
func (k *kernel) serve(r request, answer func(query)) {
	k.publish(r, "status", status{"busy"})
	defer k.publish(r, "status", status{"idle"})
	if !strings.HasSuffix(r.kind, "_request") {
		return
	}
	err := console.Guard(func() error {
		q := query{StoreHistory: true, StopOnError: true}
		if err := json.Unmarshal(r.content, &q); err != nil {
			return fmt.Errorf("the request cannot be read: %w", err)
		}
		answer(q)
		return nil
	})
	if err != nil {
		k.reply(r, failure(err))
	}
}

func (k *kernel) manage(r request, q query) {
	switch r.kind {
	case "kernel_info_request":
		k.reply(r, infoReply{
			outcome: fine, Protocol: protocol, Implementation: "alg", Version: k.version, Language: language{"alg", k.version, "text/x-alg", ".alg", "text"},
			Banner: "alg " + k.version + "; help lists the functions",
		})
	case "interrupt_request":
		k.interrupt()
		k.reply(r, fine)
	case "shutdown_request":
		k.reply(r, shutdownReply{fine, q.Restart})
		k.end()
	}
}

func (k *kernel) answer(ctx context.Context, r request, q query, doomed bool) {
	switch r.kind {
	case "execute_request":
		if doomed {
			k.reply(r, executeReply{outcome: outcome{Status: "aborted"}, Count: k.screen.count})
		} else {
			k.execute(ctx, r, q)
		}
	case "complete_request":
		k.reply(r, k.complete(q))
	case "inspect_request":
		k.reply(r, k.inspect(ctx, q))
	case "is_complete_request":
		k.reply(r, isComplete(ctx, q.Code))
	case "history_request":
		k.reply(r, historyReply{outcome: fine})
	case "comm_info_request":
		k.reply(r, commsReply{outcome: fine})
	default:
		k.manage(r, q)
	}
}

func (k *kernel) execute(ctx context.Context, r request, q query) {
	if q.StoreHistory && !q.Silent {
		k.screen.count++
	}
	if !q.Silent {
		k.publish(r, "execute_input", input{q.Code, k.screen.count})
	}
	k.screen.begin(r, q.Silent)
	err := console.Guard(func() error { return k.console.EnterCell(ctx, fmt.Sprintf("In[%d]", k.screen.count), k.typed(q.Code)) })
	k.screen.flush()
	reply := executeReply{outcome: fine, Count: k.screen.count, Expressions: map[string]evaluated{}}
	if err != nil {
		k.screen.Fault(err)
		if reply.outcome = failure(err); q.StopOnError && !q.Silent {
			time.Sleep(settling)
			k.doomed = len(k.queue)
		}
		q.Expressions = nil
	}
	for name, code := range q.Expressions {
		if data, err := k.peek(ctx, code); err != nil {
			reply.Expressions[name] = evaluated{outcome: failure(err)}
		} else {
			reply.Expressions[name] = evaluated{fine, &shown{Data: data}}
		}
	}
	k.reply(r, reply)
}

// typed turns the habits of a notebook into those of the prompt. A notebook sends no empty cell, so next stands for Enter.
func (k *kernel) typed(code string) string {
	if k.console.Prompt() != display.FirstPrompt && k.console.Says(code, "next") {
		return ""
	} else if rest, ok := k.console.Command(code, "step"); ok && rest != "" {
		return "trace " + rest
	}
	line := strings.TrimSpace(code)
	if name := strings.Trim(line, "?"); name != line && name != "" && strings.TrimFunc(name, isWordCharacter) == "" {
		return "help " + name
	}
	return code
}

func failure(err error) outcome {
	f := &fault{"Error", err.Error(), strings.Split(strings.TrimSuffix(display.FaultText(err, nil, false, 0), "\n"), "\n")}
	if errors.Is(err, display.ErrInterrupted) {
		f.Name = "Interrupted"
	}
	return outcome{"error", f}
}
