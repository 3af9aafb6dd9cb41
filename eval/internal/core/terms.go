package core

import (
	"slices"
	"strconv"

	"alg/algebra/number"
	"alg/lang"
)

// This file evaluates long sums, such as results that are typed back in. Most of their terms are plain: a number times a few
// factors that recur. Each such factor is evaluated once, by the usual rules, and the terms are multiplied and sorted without
// becoming values. Any term that might be read otherwise, or give a note or an error, is evaluated as usual.

// longSum is the number of terms from which that pays.
const longSum = 24

// maxRemembered bounds the factors whose values are kept.
const maxRemembered = 1 << 15

// Collector adds the terms of one sum.
type Collector interface {
	// Admit returns a number by which to name v as a factor, if v is a single term, and its coefficient.
	Admit(v Value) (factor int, c number.Rat, ok bool)
	// Power is Admit for a power of v, if v is a monomial whose powers are plain.
	Power(v Value, exponent int) (factor int, ok bool)
	// Add adds c times the product of the factors, if that is plain.
	Add(c number.Rat, factors []int) bool
	// Value returns what the call of Add with this number has added.
	Value(i int) Value
	// Sum returns all that was added plus or minus some other values, or nil if those are not of its kind.
	Sum(plus, minus []Value) (Value, error)
}

// collecting is a space with polynomials.
type collecting interface {
	Collector(t *Thread, terms int) Collector
}

// collectorFor returns one if e is a long sum, and otherwise nil. A sum with deferred terms gets none if no term that it holds can be
// plain, since a collector would keep the values of them all.
func (t *Thread) collectorFor(e *lang.Chain) Collector {
	n := countOperands(e)
	if n <= longSum || e.Op() != lang.Plus && e.Op() != lang.Minus || t.Run.Tracing() {
		return nil
	}
	if s, ok := t.Space.(collecting); ok && (e.Deferred() == nil || slices.ContainsFunc(e.Links[:len(e.Links)-1], mayBePlain)) {
		return s.Collector(t, n)
	}
	return nil
}

func mayBePlain(l lang.Link) bool {
	return !IsLiteral(l.Operand) && !lang.Contains(l.Operand, func(e lang.Expr) bool {
		_, call := e.(*lang.Call)
		_, tensor := e.(*lang.Tensor)
		return call || tensor
	})
}

// factor is what is known of one.
type factor struct {
	coefficient number.Rat
	place       int // in the collector, or one of the following
}

const (
	numberFactor = -1 - iota
	otherFactor
)

// termReader reads the plain terms of a sum.
type termReader struct {
	*Thread
	Collector
	env   *Scope
	known map[string]factor // by their spelling
	key   []byte
	// products are those with parameters, by the identity of their factors. They are large, and terms can share them.
	products map[[2]number.Rat]number.Rat

	coefficient, divisor number.Rat // of the term so far
	factors              []int
	tried                bool // a part of it was evaluated, and so may have been kept
}

// sum returns the value of a long sum, or if that is nil the values of its operands.
func (t *Thread) sum(e *lang.Chain, c Collector, env *Scope) (Value, []Value, error) {
	r := &termReader{Thread: t, Collector: c, env: env, products: map[[2]number.Rat]number.Rat{}}
	values := make([]Value, countOperands(e))
	var others [2][]Value
	for i, l := range summands(e) {
		operand, side := l.Operand, 0
		if l.Op == lang.Minus {
			side = 1
		}
		r.coefficient, r.divisor, r.factors, r.tried = number.Parity(side), number.Int(1), r.factors[:0], false
		if t.Run.Err() == nil && r.term(operand) && len(r.factors) > 0 && r.Add(r.coefficient.Quo(r.divisor), r.factors) {
			if !r.tried {
				l.Operand = nil
			}
			continue
		}
		changes := len(t.undo)
		v, err := t.Eval(operand, env)
		if err != nil {
			return nil, nil, err
		}
		if values[i], others[side] = v, append(others[side], v); len(t.undo) > changes || len(r.known) > 0 && lang.Contains(operand, mayBind) {
			r.known = nil
		}
	}
	if v, err := r.Sum(others[0], others[1]); v != nil || err != nil {
		return v, nil, err
	}
	signs := e.Signs().Links
	for i, added := 0, 0; i < len(values); i++ {
		if values[i] != nil {
			continue
		}
		if values[i], added = r.Value(added), added+1; i > 0 && signs[i-1].Op == lang.Minus {
			var err error
			if values[i], err = t.Negate(values[i]); err != nil {
				return nil, nil, err
			}
		}
	}
	return nil, values, nil
}

// mayBind reports whether e itself may run statements.
func mayBind(e lang.Expr) bool {
	switch e := e.(type) {
	case *lang.Call, *lang.Block, *lang.Arguments:
		return true
	case *lang.Juxtaposition:
		return slices.ContainsFunc(e.Factors[1:], isParenthesized)
	}
	return false
}

// term multiplies by e, and reports whether that is plain.
func (r *termReader) term(e lang.Expr) bool {
	switch e := e.(type) {
	case *lang.Prefix:
		r.coefficient = r.coefficient.Neg()
		return e.Op == lang.Minus && r.term(e.Operand)
	case *lang.Chain:
		for i := range e.Links {
			if l := &e.Links[i]; l.Op != lang.Times || l.Sign != "" || i == 0 && !r.term(e.First) || !r.term(l.Operand) {
				return false
			}
		}
		return e.Other == nil
	case *lang.Juxtaposition:
		selects := false // a bracket here may select from the factor before it
		for i, f := range e.Factors {
			if i == 0 && r.number(f) {
				continue
			}
			base := f
			if power, ok := f.(*lang.Power); ok {
				base = power.Base
			}
			_, bracket := base.(*lang.Bracket)
			if bracket && selects || i > 0 && startsWithDigit(base) || !r.powers(f) {
				return false
			}
			selects = !bracket
		}
		return true
	}
	return r.number(e) || r.powers(e)
}

func (r *termReader) times(c number.Rat) bool {
	if r.coefficient.BitLen()+c.BitLen() >= longNumber {
		return false
	}
	if !c.HasParameters() && !r.coefficient.HasParameters() {
		r.coefficient = r.coefficient.Mul(c)
		return true
	}
	pair := [2]number.Rat{r.coefficient, c}
	product, found := r.products[pair]
	if !found {
		if product = r.coefficient.Mul(c); len(r.products) < maxRemembered {
			r.products[pair] = product
		}
	}
	r.coefficient = product
	return true
}

func (r *termReader) timesDigits(digits string) bool {
	if 4*len(digits) >= longNumber {
		return false
	}
	c, _ := r.numeral(digits)
	return r.times(c.Rat)
}

// plainWord returns the text of a word without a tilde or a font, and otherwise "".
func plainWord(e lang.Expr) string {
	if w, ok := e.(*lang.Word); ok && !w.Points && w.Tilde == lang.NoTilde {
		return w.Text
	}
	return ""
}

// number multiplies by e if it is a numeral or a fraction.
func (r *termReader) number(e lang.Expr) bool {
	if digits := plainWord(e); lang.IsNumeral(digits) {
		return r.timesDigits(digits)
	} else if g, ok := e.(*lang.Group); ok && g.Tilde == lang.NoTilde {
		e = g.Inner
	}
	n, ok := e.(*lang.Number)
	if !ok || n.Denominator == "" || 4*len(n.Denominator)+r.divisor.BitLen() >= longNumber {
		return false
	}
	d, _ := r.numeral(n.Denominator)
	r.divisor = r.divisor.Mul(d.Rat)
	return !d.IsZero() && r.timesDigits(n.Numerator)
}

// powers multiplies by a word, a bracket or a power of one. The tree of 3x^2y^4 is a tower, which is taken as 3, 1x^2 and 1y^4.
func (r *termReader) powers(e lang.Expr) bool {
	base, above := cutPower(e)
	word := plainWord(base)
	digits := LeadingDigits(word)
	if digits != "" && (digits == word || !r.timesDigits(digits)) {
		return false
	}
	for {
		var next lang.Expr
		if next, above = cutPower(above); above == nil {
			if g, ok := next.(*lang.Group); ok && g.Tilde == lang.NoTilde && IsNumeral(g.Inner) {
				next = g.Inner
			}
		}
		following := plainWord(next)
		exponent := LeadingDigits(following)
		if next != nil && exponent == "" || !r.power(base, word, len(digits), exponent) {
			return false
		}
		if exponent == following {
			return above == nil
		} else if word == "" {
			return false
		}
		base, word, digits = next, following, exponent
	}
}

func cutPower(e lang.Expr) (base, exponent lang.Expr) {
	if power, ok := e.(*lang.Power); ok {
		return power.Base, power.Exponent
	}
	return e, nil
}

// power multiplies by a bracket, or by a word without so many leading digits, with an exponent unless that is "".
func (r *termReader) power(base lang.Expr, word string, digits int, exponent string) bool {
	if r.key = r.key[:0]; digits > 0 {
		if namesByDigits(r.Space) || r.Known(word, r.env) != nil {
			return false
		}
		r.key = append(r.key, '1')
	}
	r.key = append(r.key, word[digits:]...)
	size := len(r.key)
	if b, ok := base.(*lang.Bracket); word == "" && (!ok || !r.spell(b)) {
		return false
	}
	r.key = append(append(r.key, '^'), exponent...)
	f, found := r.known[string(r.key)]
	if !found && digits == 0 && word != "" && len(exponent) > 2 {
		f, found = r.highPower(word, exponent)
	}
	if !found {
		key := string(r.key)
		if digits > 0 {
			base = &lang.Word{Pos: base.Position(), Text: key[:size]}
		}
		if exponent != "" {
			base = &lang.Power{Base: base, Exponent: &lang.Word{Pos: base.Position(), Text: exponent}}
		}
		r.tried = true
		v := r.quietly(func() (Value, error) { return r.Eval(base, r.env) })
		if v == nil {
			return false
		}
		if f = r.factorOf(v); digits > 0 && (r.Known(key[:size], r.env) != nil || f.place == numberFactor && !f.coefficient.HasParameters()) {
			f.place = otherFactor // as in x^2e3
		}
		if r.known == nil {
			r.known = map[string]factor{}
		}
		if len(r.known) < maxRemembered {
			r.known[key] = f
		}
	}
	if f.place >= 0 {
		r.factors = append(r.factors, f.place)
	}
	return f.place != otherFactor && (f.coefficient.IsOne() || r.times(f.coefficient))
}

// highPower raises a name for a monomial. Such powers seldom recur, so they are not remembered.
func (r *termReader) highPower(name, exponent string) (factor, bool) {
	k, err := strconv.Atoi(exponent)
	if err != nil || k > maxExponent {
		return factor{}, false
	}
	place, ok := r.Power(r.Known(name, r.env), k)
	return factor{number.Int(1), place}, ok
}

func (r *termReader) factorOf(v Value) factor {
	if n, ok := v.(Rational); ok {
		return factor{n.Rat, numberFactor}
	} else if place, c, ok := r.Admit(v); ok {
		return factor{c, place}
	}
	return factor{place: otherFactor}
}

// spell adds a bracket to the key, if it holds only words and names after @.
func (r *termReader) spell(b *lang.Bracket) bool {
	if b.Tableau || b.Commas {
		return false
	}
	if r.key = append(r.key, '['); b.Spaced {
		r.key = append(r.key, '[')
	}
	for _, entry := range b.Rows[0] {
		if p, ok := entry.(*lang.Point); ok {
			r.key = append(append(r.key, '@'), p.Name...)
		} else if word := plainWord(entry); word != "" {
			r.key = append(append(r.key, ' '), word...)
		} else {
			return false
		}
	}
	return true
}

// quietly returns the value of f if that leaves no trace: no error, no note and no change to the session. Otherwise it takes
// all back, and returns nil.
func (t *Thread) quietly(f func() (Value, error)) Value {
	changes, outer := len(t.undo), t.trial
	t.trial = silent
	v, err := f()
	if err != nil || t.trial != silent || len(t.undo) > changes {
		v = nil
	}
	t.trial = outer
	t.rollBackTo(changes)
	return v
}
