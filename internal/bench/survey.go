//go:build unix

package bench

import (
	"context"
	"fmt"
	"io"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"time"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/algebra/steps"
)

const (
	smallSubject = "Small systems"
	smallCount   = 100 // for each task
	smallLimit   = 3 * time.Second
)

// fingerprint is the sum of the entries at a point, each times its place. The last variable is 2, the one before it 3, and so on.
func fingerprint(vectors [][]groebner.Poly, modulus number.Rat) string {
	var sum number.Rat
	for _, vector := range vectors {
		for place, p := range vector {
			for _, t := range p.Terms() {
				c, exponents := t.Coef.Mul(number.Int(int64(place+1))), t.Mono.Exponents()
				for i, k := range exponents {
					c = c.Mul(number.Int(int64(len(exponents) + 1 - i)).Pow(k))
				}
				sum = sum.Add(c)
			}
		}
	}
	if !modulus.IsZero() {
		sum, _ = sum.Mod(modulus) // it is an integer
	}
	return sum.String()
}

// script prints the microseconds that a statement takes, and then the fingerprint of its answer.
func (j smallJob) script(statement string) string {
	text := `system("--ticks-per-sec", 1000000); option(redSB); option(redTail);` + j.setup + "\nint t = rtimer; " + statement + " rtimer - t;\n"
	if j.monic {
		text += "M = simplify(M, 1);"
	}
	return text + `matrix A = M; poly s; int i; int k;
for (i = 1; i <= nrows(A); i++) { for (k = 1; k <= ncols(A); k++) { s = s + i*A[i, k]; } }
for (i = nvars(basering); i >= 1; i--) { s = subst(s, var(i), nvars(basering) + 2 - i); }
s; quit;`
}

// timeJob returns the seconds of alg and of Singular, or an error if their answers differ. Singular's are 0 if it is stopped.
func (r *runner) timeJob(ctx context.Context, job smallJob, modulus number.Rat) (ours, theirs float64, err error) {
	limited, cancel := context.WithTimeout(ctx, r.Limit)
	defer cancel()
	start := time.Now()
	answer, err := job.solve(steps.New(limited, 0))
	if ours = time.Since(start).Seconds(); err != nil {
		return ours, 0, err
	}
	for _, statement := range job.rivals {
		m, err := r.once(ctx, singular.command, job.script(statement), 1, smallLimit)
		if err != nil {
			return ours, 0, err
		} else if m.stopped {
			continue
		}
		var microseconds float64
		var value string
		if _, err := fmt.Sscan(m.output, &microseconds, &value); err != nil || value != fingerprint(answer, modulus) {
			return ours, 0, fmt.Errorf("alg answers %.100q, and Singular %.200q", fingerprint(answer, modulus), m.output)
		}
		if seconds := max(microseconds, 1) / 1e6; theirs == 0 || seconds < theirs {
			theirs = seconds
		}
	}
	return ours, theirs, nil
}

// survey returns the table of the small systems, and writes its rows to log. It is empty without Singular.
func (r *runner) survey(ctx context.Context, log io.Writer) (string, error) {
	if path, _ := exec.LookPath(singular.command[0]); path == "" { // the error says no more
		return "", nil
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	text := "| Small systems | alg, median ms | alg, worst ms | Singular, median ms | Singular, stopped | Median ratio | Worst ratio |\n| --- | ---: | ---: | ---: | ---: | ---: | ---: |\n"
	for _, task := range smallTasks {
		if !strings.Contains(smallSubject+" "+task.name, r.Only) {
			continue
		}
		var ours, theirs, ratios []float64
		stopped := 0
		for seed := range smallCount {
			s, err := newSmallSystem(seed, task.weyl)
			var job smallJob
			if err == nil {
				job, err = task.job(ctx, s)
			}
			var our, their float64
			if err == nil {
				our, their, err = r.timeJob(ctx, job, s.Modulus())
			}
			if err != nil {
				return "", fmt.Errorf("%s of small system %d: %w", task.name, seed, err)
			}
			if their == 0 {
				their, stopped = smallLimit.Seconds(), stopped+1
			}
			ours, theirs, ratios = append(ours, 1000*our), append(theirs, 1000*their), append(ratios, their/our)
		}
		middle := func(all []float64) string { return figure(slices.Sorted(slices.Values(all))[len(all)/2]) }
		row := fmt.Sprintf("| %s | %s | %s | %s | %d | %s | %s |\n", task.name, middle(ours), figure(slices.Max(ours)), middle(theirs), stopped, middle(ratios), figure(slices.Min(ratios)))
		fmt.Fprint(log, row)
		text += row
	}
	return text, nil
}
