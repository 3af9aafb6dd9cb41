package f4

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestKernelsAgreeWithModularArithmetic(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, p := range []uint64{2, 32003, 1<<31 - 1} {
		chosen, plain, want := make([]lanes, 50), make([]lanes, 50), make([]lanes, 50)
		for range 200 {
			var columns, coefs []uint32
			var factors lanes
			for lane := range factors {
				factors[lane] = p - 1 - random.Uint64N(min(p, 3))
			}
			for _, c := range random.Perm(50)[:random.IntN(50)] {
				x := p - 1 - random.Uint64N(min(p, 3))
				columns, coefs = append(columns, uint32(c)), append(coefs, uint32(x))
				for lane, f := range factors {
					want[c][lane] = (want[c][lane] + f*x) % p
				}
			}
			addMultiple(chosen, columns, coefs, &factors, 1<<62/p*p)
			addMultipleGo(plain, columns, coefs, &factors, 1<<62/p*p)
		}
		require.Equal(t, plain, chosen)
		for c := range plain {
			for lane, x := range plain[c] {
				require.Equal(t, want[c][lane], x%p)
			}
		}
	}
}
