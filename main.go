//go:build !js

// Command alg is an exact calculator for the algebra of geometric invariants. Run alg --help for its usage.
package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"

	"alg/repl"
)

func main() {
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	os.Exit(run(os.Args[1:], repl.Config{Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr, Interrupts: interrupts}))
}

func run(args []string, config repl.Config) int {
	config.Version, config.Examples = version(debug.ReadBuildInfo()), examples()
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

// release is set by the linker in an archive's binary.
var release string

// version names the release and the commit from which the program was built, as far as the build has recorded them.
func version(info *debug.BuildInfo, recorded bool) string {
	name, commit, modified := release, "", ""
	for i := 0; recorded && i < len(info.Settings); i++ {
		switch s := info.Settings[i]; {
		case s.Key == "vcs.revision":
			commit = s.Value[:min(len(s.Value), 12)]
		case s.Key == "vcs.modified" && s.Value == "true":
			modified = ", with changes"
		}
	}
	if name == "" && recorded && info.Main.Version != "(devel)" && (commit == "" || !strings.Contains(info.Main.Version, commit)) {
		name = info.Main.Version
	}
	if name = cmp.Or(name, "development version"); commit == "" {
		return name
	}
	return name + " (commit " + commit + modified + ")"
}
