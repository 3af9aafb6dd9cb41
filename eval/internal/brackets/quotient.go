package brackets

import (
	"cmp"
	"errors"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/eval/internal/core"
	"alg/eval/internal/sums"
	"alg/lang"
)

// Quotient is a quotient of bracket polynomials whose denominator is no number.
type Quotient struct {
	space *Space
	bracket.Fraction
}

func (s *Space) fraction(f bracket.Fraction, err error) (core.Value, error) {
	if err != nil {
		return nil, err
	}
	if pruned := s.Cayley().Prune(f.Num()); pruned.IsZero() {
		return core.Integer(0), nil
	}
	if bracket.Degree(f.Den()) == 0 {
		return BracketRing{s}.Wrap(f.Num()), nil
	}
	return Quotient{s, f}, nil
}

func (s *Space) asFraction(v core.Value) (bracket.Fraction, bool) {
	if q, ok := v.(Quotient); ok {
		return q.Fraction, true
	}
	p, ok := BracketRing{s}.Lift(v)
	return bracket.Whole(p), ok
}

func (Quotient) Kind() string { return "quotient of bracket polynomials" }

func (q Quotient) Home() core.Space { return q.space }

func (q Quotient) Tree(p *core.Printing) lang.Expr {
	rows := q.space.RowTrees(p, bracket.Brackets(q.Num(), q.Den()))
	// With whole coefficients no fraction stands next to the stroke, where it would be read otherwise.
	scale := q.Num().Content().Den()
	num, den := rows.Poly(p, q.Num().Scale(scale)), rows.Poly(p, q.Den().Scale(scale))
	if _, signed := den.(*lang.Prefix); !scale.IsOne() && !signed {
		den = &lang.Group{Inner: den}
	}
	if negative, ok := num.(*lang.Prefix); ok {
		return &lang.Prefix{Op: lang.Minus, Operand: lang.Joined(lang.Over, negative.Operand, den)}
	}
	return lang.Joined(lang.Over, num, den)
}

func (q Quotient) Binary(t *core.Thread, op lang.Op, x, y core.Value) (core.Value, error) {
	f, okF := q.space.asFraction(x)
	g, okG := q.space.asFraction(y)
	if !okF || !okG {
		return nil, nil
	}
	if op != lang.Raise && fractionBits(f)+fractionBits(g) > core.MaxBits {
		return nil, core.ErrDigits
	}
	switch op {
	case lang.Plus:
		return q.space.fraction(f.Add(t.Run, g))
	case lang.Times:
		return q.space.fraction(f.Mul(t.Run, g))
	case lang.Over:
		if g.Num().IsZero() {
			return nil, core.ErrZeroDivisor
		}
		inverse, err := q.space.inverse(t, g)
		if err != nil {
			return nil, err
		}
		return q.space.fraction(f.Mul(t.Run, inverse))
	case lang.Raise:
		return q.power(t, f, y)
	}
	return nil, nil
}

func (s *Space) inverse(t *core.Thread, f bracket.Fraction) (bracket.Fraction, error) {
	if s.Constrains(f.Num()) {
		if zero, err := s.vanishes(t, t.Run.Quiet(), cayley.FromBrackets(f.Num())); zero || err != nil {
			return f, cmp.Or(err, bracket.ErrVanishingDivisor)
		}
	}
	return f.Inverse(t.Run)
}

func fractionBits(f bracket.Fraction) int { return max(f.Num().BitLen(), f.Den().BitLen()) }

func (q Quotient) power(t *core.Thread, f bracket.Fraction, exponent core.Value) (core.Value, error) {
	k, err := core.ExponentOf(exponent)
	if err == nil && k < 0 {
		f, err = q.space.inverse(t, f)
		k = -k
	}
	if err != nil {
		return nil, err
	}
	if float64(fractionBits(f)-1)*float64(k) > core.MaxBits {
		return nil, core.ErrDigits
	}
	return q.space.fraction(f.Pow(t.Run, k))
}

func (q Quotient) Parts() (num, den core.Value) {
	return BracketRing{q.space}.Wrap(q.Num()), BracketRing{q.space}.Wrap(q.Den())
}

func (q Quotient) Vanishes(t *core.Thread) (bool, error) {
	num, _ := q.Parts()
	return num.(core.Algebraic).Vanishes(t)
}

func (q Quotient) Normal(t *core.Thread) (core.Value, error) {
	if !q.space.Constrains(q.Num(), q.Den()) {
		return q.space.fraction(q.Fraction.Normal(t.Run))
	}
	num, den := q.Parts()
	parts, err := t.Normal(&core.List{Elements: []core.Value{num, den}})
	if err != nil {
		return nil, err
	}
	v, err := t.Binary(lang.Over, parts.(*core.List).Elements[0], parts.(*core.List).Elements[1])
	if q, ok := v.(Quotient); ok && q.space.Constrains(q.Num(), q.Den()) {
		return nil, &core.Hinted{Message: "a quotient in points that lie on a line or plane, or have coordinates, has no normal form", Hint: "== decides whether two are equal"}
	} else if err != nil {
		return nil, err
	}
	return t.Normal(v)
}

func (q Quotient) Dependence(t *core.Thread, elements []core.Value, rankOnly bool) (*core.Dependence, error) {
	fractions := make([]bracket.Fraction, len(elements))
	for i, e := range elements {
		var ok bool
		if fractions[i], ok = q.space.asFraction(e); !ok {
			return nil, nil
		}
	}
	nums, _, err := bracket.CommonDenominator(t.Run, fractions...)
	if err != nil {
		return nil, err
	}
	ring, cleared := BracketRing{q.space}, make([]core.Value, len(nums))
	for i, p := range nums {
		cleared[i] = ring.Wrap(p)
	}
	return brackets{sums.Combination[bracket.Monomial]{Family: ring}, q.space}.Dependence(t, cleared, rankOnly)
}

func (q Quotient) Substitute(c *core.Call, pairs []core.Pair) (core.Value, error) {
	return q.partwise(c, func(s core.Substitutable) (core.Value, error) { return s.Substitute(c, pairs) })
}

func (q Quotient) At(c *core.Call, pairs []core.Pair) (core.Value, error) {
	return q.partwise(c, func(s core.Substitutable) (core.Value, error) { return s.At(c, pairs) })
}

func (q Quotient) partwise(c *core.Call, f func(core.Substitutable) (core.Value, error)) (core.Value, error) {
	var parts [2]core.Value
	parts[0], parts[1] = q.Parts()
	for i, part := range parts {
		if s, ok := part.(core.Substitutable); ok {
			var err error
			if parts[i], err = f(s); err != nil {
				return nil, err
			}
		}
	}
	v, err := c.Binary(lang.Over, parts[0], parts[1])
	if errors.Is(err, core.ErrZeroDivisor) {
		err = errors.New("the denominator becomes zero")
	}
	return v, err
}

func (Quotient) Commutes() bool { return true }
