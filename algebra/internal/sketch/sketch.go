// Package sketch holds the floating-point geometry of figures: the search for a well-spread one, the tracing of conics, and hidden
// lines. Nothing is concluded from it.
package sketch

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// MaxPoints is the number of points that a figure can hold.
const MaxPoints = 200

// The reasons why there is no figure.
var (
	ErrEmpty      = errors.New("there are no points to draw")
	ErrTooMany    = errors.New("a figure is limited to 200 points")
	ErrParameters = errors.New("a figure needs numbers in place of the parameters")
	ErrNotFound   = errors.New("no real coordinates were found for this construction")
)

// Real is an approximate number. A sum that cancels to within rounding is 0, so that incidences are seen at any scale.
type Real float64

// Approximately returns the nearest to a rational number.
func Approximately(c number.Rat) Real {
	if n, small := c.Int64(); small {
		return Real(n)
	}
	f, _ := c.Big().Float64()
	return Real(f)
}

// Add returns a + b.
func (a Real) Add(b Real) Real {
	if math.Abs(float64(a+b)) < 1e-10*math.Abs(float64(a)) {
		return 0
	}
	return a + b
}

// IsZero reports whether a is 0.
func (a Real) IsZero() bool { return a == 0 }

// Neg returns -a.
func (a Real) Neg() Real { return -a }

// Sub returns a - b.
func (a Real) Sub(b Real) Real { return a.Add(-b) }

// Mul returns ab.
func (a Real) Mul(b Real) Real { return a * b }

// Quo returns a/b.
func (a Real) Quo(b Real) Real { return a / b }

// Pow returns the nth power.
func (a Real) Pow(n int) Real { return Real(math.Pow(float64(a), float64(n))) }

// XY is a place on the page.
type XY = [2]float64

// Distance returns that of two places.
func Distance(a, b XY) float64 { return math.Sqrt((a[0]-b[0])*(a[0]-b[0]) + (a[1]-b[1])*(a[1]-b[1])) }

// Between returns a + t(b - a).
func Between(a, b XY, t float64) XY { return XY{a[0] + t*(b[0]-a[0]), a[1] + t*(b[1]-a[1])} }

// Turn returns twice the signed area of a triangle.
func Turn(a, b, c XY) float64 { return (b[0]-a[0])*(c[1]-a[1]) - (b[1]-a[1])*(c[0]-a[0]) }

// Thickness returns the least altitude of a triangle.
func Thickness(a, b, c XY) float64 {
	return math.Abs(Turn(a, b, c)) / max(Distance(a, b), Distance(b, c), Distance(c, a))
}

// Bounds returns the centre and the side of the least square around the places. The side for a single place is 1.
func Bounds(places []XY) (centre XY, extent float64) {
	for j := 0; j < 2 && len(places) > 0; j++ {
		low, high := math.Inf(1), math.Inf(-1)
		for _, p := range places {
			low, high = min(low, p[j]), max(high, p[j])
		}
		centre[j], extent = (low+high)/2, max(extent, high-low)
	}
	if extent == 0 {
		extent = 1
	}
	return centre, extent
}

// Crowding is small for a good picture: a soft maximum of how close things come, against the size of the whole.
type Crowding struct {
	Extent, Sum float64
	Lenient     bool // some points are given, and may coincide
}

// Push counts a distance that should be large.
func (c *Crowding) Push(distance float64) {
	x := c.Extent / distance
	if c.Lenient {
		x = min(x, 200)
	}
	c.Sum += x * x * x * x
}

// Search returns n vectors of that dimension with a low score, or nil if none has a finite one. It climbs from the best of many
// seeded starts, of which half lie on the unit sphere, where points are in convex position. If all is settled, the score ignores them.
func Search(run *steps.Run, n, dimension int, settled bool, score func([][]float64) float64) (best [][]float64) {
	random, least := rand.New(rand.NewPCG(1, 4)), math.Inf(1)
	for start := range max(2, min(12, 240/max(n, 1))) {
		var current [][]float64
		own := math.Inf(1)
		for try := 0; try < 700 && run.Err() == nil; try++ {
			next := slices.Clone(current)
			if try < 200 || current == nil {
				next = make([][]float64, n)
			}
			for i, v := range next {
				if v == nil {
					next[i] = scatter(random, dimension, start%2 == 1 && dimension > 1)
				} else if random.IntN(3) == 0 {
					next[i] = scatter(random, dimension, false)
					for j, x := range v {
						next[i][j] = x + next[i][j]*0.4*random.Float64()*random.Float64()
					}
				}
			}
			if s := score(next); s < own {
				if current, own = next, s; s < least {
					best, least = next, s
				}
			}
			if settled {
				return best
			}
		}
	}
	return best
}

func scatter(random *rand.Rand, dimension int, unit bool) []float64 {
	v, length := make([]float64, dimension), 0.0
	for j := range v {
		v[j] = random.NormFloat64()
		length += v[j] * v[j]
	}
	for j := 0; j < dimension && unit; j++ {
		v[j] = v[j]/math.Sqrt(length) + 0.02*random.NormFloat64()
	}
	return v
}
