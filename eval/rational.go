package eval

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"alg/algebra/number"
	"alg/lang"
)

// rational is a number. One that was typed as a digit word keeps its spelling, since it may yet turn out to be points.
type rational struct {
	number.Rat
	word    string
	literal bool // it is a sum of numbers that are written out, which may have been meant as one of points
	exact   bool // it is the monomial 1; see cofactored
}

func isNumber(v value) bool {
	switch v.(type) {
	case rational, residue:
		return true
	}
	return false
}

var errZeroDivisor = errors.New("division by zero")

func integer(n int) rational { return rational{Rat: number.Int(int64(n))} }

func (t *thread) numeral(digits string) (rational, error) {
	if len(digits) > maxDigits+1 || len(digits) > maxDigits && !strings.Contains(digits, ".") {
		return rational{}, errDigits
	}
	return detached(t, 4*len(digits), func() (rational, error) {
		n, _ := number.Parse(digits)
		return rational{Rat: n}, nil
	})
}

func (t *thread) number(e *lang.Number) (value, error) {
	if mantissa, exponent, found := strings.Cut(strings.ToLower(e.Numerator), "e"); found {
		return t.timesPowerOfTen(mantissa, exponent)
	}
	n, err := t.numeral(e.Numerator)
	if err != nil || e.Denominator == "" {
		return n, err
	}
	d, err := t.numeral(e.Denominator)
	if err != nil {
		return nil, err
	}
	return t.binary(lang.Over, n, d)
}

func (t *thread) timesPowerOfTen(mantissa, exponent string) (value, error) {
	k, err := strconv.Atoi(exponent)
	if err != nil {
		return nil, errDigits
	}
	n, err := t.numeral(mantissa)
	if err != nil {
		return nil, err
	}
	scale, err := t.binary(lang.Raise, integer(10), integer(k))
	if err != nil {
		return nil, err
	}
	return t.binary(lang.Times, n, scale)
}

func (rational) kind() string { return "number" }

func (r rational) tree(p *printing) lang.Expr {
	if r.Sign() < 0 {
		return &lang.Prefix{Op: lang.Minus, Operand: p.magnitude(r.Rat)}
	}
	return p.magnitude(r.Rat)
}

// small returns r as an int, if it is an integer well within that range.
func (r rational) small() (int, bool) {
	n, ok := r.Int64()
	return int(n), ok && -math.MaxInt/4 <= n && n <= math.MaxInt/4
}

func (rational) binary(t *thread, op lang.Op, x, y value) (value, error) {
	a, okA := x.(rational)
	b, okB := y.(rational)
	if !okA || !okB || op == lang.Meet || op == lang.Join {
		return nil, nil
	}
	bits := a.BitLen() + b.BitLen()
	if op == lang.Raise {
		var err error
		if b, bits, err = checkPower(a, b); err != nil {
			return nil, err
		}
	}
	switch {
	case op == lang.Over && b.IsZero():
		return nil, errZeroDivisor
	case op == lang.Times && a.IsInt() && b.IsInt() && bits > maxBits+1:
		return nil, errDigits
	}
	return detached(t, bits, func() (value, error) {
		var r number.Rat
		switch op {
		case lang.Plus:
			r = a.Add(b.Rat)
		case lang.Times:
			r = a.Mul(b.Rat)
		case lang.Over:
			r = a.Quo(b.Rat)
		default:
			n, _ := b.small()
			r = a.Pow(n)
		}
		if r.BitLen() > maxBits {
			return nil, errDigits
		}
		return rational{Rat: r}, nil
	})
}

// checkPower returns a small exponent with the effect of n on a, and the size of the power.
func checkPower(a, n rational) (exponent rational, bits int, err error) {
	switch {
	case !n.IsInt():
		return n, 0, errors.New("an exponent must be an integer")
	case a.IsZero() && n.Sign() < 0:
		return n, 0, errZeroDivisor
	case a.BitLen() <= 1:
		if n.Quo(number.Int(2)).IsInt() {
			return integer(2 * n.Sign()), 0, nil
		}
		return integer(1), 0, nil
	}
	k, ok := n.small()
	if size := log2(a.Rat) * math.Abs(float64(k)); ok && size <= maxDigits*math.Log2(10)-1e-6 {
		return n, int(size), nil
	}
	return n, 0, errDigits
}

// log2 estimates from below the logarithm of the numerator or denominator, whichever is greater. It serves the limits.
func log2(a number.Rat) float64 {
	if a.BitLen() > 62 {
		return float64(a.BitLen() - 1)
	}
	num, _ := a.Num().Abs().Int64()
	den, _ := a.Den().Int64()
	return math.Log2(float64(max(num, den)))
}

func (r rational) vanishes(*thread) (bool, error) { return r.IsZero(), nil }

func (r rational) normal(*thread) (value, error) { return r, nil }

func (r rational) len() int { return r.Sign() * r.Sign() }

func (r rational) term(int) (number.Rat, value) { return r.Rat, integer(1) }

func (rational) degree() int { return 0 }

func (r rational) coefficient(monomial value) (number.Rat, error) {
	if m, ok := monomial.(polynomial); !ok || m.len() != 1 {
		return number.Rat{}, errNoMonomial
	}
	if m := monomial.(polynomial); m.degree() == 0 {
		c, _ := m.term(0)
		return r.Quo(c), nil
	}
	return number.Rat{}, nil
}

var errNoMonomial = errors.New("expected a single monomial")

func (rational) dependence(t *thread, elements []value, rankOnly bool) (*dependence, error) {
	rows := make([]value, len(elements))
	for i, e := range elements {
		rows[i] = &list{elements: []value{e}}
	}
	return (&list{}).dependence(t, rows, rankOnly)
}

// exponentOf returns y as the exponent of a value that is no number.
func exponentOf(y value) (int, error) {
	n, ok := y.(rational)
	if !ok || !n.IsInt() {
		return 0, fmt.Errorf("an exponent must be an integer, not %s", describe(y))
	}
	k, ok := n.small()
	if !ok || k > maxExponent || k < -maxExponent {
		return 0, errors.New("the exponent is over the limit of 1,000,000,000")
	}
	return k, nil
}

const maxExponent = 1_000_000_000

// describe names a short number by its value and anything else by its kind.
func describe(v value) string {
	if r, ok := v.(rational); ok && r.BitLen() < 100 {
		return r.String()
	} else if r, ok := v.(residue); ok && r.modulus.BitLen() < 100 {
		return fmt.Sprintf("%v modulo %v", r.value, r.modulus)
	}
	return article(v)
}
