package bracket

import (
	"fmt"
	"math/rand/v2"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// At returns the value of p at the coordinates. A bracket of k points takes the first k coordinates of each.
func At(run *steps.Run, p Poly, coordinates map[Point][]number.Rat) (number.Rat, error) {
	return Evaluate(run, p, exact, func(x Point, n int) ([]number.Rat, error) {
		v, found := coordinates[x]
		if !found {
			return nil, fmt.Errorf("the point %v has no coordinates", x)
		}
		if len(v) < n {
			return nil, fmt.Errorf("the point %v needs %d coordinates, not %d", x, n, len(v))
		}
		return v, nil
	})
}

// Evaluate computes p in a field, into which embed takes the coefficients. The function at gives at least n coordinates of a point.
func Evaluate[F number.Field[F]](run *steps.Run, p Poly, embed func(number.Rat) F, at func(x Point, n int) ([]F, error)) (F, error) {
	var sum F
	minors := map[Row]F{}
	for _, t := range p.Terms() {
		if err := run.Err(); err != nil {
			return sum, err
		}
		product := embed(t.Coef)
		for r, k := range t.Mono.Factors() {
			minor, found := minors[r]
			if !found {
				var err error
				if minor, err = evaluateRow(run, r, at); err != nil {
					return sum, err
				}
				minors[r] = minor
			}
			product = product.Mul(minor.Pow(k))
		}
		sum = sum.Add(product)
	}
	return sum, nil
}

func evaluateRow[F number.Field[F]](run *steps.Run, r Row, at func(x Point, n int) ([]F, error)) (minor F, err error) {
	points := r.Points()
	matrix := make([][]F, len(points))
	for i, x := range points {
		v, err := at(x, len(points))
		if err != nil {
			return minor, err
		}
		matrix[i] = append(matrix[i], v[:len(points)]...)
	}
	return linear.Determinant(run, matrix)
}

// sample gives each point pseudo-random integer coordinates in a field, as they are asked for.
type sample[F number.Field[F]] struct {
	embed       func(number.Rat) F
	random      *rand.Rand
	coordinates map[Point][]F
}

func newSample[F number.Field[F]](seed uint64, embed func(number.Rat) F) *sample[F] {
	return &sample[F]{embed, rand.New(rand.NewPCG(seed, 1)), map[Point][]F{}}
}

func (s *sample[F]) at(x Point, n int) ([]F, error) {
	for len(s.coordinates[x]) < n {
		s.coordinates[x] = append(s.coordinates[x], s.embed(number.Int(s.random.Int64N(1<<30))))
	}
	return s.coordinates[x], nil
}

func exact(c number.Rat) number.Rat { return c }

// Vanishes reports whether p is zero by the syzygies. A nonzero value at one choice of coordinates proves that it is
// not, which is usually far quicker than straightening; that p is zero is only ever shown by straightening.
func Vanishes(run *steps.Run, p Poly) (bool, error) {
	if p.Len() <= 1 {
		return p.IsZero(), nil
	}
	if !run.Tracing() {
		if v, err := Evaluate(run, p.Primitive(), number.Reduce, newSample(0, number.Reduce).at); err != nil || v != 0 {
			return false, err
		}
		// The bracket ring has no zero divisors.
		var err error
		if p, err = Without(run, p, CommonFactor(p)); err != nil {
			return false, err
		}
	}
	straight, err := Straighten(run, p, Options{})
	return err == nil && straight.IsZero(), err
}
