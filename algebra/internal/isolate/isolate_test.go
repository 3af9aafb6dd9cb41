package isolate_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/internal/dense"
	"alg/algebra/internal/isolate"
	"alg/internal/property"
)

var z = dense.Integers{Poll: func() {}}

func integers(coefs ...int64) []big.Int {
	f := make([]big.Int, len(coefs))
	for k, c := range coefs {
		f[k].SetInt64(c)
	}
	return z.Sub(f, nil)
}

// drawPolynomial returns a squarefree one, with roots that are close, far apart, or where intervals are halved.
func drawPolynomial(t *rapid.T) []big.Int {
	random, f := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), integers(1)
	for range 1 + random.IntN(6) {
		a, b := 1+random.Int64N(1<<random.IntN(30)), random.Int64N(17)-8
		coefs := make([]int64, 2+random.IntN(7))
		switch last := len(coefs) - 1; random.IntN(5) {
		case 0:
			coefs = []int64{b, 1 << random.IntN(40)}
		case 1:
			coefs = []int64{b * a, 1 + random.Int64N(3)}
		case 2: // Mignotte's
			coefs = append([]int64{-2, 4 * a, -2 * a * a}, coefs...)
			coefs[len(coefs)-1] = 1
		default:
			for k := range coefs {
				coefs[k] = random.Int64N(2*a+1) - a
			}
			coefs[last] = 1 + random.Int64N(9)
		}
		f = z.Mul(f, integers(coefs...))
	}
	f, _ = z.Divide(f, z.GCD(f, z.Derivative(f)))
	return f
}

// at returns a positive multiple of the value.
func at(f []big.Int, x *big.Rat) *big.Int {
	sum, power := new(big.Int), big.NewInt(1)
	for k := range slices.Backward(f) {
		sum.Add(sum.Mul(sum, x.Num()), new(big.Int).Mul(&f[k], power))
		power.Mul(power, x.Denom())
	}
	return sum
}

// sturm returns the function that counts the roots above a number.
func sturm(f []big.Int) func(x *big.Rat) int {
	chain := [][]big.Int{f, z.Derivative(f)}
	for a, b := chain[0], chain[1]; len(b) > 1; a, b = b, chain[len(chain)-1] {
		for lead := b[len(b)-1:]; len(a) >= len(b); { // scaled by a square, which keeps the signs
			a = z.Mul(lead, z.Sub(z.Mul(lead, a), z.Mul(append(make([]big.Int, len(a)-len(b)), a[len(a)-1]), b)))
		}
		rest := z.Primitive(a)
		if a[len(a)-1].Sign() > 0 {
			rest = z.Sub(nil, rest)
		}
		chain = append(chain, rest)
	}
	changes := func(sign func([]big.Int) int) (count int) {
		last := 0
		for _, g := range chain {
			if s := sign(g); s != 0 {
				if s == -last {
					count++
				}
				last = s
			}
		}
		return count
	}
	return func(x *big.Rat) int {
		return changes(func(g []big.Int) int { return at(g, x).Sign() }) - changes(func(g []big.Int) int { return g[len(g)-1].Sign() })
	}
}

func dyadic(m *big.Int, offset int64, bits int) *big.Rat {
	return new(big.Rat).SetFrac(new(big.Int).Add(m, big.NewInt(offset)), new(big.Int).Lsh(big.NewInt(1), uint(bits)))
}

func TestRootsAgreeWithSturm(t *testing.T) {
	property.Check(t, 100, func(t *rapid.T) {
		const bits = 320
		f := drawPolynomial(t)
		roots, above := isolate.Roots(z.Poll, f, func(int) {}), sturm(f)
		require.Len(t, roots, above(farLeft))
		for k, root := range roots {
			m := root.Quotients(z.Poll, [][]big.Int{integers(0, 1)}, integers(1), bits)[0]
			require.Equal(t, [2]int{len(roots) - k, len(roots) - k - 1}, [2]int{above(dyadic(m, -2, bits)), above(dyadic(m, 2, bits))})
		}
	})
}

// The second route puts a far better approximation of the root into the quotient.
func TestQuotientsKeepTheirBound(t *testing.T) {
	property.Check(t, 100, func(t *rapid.T) {
		f, num, bits := drawPolynomial(t), drawPolynomial(t), rapid.IntRange(0, 200).Draw(t, "bits")
		den := z.Derivative(f)
		for _, root := range isolate.Roots(z.Poll, f, func(int) {}) {
			m := root.Quotients(z.Poll, [][]big.Int{num}, den, bits)[0]
			x, _ := root.Float(z.Poll, 2500).Rat(nil)
			value := new(big.Float).SetPrec(4000).Quo(float(num, x), float(den, x))
			near, _ := value.Rat(nil)
			require.Equal(t, [2]int{1, -1}, [2]int{near.Cmp(dyadic(m, -2, bits)), near.Cmp(dyadic(m, 2, bits))})
		}
	})
}

func float(f []big.Int, x *big.Rat) *big.Float {
	sum, y := new(big.Float).SetPrec(4000), new(big.Float).SetPrec(4000).SetRat(x)
	for k := range slices.Backward(f) {
		sum.Add(sum.Mul(sum, y), new(big.Float).SetInt(&f[k]))
	}
	return sum
}

func TestEachRootSolvesOneFactor(t *testing.T) {
	property.Check(t, 100, func(t *rapid.T) {
		f := drawPolynomial(t)
		roots := isolate.Roots(z.Poll, f, func(int) {})
		for _, factor := range z.Factor(f) {
			own := slices.DeleteFunc(slices.Clone(roots), func(r *isolate.Root) bool { return !r.Solves(z.Poll, factor.Base) })
			require.Len(t, own, sturm(factor.Base)(farLeft))
		}
	})
}

// farLeft is below every root that is drawn.
var farLeft = new(big.Rat).SetFloat64(-1e40)
