package extensors

import (
	"fmt"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/eval/internal/sums"
	"alg/lang"
)

// factored is what factor gives: one term, which may end in a sum in parentheses. It only shows that way; whatever is
// done with it is done with its value.
type factored struct {
	value   core.Algebraic
	space   *brackets.Space
	factors cayley.Expr
	rest    bracket.Poly
}

func (factored) Kind() string { return "factored expression" }

func (f factored) Home() core.Space { return f.space }

func (f factored) Tree(p *core.Printing) lang.Expr {
	trees := f.space.CayleyTrees(p, f.factors, cayley.FromBrackets(f.rest))
	return sums.SumTree(p, f.factors, func(c lang.Expr, m cayley.Monomial) lang.Expr {
		factors := trees.Scalars(m)
		if bracket.Degree(f.rest) > 0 {
			factors = append(factors, trees.Rows.Poly(p, f.rest))
		}
		return lang.Juxtaposed(sums.WithCoefficient(c, factors)...)
	})
}

func (f factored) Annotate(p *core.Printing, r *core.Result) {
	if p.Limit > 0 && bracket.Degree(f.rest) == 0 {
		r.Aside = core.Line{{Prose: "# vanishes when " + f.space.Cayley().Meaning(f.factors.Lead().Mono)}}
	}
}

func (f factored) Unwrapped() core.Value { return f.value }

func (f factored) Binary(t *core.Thread, op lang.Op, x, y core.Value) (core.Value, error) {
	return t.Binary(op, core.Unwrapped(x), core.Unwrapped(y))
}

func (f factored) Vanishes(t *core.Thread) (bool, error) { return f.value.Vanishes(t) }

func (f factored) Normal(t *core.Thread) (core.Value, error) { return f.value.Normal(t) }

func (factored) Len() int { return 1 }

func (f factored) Term(int) (number.Rat, core.Value) {
	c := f.factors.Lead().Coef
	f.factors = linear.Single(number.Int(1), f.factors.Lead().Mono)
	g, _ := f.space.AsGeometric(f.value)
	f.value = g.Family.Wrap(g.Sum.Scale(c.Pow(-1))).(core.Algebraic)
	return c, f
}

func (f factored) Degree() int { return f.value.(core.Polynomial).Degree() }

func (f factored) Coefficient(m core.Value) (number.Rat, error) {
	return f.value.(core.Polynomial).Coefficient(m)
}

func factor(c *core.Call, v core.Value) (core.Value, error) {
	g, err := brackets.GeometricOf(c, 0, v)
	if err != nil {
		return nil, err
	}
	p, space, err := brackets.Expanded(c, g)
	if err != nil {
		return nil, err
	}
	f, err := space.Factor(c.Run, p)
	if err != nil {
		return nil, err
	}
	s, ring := g.Space, brackets.CayleyRing{Space: g.Space, Grade: 0}
	if f.Factors.IsZero() {
		return core.Integer(0), nil
	}
	if space.Size != s.Cayley().Size && len(f.Factors.Lead().Mono.Scalars()) > 0 {
		return nil, &core.Hinted{Message: "this has a Cayley factorization, but not in the plane", Hint: fmt.Sprintf("start with use projective(%d)", space.Size-1)}
	}
	found := f.Factors.Lead().Mono != cayley.Monomial{}
	if bracket.Degree(f.Rest) > 0 {
		noteRest(c, s, f, found)
	}
	if !found {
		return v, nil
	}
	product, err := space.Join(c.Run, f.Factors, cayley.FromBrackets(f.Rest))
	if err != nil {
		return nil, err
	}
	whole := ring.Wrap(product)
	if r, ok := whole.(core.Rational); ok {
		return r, nil
	}
	return factored{whole.(core.Algebraic), s, f.Factors, f.Rest}, nil
}

func noteRest(c *core.Call, s *brackets.Space, f cayley.Factorization, found bool) {
	what := "this polynomial"
	if found {
		what = "the sum in parentheses"
	}
	message := "no Cayley factorization of " + what + " was found, though one may exist"
	if f.Decided && !s.Constrains(f.Rest) {
		message = what + " has no Cayley factorization"
	}
	if !f.Multiple.IsZero() {
		ring := brackets.CayleyRing{Space: s, Grade: 0}
		message += fmt.Sprintf("; but %s(%s) == %s", c.Spell(brackets.BracketRing{Space: s}.Wrap(f.Multiplier.Poly())), c.Spell(brackets.BracketRing{Space: s}.Wrap(f.Rest)), c.Spell(ring.Wrap(f.Multiple)))
	}
	c.Note(c.Node.Pos, "%s", message)
}
