//go:build unix

package bench

import (
	"fmt"
	"math"
	"os"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/sys/cpu"
)

// figure writes two significant digits.
func figure(x float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', 1, 64), 64) // it reads what was just written
	return strconv.FormatFloat(rounded, 'f', max(0, 1-int(math.Floor(math.Log10(rounded)))), 64)
}

func (r result) row() string {
	var gain, theirs, ratio string
	if r.gain > 0 {
		gain = figure(r.gain) + " of " + figure(r.ceiling)
	}
	if r.peer != "" {
		theirs, ratio = figure(r.theirs.seconds), figure(r.theirs.seconds/r.one.seconds)
	}
	if r.theirs.stopped {
		theirs, ratio = "over "+theirs, "over "+ratio
	} else if r.peer != "" && r.theirs.output != r.one.output {
		r.peer += " †"
	}
	return fmt.Sprintf("| %s | %s | %d | %s | %s | %s | %s |\n", r.name, figure(r.one.seconds), r.one.peak>>20, gain, r.peer, theirs, ratio)
}

// table sums up the ratios of each subject, and then lists the rows under their subjects.
func table(results []result) string {
	summary := "| Subject | Inputs with a peer | Geometric mean | Median | Worst |\n| --- | ---: | ---: | ---: | ---: |\n"
	rows := "| Input | alg, s | Peak, MiB | Gain of two threads | Peer | Peer, s | Ratio |\n| --- | ---: | ---: | ---: | --- | ---: | ---: |\n"
	for len(results) > 0 {
		var ratios []float64
		var logs float64
		subject := results[0].subject
		rows += "| **" + subject + "** | | | | | | |\n"
		for ; len(results) > 0 && results[0].subject == subject; results = results[1:] {
			if rows += results[0].row(); results[0].peer != "" {
				ratio := results[0].theirs.seconds / results[0].one.seconds
				ratios, logs = append(ratios, ratio), logs+math.Log(ratio)
			}
		}
		if n := len(ratios); n > 0 {
			slices.Sort(ratios)
			median := math.Sqrt(ratios[(n-1)/2] * ratios[n/2])
			summary += fmt.Sprintf("| %s | %d | %s | %s | %s |\n", subject, n, figure(math.Exp(logs/float64(n))), figure(median), figure(ratios[0]))
		}
	}
	return summary + "\n" + rows
}

func hardware() string {
	processor := runtime.GOARCH
	info, _ := os.ReadFile("/proc/cpuinfo") // only Linux names the model
	if m := regexp.MustCompile(`model name\s*: (.*)`).FindSubmatch(info); m != nil {
		processor = string(m[1])
	}
	if cpu.X86.HasAVX512F {
		processor += " with AVX-512"
	} else if cpu.X86.HasAVX2 {
		processor += " with AVX2"
	}
	return fmt.Sprintf("Measured on %d cores of %s, under %s, built with %s.", runtime.NumCPU(), processor, runtime.GOOS, runtime.Version())
}

const opening, closing = "<!-- The command writes from here. -->\n", "<!-- The command writes up to here. -->\n"

func replaceTable(page, text string) error {
	old, err := os.ReadFile(page)
	if err != nil {
		return err
	}
	before, rest, opened := strings.Cut(string(old), opening)
	_, after, closed := strings.Cut(rest, closing)
	if !opened || !closed {
		return fmt.Errorf("%s lacks the comments that mark the place of the table", page)
	}
	return os.WriteFile(page, []byte(before+opening+text+"\n"+closing+after), 0o600)
}
