package f4_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/groebner/internal/f4"
	"alg/algebra/internal/modp"
	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/internal/property"
)

// monomial has the exponents of x, y and z, and a component.
type monomial [4]uint32

// poly is a polynomial modulo a prime, without zero coefficients.
type poly map[monomial]uint32

var (
	field, otherField = modp.NewField(2147483647), modp.NewField(2147483629)

	lex    = f4.Stage{Generators: 3, Order: []f4.Criterion{{Entries: []int{0}}, {Entries: []int{1}}, {Entries: []int{2}}}}
	graded = f4.Stage{Generators: 3, Order: slices.Concat([]f4.Criterion{{Entries: []int{0, 1, 2}}}, lex.Order)}
	toLex  = f4.Stage{Generators: 3, Order: graded.Order, Target: func(e []uint32) string { return fmt.Sprintf("%05d", e[:3]) }}
)

func term(c int64, x, y, z uint32) f4.Term {
	return f4.Term{Coef: number.Int(c), Exponents: []uint32{x, y, z, 0}}
}

// system returns three polynomials of a degree, which have finitely many common zeros unless the seed is very unlucky.
func system(seed uint64, degree uint32) [][]f4.Term {
	random, inputs := rand.New(rand.NewPCG(seed, 0)), make([][]f4.Term, 3)
	for i := range inputs {
		for x := range degree + 1 {
			for y := range degree + 1 - x {
				for z := range degree + 1 - x - y {
					if (monomial{x, y, z})[i] == degree || random.IntN(2) == 0 {
						inputs[i] = append(inputs[i], term(1+random.Int64N(1e6), x, y, z))
					}
				}
			}
		}
	}
	return inputs
}

func polysOf(route *f4.Route, basis f4.Basis) []poly {
	polys := make([]poly, len(basis.Monos))
	for i, ids := range basis.Monos {
		polys[i] = poly{}
		for k, c := range slices.Concat([]uint32{1}, basis.Tails[i]) {
			if c != 0 {
				polys[i][monomial(route.Exponents(ids[k]))] = c
			}
		}
	}
	return polys
}

func solve(f *modp.Field, inputs [][]f4.Term, stages ...f4.Stage) []poly {
	route := f4.NewRoute(inputs, stages...)
	return polysOf(route, property.Must(route.Solve(nil, f, nil)))
}

// lead returns the highest monomial in the graded order.
func (p poly) lead() (lead monomial) {
	key := func(m monomial) []uint32 { return []uint32{m[0] + m[1] + m[2], m[0], m[1]} }
	for m := range p {
		if slices.Compare(key(m), key(lead)) > 0 {
			lead = m
		}
	}
	return lead
}

func (m monomial) divides(n monomial) bool { return m[0] <= n[0] && m[1] <= n[1] && m[2] <= n[2] }

// addMultiple adds the multiple of the monic q whose leading term is c times m.
func (p poly) addMultiple(c uint32, m monomial, q poly) {
	lead := q.lead()
	for n, d := range q {
		for i := range n {
			n[i] += m[i] - lead[i]
		}
		if p[n] = field.Reduce(uint64(p[n]) + uint64(c)*uint64(d)); p[n] == 0 {
			delete(p, n)
		}
	}
}

func (p poly) reducesToZero(basis []poly) bool {
	for len(p) > 0 {
		m := p.lead()
		i := slices.IndexFunc(basis, func(q poly) bool { return q.lead().divides(m) })
		if i < 0 {
			return false
		}
		p.addMultiple(field.Neg(p[m]), m, basis[i])
	}
	return true
}

func TestBasesAreReducedAndMeetBuchbergersCriterion(t *testing.T) {
	property.Check(t, 50, func(t *rapid.T) {
		inputs := system(rapid.Uint64().Draw(t, "seed"), 2)[:rapid.IntRange(2, 3).Draw(t, "inputs")]
		basis := solve(field, inputs, graded)
		for _, terms := range inputs {
			p := poly{}
			for _, s := range terms {
				p[monomial(s.Exponents)] = field.Of(s.Coef)
			}
			require.True(t, p.reducesToZero(basis))
		}
		for i, p := range basis {
			for _, q := range slices.Concat(basis[:i], basis[i+1:]) {
				a, b, s := p.lead(), q.lead(), poly{}
				for m := range q {
					require.False(t, a.divides(m))
				}
				lcm := monomial{max(a[0], b[0]), max(a[1], b[1]), max(a[2], b[2])}
				s.addMultiple(1, lcm, p)
				s.addMultiple(field.Neg(1), lcm, q)
				require.True(t, s.reducesToZero(basis))
			}
		}
	})
}

// The basis then has the zeros of the inputs, so that its ideal cannot be the whole ring.
func TestBasesVanishAtACommonZero(t *testing.T) {
	property.Check(t, 50, func(t *rapid.T) {
		inputs := system(rapid.Uint64().Draw(t, "seed"), 2)
		for i, terms := range inputs {
			terms = slices.DeleteFunc(terms, func(s f4.Term) bool { return monomial(s.Exponents) == monomial{} })
			constant := term(0, 0, 0, 0)
			for _, s := range terms {
				constant.Coef = constant.Coef.Sub(s.Coef)
			}
			inputs[i] = append(terms, constant)
		}
		basis := solve(field, inputs, graded)
		require.NotEmpty(t, basis)
		for _, p := range basis {
			var atOnes uint64
			for _, c := range p {
				atOnes += uint64(c)
			}
			require.Zero(t, field.Reduce(atOnes))
		}
	})
}

func TestAllRoutesReachTheSameBasis(t *testing.T) {
	property.Check(t, 50, func(t *rapid.T) {
		inputs := system(rapid.Uint64().Draw(t, "seed"), 2)
		want := solve(field, inputs, lex)
		require.Equal(t, want, solve(field, inputs, toLex))
		require.Equal(t, want, solve(field, inputs, graded, lex))
		winner, basis, err := f4.Race(nil, f4.NewRoute(inputs, lex), f4.NewRoute(inputs, toLex), field, rand.New(rand.NewPCG(1, 2)))
		require.NoError(t, err)
		require.Equal(t, want, polysOf(winner, basis))
	})
}

func TestReplaysAgreeWithCompleteRuns(t *testing.T) {
	property.Check(t, 50, func(t *rapid.T) {
		inputs := system(rapid.Uint64().Draw(t, "seed"), 2)
		for _, stage := range []f4.Stage{graded, toLex} {
			route := f4.NewRoute(inputs, stage)
			basis := property.Must(route.Solve(nil, field, nil))
			basis.Tails = property.Must(route.Replay(nil, otherField, &modp.Reducer{}))
			require.Equal(t, solve(otherField, inputs, stage), polysOf(route, basis))
			require.Equal(t, basis.Tails, property.Must(route.Confirm(nil, otherField, rand.New(rand.NewPCG(1, 2)))))
		}
	})
}

// At the first prime, the second input is a multiple of the first, so its row is not learnt.
func TestAConfirmationTakesTheRowsThatAReplaySkips(t *testing.T) {
	inputs := [][]f4.Term{{term(1, 1, 0, 0), term(1, 0, 1, 0)}, {term(1, 1, 0, 0), term(1+int64(field.P), 0, 1, 0)}}
	route := f4.NewRoute(inputs, graded)
	require.Len(t, property.Must(route.Solve(nil, field, nil)).Monos, 1)
	require.Len(t, property.Must(route.Replay(nil, otherField, &modp.Reducer{})), 1)
	_, err := route.Confirm(nil, otherField, rand.New(rand.NewPCG(1, 2)))
	require.ErrorIs(t, err, modp.ErrUnlucky)
}

// Modulo the first prime one zero goes to infinity, and the basis is {x, y}.
func TestMembersAreProvedAfterAnUnluckyPrime(t *testing.T) {
	inputs := [][]f4.Term{{term(1, 2, 0, 0), term(1, 0, 1, 0)}, {term(1+int64(field.P), 2, 0, 0), term(1, 1, 0, 0), term(1, 0, 1, 0)}}
	route := f4.NewRoute(inputs, graded)
	property.Must(route.Solve(nil, field, nil))
	_, err := route.Members(nil, field, modp.NewPrimes(1).Next)
	require.ErrorIs(t, err, modp.ErrUnlucky)
}

// These are long enough for families, bundles and combinations.
func TestLargerBasesPassTheExactCheck(t *testing.T) {
	property.Check(t, 6, func(t *rapid.T) {
		inputs, f := system(rapid.Uint64().Draw(t, "seed"), 6), rapid.SampledFrom([]*modp.Field{field, modp.NewField(32003)}).Draw(t, "field")
		for _, terms := range inputs {
			for k := range terms {
				terms[k].Coef = number.Int(int64(max(f.Of(terms[k].Coef), 1)))
			}
		}
		route := f4.NewRoute(inputs, graded)
		basis := polysOf(route, property.Must(route.Solve(nil, f, rand.New(rand.NewPCG(1, 2)))))
		require.Equal(t, solve(f, inputs, graded), basis)
		given := make([][]f4.Term, len(basis))
		for i, p := range basis {
			for m, c := range p {
				given[i] = append(given[i], f4.Term{Coef: number.Int(int64(c)), Exponents: m[:]})
			}
		}
		stage := graded
		stage.Field = f
		require.True(t, property.Must(f4.IsBasis(nil, stage, given)))
		require.True(t, property.Must(f4.Reduces(nil, stage, inputs, given)))
		require.False(t, property.Must(f4.IsBasis(nil, stage, given[:len(given)-1])))
	})
}

func TestExponentsOutgrowTheirLanes(t *testing.T) {
	inputs := [][]f4.Term{{term(1, 1, 0, 0), term(1, 0, 100, 0)}, {term(1, 0, 1, 0), term(1, 0, 0, 100)}}
	require.Equal(t, []poly{{{0, 1}: 1, {0, 0, 100}: 1}, {{1}: 1, {0, 0, 10_000}: 1}}, solve(field, inputs, lex))
}

func TestAnInfiniteQuotientHasNoChangeOfOrder(t *testing.T) {
	_, err := f4.NewRoute(system(1, 2)[:2], toLex).Solve(nil, field, nil)
	require.ErrorIs(t, err, f4.ErrLargeQuotient)
}

func TestACancelledRunStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := f4.NewRoute(system(1, 3), graded).Solve(steps.New(ctx, 0), field, nil)
	require.ErrorIs(t, err, context.Canceled)
}

func BenchmarkChangeOfOrder(b *testing.B) {
	for _, degree := range []uint32{3, 7} {
		route, reducer := f4.NewRoute(system(1, degree), toLex), &modp.Reducer{}
		property.Must(route.Solve(nil, field, nil))
		b.Run(fmt.Sprint(degree), func(b *testing.B) {
			for b.Loop() {
				property.Must(route.Replay(nil, otherField, reducer))
			}
		})
	}
}
