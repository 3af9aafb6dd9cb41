package groebner_test

import (
	"math/bits"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/groebner"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/internal/property"
)

// anyClifford draws an algebra whose form is diagonal, symmetric or neither, and often degenerate.
func anyClifford(t *rapid.T) *groebner.Ring {
	n, kind := rapid.IntRange(1, 5).Draw(t, "n"), rapid.IntRange(0, 2).Draw(t, "kind")
	form := make([][]number.Rat, n)
	for i := range form {
		form[i] = make([]number.Rat, n)
		for j := range form[i] {
			if i == j || kind > 0 {
				form[i][j] = number.Int(rapid.Int64Range(-1, 2).Draw(t, "entry"))
			}
		}
		for j := 0; j < i && kind == 1; j++ {
			form[j][i] = form[i][j]
		}
	}
	order := groebner.Order(rapid.IntRange(0, 4).Draw(t, "order"))
	return property.Must(groebner.Clifford(form, nil, order, number.Int(rapid.SampledFrom([]int64{0, 0, 2, 3, 7}).Draw(t, "modulus"))))
}

func bladeOfBits(r *groebner.Ring, set uint) groebner.Poly {
	var generators []int
	for ; set != 0; set &= set - 1 {
		generators = append(generators, bits.TrailingZeros(set))
	}
	return property.Must(r.Blade(nil, generators...))
}

func anyMultivector(t *rapid.T, r *groebner.Ring) (p groebner.Poly) {
	for range rapid.IntRange(1, 14).Draw(t, "terms") {
		p = p.AddScaled(number.Int(rapid.Int64Range(-2, 2).Draw(t, "coefficient")), bladeOfBits(r, rapid.UintRange(0, 1<<r.Blades()-1).Draw(t, "blade")))
	}
	return property.Must(r.Canonical(nil, p))
}

func TestAnInverseExistsJustIfTheMatrixOfLeftMultiplicationIsRegular(t *testing.T) {
	property.Check(t, 400, func(t *rapid.T) {
		r := anyClifford(t)
		p := anyMultivector(t, r)
		matrix := make([][]number.Rat, 1<<r.Blades())
		for i := range matrix {
			image := property.Must(r.Mul(nil, p, bladeOfBits(r, uint(i))))
			for j := range matrix {
				matrix[i] = append(matrix[i], image.Coefficient(bladeOfBits(r, uint(j)).Lead().Mono))
			}
		}
		determinant := property.Must(r.Canonical(nil, r.Constant(property.Must(linear.Determinant(nil, matrix)))))
		inverse, found, err := r.Inverse(nil, p)
		require.NoError(t, err)
		require.Equal(t, !determinant.IsZero(), found, "%v", p)
		if one := r.Constant(number.Int(1)); found {
			require.True(t, property.Must(r.Mul(nil, p, inverse)).Equal(one))
			require.True(t, property.Must(r.Mul(nil, inverse, p)).Equal(one))
		}
	})
}

func TestInnerProductsAreProjectionsOnGrades(t *testing.T) {
	property.Check(t, 150, func(t *rapid.T) {
		r := anyClifford(t)
		p, q, u := anyMultivector(t, r), anyMultivector(t, r), anyMultivector(t, r)
		want := map[groebner.Side]groebner.Poly{}
		for j := range r.Blades() + 1 {
			for k := range r.Blades() + 1 {
				product := property.Must(r.Mul(nil, r.Grade(p, j), r.Grade(q, k)))
				want[groebner.Left] = want[groebner.Left].Add(r.Grade(product, k-j))
				want[groebner.Right] = want[groebner.Right].Add(r.Grade(product, j-k))
				if j*k > 0 {
					want[groebner.Both] = want[groebner.Both].Add(r.Grade(product, max(j-k, k-j)))
				}
			}
		}
		for side, sum := range want {
			require.True(t, property.Must(r.Inner(nil, p, q, side)).Equal(property.Must(r.Canonical(nil, sum))))
		}
		left := func(a, b groebner.Poly) groebner.Poly { return property.Must(r.Inner(nil, a, b, groebner.Left)) }
		require.True(t, left(property.Must(r.Outer(nil, p, q)), u).Equal(left(p, left(q, u))))
	})
}
