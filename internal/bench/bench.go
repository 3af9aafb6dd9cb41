//go:build unix

// Package bench times alg beside other systems, as whole processes on the same inputs, and checks that their answers agree.
package bench

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"alg/internal/gotool"
)

// Options are those of the command.
type Options struct {
	Page, Only string
	Limit      time.Duration
}

// peer is another system, which takes the name of a script after its command.
type peer struct {
	name      string
	command   []string
	empty     string // a script that does nothing
	canonical bool   // its answer must be ours; otherwise one that differs is marked
	// answer, if it is not nil, takes from its output what alg prints.
	answer func(output string) string
}

var (
	singular  = &peer{"Singular", []string{"Singular", "-q"}, "quit;", true, nil}
	macaulay2 = &peer{"Macaulay2", []string{"M2", "--script"}, "", true, nil}
	cadabra   = &peer{"Cadabra", []string{"cadabra2"}, "", false, nil}
)

// input is a script for alg, with others that should print the same.
type input struct {
	subject, name, script string
	rivals                []rival
}

type rival struct {
	*peer
	script string
}

// measure is the median of some runs.
type measure struct {
	seconds float64
	peak    int64 // bytes
	output  string
	stopped bool
}

// result is one row of the table.
type result struct {
	input
	one     measure // on one thread, but with the peak of any run
	gain    float64 // of two threads, or 0
	ceiling float64 // the gain of two processes at once over one after the other
	peer    string
	theirs  measure
}

type runner struct {
	Options
	folder  string // for scripts
	alg     string
	scripts atomic.Int64
}

func (r *runner) once(ctx context.Context, command []string, script string, threads int, limit time.Duration) (m measure, err error) {
	path := filepath.Join(r.folder, fmt.Sprint("script", r.scripts.Add(1)))
	defer os.Remove(path)
	if err := os.WriteFile(path, []byte(script+"\n"), 0o600); err != nil {
		return m, err
	}
	limited, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	var out, complaints bytes.Buffer
	cmd := exec.CommandContext(limited, command[0], slices.Concat(command[1:], []string{path})...)
	cmd.Env, cmd.Stdout, cmd.Stderr = append(os.Environ(), fmt.Sprint("GOMAXPROCS=", threads), "OMP_NUM_THREADS=1"), &out, &complaints
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} // a peer's command may be a wrapper
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
	start := time.Now()
	err = cmd.Run()
	m = measure{seconds: time.Since(start).Seconds(), output: strings.TrimSpace(out.String()), stopped: limited.Err() != nil}
	if ctx.Err() != nil || err != nil && !m.stopped {
		return m, cmp.Or(ctx.Err(), fmt.Errorf("%s: %w: %.300s", command[0], err, &complaints))
	}
	if usage, ok := cmd.ProcessState.SysUsage().(*syscall.Rusage); ok {
		if m.peak = int64(usage.Maxrss); runtime.GOOS != "darwin" { //nolint:unconvert // it has 32 bits on some systems
			m.peak *= 1024
		}
	}
	return m, nil
}

// median runs a script on one thread up to nine times, or as often as begins within so many seconds.
func (r *runner) median(ctx context.Context, command []string, script string, seconds float64, limit time.Duration) (measure, error) {
	var all []measure
	for len(all) < 9 && seconds > 0 {
		forgetPeak()
		m, err := r.once(ctx, command, script, 1, limit)
		if err != nil {
			return m, err
		}
		if len(all) > 0 && m.output == all[0].output {
			m.output = all[0].output // one copy is enough
		}
		all, seconds = append(all, m), seconds-m.seconds
	}
	slices.SortFunc(all, func(a, b measure) int { return cmp.Compare(a.seconds, b.seconds) })
	return all[len(all)/2], nil
}

// forgetPeak lowers the peak memory of this process, with which that of a child starts.
func forgetPeak() {
	debug.FreeOSMemory()
	_ = os.WriteFile("/proc/self/clear_refs", []byte("5"), 0) // only Linux has it
}

// compareThreads alternates runs on one thread, on two, and of two processes at once, so that a machine whose speed drifts treats all alike.
func (r *runner) compareThreads(ctx context.Context, res *result) error {
	var gains, ceilings []float64
	for start := time.Now(); len(gains) < 5 || len(gains) < 15 && time.Since(start) < 8*time.Second; {
		var runs [4]measure
		var errs [4]error
		run := func(k, threads int) { runs[k], errs[k] = r.once(ctx, []string{r.alg}, res.script, threads, r.Limit) }
		forgetPeak()
		run(0, 1)
		run(1, 2)
		var other sync.WaitGroup
		other.Go(func() { run(2, 1) })
		run(3, 1)
		other.Wait()
		for k, m := range runs {
			switch {
			case errs[k] != nil:
				return errs[k]
			case m.stopped:
				return errTooSlow
			case m.output != res.one.output:
				return errors.New("two runs of alg give different answers")
			}
			res.one.peak = max(res.one.peak, m.peak)
		}
		gains = append(gains, runs[0].seconds/runs[1].seconds)
		ceilings = append(ceilings, runs[0].seconds/runs[2].seconds+runs[0].seconds/runs[3].seconds)
	}
	slices.Sort(gains)
	slices.Sort(ceilings)
	res.gain, res.ceiling = gains[len(gains)/2], ceilings[len(gains)/2]
	return nil
}

var errTooSlow = errors.New("alg is over the limit of time")

func (r *runner) race(ctx context.Context, in input) (res result, err error) {
	res.input = in
	if res.one, err = r.median(ctx, []string{r.alg}, in.script, 8, r.Limit); err != nil || res.one.stopped {
		return res, cmp.Or(err, errTooSlow)
	}
	if (res.one.seconds >= 0.5 || res.one.seconds >= 0.1 && slices.Contains([]string{straightening, bases}, in.subject)) && runtime.NumCPU() > 1 {
		if err := r.compareThreads(ctx, &res); err != nil {
			return res, err
		}
	}
	limit := r.Limit
	for _, rival := range in.rivals {
		if _, err := exec.LookPath(rival.command[0]); err != nil {
			continue
		}
		startUp, err := r.median(ctx, rival.command, rival.empty, 1, r.Limit)
		if err != nil {
			return res, err
		}
		m, err := r.median(ctx, rival.command, rival.script, 3, limit+time.Duration(startUp.seconds*float64(time.Second)))
		if rival.answer != nil {
			m.output = rival.answer(m.output)
		}
		if err != nil {
			return res, err
		} else if rival.canonical && !m.stopped && m.output != res.one.output {
			return res, fmt.Errorf("alg answers %.100q, and %s %.100q", res.one.output, rival.name, m.output)
		}
		if m.seconds = max(m.seconds-startUp.seconds, 0.001); res.peer == "" || !m.stopped && m.seconds < res.theirs.seconds {
			res.peer, res.theirs, limit = rival.name, m, time.Duration(m.seconds*float64(time.Second))
		}
	}
	return res, nil
}

// Run builds alg from the clone around the current folder, and writes a row to log for each input as it is done.
func Run(ctx context.Context, options Options, log io.Writer) error {
	folder, err := os.MkdirTemp("", "alg-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	r := &runner{Options: options, folder: folder, alg: filepath.Join(folder, "alg")}
	toolchain, err := gotool.Find(ctx)
	if err == nil {
		err = toolchain.Build(ctx, gotool.Host, r.alg, "")
	}
	if err != nil {
		return err
	}
	evaluate := func(script string) (string, error) {
		m, err := r.once(ctx, []string{r.alg}, script, 1, r.Limit)
		return m.output, err
	}
	systems, err := groebnerInputs(evaluate)
	equations, errEquations := solvingInputs(evaluate)
	if err = cmp.Or(err, errEquations); err != nil {
		return err
	}
	var results []result
	for _, in := range slices.Concat(straighteningInputs(), contractionInputs(), systems, equations, parameterInputs(), factorInputs(), tensorInputs(), derivativeInputs(), longBracketInputs(), otherInputs()) {
		if !strings.Contains(in.subject+" "+in.name, options.Only) {
			continue
		}
		res, err := r.race(ctx, in)
		if err != nil {
			return fmt.Errorf("%s: %w", in.name, err)
		}
		results = append(results, res)
		fmt.Fprint(log, res.row())
	}
	small, err := r.survey(ctx, log)
	if err != nil || options.Only != "" {
		return err
	}
	return replaceTable(options.Page, hardware()+"\n\n"+table(results)+"\n"+small)
}
