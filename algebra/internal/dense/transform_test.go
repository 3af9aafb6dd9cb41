package dense

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"alg/internal/property"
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
		for _, size := range []int{3, 40, 300, 700, 1100, property.Size(5000, 1500)} {
			a, b, g := randomMonic(f, random, size), randomMonic(f, random, size-random.IntN(size/2)), randomMonic(f, random, random.IntN(size))
			top := slices.Repeat([]uint64{f.P - 1}, size)
			require.Equal(t, slow.Mul(top, top), quick.Mul(top, top))
			require.Equal(t, slow.Mul(a, b), quick.Mul(a, b))
			a, b = quick.Mul(a, g), quick.Mul(b, g)
			require.Equal(t, slow.GCD(a, b), quick.GCD(a, b))
			q, rest := slow.QuoRem(a, b)
			require.Equal(t, q, quick.Quo(a, b))
			require.True(t, slices.Equal(rest, quick.Rem(a, b)))
			for _, degree := range []int{size, transformLength(size) / 2, transformLength(size)/2 + 1} {
				m := randomMonic(f, random, degree)
				c, n := quick.Rem(a, m), big.NewInt(7)
				require.True(t, slices.Equal(slow.Modulo(m).Pow(c, n), quick.Modulo(m).Pow(c, n)))
			}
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

func TestKernelsAgreeWithTheirDefinitions(t *testing.T) {
	defer func(k kernels) { vector = k }(vector)
	random := rand.New(rand.NewPCG(4, 4))
	for _, vector = range []kernels{vector, portable} {
		for _, f := range []*Word{NewWord(3), NewWord(32003), NewWord(1<<31 - 1), LargePrime(1)} {
			for _, n := range []int{1, 7, 16, 17, 130, 1000, 9000} {
				a, b, c := randomMonic(f, random, n), slices.Repeat([]uint64{f.P - 1}, n+1), f.Random(random)
				require.Equal(t, dot(f, a, b), f.Dot(a, b))
				want, got := padded(a, n+2), padded(a, n+2)
				addScaled(f, want, c, b)
				addScaled(f, want, f.P-1, a)
				addScaled(f, want[1:], c, a)
				f.AddScaled(got, c, b)
				f.addLinear(got, f.P-1, c, a)
				require.Equal(t, want, got)

				places := make([]int32, n+1)
				for i := range places {
					places[i] = random.Int32N(int32(n/20 + 1))
				}
				slow, quick := progression(f, slices.Clone(b), a, places), f.Progression(slices.Clone(b), a, places)
				for range 3 {
					slow(want)
					quick(got)
				}
				require.Equal(t, want, got)

				r, v := Ring[uint64]{Field: f}, f.convolution(2*n+1, n+1)
				require.Equal(t, f.Mul(r.At(a, c), r.At(b, c)), r.At(v.sum(2*n+1, values{}, v.values(a), v.values(b), values{}, values{}), c))
			}
		}
		sums := make([]int64, 10+Padding)
		NewMultiples([]int32{9, 4, 3, 0}, []int64{1 - 1<<31, 5, -6, 7}, 31).Add(sums, 1-1<<31)
		require.Equal(t, []int64{7 - 7<<31, 0, 0, 6<<31 - 6, 5 - 5<<31, 0, 0, 0, 0, (1<<31 - 1) * (1<<31 - 1), 0, 0, 0}, sums)
	}
}

func TestLongSumsInExtensions(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for _, p := range []uint64{2, 3, 5, 13, 101, 251} {
		for _, size := range []int{9, 13, 17} {
			f := Extend(NewWord(p), size)
			a, b := make([]uint64, 3000), slices.Repeat([]uint64{f.Random(random)}, 3000)
			for i := range a {
				a[i] = f.Random(random)
			}
			require.Equal(t, dot(f, a, b), f.Dot(a, b))
			require.Equal(t, dot(f, b, b), f.Dot(b, b))
		}
	}
}

func TestImagesOfLongIntegers(t *testing.T) {
	random, wide := rand.New(rand.NewPCG(6, 6)), Big{new(big.Int).Lsh(big.NewInt(1), 1000)}
	for _, f := range []*Word{NewWord(2), NewWord(3), NewWord(1<<31 - 1), LargePrime(0)} {
		for range 50 {
			n := wide.symmetric(wide.Random(random))
			want := new(big.Int).Mod(n.Rsh(&n, random.UintN(1000)), f.Size()).Uint64()
			require.Equal(t, want, f.reducer(1000)(&n))
			require.Equal(t, want, f.OfInt(&n))
		}
	}
}

func BenchmarkTransform(b *testing.B) {
	t, a := LargePrime(0).transform(1<<13), make([]uint64, 1<<13)
	for b.Loop() {
		t.forward(a)
		t.backward(a, 1)
	}
}
