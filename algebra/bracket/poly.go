package bracket

import (
	"errors"
	"maps"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Poly is a bracket polynomial. Its methods treat monomials as independent; [Vanishes] knows the syzygies.
type Poly = linear.Sum[Monomial]

// MaxDegree is the greatest number of brackets in a monomial.
const MaxDegree = 1_000_000_000

// ErrDegree is the error of a product with more than [MaxDegree] brackets.
var ErrDegree = errors.New("the degree is over the limit of 1,000,000,000")

// Constant returns c as a polynomial.
func Constant(c number.Rat) Poly { return linear.Single(c, Monomial{}) }

// Of returns the bracket of the points: sorted, with the sign of the permutation, and zero if a point repeats.
func Of(points ...Point) Poly {
	r, sign := SortedRow(points...)
	return linear.Single(number.Int(int64(sign)), Monomial{r.code + "\x01"})
}

// Degree returns the greatest number of brackets in a term of p, and 0 if there is none.
func Degree(p Poly) int {
	if p.IsZero() {
		return 0
	}
	return p.Lead().Mono.Degree()
}

// Mul returns p*q.
func Mul(run *steps.Run, p, q Poly) (Poly, error) {
	if Degree(p)+Degree(q) > MaxDegree {
		return Poly{}, ErrDegree
	}
	return linear.Product(run, p, q, Monomial.Mul)
}

// Pow returns p to the power k, for k >= 0.
func Pow(run *steps.Run, p Poly, k int) (Poly, error) {
	switch {
	case float64(Degree(p))*float64(k) > MaxDegree:
		return Poly{}, ErrDegree
	case p.Len() == 1:
		return linear.Single(p.Lead().Coef.Pow(k), p.Lead().Mono.Pow(k)), nil
	case p.IsZero():
		return Constant(number.Rat{}.Pow(k)), nil
	}
	// The power of two terms alone has k + 1 coefficients of about k bits.
	err := run.Reserve(float64(k)*float64(k)/8, 1)
	power := Constant(number.Int(1))
	for ; k > 0 && err == nil; k-- {
		power, err = Mul(run, power, p)
	}
	return power, err
}

// CommonFactor returns the product of the brackets that stand in every term of p.
func CommonFactor(p Poly) Monomial {
	var common Monomial
	for i, t := range p.Terms() {
		if i == 0 {
			common = t.Mono
		} else if common = common.GCD(t.Mono); common.IsOne() {
			break
		}
	}
	return common
}

// Without returns p with the brackets of m taken out of each term.
func Without(run *steps.Run, p Poly, m Monomial) (Poly, error) {
	if m.IsOne() {
		return p, nil
	}
	return linear.Map(run, p, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
		out.Add(t.Coef, t.Mono.Without(m))
		return nil
	})
}

// Brackets returns the different brackets that occur in the polynomials, in increasing order.
func Brackets(polys ...Poly) []Row {
	seen := map[Row]bool{}
	for _, p := range polys {
		for _, t := range p.Terms() {
			for r := range t.Mono.Factors() {
				seen[r] = true
			}
		}
	}
	return slices.SortedFunc(maps.Keys(seen), Row.Compare)
}

// PointsOf returns the different points of the rows, in increasing order.
func PointsOf(rows []Row) []Point {
	seen := map[Point]bool{}
	for _, r := range rows {
		for _, p := range r.Points() {
			seen[p] = true
		}
	}
	return slices.SortedFunc(maps.Keys(seen), Point.Compare)
}

// Replace puts image(r) in the place of each bracket r of p.
func Replace(run *steps.Run, p Poly, image func(Row) (Poly, error)) (Poly, error) {
	images := map[Row]Poly{}
	for _, r := range Brackets(p) {
		var err error
		if images[r], err = image(r); err != nil {
			return Poly{}, err
		}
	}
	return linear.Map(run, p, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
		product := Constant(number.Int(1))
		for r, k := range t.Mono.Factors() {
			power, err := Pow(run, images[r], k)
			if err != nil {
				return err
			}
			if product, err = Mul(run, product, power); err != nil {
				return err
			}
		}
		out.AddScaled(t.Coef, product)
		return nil
	})
}

// Rename returns r with each point that is a key of the map replaced by its value.
func (r Row) Rename(names map[Point]Point) Row {
	points := r.Points()
	for i, p := range points {
		if q, found := names[p]; found {
			points[i] = q
		}
	}
	return NewRow(points...)
}

// Poly returns m as a polynomial.
func (m Monomial) Poly() Poly { return linear.Single(number.Int(1), m) }

// Scale returns c*m*p.
func Scale(p Poly, c number.Rat, m Monomial) Poly {
	if m.IsOne() {
		return p.Scale(c)
	}
	product, _ := linear.Product(nil, p, linear.Single(c, m), Monomial.Mul) // a nil run never fails
	return product
}
