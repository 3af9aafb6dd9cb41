package eval

// topic is a page of help that is no function. A test runs its example.
type topic struct {
	names                string // separated by spaces
	text, example, gives string
}

var topics = []topic{
	{"assert", "assert EXPR\n  is silent if EXPR is true, and otherwise an error that shows the difference", "assert [14][23] == [13][24] - [12][34]", ""},
	{"trace step depth", "trace EXPR\n  prints each step, then the value. At the prompt, step EXPR shows one step for each key, and depth 1 folds inner steps",
		"trace straighten([13][24])", "[13][24]"},
	{"use", "use SPACE\n  starts a fresh space; a stored value keeps its own. Tab after use lists the spaces", "use polynomials(x, y); (x + y)^2", "x^2 + 2*x*y + y^2"},
	{"points vectors", "points A B C, points 1..6, vectors a b c\n  declares free points, or after use orthogonal vectors; other names are errors from then on",
		"points a1..a3; [a2 a1 a3]", "-[a1 a2 a3]"},
	{"point on", "point X on AB, point X = AB ∧ CD\n  constructs a point that is free on a line, or is fixed by earlier ones", "points A B; point X on AB; [ABX]", "0"},
	{"import", "import NAME, import \"file.alg\"\n  runs a module of the standard library, or a file beside this one, once", "import counting; binomial(6, 3)", "20"},
	{"while", "while c do ... end\n  runs the statements for as long as c is true", "n = 1; while n < 100 do n = 2n end; n", "128"},
	{"for in do end", "for x in LIST do ... end, {f(x) for x in LIST if c}\n  a loop, and a list made by one", "{n^2 for n in 1..5 if n != 3}", "{1, 4, 16, 25}"},
	{"if then else and or not", "if c then a else b\n  a choice between values; conditions combine with and, or, not", "if 1 < 2 and not false then 3 else 4", "3"},
	{"meet join wedge vee", `a ∧ b, a ∨ b
  the meet and the join, also typed /\ and \/. Points side by side are joined, so 12 ∧ 34 is the point in which two lines meet.
  In a Grassmann or Clifford algebra, ∧ is the outer product and ∨ the regressive one`, "expand(12 ∧ 34)", "[134]2 - [234]1"},
	{"index element slice", "L[2], L[-1], L[2..4], M[1][2]\n  elements of a list, counted from 1, or from -1 at the end", "L = {4, 5, 6}; {L[-1], L[1..2]}", "{6, {4, 5}}"},
	{"tour lessons", "tour, tour NAME, tour \"file.alg\"\n  at the prompt: lists the lessons, starts one, or starts a lesson of your own", "", ""},
	{"typing", `Typing
  ∧ is also /\, and ∨ is \/. At the prompt, Tab turns \wedge, \vee, \mu and the like into their signs.
  Formulas pasted from LaTeX are read: those signs, \cdot, \le, \frac, \left and \right, x^{2}, a_{1}, \mathbf{12},
  \mathrm, \text, \{ \}, spacing, $, and bmatrix for a tableau.`, `\frac{1}{2}\left[\mathbf{21}\right]`, "-1/2[12]"},
}
