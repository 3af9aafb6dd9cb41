package riemann_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/number"
	"alg/algebra/riemann"
	"alg/internal/property"
)

// product takes four indices to a factor.
func product(sign int64, indices []int) riemann.Tensor {
	t := riemann.Constant(number.Int(sign))
	for f := range slices.Chunk(indices, 4) {
		t = property.Must(riemann.Mul(nil, t, property.Must(riemann.Factor(strconv.Itoa(f[0]), strconv.Itoa(f[1]), strconv.Itoa(f[2]), strconv.Itoa(f[3])))))
	}
	return t
}

func shuffle(r *rand.Rand, s []int) {
	r.Shuffle(len(s), func(i, j int) { s[i], s[j] = s[j], s[i] })
}

// randomIndices has negative numbers for free indices.
func randomIndices(r *rand.Rand, degree, free int) []int {
	indices := make([]int, 4*degree)
	for i := range indices {
		if indices[i] = i / 2; i < free {
			indices[i] = -1 - i
		}
	}
	shuffle(r, indices)
	return indices
}

// circulant joins each factor to those a and b places on.
func circulant(n, a, b int) (indices []int) {
	for v := range n {
		indices = append(indices, v, n+v, (v+n-a%n)%n, n+(v+n-b%n)%n)
	}
	return indices
}

// cover returns a graph that has a cyclic symmetry of the given order, and pairings that may break it.
func cover(r *rand.Rand, degree, order int) (indices []int) {
	base, shifts := randomIndices(r, degree, 0), make([]int, 4*degree)
	for i := range shifts {
		shifts[i] = r.IntN(order)
	}
	for sheet := range order {
		for i, index := range base {
			indices = append(indices, index*order+(sheet+shifts[i])%order)
		}
	}
	for range r.IntN(4) {
		shuffle(r, indices[4*r.IntN(degree*order):][:4])
	}
	return indices
}

func drawIndices(t *rapid.T) (*rand.Rand, []int) {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	switch r.IntN(4) {
	case 0:
		return r, circulant(2+r.IntN(7), 1, 1+r.IntN(3))
	case 1:
		return r, randomIndices(r, 1+r.IntN(10), 2*r.IntN(3))
	}
	return r, cover(r, 1+r.IntN(4), 2+r.IntN(2))
}

// scrambled returns an equal monomial.
func scrambled(r *rand.Rand, indices []int) riemann.Tensor {
	var out []int
	sign := int64(1)
	for _, v := range r.Perm(len(indices) / 4) {
		f := slices.Clone(indices[4*v:][:4])
		for range 5 {
			if f[0], f[1], f[2], f[3] = f[2], f[3], f[0], f[1]; r.IntN(2) == 0 {
				f[0], f[1], sign = f[1], f[0], -sign
			}
		}
		if r.IntN(2) == 0 {
			slices.Reverse(f)
		}
		out = append(out, f...)
	}
	return product(sign, out)
}

func TestScrambledCopiesHaveOneForm(t *testing.T) {
	property.Check(t, 1500, func(t *rapid.T) {
		r, indices := drawIndices(t)
		form := property.Must(riemann.Prenormal(nil, product(1, indices)))
		require.Equal(t, form.String(), property.Must(riemann.Prenormal(nil, scrambled(r, indices))).String())
		require.Equal(t, form.String(), property.Must(riemann.Prenormal(nil, form)).String())
	})
}

// Each term is normalized by a call of its own, so that no relation found for one can serve another.
func TestNormalFormsObeyTheCyclicIdentity(t *testing.T) {
	property.Check(t, 300, func(t *rapid.T) {
		r, indices := drawIndices(t)
		var sum riemann.Poly
		f := indices[4*r.IntN(len(indices)/4):]
		for range 3 {
			f[1], f[2], f[3] = f[2], f[3], f[1]
			form := property.Must(riemann.Normal(nil, scrambled(r, indices)))
			if form.Poly.Len() < 50 {
				require.Equal(t, form.String(), property.Must(riemann.Normal(nil, form)).String())
			}
			sum = sum.Add(form.Poly)
		}
		require.Equal(t, "0", sum.String())
	})
}

const dimension = 4

type curvature [dimension][dimension][dimension][dimension]int64

func randomCurvature(r *rand.Rand) (c curvature) {
	for range 4 {
		var m [dimension][dimension]int64
		for i := range dimension * dimension {
			x := r.Int64N(7) - 3
			m[i/dimension][i%dimension], m[i%dimension][i/dimension] = x, x
		}
		for i := range dimension * dimension * dimension * dimension {
			p, q, s, t := i&3, i>>2&3, i>>4&3, i>>6
			c[p][q][s][t] += m[p][s]*m[q][t] - m[p][t]*m[q][s]
		}
	}
	return c
}

// valueOf sums over the dummy indices.
func (c *curvature) valueOf(p riemann.Poly, free []int) (total number.Rat) {
	for _, term := range p.Terms() {
		var sum func(seat int, dummies []int, f [4]int) int64
		sum = func(seat int, dummies []int, f [4]int) (all int64) {
			factor := int64(1)
			if seat > 0 && seat%4 == 0 {
				factor = c[f[0]][f[1]][f[2]][f[3]]
			}
			if factor == 0 || seat == 4*term.Mono.Degree() {
				return factor
			}
			switch n, dummy := term.Mono.Index(seat); {
			case !dummy:
				f[seat%4] = free[n]
			case n < len(dummies):
				f[seat%4] = dummies[n]
			default:
				for x := range dimension {
					f[seat%4] = x
					all += sum(seat+1, append(dummies, x), f)
				}
				return factor * all
			}
			return factor * sum(seat+1, dummies, f)
		}
		total = total.Add(term.Coef.Mul(number.Int(sum(0, make([]int, 0, 16), [4]int{}))))
	}
	return total
}

func TestFormsKeepTheValue(t *testing.T) {
	property.Check(t, 200, func(t *rapid.T) {
		r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		x, c := product(1, randomIndices(r, 1+r.IntN(4), 2*r.IntN(3))), randomCurvature(r)
		free := []int{r.IntN(dimension), r.IntN(dimension), r.IntN(dimension), r.IntN(dimension)}
		want := c.valueOf(x.Poly, free).String()
		require.Equal(t, want, c.valueOf(property.Must(riemann.Prenormal(nil, x)).Poly, free).String())
		require.Equal(t, want, c.valueOf(property.Must(riemann.Normal(nil, x)).Poly, free).String())
	})
}

// The counts are those of Martín-García, Portugal and Manssur's Invar.
func TestCountsOfInvariants(t *testing.T) {
	for which, counts := range map[riemann.Selection][]int{
		{Connected: true}:                 {1, 2, 5, 15, 54, 270, 1639},
		{Connected: true, Monoterm: true}: {1, 3, 9, 38, 204, 1613, 16532},
		{}:                                {1, 3, 8, 26, 90, 409, 2246},
	} {
		for i, want := range property.Size(counts, counts[:5]) {
			require.Len(t, property.Must(riemann.Invariants(nil, i+1, which)), want, "%+v", which)
		}
	}
}

// A ring of 40 factors has 2^40 symmetries, and its extension 3^40 monomials.
func TestRingsOfDoubleEdgesStaySmall(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for _, turned := range property.Size([]int{0, 1, 7, 40}, []int{7}) {
		ring := circulant(40, 1, 1)
		for _, v := range r.Perm(40)[:turned] {
			ring[4*v+1], ring[4*v+2] = ring[4*v+2], ring[4*v+1]
		}
		require.Equal(t, property.Must(riemann.Prenormal(nil, product(1, ring))).String(), property.Must(riemann.Prenormal(nil, scrambled(r, ring))).String())
		form := property.Must(riemann.Normal(nil, scrambled(r, ring)))
		require.Contains(t, []int{1, 2}, form.Poly.Len())
		require.Equal(t, form.String(), property.Must(riemann.Normal(nil, product(1, ring))).String())
	}
}

func ExampleNormal() {
	a, _ := riemann.Factor("1", "2", "3", "4")
	b, _ := riemann.Factor("1", "3", "2", "4")
	ab, _ := riemann.Mul(nil, a, b)
	form, _ := riemann.Normal(nil, ab)
	fmt.Println(form.Poly.Lead().Coef, form.Poly.Lead().Mono)
	// Output: 1/2 R(d1,d2,d3,d4)R(d1,d2,d3,d4)
}

func BenchmarkPrenormal(b *testing.B) {
	for name, indices := range map[string][]int{"random 50": randomIndices(rand.New(rand.NewPCG(1, 1)), 50, 0), "ring 50": circulant(50, 1, 1)} {
		x := product(1, indices)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				property.Must(riemann.Prenormal(nil, x))
			}
		})
	}
}
