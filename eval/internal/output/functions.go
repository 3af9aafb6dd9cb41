// Package output has the built-ins that print, typeset, help and save.
package output

import (
	"alg/eval/internal/core"
	"alg/lang"
)

const outputSynonyms = `printf println echo display disp pprint show: print(x)
tex texform: latex(x)
load read include source: import "file.alg"
write export: save("file.alg")`

// Subject returns this part of the language.
func Subject() core.Subject {
	return core.Subject{Name: "output", Title: "Output and help", Synonyms: outputSynonyms, Functions: []core.Builtin{
		{
			Name: "print", Params: "x...", Summary: "writes its arguments on one line, in full, and strings without quotes",
			Example: `print("half of", 3, "is", 3/2)`, Gives: "half of 3 is 3/2", Run: printValues,
		},
		{
			Name: "latex", Params: "x", Summary: "x as LaTeX, for math mode",
			Example: "latex(1/2[12]^2)", Gives: `\frac{1}{2}[12]^{2}`, Run: latexOf,
		},
		{
			Name: "help", Params: "name?", Summary: "describes a function, a space, a topic or a module, or else searches their summaries; alone, lists them",
			Example: "help(len)", Gives: "len(list)\n  the number of elements\n  alg> len({4, 5, 6})\n  3", Run: core.Help,
		},
		{
			Name: "save", Params: "file, proof?", Options: []string{"overwrite = true"},
			Summary: "writes the statements that have succeeded so far, or a proof, as a script",
			Example: `save("work.alg")`, Run: core.Save,
		},
	}}
}

func printValues(c *core.Call) (core.Value, error) {
	var line core.Line
	for i := range c.Args {
		v, err := c.Value(i)
		if err != nil {
			return nil, err
		}
		if i > 0 {
			line = append(line, core.Span{Prose: " "})
		}
		switch v := v.(type) {
		case core.Text:
			line = append(line, core.Span{Prose: string(v)})
		case markup:
			line = append(line, core.Span{Prose: string(v)})
		default:
			if _, long := v.(typeset); long && len(c.Args) == 1 {
				return core.Nothing{}, c.Show(nil, v)
			} else if len(c.Args) == 1 {
				return c.Write(core.Line{{Formula: c.Printing(0).ForOutput(v)}})
			}
			line = append(line, core.Span{Formula: v.Tree(c.Printing(0))})
		}
	}
	return c.Write(line)
}

// markup is LaTeX source. It is shown as it is, ready to be pasted.
type markup string

func (markup) Kind() string { return "LaTeX text" }

func (m markup) Tree(*core.Printing) lang.Expr { return &lang.String{Text: string(m)} }

func (m markup) Annotate(_ *core.Printing, r *core.Result) {
	r.Lines, r.LaTeX = core.Prose(string(m)), string(m)
}

func (markup) Equal(t *core.Thread, x, y core.Value) (bool, error) {
	return t.Spell(x) == t.Spell(y), nil
}

// typeset has a LaTeX form that is more than its tree.
type typeset interface {
	LaTeX(p *core.Printing) string
}

func latexOf(c *core.Call) (core.Value, error) {
	v, err := c.Value(0)
	if err != nil {
		return nil, err
	}
	if special, ok := v.(typeset); ok {
		return markup(special.LaTeX(c.Printing(0))), c.Run.Err()
	}
	return markup(lang.LaTeX(v.Tree(c.Printing(0)))), c.Run.Err()
}
