package eval

import (
	"fmt"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/lang"
)

// factored is what factor gives: one term, which may end in a sum in parentheses. It only shows that way; whatever is
// done with it is done with its value.
type factored struct {
	value   algebraic
	space   *projective
	factors cayley.Expr
	rest    bracket.Poly
}

func (factored) kind() string { return "factored expression" }

func (f factored) home() space { return f.space }

func (f factored) tree(p *printing) lang.Expr {
	trees := f.space.cayleyTrees(p, f.factors, cayley.FromBrackets(f.rest))
	return sumTree(p, f.factors, func(c lang.Expr, m cayley.Monomial) lang.Expr {
		factors := trees.scalars(m)
		if bracket.Degree(f.rest) > 0 {
			factors = append(factors, trees.rows.poly(p, f.rest))
		}
		return lang.Juxtaposed(withCoefficient(c, factors)...)
	})
}

func (f factored) annotate(p *printing, r *Result) {
	if p.limit > 0 && bracket.Degree(f.rest) == 0 {
		r.Aside = Line{{Prose: "# vanishes when " + f.space.cayley().Meaning(f.factors.Lead().Mono)}}
	}
}

// unwrapped returns the value behind one that only shows in a special way.
func unwrapped(v value) value {
	if f, ok := v.(factored); ok {
		return f.value
	}
	return v
}

func (f factored) binary(t *thread, op lang.Op, x, y value) (value, error) {
	return t.binary(op, unwrapped(x), unwrapped(y))
}

func (f factored) vanishes(t *thread) (bool, error) { return f.value.vanishes(t) }

func (f factored) normal(t *thread) (value, error) { return f.value.normal(t) }

func (factored) len() int { return 1 }

func (f factored) term(int) (number.Rat, value) {
	c := f.factors.Lead().Coef
	f.factors = linear.Single(number.Int(1), f.factors.Lead().Mono)
	g, _ := f.space.asGeometric(f.value)
	f.value = g.ring.wrap(g.sum.Scale(c.Pow(-1))).(algebraic)
	return c, f
}

func (f factored) degree() int { return f.value.(polynomial).degree() }

func (f factored) coefficient(m value) (number.Rat, error) {
	return f.value.(polynomial).coefficient(m)
}

func factor(c *call, v value) (value, error) {
	g, err := c.geometricOf(0, v)
	if err != nil {
		return nil, err
	}
	p, space, err := c.bracketsOf(g)
	if err != nil {
		return nil, err
	}
	f, err := space.Factor(c.run, p)
	if err != nil {
		return nil, err
	}
	s, ring := g.space, cayleyRing{g.space, 0}
	if f.Factors.IsZero() {
		return integer(0), nil
	}
	if space.Size != s.cayley().Size && len(f.Factors.Lead().Mono.Scalars()) > 0 {
		return nil, &hinted{"this has a Cayley factorization, but not in the plane", fmt.Sprintf("start with use projective(%d)", space.Size-1)}
	}
	found := f.Factors.Lead().Mono != cayley.Monomial{}
	if bracket.Degree(f.Rest) > 0 {
		c.noteRest(s, f, found)
	}
	if !found {
		return v, nil
	}
	product, err := space.Join(c.run, f.Factors, cayley.FromBrackets(f.Rest))
	if err != nil {
		return nil, err
	}
	whole := ring.wrap(product)
	if r, ok := whole.(rational); ok {
		return r, nil
	}
	return factored{whole.(algebraic), s, f.Factors, f.Rest}, nil
}

func (c *call) noteRest(s *projective, f cayley.Factorization, found bool) {
	what := "this polynomial"
	if found {
		what = "the sum in parentheses"
	}
	message := "no Cayley factorization of " + what + " was found, though one may exist"
	if f.Decided && !s.constrains(f.Rest) {
		message = what + " has no Cayley factorization"
	}
	if !f.Multiple.IsZero() {
		ring := cayleyRing{s, 0}
		message += fmt.Sprintf("; but %s(%s) == %s", c.spell(bracketRing{s}.wrap(f.Multiplier.Poly())), c.spell(bracketRing{s}.wrap(f.Rest)), c.spell(ring.wrap(f.Multiple)))
	}
	c.note(c.node.Pos, "%s", message)
}
