// Package script is the front end that runs files, standard input and texts from the command line.
package script

import (
	"context"
	"fmt"
	"io"

	"alg/lang"
	"alg/repl/internal/front"
)

// Run runs the files, of which "-" is standard input, and then the texts, up to the first error.
func Run(f *front.Front, files, texts []string) error {
	return f.Do(func(ctx context.Context) (err error) {
		for i := 0; i < len(files) && err == nil; i++ {
			if files[i] == "-" {
				err = standardInput(ctx, f)
			} else {
				err = f.Console.Own.RunFile(ctx, files[i])
			}
		}
		for i := 0; i < len(texts) && err == nil; i++ {
			err = run(ctx, f, "<-e>", []byte(texts[i]))
		}
		return err
	})
}

// RunLesson runs a lesson from start to end, with its model answers.
func RunLesson(f *front.Front, name string) error {
	return f.Do(func(ctx context.Context) error {
		source, err := f.Console.LessonSource(name)
		if err != nil {
			return err
		}
		return f.Console.Own.Run(ctx, source)
	})
}

func standardInput(ctx context.Context, f *front.Front) error {
	var data []byte
	done := make(chan error, 1)
	go func() {
		var err error
		data, err = io.ReadAll(io.LimitReader(f.Stdin, lang.MaxSource+1))
		done <- err
	}()
	select {
	case <-ctx.Done():
		return context.Cause(ctx)
	case err := <-done:
		if err != nil {
			return fmt.Errorf("cannot read standard input: %w", err)
		}
		return run(ctx, f, "<stdin>", data)
	}
}

func run(ctx context.Context, f *front.Front, name string, data []byte) error {
	source, err := lang.Decode(name, data)
	if err != nil {
		return err
	}
	return f.Console.Own.Run(ctx, source)
}
