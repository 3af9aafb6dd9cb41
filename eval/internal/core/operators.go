package core

import (
	"cmp"
	"errors"
	"fmt"

	"alg/lang"
)

var verbs = map[lang.Op]string{
	lang.Plus:  "cannot add or subtract %s and %s",
	lang.Times: "cannot multiply %s by %s",
	lang.Over:  "cannot divide %s by %s",
	lang.Raise: "cannot raise %s to the power of %s",
	lang.Meet:  "there is no ∧ of %s and %s",
	lang.Join:  "there is no ∨ of %s and %s",
}

// mismatch is the error of an operator that neither operand knows.
type mismatch struct{ Hinted }

func (m *mismatch) Unwrap() error { return &m.Hinted }

// adviser can say what to do about an operation that it does not know.
type adviser interface {
	Advice(other Value) string
}

func (t *Thread) Binary(op lang.Op, x, y Value) (Value, error) {
	if a, ok := x.(Rational); ok {
		if v, err := a.Binary(t, op, x, y); v != nil || err != nil {
			return v, err
		}
	}
	if err := SameSpace(x, y); err != nil {
		return nil, err
	}
	for _, side := range [2]Value{x, y} {
		if o, ok := side.(operand); ok {
			if v, err := o.Binary(t, op, x, y); v != nil || err != nil {
				return v, err
			}
		}
	}
	for _, s := range t.table.subjects {
		if s.Binary != nil {
			if v, err := s.Binary(t, op, x, y); v != nil || err != nil {
				return v, err
			}
		}
	}
	err := &mismatch{Hinted{Message: fmt.Sprintf(verbs[op], Article(x), Article(y))}}
	if a, ok := x.(adviser); ok {
		err.Hint = a.Advice(y)
	} else if a, ok := y.(adviser); ok {
		err.Hint = a.Advice(x)
	}
	return nil, err
}

// SameSpace returns an error if x and y belong to different spaces.
func SameSpace(x, y Value) error {
	if a, ok := x.(Resident); ok {
		return Belongs(y, a.Home())
	}
	return nil
}

// Belongs returns an error if v is of another space.
func Belongs(v Value, s Space) error {
	r, ok := v.(Resident)
	if !ok || r.Home() == s || s == nil || r.Home() == nil {
		return nil
	}
	return &Hinted{
		fmt.Sprintf("these values belong to different spaces: %s and %s", s.Describe(), r.Home().Describe()),
		"each use starts a fresh space, and a stored value keeps the space in which it was made",
	}
}

func (t *Thread) Negate(x Value) (Value, error) {
	if _, ok := x.(operand); !ok {
		return nil, fmt.Errorf("%s has no negative", Article(x))
	}
	return t.Binary(lang.Times, Integer(-1), x)
}

func (t *Thread) Subtract(x, y Value) (Value, error) {
	y, err := t.Negate(y)
	if err != nil {
		return nil, err
	}
	return t.Binary(lang.Plus, x, y)
}

// Fold applies an associative operator to one or more values. It pairs them like a merge sort, so that a sum of n terms
// does not take n times its length. A fault between values i-1 and i is reported at place(i). One of the halves, or of theirs,
// may be given as its result, with nil in its other places.
func (t *Thread) Fold(op lang.Op, values []Value, place func(i int) lang.Pos) (Value, error) {
	if len(values) == 1 {
		return values[0], nil
	}
	var half func(from, to int) (Value, error)
	half = func(from, to int) (Value, error) {
		middle := middleOf(from, to)
		if to-from == 1 || values[middle] == nil {
			return values[from], nil
		}
		x, err := half(from, middle)
		if err != nil {
			return nil, err
		}
		y, err := half(middle, to)
		if err != nil {
			return nil, err
		}
		if err = t.Run.Err(); err == nil {
			x, err = t.Binary(op, x, y)
		}
		if err != nil {
			return nil, t.At(place(middle), err)
		}
		return x, nil
	}
	return half(0, len(values))
}

func middleOf(from, to int) int { return (from + to + 1) / 2 }

// equatable decides == by itself, for one of x and y.
type equatable interface {
	Equal(t *Thread, x, y Value) (bool, error)
}

// comparing decides == for some y, and leaves the others to the difference.
type comparing interface {
	Compare(t *Thread, x, y Value) (equal, decided bool, err error)
}

func (t *Thread) equal(x, y Value) (bool, error) {
	if a, ok := x.(Rational); ok {
		if b, ok := y.(Rational); ok {
			return a.Equal(b.Rat), nil
		}
	}
	_, truthX := x.(Truth)
	_, truthY := y.(Truth)
	if truthX || truthY { // so that a result that may be false can be tested
		return truthX && truthY && x == y, nil
	}
	if a, ok := x.(Text); ok {
		if b, ok := y.(Text); ok {
			return a == b, nil
		}
	}
	for _, side := range [2]Value{x, y} {
		if e, ok := side.(equatable); ok {
			return e.Equal(t, x, y)
		}
	}
	if c, ok := x.(comparing); ok {
		if equal, decided, err := c.Compare(t, x, y); decided || err != nil {
			return equal, err
		}
	}
	_, okX := x.(Algebraic)
	_, okY := y.(Algebraic)
	if !okX || !okY {
		return false, Incomparable(x, y, "")
	}
	difference, err := t.Subtract(x, y)
	if m, ok := err.(*mismatch); ok { //nolint:errorlint // only the direct answer of binary is meant
		return false, Incomparable(x, y, m.Hint)
	} else if err != nil {
		return false, err
	}
	return difference.(Algebraic).Vanishes(t)
}

// Incomparable returns the error of == for values of these kinds.
func Incomparable(x, y Value, hint string) error {
	return &mismatch{Hinted{fmt.Sprintf("cannot compare %s with %s", Article(x), Article(y)), hint}}
}

// alike is equal, except that values of kinds that cannot be compared just differ.
func (t *Thread) alike(x, y Value) (bool, error) {
	equal, err := t.equal(x, y)
	if _, kinds := errors.AsType[*mismatch](err); kinds {
		err = nil
	}
	return equal, cmp.Or(err, t.Run.Err())
}

func (t *Thread) Contains(elements []Value, x Value) (bool, error) {
	for _, e := range elements {
		if equal, err := t.alike(x, e); equal || err != nil {
			return equal, err
		}
	}
	return false, nil
}

// Order returns the sign of x - y, and reports whether the two have an order.
func (t *Thread) Order(x, y Value) (sign int, ok bool, err error) {
	a, okA := x.(Rational)
	b, okB := y.(Rational)
	if okA && okB {
		if a.HasParameters() || b.HasParameters() {
			return 0, false, &Hinted{"parameters have no order", "substitute(x, a -> 2) gives one a value"}
		} else if a.BitLen()+b.BitLen() < longNumber {
			return a.Cmp(b.Rat), true, nil
		}
		p, q := a.Rat, b.Rat
		sign, err = Abandonable(t, func() (int, error) { return p.Cmp(q), nil })
		return sign, true, err
	}
	for _, side := range [2]Value{x, y} {
		if o, ok := side.(ordered); ok {
			return o.Order(t, x, y)
		}
	}
	return 0, false, nil
}

func (t *Thread) compare(op lang.Op, x, y Value) (bool, error) {
	if op == lang.Equal || op == lang.NotEqual {
		equal, err := t.equal(x, y)
		return equal == (op == lang.Equal), err
	}
	if op == lang.In || op == lang.NotIn {
		l, ok := y.(*List)
		if !ok {
			return false, &Hinted{fmt.Sprintf("%q needs a list after it, not %s", op, Describe(y)), "a range is written 1..n"}
		}
		found, err := t.Contains(l.Elements, x)
		return found == (op == lang.In), err
	}
	c, ok, err := t.Order(x, y)
	if !ok && err == nil {
		return false, fmt.Errorf("%s compares numbers, not %s and %s", op, Describe(x), Describe(y))
	}
	return c < 0 && (op == lang.Less || op == lang.AtMost) ||
		c > 0 && (op == lang.Greater || op == lang.AtLeast) ||
		c == 0 && (op == lang.AtMost || op == lang.AtLeast), err
}

func (t *Thread) Normal(v Value) (Value, error) {
	return Elementwise(t, v, func(v Value) (Value, error) {
		if a, ok := v.(Algebraic); ok {
			return a.Normal(t)
		}
		return v, nil
	})
}

// Binary treats lists as vectors: they are added, and multiplied or divided by what is no list.
func (*List) Binary(t *Thread, op lang.Op, x, y Value) (Value, error) {
	a, okA := x.(*List)
	b, okB := y.(*List)
	switch {
	case okA && okB && op == lang.Plus:
		if len(a.Elements) != len(b.Elements) {
			return nil, &Hinted{fmt.Sprintf("cannot add or subtract lists of %d and %d elements", len(a.Elements), len(b.Elements)), HowToConcatenate}
		}
		i := -1
		sum, err := ListOf(t, a.Elements, func(e Value) (Value, error) { i++; return t.Binary(op, e, b.Elements[i]) })
		if l, ok := sum.(*List); ok && err == nil {
			l.Summed = true
		}
		return sum, err
	case !okB && (op == lang.Times || op == lang.Over):
		return ListOf(t, a.Elements, func(e Value) (Value, error) { return t.Binary(op, e, y) })
	case !okA && op == lang.Times:
		return ListOf(t, b.Elements, func(e Value) (Value, error) { return t.Binary(op, x, e) })
	}
	return nil, nil
}

func (*List) Equal(t *Thread, x, y Value) (bool, error) {
	a, okA := x.(*List)
	b, okB := y.(*List)
	if !okA || !okB {
		return false, Incomparable(x, y, "")
	}
	if len(a.Elements) != len(b.Elements) {
		return false, nil
	}
	for i, e := range a.Elements {
		if equal, err := t.equal(e, b.Elements[i]); !equal || err != nil || t.Run.Err() != nil {
			return false, cmp.Or(err, t.Run.Err())
		}
	}
	return true, nil
}

// Assuming returns f(), with a note of what that assumed not to vanish, as a built-in has. It serves operators.
func (t *Thread) Assuming(f func() (Value, error)) (Value, error) {
	if !t.parameters {
		return f()
	}
	outer := t.Run.TakeAssumed()
	v, err := f()
	if err == nil {
		err = t.noteAssumed(t.Pos, outer)
	}
	return v, err
}
