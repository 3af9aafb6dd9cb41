package handout

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"alg/eval"
	"alg/lang"
	"alg/lang/figure"
)

// LaTeX is a whole document for pdflatex. The answers to its exercises come at the end.
type LaTeX struct {
	exercises int
	answers   strings.Builder
}

// Begin implements Book. Lists of steps nest more deeply than LaTeX's own can.
func (*LaTeX) Begin(string) string {
	return `\documentclass[11pt]{article}
\IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{\usepackage[T1]{fontenc}}
\usepackage[margin=2.2cm]{geometry}
\usepackage{amsmath,amssymb,tikz}
\setcounter{MaxMatrixCols}{100}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.8ex}
\raggedright
\lineskiplimit 2pt \lineskip 3pt
\newcounter{step}
\newenvironment{steps}{\par\edef\outerstep{\thestep}\setcounter{step}{0}\advance\leftskip 1.5em\parskip 0.3ex
  \def\item{\par\stepcounter{step}\leavevmode\llap{\thestep.\ }}}{\par\setcounter{step}{\outerstep}}
\newcommand{\code}[1]{\par{\ttfamily\small\color{blue!55!black}\parskip 0pt\vspace{0.6ex}#1\par}}
\newcommand{\display}[1]{\par{\centering #1\par}\ignorespaces}
\newcommand{\cell}[2]{\parbox[t]{#1\linewidth}{\raggedright\advance\rightskip 0.5em\strut #2\strut}}
\newsavebox{\fitted}
\newcommand{\fit}[1]{\sbox{\fitted}{$\displaystyle #1$}\ifdim\wd\fitted>\dimexpr0.9\linewidth-\leftskip\relax
  \resizebox{\dimexpr0.9\linewidth-\leftskip\relax}{!}{\usebox{\fitted}}\else #1\fi}
\begin{document}
`
}

// End implements Book.
func (l *LaTeX) End() string {
	if l.answers.Len() == 0 {
		return "\\mbox{}\n\\end{document}\n"
	}
	return "\\subsection*{Answers}\n" + l.answers.String() + "\\end{document}\n"
}

// literal escapes code, and keeps TeX from joining or curling its characters.
func literal(code string) string {
	return strings.NewReplacer(
		" ", `\ `, "-", "-{}", ",", ",{}", "'", `\textquotesingle{}`, "`", `\textasciigrave{}`, "]", `]\allowbreak{}`,
		"$<$", `\textless{}`, "$>$", `\textgreater{}`,
	).Replace(breakable(lang.LaTeXProse(strings.ReplaceAll(code, "\t", "    "))))
}

func typewritten(text string) string {
	var b strings.Builder
	for line := range strings.Lines(text) {
		b.WriteString(`\mbox{}` + literal(strings.TrimSuffix(line, "\n")) + "\\par\n")
	}
	return digestible(`\code{` + b.String() + "}\n")
}

// Input implements Book.
func (*LaTeX) Input(code string) string { return typewritten(code) }

// Answer implements Book.
func (l *LaTeX) Answer(code string) string {
	l.answers.WriteString(typewritten(fmt.Sprintf("%d. %s", l.exercises, code)))
	return ""
}

// Figure implements Book.
func (*LaTeX) Figure(f *figure.Figure) string {
	return "\\begin{center}\n" + digestible(f.TikZ()) + "\\end{center}\n"
}

// Message implements Book.
func (*LaTeX) Message(text string, _ bool) string { return typewritten(text) }

// Result implements Book. A value is set as running mathematics, which TeX breaks into lines.
func (*LaTeX) Result(r eval.Result) string {
	var b strings.Builder
	latexTrace(&b, r, "steps")
	switch {
	case r.Derivation != nil:
		b.WriteString(r.LaTeX)
	case r.Kind == "LaTeX text": // a script can make any text of this kind
		return digestible(breakable(b.String())) + typewritten(r.LaTeX) + "\n\n"
	case r.Lines != nil:
		b.WriteString(ValueLaTeX(r))
	case r.Value != nil:
		b.WriteString(`{\leftskip 1.5em` + eval.Line{{Formula: r.Value}}.LaTeX() + `\par}`)
	}
	return digestible(breakable(b.String())) + "\n\n"
}

var signNames = sync.OnceValue(func() map[rune]string {
	names, signs := map[rune]string{'−': "-", '′': "{}'"}, lang.Signs()
	for _, name := range slices.Sorted(maps.Keys(signs)) {
		if r := signs[name]; names[r] == "" && r > 'ω' {
			names[r] = `\` + name
		}
	}
	return names
})

// digestible spells the characters that pdflatex does not know, and keeps lines within its reach.
func digestible(text string) string {
	var b strings.Builder
	column := 0
	for _, r := range text {
		switch column++; {
		case r == '\n' || r == ' ' && column > 1000:
			b.WriteByte('\n')
			column = 0
		case r < ' ' || r == 0x7f:
			b.WriteByte(' ')
		case r < utf8.RuneSelf:
			b.WriteRune(r)
		case signNames()[r] != "":
			b.WriteString(`\ensuremath{` + signNames()[r] + "}")
		case 0xa0 <= r && r < 0x17f && !strings.ContainsRune("ĦħĸĿŀŉŦŧ", r), strings.ContainsRune("–—‘’“”„•†€", r):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, `\mbox{\tiny U+%04X}`, r)
		}
	}
	return b.String()
}
