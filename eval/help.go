package eval

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"alg/lang"
	"alg/stdlib"
)

const statementHelp = `Statements
  EXPR                      prints the value; _ holds it
  p = EXPR, f(a, b) = EXPR  binds a name, defines a function
  assert EXPR               is silent if EXPR is true
  trace EXPR                prints the steps, then the value
  use SPACE                 starts a fresh space
  points A B C              declares points
  import NAME               loads a module, or with quotes a file
  for x in LIST do ... end  runs statements for each element
`

func (t *table) overview() string {
	var b strings.Builder
	b.WriteString(statementHelp)
	for _, s := range t.subjects {
		fmt.Fprintf(&b, "%s: help(%s)\n ", s.title, s.name)
		column := 1
		for i, entry := range slices.Concat(s.spaces, s.functions) {
			word := " " + entry.name
			if i < len(s.spaces) {
				word = " use " + entry.name + ","
			}
			if column += len(word); column > 78 {
				word, column = "\n "+word, len(word)+1
			}
			b.WriteString(word)
		}
		b.WriteString("\n")
	}
	b.WriteString("Modules\n  " + strings.Join(stdlib.Modules(), " ") + "\nhelp(WORD) tells more, or searches the summaries. See also help(typing) and help(tour).")
	return b.String()
}

func (b *builtin) help(prefix string) string {
	return prefix + b.signature() + "\n  " + b.summary + "\n" + transcript("  ", b.example, b.gives)
}

func transcript(indent, example, gives string) string {
	var b strings.Builder
	for line := range strings.Lines(example) {
		b.WriteString(indent + "alg> " + strings.TrimSuffix(line, "\n") + "\n")
	}
	for line := range strings.Lines(gives) {
		b.WriteString(indent + strings.TrimSuffix(line, "\n") + "\n")
	}
	return b.String()
}

// helpWords returns what help knows besides the names of the session.
func (t *table) helpWords() []string {
	words := slices.Concat(stdlib.Modules(), slices.Collect(maps.Keys(t.spaces)))
	for _, s := range t.subjects {
		words = append(words, s.name)
	}
	for _, page := range topics {
		words = append(words, strings.Fields(page.names)...)
	}
	return words
}

// about returns all that help knows of a name, or "".
func (t *thread) about(name string) string {
	var b strings.Builder
	if f, ok := t.variable(name, nil).(*function); ok {
		b.WriteString(f.signature() + " = " + lang.Text(f.Body) + "\n")
	}
	for _, s := range t.table.subjects {
		if s.name == name {
			b.WriteString(s.title + "\n")
		}
		for i, entry := range slices.Concat(s.spaces, s.functions) {
			prefix := ""
			if i < len(s.spaces) {
				prefix = "use "
			}
			if s.name == name {
				fmt.Fprintf(&b, "  %s%s\n      %s\n%s", prefix, entry.signature(), entry.summary, transcript("      ", entry.example, entry.gives))
			} else if entry.name == name {
				b.WriteString(entry.help(prefix))
			}
		}
	}
	for _, page := range topics {
		if slices.Contains(strings.Fields(page.names), name) {
			b.WriteString(page.text + "\n" + transcript("  ", page.example, page.gives))
		}
	}
	return b.String() + stdlib.Describe(name) + stdlib.Find(name)
}

// search lists what has all words of a phrase in its summary, after our way to write it if it is another system's word.
func (t *table) search(phrase string) string {
	words := func(text string) []string {
		return strings.FieldsFunc(strings.ToLower(strings.ReplaceAll(text, "ö", "oe")), func(r rune) bool { return !unicode.IsLetter(r) })
	}
	matches := func(text string) bool {
		have := words(text)
		return len(phrase) > 2 && len(words(phrase)) > 0 && !slices.ContainsFunc(words(phrase), func(want string) bool {
			return !slices.ContainsFunc(have, func(word string) bool { return word == want || len(want) > 3 && strings.HasPrefix(word, want) })
		})
	}
	var lines []string
	if ours := t.synonym(phrase); ours != "" {
		lines = append(lines, "Here that is "+ours+".")
	}
	for _, s := range t.subjects {
		for i, entry := range slices.Concat(s.spaces, s.functions) {
			if line := entry.name + ": " + entry.summary; matches(line) && i < len(s.spaces) {
				lines = append(lines, "use "+line)
			} else if matches(line) {
				lines = append(lines, line)
			}
		}
	}
	for _, page := range topics {
		if matches(page.text) {
			lines = append(lines, "see help("+strings.Fields(page.names)[0]+")")
		}
	}
	return strings.Join(append(lines, stdlib.Search(matches)...), "\n")
}

func help(c *call) (value, error) {
	if len(c.args) == 0 {
		return c.write(prose(c.table.overview())...)
	}
	name := strings.Trim(lang.Text(c.args[0].Value), `"`)
	about := c.about(name)
	if v := c.known(name, c.env); about == "" && v != nil {
		about = name + " is " + article(v) + ": " + c.spell(v)
	}
	if about == "" {
		about = c.table.search(name)
	}
	if about == "" {
		return nil, c.errorf(0, "there is no help on %s", shortened(name)).WithHint(c.suggestion(name, append(c.Names(), c.table.helpWords()...)))
	}
	return c.write(prose(about)...)
}
