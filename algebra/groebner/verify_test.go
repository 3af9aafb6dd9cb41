package groebner_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/groebner"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/internal/property"
)

// A basis with one coefficient changed must pass just if Buchberger's algorithm leaves it as it is.
func TestTheExactCheckAgreesWithBuchberger(t *testing.T) {
	verdicts := map[bool]int{}
	property.Check(t, 300, func(t *rapid.T) {
		m, side := drawMaker(t), groebner.Side(rapid.IntRange(0, 2).Draw(t, "side"))
		if m.degree = 2; !m.Modulus().IsZero() || m.IsQuotient() {
			return
		}
		options := groebner.Options{Side: side, Method: groebner.Buchberger}
		polys := slices.DeleteFunc([]groebner.Poly{m.poly(), m.poly()}, groebner.Poly.IsZero)
		basis := property.Must(m.Basis(nil, polys, options))
		if note := property.Must(m.Verify(polys, basis, side)); note == "" || len(basis) == 0 {
			return
		}
		i := m.random.IntN(len(basis))
		if basis[i].Len() == 1 {
			return
		}
		basis[i] = basis[i].Add(linear.Single(number.Int(1), basis[i].Terms()[1].Mono))
		for _, given := range [][]groebner.Poly{nil, polys} {
			_, err := m.Verify(given, basis, side)
			require.Equal(t, slices.EqualFunc(basis, property.Must(m.Basis(nil, slices.Concat(basis, given), options)), groebner.Poly.Equal), err == nil)
			verdicts[err == nil]++
		}
	})
	require.Len(t, verdicts, 2)
}
