package solving

import (
	"cmp"
	"errors"
	"math/big"
	"strconv"

	"alg/algebra/groebner"
	"alg/algebra/groebner/solve"
	"alg/algebra/number"
	"alg/eval/internal/core"
	"alg/eval/internal/polynomials"
	"alg/eval/internal/sums"
	"alg/lang"
)

// algebraic is a real algebraic number that is not rational. It belongs to no space.
type algebraic struct {
	x       solve.Number
	unknown string // the name in which its polynomial is written
}

func wrap(x solve.Number, unknown string) core.Value {
	if r, rational := x.Rat(); rational {
		return core.Rational{Rat: r}
	}
	return algebraic{x, unknown}
}

// numberOf reports whether v is a rational or an algebraic number.
func numberOf(v core.Value) (solve.Number, bool) {
	switch v := core.Multiplied(v).(type) {
	case algebraic:
		return v.x, true
	case core.Rational:
		return solve.Rational(v.Rat), !v.HasParameters()
	}
	return solve.Number{}, false
}

func (a algebraic) result(x solve.Number, err error) (core.Value, error) {
	if err != nil {
		return nil, err
	}
	return wrap(x, a.unknown), nil
}

func (algebraic) Kind() string { return "algebraic number" }

func (a algebraic) Describe() string { return core.Article(a) }

func (algebraic) IsZero() bool { return false }

func (algebraic) Vanishes(*core.Thread) (bool, error) { return false, nil }

func (a algebraic) Normal(*core.Thread) (core.Value, error) { return a, nil }

func (a algebraic) Tree(p *core.Printing) lang.Expr {
	coefs, k, err := a.x.Minimal(p.Run)
	if err != nil {
		return &lang.Ellipsis{}
	}
	unknown := a.unknown
	for i := 1; !p.Neutral && p.Variable(unknown, nil) != nil && !isFree(p.Thread, unknown, nil); i++ {
		unknown = "t" + strconv.Itoa(i)
	}
	if p.Neutral {
		unknown = "x"
	}
	var degrees []int
	for d := len(coefs) - 1; d >= 0; d-- {
		if !coefs[d].IsZero() {
			degrees = append(degrees, d)
		}
	}
	var links []lang.Link
	for i := range p.Shown(len(degrees)) {
		link := lang.Link{Op: lang.Plus, Operand: &lang.Ellipsis{}}
		if i >= 0 {
			var factors []lang.Expr
			c := coefs[degrees[i]]
			if !c.Abs().IsOne() || degrees[i] == 0 {
				factors = append(factors, p.Magnitude(c))
			}
			if degrees[i] > 0 {
				factors = append(factors, sums.RaisedTo(&lang.Word{Text: unknown}, degrees[i]))
			}
			if link.Operand = lang.Joined(lang.Times, factors...); c.Sign() < 0 {
				link.Op = lang.Minus
			}
		}
		links = append(links, link)
	}
	return &lang.Call{Name: "root", Args: []lang.Arg{{Value: core.SumOfLinks(links)}, {Value: &lang.Word{Text: strconv.Itoa(k)}}}}
}

func (a algebraic) Binary(t *core.Thread, op lang.Op, x, y core.Value) (core.Value, error) {
	p, okP := numberOf(x)
	q, okQ := numberOf(y)
	switch {
	case !okP || !okQ:
	case op == lang.Plus:
		return a.result(p.Add(t.Run, q))
	case op == lang.Times:
		return a.result(p.Mul(t.Run, q))
	case op == lang.Over:
		if r, rational := q.Rat(); rational && r.IsZero() {
			return nil, core.ErrZeroDivisor
		}
		inverse, err := q.Pow(t.Run, -1)
		if err != nil {
			return nil, err
		}
		return a.result(p.Mul(t.Run, inverse))
	case op == lang.Raise:
		n, err := core.ExponentOf(y)
		if err != nil {
			return nil, err
		}
		return a.result(p.Pow(t.Run, n))
	}
	return nil, nil
}

const noCoefficient = "an algebraic number is no coefficient; take a generator for it, and its polynomial as an equation or in use quotient"

func (algebraic) Advice(other core.Value) string {
	if _, sum := core.Multiplied(other).(core.Polynomial); sum {
		return noCoefficient
	}
	return ""
}

func (algebraic) Order(t *core.Thread, x, y core.Value) (sign int, ok bool, err error) {
	p, okP := numberOf(x)
	q, okQ := numberOf(y)
	if !okP || !okQ {
		return 0, false, nil
	}
	sign, err = p.Cmp(t.Run, q)
	return sign, true, err
}

func (a algebraic) Equal(t *core.Thread, x, y core.Value) (bool, error) {
	sign, ok, err := a.Order(t, x, y)
	if !ok {
		return false, core.Incomparable(x, y, cmp.Or(a.Advice(x), a.Advice(y)))
	}
	return sign == 0, err
}

func (a algebraic) Abs(t *core.Thread) (core.Value, error) {
	if sign, err := a.x.Cmp(t.Run, solve.Number{}); err != nil || sign > 0 {
		return a, err
	}
	return t.Negate(a)
}

func (a algebraic) Floor(t *core.Thread) (core.Value, error) {
	n, err := a.x.Floor(t.Run, big.NewInt(1))
	if err != nil {
		return nil, err
	}
	return core.Rational{Rat: number.FromBig(n)}, nil
}

// ValueOf implements [polynomials.Irrational]. In a quotient, the point must satisfy the relations.
func (a algebraic) ValueOf(t *core.Thread, in *polynomials.Algebra, p groebner.Poly, images map[int]core.Value) (core.Value, error) {
	switch {
	case !in.Modulus().IsZero():
		return nil, errors.New("a real algebraic number has no value modulo a prime")
	case !in.Ring.IsCommutative():
		return nil, errors.New("an algebraic number cannot stand for a generator of " + in.Describe() + ", whose generators do not commute")
	}
	at := func(p groebner.Poly) (solve.Number, error) {
		values := make([]solve.Number, len(in.Ring.Names()))
		if p.HasParameters() {
			return solve.Number{}, &core.Hinted{Message: "the parameters need values before an algebraic number is put in", Hint: noCoefficient}
		}
		for _, term := range p.Terms() {
			for i, k := range term.Mono.Exponents() {
				if x, ok := numberOf(images[i]); k > 0 && !ok {
					return x, &core.Hinted{Message: "beside an algebraic number, " + in.Ring.Names()[i] + " too needs a number as its value", Hint: noCoefficient}
				} else if k > 0 {
					values[i] = x
				}
			}
		}
		return solve.Evaluate(t.Run, p, values)
	}
	_, relations := in.Ring.Cover(groebner.DegRevLex, nil)
	for _, relation := range relations {
		x, err := at(relation)
		if r, rational := x.Rat(); err != nil || !rational || !r.IsZero() {
			return nil, cmp.Or[error](err, &core.Hinted{Message: "the point does not satisfy the relations of the quotient, so equal elements would get different values", Hint: "substitute before use quotient"})
		}
	}
	return a.result(at(p))
}
