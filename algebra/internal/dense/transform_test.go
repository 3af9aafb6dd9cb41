package dense

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

// plain is a field that is not recognized as a [Word], and has no quick product.
type plain struct{ *Word }

func (plain) Product(_, _ []uint64) []uint64 { return nil }

func randomMonic(f *Word, random *rand.Rand, degree int) []uint64 {
	a, sparse := make([]uint64, degree+1), random.IntN(3) == 0
	for i := range a {
		if !sparse || random.IntN(200) == 0 {
			a[i] = f.Random(random)
		}
	}
	a[degree] = 1
	return a
}

func TestTransformsAgreeWithPlainArithmetic(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, f := range []*Word{NewWord(2), NewWord(3), NewWord(32003), NewWord(1<<31 - 1), NewWord(1<<61 - 1), NewWord(1<<62 - 57), LargePrime(0), LargePrime(7)} {
		quick, slow := Ring[uint64]{Field: f}, Ring[uint64]{Field: plain{f}}
		for _, size := range []int{3, 40, 300, 700, 1100, 2100} {
			a, b, g := randomMonic(f, random, size), randomMonic(f, random, size-random.IntN(size/2)), randomMonic(f, random, random.IntN(size))
			top := slices.Repeat([]uint64{f.P - 1}, size)
			require.Equal(t, slow.Mul(top, top), quick.Mul(top, top))
			require.Equal(t, slow.Mul(a, b), quick.Mul(a, b))
			a, b = quick.Mul(a, g), quick.Mul(b, g)
			require.Equal(t, slow.GCD(a, b), quick.GCD(a, b))
			q, rest := slow.QuoRem(a, b)
			require.Equal(t, q, quick.Quo(a, b))
			require.True(t, slices.Equal(rest, quick.Rem(a, b)))
			require.True(t, slices.Equal(slow.Modulo(b).Mul(rest, rest), quick.Modulo(b).Mul(rest, rest)))
		}
	}
}

func TestLargePrimesArePrime(t *testing.T) {
	for i := range 1000 {
		require.True(t, LargePrime(i).Size().ProbablyPrime(0))
	}
	require.Greater(t, LargePrime(1000).P, uint64(1<<62-1<<55))
}

func TestIntegerTransformsAgreeWithKronecker(t *testing.T) {
	random, z := rand.New(rand.NewPCG(2, 2)), Integers{}
	same := func(a, b []big.Int) bool {
		return slices.EqualFunc(a, b, func(x, y big.Int) bool { return x.Cmp(&y) == 0 })
	}
	for range 300 {
		extreme := random.IntN(3) == 0
		draw := func() []big.Int {
			a, f := make([]big.Int, 2+random.IntN(70)), Big{new(big.Int).Lsh(big.NewInt(1), uint(2+random.IntN(200)))}
			for i := range a {
				if a[i] = f.symmetric(f.Random(random)); extreme || i == len(a)-1 {
					a[i] = *new(big.Int).Sub(big.NewInt(1), f.P)
				}
			}
			return a
		}
		a, b := draw(), z.Mul(draw(), []big.Int{*big.NewInt(-1), *big.NewInt(1)})
		product := z.Product(spaced(a), spaced(b)).integers()
		require.True(t, same(unpack(new(big.Int).Mul(pack(a, 16), pack(b, 16)), 16, len(a)+len(b)-1), product))
		q, exact, decided := z.Quotient(spaced(product), spaced(b))
		require.True(t, exact && (decided || extreme))
		require.True(t, !decided || same(a, q.integers()))
		_, exact, decided = z.Quotient(spaced(z.Sub(product, a[len(a)-1:])), spaced(b))
		require.True(t, decided && !exact)
		_, exact, decided = z.Quotient(spaced(b), spaced(z.Mul(b, []big.Int{*big.NewInt(3)})))
		require.False(t, decided && exact)
	}
}

func TestBerlekampAgreesWithDistinctDegrees(t *testing.T) {
	random, f := rand.New(rand.NewPCG(3, 3)), NewWord(2)
	quick, slow := Ring[uint64]{Field: f}, Ring[uint64]{Field: plain{f}}
	cyclic := make([]uint64, 256)
	cyclic[0], cyclic[255] = 1, 1
	require.ElementsMatch(t, slow.Factor(cyclic), quick.Factor(cyclic))
	for degree := 1; degree < 260; degree += 1 + degree/130 {
		a := randomMonic(f, random, degree)
		require.ElementsMatch(t, slow.Factor(a), quick.Factor(a))
	}
}

func BenchmarkTransform(b *testing.B) {
	t, a := LargePrime(0).transform(1<<13), make([]uint64, 1<<13)
	for b.Loop() {
		t.forward(a)
		t.backward(a, 1)
	}
}
