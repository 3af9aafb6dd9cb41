//go:build !js

package command

import (
	"fmt"
	"runtime/debug"
	"strings"

	"github.com/spf13/pflag"
)

const atThePrompt = "At the prompt, help lists the statements and functions."

func (c *commandLine) usage() string {
	text := "alg is " + summary + ".\n\nUsage:\n"
	for _, call := range calls {
		text += fmt.Sprintf("  %-25s%s\n", call[0], call[1])
	}
	return text + "\n" + atThePrompt + "\n\nFlags:\n" + strings.ReplaceAll(c.FlagUsages(), "[=true|false]", strings.Repeat(" ", 13))
}

// described is a flag as the manual page and the shells show it.
type described struct {
	names   []string // with their dashes, the long one last
	value   string   // what it takes, or ""
	usage   string
	choices []string
}

func (c *commandLine) described() (all []described) {
	c.VisitAll(func(f *pflag.Flag) {
		d := described{names: []string{"--" + f.Name}, choices: c.choices[f.Name]}
		if f.Shorthand != "" {
			d.names = []string{"-" + f.Shorthand, d.names[0]}
		}
		if d.value, d.usage = pflag.UnquoteUsage(f); f.NoOptDefVal != "" {
			d.value = ""
		}
		if d.choices != nil && f.DefValue != "" {
			d.usage += " (default " + f.DefValue + ")"
		}
		all = append(all, d)
	})
	return all
}

func (c *commandLine) manualPage() string {
	roff := strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, "~", `\(ti`, "^", `\(ha`, "ö", `\(:o`).Replace
	page := fmt.Sprintf(".TH ALG 1 %s \"alg %s\"\n.SH NAME\nalg \\- %s\n.SH SYNOPSIS\n.B alg\n[\\fIflags\\fR] [\\fIfiles\\fR]\n", date(debug.ReadBuildInfo()), roff(c.config.Version), summary)
	section := func(title, text string, items ...[2]string) {
		page += ".SH " + title + "\n" + roff(text)
		for _, item := range items {
			page += ".TP\n\\fB" + roff(item[0]) + "\\fR\n" + roff(item[1]) + "\n"
		}
	}
	section("DESCRIPTION", "alg straightens brackets and tableaux, proves incidence theorems in Cayley algebra,\n"+
		"and finds normal forms of long brackets, Gröbner bases, and canonical forms\nof polynomials in the Riemann tensor.\n"+atThePrompt+"\n", calls...)
	var flags [][2]string
	for _, f := range c.described() {
		flags = append(flags, [2]string{strings.TrimSpace(strings.Join(f.names, ", ") + " " + f.value), f.usage})
	}
	section("OPTIONS", "", flags...)
	section("ENVIRONMENT", "", [2]string{"ALG_HISTORY", "the history file, or none if it is empty"}, [2]string{"JUPYTER_DATA_DIR", "where alg jupyter install writes"},
		[2]string{"NO_COLOR", "if it is set, --color auto uses no colour"},
		[2]string{"TERM", "if it is dumb, the prompt reads plain lines"}, [2]string{"GOGC, GOMEMLIMIT", "if set, they steer the garbage collector"})
	section("FILES", "", [2]string{"~/.alg_history", "the lines typed at the prompt"})
	section("EXIT STATUS", "", [2]string{"0", "success"}, [2]string{"1", "an error, or a failed assert"}, [2]string{"2", "bad usage"}, [2]string{"130", "an interrupt, as a shell reports it: alg ends by the signal"})
	section("EXAMPLES", "",
		[2]string{"alg --trace -e 'straighten([14][23])'", "shows the steps"},
		[2]string{"alg --format html notes.alg > notes.html", "makes a handout"},
		[2]string{"alg check week3.alg handed-in --csv > marks.csv", "marks the answers of a class"},
		[2]string{"alg --sandbox --timeout 10s --memory 1GiB theirs.alg", "runs a script that someone else wrote"})
	return page
}
