package groebner_test

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/internal/property"
)

// Syzygies, Lift and Member reconstruct only a part of a basis. The second route is all of it, by Buchberger's algorithm.
func TestPartsAgreeWithTheWholeBasis(t *testing.T) {
	property.Check(t, 100, func(t *rapid.T) {
		m, side := drawMaker(t), groebner.Side(rapid.IntRange(0, 2).Draw(t, "side"))
		m.degree = 2
		polys, one := []groebner.Poly{m.poly(), m.poly()}, m.Constant(number.Int(1))
		p := property.Must(m.Canonical(nil, times(m.Ring, m.poly(), polys[0]).Add(polys[1]).AddScaled(number.Int(m.random.Int64N(2)), m.Generator(1))))
		whole := func(side groebner.Side, polys ...groebner.Poly) (basis []groebner.Poly, remainder groebner.Poly) {
			basis = property.Must(m.Basis(nil, polys, groebner.Options{Side: side, Method: groebner.Buchberger}))
			_, remainder, err := m.Divide(nil, p, basis, side)
			require.NoError(t, err)
			return basis, remainder
		}
		_, remainder := whole(side, polys...)
		require.Equal(t, remainder.IsZero(), property.Must(m.Member(nil, p, polys, side)))

		basis, remainder := whole(groebner.Left, m.Vector(polys[0], one), m.Vector(polys[1], groebner.Poly{}, one))
		var syzygies [][]groebner.Poly
		for _, v := range basis {
			if v.Lead().Mono.Component() > 0 {
				syzygies = append(syzygies, m.Entries(v, 1, 3))
			}
		}
		require.Equal(t, fmt.Sprint(syzygies), fmt.Sprint(property.Must(m.Syzygies(nil, polys, 1))))
		cofactors, found, err := m.Lift(nil, p, polys, 1)
		require.NoError(t, err)
		require.Equal(t, m.Entries(remainder, 0, 1)[0].IsZero(), found)
		if found {
			require.Equal(t, fmt.Sprint(m.Entries(property.Must(m.Canonical(nil, remainder.Neg())), 1, 3)), fmt.Sprint(cofactors))
		}
	})
}

// Quadrics with every term are too much work for the direct route in lex, so the detour answers.
func TestDenseQuadricsInEveryOrder(t *testing.T) {
	property.Check(t, 20, func(t *rapid.T) {
		m := newMaker("polynomials", rapid.Uint64().Draw(t, "seed"))
		factors := []groebner.Poly{times(m.Ring), m.Generator(0), m.Generator(1), m.Generator(2)}
		polys := make([]groebner.Poly, 2+m.random.IntN(2))
		for k := range polys {
			for i, a := range factors {
				for _, b := range factors[i:] {
					polys[k] = property.Must(m.Canonical(nil, polys[k].AddScaled(number.Int(m.random.Int64N(11)-5), times(m.Ring, a, b))))
				}
			}
		}
		combine := func(cofactors []groebner.Poly) (sum groebner.Poly) {
			for i, c := range cofactors {
				sum = sum.Add(times(m.Ring, c, polys[i]))
			}
			return property.Must(m.Canonical(nil, sum))
		}
		first := property.Must(m.Basis(nil, polys, groebner.Options{}))[0]
		cofactors, found, err := m.Lift(nil, first, polys, 1)
		require.NoError(t, err)
		require.True(t, found)
		require.Equal(t, first.String(), combine(cofactors).String())
		var syzygies []groebner.Poly
		for _, s := range property.Must(m.Syzygies(nil, polys, 1)) {
			require.Equal(t, "0", combine(s).String())
			syzygies = append(syzygies, m.Vector(s...))
		}
		koszul := property.Must(m.Canonical(nil, m.Vector(polys[1], polys[0].Neg())))
		_, remainder, err := m.Divide(nil, koszul, syzygies, groebner.Left)
		require.NoError(t, err)
		require.Equal(t, "0", remainder.String())
	})
}

func TestARaceStopsThroughItsContext(t *testing.T) {
	r, polys := cyclic(7, groebner.Lex, 32003)
	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	_, err := r.Syzygies(steps.New(ctx, 0), polys, 1)
	require.Error(t, err)
}

// The quotient has dimension 10,000, and the input is one substitution away from its basis.
func TestADirectRouteOvertakesAChangeOfOrder(t *testing.T) {
	for _, modulus := range []int64{0, 32003} {
		r := property.Must(groebner.Polynomials([]string{"x", "y"}, groebner.Lex, number.Int(modulus)))
		x, y := r.Generator(0), r.Generator(1)
		power := func(p groebner.Poly) groebner.Poly { return times(r, slices.Repeat([]groebner.Poly{p}, 100)...) }
		first := x.Sub(power(y))
		basis := property.Must(r.Basis(nil, []groebner.Poly{first, power(x).AddScaled(number.Int(-3), x)}, groebner.Options{}))
		require.Equal(t, fmt.Sprint([]groebner.Poly{power(power(y)).AddScaled(number.Int(-3), power(y)), first}), fmt.Sprint(basis))
	}
}

// Threads number the monomials as they come to them, which must show neither in a basis nor in its steps.
func TestBasesAndTheirStepsDoNotDependOnThreads(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, modulus := range []int64{0, 32003, 1<<31 - 1} {
		r, dense := cyclic(property.Size(7, 6), groebner.DegRevLex, modulus)
		var squares groebner.Poly
		sparse := make([]groebner.Poly, len(dense))
		for i := range sparse {
			squares = squares.Add(times(r, r.Generator(i), r.Generator(i)))
		}
		for i := range sparse { // Noonburg's system
			x := r.Generator(i)
			sparse[i] = times(r, x, squares.Sub(times(r, x, x))).AddScaled(number.Int(-2), x).Add(times(r))
		}
		for _, polys := range [][]groebner.Poly{dense, sparse} {
			on := func(threads int) (basis []groebner.Poly, notes []string) {
				runtime.GOMAXPROCS(threads)
				run := steps.New(t.Context(), 0).Traced()
				basis = property.Must(r.Basis(run, polys, groebner.Options{Method: groebner.F4}))
				for _, step := range run.Steps() {
					notes = append(notes, step.Note)
				}
				return basis, notes
			}
			want, wantNotes := on(1)
			basis, notes := on(4)
			require.True(t, slices.EqualFunc(want, basis, groebner.Poly.Equal))
			require.Contains(t, fmt.Sprint(notes), "rows give new elements")
			require.Equal(t, wantNotes, notes)
		}
	}
}
