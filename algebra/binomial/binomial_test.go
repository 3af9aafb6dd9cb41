package binomial

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/internal/property"
)

func rank(c Configuration, points ...bracket.Point) int {
	var e linear.Echelon[number.Rat]
	for _, x := range points {
		e.Add(slices.Clone(c[x]))
	}
	return len(e.Rows)
}

// grid returns different points with coordinates so small that many are dependent, and every set of them that is so.
func grid(random *rand.Rand, size, count int) (c Configuration, points []bracket.Point, dependent [][]bracket.Point) {
	for c = (Configuration{}); len(points) < count; {
		x := bracket.Numbered(len(points))
		c[x] = nil
		for range size {
			c[x] = append(c[x], number.Int(random.Int64N(3)-1))
		}
		if rank(c, x) == 1 && !slices.ContainsFunc(points, func(y bracket.Point) bool { return rank(c, x, y) < 2 }) {
			points = append(points, x)
		}
	}
	for k := 3; k <= size; k++ {
		for _, set := range subsets(points, k) {
			if rank(c, set...) == k-1 {
				dependent = append(dependent, set)
			}
		}
	}
	return c, points, dependent
}

func assumed(size int, dependent [][]bracket.Point) *Hypotheses {
	h := property.Must(New(size))
	for _, set := range dependent {
		h = property.Must(h.Assume(nil, cayley.Flat(set...)))
	}
	return h
}

// admits reports whether c is a configuration of h.
func admits(h *Hypotheses, c Configuration) bool {
	for _, f := range h.flats {
		if rank(c, f.points...) != f.rank || slices.ContainsFunc(without(h.points, f.points...), func(x bracket.Point) bool { return rank(c, with(f.points, x)...) == f.rank }) {
			return false
		}
	}
	return !slices.ContainsFunc(subsets(h.points, 2), func(pair []bracket.Point) bool { return rank(c, pair...) < 2 })
}

func requireTable(t require.TestingT, table *Table) {
	left, right := table.Conclusion.Right, table.Conclusion.Left
	for _, e := range table.Rows {
		left = property.Must(bracket.Mul(nil, left, property.Must(bracket.Pow(nil, e.Left, e.Times))))
		right = property.Must(bracket.Mul(nil, right, property.Must(bracket.Pow(nil, e.Right, e.Times))))
	}
	require.True(t, left.Equal(right))
	for _, e := range append(slices.Clone(table.Rows), table.Conclusion) {
		require.True(t, property.Must(bracket.Vanishes(nil, e.Left.Sub(e.Right).Sub(property.Must(bracket.Mul(nil, e.Factor, e.Fact.Value()))))))
	}
}

func TestVerdictsAgreeWithCoordinates(t *testing.T) {
	property.Check(t, 60, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 1))
		size := 3 + random.IntN(3)/2
		c, points, dependent := grid(random, size, 7+random.IntN(21-5*size))
		random.Shuffle(len(dependent), func(i, j int) { dependent[i], dependent[j] = dependent[j], dependent[i] })
		goal := at(points, random.Perm(len(points))[:size])
		if len(dependent) > 1 && random.IntN(4) > 0 {
			goal, dependent = dependent[0], dependent[1+random.IntN(min(3, len(dependent)-1)):]
		}
		h := assumed(size, dependent)
		p, err := h.Prove(nil, cayley.Flat(goal...))
		if err != nil {
			require.ErrorIs(t, err, ErrContradiction)
			require.False(t, admits(h, c))
			return
		}
		if p.Holds && admits(h, c) {
			require.Less(t, rank(c, goal...), len(goal))
		}
		if p.Counterexample != nil {
			require.True(t, admits(h, p.Counterexample))
			require.Equal(t, len(goal), rank(p.Counterexample, goal...))
		}
		if p.Table != nil {
			requireTable(t, p.Table)
			chart := h.newChart(nil, union(h.points, p.Fact.Points))
			_, fails, err := chart.variety().outside([]polynomial.Poly{chart.value(p.Conclusion)}).inhabited()
			require.NoError(t, err)
			require.False(t, fails)
		}
		names := random.Perm(len(points)) // other names lead to another frame
		renamed := func(set []bracket.Point) (own []bracket.Point) {
			for _, x := range set {
				own = append(own, points[names[slices.Index(points, x)]])
			}
			return own
		}
		for i := range dependent {
			dependent[i] = renamed(dependent[i])
		}
		require.Equal(t, p.Holds, property.Must(assumed(size, dependent).Vanishes(nil, cayley.Flat(renamed(goal)...))))
	})
}

func TestCombineFindsIntegerCombinations(t *testing.T) {
	property.Check(t, 50, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 2))
		relations := make([]Relation, 12)
		for i := range relations {
			for range 4 {
				relations[i].Powers = append(relations[i].Powers, Power{random.IntN(16), 1 - 2*random.IntN(2)})
			}
			relations[i].Negative = random.IntN(2) == 0
		}
		sum := func(uses []Use) Relation {
			var v vector
			negative := false
			for _, use := range uses {
				v, negative = v.plus(use.Times, collected(relations[use.Relation].Powers)), negative != (relations[use.Relation].Negative && use.Times%2 != 0)
			}
			return Relation{collected(v), negative}
		}
		goal := sum([]Use{{0, 1}, {3, -2}, {7, 1}})
		target, uses, err := Combine(nil, relations, []Relation{goal}, 1_000_000)
		require.NoError(t, err)
		require.Zero(t, target)
		require.Equal(t, goal, sum(uses))
	})
}

func TestCombineTakesNoRoots(t *testing.T) {
	square := []Relation{{Powers: []Power{{0, 2}, {1, -2}}}}
	target, _, err := Combine(nil, square, []Relation{{Powers: []Power{{0, 1}, {1, -1}}}, {Powers: square[0].Powers, Negative: true}}, 1000)
	require.NoError(t, err)
	require.Equal(t, -1, target)
}

func ExampleHypotheses_Prove() {
	line := func(a, b, c int) cayley.Expr {
		return cayley.Flat(bracket.Numbered(a), bracket.Numbered(b), bracket.Numbered(c))
	}
	h, _ := New(3)
	for _, l := range [][3]int{{1, 2, 3}, {4, 5, 6}, {1, 5, 7}, {2, 4, 7}, {1, 6, 8}, {3, 4, 8}, {2, 6, 9}, {3, 5, 9}} {
		h, _ = h.Assume(nil, line(l[0], l[1], l[2]))
	}
	p, _ := h.Prove(nil, line(7, 8, 9))
	fmt.Println(p.Holds, len(p.Table.Rows))
	// Output: true 8
}
