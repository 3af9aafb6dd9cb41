package extensors

import (
	"fmt"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

// factored is what factor gives: one term, which may end in sums in parentheses. It only shows that way; whatever is
// done with it is done with its value.
type factored struct {
	value core.Algebraic
	space *brackets.Space
	cayley.Factored
}

func (factored) Kind() string { return "factored expression" }

func (f factored) Home() core.Space { return f.space }

func (f factored) Tree(p *core.Printing) lang.Expr { return factoredTree(p, f.space, f.Factored) }

func (f factored) Annotate(p *core.Printing, r *core.Result) {
	if p.Limit > 0 && f.Sums == nil {
		r.Aside = core.Line{{Prose: "# vanishes when " + f.space.Cayley().Meaning(f.Factored.Term.Lead().Mono)}}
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
	c := f.Factored.Term.Lead().Coef
	f.Factored.Term = f.Factored.Term.Scale(c.Pow(-1))
	g, _ := f.space.AsGeometric(f.value)
	f.value = g.Family.Wrap(g.Sum.Scale(c.Pow(-1))).(core.Algebraic)
	return c, f
}

func (f factored) Degree() int { return f.value.(core.Polynomial).Degree() }

func (f factored) Coefficient(m core.Value) (number.Rat, error) {
	return f.value.(core.Polynomial).Coefficient(m)
}

func factor(c *core.Call, v core.Value) (core.Value, error) {
	if _, points := c.Space.(*brackets.Space); !points && core.IsNumber(v) {
		return v, nil
	}
	run := c.Run
	c.Run = run.Nested()
	result, found, err := factorization(c, v)
	made := c.Run.Steps()
	if c.Run = run; err != nil || !found {
		return v, err // without the steps, which led nowhere
	}
	for _, step := range made {
		run.Record(step)
	}
	return result, nil
}

func factorization(c *core.Call, v core.Value) (result core.Value, found bool, err error) {
	g, err := brackets.GeometricOf(c, 0, v)
	if err != nil {
		return nil, false, err
	}
	p, space, err := brackets.Expanded(c, g)
	if err != nil {
		return nil, false, err
	}
	f, err := space.Factor(c.Run, p)
	if err != nil {
		return nil, false, err
	}
	s, ring := g.Space, brackets.CayleyRing{Space: g.Space, Grade: 0}
	if f.Factors.IsZero() {
		return core.Integer(0), true, nil
	}
	if space.Size != s.Cayley().Size && len(f.Factors.Lead().Mono.Scalars()) > 0 {
		return nil, false, &core.Hinted{Message: "this has a Cayley factorization, but not in the plane", Hint: fmt.Sprintf("start with use projective(%d)", space.Size-1)}
	}
	shown := cayley.NewFactored(f.Factors, f.Rest)
	found = shown.IsProduct() || shown.Sums == nil
	if bracket.Degree(f.Rest) > 0 {
		noteRest(c, s, f, shown)
	}
	if !found {
		return v, false, nil
	}
	product, err := space.Join(c.Run, f.Factors, cayley.FromBrackets(f.Rest))
	if err != nil {
		return nil, false, err
	}
	whole := ring.Wrap(product)
	if r, ok := whole.(core.Rational); ok {
		if made := c.Run.Steps(); shown.IsProduct() && made != nil {
			using := cayley.Vanishing(s.Cayley().DependentIn(product)[0])
			c.Run.Record(steps.Step{Rule: "vanishing bracket", Using: []steps.Identity{using}, Before: made[len(made)-1].After, After: r.Rat})
		}
		return r, true, nil
	}
	return factored{whole.(core.Algebraic), s, shown}, true, nil
}

func noteRest(c *core.Call, s *brackets.Space, f cayley.Factorization, shown cayley.Factored) {
	what := "this polynomial"
	if len(shown.Sums) > 1 {
		what = "the product of the sums"
	} else if shown.IsProduct() {
		what = "the sum in parentheses"
	}
	message := "no Cayley factorization of " + what + " was found, though one may exist"
	if f.Decided && !s.Constrains(f.Rest) && !f.Rest.HasParameters() {
		message = what + " has no Cayley factorization"
	}
	if !f.Multiple.IsZero() {
		ring := brackets.CayleyRing{Space: s, Grade: 0}
		message += fmt.Sprintf("; but %s(%s) == %s", c.Spell(brackets.BracketRing{Space: s}.Wrap(f.Multiplier.Poly())), c.Spell(brackets.BracketRing{Space: s}.Wrap(f.Rest)), c.Spell(ring.Wrap(f.Multiple)))
	}
	c.Note(c.Node.Pos, "%s", message)
}
