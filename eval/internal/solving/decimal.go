package solving

import (
	"math/big"
	"strings"

	"alg/algebra/groebner/solve"
	"alg/eval/internal/core"
	"alg/lang"
)

const maxPlaces = 1_000_000

// rounded returns x to so many places. A tie goes away from zero, and what rounds to 0 has no sign.
func rounded(t *core.Thread, x solve.Number, places int) (string, error) {
	r, rational := x.Rat()
	negative := rational && r.Sign() < 0
	if negative {
		x = solve.Rational(r.Neg())
	}
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(places)), nil)
	n, err := x.Floor(t.Run, scale.Lsh(scale, 1))
	if err != nil {
		return "", err
	}
	n.Rsh(n.Add(n, big.NewInt(1)), 1)
	negative = negative && n.Sign() != 0 || n.Sign() < 0
	digits, err := core.Detached(t, n.BitLen(), func() (string, error) { return new(big.Int).Abs(n).String(), nil })
	if digits = strings.Repeat("0", max(places+1-len(digits), 0)) + digits; places > 0 {
		digits = digits[:len(digits)-places] + "." + digits[len(digits)-places:]
	}
	if negative {
		digits = "-" + digits
	}
	return digits, err
}

func decimal(c *core.Call) (core.Value, error) {
	places, err := c.Count(1)
	if err != nil {
		return nil, err
	} else if places > maxPlaces {
		return nil, c.Errorf(1, "the number of places is over the limit of 1,000,000")
	}
	return c.Each(func(v core.Value) (core.Value, error) {
		x, ok := numberOf(v)
		if !ok {
			return nil, c.Expected(0, "a rational or an algebraic number", v)
		}
		digits, err := rounded(c.Thread, x, places)
		return core.Text(digits), err
	})
}

// Float returns the number to within a unit in the last place.
func (a algebraic) Float(t *core.Thread) (float64, error) {
	for bits := uint(80); ; bits *= 2 {
		n, err := a.x.Floor(t.Run, new(big.Int).Lsh(big.NewInt(1), bits))
		if err != nil {
			return 0, err
		} else if x := new(big.Float).SetInt(n); n.BitLen() > 60 {
			near, _ := x.SetMantExp(x, -int(bits)).Float64()
			return near, nil
		}
	}
}

// approximation is the decimals of a number, as the prompt shows them.
type approximation string

func (approximation) Kind() string { return "number" }

func (a approximation) Tree(*core.Printing) lang.Expr {
	if digits, negative := strings.CutPrefix(string(a), "-"); negative {
		return &lang.Prefix{Op: lang.Minus, Operand: &lang.Number{Numerator: digits}}
	}
	return &lang.Number{Numerator: string(a)}
}

// shownDigits is the number of places that the prompt shows, after any leading zeros.
const shownDigits = 10

func (a algebraic) Approximation(t *core.Thread) (core.Value, error) {
	for places := shownDigits; ; {
		digits, err := rounded(t, a.x, places)
		significant := len(strings.TrimLeft(strings.Replace(digits, ".", "", 1), "-0"))
		switch {
		case err != nil || significant >= shownDigits && significant <= shownDigits+1 || places == shownDigits && significant > shownDigits:
			return approximation(digits), err
		case significant == 0:
			places *= 2
		default:
			places += shownDigits - significant
		}
	}
}
