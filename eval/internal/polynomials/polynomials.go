package polynomials

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"alg/algebra/groebner"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/eval/internal/scalars"
	"alg/eval/internal/sums"
	"alg/lang"
)

// Element is an element of an algebra. Over the rationals a constant is a number; modulo a prime it stays an element.
type Element struct {
	sums.Combination[groebner.Monomial]
	space *Algebra
	name  string // of the generator, if that is what gave it
}

func (a *Algebra) Home() core.Space { return a }

func (a *Algebra) Wrap(p groebner.Poly) core.Value {
	if a.Ring.Modulus().IsZero() && (p.IsZero() || p.Lead().Mono.Degree() == 0) {
		return core.Rational{Rat: constantOf(p)}
	}
	return Element{Combination: sums.Combination[groebner.Monomial]{Family: a, Sum: p}, space: a}
}

// promoted returns a number as an element, which has an outer and a regressive product.
func (a *Algebra) promoted(v core.Value) core.Value {
	if r, ok := v.(core.Rational); ok {
		return Element{Combination: sums.Combination[groebner.Monomial]{Family: a, Sum: a.Ring.Constant(r.Rat)}, space: a}
	}
	return v
}

func (a *Algebra) Lift(v core.Value) (groebner.Poly, bool) {
	switch v := core.Multiplied(v).(type) {
	case core.Rational:
		return a.Ring.Constant(v.Rat), true
	case scalars.Residue:
		return a.Ring.Constant(v.Value), v.Modulus.Equal(a.Modulus())
	case Element:
		return v.Sum, v.space == a
	}
	return groebner.Poly{}, false
}

func (a *Algebra) Collector(t *core.Thread, terms int) core.Collector {
	return sums.NewCollector(t, a, terms)
}

func (a *Algebra) Own(v core.Value) (groebner.Poly, bool) {
	e, ok := v.(Element)
	return e.Sum, ok && e.space == a
}

func (a *Algebra) TermOf(c number.Rat, factors []groebner.Monomial) (linear.Term[groebner.Monomial], bool) {
	term, ok := a.Ring.Term(c, factors)
	return term, ok && !a.ordered
}

func (a *Algebra) PowerOf(m groebner.Monomial, exponent int) (groebner.Monomial, bool) {
	if exponent > 0 && a.Ring.IsCommutative() && !a.Ring.IsQuotient() {
		if p, err := a.Ring.MonomialPower(m, exponent); err == nil {
			return p.Lead().Mono, true
		}
	}
	return m, false
}

func (a *Algebra) Total(t *core.Thread, terms []linear.Term[groebner.Monomial]) (groebner.Poly, error) {
	p, err := linear.Collect(t.Run, terms)
	if err != nil || a.Modulus().IsZero() {
		return p, err
	}
	return a.Ring.Canonical(t.Run, p)
}

func (a *Algebra) Mul(t *core.Thread, p, q groebner.Poly) (groebner.Poly, error) {
	for i := 0; a.ordered && i < p.Len()*q.Len(); i++ {
		left, right := p.Terms()[i/q.Len()].Mono.Exponents(), q.Terms()[i%q.Len()].Mono.Exponents()
		if first := slices.IndexFunc(right, func(k int) bool { return k > 0 }); first >= 0 && slices.Max(append(left[first+1:], 0)) > 0 {
			return p, &core.Hinted{Message: "on the right of a relation, a product must have its generators in order", Hint: "write y*x -> x*y + ..., where x is declared before y"}
		}
	}
	return a.Ring.Mul(t.Run, p, q)
}

func (a *Algebra) MayCollapse() bool {
	return a.Ring.Blades() > 0 || a.Ring.IsQuotient() || !a.Ring.Modulus().IsZero()
}

func (a *Algebra) NormalForm(t *core.Thread, p groebner.Poly) (groebner.Poly, error) {
	return a.Ring.Canonical(t.Run, p)
}

func (*Algebra) DegreeOf(m groebner.Monomial) int { return m.Degree() }

func (e Element) Kind() string {
	if e.space.Ring.Blades() > 0 {
		return "multivector"
	}
	return "polynomial"
}

// canonical reduces the coefficients of a result that came from plain linear algebra.
func (a *Algebra) canonical(t *core.Thread, v core.Value, err error) (core.Value, error) {
	if err != nil || a.Ring.Modulus().IsZero() {
		return v, err
	}
	p, ok := a.Lift(v)
	if !ok {
		return v, nil
	}
	p, err = a.Ring.Canonical(t.Run, p)
	return a.Wrap(p), err
}

func (e Element) Binary(t *core.Thread, op lang.Op, x, y core.Value) (core.Value, error) {
	a := e.space
	x, y = core.Multiplied(x), core.Multiplied(y)
	p, okP := a.Lift(x)
	q, okQ := a.Lift(y)
	n, byNumber := y.(core.Rational)
	switch {
	case !okP || !okQ:
		return nil, nil
	case (op == lang.Meet || op == lang.Join) && a.Ring.Blades() > 0:
		return e.Result(a.exterior(t, op, p, q))
	case op == lang.Raise && byNumber && n.Sign() < 0 && e.isConstant(e.Sum) && !e.Modulus().IsZero():
		base, _ := e.AsResidue()
		power, err := base.Power(t, n)
		return a.canonical(t, power, err)
	case op == lang.Over && !byNumber && e.isConstant(q):
		if q.IsZero() {
			return nil, core.ErrZeroDivisor
		}
		return a.canonical(t, a.Wrap(p.Scale(constantOf(q).Pow(-1))), nil)
	case op == lang.Raise && byNumber && n.Sign() > 0 && p.Len() == 1 && p.Lead().Coef.IsOne() && a.Ring.IsCommutative() && !a.Ring.IsQuotient():
		k, err := core.ExponentOf(n)
		if err != nil {
			return nil, err
		}
		return e.Result(a.Ring.MonomialPower(p.Lead().Mono, k))
	case op == lang.Over && !byNumber && a.Ring.Blades() == 0:
		return a.divided(t, p, q)
	case op == lang.Raise && byNumber && n.IsInt() && n.Sign() < 0 && a.Ring.Blades() == 0:
		return a.reciprocalPower(t, p, n)
	case op == lang.Over && !byNumber:
		return t.Assuming(func() (core.Value, error) { return a.Over(t, p, q) })
	case op == lang.Raise && byNumber && n.IsInt() && n.Sign() < 0:
		inverse, err := t.Binary(lang.Over, core.Integer(1), x)
		if err != nil {
			return nil, err
		}
		return t.Binary(lang.Raise, inverse, core.Rational{Rat: n.Neg()})
	}
	v, err := e.Combination.Binary(t, op, x, y)
	return a.canonical(t, v, err)
}

func (Element) isConstant(p groebner.Poly) bool { return p.IsZero() || p.Lead().Mono.Degree() == 0 }

func (e Element) Modulus() number.Rat { return e.space.Modulus() }

func (e Element) AsResidue() (scalars.Residue, bool) {
	return scalars.Residue{Value: e.Sum.Coefficient(e.space.Ring.Constant(number.Int(1)).Lead().Mono), Modulus: e.Modulus()}, e.isConstant(e.Sum) && !e.Modulus().IsZero()
}

func (e Element) FollowsFraction(afterNumber bool) bool { return afterNumber && !e.isConstant(e.Sum) }

func (e Element) HowToApply(name string) string {
	switch names := e.space.Ring.Names(); {
	case e.name == "" && e.space.Ring.Blades() == 0 && !e.isConstant(e.Sum):
		return "its value is at(" + name + ", " + names[0] + " -> ...)"
	case e.name == name && !e.space.Ring.IsCommutative() && strings.HasPrefix(name, "d") && slices.Contains(names, name[1:]):
		return "the derivative of f is reduce(" + name + "*f, {" + name + "})"
	}
	return ""
}

func (e Element) Exactly() (core.Value, bool) {
	was := e.Exact
	e.Exact = true
	return e, was
}

// Cofactor takes the commuting generators as factors. In a G-algebra none is known to commute.
func (e Element) Cofactor(t *core.Thread, monomial core.Value) (core.Value, bool, error) {
	a := e.space
	m, _ := a.Lift(monomial)
	blades, own := a.Ring.Blades(), m.Lead().Mono.Exponents()
	if blades == 0 && (!a.Ring.IsCommutative() || e.isConstant(m)) {
		return nil, false, nil
	}
	basic := blades > 0 && slices.Max(append(own[blades:], 0)) == 0
	sum := a.Ring.Cofactor(e.Sum, m.Lead().Mono).Scale(m.Lead().Coef.Pow(-1))
	v, err := a.canonical(t, a.Wrap(sum), nil)
	return v, basic, err
}

// Dependence modulo a prime is that of the syzygies of the coefficient vectors, over no generators.
func (e Element) Dependence(t *core.Thread, elements []core.Value, rankOnly bool) (*core.Dependence, error) {
	if e.space.Ring.Modulus().IsZero() {
		return e.Combination.Dependence(t, elements, rankOnly)
	}
	polys := make([]groebner.Poly, len(elements))
	for i, v := range elements {
		p, ok := e.space.Lift(v)
		if !ok {
			return nil, nil
		}
		var err error
		if polys[i], err = e.space.Ring.Canonical(t.Run, p); err != nil {
			return nil, err
		}
	}
	relations, err := e.space.Ring.Relations(t.Run.Quiet(), polys)
	return &core.Dependence{Rank: len(polys) - len(relations), Relations: relations, Modulus: e.Modulus()}, err
}

func (e Element) Tree(p *core.Printing) lang.Expr { return polynomialTree(p, e.Sum) }

// polynomialTree writes the commuting generators, and then the blade.
func polynomialTree(p *core.Printing, sum groebner.Poly) lang.Expr {
	exponents, factors := make([]int, 0, 8), make([]lang.Expr, 0, 8)
	var powers map[[2]int]lang.Expr
	if !sum.IsZero() {
		powers = core.Kept[[2]int, lang.Expr](p, sum.Lead().Mono.Ring())
	}
	power := func(ring *groebner.Ring, i, k int) lang.Expr {
		e := powers[[2]int{i, k}]
		if e == nil {
			e = sums.RaisedTo(&lang.Word{Text: ring.Names()[i]}, k)
			powers[[2]int{i, k}] = e
		}
		return e
	}
	return sums.SumTree(p, sum, func(c lang.Expr, m groebner.Monomial) lang.Expr {
		var blade []lang.Expr
		ring, digits := m.Ring(), ""
		exponents, factors = m.AppendExponents(exponents[:0]), factors[:0]
		for i, k := range exponents {
			if k > 0 && i < ring.Blades() {
				blade, digits = append(blade, power(ring, i, 1)), digits+ring.Names()[i][1:]
			} else if k > 0 {
				factors = append(factors, power(ring, i, k))
			}
		}
		if len(blade) > 0 && ring.BladeDigits() != "" {
			blade = []lang.Expr{&lang.Word{Text: "e" + digits}}
		}
		if len(blade) > 0 {
			factors = append(factors, lang.Joined(lang.Meet, blade...))
		}
		factors = sums.WithCoefficient(c, factors)
		return lang.Joined(lang.Times, factors...)
	})
}

// Polynomial returns v as an element, with its coefficients reduced.
func (a *Algebra) Polynomial(t *core.Thread, v core.Value, pos lang.Pos) (groebner.Poly, error) {
	p, ok := a.Lift(v)
	if f, fraction := core.Multiplied(v).(Fraction); fraction && f.space == a {
		return p, lang.Errorf(pos, "expected a polynomial, not a rational function").WithHint("numerator(f) vanishes where f does")
	} else if err := core.Belongs(v, a); err != nil || !ok {
		return p, t.At(pos, cmp.Or(err, errors.New("expected a polynomial, not "+core.Article(v))))
	}
	p, err := a.Ring.Canonical(t.Run, p)
	return p, t.At(pos, err)
}

// constantOf takes a polynomial of degree 0.
func constantOf(p groebner.Poly) number.Rat {
	if p.IsZero() {
		return number.Rat{}
	}
	return p.Lead().Coef
}
