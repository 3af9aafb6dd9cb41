package number_test

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/number"
	"alg/internal/property"
)

func drawRat(t *rapid.T) number.Rat {
	edges := []int64{0, 1, -1, math.MaxInt64, math.MinInt64, math.MinInt64 + 1, 1 << 32, -1 << 31, 3037000500}
	word := rapid.OneOf(rapid.SampledFrom(edges), rapid.Int64())
	r := number.Int(word.Draw(t, "n"))
	if d := word.Draw(t, "d"); d != 0 && rapid.Bool().Draw(t, "fraction") {
		return r.Quo(number.Int(d))
	}
	return r
}

func TestArithmeticAgreesWithBigRationals(t *testing.T) {
	property.Check(t, 2000, func(t *rapid.T) {
		a, b := drawRat(t), drawRat(t)
		same := func(want *big.Rat, got number.Rat) {
			require.Equal(t, want.RatString(), got.String())
			_, small := got.Int64()
			require.Equal(t, want.IsInt() && want.Num().BitLen() < 64, small, "a result shrinks to a word")
		}
		same(new(big.Rat).Add(a.Big(), b.Big()), a.Add(b))
		same(new(big.Rat).Sub(a.Big(), b.Big()), a.Sub(b))
		same(new(big.Rat).Mul(a.Big(), b.Big()), a.Mul(b))
		same(a.Mul(a).Mul(a).Big(), a.Pow(3))
		require.Equal(t, a.Big().Cmp(b.Big()), a.Cmp(b))
		require.Equal(t, a.Cmp(b) == 0, a.Equal(b))
		if b.IsZero() {
			return
		}
		same(new(big.Rat).Quo(a.Big(), b.Big()), a.Quo(b))
		same(new(big.Rat).Inv(b.Big()), b.Pow(-1))
		g := number.GCD(a, b)
		require.True(t, a.Quo(g).IsInt() && b.Quo(g).IsInt() && number.GCD(a.Quo(g), b.Quo(g)).IsOne())
	})
}

func TestResiduesAreAHomomorphicImage(t *testing.T) {
	property.Check(t, 500, func(t *rapid.T) {
		a, b := drawRat(t), drawRat(t)
		x, okX := a.Residue()
		y, okY := b.Residue()
		if want, _ := a.Mul(b).Sub(a).Residue(); okX && okY {
			require.Equal(t, want, x.Mul(y).Sub(x))
		}
	})
}

func TestParse(t *testing.T) {
	long := strings.Repeat("9081726354", 900)
	for text, want := range map[string]string{"007": "7", "0.25": "1/4", "2.50": "5/2", "9223372036854775808": "9223372036854775808", long: long} {
		n, ok := number.Parse(text)
		assert.True(t, ok)
		assert.Equal(t, want, n.String())
	}
	for _, text := range []string{"", "-1", "1e3", "1.2.3"} {
		_, ok := number.Parse(text)
		assert.False(t, ok, text)
	}
}

func TestPermutationsCarryTheirSigns(t *testing.T) {
	seen := map[string]bool{}
	for p, sign := range number.Permutations(5) {
		inversions := 0
		for pair := range number.Subsets(5, 2) {
			if p[pair[0]] > p[pair[1]] {
				inversions++
			}
		}
		assert.Equal(t, 1-inversions%2*2, sign)
		assert.Equal(t, []int{0, 1, 2, 3, 4}, slices.Sorted(slices.Values(p)))
		seen[fmt.Sprint(p)] = true
	}
	assert.Len(t, seen, 120)
}

func ExampleRat() {
	fmt.Println(number.Int(2).Pow(64).Quo(number.Int(-6)))
	// Output: -9223372036854775808/3
}

func TestFractionsAreInLowestTerms(t *testing.T) {
	factors := []number.Rat{number.Int(2), number.Int(3), number.Int(7), number.Int(251), number.Int(257), number.Int(1<<61 - 1),
		number.Int(2).Pow(89).Sub(number.Int(1)), number.Int(2).Pow(127).Sub(number.Int(1))}
	property.Check(t, 400, func(t *rapid.T) {
		product := func() *big.Int {
			x := number.Int(rapid.SampledFrom([]int64{1, 1, 1, 6, 1 << 62, math.MaxInt64}).Draw(t, "word"))
			for range rapid.IntRange(0, 5).Draw(t, "factors") {
				x = x.Mul(rapid.SampledFrom(factors).Draw(t, "factor").Pow(rapid.SampledFrom([]int{1, 1, 1, 2, 9, 64, 300}).Draw(t, "exponent")))
			}
			return x.Big().Num()
		}
		den, nums := product(), make([]*big.Int, rapid.SampledFrom([]int{0, 1, 3, 8, 70}).Draw(t, "count"))
		var want []string
		for i := range nums {
			if nums[i] = product(); i%5 == 2 {
				nums[i].Mul(den, big.NewInt(rapid.SampledFrom([]int64{1, math.MaxInt64, math.MinInt64}).Draw(t, "quotient")))
			}
			nums[i].Mul(nums[i], big.NewInt(rapid.Int64Range(-2, 2).Draw(t, "sign")))
			x := new(big.Rat).SetFrac(nums[i], den)
			want = append(want, x.Num().Text(16)+"/"+x.Denom().Text(16))
		}
		for i, got := range number.Fractions(nums, den) {
			x := got.Big()
			_, small := got.Int64()
			require.Equal(t, want[i], x.Num().Text(16)+"/"+x.Denom().Text(16))
			require.Equal(t, x.IsInt() && x.Num().BitLen() < 64, small, "a result shrinks to a word")
		}
	})
}
