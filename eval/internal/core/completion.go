package core

import (
	"maps"
	"slices"
	"strings"

	"alg/lang"
	"alg/stdlib"
)

// Completions returns, in order, the words that can follow the text and begin with the word with which it ends.
func (s *Session) Completions(before, word string) []string {
	names := append(s.Names(), lang.Keywords()...)
	switch fields := strings.Fields(before); {
	case len(fields) > 0 && fields[len(fields)-1] == "use":
		names = slices.Collect(maps.Keys(s.table.spaces))
	case len(fields) > 0 && fields[len(fields)-1] == "import":
		names = stdlib.Modules()
	case len(fields) > 0 && strings.TrimSuffix(fields[len(fields)-1], "(") == "help":
		names = append(names, s.table.helpWords()...)
	case strings.Contains(before, "("):
		names = append(names, s.table.optionWords(before)...)
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return !strings.HasPrefix(name, word) })
}

// optionWords returns the options, and their choices, of the functions that are called in the text.
func (t *table) optionWords(text string) []string {
	var words []string
	for _, s := range t.subjects {
		for _, b := range slices.Concat(s.Functions, s.Spaces) {
			if strings.Contains(text, b.Name+"(") {
				words = append(words, strings.FieldsFunc(strings.Join(b.Options, " "), func(r rune) bool { return r < 'a' || r > 'z' })...)
			}
		}
	}
	return slices.DeleteFunc(words, func(w string) bool { return len(w) < 2 })
}
