//go:build unix

package bench

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// msolve returns that program with the flags of one task. Its start-up is timed on the least system.
func msolve(answer func(output string) string, flags ...string) *peer {
	command := append(append([]string{"msolve", "-t", "1"}, flags...), "-f")
	return &peer{name: "msolve", command: command, empty: "x\n31991\nx", canonical: true, answer: answer}
}

// msolveSystem takes variables and expanded polynomials, each separated by commas.
func msolveSystem(names string, modulus int, polys string) string {
	return strings.ReplaceAll(fmt.Sprintf("%s\n%d\n%s", names, modulus, strings.ReplaceAll(polys, ",", ",\n")), " ", "")
}

// basisInMsolve answers with the number of elements of the reduced basis in degrevlex. Modulo a prime it takes its probabilistic
// linear algebra, and prints only the leading monomials. Over Q it finds the fractions only if it is to print them.
func basisInMsolve(names string, modulus int, polys string) rival {
	flags := []string{"-g", "1", "-l", "44"}
	if modulus == 0 {
		flags = []string{"-g", "2"}
	}
	return rival{msolve(basisLength, flags...), msolveSystem(names, modulus, polys)}
}

// realSolutionsInMsolve answers with the number of real solutions of a system over Q that has finitely many.
func realSolutionsInMsolve(names, polys string) rival {
	return rival{msolve(boxes), msolveSystem(names, 0, polys)}
}

func basisLength(output string) string {
	if m := regexp.MustCompile(`length of basis: *(\d+)`).FindStringSubmatch(output); m != nil {
		return m[1]
	}
	return output
}

// boxes counts the solutions in [0, [1, [box, ...]]], where a box is a list of intervals.
func boxes(output string) string {
	depth, count := 0, 0
	for _, c := range output {
		switch c {
		case '[':
			if depth++; depth == 4 {
				count++
			}
		case ']':
			depth--
		}
	}
	return strconv.Itoa(count)
}
