package core

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"alg/lang"
	"alg/stdlib"
)

func (t *Thread) unknownName(w *lang.Word, env *Scope, function bool) error {
	err := lang.Errorf(w.Pos, "unknown name %s", Shortened(w.Text))
	if function {
		err.Message = "unknown function " + Shortened(w.Text)
	}
	names := slices.Concat(t.Names(), lang.Keywords())
	for s := env; s != nil; s = s.Outer {
		names = append(names, s.Name)
	}
	var twin string
	if i := slices.IndexFunc(names, func(name string) bool { return name != w.Text && asLatin(name) == asLatin(w.Text) }); i >= 0 {
		twin = names[i]
	}
	if function {
		names = slices.DeleteFunc(names, func(name string) bool { return t.function(name, env) == nil })
	}
	switch err.Hint = t.suggestion(w.Text[len(LeadingDigits(w.Text)):], names); {
	case twin != "":
		err.Hint = fmt.Sprintf("%+q and the known name %+q look alike, but have letters of different alphabets", w.Text, twin)
	case w.Text == "_":
		err.Message = "there is no last value yet"
	case err.Hint == "" && function:
		err.Hint = "help() lists the functions"
	case err.Hint == "":
		err.Hint = t.Space.HowToDeclare(Shortened(w.Text[len(LeadingDigits(w.Text)):]))
	}
	return err
}

// suggestion names the module that has a word, what we call it, or a name that it may be a slip for. It may be "".
func (t *Thread) suggestion(word string, names []string) string {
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
		for line := range strings.SplitSeq(s.Synonyms, "\n") {
			if words, ours, _ := strings.Cut(line, ": "); slices.Contains(strings.Fields(words), strings.ToLower(word)) {
				return ours
			}
		}
	}
	return ""
}

// isStandardFunction reports whether a word is meant as it is typed, as the name of a function that most systems have.
func isStandardFunction(word string) bool {
	return slices.Contains(strings.Fields(`ceil cos cosh diff dim exp integrate limit log rand random
		round series sin sinh tan tanh`), strings.ToLower(word))
}

func (t *Thread) isFunctionElsewhere(word string) bool {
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
