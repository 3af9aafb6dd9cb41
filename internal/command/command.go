//go:build !js

// Package command is the command line: its flags, with the help, manual page and completions that are made from them.
package command

import (
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"syscall"

	"alg/examples"
	"alg/internal/process"
	"alg/repl"
)

// Main runs alg on the arguments and streams of the process, and ends it. The release may be "".
func Main(release string) {
	info, recorded := debug.ReadBuildInfo()
	status := Run(os.Args[1:], repl.Config{
		Version: version(release, info, recorded), Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr, Interrupts: process.Catch(os.Interrupt),
	})
	if status == repl.StatusInterrupted {
		process.EndBy(syscall.SIGINT)
	}
	os.Exit(status)
}

// Run returns the exit status.
func Run(args []string, config repl.Config) int {
	config.Examples = examples.Files
	line := newCommandLine(&config)
	text, err := line.parse(args)
	if err != nil {
		return say(config.Stderr, fmt.Sprintf("alg: %v\nalg --help lists the flags\n", err), repl.StatusUsage)
	} else if text != "" {
		return say(config.Stdout, text, repl.StatusOK)
	}
	return repl.Run(config)
}

func say(w io.Writer, text string, status int) int {
	if _, err := io.WriteString(w, text); err != nil {
		return max(status, repl.StatusError)
	}
	return status
}
