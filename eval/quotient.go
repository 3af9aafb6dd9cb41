package eval

import (
	"cmp"
	"errors"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/lang"
)

// quotient is a quotient of bracket polynomials whose denominator is no number.
type quotient struct {
	space *projective
	bracket.Fraction
}

func (s *projective) fraction(f bracket.Fraction, err error) (value, error) {
	if err != nil {
		return nil, err
	}
	if pruned := s.cayley().Prune(f.Num()); pruned.IsZero() {
		return integer(0), nil
	}
	if bracket.Degree(f.Den()) == 0 {
		return bracketRing{s}.wrap(f.Num()), nil
	}
	return quotient{s, f}, nil
}

func (s *projective) asFraction(v value) (bracket.Fraction, bool) {
	if q, ok := v.(quotient); ok {
		return q.Fraction, true
	}
	p, ok := bracketRing{s}.lift(v)
	return bracket.Whole(p), ok
}

func (quotient) kind() string { return "quotient of bracket polynomials" }

func (q quotient) home() space { return q.space }

func (q quotient) tree(p *printing) lang.Expr {
	rows := q.space.rowTrees(p, bracket.Brackets(q.Num(), q.Den()))
	// With whole coefficients no fraction stands next to the stroke, where it would be read otherwise.
	scale := q.Num().Content().Den()
	num, den := rows.poly(p, q.Num().Scale(scale)), rows.poly(p, q.Den().Scale(scale))
	if !scale.IsOne() {
		den = &lang.Group{Inner: den}
	}
	if negative, ok := num.(*lang.Prefix); ok {
		return &lang.Prefix{Op: lang.Minus, Operand: lang.Joined(lang.Over, negative.Operand, den)}
	}
	return lang.Joined(lang.Over, num, den)
}

func (q quotient) binary(t *thread, op lang.Op, x, y value) (value, error) {
	f, okF := q.space.asFraction(x)
	g, okG := q.space.asFraction(y)
	if !okF || !okG {
		return nil, nil
	}
	if op != lang.Raise && fractionBits(f)+fractionBits(g) > maxBits {
		return nil, errDigits
	}
	switch op {
	case lang.Plus:
		return q.space.fraction(f.Add(t.run, g))
	case lang.Times:
		return q.space.fraction(f.Mul(t.run, g))
	case lang.Over:
		if g.Num().IsZero() {
			return nil, errZeroDivisor
		}
		inverse, err := q.space.inverse(t, g)
		if err != nil {
			return nil, err
		}
		return q.space.fraction(f.Mul(t.run, inverse))
	case lang.Raise:
		return q.power(t, f, y)
	}
	return nil, nil
}

func (s *projective) inverse(t *thread, f bracket.Fraction) (bracket.Fraction, error) {
	if s.constrains(f.Num()) {
		if zero, err := s.construction.Vanishes(t.run.Quiet(), cayley.FromBrackets(f.Num())); zero || err != nil {
			return f, cmp.Or(err, bracket.ErrVanishingDivisor)
		}
	}
	return f.Inverse(t.run)
}

func fractionBits(f bracket.Fraction) int { return max(f.Num().BitLen(), f.Den().BitLen()) }

func (q quotient) power(t *thread, f bracket.Fraction, exponent value) (value, error) {
	k, err := exponentOf(exponent)
	if err == nil && k < 0 {
		f, err = q.space.inverse(t, f)
		k = -k
	}
	if err != nil {
		return nil, err
	}
	if float64(fractionBits(f)-1)*float64(k) > maxBits {
		return nil, errDigits
	}
	return q.space.fraction(f.Pow(t.run, k))
}

func (q quotient) parts() (num, den value) {
	return bracketRing{q.space}.wrap(q.Num()), bracketRing{q.space}.wrap(q.Den())
}

func (q quotient) vanishes(t *thread) (bool, error) {
	num, _ := q.parts()
	return num.(algebraic).vanishes(t)
}

func (q quotient) normal(t *thread) (value, error) {
	if !q.space.constrains(q.Num(), q.Den()) {
		return q.space.fraction(q.Normal(t.run))
	}
	num, den := q.parts()
	parts, err := t.normal(&list{elements: []value{num, den}})
	if err != nil {
		return nil, err
	}
	v, err := t.binary(lang.Over, parts.(*list).elements[0], parts.(*list).elements[1])
	if q, ok := v.(quotient); ok && q.space.constrains(q.Num(), q.Den()) {
		return nil, &hinted{"a quotient in points that lie on a line or plane has no normal form", "== decides whether two are equal"}
	} else if err != nil {
		return nil, err
	}
	return t.normal(v)
}

func (q quotient) dependence(t *thread, elements []value, rankOnly bool) (*dependence, error) {
	fractions := make([]bracket.Fraction, len(elements))
	for i, e := range elements {
		var ok bool
		if fractions[i], ok = q.space.asFraction(e); !ok {
			return nil, nil
		}
	}
	nums, _, err := bracket.CommonDenominator(t.run, fractions...)
	if err != nil {
		return nil, err
	}
	ring, cleared := bracketRing{q.space}, make([]value, len(nums))
	for i, p := range nums {
		cleared[i] = ring.wrap(p)
	}
	return combination[bracket.Monomial]{ring: ring}.dependence(t, cleared, rankOnly)
}

func (q quotient) substitute(c *call, pairs []pair) (value, error) {
	return q.partwise(c, func(s substitutable) (value, error) { return s.substitute(c, pairs) })
}

func (q quotient) at(c *call, pairs []pair) (value, error) {
	return q.partwise(c, func(s substitutable) (value, error) { return s.at(c, pairs) })
}

func (q quotient) partwise(c *call, f func(substitutable) (value, error)) (value, error) {
	var parts [2]value
	parts[0], parts[1] = q.parts()
	for i, part := range parts {
		if s, ok := part.(substitutable); ok {
			var err error
			if parts[i], err = f(s); err != nil {
				return nil, err
			}
		}
	}
	v, err := c.binary(lang.Over, parts[0], parts[1])
	if errors.Is(err, errZeroDivisor) {
		err = errors.New("the denominator becomes zero")
	}
	return v, err
}
