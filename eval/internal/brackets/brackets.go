package brackets

import (
	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/eval/internal/sums"
	"alg/lang"
)

// brackets is a bracket polynomial that is no number.
type brackets struct {
	sums.Combination[bracket.Monomial]
	space *Space
}

// BracketRing is the family of bracket polynomials in a space.
type BracketRing struct{ Space *Space }

func (r BracketRing) Home() core.Space { return r.Space }

func (r BracketRing) Wrap(p bracket.Poly) core.Value {
	if p = r.Space.Cayley().Prune(r.Space.evaluated(p)); p.IsZero() || p.Lead().Mono.IsOne() {
		return core.Rational{Rat: p.Coefficient(bracket.Monomial{})}
	}
	return brackets{sums.Combination[bracket.Monomial]{Family: r, Sum: p}, r.Space}
}

func (BracketRing) Lift(v core.Value) (bracket.Poly, bool) {
	switch v := v.(type) {
	case core.Rational:
		return bracket.Constant(v.Rat), true
	case brackets:
		return v.Sum, true
	}
	return bracket.Poly{}, false
}

func (s *Space) Collector(t *core.Thread, terms int) core.Collector {
	return sums.NewCollector(t, BracketRing{s}, terms)
}

func (r BracketRing) Own(v core.Value) (bracket.Poly, bool) {
	b, ok := v.(brackets)
	return b.Sum, ok && b.space == r.Space
}

func (BracketRing) TermOf(c number.Rat, factors []bracket.Monomial) (linear.Term[bracket.Monomial], bool) {
	m, ok := bracket.Multiply(factors)
	return linear.Term[bracket.Monomial]{Coef: c, Mono: m}, ok
}

func (BracketRing) Total(t *core.Thread, terms []linear.Term[bracket.Monomial]) (bracket.Poly, error) {
	return bracket.Collect(t.Run, terms)
}

func (BracketRing) Mul(t *core.Thread, p, q bracket.Poly) (bracket.Poly, error) {
	return bracket.Mul(t.Run, p, q)
}

func (r BracketRing) NormalForm(t *core.Thread, p bracket.Poly) (bracket.Poly, error) {
	if !r.Space.Constrains(p) {
		return bracket.Straighten(t.Run, p, bracket.Options{})
	}
	normal, err := r.Space.normal(t, cayley.FromBrackets(p))
	p, _ = cayley.AsBrackets(normal)
	return p, err
}

func (BracketRing) DegreeOf(m bracket.Monomial) int { return m.Degree() }

func (brackets) Kind() string { return "bracket polynomial" }

func (b brackets) Tree(p *core.Printing) lang.Expr {
	return b.space.RowTrees(p, bracket.Brackets(b.Sum)).Poly(p, b.Sum)
}

func (b brackets) Vanishes(t *core.Thread) (bool, error) {
	if b.space.Constrains(b.Sum) {
		return b.asGeometric().Vanishes(t)
	}
	return bracket.Vanishes(t.Run, b.Sum)
}

func (b brackets) asGeometric() Geometric {
	return CayleyRing{b.space, 0}.value(cayley.FromBrackets(b.Sum))
}

func (b brackets) Binary(t *core.Thread, op lang.Op, x, y core.Value) (core.Value, error) {
	n, byNumber := y.(core.Rational)
	if op == lang.Over && !byNumber || op == lang.Raise && byNumber && n.Sign() < 0 {
		return Quotient{space: b.space}.Binary(t, op, x, y)
	}
	return b.Combination.Binary(t, op, x, y)
}

func (b brackets) Dependence(t *core.Thread, elements []core.Value, rankOnly bool) (*core.Dependence, error) {
	if b.space.HasFixedPoints() {
		return CayleyRing{b.space, 0}.dependence(t, elements, rankOnly)
	}
	return b.Combination.Dependence(t, elements, rankOnly)
}

func (brackets) Commutes() bool { return true }

func (b brackets) Powers() (bases []core.Value, exponents []int) {
	for r, k := range b.Sum.Lead().Mono.Factors() {
		bases, exponents = append(bases, b.Family.Wrap(bracket.Product(r).Poly())), append(exponents, k)
	}
	return bases, exponents
}

func (b brackets) Freed(t *core.Thread, names []string) (core.Value, error) {
	return b.space.freed(t, b, names)
}
