package core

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
  import NAME               loads a module, or with quotes a file
  for x in LIST do ... end  runs statements for each element
  while c do ... end        runs them for as long as c holds
  if c do ... else ... end  runs one of two
`

func (t *table) overview() string {
	var b strings.Builder
	b.WriteString(statementHelp + "Topics\n ")
	for _, s := range t.subjects {
		for _, page := range s.Topics {
			b.WriteString(" " + strings.Fields(page.Names)[0])
		}
		if len(s.Topics) > 6 {
			b.WriteString("\n ")
		}
	}
	b.WriteString("\n")
	for _, s := range t.subjects {
		fmt.Fprintf(&b, "%s: help(%s)\n ", s.Title, s.Name)
		column := 1
		for i, entry := range slices.Concat(s.Spaces, s.Functions) {
			word := " " + entry.Name
			if i < len(s.Spaces) {
				word = " use " + entry.Name + ","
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

func (b *Builtin) help(prefix string) string {
	return prefix + b.Signature() + "\n  " + b.Summary + "\n" + transcript("  ", b.Example, b.Gives)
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
		words = append(words, s.Name)
	}
	for _, page := range t.topics() {
		words = append(words, strings.Fields(page.Names)...)
	}
	return words
}

// about returns all that help knows of a name, or "".
func (t *Thread) about(name string) string {
	var b strings.Builder
	if f, ok := t.Variable(name, nil).(*function); ok {
		b.WriteString(name + "(" + strings.Join(f.Parameters, ", ") + ") = " + lang.Text(f.Body) + "\n")
	}
	for _, s := range t.table.subjects {
		if s.Name == name {
			b.WriteString(s.Title + "\n")
		}
		for i, entry := range slices.Concat(s.Spaces, s.Functions) {
			prefix := ""
			if i < len(s.Spaces) {
				prefix = "use "
			}
			if s.Name == name {
				fmt.Fprintf(&b, "  %s%s\n      %s\n%s", prefix, entry.Signature(), entry.Summary, transcript("      ", entry.Example, entry.Gives))
			} else if entry.Name == name {
				b.WriteString(entry.help(prefix))
			}
		}
	}
	for _, page := range t.table.topics() {
		if slices.Contains(strings.Fields(page.Names), name) {
			b.WriteString(page.Text + "\n" + transcript("  ", page.Example, page.Gives))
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
		for i, entry := range slices.Concat(s.Spaces, s.Functions) {
			if line := entry.Name + ": " + entry.Summary; matches(line) && i < len(s.Spaces) {
				lines = append(lines, "use "+line)
			} else if matches(line) {
				lines = append(lines, line)
			}
		}
	}
	for _, page := range t.topics() {
		if matches(page.Text) {
			lines = append(lines, "see help("+strings.Fields(page.Names)[0]+")")
		}
	}
	return strings.Join(append(lines, stdlib.Search(matches)...), "\n")
}

// Help is the built-in of that name.
func Help(c *Call) (Value, error) {
	if len(c.Args) == 0 {
		return c.Write(Prose(c.table.overview())...)
	}
	name := strings.Trim(lang.Text(c.Args[0].Value), `"`)
	about := c.about(name)
	if v := c.Known(name, c.Env); about == "" && v != nil {
		about = name + " is " + Article(v) + ": " + c.Spell(v)
	}
	if about == "" {
		about = c.table.search(name)
	}
	if about == "" {
		return nil, c.Errorf(0, "there is no help on %s", Shortened(name)).WithHint(c.suggestion(name, append(c.Names(), c.table.helpWords()...)))
	}
	return c.Write(Prose(about)...)
}

func (t *table) topics() (all []Topic) {
	for _, s := range t.subjects {
		all = append(all, s.Topics...)
	}
	return all
}
