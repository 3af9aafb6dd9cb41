//go:build unix

// Command bench times alg beside the peers that are installed, and writes the table of docs/performance.md.
package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"time"

	"github.com/spf13/pflag"

	"alg/internal/bench"
)

func main() {
	var options bench.Options
	pflag.StringVar(&options.Page, "page", "docs/performance.md", "the `FILE` whose table is replaced")
	pflag.StringVar(&options.Only, "only", "", "run the inputs whose subject or name holds `TEXT`, and leave the page alone")
	pflag.DurationVar(&options.Limit, "limit", time.Minute, "the `TIME` after which a program is stopped")
	pflag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := bench.Run(ctx, options, os.Stdout)
	if stop(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}
