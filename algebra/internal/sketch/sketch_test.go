package sketch_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"alg/algebra/internal/sketch"
)

func deep(x, y, depth float64) sketch.Deep { return sketch.Deep{At: sketch.XY{x, y}, Depth: depth} }

func TestALineIsHiddenJustWhereItIsBehindAPatch(t *testing.T) {
	square := sketch.Hull([]sketch.Deep{deep(1, 1, 0), deep(0, 0, 0), deep(-1, -1, 0), deep(1, -1, 0), deep(1, 0, 0), deep(-1, 1, 0)})
	require.Len(t, square, 4)
	require.InDelta(t, 2, square.Width(), 1e-9)
	for name, c := range map[string]struct {
		a, b   sketch.Deep
		hidden []float64 // the x of the ends of the hidden pieces
	}{
		"behind":         {deep(-2, 0, 1), deep(2, 0, 1), []float64{-1, 1}},
		"before":         {deep(-2, 0, -1), deep(2, 0, -1), nil},
		"through":        {deep(-2, 0, -1), deep(2, 0, 1), []float64{0, 1}},
		"in the plane":   {deep(-2, 0, 0), deep(2, 0, 0), nil},
		"beside":         {deep(-2, 2, 1), deep(2, 2, 1), nil},
		"behind an edge": {deep(-2, 1, 1), deep(2, 1, 1), nil},
	} {
		var hidden []float64
		at := c.a.At
		for _, piece := range sketch.Split(c.a, c.b, []sketch.Patch{square, square}) {
			require.Equal(t, at, piece.From, name)
			if at = piece.To; piece.Hidden {
				hidden = append(hidden, piece.From[0], piece.To[0])
			}
		}
		require.Equal(t, c.b.At, at, name)
		require.Len(t, hidden, len(c.hidden), name)
		for i := range hidden {
			require.InDelta(t, c.hidden[i], hidden[i], 1e-4, name)
		}
	}
}

func TestArcsLieOnTheirConicAndPassThroughItsPoints(t *testing.T) {
	for name, five := range map[string][5]sketch.XY{
		"circle":    {{5, 0}, {3, 4}, {-4, 3}, {0, -5}, {-3, -4}},
		"ellipse":   {{0, 0}, {3, 0}, {5, 2}, {4, 4}, {0, 1}},
		"parabola":  {{0, 0}, {1, 1}, {-1, 1}, {2, 4}, {-2, 4}},
		"sideways":  {{0, 0}, {1, 1}, {1, -1}, {4, 2}, {4, -2}},
		"hyperbola": {{1, 1}, {2, 0.5}, {0.5, 2}, {-1, -1}, {-2, -0.5}},
		"lines":     {{0, 0}, {1, 0}, {3, 0}, {1, 1}, {2, 3}},
	} {
		k := sketch.Through(five)
		centre, extent := sketch.Bounds(five[:])
		traced := slices.Concat(k.Arcs(centre, extent)...)
		for _, p := range traced {
			require.False(t, k.Distance(p) > 1e-6, name)
		}
		for _, p := range five {
			require.True(t, slices.ContainsFunc(traced, func(q sketch.XY) bool { return sketch.Distance(p, q) < extent/40 }), "%s at %v", name, p)
		}
	}
}

func TestTheSearchFindsAMinimumOrNothing(t *testing.T) {
	best := sketch.Search(nil, 1, 2, false, func(v [][]float64) float64 { return math.Hypot(v[0][0]-1, v[0][1]-2) })
	require.InDeltaSlice(t, []float64{1, 2}, best[0], 0.02)
	require.Nil(t, sketch.Search(nil, 1, 2, false, func([][]float64) float64 { return math.NaN() }))
}
