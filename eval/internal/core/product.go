package core

import (
	"slices"

	"alg/lang"
)

// What a value can say about the products and quotients in which it stands.
type (
	// indivisor is never a divisor, so that in 3/2R only the 2 divides. It may allow that after a number only.
	indivisor interface {
		FollowsFraction(afterNumber bool) bool
	}
	// directed may be a vector, which has an inner and a cross product.
	directed interface {
		Shape(t *Thread) (Shape, error)
		VectorProduct(t *Thread, sign lang.Op, other Value) (Value, error)
	}
)

// Shape tells scalars and vectors from other values.
type Shape int

// The shapes.
const (
	ScalarShape Shape = iota
	VectorShape
	MixedShape
)

// product evaluates a chain of *, /, · and ×.
func (t *Thread) product(e *lang.Chain, env *Scope) (Value, error) {
	first, err := t.Eval(e.First, env)
	if err != nil {
		return nil, err
	}
	read := &lang.Chain{First: e.First, Links: make([]lang.Link, 0, len(e.Links))}
	values, before := append(make([]Value, 0, len(e.Links)+1), first), e.First
	for _, l := range e.Links {
		var v, beyond Value
		if l.Op == lang.Over {
			t.doubtRoot(before, l)
			v, beyond, err = t.divisor(l.Operand, values[len(values)-1], env)
		} else {
			v, err = t.Eval(l.Operand, env)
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
				err = t.At(l.Pos, t.vectorProduct(read.Links[:i+1], values))
			}
		}
	}
	if err != nil {
		return nil, err
	}
	return t.Arithmetic(read, values)
}

// doubtRoot warns of x^1/2.
func (t *Thread) doubtRoot(before lang.Expr, l lang.Link) {
	if side, ok := before.(*lang.Juxtaposition); ok {
		before = side.Factors[len(side.Factors)-1]
	}
	if power, ok := before.(*lang.Power); ok && IsNumeral(power.Exponent) && lang.Text(power.Exponent) == "1" {
		t.Doubt(l.Pos, "the exponent is 1, and the power is then divided; exponents are integers, so there are no roots")
	}
}

// divisor evaluates what follows a stroke. If that is numbers and then what cannot divide, the latter is returned as beyond.
func (t *Thread) divisor(e lang.Expr, dividend Value, env *Scope) (divisor, beyond Value, err error) {
	written := []lang.Expr{e}
	if side, ok := e.(*lang.Juxtaposition); ok {
		written = side.Factors
	}
	factors, values, err := t.factorValues(written, env)
	if err != nil {
		return nil, nil, t.At(e.Position(), err)
	}
	numbers := 0
	for numbers < len(values) && IsNumber(values[numbers]) {
		numbers++
	}
	multiply := func(from, to int) (Value, error) {
		return t.Fold(lang.Times, values[from:to], func(i int) lang.Pos { return factors[from+i].Position() })
	}
	if numbers > 0 && slices.ContainsFunc(values, func(v Value) bool {
		x, ok := v.(indivisor)
		return ok && x.FollowsFraction(IsNumber(dividend))
	}) {
		if divisor, err = multiply(0, numbers); err == nil {
			beyond, err = multiply(numbers, len(values))
		}
		return divisor, beyond, err
	}
	if len(values) > 1 && numbers > 0 && (numbers < len(values) || IsNumeral(factors[0]) && IsNumber(dividend)) {
		t.Doubt(e.Position(), `all of %s divides; to divide by %s alone, write "*" after it`, Shortened(lang.Text(e)), Shortened(lang.Text(factors[0])))
	}
	divisor, err = multiply(0, len(values))
	return divisor, nil, err
}

func (t *Thread) shapeOf(v Value) (Shape, error) {
	if d, ok := v.(directed); ok {
		return d.Shape(t)
	}
	return ScalarShape, nil
}

// vectorProduct takes the product that the last link writes as · or ×, if it stands between vectors, and leaves 1 in the place
// of the second. Scalars may stand between them.
func (t *Thread) vectorProduct(links []lang.Link, values []Value) error {
	l, right := links[len(links)-1], len(links)
	second, err := t.shapeOf(values[right])
	for left := right - 1; left >= 0 && second != ScalarShape && err == nil; left-- {
		var first Shape
		switch first, err = t.shapeOf(values[left]); {
		case first == ScalarShape && left == right-1 && left > 0 && links[left-1].Sign == lang.Dot && l.Sign == lang.Dot && isProductTaken(values[left]):
			t.Doubt(l.Pos, `the first "·" is an inner product, so this one scales a vector; the product of three vectors is written with "*"`)
		case first == ScalarShape:
		case first == VectorShape && second == VectorShape:
			if err = SameSpace(values[left], values[right]); err == nil {
				values[left], err = values[left].(directed).VectorProduct(t, l.Sign, values[right])
			}
			values[right] = productTaken
			return err
		case l.Sign == lang.Dot && hasInnerProducts(values[right]):
			return t.doubtDot(l.Pos, values[left], values[right])
		default:
			t.Doubt(l.Pos, `"%s" is the product "*" here; it is the %s product only between two vectors`, l.Sign, map[lang.Op]string{lang.Dot: "inner", lang.Cross: "cross"}[l.Sign])
			return err
		}
	}
	return err
}

// productTaken is the 1 that is left of the second vector.
var productTaken = Rational{Rat: Integer(1).Rat, Literal: true}

func isProductTaken(v Value) bool {
	r, ok := v.(Rational)
	return ok && r.Literal && r.IsOne()
}
