package bracket

import (
	"errors"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// Fraction is a quotient of bracket polynomials. Its denominator does not vanish, has coprime integer coefficients with
// a positive first, and shares no bracket as a factor of all terms with the numerator.
type Fraction struct {
	num, den Poly
}

// ErrVanishingDivisor is the error of a division by a polynomial that is zero by the syzygies.
var ErrVanishingDivisor = errors.New("division by a bracket polynomial that vanishes")

// Whole returns p/1.
func Whole(p Poly) Fraction { return Fraction{p, Constant(number.Int(1))} }

// Num returns the numerator.
func (f Fraction) Num() Poly { return f.num }

// Den returns the denominator.
func (f Fraction) Den() Poly { return f.den }

func (f Fraction) String() string { return "(" + f.num.String() + ")/(" + f.den.String() + ")" }

// cancel returns num/den for a den that does not vanish.
func cancel(run *steps.Run, num, den Poly) (f Fraction, err error) {
	if num.IsZero() {
		return Whole(num), nil
	}
	common := CommonFactor(num).GCD(CommonFactor(den))
	if f.num, err = Without(run, num, common); err != nil {
		return f, err
	}
	if f.den, err = Without(run, den, common); err != nil {
		return f, err
	}
	c := f.den.Content().Pow(-1)
	if f.num, f.den = f.num.Scale(c), f.den.Scale(c); f.num.Primitive().Equal(f.den) {
		return Whole(Constant(f.num.Content())), nil
	}
	return f, nil
}

// Mul returns f*g.
func (f Fraction) Mul(run *steps.Run, g Fraction) (Fraction, error) {
	num, err := Mul(run, f.num, g.num)
	if err != nil {
		return f, err
	}
	den, err := Mul(run, f.den, g.den)
	if err != nil {
		return f, err
	}
	return cancel(run, num, den)
}

// Inverse returns 1/f, or [ErrVanishingDivisor].
func (f Fraction) Inverse(run *steps.Run) (Fraction, error) {
	if zero, err := Vanishes(run.Quiet(), f.num); err != nil {
		return f, err
	} else if zero {
		return f, ErrVanishingDivisor
	}
	return cancel(run, f.den, f.num)
}

// Pow returns f to the power k, for k >= 0.
func (f Fraction) Pow(run *steps.Run, k int) (g Fraction, err error) {
	if g.num, err = Pow(run, f.num, k); err != nil {
		return g, err
	}
	g.den, err = Pow(run, f.den, k)
	return g, err
}

// Add returns f + g.
func (f Fraction) Add(run *steps.Run, g Fraction) (Fraction, error) {
	nums, den, err := CommonDenominator(run, f, g)
	if err != nil {
		return f, err
	}
	return cancel(run, nums[0].Add(nums[1]), den)
}

// CommonDenominator writes the fractions over one denominator, in which factors that are the same as written occur
// only as often as they are needed.
func CommonDenominator(run *steps.Run, fractions ...Fraction) (nums []Poly, den Poly, err error) {
	var brackets Monomial
	var sums []Poly // the different denominators, without their common brackets
	own := make([]int, len(fractions))
	for i, f := range fractions {
		m := CommonFactor(f.den)
		brackets = brackets.Mul(m.Without(brackets))
		rest, err := Without(run, f.den, m)
		if err != nil {
			return nil, den, err
		}
		for own[i] < len(sums) && !sums[own[i]].Equal(rest) {
			own[i]++
		}
		if own[i] == len(sums) {
			sums = append(sums, rest)
		}
	}
	complete := func(p Poly, m Monomial, skip int) (Poly, error) {
		p, err := Mul(run, p, m.Poly())
		for k := 0; k < len(sums) && err == nil; k++ {
			if k != skip {
				p, err = Mul(run, p, sums[k])
			}
		}
		return p, err
	}
	nums = make([]Poly, len(fractions))
	for i, f := range fractions {
		if nums[i], err = complete(f.num, brackets.Without(CommonFactor(f.den)), own[i]); err != nil {
			return nil, den, err
		}
	}
	den, err = complete(Constant(number.Int(1)), brackets, -1)
	return nums, den, err
}

// Straighten straightens the numerator and the denominator.
func (f Fraction) Straighten(run *steps.Run, opts Options) (Fraction, error) {
	for i, part := range []*Poly{&f.num, &f.den} {
		before, inner := f, run.Nested()
		var err error
		if *part, err = Straighten(inner, *part, opts); err != nil {
			return before, err
		}
		if len(inner.Steps()) > 0 {
			run.Record(steps.Step{Rule: "straighten the " + [...]string{"numerator", "denominator"}[i], Before: before, After: f, Steps: inner.Steps()})
		}
		if f.num.IsZero() {
			return Whole(f.num), nil
		}
	}
	reduced, err := cancel(run, f.num, f.den)
	if err == nil && run.Tracing() && !reduced.den.Equal(f.den) {
		run.Record(steps.Step{Rule: "cancel the common factor", Before: f, After: reduced})
	}
	return reduced, err
}
