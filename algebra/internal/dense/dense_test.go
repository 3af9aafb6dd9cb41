package dense

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/steps"
	"alg/internal/property"
)

func integers(coefs ...int64) []big.Int {
	a := make([]big.Int, len(coefs))
	for i, c := range coefs {
		a[i].SetInt64(c)
	}
	return a
}

func text(a []big.Int) (s string) {
	for i := range a {
		s += a[i].String() + " "
	}
	return s
}

func randomOver[E any](r Ring[E], random *rand.Rand, degree int) []E {
	a := make([]E, degree)
	for i := range a {
		a[i] = r.Field.Random(random)
	}
	return append(a, r.Int(1))
}

// checkField compares products and quotients with values, and tests each factor for irreducibility by Ben-Or's gcds.
func checkField[E any](t *rapid.T, f Field[E], random *rand.Rand, most int) {
	r := Ring[E]{Field: f}
	a, b, x := randomOver(r, random, random.IntN(20*most)), randomOver(r, random, random.IntN(20*most)), f.Random(random)
	require.True(t, f.IsZero(f.Sub(r.At(r.Mul(a, b), x), f.Mul(r.At(a, x), r.At(b, x)))))
	q, rest := r.QuoRem(r.Add(r.Mul(a, b), r.Derivative(b)), b)
	require.Empty(t, r.Sub(q, a))
	require.Empty(t, r.Sub(rest, r.Derivative(b)))
	a, b = randomOver(r, random, 1+random.IntN(most)), randomOver(r, random, random.IntN(4))
	var powers []Power[E]
	if f.Size().Cmp(f.Characteristic()) == 0 {
		a = r.ProductOf([][]E{a, b, b, b, b, b, b}[:1+random.IntN(7)])
		powers = r.Factor(a)
	} else if a = r.Mul(a, b); r.IsSquareFree(a) {
		for _, factor := range r.Split(a) {
			powers = append(powers, Power[E]{factor, 1})
		}
	} else {
		return
	}
	linear, product := 0, []E{r.Int(1)}
	for _, p := range powers {
		for range p.Exponent {
			product = r.Mul(product, p.Base)
		}
		for k, power := 1, r.variable(); 2*k < len(p.Base); k++ {
			power = r.Modulo(p.Base).Pow(power, f.Size())
			require.Len(t, r.GCD(p.Base, r.Sub(power, r.variable())), 1)
		}
		if len(p.Base) == 2 {
			linear++
		}
	}
	require.Empty(t, r.Sub(product, a))
	require.Len(t, r.Roots(a), linear)
}

func TestFactorsOverFiniteFields(t *testing.T) {
	property.Check(t, 150, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		f := NewWord([]uint64{2, 3, 7, 101, 32003, 1<<31 - 1, LargePrime(0).P}[random.IntN(7)])
		checkField(t, f, random, 50)
		checkField(t, Extend(f, []int{8, 30}[random.IntN(2)]), random, 6)
		checkField(t, Big{new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), 89), big.NewInt(1))}, random, 4)
	})
}

// eisenstein returns a polynomial that is irreducible by the criterion at 2.
func eisenstein(random *rand.Rand, degree, size int) []big.Int {
	a, f := make([]big.Int, degree+1), Big{new(big.Int).Lsh(big.NewInt(1), uint(size))}
	for i := range a {
		c := f.symmetric(f.Random(random))
		a[i].Lsh(&c, 2)
	}
	a[0].Add(&a[0], big.NewInt(2))
	a[degree].Add(&a[degree], big.NewInt(1))
	return Integers{}.Primitive(a)
}

func TestProductsOfIrreduciblesAreRecovered(t *testing.T) {
	property.Check(t, 200, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		var z Integers
		product, want, got := integers(-6), map[string]int{}, map[string]int{}
		for range 1 + random.IntN(7) {
			factor := eisenstein(random, 1+random.IntN(12), 1+random.IntN(1<<random.IntN(8)))
			for range 1 + random.IntN(5)/3 {
				product = z.Mul(product, factor)
				want[text(factor)]++
			}
		}
		for _, p := range z.Factor(product) {
			got[text(p.Base)] = p.Exponent
		}
		require.Equal(t, want, got)
	})
}

// swinnertonDyer has the sums of the square roots, with all signs, as its roots.
func swinnertonDyer(radicands ...int64) []big.Int {
	var z Integers
	f := integers(0, 1)
	for _, p := range radicands {
		var even, odd []big.Int // f(x + s) is even + s*odd
		for i := len(f) - 1; i >= 0; i-- {
			even, odd = z.Sub(z.Sub(z.Mul(even, integers(0, 1)), z.Mul(odd, integers(-p))), z.Sub(nil, f[i:i+1])), z.Sub(even, z.Mul(odd, integers(0, -1)))
		}
		f = z.Sub(z.Mul(even, even), z.Mul(z.Mul(odd, odd), integers(p)))
	}
	return f
}

func TestManyModularFactors(t *testing.T) {
	var z Integers
	a, b := swinnertonDyer(2, 3, 5, 7, 11, 13), swinnertonDyer(2, 3, 5, 7, 17)
	require.Len(t, z.Factor(a), 1)
	var got []string
	for _, p := range z.Factor(z.Mul(z.Mul(a, b), integers(1, 3))) {
		got = append(got, text(p.Base))
	}
	require.ElementsMatch(t, []string{text(a), text(b), "1 3 "}, got)
	for n, divisors := range map[int]int{105: 8, 128: 8, 360: 24} {
		f := make([]int64, n+1)
		f[0], f[n] = -1, 1
		require.Len(t, z.Factor(integers(f...)), divisors)
	}
}

func TestAStoppedRunEndsAFactorization(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	run := steps.New(ctx, 1<<30)
	_, err := Stoppable(run, func(poll Poll) int {
		for {
			Integers{poll}.Factor(swinnertonDyer(2, 3, 5))
		}
	})
	require.Error(t, err)
}

func BenchmarkFactor(b *testing.B) {
	random, primes := rand.New(rand.NewPCG(1, 1)), []int64{2, 3, 5, 7, 11, 13, 17, 19}
	for _, f := range [][]big.Int{
		swinnertonDyer(primes[:6]...), swinnertonDyer(primes[:7]...), swinnertonDyer(primes...), eisenstein(random, 512, 4000),
		Integers{}.Mul(eisenstein(random, 256, 1000), eisenstein(random, 255, 1000)),
	} {
		b.Run(fmt.Sprint("degree ", len(f)-1), func(b *testing.B) {
			for b.Loop() {
				Integers{}.Factor(f)
			}
		})
	}
}

func TestHalvesTakeEuclidsSteps(t *testing.T) {
	property.Check(t, 30, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		r := Ring[uint64]{Field: NewWord([]uint64{2, 3, 32003}[random.IntN(3)])}
		a, b := randomOver(r, random, 2000+random.IntN(1000)), randomOver(r, random, 800+random.IntN(1200))
		require.Equal(t, fmt.Sprint(euclid{r, r.Field.(*Word)}.steps(a, b, len(a)/2)), fmt.Sprint(euclid{r, r.Field.(*Word)}.halfGCD(a, b)))
		g := randomOver(r, random, random.IntN(900))
		require.Equal(t, g, r.GCD(r.Mul(a, g), r.Mul(r.Add(r.Mul(a, b), []uint64{1}), g)))
	})
}
