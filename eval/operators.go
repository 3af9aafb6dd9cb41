package eval

import (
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
type mismatch struct{ hinted }

func (m *mismatch) Unwrap() error { return &m.hinted }

// adviser can say what to do about an operation that it does not know.
type adviser interface {
	advice(other value) string
}

func (t *thread) binary(op lang.Op, x, y value) (value, error) {
	if err := sameSpace(x, y); err != nil {
		return nil, err
	}
	for _, side := range [2]value{x, y} {
		if o, ok := side.(operand); ok {
			if v, err := o.binary(t, op, x, y); v != nil || err != nil {
				return v, err
			}
		}
	}
	err := &mismatch{hinted{message: fmt.Sprintf(verbs[op], article(x), article(y))}}
	if a, ok := x.(adviser); ok {
		err.hint = a.advice(y)
	} else if a, ok := y.(adviser); ok {
		err.hint = a.advice(x)
	}
	return nil, err
}

func sameSpace(x, y value) error {
	if a, ok := x.(resident); ok {
		return belongs(y, a.home())
	}
	return nil
}

// belongs returns an error if v is of another space.
func belongs(v value, s space) error {
	r, ok := v.(resident)
	if !ok || r.home() == s || s == nil || r.home() == nil {
		return nil
	}
	return &hinted{
		fmt.Sprintf("these values belong to different spaces: %s and %s", s.describe(), r.home().describe()),
		"each use starts a fresh space, and a stored value keeps the space in which it was made",
	}
}

func (t *thread) negate(x value) (value, error) {
	if _, ok := x.(operand); !ok {
		return nil, fmt.Errorf("%s has no negative", article(x))
	}
	return t.binary(lang.Times, integer(-1), x)
}

func (t *thread) subtract(x, y value) (value, error) {
	y, err := t.negate(y)
	if err != nil {
		return nil, err
	}
	return t.binary(lang.Plus, x, y)
}

// fold applies an associative operator to one or more values. It pairs them like a merge sort, so that a sum of n terms
// does not take n times its length. A fault between values i-1 and i is reported at place(i).
func (t *thread) fold(op lang.Op, values []value, place func(i int) lang.Pos) (value, error) {
	var half func(from, to int) (value, error)
	half = func(from, to int) (value, error) {
		if to-from == 1 {
			return values[from], nil
		}
		middle := (from + to + 1) / 2
		x, err := half(from, middle)
		if err != nil {
			return nil, err
		}
		y, err := half(middle, to)
		if err != nil {
			return nil, err
		}
		if err = t.run.Err(); err == nil {
			x, err = t.binary(op, x, y)
		}
		if err != nil {
			return nil, t.at(place(middle), err)
		}
		return x, nil
	}
	return half(0, len(values))
}

// equatable decides == by itself, for one of x and y.
type equatable interface {
	equal(t *thread, x, y value) (bool, error)
}

func (t *thread) equal(x, y value) (bool, error) {
	_, truthX := x.(truth)
	_, truthY := y.(truth)
	if truthX || truthY { // so that a result that may be false can be tested
		return truthX && truthY && x == y, nil
	}
	if a, ok := x.(text); ok {
		if b, ok := y.(text); ok {
			return a == b, nil
		}
	}
	for _, side := range [2]value{x, y} {
		if e, ok := side.(equatable); ok {
			return e.equal(t, x, y)
		}
	}
	_, okX := x.(algebraic)
	_, okY := y.(algebraic)
	if !okX || !okY {
		return false, incomparable(x, y)
	}
	difference, err := t.subtract(x, y)
	if m, ok := err.(*mismatch); ok { //nolint:errorlint // only the direct answer of binary is meant
		return false, &hinted{incomparable(x, y).Error(), m.hint}
	} else if err != nil {
		return false, err
	}
	return difference.(algebraic).vanishes(t)
}

func incomparable(x, y value) error {
	return fmt.Errorf("cannot compare %s with %s", article(x), article(y))
}

func (t *thread) compare(op lang.Op, x, y value) (bool, error) {
	if op == lang.Equal || op == lang.NotEqual {
		equal, err := t.equal(x, y)
		return equal == (op == lang.Equal), err
	}
	a, okA := x.(rational)
	b, okB := y.(rational)
	if !okA || !okB {
		return false, fmt.Errorf("%s compares numbers, not %s and %s", op, describe(x), describe(y))
	}
	c, err := detached(t, a.BitLen()+b.BitLen(), func() (int, error) { return a.Cmp(b.Rat), nil })
	return c < 0 && (op == lang.Less || op == lang.AtMost) ||
		c > 0 && (op == lang.Greater || op == lang.AtLeast) ||
		c == 0 && (op == lang.AtMost || op == lang.AtLeast), err
}
