//go:build !js

package repl

import (
	"cmp"
	"errors"
	"path/filepath"
	"strings"

	"alg/eval"
	"alg/internal/process"
	"alg/repl/internal/console"
	"alg/repl/internal/display"
	"alg/repl/internal/front"
	"alg/repl/internal/front/document"
	"alg/repl/internal/front/grading"
	"alg/repl/internal/front/kernel"
	"alg/repl/internal/front/script"
	"alg/repl/internal/front/terminal"
	"alg/repl/internal/handout"
)

// Run runs the scripts, then the prompt if that is asked for or there is nothing else, and returns the exit status.
func Run(config Config) int {
	settings := display.Settings{Format: config.Format, Color: config.Color, Depth: config.Depth, Stdout: config.Stdout, Stderr: config.Stderr}
	streams := display.New(settings)
	f := &front.Front{Settings: settings, Streams: streams, Stdin: config.Stdin, Interrupts: config.Interrupts}
	f.Console = &console.Console{Screen: streams, Examples: config.Examples}
	book := bookOf(config)
	if book == nil {
		return statusOf(serve(f, config, false))
	}
	printed := document.NewHandout(book, strings.TrimSuffix(filepath.Base(append(config.Files, "alg")[0]), ".alg"), streams)
	f.Console.Screen = printed
	err := serve(f, config, true)
	if closing := cmp.Or(printed.Put(book.End()), streams.Flush()); err == nil {
		err = f.Report(closing)
	}
	return statusOf(err)
}

// bookOf returns the kind of handout that is asked for, or nil.
func bookOf(config Config) handout.Book {
	switch {
	case config.Format == "html" && config.Live:
		return handout.Live{HTML: handout.HTML{Depth: max(config.Depth, 1)}}
	case config.Format == "html":
		return handout.HTML{Depth: max(config.Depth, 1)}
	case config.Format == "latex" && config.Standalone:
		return &handout.LaTeX{}
	}
	return nil
}

// serve chooses the front end. The error has been reported.
func serve(f *front.Front, config Config, printed bool) error {
	memory := process.SetBudgets(config.Threads, config.Memory)
	if config.Answers != "" && config.Memory == 0 && (memory == 0 || memory > grading.DefaultMemory) {
		memory = process.SetBudgets(config.Threads, grading.DefaultMemory)
	}
	f.Console.Own = eval.NewSession(f.Console.Screen, eval.Options{
		Trace: config.Trace, ASCII: config.Format == "ascii", Timeout: config.Timeout, Memory: memory, Sandbox: config.Sandbox,
	})
	if config.Format != "json" { // which is the record
		f.Console.Own.Options.AbridgeSteps = display.ShownTerms
	}
	prompt := terminal.Options{Version: config.Version, Tour: config.Tour, Lesson: config.Lesson}
	switch {
	case config.Kernel != "":
		return kernel.Run(f, config.Kernel, config.Version)
	case config.Answers != "":
		return grading.Run(f, config.Lesson, config.Answers, config.CSV)
	case config.Tour && config.Lesson != "" && printed:
		return script.RunLesson(f, config.Lesson)
	case config.Tour:
		return terminal.Run(f, prompt)
	case len(config.Files)+len(config.Texts) == 0 && !config.Interactive:
		if config.Interactive = f.TypedAt(); !config.Interactive {
			config.Files = []string{"-"}
		}
	}
	if err := script.Run(f, config.Files, config.Texts); !config.Interactive {
		return err
	}
	return terminal.Run(f, prompt)
}

func statusOf(err error) int {
	switch {
	case err == nil:
		return StatusOK
	case errors.Is(err, display.ErrInterrupted):
		return StatusInterrupted
	}
	return StatusError
}
