package eval

import (
	"slices"

	"alg/lang"
)

// What a value can say about the products and quotients in which it stands.
type (
	// indivisor is never a divisor, so that in 3/2R only the 2 divides. It may allow that after a number only.
	indivisor interface {
		followsFraction(afterNumber bool) bool
	}
	// directed may be a vector, which has an inner and a cross product.
	directed interface {
		shape(t *thread) (shape, error)
		vectorProduct(t *thread, sign lang.Op, other value) (value, error)
	}
)

type shape int

const (
	scalarShape shape = iota
	vectorShape
	mixedShape
)

// product evaluates a chain of *, /, · and ×.
func (t *thread) product(e *lang.Chain, env *scope) (value, error) {
	first, err := t.eval(e.First, env)
	if err != nil {
		return nil, err
	}
	read := &lang.Chain{First: e.First, Links: make([]lang.Link, 0, len(e.Links))}
	values, before := append(make([]value, 0, len(e.Links)+1), first), e.First
	for _, l := range e.Links {
		var v, beyond value
		if l.Op == lang.Over {
			t.doubtRoot(before, l)
			v, beyond, err = t.divisor(l.Operand, values[len(values)-1], env)
		} else {
			v, err = t.eval(l.Operand, env)
		}
		if err != nil {
			return nil, err
		}
		if read.Links, values, before = append(read.Links, l), append(values, v), l.Operand; beyond != nil {
			read.Links, values = append(read.Links, lang.Link{Pos: l.Pos, Op: lang.Times}), append(values, beyond)
		}
	}
	for _, sign := range [...]lang.Op{lang.Cross, lang.Dot} {
		for i, l := range read.Links {
			if l.Sign == sign && err == nil {
				err = t.at(l.Pos, t.vectorProduct(read.Links[:i+1], values))
			}
		}
	}
	if err != nil {
		return nil, err
	}
	return t.arithmetic(read, values)
}

// doubtRoot warns of x^1/2.
func (t *thread) doubtRoot(before lang.Expr, l lang.Link) {
	if side, ok := before.(*lang.Juxtaposition); ok {
		before = side.Factors[len(side.Factors)-1]
	}
	if power, ok := before.(*lang.Power); ok && isNumeral(power.Exponent) && lang.Text(power.Exponent) == "1" {
		t.doubt(l.Pos, "the exponent is 1, and the power is then divided; exponents are integers, so there are no roots")
	}
}

// divisor evaluates what follows a stroke. If that is numbers and then what cannot divide, the latter is returned as beyond.
func (t *thread) divisor(e lang.Expr, dividend value, env *scope) (divisor, beyond value, err error) {
	written := []lang.Expr{e}
	if side, ok := e.(*lang.Juxtaposition); ok {
		written = side.Factors
	}
	factors, values, err := t.factorValues(written, env)
	if err != nil {
		return nil, nil, t.at(e.Position(), err)
	}
	numbers := 0
	for numbers < len(values) && isNumber(values[numbers]) {
		numbers++
	}
	multiply := func(from, to int) (value, error) {
		return t.fold(lang.Times, values[from:to], func(i int) lang.Pos { return factors[from+i].Position() })
	}
	if numbers > 0 && slices.ContainsFunc(values, func(v value) bool {
		x, ok := v.(indivisor)
		return ok && x.followsFraction(isNumber(dividend))
	}) {
		if divisor, err = multiply(0, numbers); err == nil {
			beyond, err = multiply(numbers, len(values))
		}
		return divisor, beyond, err
	}
	if len(values) > 1 && numbers > 0 && (numbers < len(values) || isNumeral(factors[0]) && isNumber(dividend)) {
		t.doubt(e.Position(), `all of %s divides; to divide by %s alone, write "*" after it`, shortened(lang.Text(e)), shortened(lang.Text(factors[0])))
	}
	divisor, err = multiply(0, len(values))
	return divisor, nil, err
}

func (t *thread) shapeOf(v value) (shape, error) {
	if d, ok := v.(directed); ok {
		return d.shape(t)
	}
	return scalarShape, nil
}

// vectorProduct takes the product that the last link writes as · or ×, if it stands between vectors, and leaves 1 in the place
// of the second. Scalars may stand between them.
func (t *thread) vectorProduct(links []lang.Link, values []value) error {
	l, right := links[len(links)-1], len(links)
	second, err := t.shapeOf(values[right])
	for left := right - 1; left >= 0 && second != scalarShape && err == nil; left-- {
		var first shape
		switch first, err = t.shapeOf(values[left]); {
		case first == scalarShape && left == right-1 && left > 0 && links[left-1].Sign == lang.Dot && l.Sign == lang.Dot && isProductTaken(values[left]):
			t.doubt(l.Pos, `the first "·" is an inner product, so this one scales a vector; the product of three vectors is written with "*"`)
		case first == scalarShape:
		case first == vectorShape && second == vectorShape:
			if err = sameSpace(values[left], values[right]); err == nil {
				values[left], err = values[left].(directed).vectorProduct(t, l.Sign, values[right])
			}
			values[right] = productTaken
			return err
		default:
			t.doubt(l.Pos, `"%s" is the product "*" here; it is the %s product only between two vectors`, l.Sign, map[lang.Op]string{lang.Dot: "inner", lang.Cross: "cross"}[l.Sign])
			return err
		}
	}
	return err
}

// productTaken is the 1 that is left of the second vector.
var productTaken = rational{Rat: integer(1).Rat, literal: true}

func isProductTaken(v value) bool {
	r, ok := v.(rational)
	return ok && r.literal && r.IsOne()
}
