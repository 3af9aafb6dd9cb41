package solve_test

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/groebner"
	"alg/algebra/groebner/solve"
	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/internal/property"
)

// maker draws polynomials.
type maker struct {
	*groebner.Ring
	*rand.Rand
	n int
}

func drawMaker(t *rapid.T, modulus int64) maker {
	n, order := rapid.IntRange(1, 3).Draw(t, "generators"), rapid.SampledFrom([]groebner.Order{groebner.DegRevLex, groebner.Lex}).Draw(t, "order")
	ring := property.Must(groebner.Polynomials([]string{"x", "y", "z"}[:n], order, number.Int(modulus)))
	return maker{ring, rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), n}
}

func (m maker) small(most int64) number.Rat { return number.Int(m.Int64N(2*most+1) - most) }

func (m maker) times(factors ...groebner.Poly) groebner.Poly {
	product := m.Constant(number.Int(1))
	for _, f := range factors {
		product = property.Must(m.Mul(nil, product, f))
	}
	return product
}

func (m maker) sparse(terms, degree int) (p groebner.Poly) {
	for range terms {
		term := m.times()
		for range m.IntN(degree + 1) {
			term = m.times(term, m.Generator(m.IntN(m.n)))
		}
		p = p.AddScaled(m.small(4), term)
	}
	return property.Must(m.Canonical(nil, p))
}

// spelt returns the minimal polynomial and the place of each coordinate.
func spelt(rows [][]solve.Number) (all []string) {
	for _, row := range rows {
		line := ""
		for _, x := range row {
			coefs, k, err := x.Minimal(nil)
			line += fmt.Sprint(coefs, k, err)
		}
		all = append(all, line)
	}
	return all
}

func sum(x, y solve.Number) solve.Number     { return property.Must(x.Add(nil, y)) }
func product(x, y solve.Number) solve.Number { return property.Must(x.Mul(nil, y)) }
func compare(x, y solve.Number) int          { return property.Must(x.Cmp(nil, y)) }

// cluster returns a prime or primary ideal, with its real points: a + b*s in each coordinate, for the square roots s of one integer.
func (m maker) cluster() (ideal []groebner.Poly, points [][]solve.Number) {
	square, a, b := number.Int([]int64{0, 0, 0, 2, 3, -1}[m.IntN(6)]), make([]number.Rat, m.n), make([]number.Rat, m.n)
	for i := range a {
		a[i], b[i] = m.small(1).Quo(number.Int(1+m.Int64N(2))), m.small(1)
	}
	pivot := m.IntN(m.n)
	b[pivot] = number.Int(1)
	s := m.Generator(pivot).Sub(m.Constant(a[pivot]))
	for i := range a {
		g := m.Generator(i).Sub(m.Constant(a[i])).AddScaled(b[i].Neg(), s)
		if i == pivot {
			g = m.times(s, s).Sub(m.Constant(square))
		}
		ideal = append(ideal, m.times(slices.Repeat([]groebner.Poly{g}, 1+m.IntN(5)/4)...))
	}
	for k := 1; k <= 1+square.Sign(); k++ {
		root, point := property.Must(solve.Root(nil, []number.Rat{square.Neg(), {}, number.Int(1)}, k)), make([]solve.Number, m.n)
		for i := range point {
			point[i] = sum(solve.Rational(a[i]), product(solve.Rational(b[i]), root))
		}
		points = append(points, point)
	}
	return ideal, points
}

// The points often share coordinates, coincide or are multiple, and some are complex.
func TestSystemsBuiltFromSolutionsGiveThose(t *testing.T) {
	property.Check(t, 200, func(t *rapid.T) {
		m := drawMaker(t, 0)
		system, want := []groebner.Poly{m.times()}, [][]solve.Number(nil)
		for range 1 + m.IntN(4) {
			ideal, points := m.cluster()
			var products []groebner.Poly
			for _, f := range system {
				for _, g := range ideal {
					products = append(products, m.times(f, g))
				}
			}
			system, want = products, append(want, points...)
		}
		slices.SortFunc(want, func(a, b []solve.Number) int { return slices.CompareFunc(a, b, compare) })
		require.Equal(t, slices.Compact(spelt(want)), spelt(property.Must(solve.System{Ring: m.Ring, Zero: system}.Solutions(nil))))
	})
}

// An equation in one generator splits a system with many solutions into cases, of which a random equation leaves some.
func TestCasesGiveTheGridPointsThatSatisfyTheRest(t *testing.T) {
	property.Check(t, 20, func(t *rapid.T) {
		m, points := drawMaker(t, 0), [][]solve.Number{nil}
		system := []groebner.Poly{m.times(m.sparse(2, 1), m.sparse(2, 1), m.Generator(0))}
		for i := range m.n {
			x, one := m.Generator(i), m.times()
			system = append(system, m.times(x, x, x.Sub(one), m.times(x, x).Sub(one.Add(one)), m.times(x, x).Add(one)))
			root := property.Must(solve.Rational(number.Int(2)).Sqrt(nil))
			points = extended(points, product(root, solve.Rational(number.Int(-1))), solve.Number{}, solve.Rational(number.Int(1)), root)
		}
		require.Equal(t, spelt(slices.DeleteFunc(points, func(point []solve.Number) bool {
			return compare(property.Must(solve.Evaluate(nil, system[0], point)), solve.Number{}) != 0
		})), spelt(property.Must(solve.System{Ring: m.Ring, Zero: system}.Solutions(nil))))
	})
}

func extended(points [][]solve.Number, values ...solve.Number) (longer [][]solve.Number) {
	for _, point := range points {
		for _, x := range values {
			longer = append(longer, append(slices.Clip(point), x))
		}
	}
	return longer
}

func TestBothRoutesAgreeAndSatisfyTheSystem(t *testing.T) {
	property.Check(t, 300, func(t *rapid.T) {
		m := drawMaker(t, 0)
		system := make([]groebner.Poly, m.n)
		for i := range system {
			system[i] = m.sparse(2+m.IntN(4), 5-m.n)
		}
		rows, err := solve.System{Ring: m.Ring, Zero: system}.Solutions(nil)
		traced, other := solve.System{Ring: m.Ring, Zero: system}.Solutions(steps.New(context.Background(), 0).Traced())
		require.Equal(t, err, other)
		require.Equal(t, spelt(rows), spelt(traced))
		for _, row := range rows {
			for _, f := range system {
				require.Zero(t, compare(property.Must(solve.Evaluate(nil, f, row)), solve.Number{}))
			}
		}
	})
}

func TestSolutionsInAFieldAgreeWithTryingAllPoints(t *testing.T) {
	property.Check(t, 300, func(t *rapid.T) {
		p := rapid.SampledFrom([]int64{2, 3, 5, 7}).Draw(t, "prime")
		m := drawMaker(t, p)
		system := make([]groebner.Poly, m.n)
		for i := range system {
			system[i] = m.sparse(5, 3)
		}
		rows, err := solve.System{Ring: m.Ring, Zero: system}.Solutions(nil)
		if err != nil {
			require.ErrorAs(t, err, new(*solve.InfiniteError))
			return
		}
		points, field := [][]solve.Number{nil}, []solve.Number(nil)
		for x := p/2 - p + 1; x <= p/2; x++ {
			field = append(field, solve.Rational(number.Int(x)))
		}
		for range m.n {
			points = extended(points, field...)
		}
		require.Equal(t, spelt(slices.DeleteFunc(points, func(point []solve.Number) bool {
			return slices.ContainsFunc(system, func(f groebner.Poly) bool {
				value, _ := property.Must(solve.Evaluate(nil, f, point)).Rat()
				rest, _ := value.Mod(number.Int(p))
				return !rest.IsZero()
			})
		})), spelt(rows))
	})
}

func drawNumber(t *rapid.T) solve.Number {
	coefs := []number.Rat{number.Int(-rapid.Int64Range(1, 9).Draw(t, "constant"))}
	for _, c := range rapid.SliceOfN(rapid.Int64Range(-3, 3), 0, 2).Draw(t, "middle") {
		coefs = append(coefs, number.Int(c))
	}
	return property.Must(solve.Root(nil, append(coefs, number.Int(rapid.Int64Range(1, 3).Draw(t, "lead"))), 1))
}

func float(x solve.Number) float64 {
	n, _ := property.Must(x.Floor(nil, big.NewInt(1<<60))).Float64()
	return n / (1 << 60)
}

func TestNumbersAreAnOrderedField(t *testing.T) {
	property.Check(t, 100, func(t *rapid.T) {
		x, y, z := drawNumber(t), drawNumber(t), drawNumber(t)
		require.InDelta(t, float(x)+float(y), float(sum(x, y)), 1e-9)
		require.InDelta(t, float(x)*float(y), float(product(x, y)), 1e-9)
		require.Equal(t, float(x) < float(y), compare(x, y) < 0)
		require.Zero(t, compare(product(sum(x, y), z), sum(product(x, z), product(y, z))))
		require.Zero(t, compare(product(product(x, y), property.Must(y.Pow(nil, -1))), x))
		w := sum(x, y)
		root := property.Must(product(w, w).Sqrt(nil))
		require.Zero(t, compare(product(root, solve.Rational(number.Int(int64(compare(w, solve.Number{}))))), w))
		coefs, k, err := w.Minimal(nil)
		require.NoError(t, err)
		require.Zero(t, compare(w, property.Must(solve.Root(nil, coefs, k))))
	})
}

func TestTheStepsAreEliminationAndBackSubstitution(t *testing.T) {
	m := maker{Ring: property.Must(groebner.Polynomials([]string{"x", "y"}, groebner.DegRevLex, number.Rat{}))}
	x, y, one := m.Generator(0), m.Generator(1), m.times()
	rules := func(nonzero []groebner.Poly, zero ...groebner.Poly) (all []string) {
		run := steps.New(context.Background(), 0).Traced()
		property.Must(solve.System{Ring: m.Ring, Zero: zero, Nonzero: nonzero}.Solutions(run))
		for _, step := range run.Steps() {
			if all = append(all, step.Rule); len(step.Steps) > 0 {
				all = append(all, "with steps")
			}
		}
		return all
	}
	require.Equal(t, []string{"elimination", "with steps", "no solution", "solutions"}, rules(nil, x, x.Sub(one)))
	require.Equal(t, []string{"denominator", "elimination", "with steps", "roots", "back substitution", "solutions"},
		rules([]groebner.Poly{x}, m.times(y, y).Sub(y), x.Sub(y)))
	require.Equal(t, []string{"elimination", "roots", "back substitution", "solutions"},
		rules(nil, m.times(slices.Repeat([]groebner.Poly{x}, 13)...).Sub(one), x.Sub(y)))
}

func TestAStoppedRunLeavesANumberUsable(t *testing.T) {
	ctx, stop := context.WithCancel(context.Background())
	stop()
	x := property.Must(solve.Root(nil, []number.Rat{number.Int(-2), {}, number.Int(1)}, 2))
	_, err := x.Floor(steps.New(ctx, 0), new(big.Int).Lsh(big.NewInt(1), 1000))
	require.Error(t, err)
	require.InDelta(t, 1.4142135623730951, float(x), 1e-15)
}

func ExampleSystem_Solutions() {
	ring, _ := groebner.Polynomials([]string{"x", "y"}, groebner.DegRevLex, number.Rat{})
	x, y := ring.Generator(0), ring.Generator(1)
	product, _ := ring.Mul(nil, x, y)
	rows, _ := solve.System{Ring: ring, Zero: []groebner.Poly{product.Sub(ring.Constant(number.Int(2))), x.Sub(y)}}.Solutions(nil)
	for _, row := range rows {
		coefficients, k, _ := row[0].Minimal(nil)
		digits, _ := row[0].Floor(nil, big.NewInt(1000))
		fmt.Println(coefficients, k, digits)
	}
	// Output:
	// [-2 0 1] 1 -1415
	// [-2 0 1] 2 1414
}
