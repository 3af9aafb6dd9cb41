package groebner_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/groebner"
	"alg/algebra/internal/modp"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/internal/property"
)

// fault is what Buchberger's algorithm says of a list.
func fault(r *groebner.Ring, polys, list []groebner.Poly, side groebner.Side) error {
	basis := func(polys ...[]groebner.Poly) []groebner.Poly {
		return property.Must(r.Basis(nil, slices.Concat(polys...), groebner.Options{Side: side, Method: groebner.Buchberger}))
	}
	own, both := basis(list), basis(list, polys)
	for _, p := range own {
		if _, rest, _ := r.Divide(nil, p, list, side); !rest.IsZero() {
			return groebner.ErrPairRemains
		}
	}
	if !slices.EqualFunc(own, both, groebner.Poly.Equal) {
		return groebner.ErrInputRemains
	} else if !slices.EqualFunc(basis(polys), both, groebner.Poly.Equal) {
		return groebner.ErrOutsideIdeal
	}
	return nil
}

func TestTheExactCheckAgreesWithBuchberger(t *testing.T) {
	verdicts := map[error]bool{}
	property.Check(t, 300, func(t *rapid.T) {
		m, side := drawMaker(t), groebner.Side(rapid.IntRange(0, 2).Draw(t, "side"))
		if m.degree = 2; m.IsCommutative() && m.random.IntN(3) == 0 {
			m.Ring = property.Must(groebner.Polynomials(xyz, groebner.DegRevLex, number.Int(1<<61-1)))
		}
		all := []groebner.Poly{m.poly(), m.poly(), m.poly()}
		if m.random.IntN(4) == 0 {
			all = []groebner.Poly{m.Vector(all[0], m.Generator(0)), m.Vector(all[1], m.Generator(1)), m.Vector(m.Generator(1), m.Generator(0))}
		}
		polys := all[:2]
		basis := func(polys []groebner.Poly) []groebner.Poly {
			return property.Must(m.Basis(nil, polys, groebner.Options{Side: side, Verify: true}))
		}
		lists := [][]groebner.Poly{nil, polys, basis(all[:1]), basis(all), slices.Concat(polys, basis(polys))}
		if changed := basis(polys); len(changed) > 0 {
			i := m.random.IntN(len(changed))
			lists = append(lists, slices.Concat(changed[:i], changed[i+1:]), changed)
			changed[i] = property.Must(m.Canonical(nil, changed[i].Add(linear.Single(number.Int(1), changed[i].Terms()[changed[i].Len()-1].Mono))))
		}
		for _, list := range lists {
			verdict := m.Verify(nil, polys, list, side)
			require.Equal(t, fault(m.Ring, polys, list, side), verdict)
			verdicts[verdict] = true
		}
	})
	require.Len(t, verdicts, 4)
}

// Each of these lists is right modulo the first hundred primes that the check takes.
func TestTheExactCheckIsNotMisledByItsPrimes(t *testing.T) {
	n, primes := number.Int(1), modp.NewPrimes(0)
	for range 100 {
		n = n.Mul(number.Int(int64(primes.Next().P)))
	}
	r := property.Must(groebner.Polynomials(xyz, groebner.DegRevLex, number.Rat{}))
	x, y, z := r.Generator(0), r.Generator(1), r.Generator(2)
	check := func(polys, list []groebner.Poly) error { return r.Verify(nil, polys, list, groebner.Left) }
	pair := []groebner.Poly{times(r, x, x), times(r, x, y).AddScaled(n, z)}
	require.ErrorIs(t, check(pair, pair), groebner.ErrPairRemains)
	require.ErrorIs(t, check([]groebner.Poly{x.AddScaled(n, y)}, []groebner.Poly{x}), groebner.ErrInputRemains)
	// Modulo those primes, one zero goes to infinity.
	require.ErrorIs(t, check([]groebner.Poly{times(r, x, x).Add(y), times(r, x, x).Scale(n.Add(number.Int(1))).Add(y).Add(x)}, []groebner.Poly{x, y}), groebner.ErrOutsideIdeal)
}
