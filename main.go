//go:build !js

// Command alg is an exact calculator for the algebra of geometric invariants. Run alg --help for its usage.
package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"alg/repl"
)

const usage = `alg is an exact calculator for the algebra of geometric invariants.

Usage:
  alg                  the prompt on a terminal; otherwise runs standard input
  alg FILE.alg ...     runs scripts
  alg -e TEXT          runs the text, as in alg -e 'straighten([146][235])'
  alg tour [LESSON]    interactive lessons; LESSON is a name, a number or a file

At the prompt, help lists the statements and functions.

Flags:
`

func main() {
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	os.Exit(run(os.Args[1:], repl.Config{Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr, Interrupts: interrupts}))
}

func run(args []string, config repl.Config) int {
	config.Version, config.Examples = version(), examples()
	flags := pflag.NewFlagSet("alg", pflag.ContinueOnError)
	flags.SortFlags = false
	flags.SetOutput(io.Discard)
	flags.StringArrayVarP(&config.Texts, "eval", "e", nil, "run `TEXT`, after any files")
	flags.BoolVarP(&config.Interactive, "interactive", "i", false, "enter the prompt afterwards")
	flags.BoolVar(&config.Trace, "trace", false, "print the steps of every statement")
	flags.StringVar(&config.Format, "format", "text", "the `FORMAT` of results: "+strings.Join(repl.Formats(), ", "))
	flags.BoolVar(&config.Standalone, "standalone", false, "with --format latex, write a whole document")
	flags.IntVar(&config.Depth, "depth", 0, "fold the steps below level `N`")
	flags.StringVar(&config.Color, "color", "auto", "`WHEN` to use colour: auto, always, never")
	flags.DurationVar(&config.Timeout, "timeout", 0, "the `TIME` that one statement may take, such as 30s")
	memory := flags.String("memory", "", "the `SIZE` that memory may reach, such as 4GiB (default half the machine's)")
	flags.IntVar(&config.Threads, "threads", 0, "use at most `N` threads (default one for each processor)")
	flags.BoolVar(&config.Sandbox, "sandbox", false, "let scripts neither read nor write files")
	help := flags.BoolP("help", "h", false, "print this help")
	showVersion := flags.Bool("version", false, "print the version")

	err := flags.Parse(args)
	config.Files = flags.Args()
	if info, missing := os.Stat("tour"); flags.Arg(0) == "tour" && (missing != nil || info.IsDir()) { // a script may have that name
		config.Tour, config.Lesson, config.Files = true, flags.Arg(1), nil
	}
	switch {
	case err != nil:
	case *help:
		return say(config.Stdout, usage+strings.ReplaceAll(flags.FlagUsages(), "[=true|false]", strings.Repeat(" ", 13)), repl.StatusOK)
	case *showVersion:
		return say(config.Stdout, "alg "+config.Version+"\n", repl.StatusOK)
	case !slices.Contains(repl.Formats(), config.Format):
		err = fmt.Errorf("--format is one of %s, not %q", strings.Join(repl.Formats(), ", "), config.Format)
	case !slices.Contains([]string{"auto", "always", "never"}, config.Color):
		err = fmt.Errorf("--color is auto, always or never, not %q", config.Color)
	case config.Standalone && config.Format != "latex" && config.Format != "html":
		err = errors.New("--standalone goes with --format latex")
	case config.Tour && (flags.NArg() > 2 || len(config.Texts) > 0):
		err = errors.New("tour takes one lesson, and no scripts")
	case config.Depth < 0:
		err = fmt.Errorf("--depth cannot be %d", config.Depth)
	case config.Timeout < 0:
		err = fmt.Errorf("--timeout cannot be %v", config.Timeout)
	case flags.Changed("threads") && config.Threads < 1:
		err = fmt.Errorf("--threads needs a positive number, not %d", config.Threads)
	case flags.Changed("memory"):
		config.Memory, err = parseSize(*memory)
	}
	if err != nil {
		return say(config.Stderr, fmt.Sprintf("alg: %v\nalg --help lists the flags\n", err), repl.StatusUsage)
	}
	return repl.Run(config)
}

func say(w io.Writer, text string, status int) int {
	if _, err := io.WriteString(w, text); err != nil {
		return max(status, repl.StatusError)
	}
	return status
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

// version names the release or the commit from which the program was built.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "development version"
}
