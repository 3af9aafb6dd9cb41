package core

import (
	"strings"

	"alg/lang"
)

// Ungrouped returns e without the parentheses around it.
func Ungrouped(e lang.Expr) lang.Expr {
	for {
		g, ok := e.(*lang.Group)
		if !ok || g.Tilde == lang.TildeBefore {
			return e
		}
		e = g.Inner
	}
}

// IsNumeral reports whether e is a word of digits.
func IsNumeral(e lang.Expr) bool {
	w, ok := e.(*lang.Word)
	return ok && !w.Points && lang.IsNumeral(w.Text)
}

func startsWithDigit(e lang.Expr) bool {
	w, ok := e.(*lang.Word)
	return ok && LeadingDigits(w.Text) != ""
}

// LeadingDigits returns those of a word.
func LeadingDigits(word string) string {
	n := 0
	for n < len(word) && '0' <= word[n] && word[n] <= '9' {
		n++
	}
	return word[:n]
}

// Respelt returns x_1 for x1 and x1 for x_1, which LaTeX does not tell apart, and "" for a name without such a suffix.
func Respelt(name string) string {
	stem, digits, primes := CutName(name)
	if digits == "" || stem == "" || stem == "_" {
		return ""
	}
	if bare, had := strings.CutSuffix(stem, "_"); had {
		return bare + digits + primes
	}
	return stem + "_" + digits + primes
}

// CutName parts a name such as a12' into a, 12 and the prime.
func CutName(name string) (stem, digits, primes string) {
	bare := strings.TrimRight(name, "'")
	stem = strings.TrimRight(bare, "0123456789")
	return stem, bare[len(stem):], name[len(bare):]
}

// AsList returns [a, b] as {a, b}, also in the elements, and anything else as it is.
func AsList(e lang.Expr) lang.Expr {
	b, ok := e.(*lang.Bracket)
	if !ok || b.Tableau {
		return e
	}
	l := &lang.List{Pos: b.Pos, Elements: []lang.Expr{AsList(lang.Juxtaposed(b.Rows[0]...))}}
	if b.Commas {
		l.Elements = nil
		for _, entry := range b.Rows[0] {
			l.Elements = append(l.Elements, AsList(entry))
		}
	}
	return l
}

// IsLiteral reports whether e is arithmetic on numbers that are written out.
func IsLiteral(e lang.Expr) bool {
	switch e := e.(type) {
	case *lang.Chain, *lang.Number, *lang.Group, *lang.Prefix, *lang.Juxtaposition, *lang.Power:
		return !AnyPart(e, func(e lang.Expr) bool { return !IsLiteral(e) })
	}
	return IsNumeral(e)
}

func isComparison(op lang.Op) bool {
	switch op {
	case lang.Equal, lang.NotEqual, lang.Less, lang.AtMost, lang.Greater, lang.AtLeast, lang.In, lang.NotIn:
		return true
	}
	return false
}

// AttachedBracket returns the bracket that e is, or is a power of, if no space stands before it.
func AttachedBracket(e lang.Expr) *lang.Bracket {
	switch e := e.(type) {
	case *lang.Power:
		return AttachedBracket(e.Base)
	case *lang.Bracket:
		if e.Attached && !e.Tableau {
			return e
		}
	}
	return nil
}

// isParenthesized reports whether e may be arguments, or a power of them.
func isParenthesized(e lang.Expr) bool {
	switch e := e.(type) {
	case *lang.Power:
		return isParenthesized(e.Base)
	case *lang.Group, *lang.Arguments:
		return true
	}
	return false
}
