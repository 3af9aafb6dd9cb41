package eval

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/lang"
)

// element is an element of an algebra. Over the rationals a constant is a number; modulo a prime it stays an element.
type element struct {
	combination[groebner.Monomial]
	space *algebra
	name  string // of the generator, if that is what gave it
}

func (a *algebra) home() space { return a }

func (a *algebra) wrap(p groebner.Poly) value {
	if a.ring.Modulus().IsZero() && (p.IsZero() || p.Lead().Mono.Degree() == 0) {
		return rational{Rat: p.Content()}
	}
	return element{combination: combination[groebner.Monomial]{ring: a, sum: p}, space: a}
}

// promoted returns a number as an element, which has an outer and a regressive product.
func (a *algebra) promoted(v value) value {
	if r, ok := v.(rational); ok {
		return element{combination: combination[groebner.Monomial]{ring: a, sum: a.ring.Constant(r.Rat)}, space: a}
	}
	return v
}

func (a *algebra) lift(v value) (groebner.Poly, bool) {
	switch v := v.(type) {
	case rational:
		return a.ring.Constant(v.Rat), true
	case residue:
		return a.ring.Constant(v.value), v.modulus.Equal(a.modulus())
	case element:
		return v.sum, v.space == a
	}
	return groebner.Poly{}, false
}

func (a *algebra) Mul(t *thread, p, q groebner.Poly) (groebner.Poly, error) {
	for i := 0; a.ordered && i < p.Len()*q.Len(); i++ {
		left, right := p.Terms()[i/q.Len()].Mono.Exponents(), q.Terms()[i%q.Len()].Mono.Exponents()
		if first := slices.IndexFunc(right, func(k int) bool { return k > 0 }); first >= 0 && slices.Max(append(left[first+1:], 0)) > 0 {
			return p, &hinted{"on the right of a relation, a product must have its generators in order", "write y*x -> x*y + ..., where x is declared before y"}
		}
	}
	return a.ring.Mul(t.run, p, q)
}

func (a *algebra) mayCollapse() bool {
	return a.ring.Blades() > 0 || a.ring.IsQuotient() || !a.ring.Modulus().IsZero()
}

func (a *algebra) NormalForm(t *thread, p groebner.Poly) (groebner.Poly, error) {
	return a.ring.Canonical(t.run, p)
}

func (*algebra) Degree(m groebner.Monomial) int { return m.Degree() }

func (e element) kind() string {
	if e.space.ring.Blades() > 0 {
		return "multivector"
	}
	return "polynomial"
}

// canonical reduces the coefficients of a result that came from plain linear algebra.
func (a *algebra) canonical(t *thread, v value, err error) (value, error) {
	p, ok := a.lift(v)
	if err != nil || !ok || a.ring.Modulus().IsZero() {
		return v, err
	}
	p, err = a.ring.Canonical(t.run, p)
	return a.wrap(p), err
}

func (e element) binary(t *thread, op lang.Op, x, y value) (value, error) {
	a := e.space
	p, okP := a.lift(x)
	q, okQ := a.lift(y)
	n, byNumber := y.(rational)
	base, constant := e.asResidue()
	switch {
	case !okP || !okQ:
		return nil, nil
	case (op == lang.Meet || op == lang.Join) && a.ring.Blades() > 0:
		return e.result(a.exterior(t, op, p, q))
	case op == lang.Raise && byNumber && constant && n.Sign() < 0:
		power, err := base.power(n)
		return a.canonical(t, power, err)
	case op == lang.Over && !byNumber && e.isConstant(q):
		if q.IsZero() {
			return nil, errZeroDivisor
		}
		return a.canonical(t, a.wrap(p.Scale(q.Content().Pow(-1))), nil)
	}
	v, err := e.combination.binary(t, op, x, y)
	return a.canonical(t, v, err)
}

func (element) isConstant(p groebner.Poly) bool { return p.IsZero() || p.Lead().Mono.Degree() == 0 }

func (e element) modulus() number.Rat { return e.space.modulus() }

func (e element) asResidue() (residue, bool) {
	return residue{e.sum.Coefficient(e.space.ring.Constant(number.Int(1)).Lead().Mono), e.modulus()}, e.isConstant(e.sum) && !e.modulus().IsZero()
}

func (e element) followsFraction(afterNumber bool) bool { return afterNumber && !e.isConstant(e.sum) }

func (e element) howToApply(name string) string {
	switch names := e.space.ring.Names(); {
	case e.name == "" && e.space.ring.Blades() == 0 && !e.isConstant(e.sum):
		return "its value is at(" + name + ", " + names[0] + " -> ...)"
	case e.name == name && !e.space.ring.IsCommutative() && strings.HasPrefix(name, "d") && slices.Contains(names, name[1:]):
		return "the derivative of f is reduce(" + name + "*f, {" + name + "})"
	}
	return ""
}

func (e element) exactly() (value, bool) {
	was := e.exact
	e.exact = true
	return e, was
}

// cofactor takes the commuting generators as factors. In a G-algebra none is known to commute.
func (e element) cofactor(t *thread, monomial value) (value, bool, error) {
	a := e.space
	m, _ := a.lift(monomial)
	blades, own := a.ring.Blades(), m.Lead().Mono.Exponents()
	if blades == 0 && (!a.ring.IsCommutative() || e.isConstant(m)) {
		return nil, false, nil
	}
	basic := blades > 0 && slices.Max(append(own[blades:], 0)) == 0
	sum := a.ring.Cofactor(e.sum, m.Lead().Mono).Scale(m.Lead().Coef.Pow(-1))
	v, err := a.canonical(t, a.wrap(sum), nil)
	return v, basic, err
}

// dependence modulo a prime is that of the syzygies of the coefficient vectors, over no generators.
func (e element) dependence(t *thread, elements []value, rankOnly bool) (*dependence, error) {
	if e.space.ring.Modulus().IsZero() {
		return e.combination.dependence(t, elements, rankOnly)
	}
	polys := make([]groebner.Poly, len(elements))
	for i, v := range elements {
		p, ok := e.space.lift(v)
		if !ok {
			return nil, nil
		}
		var err error
		if polys[i], err = e.space.ring.Canonical(t.run, p); err != nil {
			return nil, err
		}
	}
	relations, err := e.space.ring.Relations(t.run.Quiet(), polys)
	return &dependence{len(polys) - len(relations), relations, e.modulus()}, err
}

func (e element) tree(p *printing) lang.Expr { return polynomialTree(p, e.sum) }

// polynomialTree writes the commuting generators, and then the blade.
func polynomialTree(p *printing, sum groebner.Poly) lang.Expr {
	return sumTree(p, sum, func(c lang.Expr, m groebner.Monomial) lang.Expr {
		var factors, blade []lang.Expr
		ring, digits := m.Ring(), ""
		for i, k := range m.Exponents() {
			if name := (&lang.Word{Text: ring.Names()[i]}); k > 0 && i < ring.Blades() {
				blade, digits = append(blade, name), digits+strconv.Itoa(i+1)
			} else if k > 0 {
				factors = append(factors, raised(name, k))
			}
		}
		if len(blade) > 0 && ring.Blades() <= 9 {
			blade = []lang.Expr{&lang.Word{Text: "e" + digits}}
		}
		if len(blade) > 0 {
			factors = append(factors, lang.Joined(lang.Meet, blade...))
		}
		return lang.Joined(lang.Times, withCoefficient(c, factors)...)
	})
}

// vectorTree writes an element of a module as the list of its entries, up to the last that is not zero.
func vectorTree(p *printing, v groebner.Poly) lang.Expr {
	if v.IsZero() || v.Terms()[v.Len()-1].Mono.Component() == 0 {
		return polynomialTree(p, v)
	}
	last, entries := v.Terms()[v.Len()-1].Mono, &lang.List{}
	for _, entry := range last.Ring().Entries(v, 0, last.Component()+1) {
		entries.Elements = append(entries.Elements, polynomialTree(p, entry))
	}
	return entries
}

// polynomial returns v as an element, with its coefficients reduced.
func (a *algebra) polynomial(t *thread, v value, pos lang.Pos) (groebner.Poly, error) {
	p, ok := a.lift(v)
	if err := belongs(v, a); err != nil || !ok {
		return p, t.at(pos, cmp.Or(err, errors.New("expected a polynomial, not "+article(v))))
	}
	p, err := a.ring.Canonical(t.run, p)
	return p, t.at(pos, err)
}

func (e element) substitute(c *call, pairs []pair) (value, error) {
	a := e.space
	images, err := byName(pairs, func(x lang.Expr) (int, error) { return a.generator(c.thread, x, c.env) }, func(x lang.Expr) (groebner.Poly, error) {
		v, err := c.eval(x, c.env)
		if err != nil {
			return groebner.Poly{}, err
		}
		return a.polynomial(c.thread, v, x.Position())
	})
	if err != nil {
		return nil, err
	}
	image, err := a.ring.Homomorphism(c.run, e.sum, images)
	switch {
	case errors.Is(err, groebner.ErrIdeal), errors.Is(err, groebner.ErrRelations) && a.ring.IsQuotient():
		return nil, &hinted{err.Error() + ", so equal elements would get different values", "substitute before use quotient"}
	case errors.Is(err, groebner.ErrRelations):
		c.doubt(c.node.Pos, "%v, so they replace the generators in the terms as these are printed, and products are not kept", err)
		image, err = a.ring.Substitute(c.run, e.sum, images)
	}
	return e.result(image, err)
}

func (e element) at(c *call, pairs []pair) (value, error) { return e.substitute(c, pairs) }
