package curve_test

import (
	"context"
	"math"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/polynomial/curve"
	"alg/algebra/steps"
	"alg/internal/property"
)

var names = [2]string{"x", "y"}

// poly returns the sum of c*x^i*y^j for each {c, i, j}.
func poly(terms ...[3]int) (f polynomial.Poly) {
	var ring polynomial.Ring
	for _, t := range terms {
		f = ring.Add(f, ring.Scale(number.Int(int64(t[0])), polynomial.Monomial(names[:], []uint32{uint32(t[1]), uint32(t[2])})))
	}
	return f
}

func distance(trace curve.Trace, at curve.Point) float64 {
	least := math.Inf(1)
	for _, d := range trace.Dots {
		least = min(least, math.Hypot(d[0]-at[0], d[1]-at[1]))
	}
	for _, arc := range trace.Arcs {
		for i, b := range arc[1:] {
			dx, dy, ex, ey := b[0]-arc[i][0], b[1]-arc[i][1], at[0]-arc[i][0], at[1]-arc[i][1]
			s := min(max((ex*dx+ey*dy)/max(dx*dx+dy*dy, 1e-30), 0), 1)
			least = min(least, math.Hypot(ex-s*dx, ey-s*dy))
		}
	}
	return least
}

func TestEachChangeOfSignOnAGridIsOnTheTrace(t *testing.T) {
	property.Check(t, 25, func(t *rapid.T) {
		terms := [][3]int{{1, 0, 5}}
		for range 6 {
			terms = append(terms, [3]int{rapid.IntRange(-5, 5).Draw(t, "c"), rapid.IntRange(0, 3).Draw(t, "i"), rapid.IntRange(0, 3).Draw(t, "j")})
		}
		p := property.Must(curve.Draw(nil, []polynomial.Poly{poly(terms...)}, names, curve.Options{Window: &curve.Window{{-2, 2}, {-2, 2}}}))
		positive := func(at curve.Point) bool {
			sum := 0.0
			for _, t := range terms {
				sum += float64(t[0]) * math.Pow(4*at[0]-2, float64(t[1])) * math.Pow(4*at[1]-2, float64(t[2]))
			}
			return sum > 0
		}
		for u := 0.0123; u < 1; u += 0.05 {
			for v := 0.001; v < 0.99; v += 0.004 {
				for _, ends := range [][2]curve.Point{{{u, v}, {u, v + 0.004}}, {{v, u}, {v + 0.004, u}}} {
					if positive(ends[0]) != positive(ends[1]) {
						require.Less(t, distance(p.Traces[0], ends[0]), 0.008)
					}
				}
			}
		}
	})
}

func TestCirclesAreRoundAndMeetWhereEuclidSays(t *testing.T) {
	property.Check(t, 20, func(t *rapid.T) {
		a, b, r, s := rapid.IntRange(1, 6).Draw(t, "a"), rapid.IntRange(-4, 4).Draw(t, "b"), rapid.IntRange(1, 5).Draw(t, "r"), rapid.IntRange(1, 5).Draw(t, "s")
		first := poly([3]int{1, 2, 0}, [3]int{1, 0, 2}, [3]int{-r * r, 0, 0})
		second := poly([3]int{1, 2, 0}, [3]int{1, 0, 2}, [3]int{-2 * a, 1, 0}, [3]int{-2 * b, 0, 1}, [3]int{a*a + b*b - s*s, 0, 0})
		p := property.Must(curve.Draw(nil, []polynomial.Poly{property.Must(polynomial.Ring{}.Mul(first, first)), second}, names, curve.Options{Common: true}))
		d := a*a + b*b
		require.Len(t, p.Marks, 1+number.Int(int64(((r+s)*(r+s)-d)*(d-(r-s)*(r-s)))).Sign())
		for _, at := range p.Marks {
			require.InDelta(t, r, math.Hypot(at[0], at[1]), 1e-12)
			require.InDelta(t, s, math.Hypot(at[0]-float64(a), at[1]-float64(b)), 1e-12)
		}
		length := 0.0
		for _, arc := range p.Traces[0].Arcs {
			for i, at := range arc[1:] {
				length += math.Hypot((at[0]-arc[i][0])*(p.Window[0][1]-p.Window[0][0]), (at[1]-arc[i][1])*(p.Window[1][1]-p.Window[1][0]))
			}
		}
		require.InEpsilon(t, 2*math.Pi*float64(r), length, 0.003)
	})
}

func TestOnlyIsolatedPointsAreDots(t *testing.T) {
	for dots, f := range []polynomial.Poly{
		poly([3]int{1, 0, 2}, [3]int{-1, 3, 0}, [3]int{-1, 2, 0}),                 // a node
		poly([3]int{1, 0, 2}, [3]int{-1, 3, 0}, [3]int{1, 2, 0}),                  // an acnode
		poly([3]int{1, 0, 2}, [3]int{1, 4, 0}, [3]int{-4, 2, 0}, [3]int{4, 0, 0}), // two irrational points
	} {
		require.Len(t, property.Must(curve.Draw(nil, []polynomial.Poly{f}, names, curve.Options{})).Traces[0].Dots, dots)
	}
}

func TestTheWindowHasEachBranch(t *testing.T) {
	f := poly([3]int{1, 2, 1}, [3]int{-1, 0, 1}, [3]int{-1, 0, 0}) // y = 1/(x^2 - 1)
	p := property.Must(curve.Draw(nil, []polynomial.Poly{f}, names, curve.Options{}))
	for _, at := range []curve.Point{{0, -1}, {1.5, 0.8}, {-1.5, 0.8}} {
		part, inside := p.Window.Part(at)
		require.True(t, inside)
		require.Less(t, distance(p.Traces[0], part), 0.002)
	}
}

func TestDrawingStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := curve.Draw(steps.New(ctx, 0), []polynomial.Poly{poly([3]int{1, 90, 0}, [3]int{1, 1, 91}, [3]int{3, 7, 8}, [3]int{-1, 0, 0})}, names, curve.Options{})
	require.Error(t, err)
}
