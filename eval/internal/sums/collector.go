package sums

import (
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/eval/internal/core"
)

// Monoid is a family whose long sums are read term by term, without a value for each.
type Monoid[M linear.Monomial[M]] interface {
	Family[M]
	// Own is Lift for the values that Wrap gives, other than numbers.
	Own(v core.Value) (linear.Sum[M], bool)
	// TermOf returns c times a product of monomials. It reports false if that may be no single term, or an error.
	TermOf(c number.Rat, factors []M) (linear.Term[M], bool)
	// Total takes over terms in any order, and returns their sum.
	Total(t *core.Thread, terms []linear.Term[M]) (linear.Sum[M], error)
}

type collector[M linear.Monomial[M]] struct {
	Monoid[M]
	t        *core.Thread
	admitted []M
	factors  []M
	terms    []linear.Term[M]
}

// NewCollector returns one for a sum of so many terms.
func NewCollector[M linear.Monomial[M]](t *core.Thread, family Monoid[M], terms int) core.Collector {
	return &collector[M]{Monoid: family, t: t, terms: make([]linear.Term[M], 0, terms)}
}

func (c *collector[M]) Admit(v core.Value) (int, number.Rat, bool) {
	p, ok := c.Own(v)
	if !ok || p.Len() != 1 {
		return 0, number.Rat{}, false
	}
	return c.admit(p.Lead().Mono), p.Lead().Coef, true
}

func (c *collector[M]) admit(m M) int {
	if len(c.admitted) == cap(c.admitted) { // append would grow a long list by too little
		c.admitted = slices.Grow(c.admitted, len(c.admitted))
	}
	c.admitted = append(c.admitted, m)
	return len(c.admitted) - 1
}

// raising is a monoid that knows the powers of some monomials.
type raising[M any] interface {
	PowerOf(m M, exponent int) (M, bool)
}

func (c *collector[M]) Power(v core.Value, exponent int) (int, bool) {
	family, raises := c.Monoid.(raising[M])
	if p, ok := c.Own(v); raises && ok && p.Len() == 1 && p.Lead().Coef.IsOne() {
		if m, ok := family.PowerOf(p.Lead().Mono, exponent); ok {
			return c.admit(m), true
		}
	}
	return 0, false
}

func (c *collector[M]) Add(coefficient number.Rat, factors []int) bool {
	c.factors = c.factors[:0]
	for _, f := range factors {
		c.factors = append(c.factors, c.admitted[f])
	}
	term, ok := c.TermOf(coefficient, c.factors)
	if ok {
		c.terms = append(c.terms, term)
	}
	return ok
}

func (c *collector[M]) Value(i int) core.Value {
	return c.Wrap(linear.Single(c.terms[i].Coef, c.terms[i].Mono))
}

// Sum leaves long polynomials and long numbers to be merged in pairs, which is quicker and can be stopped.
func (c *collector[M]) Sum(plus, minus []core.Value) (core.Value, error) {
	terms, own := c.terms, len(c.terms) > 0
	for side, values := range [2][]core.Value{plus, minus} {
		for _, v := range values {
			p, ok := c.Own(v)
			if n, isNumber := v.(core.Rational); isNumber {
				var term linear.Term[M]
				term, ok = c.TermOf(n.Rat, nil)
				p = linear.Single(term.Coef, term.Mono)
			} else {
				own = true
			}
			if !ok || core.IsLong(p.BitLen()) || len(terms)+p.Len() > 4*cap(c.terms) {
				return nil, nil
			}
			for _, term := range p.Terms() {
				terms = append(terms, linear.Term[M]{Coef: term.Coef.Mul(number.Parity(side)), Mono: term.Mono})
			}
		}
	}
	if !own {
		return nil, nil
	}
	return Combination[M]{Family: c.Monoid}.Result(c.Total(c.t, terms))
}
