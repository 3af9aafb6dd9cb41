//go:build js

// Package browser is the front end in the web worker of the page.
package browser

import (
	"context"
	"encoding/json"
	"errors"
	"io/fs"
	"runtime/debug"
	"strings"
	"syscall/js"
	"time"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/console"
	"alg/repl/internal/display"
	"alg/repl/internal/front/document"
	"alg/repl/internal/handout"
)

// browserMemory leaves room for the collector within the 4 GiB that WebAssembly can address.
const browserMemory = 1 << 30

// request is a message from the page.
type request struct {
	Kind string // run; typed, which runs only a finished statement; or complete
	Text string
}

// reply is a message to the page.
type reply struct {
	Kind     string   `json:"kind"` // ready, html, progress, file, incomplete, completed or done
	Text     string   `json:"text"`
	Name     string   `json:"name,omitempty"` // of a file, or of what is listed
	Choices  []string `json:"choices,omitempty"`
	Script   string   `json:"script,omitempty"`
	Lessons  []reply  `json:"lessons,omitempty"`
	Examples []reply  `json:"examples,omitempty"`
	Ran      string   `json:"ran,omitempty"`     // the passages of the request that have run
	Outcome  string   `json:"outcome,omitempty"` // failed or stopped
}

// browser is the console in a web worker, which supplies the functions algReply and algStopped.
type browser struct {
	document.Document
	console *console.Console
	script  []string // the passages that have run outside lessons
	held    string   // the passage that is running
}

func send(r reply) {
	data, _ := json.Marshal(r) // it holds only strings
	js.Global().Call("algReply", string(data))
}

// Serve answers the requests that the worker passes to algRequest. It never returns.
func Serve(examples fs.FS) {
	debug.SetMemoryLimit(browserMemory + browserMemory/4)
	b := &browser{Document: document.Document{Book: handout.HTML{Depth: 1, MaxSteps: 300}, Write: func(markup string) error {
		send(reply{Kind: "html", Text: markup})
		return nil
	}}}
	b.console = &console.Console{Screen: b, Examples: examples, Own: eval.NewSession(b, eval.Options{Memory: browserMemory, Abridge: display.ShownTerms, Sandbox: true})}
	requests := make(chan request, 64)
	js.Global().Set("algRequest", js.FuncOf(func(_ js.Value, args []js.Value) any {
		requests <- request{args[0].Get("kind").String(), args[0].Get("text").String()}
		return nil
	}))
	ready := reply{Kind: "ready"}
	for _, l := range b.console.Lessons() {
		ready.Lessons = append(ready.Lessons, reply{Name: l.Title, Text: "tour " + l.Name})
	}
	for _, l := range console.List(examples, "*.alg") {
		ready.Examples = append(ready.Examples, reply{Name: l.Title, Text: l.Source.Text})
	}
	send(ready)
	for r := range requests {
		answer := reply{Kind: "done", Text: b.console.Prompt(), Script: strings.Join(b.script, ""), Outcome: "failed"}
		if r.Kind == "complete" {
			answer = reply{Kind: "completed", Text: r.Text}
		}
		if fault := console.Guard(func() error { answer = b.answer(r); return nil }); fault != nil {
			b.held = ""
			b.Fault(fault)
		}
		send(answer)
	}
}

func (b *browser) answer(r request) reply {
	switch {
	case r.Kind == "complete":
		return b.complete(r.Text)
	case r.Kind == "typed" && lang.Incomplete(r.Text):
		return reply{Kind: "incomplete"}
	}
	return b.enter(r.Text)
}

// complete returns the text as far as it is certain, and the choices beyond that.
func (b *browser) complete(text string) reply {
	word, choices := b.console.Complete(text)
	if console.WithSign(text) == text && len(choices) > 0 {
		common := choices[0]
		for !strings.HasPrefix(choices[len(choices)-1], common) {
			common = string([]rune(common)[:len([]rune(common))-1])
		}
		text += common[len(word):]
	}
	if console.WithSign(text) != text || len(choices) == 1 {
		choices = nil
	}
	return reply{Kind: "completed", Text: console.WithSign(text), Choices: choices}
}

func (b *browser) enter(text string) reply {
	ctx, cancel := context.WithCancelCause(context.Background())
	defer cancel(nil)
	go func() {
		for ctx.Err() == nil {
			if time.Sleep(100 * time.Millisecond); ctx.Err() == nil && js.Global().Call("algStopped").Bool() {
				cancel(display.ErrInterrupted)
			}
		}
	}()
	if _, touring := b.console.Command(text, "tour"); strings.TrimSpace(text) != "" && (touring || b.console.Prompt() != display.FirstPrompt) {
		_ = b.Input(text) // the page takes all; a script shows itself
	} else if rest, ok := b.console.Command(text, "step"); ok && rest != "" {
		text = "trace " + rest
	}
	first := len(b.script)
	err := b.console.Enter(ctx, text)
	done := reply{Kind: "done", Text: b.console.Prompt()}
	if err != nil {
		b.held, done.Outcome = "", "failed"
		if errors.Is(err, display.ErrInterrupted) {
			done.Outcome = "stopped"
		}
		b.Fault(err)
	}
	b.script, b.held = append(b.script, b.held), ""
	done.Ran = strings.Join(b.script[first:], "")
	if done.Script = strings.Join(b.script, ""); b.console.InLesson() {
		done.Script = "tour " + b.console.Lesson()
	}
	return done
}

// Passage implements eval.Document. The passage before it has run by now.
func (b *browser) Passage(p lang.Passage) error {
	b.script, b.held = append(b.script, b.held), p.Comment
	if p.Code != nil {
		b.held += p.Code.Text
	}
	b.held = strings.TrimSuffix(b.held, "\n") + "\n"
	return b.Document.Passage(p)
}

// Progress implements eval.Output.
func (*browser) Progress(message string) { send(reply{Kind: "progress", Text: message}) }

// Deposit implements eval.Depository.
func (*browser) Deposit(name, content string) error {
	send(reply{Kind: "file", Name: name, Text: content})
	return nil
}
