package groebner_test

import (
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/internal/property"
)

func TestAHomomorphismKeepsProducts(t *testing.T) {
	accepted := 0
	property.Check(t, 300, func(t *rapid.T) {
		m, images := drawMaker(t), map[int]groebner.Poly{}
		for i := range m.Names() {
			switch m.random.IntN(4) {
			case 0:
				images[i] = m.Generator(i).Neg()
			case 1:
				images[i] = m.Generator(m.random.IntN(len(m.Names()))).Scale(number.Int(m.random.Int64N(3)))
			}
		}
		a, b := m.poly(), m.poly()
		product, err := m.Homomorphism(nil, times(m.Ring, a, b), images)
		if err != nil {
			require.False(t, m.IsCommutative())
			return
		}
		accepted++
		require.Equal(t, product.String(), times(m.Ring, property.Must(m.Homomorphism(nil, a, images)), property.Must(m.Homomorphism(nil, b, images))).String())
	})
	require.Greater(t, accepted, property.Size(60, 6))
}

// An operation passes to a quotient if it takes elements of the ideal to elements of the ideal.
func TestWhatPassesToAQuotientIsWellDefined(t *testing.T) {
	passed := 0
	property.Check(t, 200, func(t *rapid.T) {
		m := newMaker(rapid.SampledFrom([]string{"grassmann", "clifford"}).Draw(t, "kind"), rapid.Uint64().Draw(t, "seed"))
		g := m.poly()
		q, err := m.Quotient(nil, []groebner.Poly{g})
		if err != nil {
			return
		}
		zero := times(m.Ring, m.Generator(m.random.IntN(4)).Add(m.Constant(number.Int(2))), g, m.Generator(m.random.IntN(4)).Add(m.Constant(number.Int(1))))
		vanishes := func(p groebner.Poly) {
			passed++
			require.True(t, property.Must(q.Canonical(nil, q.Import(p))).IsZero())
		}
		reverse := func(r *groebner.Ring, p groebner.Poly) (groebner.Poly, error) { return r.Reverse(nil, p) }
		if property.Must(q.Preserves(nil, reverse)) {
			vanishes(property.Must(m.Reverse(nil, zero)))
		}
		if property.Must(q.HasOuter(nil)) {
			vanishes(property.Must(m.Outer(nil, m.Generator(m.random.IntN(4)), zero)))
		}
		if property.Must(q.HasGrades(nil)) {
			vanishes(m.Grade(zero, m.random.IntN(5)))
		}
	})
	require.Greater(t, passed, property.Size(100, 10))
}
