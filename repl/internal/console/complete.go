package console

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"alg/lang"
)

// Complete returns the word with which the text ends, and in order all that it may become.
func (c *Console) Complete(text string) (word string, choices []string) {
	var last string
	var class lang.Class
	for class, last = range lang.Highlight(text) {
	}
	before := strings.TrimRightFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' })
	word = text[len(before):]
	switch {
	case class == lang.ClassComment:
	case class == lang.ClassString:
		return completeFile(last[1:])
	case strings.HasSuffix(before, `\`):
		for name := range lang.Signs() {
			choices = append(choices, name)
		}
	case strings.TrimSpace(before) == "tour":
		for _, l := range c.Lessons() {
			choices = append(choices, l.Name)
		}
	default:
		word = strings.TrimLeftFunc(word, unicode.IsDigit)
		before = text[:len(text)-len(word)]
		if choices = c.Session().Completions(before, word); strings.TrimSpace(before) == "" {
			choices = append(choices, "tour")
		}
	}
	slices.Sort(choices)
	return word, slices.DeleteFunc(choices, func(choice string) bool { return !strings.HasPrefix(choice, word) })
}

func completeFile(path string) (word string, choices []string) {
	folder, word := filepath.Split(path)
	entries, _ := os.ReadDir(filepath.Clean(folder)) // a folder that cannot be read offers nothing
	for _, e := range entries {
		name := e.Name()
		if !strings.HasPrefix(name, word) || word == "" && name[0] == '.' || strings.ContainsFunc(name, unicode.IsControl) {
			continue
		}
		if e.IsDir() {
			choices = append(choices, name+"/")
		} else {
			choices = append(choices, name+`"`)
		}
	}
	return word, choices
}

// WithSign returns the text with the LaTeX name at its end, if there is one, turned into its sign.
func WithSign(text string) string {
	i := strings.LastIndexByte(text, '\\')
	if sign, known := lang.Signs()[text[i+1:]]; known && i >= 0 {
		return text[:i] + string(sign)
	}
	return text
}
