package eval

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"alg/lang"
	"alg/stdlib"
)

func outputBuiltins() []builtin {
	return []builtin{
		{
			name: "print", params: "x...", summary: "writes its arguments on one line, in full, and strings without quotes",
			example: `print("half of", 3, "is", 3/2)`, gives: "half of 3 is 3/2", run: printValues,
		},
		{
			name: "latex", params: "x", summary: "x as LaTeX, for math mode",
			example: "latex(1/2[12]^2)", gives: `\frac{1}{2}[12]^{2}`, run: latexOf,
		},
		{
			name: "help", params: "name?", summary: "describes a function, a space, a topic or a module; alone, lists them",
			example: "help(len)", gives: "len(list)\n  the number of elements\n  alg> len({4, 5, 6})\n  3", run: help,
		},
		{
			name: "save", params: "file, proof?", options: []string{"overwrite = true"},
			summary: "writes the statements that have succeeded so far, or a proof, as a script",
			example: `save("work.alg")`, run: save,
		},
	}
}

func printValues(c *call) (value, error) {
	var line Line
	for i := range c.args {
		v, err := c.value(i)
		if err != nil {
			return nil, err
		}
		if i > 0 {
			line = append(line, Span{Prose: " "})
		}
		switch v := v.(type) {
		case text:
			line = append(line, Span{Prose: string(v)})
		case markup:
			line = append(line, Span{Prose: string(v)})
		case proof:
			if len(c.args) == 1 {
				return nothing{}, c.show(nil, v)
			}
			line = append(line, Span{Formula: v.tree(c.printing(0))})
		default:
			line = append(line, Span{Formula: v.tree(c.printing(0))})
		}
	}
	return c.write(line)
}

func (t *thread) write(lines ...Line) (value, error) {
	if err := t.run.Err(); err != nil {
		return nil, err
	}
	return nothing{}, t.out.Show(t.ctx, Result{Kind: "text", Lines: lines})
}

// markup is LaTeX source. It is shown as it is, ready to be pasted.
type markup string

func (markup) kind() string { return "LaTeX text" }

func (m markup) tree(*printing) lang.Expr { return &lang.String{Text: string(m)} }

func (m markup) annotate(_ *printing, r *Result) { r.Lines, r.LaTeX = prose(string(m)), string(m) }

func (markup) equal(t *thread, x, y value) (bool, error) { return t.spell(x) == t.spell(y), nil }

// typeset has a LaTeX form that is more than its tree.
type typeset interface {
	latex(p *printing) string
}

func latexOf(c *call) (value, error) {
	v, err := c.value(0)
	if err != nil {
		return nil, err
	}
	if special, ok := v.(typeset); ok {
		return markup(special.latex(c.printing(0))), c.run.Err()
	}
	return markup(lang.LaTeX(v.tree(c.printing(0)))), c.run.Err()
}

func prose(text string) []Line {
	var lines []Line
	for line := range strings.SplitSeq(strings.TrimRight(text, "\n"), "\n") {
		lines = append(lines, Line{{Prose: line}})
	}
	return lines
}

// Names returns, in order, every name that has a meaning now.
func (s *Session) Names() []string {
	names := slices.Concat(slices.Collect(maps.Keys(s.globals)), slices.Collect(maps.Keys(s.table.functions)), s.space.names())
	names = append(names, "true", "false")
	slices.Sort(names)
	return slices.Compact(names)
}

// Completions returns, in order, the words that can follow the text and begin with the word with which it ends.
func (s *Session) Completions(before, word string) []string {
	names := append(s.Names(), lang.Keywords()...)
	switch fields := strings.Fields(before); {
	case len(fields) > 0 && fields[len(fields)-1] == "use":
		names = slices.Collect(maps.Keys(s.table.spaces))
	case len(fields) > 0 && fields[len(fields)-1] == "import":
		names = stdlib.Modules()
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
		for _, b := range slices.Concat(s.functions, s.spaces) {
			if strings.Contains(text, b.name+"(") {
				words = append(words, strings.FieldsFunc(strings.Join(b.options, " "), func(r rune) bool { return r < 'a' || r > 'z' })...)
			}
		}
	}
	return slices.DeleteFunc(words, func(w string) bool { return len(w) < 2 })
}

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
	b.WriteString("Modules\n  " + strings.Join(stdlib.Modules(), " ") + "\nhelp(NAME) tells more, with an example.")
	return b.String()
}

func (b *builtin) help(prefix string) string {
	text := prefix + b.signature() + "\n  " + b.summary + "\n"
	for line := range strings.SplitSeq(b.example, "\n") {
		text += "  alg> " + line + "\n"
	}
	if b.gives != "" {
		text += "  " + strings.ReplaceAll(b.gives, "\n", "\n  ") + "\n"
	}
	return text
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
				fmt.Fprintf(&b, "  %s%s\n      %s\n", prefix, entry.signature(), entry.summary)
			} else if entry.name == name {
				b.WriteString(entry.help(prefix))
			}
		}
	}
	if b.Len() == 0 && slices.Contains(lang.Keywords(), name) {
		return statementHelp
	}
	return b.String() + stdlib.Describe(name)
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
		return nil, c.errorf(0, "there is no help on %s", shortened(name)).WithHint(didYouMean(name, append(c.Names(), stdlib.Modules()...)))
	}
	return c.write(prose(about)...)
}
