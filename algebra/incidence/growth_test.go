package incidence_test

import (
	"fmt"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/algebra/number"
	"alg/internal/property"
)

func join(numbers ...int) cayley.Expr {
	var points []bracket.Point
	for _, n := range numbers {
		points = append(points, bracket.Numbered(n))
	}
	return cayley.Flat(points...)
}

func on(n int, locus cayley.Expr) incidence.Definition {
	return incidence.Definition{Point: bracket.Numbered(n), Locus: locus}
}

func meet(size, n int, a, b cayley.Expr) incidence.Definition {
	return incidence.Definition{Point: bracket.Numbered(n), Kind: incidence.At, Locus: property.Must(cayley.Space{Size: size}.Meet(nil, a, b))}
}

// families have a definition for each point from 10 on. Lower points are free, and so are those from a million on.
var families = []struct {
	name string
	size int
	nth  func(n int) incidence.Definition
}{
	{"range", 3, func(n int) incidence.Definition { return on(n, join(1, 2)) }},
	{"chain", 3, func(n int) incidence.Definition { return meet(3, n, join(n-1, 1e6+n), join(2e6+n, 3e6+n)) }},
	{"perspectivities", 3, func(n int) incidence.Definition { return meet(3, n, join(n-1, 1+n%3), join(4+n%3, 7+n%3)) }},
	{"planes", 4, func(n int) incidence.Definition {
		return on(n, property.Must(cayley.Space{Size: 4}.Meet(nil, join(1, 2, 3), join(4, 5, 6))))
	}},
}

func build(size, points int, nth func(int) incidence.Definition) *incidence.Construction {
	c := incidence.New(size)
	for n := range points {
		c = property.Must(c.Add(nil, nth(10+n)))
	}
	return c
}

func BenchmarkAdd(b *testing.B) {
	for _, f := range families {
		for _, points := range []int{1000, 10_000} {
			b.Run(fmt.Sprint(f.name, "/", points), func(b *testing.B) {
				for b.Loop() {
					build(f.size, points, f.nth)
				}
			})
		}
	}
}

func TestTenTimesThePointsTakeTenTimesTheMemory(t *testing.T) {
	for _, f := range families {
		allocated := func(points int) uint64 {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			build(f.size, points, f.nth)
			runtime.ReadMemStats(&after)
			return after.TotalAlloc - before.TotalAlloc
		}
		assert.Less(t, allocated(1000), 13*allocated(100), f.name)
	}
}

func TestAConstructionIsNotChangedByThoseThatExtendIt(t *testing.T) {
	vanishes := func(c *incidence.Construction, a, b, x int) bool {
		row := bracket.NewRow(bracket.Numbered(a), bracket.Numbered(b), bracket.Numbered(x))
		zero := property.Must(c.Vanishes(nil, cayley.FromBrackets(bracket.Product(row).Poly().Scale(number.Int(2)))))
		assert.Equal(t, zero, c.Space().Dependent(row))
		return zero
	}
	base := property.Must(incidence.New(3).Add(nil, on(5, join(1, 2))))
	first := property.Must(base.Add(nil, on(6, join(1, 5))))
	second := property.Must(base.Add(nil, on(6, join(3, 4))))
	third := property.Must(first.Add(nil, on(7, join(3, 4))))
	for c, want := range map[*incidence.Construction][3]bool{base: {}, first: {true}, second: {false, true}, third: {true, false, true}} {
		assert.Equal(t, want, [3]bool{vanishes(c, 1, 2, 6), vanishes(c, 3, 4, 6), vanishes(c, 3, 4, 7)})
	}
	assert.NotPanics(t, func() { property.Must(base.Add(nil, on(3, join(1, 2)))) }, "only later definitions use the point")
}
