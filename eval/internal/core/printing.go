package core

import (
	"iter"
	"strings"

	"alg/algebra/number"
	"alg/lang"
)

func (t *Thread) Printing(limit int) *Printing { return &Printing{Thread: t, Limit: limit} }

// Spell returns v as text for a message, abridged.
func (t *Thread) Spell(v Value) string { return lang.Text(v.Tree(t.Printing(12))) }

// Shown yields the places among n that are to be shown, with -1 for a gap.
func (p *Printing) Shown(n int) iter.Seq[int] {
	const tail = 2
	return func(yield func(int) bool) {
		for i := 0; i < n && p.Run.Err() == nil; i++ {
			if p.spent++; p.Limit > 0 && p.spent > p.Limit && i > 0 && i < n-tail-2 {
				if i, p.abridged = n-tail, true; !yield(-1) {
					return
				}
			}
			if !yield(i) {
				return
			}
		}
	}
}

// Magnitude returns the tree of the absolute value of c.
func (p *Printing) Magnitude(c number.Rat) lang.Expr {
	digits, err := Detached(p.Thread, c.BitLen(), func() (string, error) { return c.Abs().String(), nil })
	if err != nil {
		return &lang.Ellipsis{}
	}
	num, den, fraction := strings.Cut(digits, "/")
	if keep := 20 * p.Limit; p.Limit > 0 && len(digits) > 4*keep {
		p.abridged = true
		return lang.Juxtaposed(&lang.Word{Text: digits[:keep]}, &lang.Ellipsis{}, &lang.Word{Text: digits[len(digits)-keep:]})
	}
	if fraction {
		return &lang.Number{Numerator: num, Denominator: den}
	}
	return &lang.Word{Text: num}
}

// NeutralText returns v in full, however the user spelt it.
func (t *Thread) NeutralText(v Value) string {
	return lang.Text(v.Tree(&Printing{Thread: t, Neutral: true}))
}
