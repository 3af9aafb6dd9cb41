package groebner

import (
	"math/bits"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/internal/property"
)

func drawExponents(t *rapid.T, n, most int) exponents {
	return append(rapid.SliceOfN(rapid.Uint32Range(0, uint32(most)), n, n).Draw(t, "exponents"), 0)
}

func TestStaircasesAreCountedAsByListing(t *testing.T) {
	const n, top = 4, 5
	r := property.Must(Polynomials([]string{"x", "y", "z", "w"}, DegRevLex, number.Rat{}))
	property.Check(t, 200, func(t *rapid.T) {
		var polys []Poly
		for range rapid.IntRange(0, 7).Draw(t, "count") {
			polys = append(polys, r.term(drawExponents(t, n, 3)))
		}
		standard := func(e exponents) bool {
			return !slices.ContainsFunc(leads(polys), func(lead exponents) bool { return divides(lead, e) })
		}
		counts, total, dimension := make([]int64, n*top), 0, -1
		for i := range uint32(top * top * top * top) {
			if e := (exponents{i % top, i / top % top, i / top / top % top, i / top / top / top, 0}); standard(e) {
				counts[degree(e)]++
				total++
			}
		}
		for set := range uint32(1 << n) {
			if standard(exponents{set & 1 * top, set >> 1 & 1 * top, set >> 2 & 1 * top, set >> 3 * top, 0}) {
				dimension = max(dimension, bits.OnesCount32(set))
			}
		}
		m := Module{Ring: r}
		require.Equal(t, dimension, property.Must(m.Dimension(nil, polys, Left)))
		for k := range top {
			require.Equal(t, number.Int(counts[k]), property.Must(property.Must(m.Staircase(nil, polys, Left)).Hilbert(nil, k)))
		}
		for i := range n {
			polys = append(polys, property.Must(r.MonomialPower(r.Generator(i).Lead().Mono, top)))
		}
		require.Len(t, property.Must(property.Must(m.Staircase(nil, polys, Left)).Standard(nil)), total)
	})
}

func TestPackedProductsAreThoseOfTheirTerms(t *testing.T) {
	property.Check(t, 200, func(t *rapid.T) {
		n, most := rapid.IntRange(1, 4).Draw(t, "n"), rapid.SampledFrom([]int{2, 40, 3000}).Draw(t, "most")
		r := property.Must(Polynomials([]string{"x", "y", "z", "w"}[:n], Order(rapid.IntRange(0, 4).Draw(t, "order")), number.Int(rapid.SampledFrom([]int64{0, 2, 32003}).Draw(t, "p"))))
		if rapid.Bool().Draw(t, "block") {
			r = r.reordered(r.order, []int{0})
		}
		var factors [2]Poly
		scale := number.Int(3).Pow(rapid.IntRange(-1, 50).Draw(t, "size"))
		for k := range factors {
			for range 30 {
				factors[k] = factors[k].AddScaled(scale.Mul(number.Int(rapid.Int64Range(-9, 9).Draw(t, "c"))), r.term(drawExponents(t, n, most)))
			}
			factors[k] = r.residues(factors[k])
		}
		want := property.Must(linear.Product(nil, factors[0], factors[1], func(a, b Monomial) Monomial { return r.monomial(plus(a.exponents(), b.exponents())) }))
		require.True(t, r.residues(want).Equal(property.Must(r.Mul(nil, factors[0], factors[1]))))
	})
}
