package groebner_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/groebner"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/internal/property"
)

// inOrder returns one algebra of a kind, with the first few generators, which lex eliminates. In the weighted one, their
// degree is no admissible order.
func inOrder(kind string, order groebner.Order, modulus number.Rat) (*groebner.Ring, []int) {
	switch kind {
	case "sl2":
		return sl2(order, modulus), []int{0}
	case "weyl":
		return property.Must(groebner.Weyl(xyz[:2], order, modulus)), []int{0}
	case "grassmann", "clifford":
		form := [][]number.Rat{make([]number.Rat, 4), make([]number.Rat, 4), make([]number.Rat, 4), make([]number.Rat, 4)}
		if kind == "clifford" {
			form[0][0], form[0][2], form[1][2] = number.Int(1), number.Int(2), number.Int(-1)
		}
		return property.Must(groebner.Clifford(form, xyz[:1], order, modulus)), []int{0}
	}
	r := property.Must(groebner.Polynomials(xyz, order, modulus))
	if x, y, z := r.Generator(0), r.Generator(1), r.Generator(2); kind == "weighted" {
		return property.Must(r.WithRelations(nil, map[[2]int]groebner.Poly{{2, 0}: times(r, x, z).Add(times(r, y, y))})), []int{0, 1}
	}
	return r, []int{0}
}

func freeOf(generators []int, polys []groebner.Poly) []groebner.Poly {
	return slices.DeleteFunc(slices.Clone(polys), func(p groebner.Poly) bool {
		return slices.ContainsFunc(p.Terms(), func(t linear.Term[groebner.Monomial]) bool {
			return slices.ContainsFunc(generators, func(x int) bool { return t.Mono.Exponents()[x] > 0 })
		})
	})
}

func imported(r *groebner.Ring, polys []groebner.Poly) (moved []groebner.Poly) {
	for _, p := range polys {
		moved = append(moved, r.Import(p))
	}
	return moved
}

// The second route is Buchberger's algorithm in lex, in the algebra before the quotient is taken.
func TestEliminationAgreesWithLex(t *testing.T) {
	proper := map[string]bool{}
	property.Check(t, 300, func(t *rapid.T) {
		kind := rapid.SampledFrom([]string{"polynomials", "sl2", "weyl", "weighted", "grassmann", "clifford"}).Draw(t, "kind")
		m := newMaker("polynomials", rapid.Uint64().Draw(t, "seed"))
		side, order, modulus := groebner.Side(m.random.IntN(3)), groebner.Order(m.random.IntN(5)), m.Modulus()
		if kind == "weighted" || kind == "sl2" && order == groebner.InvLex {
			order = []groebner.Order{groebner.Lex, groebner.DegLex}[order%2]
		}
		free, generators := inOrder(kind, order, modulus)
		m.Ring, m.degree = free, 2
		var relations []groebner.Poly
		if m.random.IntN(2) == 0 {
			relation := m.poly()
			if quotient, err := free.Quotient(nil, []groebner.Poly{relation}); err == nil {
				m.Ring, relations = quotient, []groebner.Poly{relation}
			}
		}
		polys := []groebner.Poly{m.poly(), times(m.Ring, m.Generator(0), m.Generator(m.random.IntN(3)))}
		got := property.Must(m.EliminateOn(nil, polys, generators, side))
		require.Len(t, freeOf(generators, got), len(got))

		lex, _ := inOrder(kind, groebner.Lex, modulus)
		basis := func(r *groebner.Ring, side groebner.Side, polys ...[]groebner.Poly) []groebner.Poly {
			return property.Must(r.Basis(nil, imported(r, slices.Concat(polys...)), groebner.Options{Side: side, Method: groebner.Buchberger}))
		}
		ideal := basis(lex, groebner.Both, relations)
		// What a part generates in the whole algebra meets the subalgebra in that part again.
		want := freeOf(generators, basis(free, side, freeOf(generators, basis(lex, side, ideal, polys))))
		divisors := freeOf(generators, basis(free, side, freeOf(generators, ideal)))
		want = slices.DeleteFunc(want, func(p groebner.Poly) bool {
			return slices.ContainsFunc(divisors, func(d groebner.Poly) bool {
				return slices.EqualFunc(d.Lead().Mono.Exponents(), p.Lead().Mono.Exponents(), func(a, b int) bool { return a <= b })
			})
		})
		require.Equal(t, fmt.Sprint(want), fmt.Sprint(got))
		if len(got) > 0 && got[0].Lead().Mono.Degree() > 0 {
			proper[kind] = true
		}
	})
	require.GreaterOrEqual(t, len(proper), property.Size(6, 3))
}

func TestEliminationSaysWhyItRefuses(t *testing.T) {
	_, err := sl2(groebner.DegRevLex, number.Rat{}).Eliminate(nil, nil, []int{2})
	require.EqualError(t, err, "the remaining generators span no subalgebra: the value of y*x holds z")
	r := property.Must(groebner.Polynomials(xyz[:2], groebner.Lex, number.Rat{}))
	x, y := r.Generator(0), r.Generator(1)
	_, err = r.Eliminate(nil, nil, []int{2})
	require.EqualError(t, err, "no generator has the number 2")
	r = property.Must(r.WithRelations(nil, map[[2]int]groebner.Poly{{1, 0}: times(r, x, y).Add(times(r, y, y))}))
	_, err = r.Eliminate(nil, nil, []int{1})
	require.ErrorContains(t, err, "the relations admit no order that eliminates y")
}

func ExampleRing_EliminateOn() {
	r, _ := groebner.Polynomials([]string{"t", "x", "y"}, groebner.DegRevLex, number.Rat{})
	r, _ = r.Quotient(nil, []groebner.Poly{r.Generator(0).Sub(r.Generator(1))})
	square, _ := r.Mul(nil, r.Generator(0), r.Generator(0))
	fmt.Println(r.EliminateOn(nil, []groebner.Poly{r.Generator(2).Sub(square)}, []int{0}, groebner.Left))
	// Output: [x^2 - y] <nil>
}
