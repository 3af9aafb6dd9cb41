package packed

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"alg/algebra/number"
)

// The shapes are long enough for each way to multiply and divide arrays.
func TestLongProductsHaveTheRightValueAndDivideBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, modulus := range []int64{0, 2, 32003, 1<<31 - 1, 1<<61 - 1, 1<<63 - 25} {
		r := Ring{Width: 1, Modulus: number.Int(modulus), Err: func() error { return nil }}
		for _, shape := range [][3]int{{40, 1, 3}, {300, 9, 15}, {300, 1, 31}, {3000, 1, 10}, {9000, 2, 25}, {1500, 1, 70}, {200, 3, 400}} {
			length, gap, height := shape[0], shape[1], shape[2]
			draw := func() Terms {
				p := keyed{[]uint64{uint64(length)}, []number.Rat{number.Int(1)}}
				for e := length - 1; e >= 0; e -= 1 + random.IntN(gap) {
					r.push(&p, uint64(e), number.Int(2).Pow(height).Sub(number.Int(1+random.Int64N(1<<min(height, 60)))).Mul(number.Parity(random.IntN(2))))
				}
				return Terms{r.rows(p.keys, []uint32{0}, []uint64{1 << 20}, nil), p.coefs}
			}
			field := r.Modulus
			if modulus == 0 {
				field = number.Int(1_000_003)
			}
			at := func(p Terms) (value number.Rat) {
				for i, c := range p.Coefs {
					for range p.Rows[max(i-1, 0)] - p.Rows[i] {
						value = value.Mul(number.Int(3))
					}
					value, _ = value.Add(c).Mod(field)
				}
				return value
			}
			p, q := draw(), draw()
			product, ok := r.Product(p, q)
			want, _ := at(p).Mul(at(q)).Mod(field)
			require.True(t, ok && at(product).Equal(want), "%d %v", modulus, shape)
			quotient, exact, ok := r.Quotient(product, q)
			require.True(t, ok && exact && at(quotient).Equal(at(p)), "%d %v", modulus, shape)
			require.Equal(t, p.Rows, quotient.Rows)
			if middle := &product.Coefs[len(product.Coefs)/2]; modulus != 2 && length < 2000 {
				*middle = middle.Neg()
				_, exact, ok = r.Quotient(product, q)
				require.True(t, ok && !exact, "%d %v", modulus, shape)
			}
		}
	}
}
