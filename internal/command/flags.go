//go:build !js

package command

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"alg/repl"
)

const summary = "an exact calculator for the algebra of geometric invariants"

// calls are the ways to call the command, each with what it does.
var calls = [][2]string{
	{"alg", "the prompt on a terminal; otherwise runs standard input"},
	{"alg FILE.alg ...", "runs scripts"},
	{"alg -e TEXT", "runs the text, as in alg -e 'straighten([146][235])'"},
	{"alg tour [LESSON]", "interactive lessons; LESSON is a name, a number or a file"},
	{"alg check LESSON FOLDER", "checks each student's file of answers, in the sandbox"},
	{"alg jupyter install", "makes alg a kernel of Jupyter"},
}

// subcommands are the first words that name no script, unless there is such a file.
var subcommands = []string{"tour", "check", "jupyter"}

// commandLine is the one table of flags. The help, the manual page and the completions are made from it.
type commandLine struct {
	*pflag.FlagSet
	config             *repl.Config
	choices            map[string][]string // of the flags that take one of some words
	subcommand         string
	memory, shell      string
	help, man, version bool
}

func newCommandLine(config *repl.Config) *commandLine {
	c := &commandLine{FlagSet: pflag.NewFlagSet("alg", pflag.ContinueOnError), config: config, choices: map[string][]string{}}
	c.SortFlags = false
	c.SetOutput(io.Discard)
	choice := func(p *string, name, value, usage string, words ...string) {
		c.StringVar(p, name, value, usage+": "+strings.Join(words, ", "))
		c.choices[name] = words
	}
	c.StringArrayVarP(&config.Texts, "eval", "e", nil, "run `TEXT`, after any files")
	c.BoolVarP(&config.Interactive, "interactive", "i", false, "enter the prompt afterwards")
	c.BoolVar(&config.Trace, "trace", false, "print the steps of every statement")
	choice(&config.Format, "format", "text", "the `FORMAT` of results", repl.Formats()...)
	c.BoolVar(&config.Standalone, "standalone", false, "with --format latex, write a whole document")
	c.BoolVar(&config.Live, "live", false, "with --format html, let figures be dragged")
	c.IntVar(&config.Depth, "depth", 0, "fold the steps below level `N`")
	choice(&config.Color, "color", "auto", "`WHEN` to use colour", "auto", "always", "never")
	c.DurationVar(&config.Timeout, "timeout", 0, "the `TIME` that one statement may take, such as 30s")
	c.StringVar(&c.memory, "memory", "", "the `SIZE` that memory may reach, such as 4GiB (default a share of what is available)")
	c.IntVar(&config.Threads, "threads", 0, "use at most `N` threads (default one for each processor)")
	c.BoolVar(&config.Sandbox, "sandbox", false, "let scripts neither read nor write files")
	c.BoolVar(&config.CSV, "csv", false, "with check, write the table for a spreadsheet")
	c.StringVar(&config.Kernel, "kernel", "", "serve Jupyter, which passes its connection `FILE`")
	choice(&c.shell, "completion", "", "print the completion script for a `SHELL`", "bash", "zsh", "fish", "powershell")
	c.BoolVar(&c.man, "man", false, "print the manual page, in roff")
	c.BoolVarP(&c.help, "help", "h", false, "print this help")
	c.BoolVar(&c.version, "version", false, "print the version and the commit")
	return c
}

// parseSize reads 512MiB, 4GiB, 1.5GB or 4G. A unit with B alone is decimal, and any other is binary.
func parseSize(text string) (int64, error) {
	upper := strings.ToUpper(strings.TrimSpace(text))
	digits := strings.TrimRight(upper, "KMGTIB")
	n, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
	unit, known := 1.0, len(upper) == len(digits) || upper[len(digits):] == "B"
	for i, letter := range []string{"K", "M", "G", "T"} {
		switch upper[len(digits):] {
		case letter, letter + "IB":
			unit, known = math.Pow(1024, float64(i+1)), true
		case letter + "B":
			unit, known = math.Pow(1000, float64(i+1)), true
		}
	}
	if n *= unit; err == nil && known && n >= 1<<20 && n < 1<<60 {
		return int64(n), nil
	}
	return 0, fmt.Errorf("--memory needs a size of at least 1MiB, such as 4GiB, not %q", text)
}
