//go:build !js

// Package command is the command line: its flags, with the help, manual page and completions that are made from them.
package command

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/pflag"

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
	if line.subcommand != "jupyter" {
		return repl.Run(config)
	}
	folder, err := line.installKernel()
	if err != nil {
		return say(config.Stderr, fmt.Sprintf("alg: %v\n", err), repl.StatusError)
	}
	return say(config.Stdout, "installed the kernel alg in "+folder+"\n", repl.StatusOK)
}

func say(w io.Writer, text string, status int) int {
	if _, err := io.WriteString(w, text); err != nil {
		return max(status, repl.StatusError)
	}
	return status
}

// parse fills in the configuration. If the flags only ask for a text, it returns that.
func (c *commandLine) parse(args []string) (text string, err error) {
	if err := c.Parse(args); err != nil {
		return "", err
	}
	config := c.config
	config.Files = c.Args()
	if info, missing := os.Stat(c.Arg(0)); slices.Contains(subcommands, c.Arg(0)) && (missing != nil || info.IsDir()) { // a script may have that name
		c.subcommand, config.Files = c.Arg(0), nil
	}
	switch c.subcommand {
	case "tour":
		config.Tour, config.Lesson = true, c.Arg(1)
	case "check":
		config.Lesson, config.Answers = c.Arg(1), c.Arg(2)
	}
	more := len(config.Texts) > 0 || config.Interactive || config.Format != "text"
	c.Visit(func(f *pflag.Flag) {
		if words := c.choices[f.Name]; words != nil && !slices.Contains(words, f.Value.String()) {
			err = fmt.Errorf("--%s is one of %s, not %q", f.Name, strings.Join(words, ", "), f.Value)
		}
	})
	switch {
	case c.help:
		return c.usage(), nil
	case c.version:
		return "alg " + config.Version + "\n", nil
	case err != nil:
	case c.man:
		return c.manualPage(), nil
	case c.shell != "":
		return c.completion(c.shell), nil
	case config.Standalone && config.Format != "latex" && config.Format != "html":
		err = errors.New("--standalone goes with --format latex")
	case config.Live && config.Format != "html":
		err = errors.New("--live goes with --format html")
	case config.Tour && (c.NArg() > 2 || len(config.Texts) > 0):
		err = errors.New("tour takes one lesson, and no scripts")
	case c.subcommand == "check" && (c.NArg() != 3 || config.Answers == "" || more):
		err = errors.New("check takes a lesson and a folder, and no scripts or format; --csv is for a spreadsheet")
	case c.subcommand == "jupyter" && (c.NArg() != 2 || c.Arg(1) != "install" || more):
		err = errors.New("the call is alg jupyter install")
	case config.CSV && c.subcommand != "check":
		err = errors.New("--csv goes with alg check LESSON FOLDER")
	case c.Changed("kernel") && (config.Kernel == "" || c.subcommand != "" || more):
		err = errors.New("--kernel takes a connection file of Jupyter, and no scripts or format")
	case config.Depth < 0:
		err = fmt.Errorf("--depth cannot be %d", config.Depth)
	case config.Timeout < 0:
		err = fmt.Errorf("--timeout cannot be %v", config.Timeout)
	case c.Changed("threads") && config.Threads < 1:
		err = fmt.Errorf("--threads needs a positive number, not %d", config.Threads)
	case c.Changed("memory"):
		config.Memory, err = parseSize(c.memory)
	}
	return "", err
}
