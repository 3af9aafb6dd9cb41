package polynomials

import (
	"errors"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/lang"
)

// WithOptions adds the options that every algebra has.
func WithOptions(options ...string) []string {
	return append(options, "order = degrevlex | lex | invlex | deglex | deginvlex", "mod = p")
}

func algebraSpaces() []core.Builtin {
	return []core.Builtin{
		{
			Name: "polynomials", Params: "x, more...", Options: WithOptions(), Summary: "commutative polynomials, over the rationals or modulo a prime",
			Example: "use polynomials(x, y, mod = 7)\n(x + 2y)^2", Gives: "x^2 - 3*x*y - 3*y^2", Run: usePolynomials,
		},
		{
			Name: "galgebra", Params: "x, more...", Options: WithOptions("relations = {y*x -> ...}"), Summary: "a G-algebra; generators without a relation commute",
			Example: "use galgebra(x, y, relations = {y*x -> 3x*y})\ny^2*x", Gives: "9*x*y^2", Run: usePolynomials,
		},
		{
			Name: "weyl", Params: "x, more...", Options: WithOptions(), Summary: "the Weyl algebra, with a derivation dx for each x",
			Example: "use weyl(x)\ndx*x", Gives: "x*dx + 1", Run: useWeyl,
		},
		{
			Name: "quotient", Params: "list", Summary: "the current algebra modulo a two-sided ideal",
			Example: "use polynomials(x); use quotient({x^2 + 1})\nx^3", Gives: "-x", Run: useQuotient,
		},
	}
}

// OrderAndModulus reads the options of those names.
func OrderAndModulus(c *core.Call) (groebner.Order, number.Rat, error) {
	i, err := c.Choice("order", "degrevlex", "lex", "invlex", "deglex", "deginvlex", "grevlex", "dp", "lp", "rp", "grlex", "Dp", "ginvlex")
	order := [...]groebner.Order{0, 1, 2, 3, 4, groebner.DegRevLex, groebner.DegRevLex, groebner.Lex, groebner.InvLex, groebner.DegLex, groebner.DegLex, groebner.DegInvLex}[i]
	e := c.Option("mod")
	if e == nil || err != nil {
		return order, number.Rat{}, err
	}
	v, err := c.Eval(e, c.Env)
	modulus, ok := v.(core.Rational)
	if err == nil && !ok {
		err = lang.Errorf(e.Position(), "the modulus must be a prime, not %s", core.Article(v))
	}
	return order, modulus.Rat, err
}

func namedRing(c *core.Call, construct func([]string, groebner.Order, number.Rat) (*groebner.Ring, error)) (*groebner.Ring, error) {
	names, err := GeneratorNames(c, c.Positional())
	if err != nil {
		return nil, err
	}
	order, modulus, err := OrderAndModulus(c)
	if err != nil {
		return nil, err
	}
	return construct(names, order, modulus)
}

func useWeyl(c *core.Call) (core.Value, error) {
	ring, err := namedRing(c, groebner.Weyl)
	return core.SpaceValue{Space: NewAlgebra(ring, "the Weyl algebra")}, err
}

func usePolynomials(c *core.Call) (core.Value, error) {
	ring, err := namedRing(c, groebner.Polynomials)
	if err != nil {
		return nil, err
	}
	written, err := c.Listed("relations")
	if err != nil || len(written) == 0 {
		return core.SpaceValue{Space: NewAlgebra(ring, "the polynomial ring")}, err
	}
	free, env := NewAlgebra(ring, "the G-algebra"), c.Env
	for _, name := range ring.Names() {
		env = &core.Scope{Name: name, Value: free.Element(name), Outer: env}
	}
	relations := map[[2]int]groebner.Poly{}
	for _, e := range written {
		key, p, err := free.relation(c, e, env)
		if _, twice := relations[key]; twice && err == nil {
			err = errors.New("this product has a relation already")
		}
		if err != nil {
			return nil, c.At(e.Position(), err)
		}
		relations[key] = p
	}
	ring, err = ring.WithRelations(c.Run, relations)
	return core.SpaceValue{Space: NewAlgebra(ring, free.title)}, c.At(c.Option("relations").Position(), err)
}

// relation reads y*x -> ..., where y comes after x.
func (a *Algebra) relation(c *core.Call, e lang.Expr, env *core.Scope) (key [2]int, p groebner.Poly, err error) {
	sides, err := c.PairOf(e)
	if err != nil {
		return key, p, err
	}
	factors := []lang.Expr{sides.From}
	if chain, ok := sides.From.(*lang.Chain); ok && chain.Op() == lang.Times {
		factors = chain.Operands()
	} else if side, ok := sides.From.(*lang.Juxtaposition); ok {
		factors = side.Factors
	}
	if factors, err = c.Factors(factors, env); err != nil {
		return key, p, err
	}
	for i := 0; i < 2 && len(factors) == 2 && err == nil; i++ {
		key[i], err = a.generator(c.Thread, factors[i], env)
	}
	if err != nil || key[0] <= key[1] {
		return key, p, &core.Hinted{Message: "a relation starts with the product of a generator and an earlier one", Hint: "write y*x -> x*y + ..., where x is declared before y"}
	}
	a.ordered = true
	v, err := c.Eval(sides.To, env)
	if err == nil {
		p, err = a.Polynomial(c.Thread, v, sides.To.Position())
	}
	return key, p, err
}

func useQuotient(c *core.Call) (core.Value, error) {
	s, err := systemOf(c, 0)
	if err != nil {
		return nil, err
	}
	if s.vectors {
		return nil, c.Errorf(0, "a quotient is taken by polynomials, not by lists")
	}
	ring, err := s.Ring.Quotient(c.Run, s.polys)
	return core.SpaceValue{Space: NewAlgebra(ring, "the quotient algebra")}, err
}
