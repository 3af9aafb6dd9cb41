package solving

import (
	"slices"
	"strings"

	"alg/algebra/groebner"
	"alg/algebra/groebner/solve"
	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/eval/internal/polynomials"
	"alg/eval/internal/scalars"
	"alg/lang"
)

// namesIn adds the names of an expression of plain arithmetic, and reports false for any other.
func namesIn(e lang.Expr, names *[]string) bool {
	switch e := e.(type) {
	case *lang.Word:
		if name := strings.TrimPrefix(e.Text, core.LeadingDigits(e.Text)); name != "" && !slices.Contains(*names, name) {
			*names = append(*names, name)
		}
		return true
	case *lang.Chain, *lang.Number, *lang.Group, *lang.Prefix, *lang.Juxtaposition, *lang.Power:
		return !slices.ContainsFunc(lang.Parts(e), func(e lang.Expr) bool { return !namesIn(e, names) })
	}
	return false
}

// isFree reports whether root takes a name as its unknown. It does unless that stands for something other than a number, or
// abbreviates a product. So what is printed reads back in every space, and whatever number the name has since been bound to.
func isFree(t *core.Thread, name string, env *core.Scope) bool {
	if v := t.Variable(name, env); v != nil {
		return core.IsNumber(v)
	}
	if a, ok := t.Space.(*polynomials.Algebra); ok && !slices.Contains(a.Names(), name) {
		_, err := t.Eval(&lang.Word{Text: name}, env)
		return err != nil
	}
	return true
}

// unknownOf returns the only name in the first argument, if that is free.
func unknownOf(c *core.Call) string {
	if names := []string(nil); namesIn(c.Args[0].Value, &names) && len(names) == 1 && isFree(c.Thread, names[0], c.Env) {
		return names[0]
	}
	return ""
}

// enter makes a ring the space of a call until it is left. Its generators hide the numbers of the same names.
func enter(c *core.Call, ring *groebner.Ring) (leave func()) {
	space, env := c.Space, c.Env
	a := polynomials.NewAlgebra(ring, "polynomials("+strings.Join(ring.Names(), ", ")+")")
	for _, name := range ring.Names() {
		if v := c.Variable(name, env); v == nil || core.IsNumber(v) {
			c.Env = &core.Scope{Name: name, Value: a.Element(name), Outer: c.Env}
		}
	}
	c.Space = a
	return func() { c.Space, c.Env = space, env }
}

// univariate reads the first argument as a polynomial over the rationals in one generator. It returns the name of that, and the
// coefficients from the lowest.
func univariate(c *core.Call) (unknown string, coefs []number.Rat, err error) {
	if name := unknownOf(c); name != "" && scalars.ModulusOf(c.Space).IsZero() {
		ring, _ := groebner.Polynomials([]string{name}, groebner.DegRevLex, number.Rat{}) // one generator is always allowed
		defer enter(c, ring)()
	}
	polynomials.ReadEquations(c, 0)
	v, err := c.Value(0)
	if err != nil {
		return "", nil, err
	}
	f, ok := core.Multiplied(v).(polynomials.Element)
	a := polynomials.FindAlgebra(v)
	switch {
	case !ok:
		return "", nil, c.Errorf(0, "root needs a polynomial in one generator here, not %s", core.Describe(v)).WithHint("the cube root of 2 is root(x^3 - 2, 1)")
	case !a.Modulus().IsZero():
		return "", nil, c.Errorf(0, "there are no real roots modulo a prime").WithHint("solve gives the roots in the field")
	case a.Ring.IsQuotient() || a.Ring.Blades() > 0:
		return "", nil, c.Errorf(0, "root has no meaning for an element of %s, which is many polynomials", a.Describe())
	case f.Sum.HasParameters():
		return "", nil, c.Errorf(0, "the polynomial has parameters, and which roots are real depends on their values")
	}
	x := slices.IndexFunc(f.Sum.Lead().Mono.Exponents(), func(k int) bool { return k > 0 })
	if err := c.Run.Reserve(float64(f.Sum.Lead().Mono.Degree()), 400); err != nil {
		return "", nil, err
	}
	coefs = make([]number.Rat, f.Sum.Lead().Mono.Degree()+1)
	for _, t := range f.Sum.Terms() {
		if t.Mono.Exponents()[x] != t.Mono.Degree() {
			return "", nil, c.Errorf(0, "root needs a polynomial in one generator, and this has more").WithHint("solve takes a system")
		}
		coefs[t.Mono.Degree()] = t.Coef
	}
	return a.Ring.Names()[x], coefs, nil
}

func root(c *core.Call) (core.Value, error) {
	unknown, coefs, err := univariate(c)
	if err != nil {
		return nil, err
	}
	k, err := c.Count(1)
	if err != nil {
		return nil, err
	}
	return algebraic{unknown: unknown}.result(solve.Root(c.Run, coefs, k))
}

func squareRoot(c *core.Call, v core.Value) (core.Value, error) {
	x, ok := numberOf(v)
	if !scalars.ModulusOf(c.Space).IsZero() {
		return nil, c.Errorf(0, "there are no real roots modulo a prime").WithHint("solve gives the roots in the field")
	} else if !ok {
		return nil, c.Expected(0, "a rational or an algebraic number", v)
	}
	like, named := v.(algebraic)
	if !named {
		like.unknown = "x"
	}
	return like.result(x.Sqrt(c.Run))
}
