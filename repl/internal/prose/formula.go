package prose

import (
	"context"
	"errors"
	"io"
	"regexp"
	"strings"
	"sync"

	"alg/lang"
	"alg/repl/internal/prose/tex"
)

// lazy compiles a pattern at its first use, which a plain script never pays for.
func lazy(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

var (
	// surelyOurs and likelyOurs find what means more in alg's notation than in LaTeX, and surelyTeX the reverse.
	surelyOurs = lazy(`[^^{_]\*|/\\[^a-zA-Z]|\\/|^\{[^}]*,`)
	surelyTeX  = lazy(`\\|[_^]\{|_[a-zA-Z]\b|\[[^]]*,`)
	likelyOurs = lazy(`[/{@"]|\[[^]]*[ ;]|\pL\d|\pL{3}|[<>=!]=|[-=]>|\.\.`)
)

// formula reads what stands between the delimiters of a formula. It reports false if that is neither LaTeX nor alg's notation.
func formula(text string, display bool) (Run, bool) {
	run := Run{Text: strings.TrimSpace(text), Display: display}
	if surelyOurs().MatchString(run.Text) || !surelyTeX().MatchString(run.Text) && likelyOurs().MatchString(run.Text) {
		if run.Formula = ours(run.Text); run.Formula != nil {
			return run, true
		}
	}
	if run.TeX = tex.Parse(run.Text); run.TeX == nil {
		run.Formula = ours(run.Text)
	} else if strings.Contains(text, `\`) {
		run.Text = run.TeX.Text()
	}
	return run, run.TeX != nil || run.Formula != nil
}

func ours(text string) lang.Expr {
	parser := lang.NewParser(&lang.Source{Text: strings.ReplaceAll(text, " = ", " == ")})
	statement, _ := parser.Next(context.Background())
	show, ok := statement.(*lang.Show)
	if !ok || show == nil || show.Value == nil || show.Trace || strings.Contains(text, "#") {
		return nil
	}
	if _, err := parser.Next(context.Background()); !errors.Is(err, io.EOF) {
		return nil
	}
	return show.Value
}

var opener = lazy(`^(?:\$\$?|\\[(\[]|\\begin\{[a-zA-Z]+\*?\})`)

// closerOf returns the delimiter of a formula with which the text starts, and the one that ends it.
func closerOf(text string) (open, closer string) {
	open = opener().FindString(text)
	return open, strings.NewReplacer("(", ")", "[", "]", `\begin`, `\end`).Replace(open)
}

// delimited returns the formula with which the text starts, and its length with the delimiters, or 0.
func delimited(text string) (inner string, display bool, size int) {
	open, closer := closerOf(text)
	depth := 0
	for i := len(open); open != "" && i < len(text); i++ {
		switch {
		case strings.HasPrefix(text[i:], closer) && (depth <= 0 || !strings.Contains(text[:i], `\text`)):
			inner, size = text[len(open):i], i+len(closer)
			if len(open) > 2 {
				inner = text[:size]
			}
			if strings.TrimSpace(inner) == "" || open == "$" && isMoney(inner, text[size:]) {
				return "", false, 0
			}
			return inner, open != "$" && open != `\(`, size
		case text[i] == '\\' && !strings.HasPrefix(text[i+1:], "$") || strings.HasPrefix(text[i:], `\$`) && !strings.HasPrefix(text[i-1:], "/"):
			i++
		case text[i] == '{':
			depth++
		case text[i] == '}':
			depth--
		}
	}
	return "", false, 0
}

// isMoney tells two prices from a formula, by what stands between the dollar signs and after them.
func isMoney(inner, after string) bool {
	return after != "" && lang.IsNumeral(after[:1]) && lang.IsNumeral(inner[:1]) || strings.TrimSpace(inner) != inner && !strings.ContainsAny(inner, `\^_=+[`) ||
		inner[0] != ' ' && strings.HasSuffix(inner, " ") && after != "" && !strings.Contains(" .,;:)", after[:1])
}
