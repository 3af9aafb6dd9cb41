package core

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"alg/algebra/number"
	"alg/algebra/polynomial"
)

// Hinted is an error with a hint, which has no position yet.
type Hinted struct{ Message, Hint string }

func (e *Hinted) Error() string { return e.Message }

// Shortened cuts a long word for a message.
func Shortened(word string) string {
	if r := []rune(word); len(r) > 40 {
		return string(r[:40]) + "..."
	}
	return word
}

// didYouMean proposes the nearest of the names, or returns "". It allows for one slip from four letters on, and two from eight.
func didYouMean(word string, names []string) string {
	best, least := "", min(utf8.RuneCountInString(word)/4, 2)+1
	for _, name := range slices.Sorted(slices.Values(names)) {
		if max(len(name)-len(word), len(word)-len(name)) < least && len(word) < longestName && name != word {
			if d := editDistance(strings.ToLower(word), strings.ToLower(name)); d < least {
				best, least = name, d
			}
		}
	}
	if best == "" {
		return ""
	}
	return "did you mean " + best + "?"
}

// oneOf is the hint for a word that is none of the choices.
func oneOf(word string, choices []string) string {
	return cmp.Or(didYouMean(word, choices), fmt.Sprintf("the choices are %s", strings.Join(choices, ", ")))
}

// editDistance counts insertions, deletions, replacements and swaps of neighbours.
func editDistance(a, b string) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			d[i][j] = min(d[i-1][j], d[i][j-1], d[i-1][j-1]) + 1
			if a[i-1] == b[j-1] {
				d[i][j] = min(d[i][j], d[i-1][j-1])
			}
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(a)][len(b)]
}

// Counted returns a number with its noun.
func Counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

const faultHint = "this is a bug in alg; the statement has changed nothing"

// longestName bounds the pieces into which a word is split.
const longestName = 200

// errorOf returns a panic as an error. Arithmetic with parameters has no other way to report its limits.
func errorOf(fault any) error {
	err, _ := fault.(error)
	for _, known := range []error{number.ErrParameter, polynomial.ErrDegree, polynomial.ErrPole} {
		if errors.Is(err, known) {
			return known
		}
	}
	return &Hinted{fmt.Sprint("internal fault: ", fault), faultHint}
}
