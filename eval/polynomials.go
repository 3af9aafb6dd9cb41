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

// algebra is the space of a polynomial ring, a G-algebra, a quotient, or a Grassmann or Clifford algebra.
type algebra struct {
	ring    *groebner.Ring
	title   string
	ordered bool // the right side of a relation is being read, in which products must be written in order
	cache   map[string]value
}

// element is an element of an algebra. Over the rationals a constant is a number; modulo a prime it stays an element.
type element struct {
	combination[groebner.Monomial]
	space *algebra
}

func newAlgebra(ring *groebner.Ring, title string) *algebra {
	return &algebra{ring: ring, title: title, cache: map[string]value{}}
}

func (a *algebra) describe() string { return a.title }

func (a *algebra) names() []string { return slices.Clone(a.ring.Names()) }

func (a *algebra) howToDeclare(string) string {
	return "the generators are " + shortened(strings.Join(a.ring.Names(), ", "))
}

// read takes outer and regressive products from the left, so that numbers take part in them too.
func (a *algebra) read(t *thread, e lang.Expr, env *scope) (value, error) {
	chain, ok := e.(*lang.Chain)
	if !ok || a.ring.Blades() == 0 {
		return nil, nil
	}
	product, err := t.eval(chain.First, env)
	for i := 0; i < len(chain.Links) && err == nil; i++ {
		var next value
		if next, err = t.eval(chain.Links[i].Operand, env); err == nil {
			product, err = t.binary(chain.Op(), a.promoted(product), next)
			err = t.at(chain.Links[i].Pos, err)
		}
	}
	return product, err
}

// element knows the generators, and with at most nine anticommuting ones their blades, as in e124.
func (a *algebra) element(name string) value {
	if v, known := a.cache[name]; known {
		return v
	}
	var p groebner.Poly
	digits, isBlade := strings.CutPrefix(name, "e")
	if i := slices.Index(a.ring.Names(), name); i >= 0 {
		p = a.ring.Generator(i)
	} else if isBlade && lang.IsNumeral(digits) && a.ring.Blades() <= 9 && !strings.ContainsFunc(digits, func(d rune) bool { return d == '0' || int(d-'0') > a.ring.Blades() }) {
		p = a.ring.Constant(number.Int(1))
		for _, d := range digits {
			p, _ = a.ring.Outer(nil, p, a.ring.Generator(int(d-'1'))) // a nil run never fails
		}
	} else {
		return nil
	}
	p, _ = a.ring.Canonical(nil, p)
	a.cache[name] = a.wrap(p)
	return a.cache[name]
}

func (a *algebra) home() space { return a }

func (a *algebra) wrap(p groebner.Poly) value {
	if a.ring.Modulus().IsZero() && (p.IsZero() || p.Lead().Mono.Degree() == 0) {
		return rational{Rat: p.Content()}
	}
	return element{combination[groebner.Monomial]{a, p}, a}
}

// promoted returns a number as an element, which has an outer and a regressive product.
func (a *algebra) promoted(v value) value {
	if r, ok := v.(rational); ok {
		return element{combination[groebner.Monomial]{a, a.ring.Constant(r.Rat)}, a}
	}
	return v
}

func (a *algebra) lift(v value) (groebner.Poly, bool) {
	switch v := v.(type) {
	case rational:
		return a.ring.Constant(v.Rat), true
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
	switch _, byElement := y.(element); {
	case !okP || !okQ:
		return nil, nil
	case op == lang.Meet && a.ring.Blades() > 0:
		return e.result(a.ring.Outer(t.run, p, q))
	case op == lang.Join && a.ring.Blades() > 0:
		return e.result(a.ring.Regressive(t.run, p, q))
	case op == lang.Over && byElement && e.isConstant(q):
		if q.IsZero() {
			return nil, errZeroDivisor
		}
		return a.canonical(t, a.wrap(p.Scale(q.Content().Pow(-1))), nil)
	}
	v, err := e.combination.binary(t, op, x, y)
	return a.canonical(t, v, err)
}

func (element) isConstant(p groebner.Poly) bool { return p.IsZero() || p.Lead().Mono.Degree() == 0 }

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
	return &dependence{len(polys) - len(relations), relations}, err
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

// generator returns the number of the generator that e names.
func (a *algebra) generator(e lang.Expr) (int, error) {
	i := slices.Index(a.ring.Names(), lang.Text(e))
	if i < 0 {
		return 0, lang.Errorf(e.Position(), "expected a generator").WithHint(a.howToDeclare(""))
	}
	return i, nil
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
	images, err := byName(pairs, e.space.generator, func(x lang.Expr) (groebner.Poly, error) {
		v, err := c.eval(x, c.env)
		if err != nil {
			return groebner.Poly{}, err
		}
		return e.space.polynomial(c.thread, v, x.Position())
	})
	if err != nil {
		return nil, err
	}
	return e.result(e.space.ring.Substitute(c.run, e.sum, images))
}

func (e element) at(c *call, pairs []pair) (value, error) { return e.substitute(c, pairs) }
