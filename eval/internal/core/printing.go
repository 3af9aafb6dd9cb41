package core

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"alg/algebra/number"
	"alg/algebra/polynomial"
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

// Kept returns a map that belongs to an owner and lasts as long as p, for trees that values share.
func Kept[K comparable, V, O any](p *Printing, owner *O) map[K]V {
	m, found := p.kept[owner].(map[K]V)
	if !found {
		if m = map[K]V{}; p.kept == nil {
			p.kept = map[any]any{}
		}
		p.kept[owner] = m
	}
	return m
}

// Room returns about how many of n places will be shown.
func (p *Printing) Room(n int) int {
	if p.Limit > 0 {
		return min(n, p.Limit)
	}
	return n
}

// Magnitude returns the tree of the absolute value of c.
func (p *Printing) Magnitude(c number.Rat) lang.Expr {
	if c.HasParameters() {
		return p.function(c.Abs())
	}
	if n, small := c.Int64(); small {
		return &lang.Word{Text: strconv.FormatInt(max(n, -n), 10)}
	}
	digits, err := Detached(p.Thread, c.BitLen(), func() (string, error) { return strings.TrimPrefix(c.String(), "-"), nil })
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

// function returns the tree of a rational function. Its sign stands first, and a quotient has whole coefficients.
func (p *Printing) function(c number.Rat) lang.Expr {
	num, den := polynomial.Parts(c)
	if den.IsConstant() {
		return p.polynomial(num, c.Den().Pow(-1))
	} else if c.Sign() < 0 {
		return &lang.Prefix{Op: lang.Minus, Operand: lang.Joined(lang.Over, p.polynomial(num, number.Int(-1)), p.polynomial(den, number.Int(1)))}
	}
	return lang.Joined(lang.Over, p.polynomial(num, number.Int(1)), p.polynomial(den, number.Int(1)))
}

func (p *Printing) polynomial(f polynomial.Poly, scale number.Rat) lang.Expr {
	var links []lang.Link
	for i := range p.Shown(f.Len()) {
		link := lang.Link{Op: lang.Plus, Operand: &lang.Ellipsis{}}
		if i >= 0 {
			c, exponents := f.Term(i)
			var factors []lang.Expr
			if c = c.Mul(scale); !c.Abs().IsOne() || slices.Max(append([]uint32{0}, exponents...)) == 0 {
				factors = append(factors, p.Magnitude(c))
			}
			for j, e := range exponents {
				if name := (&lang.Word{Text: f.Names()[j]}); e == 1 {
					factors = append(factors, name)
				} else if e > 1 {
					factors = append(factors, &lang.Power{Base: name, Exponent: &lang.Word{Text: strconv.Itoa(int(e))}})
				}
			}
			if link.Operand = lang.Joined(lang.Times, factors...); c.Sign() < 0 {
				link.Op = lang.Minus
			}
		}
		links = append(links, link)
	}
	return SumOfLinks(links)
}

// SumOfLinks returns the sum of terms with their signs.
func SumOfLinks(links []lang.Link) lang.Expr {
	if len(links) == 0 {
		return &lang.Word{Text: "0"}
	}
	first := links[0].Operand
	if links[0].Op == lang.Minus {
		first = &lang.Prefix{Op: lang.Minus, Operand: first}
	}
	if len(links) == 1 {
		return first
	}
	return &lang.Chain{First: first, Links: links[1:]}
}
