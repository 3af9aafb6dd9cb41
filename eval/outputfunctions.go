package eval

import (
	"strings"

	"alg/lang"
)

const outputSynonyms = `printf println echo display disp pprint show: print(x)
tex texform: latex(x)
load read include source: import "file.alg"
write export: save("file.alg")`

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
			name: "help", params: "name?", summary: "describes a function, a space, a topic or a module, or else searches their summaries; alone, lists them",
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
