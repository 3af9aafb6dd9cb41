package polynomial

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/number"
	"alg/internal/property"
)

func ExampleRing_Factor() {
	var r Ring
	x, y := Variable("x"), Variable("y")
	fmt.Println(r.Factor(r.Add(r.pow(x, 3), r.pow(y, 3))))
	// Output: [{x + y 1} {x^2 - x*y + y^2 1}] <nil>
}

// irreducible returns a*v^n + b*(w + c)*(v^k + 1), with coprime a and b that are free of v. Eisenstein's criterion holds at w + c.
func (m maker) irreducible() Poly {
	for {
		order := m.Perm(len(m.names))
		v, w := m.names[order[0]], m.names[order[1]]
		others := maker{m.Ring, m.Rand, slices.DeleteFunc(slices.Clone(m.names), func(name string) bool { return name == v }), m.large}
		a, b, prime := others.poly(3), others.poly(3), m.Add(Variable(w), m.Scale(number.Int(m.Int64N(3)), one))
		if g := property.Must(m.GCD(a, b)); g.IsConstant() && property.Must(m.GCD(m.mul(a, b), prime)).IsConstant() {
			n := 1 + m.IntN(4)
			tail := m.Add(one, m.Scale(number.Int(int64(min(n-1, 1))), m.pow(Variable(v), 1+m.IntN(max(n-1, 1)))))
			_, p := m.primitive(m.Add(m.mul(a, m.pow(Variable(v), n)), m.mul(m.mul(b, prime), tail)))
			return p
		}
	}
}

func TestProductsOfIrreduciblesAreRecovered(t *testing.T) {
	property.Check(t, 400, func(t *rapid.T) {
		m := drawMaker(t)
		m.names = []string{"a", "b", "c2", "c10"}[:2+m.IntN(3)]
		product, want, got := one, map[string]int{}, map[string]int{}
		for range 1 + m.IntN(3) {
			factor, n := m.irreducible(), 1+m.IntN(4)/3
			product = m.mul(product, m.pow(factor, n))
			want[factor.String()] += n
		}
		for _, f := range property.Must(m.Factor(product)) {
			require.Zero(t, got[f.Base.String()])
			got[f.Base.String()] = f.Exponent
		}
		require.Equal(t, want, got)
	})
}

// A norm from the field of p^n elements splits in the extensions in which the images are taken.
func TestNormsStayWhole(t *testing.T) {
	for _, p := range []int64{0, 2, 3, 5, 7} {
		r := Ring{Modulus: number.Int(p)}
		x, y, z, w := Variable("x"), Variable("y"), Variable("z"), Variable("w")
		for n := 2; n <= 7; n++ {
			for _, f := range property.Must(r.Factor(r.Add(r.Add(r.pow(w, n), w), one))) {
				conjugate := r.Add(r.mul(r.Add(r.mul(w, y), z), x), r.Add(r.mul(w, r.mul(z, y)), one))
				_, norm := r.primitive(r.resultant(f.Base, conjugate, "w"))
				other := r.Add(r.Add(r.pow(x, 2), r.pow(y, 3)), r.pow(z, 5))
				factors := property.Must(r.Factor(r.mul(norm, other)))
				require.Len(t, factors, 2)
				require.True(t, factors[0].Base.Equal(norm) || factors[1].Base.Equal(norm))
			}
		}
	}
}

func TestEachResultantIsSylvestersDeterminant(t *testing.T) {
	property.Check(t, 300, func(t *rapid.T) {
		m := drawMaker(t)
		p, q := m.mul(m.poly(4), m.poly(4)), m.poly(5)
		if m.IntN(2) == 0 {
			p, q = q, m.Add(p, m.poly(2))
		}
		a, b := p.coefficientsIn("a"), q.coefficientsIn("a")
		if q.IsZero() || len(a)+len(b) == 2 {
			return
		}
		rows := make([][]Poly, len(a)+len(b)-2)
		for i := range rows {
			if rows[i] = make([]Poly, len(rows)); i < len(b)-1 {
				copy(rows[i][i:], a)
			} else {
				copy(rows[i][i-len(b)+1:], b)
			}
		}
		want := m.byMinors(rows).String()
		require.Equal(t, want, m.resultant(p, q, "a").String())
		if len(a) >= len(b) && len(b) > 1 {
			require.Equal(t, want, m.bySubresultants(a, b).String())
			require.Equal(t, want, m.byMinors(m.bezout(a, b)).String())
		}
	})
}

func TestLongProductsAreSumsOfShortOnes(t *testing.T) {
	property.Check(t, 100, func(t *rapid.T) {
		m := drawMaker(t)
		p, q := m.Scale(number.Int(5).Pow(-m.IntN(2)), m.mul(m.poly(20), m.poly(20))), m.mul(m.poly(20), m.poly(9))
		var sum Poly
		for c, exponents := range q.Terms() {
			sum = m.combine(number.Int(1), sum, c, m.mul(Monomial(q.names, exponents), p))
		}
		require.True(t, sum.Equal(m.mul(p, q)))
		require.True(t, m.quo(sum, q).Equal(p))
		_, exact := m.divide(m.Add(sum, one), q, false)
		require.Equal(t, q.IsConstant(), exact)
	})
}

func TestDenseProductsDivideAndHaveTheirGCD(t *testing.T) {
	property.Check(t, 30, func(t *rapid.T) {
		m := drawMaker(t)
		m.names = m.names[:min(len(m.names), 2)]
		filled := func() (p Poly) {
			scale, degree := number.Int(7).Pow(m.IntN(2)*m.IntN(30)).Mul(number.Int(11)).Add(number.Int(2)), []int{300, 12}[len(m.names)-1]
			for range degree * len(m.names) * len(m.names) {
				p = m.combine(number.Int(1), p, scale.Add(number.Int(m.Int64N(99))).Mul(number.Parity(m.IntN(2))), Monomial(m.names, []uint32{m.Uint32N(uint32(degree)), m.Uint32N(uint32(degree))}[:len(m.names)]))
			}
			return p
		}
		_, g := m.primitive(filled())
		p := filled()
		product := m.mul(g, p)
		require.True(t, m.quo(product, g).Equal(p))
		_, exact := m.divide(m.Add(product, m.pow(Variable("a"), 7)), g, false)
		require.False(t, exact)
		require.True(t, property.Must(m.GCD(product, m.mul(g, m.Add(m.mul(p, Variable("a")), one)))).Equal(g))
	})
}
