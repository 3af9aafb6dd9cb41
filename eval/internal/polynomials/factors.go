package polynomials

import (
	"cmp"
	"slices"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/eval/internal/scalars"
	"alg/eval/internal/sums"
	"alg/lang"
)

// irreducible is a factor as it is shown. Its exponent is negative in a denominator.
type irreducible struct {
	polynomial.Factor
	value core.Value
	sum   groebner.Poly // if it holds generators
}

// factorization returns v as a number times powers of irreducible polynomials: those in parameters alone, and then by rising degree.
func factorization(c *core.Call, v core.Value) (f field, unit number.Rat, all []irreducible, err error) {
	f, functions, err := fieldOf(c, []core.Value{v}, []lang.Pos{c.Args[0].Pos})
	if err != nil || functions[0].IsZero() {
		return f, unit, nil, err
	}
	unit = firstNumber(functions[0])
	num, den := polynomial.Parts(functions[0])
	for k, part := range [2]polynomial.Poly{num, den} {
		factors, err := core.Abandonable(c.Thread, func() ([]polynomial.Factor, error) { return f.ring.Factor(part) })
		if err != nil {
			return f, unit, nil, err
		}
		for _, factor := range factors {
			factor.Exponent *= 1 - 2*k
			shown, first, err := f.shown(factor)
			if err == nil {
				first, err = f.ring.Power(first, -factor.Exponent)
			}
			if err == nil {
				unit, err = f.ring.Product(unit, first)
			}
			if err != nil {
				return f, unit, nil, err
			}
			all = append(all, shown)
		}
	}
	slices.SortStableFunc(all, compareFactors)
	return f, unit, all, nil
}

// shown scales a factor as a denominator is, and returns its new first number.
func (f field) shown(factor polynomial.Factor) (shown irreducible, first number.Rat, err error) {
	shown.Factor = factor
	first, _ = factor.Base.Term(0)
	if !groebner.HasGenerators(factor.Base) {
		shown.value, err = f.value(f.ring.Number(factor.Base))
		return shown, first, err
	}
	if shown.sum, err = f.space.Ring.Element(f.Run, factor.Base); err != nil {
		return shown, first, err
	}
	scale := f.unit(shown.sum).Pow(-1)
	shown.sum, err = f.space.Ring.Canonical(f.Run, shown.sum.Scale(scale))
	shown.value = f.space.Wrap(shown.sum)
	return shown, first.Mul(scale), err
}

func compareFactors(a, b irreducible) int {
	if a.sum.IsZero() || b.sum.IsZero() {
		return cmp.Or(min(a.sum.Len(), 1)-min(b.sum.Len(), 1), min(a.Base.Len(), 2)-min(b.Base.Len(), 2))
	}
	order := cmp.Or(a.value.(Element).Degree()-b.value.(Element).Degree(), a.sum.Len()-b.sum.Len())
	for i := 0; order == 0 && i < a.sum.Len(); i++ {
		order = b.sum.Terms()[i].Mono.Compare(a.sum.Terms()[i].Mono)
	}
	return order
}

// factors lists those in the generators, or if v has none those in the parameters.
func factors(c *core.Call, v core.Value) (core.Value, error) {
	f, unit, all, err := factorization(c, v)
	if err != nil {
		return nil, err
	} else if unit.IsZero() {
		return nil, c.Errorf(0, "0 has no factorization")
	} else if r, ok := v.(core.Rational); ok && !r.HasParameters() && !r.Abs().IsOne() {
		c.Doubt(c.Args[0].Pos, "a number is a constant polynomial, which has no factors; factors does not look for primes")
	}
	if first := slices.IndexFunc(all, func(p irreducible) bool { return !p.sum.IsZero() }); first > 0 {
		for _, p := range all[:first] {
			polynomial.Assume(c.Run, f.ring.Number(p.Base))
		}
		all = all[first:]
	}
	return core.ListOf(c.Thread, all, func(p irreducible) (monic core.Value, err error) {
		if first, _ := p.Base.Term(0); p.sum.IsZero() {
			monic, err = f.value(f.ring.Number(f.ring.Scale(first.Pow(-1), p.Base)))
		} else {
			monic, err = f.monic(p.Base)
		}
		if err != nil {
			return nil, err
		}
		return core.NewList([]core.Value{monic, core.Integer(p.Exponent)})
	})
}

// hasVariables reports whether factor takes v as a polynomial in generators or parameters.
func hasVariables(v core.Value) bool {
	switch v := core.Multiplied(v).(type) {
	case *core.List:
		return slices.ContainsFunc(v.Elements, hasVariables)
	case core.Rational:
		return v.HasParameters()
	case Element, Fraction:
		return true
	}
	return core.IsNumber(v)
}

func factor(c *core.Call, v core.Value) (core.Value, error) {
	_, unit, all, err := factorization(c, v)
	if err != nil || len(all) == 0 {
		return v, err
	}
	p := product{v.(core.Algebraic), unit, all}
	if sum, ok := v.(core.Polynomial); ok {
		return polynomialProduct{p, sum}, nil
	}
	return p, nil
}

// product is what factor gives. It only shows that way; whatever is done with it is done with its value.
type product struct {
	core.Algebraic
	unit    number.Rat
	factors []irreducible
}

// polynomialProduct is one whose value has terms.
type polynomialProduct struct {
	product
	core.Polynomial
}

func (p polynomialProduct) Kind() string { return p.product.Kind() }

func (p polynomialProduct) Tree(printing *core.Printing) lang.Expr { return p.product.Tree(printing) }

func (p product) Unwrapped() core.Value { return p.Algebraic }

func (p product) Multiplied() core.Value { return p.Algebraic }

func (p product) Home() core.Space {
	if a := FindAlgebra(p.Algebraic); a != nil {
		return a
	}
	return nil
}

func (p product) Modulus() number.Rat { return scalars.ModulusOf(p.Algebraic) }

func (product) Commutes() bool { return true }

func (p product) FollowsFraction(afterNumber bool) bool { return afterNumber && p.Home() != nil }

func (product) Binary(t *core.Thread, op lang.Op, x, y core.Value) (core.Value, error) {
	return t.Binary(op, core.Multiplied(x), core.Multiplied(y))
}

func (p product) Tree(printing *core.Printing) lang.Expr {
	var sides [2][]lang.Expr
	for i := range printing.Shown(len(p.factors)) {
		if i < 0 {
			sides[0] = append(sides[0], &lang.Ellipsis{})
		} else if f := p.factors[i]; f.Exponent > 0 {
			sides[0] = append(sides[0], sums.RaisedTo(f.value.Tree(printing), f.Exponent))
		} else {
			sides[1] = append(sides[1], sums.RaisedTo(f.value.Tree(printing), -f.Exponent))
		}
	}
	scales := [2]number.Rat{p.unit, number.Int(1)}
	if sides[1] != nil {
		scales = [2]number.Rat{p.unit.Num(), p.unit.Den()}
	}
	for k, scale := range scales {
		if !scale.Abs().IsOne() || k == 0 && sides[0] == nil {
			sides[k] = slices.Insert(sides[k], 0, printing.Magnitude(scale))
		}
	}
	tree := lang.Joined(lang.Times, sides[0]...)
	if sides[1] != nil {
		tree = lang.Joined(lang.Over, tree, lang.Joined(lang.Times, sides[1]...))
	}
	if p.unit.Sign() < 0 {
		return &lang.Prefix{Op: lang.Minus, Operand: tree}
	}
	return tree
}
