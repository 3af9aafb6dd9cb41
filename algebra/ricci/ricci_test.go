package ricci

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/algebra/steps"
	"alg/internal/property"
)

var (
	scalar  = Symbol{FirstID, 0, NoSymmetry}
	vector  = Symbol{FirstID + 1, 1, NoSymmetry}
	symbols = []Symbol{
		Curvature, Curvature, Curvature, Curvature, scalar, vector,
		{FirstID + 2, 2, NoSymmetry}, {FirstID + 3, 2, Symmetric}, {FirstID + 4, 2, Antisymmetric}, {FirstID + 5, 3, Antisymmetric}, {FirstID + 6, 4, Riemann},
	}
)

func spaceOf(n int) *Space {
	if n == 0 {
		return NewSpace(polynomial.Parameter("n"))
	}
	return NewSpace(number.Int(int64(n)))
}

// drawFamily draws up to three factors, with at most so many derivatives on each and so many points in all. A derivative counts twice,
// since it commutes into half a curvature.
func drawFamily(t *rapid.T, derivatives, points int) family {
	kinds := rapid.Custom(func(t *rapid.T) kind {
		return kind{rapid.SampledFrom(symbols).Draw(t, "symbol"), derivatives - rapid.IntRange(0, derivatives).Draw(t, "fewer")}
	})
	f := family{free: rapid.IntRange(0, 3).Draw(t, "free")}
	for range 4 {
		if k := kinds.Draw(t, "kind"); f.points()+k.seats()+k.derivatives < points && len(f.kinds) < 3 {
			f.kinds, points = append(f.kinds, k), points-k.derivatives
		}
	}
	f.free += f.points() % 2
	slices.SortFunc(f.kinds, kind.compare)
	return f
}

func drawMonomial(t *rapid.T, f family) Poly {
	var pairs []pair
	for two := range slices.Chunk(rapid.Permutation(identityOrder(f.points())).Draw(t, "pairing"), 2) {
		pairs = append(pairs, pair(two))
	}
	return one(f.monomial(pairs))
}

func normal(s *Space, p Poly) Poly { return property.Must(s.Normal(nil, Tensor{Poly: p})).Poly }

// The sizes for each dimension at which evaluation is quick.
var (
	mostDerivatives = map[int]int{1: 4, 2: 4, 3: 3, 4: 3, 5: 2}
	mostPoints      = map[int]int{1: 12, 2: 14, 3: 14, 4: 14, 5: 13}
)

func TestNormalKeepsTheValueOnRandomMetrics(t *testing.T) {
	for n := 1; n <= 5; n++ {
		t.Run(fmt.Sprint(n), func(t *testing.T) {
			m, special, changed := newManifold(n, mostDerivatives[n], false, 1), spaceOf(n), 0
			property.Check(t, 50, func(t *rapid.T) {
				f := drawFamily(t, mostDerivatives[n], mostPoints[n])
				p := drawMonomial(t, f).AddScaled(number.Int(3), drawMonomial(t, f))
				for _, s := range []*Space{spaceOf(0), special} {
					form := normal(s, p)
					require.Equal(t, m.value(p), m.value(form))
					require.True(t, normal(s, form).Equal(form))
					if m.value(p) != 0 && !form.Equal(property.Must(prenormal(nil, p))) {
						changed++
					}
				}
				require.True(t, normal(special, p).Equal(normal(special, normal(spaceOf(0), p))))
			})
			assert.True(t, changed > 0 || n == 1)
		})
	}
}

// rankOfValues evaluates on one manifold after the other.
func rankOfValues(polys []Poly, manifolds []*manifold) int {
	var values linear.Echelon[residue]
	for _, m := range manifolds {
		row := make([]residue, len(polys))
		for i, p := range polys {
			row[i] = m.value(p)
		}
		values.Add(row)
	}
	return len(values.Rows)
}

func rankOfForms(s *Space, polys []Poly) int {
	forms := make([]Poly, len(polys))
	for i, p := range polys {
		forms[i] = normal(s, p)
	}
	return property.Must(linear.Rank(nil, forms))
}

func manifolds(count, n, derivatives int, conformal bool) (all []*manifold) {
	for seed := range count {
		all = append(all, newManifold(n, derivatives, conformal, uint64(seed)))
	}
	return all
}

func TestRanksAreThoseOfTheValues(t *testing.T) {
	const count = 12
	for n := 2; n <= 5; n++ {
		t.Run(fmt.Sprint(n), func(t *testing.T) {
			derivatives := mostDerivatives[n] - 1
			all, s := manifolds(count, n, derivatives, false), spaceOf(n)
			property.Check(t, 20, func(t *rapid.T) {
				f, polys := drawFamily(t, derivatives, 13), make([]Poly, count)
				for i := range polys {
					polys[i] = drawMonomial(t, f)
				}
				require.Equal(t, rankOfValues(polys, all), rankOfForms(s, polys))
			})
		})
	}
}

func monomials(all []Monomial) (polys []Poly) {
	for _, m := range all {
		polys = append(polys, one(m))
	}
	return polys
}

func TestTheScalarsOfOrderSixAreIndependentOnMetrics(t *testing.T) {
	generic := monomials(property.Must(spaceOf(0).Invariants(nil, 6, false)))
	for n, all := range map[int][]*manifold{2: manifolds(6, 2, 4, false), 3: manifolds(12, 3, 4, false)} {
		basis := monomials(property.Must(spaceOf(n).Invariants(nil, 6, false)))
		assert.Equal(t, len(basis), rankOfValues(basis, all))
		assert.Equal(t, len(basis), rankOfValues(generic, all))
		assert.Equal(t, len(basis), rankOfForms(spaceOf(n), generic))
	}
}

// The counts for any dimension are those of Fulling, King, Wybourne and Cummins (1992).
func TestCountsOfScalars(t *testing.T) {
	for n, counts := range map[int][]int{0: {1, 4, 17, 92}, 5: {1, 4, 16, 84}, 4: {1, 4, 15, 68}, 3: {1, 3, 10, 34}} {
		s := spaceOf(n)
		for i, count := range counts {
			basis := property.Must(s.Invariants(nil, 2*i+2, false))
			assert.Len(t, basis, count)
			for _, p := range monomials(basis) {
				require.True(t, normal(s, p).Equal(p))
			}
		}
	}
	assert.Empty(t, property.Must(spaceOf(4).Invariants(nil, 5, false)))
}

// Elimination and characters are two routes to the size of a family.
func TestAFamilyHasNoMoreMembersThanCharactersCount(t *testing.T) {
	property.Check(t, 60, func(t *rapid.T) {
		f, s := drawFamily(t, 3, 13), spaceOf(0)
		s.trim()
		count, _, err := f.counts(nil, f.points())
		require.NoError(t, err)
		members := property.Must(s.members(nil, f, count))
		require.Len(t, members, count)
		for range 20 {
			for _, term := range property.Must(s.leading(nil, drawMonomial(t, f))).Terms() {
				require.Contains(t, members, term.Mono)
			}
		}
	})
}

func TestAVanishingWeylTensorIsConformalFlatness(t *testing.T) {
	const count = 8
	s := spaceOf(4)
	s = property.Must(s.Assuming(nil, property.Must(s.Factor(Weyl, "a", "b", "c", "d"))))
	all := manifolds(count, 4, 2, true)
	property.Check(t, 20, func(t *rapid.T) {
		f, polys := drawFamily(t, 2, 11), make([]Poly, count)
		for i := range polys {
			polys[i] = drawMonomial(t, f)
			require.Equal(t, all[0].value(polys[i]), all[0].value(normal(s, polys[i])))
		}
		require.Equal(t, rankOfValues(polys, all), rankOfForms(s, polys))
	})
}

// Without a Ricci tensor, the scalars are those of the Weyl tensor, which the same authors count.
func TestCountsOfScalarsInAVacuum(t *testing.T) {
	s := spaceOf(0)
	s = property.Must(s.Assuming(nil, property.Must(s.Factor(Curvature, "a", "b"))))
	for i, count := range []int{0, 1, 3, 12} {
		assert.Len(t, property.Must(s.Invariants(nil, 2*i+2, false)), count)
	}
}

func TestAFormDoesNotDependOnWhatWasAskedBefore(t *testing.T) {
	used := spaceOf(3)
	property.Check(t, 40, func(t *rapid.T) {
		p := drawMonomial(t, drawFamily(t, 3, 11))
		require.True(t, normal(used, p).Equal(normal(spaceOf(3), p)))
	})
}

func TestAStoppedRunLeavesTheSpaceUsable(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	s := spaceOf(4)
	_, err := s.Invariants(steps.New(ctx, 0), 6, false)
	require.ErrorIs(t, err, context.Canceled)
	assert.Len(t, property.Must(s.Invariants(nil, 6, false)), 15)
}

func ExampleSpace_Normal() {
	s := NewSpace(number.Int(4))
	einstein, _ := s.Factor(Einstein, "a", "b")
	divergence, _ := s.Derivative(nil, einstein, "a")
	form, _ := s.Normal(nil, divergence)
	fmt.Println(divergence.Free, form.Poly.IsZero())
	// Output: [b] true
}
