package eval

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"alg/lang"
	"alg/stdlib"
)

func (t *thread) unknownName(w *lang.Word, env *scope, function bool) error {
	err := lang.Errorf(w.Pos, "unknown name %s", shortened(w.Text))
	if function {
		err.Message = "unknown function " + shortened(w.Text)
	}
	names := slices.Concat(t.Names(), lang.Keywords())
	for s := env; s != nil; s = s.outer {
		names = append(names, s.name)
	}
	var twin string
	if i := slices.IndexFunc(names, func(name string) bool { return name != w.Text && asLatin(name) == asLatin(w.Text) }); i >= 0 {
		twin = names[i]
	}
	if function {
		names = slices.DeleteFunc(names, func(name string) bool { return t.function(name, env) == nil })
	}
	switch err.Hint = t.suggestion(w.Text[len(leadingDigits(w.Text)):], names); {
	case twin != "":
		err.Hint = fmt.Sprintf("%+q and the known name %+q look alike, but have letters of different alphabets", w.Text, twin)
	case w.Text == "_":
		err.Message = "there is no last value yet"
	case err.Hint == "" && function:
		err.Hint = "help() lists the functions"
	case err.Hint == "":
		err.Hint = t.space.howToDeclare(shortened(w.Text[len(leadingDigits(w.Text)):]))
	}
	return err
}

// suggestion names the module that has a word, what we call it, or a name that it may be a slip for. It may be "".
func (t *thread) suggestion(word string, names []string) string {
	if modules := stdlib.Definers(word); len(word) > 1 && modules != nil {
		return "import " + strings.Join(modules, " or import ") + " defines it"
	}
	if ours := t.table.synonym(word); ours != "" {
		return "here that is " + ours
	}
	if t.table.spaces[word] != nil {
		return "that is a space: use " + word
	}
	if isStandardFunction(word) {
		return ""
	}
	return didYouMean(word, names)
}

// synonym returns how we write what another system calls so, or "".
func (t *table) synonym(word string) string {
	for _, s := range t.subjects {
		for line := range strings.SplitSeq(s.synonyms, "\n") {
			if words, ours, _ := strings.Cut(line, ": "); slices.Contains(strings.Fields(words), strings.ToLower(word)) {
				return ours
			}
		}
	}
	return ""
}

// isStandardFunction reports whether a word is meant as it is typed, as the name of a function that most systems have.
func isStandardFunction(word string) bool {
	return slices.Contains(strings.Fields(`abs ceil cos cosh diff dim exp floor gcd integrate inv lcm limit log max min mod rand random
		root roots round series sign sin sinh solve sort sqrt tan tanh transpose`), strings.ToLower(word))
}

func (t *thread) isFunctionElsewhere(word string) bool {
	return isStandardFunction(word) || t.table.synonym(word) != "" || stdlib.Definers(word) != nil
}

// asLatin replaces the Cyrillic and Greek letters that look like Latin ones.
func asLatin(word string) string {
	const foreign, latin = "АВЕКМНОРСТХаеорсухΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEKMHOPCTXaeopcyxABEZHIKMNOPTYXo"
	return strings.Map(func(r rune) rune {
		if r >= utf8.RuneSelf && strings.ContainsRune(foreign, r) {
			return rune(latin[strings.IndexRune(foreign, r)/2]) // each has two bytes
		}
		return r
	}, word)
}

func shortened(word string) string {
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
