package values

import (
	"alg/eval/internal/core"
)

var languageTopics = []core.Topic{
	{Names: "assert", Text: "assert EXPR\n  is silent if EXPR is true, and otherwise an error that shows the difference", Example: "assert [14][23] == [13][24] - [12][34]", Gives: ""},
	{Names: "trace step depth", Text: "trace EXPR\n  prints each step, then the value. At the prompt, step EXPR shows one step for each key, and depth 1 folds inner steps",
		Example: "trace straighten([13][24])", Gives: "[13][24]"},
	{Names: "use", Text: "use SPACE\n  starts a fresh space; a stored value keeps its own. Tab after use lists the spaces", Example: "use polynomials(x, y); (x + y)^2", Gives: "x^2 + 2*x*y + y^2"},
	{Names: "import", Text: "import NAME, import \"file.alg\"\n  runs a module of the standard library, or a file beside this one, once", Example: "import counting; binomial(6, 3)", Gives: "20"},
	{Names: "parameters parameter", Text: "parameters a b c\n  declares commuting scalars, for every space from here on. substitute(x, a -> 2) gives one a value", Example: "parameters a; (a^2 - 1)/(a - 1)", Gives: "a + 1"},
	{Names: "while", Text: "while c do ... end\n  runs the statements for as long as c is true", Example: "n = 1; while n < 100 do n = 2n end; n", Gives: "128"},
	{Names: "for", Text: "for x in LIST do ... end, {f(x) for x in LIST if c}\n  a loop, and a list made by one", Example: "{n^2 for n in 1..5 if n != 3}", Gives: "{1, 4, 16, 25}"},
	{Names: "if then else and or not", Text: "if c then a else b, if c do ... else ... end\n  a choice between values, or between statements; conditions combine with and, or, not", Example: "if 1 < 2 and not false then 3 else 4", Gives: "3"},
	{Names: "index element slice", Text: "L[2], L[-1], L[2..4], M[1][2]\n  elements of a list, counted from 1, or from -1 at the end", Example: "L = {4, 5, 6}; {L[-1], L[1..2]}", Gives: "{6, {4, 5}}"},
	{Names: "tour lessons", Text: "tour, tour NAME, tour \"file.alg\"\n  at the prompt: lists the lessons, starts one, or starts a lesson of your own", Example: "", Gives: ""},
	{Names: "typing", Text: `Typing
  ∧ is also /\, and ∨ is \/. At the prompt, Tab turns \wedge, \vee, \mu and the like into their signs.
  Formulas pasted from LaTeX are read: those signs, \cdot, \le, \frac, \left and \right, x^{2}, a_{1}, \mathbf{12},
  \mathrm, \text, \{ \}, spacing, $, and bmatrix for a tableau.`, Example: `\frac{1}{2}\left[\mathbf{21}\right]`, Gives: "-1/2[12]"},
	{Names: "do end block", Text: "do ... end\n  a block, whose value is its last expression. In a function, what it binds is local", Example: "f(n) = do a = n + 1; 2a end; f(2)", Gives: "6"},
	{Names: "function lambda", Text: "f(a, b) = EXPR, x => EXPR, (a, b) => EXPR\n  a function, and one without a name. Functions are values, also the built-in ones", Example: "map(x => x^2, 1..3)", Gives: "{1, 4, 9}"},
	{Names: "in", Text: "x in LIST, x not in LIST\n  whether an element is == to x", Example: "1/2 in {0.5, 1}", Gives: "true"},
	{Names: "pair pairs", Text: "a -> b\n  a pair. In substitute and at, a list of pairs stands for its elements", Example: "{i -> i + 1 for i in 1..2}", Gives: "{1 -> 2, 2 -> 3}"},
}
