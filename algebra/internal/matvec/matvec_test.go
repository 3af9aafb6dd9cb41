package matvec

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/internal/property"
)

func TestEachKernelAgreesWithReducingEveryProduct(t *testing.T) {
	all := kernels
	defer func() { kernels = all }()
	property.Check(t, 100, func(t *rapid.T) {
		const p = 1<<31 - 1
		random, spread := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), rapid.SampledFrom([]uint32{2, p}).Draw(t, "spread")
		values, want := make([]uint32, 1+random.IntN(300)), make([]uint32, random.IntN(70))
		m := New(len(want), len(values))
		for j := range values {
			values[j] = p - 1 - random.Uint32N(spread)
			for i := range want {
				x := p - 1 - random.Uint32N(spread)
				m.Set(i, j, x)
				want[i] = uint32((uint64(want[i]) + uint64(x)*uint64(values[j])) % p)
			}
		}
		for k := range all {
			got := make([]uint32, len(want))
			kernels = all[:k+1]
			m.Apply(got, values, func(x uint64) uint32 { return uint32(x % p) })
			require.Equal(t, want, got)
		}
	})
}
