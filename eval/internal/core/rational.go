package core

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/lang"
)

// Rational is a number. One that was typed as a digit word keeps its spelling, since it may yet turn out to name elements.
type Rational struct {
	number.Rat
	Word    string
	Literal bool // it is a sum of numbers that are written out, which may have been meant as one of elements
	Exact   bool // it is the monomial 1 among the monomials of a polynomial
}

// IsNumber reports whether v is a rational number or another scalar.
func IsNumber(v Value) bool {
	switch v.(type) {
	case Rational, scalar:
		return true
	}
	return false
}

// ErrZeroDivisor is the error of a division by zero.
var ErrZeroDivisor = errors.New("division by zero")

// Integer returns n as a value.
func Integer(n int) Rational { return Rational{Rat: number.Int(int64(n))} }

func (t *Thread) numeral(digits string) (Rational, error) {
	if len(digits) > maxDigits+1 || len(digits) > maxDigits && !strings.Contains(digits, ".") {
		return Rational{}, ErrDigits
	}
	if n, err := strconv.Atoi(digits); err == nil {
		return Integer(n), nil
	}
	return Detached(t, 4*len(digits), func() (Rational, error) {
		n, _ := number.Parse(digits)
		return Rational{Rat: n}, nil
	})
}

func (t *Thread) number(e *lang.Number) (Value, error) {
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
	return Rational{}.Binary(t, lang.Over, n, d)
}

func (t *Thread) timesPowerOfTen(mantissa, exponent string) (Value, error) {
	k, err := strconv.Atoi(exponent)
	if err != nil {
		return nil, ErrDigits
	}
	n, err := t.numeral(mantissa)
	if err != nil {
		return nil, err
	}
	scale, err := Rational{}.Binary(t, lang.Raise, Integer(10), Integer(k))
	if err != nil {
		return nil, err
	}
	return Rational{}.Binary(t, lang.Times, n, scale)
}

func (r Rational) Kind() string {
	if r.HasParameters() {
		return "rational function"
	}
	return "number"
}

func (r Rational) Tree(p *Printing) lang.Expr {
	if r.HasParameters() {
		return p.function(r.Rat)
	} else if r.Sign() < 0 {
		return &lang.Prefix{Op: lang.Minus, Operand: p.Magnitude(r.Rat)}
	}
	return p.Magnitude(r.Rat)
}

// Small returns r as an int, if it is an integer well within that range.
func (r Rational) Small() (int, bool) {
	n, ok := r.Int64()
	return int(n), ok && -math.MaxInt/4 <= n && n <= math.MaxInt/4
}

func (Rational) Binary(t *Thread, op lang.Op, x, y Value) (Value, error) {
	a, okA := x.(Rational)
	b, okB := y.(Rational)
	if !okA || !okB || op == lang.Meet || op == lang.Join {
		return nil, nil
	}
	if a.HasParameters() || b.HasParameters() {
		return t.withParameters(op, a, b)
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
		return nil, ErrZeroDivisor
	case op == lang.Times && a.IsInt() && b.IsInt() && bits > MaxBits+1:
		return nil, ErrDigits
	}
	if bits < longNumber {
		return calculate(op, a, b)
	}
	base, exponent := a, b
	return Abandonable(t, func() (Value, error) { return calculate(op, base, exponent) })
}

func (t *Thread) withParameters(op lang.Op, a, b Rational) (_ Value, err error) {
	ring, result := polynomial.RingOf(t.Run, a.Rat, b.Rat), b.Rat
	switch op {
	case lang.Plus:
		result, err = ring.Sum(a.Rat, b.Rat)
	case lang.Raise:
		var k int
		if k, err = ExponentOf(b); err == nil && Log2(a.Rat) > 0 { // the power of two terms alone has k + 1 coefficients of about k bits
			err = t.Run.Reserve(float64(k)*float64(k)/8, 1)
		}
		if err == nil {
			result, err = ring.Power(a.Rat, k)
		}
	case lang.Over:
		if b.IsZero() {
			return nil, ErrZeroDivisor
		}
		result = b.Pow(-1)
		fallthrough
	default:
		result, err = ring.Product(a.Rat, result)
	}
	return Rational{Rat: result}, err
}

func calculate(op lang.Op, a, b Rational) (Value, error) {
	var r number.Rat
	switch op {
	case lang.Plus:
		r = a.Add(b.Rat)
	case lang.Times:
		r = a.Mul(b.Rat)
	case lang.Over:
		r = a.Quo(b.Rat)
	default:
		n, _ := b.Small()
		r = a.Pow(n)
	}
	if r.BitLen() > MaxBits {
		return nil, ErrDigits
	}
	return Rational{Rat: r}, nil
}

// checkPower returns a small exponent with the effect of n on a, and the size of the power.
func checkPower(a, n Rational) (exponent Rational, bits int, err error) {
	switch {
	case !n.IsInt():
		return n, 0, errors.New("an exponent must be an integer")
	case a.IsZero() && n.Sign() < 0:
		return n, 0, ErrZeroDivisor
	case a.BitLen() <= 1:
		if n.Quo(number.Int(2)).IsInt() {
			return Integer(2 * n.Sign()), 0, nil
		}
		return Integer(1), 0, nil
	}
	k, ok := n.Small()
	if size := Log2(a.Rat) * math.Abs(float64(k)); ok && size <= maxDigits*math.Log2(10)-1e-6 {
		return n, int(size), nil
	}
	return n, 0, ErrDigits
}

// Log2 estimates from below the logarithm of the numerator or denominator, whichever is greater. It serves the limits.
func Log2(a number.Rat) float64 {
	if a.HasParameters() {
		num, den := polynomial.Parts(a)
		size := float64(num.Len() + den.Len() - 2)
		for _, p := range [2]polynomial.Poly{num, den} {
			for c := range p.Terms() {
				size = max(size, Log2(c))
			}
		}
		return min(size, 64)
	} else if a.BitLen() > 62 {
		return float64(a.BitLen() - 1)
	}
	num, _ := a.Num().Abs().Int64()
	den, _ := a.Den().Int64()
	return math.Log2(float64(max(num, den)))
}

func (r Rational) Vanishes(*Thread) (bool, error) { return r.IsZero(), nil }

func (r Rational) Normal(*Thread) (Value, error) { return r, nil }

func (r Rational) Len() int { return r.Sign() * r.Sign() }

func (r Rational) Term(int) (number.Rat, Value) { return r.Rat, Integer(1) }

func (Rational) Degree() int { return 0 }

func (r Rational) Coefficient(monomial Value) (number.Rat, error) {
	if m, ok := monomial.(Polynomial); !ok || m.Len() != 1 {
		return number.Rat{}, ErrNoMonomial
	}
	if m := monomial.(Polynomial); m.Degree() == 0 {
		c, _ := m.Term(0)
		return r.Quo(c), nil
	}
	return number.Rat{}, nil
}

// ErrNoMonomial is the error of a coefficient that is asked of a sum.
var ErrNoMonomial = errors.New("expected a single monomial")

// ExponentOf returns y as the exponent of a value that is no number.
func ExponentOf(y Value) (int, error) {
	n, ok := y.(Rational)
	if !ok || !n.IsInt() {
		return 0, fmt.Errorf("an exponent must be an integer, not %s", Describe(y))
	}
	k, ok := n.Small()
	if !ok || k > maxExponent || k < -maxExponent {
		return 0, errors.New("the exponent is over the limit of 1,000,000,000")
	}
	return k, nil
}

const maxExponent = 1_000_000_000

// Describe names a short number by its value and anything else by its kind.
func Describe(v Value) string {
	if r, ok := v.(Rational); ok && r.HasParameters() {
		if names := polynomial.Names(r.Rat); r.Equal(polynomial.Parameter(names[0])) {
			return "the parameter " + names[0]
		}
	} else if ok && r.BitLen() < 100 {
		return r.String()
	} else if s, ok := v.(scalar); ok {
		return s.Describe()
	}
	return Article(v)
}
