package eval

import (
	"cmp"
	"errors"
	"slices"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/lang"
)

func algebraSpaces() []builtin {
	common := []string{"order = degrevlex | lex | invlex | deglex | deginvlex", "mod = p"}
	with := func(options ...string) []string { return append(options, common...) }
	return []builtin{
		{
			name: "polynomials", params: "x, more...", options: with(), summary: "commutative polynomials, over the rationals or modulo a prime",
			example: "use polynomials(x, y, mod = 7)\n(x + 2y)^2", gives: "x^2 - 3*x*y - 3*y^2", run: usePolynomials,
		},
		{
			name: "galgebra", params: "x, more...", options: with("relations = {y*x -> ...}"), summary: "a G-algebra; generators without a relation commute",
			example: "use galgebra(x, y, relations = {y*x -> 3x*y})\ny^2*x", gives: "9*x*y^2", run: usePolynomials,
		},
		{
			name: "weyl", params: "x, more...", options: with(), summary: "the Weyl algebra, with a derivation dx for each x",
			example: "use weyl(x)\ndx*x", gives: "x*dx + 1", run: useWeyl,
		},
		{
			name: "quotient", params: "list", summary: "the current algebra modulo a two-sided ideal",
			example: "use polynomials(x); use quotient({x^2 + 1})\nx^3", gives: "-x", run: useQuotient,
		},
		{
			name: "grassmann", params: "n", options: with("commuting = {x, y}"), summary: "the Grassmann algebra on e1 to en",
			example: "use grassmann(3)\ne3*e12 + e2 ∧ e1", gives: "e123 - e12", run: func(c *call) (value, error) { return useClifford(c, "the Grassmann algebra", 0) },
		},
		{
			name: "clifford", params: "p?, q?, d?", options: with("form = {{1, 2}, {0, 1}}", "commuting = {x, y}"),
			summary: "the Clifford algebra with p, q and d generators of square 1, -1 and 0, or that of a bilinear form",
			example: "use clifford(1, 1)\n(e1 + 2e2)^2", gives: "-3", run: func(c *call) (value, error) { return useClifford(c, "the Clifford algebra", 1, -1, 0) },
		},
	}
}

// generatorNames reads names, and ranges such as x1..x9.
func (c *call) generatorNames(written []lang.Expr) ([]string, error) {
	var names []string
	for _, e := range written {
		var span lang.Names
		if chain, ok := e.(*lang.Chain); ok && chain.Op() == lang.Through {
			e, span.Last = chain.First, chain.Links[0].Operand
		}
		e, err := c.asName(e, c.env)
		if err == nil {
			span.Last, err = c.asName(span.Last, c.env)
		}
		if err != nil {
			return nil, err
		}
		span.First, _ = e.(*lang.Word)
		if span.First == nil || leadingDigits(span.First.Text) != "" || bindable(span.First.Text) != nil {
			return nil, lang.Errorf(e.Position(), "expected the name of a generator")
		}
		more, err := c.namesOf(span, c.env)
		if err != nil {
			return nil, c.at(e.Position(), err)
		}
		names = append(names, more...)
	}
	return names, nil
}

func (c *call) positional() []lang.Expr {
	written := make([]lang.Expr, len(c.args))
	for i, arg := range c.args {
		written[i] = arg.Value
	}
	return written
}

// listed returns the elements of an option that is written as a list.
func (c *call) listed(name string) ([]lang.Expr, error) {
	e := asList(c.option(name))
	if l, ok := e.(*lang.List); ok {
		return l.Elements, nil
	} else if e != nil {
		return nil, lang.Errorf(e.Position(), "%s must be written out as a list, in braces", name)
	}
	return nil, nil
}

func (c *call) orderAndModulus() (groebner.Order, number.Rat, error) {
	i, err := c.choice("order", "degrevlex", "lex", "invlex", "deglex", "deginvlex", "grevlex", "dp", "lp", "rp", "grlex", "Dp", "ginvlex")
	order := [...]groebner.Order{0, 1, 2, 3, 4, groebner.DegRevLex, groebner.DegRevLex, groebner.Lex, groebner.InvLex, groebner.DegLex, groebner.DegLex, groebner.DegInvLex}[i]
	e := c.option("mod")
	if e == nil || err != nil {
		return order, number.Rat{}, err
	}
	v, err := c.eval(e, c.env)
	modulus, ok := v.(rational)
	if err == nil && !ok {
		err = lang.Errorf(e.Position(), "the modulus must be a prime, not %s", article(v))
	}
	return order, modulus.Rat, err
}

func (c *call) namedRing(construct func([]string, groebner.Order, number.Rat) (*groebner.Ring, error)) (*groebner.Ring, error) {
	names, err := c.generatorNames(c.positional())
	if err != nil {
		return nil, err
	}
	order, modulus, err := c.orderAndModulus()
	if err != nil {
		return nil, err
	}
	return construct(names, order, modulus)
}

func useWeyl(c *call) (value, error) {
	ring, err := c.namedRing(groebner.Weyl)
	return spaceValue{newAlgebra(ring, "the Weyl algebra")}, err
}

func usePolynomials(c *call) (value, error) {
	ring, err := c.namedRing(groebner.Polynomials)
	if err != nil {
		return nil, err
	}
	written, err := c.listed("relations")
	if err != nil || len(written) == 0 {
		return spaceValue{newAlgebra(ring, "the polynomial ring")}, err
	}
	free, env := newAlgebra(ring, "the G-algebra"), c.env
	for _, name := range ring.Names() {
		env = &scope{name: name, value: free.element(name), outer: env}
	}
	relations := map[[2]int]groebner.Poly{}
	for _, e := range written {
		key, p, err := free.relation(c, e, env)
		if _, twice := relations[key]; twice && err == nil {
			err = errors.New("this product has a relation already")
		}
		if err != nil {
			return nil, c.at(e.Position(), err)
		}
		relations[key] = p
	}
	ring, err = ring.WithRelations(c.run, relations)
	return spaceValue{newAlgebra(ring, free.title)}, c.at(c.option("relations").Position(), err)
}

// relation reads y*x -> ..., where y comes after x.
func (a *algebra) relation(c *call, e lang.Expr, env *scope) (key [2]int, p groebner.Poly, err error) {
	sides, err := pairOf(e)
	if err != nil {
		return key, p, err
	}
	factors := []lang.Expr{sides.from}
	if chain, ok := sides.from.(*lang.Chain); ok && chain.Op() == lang.Times {
		factors = chain.Operands()
	} else if side, ok := sides.from.(*lang.Juxtaposition); ok {
		factors = side.Factors
	}
	if factors, err = c.factors(factors, env); err != nil {
		return key, p, err
	}
	for i := 0; i < 2 && len(factors) == 2 && err == nil; i++ {
		key[i], err = a.generator(c.thread, factors[i], env)
	}
	if err != nil || key[0] <= key[1] {
		return key, p, &hinted{"a relation starts with the product of a generator and an earlier one", "write y*x -> x*y + ..., where x is declared before y"}
	}
	a.ordered = true
	v, err := c.eval(sides.to, env)
	if err == nil {
		p, err = a.polynomial(c.thread, v, sides.to.Position())
	}
	return key, p, err
}

func useQuotient(c *call) (value, error) {
	s, err := c.system(0)
	if err != nil {
		return nil, err
	}
	if s.vectors {
		return nil, c.errorf(0, "a quotient is taken by polynomials, not by lists")
	}
	ring, err := s.ring.Quotient(c.run, s.polys)
	return spaceValue{newAlgebra(ring, "the quotient algebra")}, err
}

// useClifford gives as many generators each of the squares as the arguments say.
func useClifford(c *call, title string, squares ...int64) (value, error) {
	var diagonal []number.Rat
	for i := range c.args {
		count, err := c.count(i)
		if err != nil {
			return nil, err
		}
		diagonal = append(diagonal, slices.Repeat([]number.Rat{number.Int(squares[i])}, min(count, groebner.MaxBlades+1))...)
	}
	form := make([][]number.Rat, len(diagonal))
	for i, x := range diagonal {
		form[i] = make([]number.Rat, len(diagonal))
		form[i][i] = x
	}
	if e := c.option("form"); (e == nil) == (len(form) == 0) {
		return nil, errors.New(title + " needs a positive number of generators, or else a form")
	} else if e != nil {
		rows, err := c.iterable(asList(e), c.env)
		form = make([][]number.Rat, len(rows))
		for i := 0; i < len(rows) && err == nil; i++ {
			form[i], err = numberRow(rows[i], len(rows), e.Position())
		}
		if err != nil || len(rows) == 0 {
			return nil, cmp.Or(err, errors.New("the form is empty"))
		}
	}
	written, err := c.listed("commuting")
	if err != nil {
		return nil, err
	}
	names, err := c.generatorNames(written)
	if err != nil {
		return nil, err
	}
	order, modulus, err := c.orderAndModulus()
	if err != nil {
		return nil, err
	}
	ring, err := groebner.Clifford(form, names, order, modulus)
	return spaceValue{newAlgebra(ring, title)}, err
}
