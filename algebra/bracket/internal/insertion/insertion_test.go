package insertion

import (
	"errors"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/number"
	"alg/internal/property"
)

// minors evaluates rows at random coordinates, by Laplace's expansion.
type minors struct {
	*Table
	coordinates [32][mostWidth]number.Residue
	known       map[uint32]number.Residue
}

func newMinors(t *Table, random *rand.Rand) *minors {
	m := &minors{Table: t, known: map[uint32]number.Residue{0: 1}}
	for i := range m.coordinates {
		for j := range mostWidth {
			m.coordinates[i][j] = number.Reduce(number.Int(random.Int64()))
		}
	}
	return m
}

func (m *minors) ofSet(set uint32) number.Residue {
	value, found := m.known[set]
	for rest := set; !found && rest != 0; rest &= rest - 1 {
		value = m.coordinates[bits.TrailingZeros32(rest)][bits.OnesCount32(set)-1].Mul(m.ofSet(set ^ rest&-rest)).Sub(value)
	}
	m.known[set] = value
	return value
}

func (m *minors) ofRow(r Row) number.Residue {
	var set uint32
	for _, x := range m.AppendLetters(nil, r) {
		set |= 1 << x
	}
	return m.ofSet(set)
}

// ofTerms also checks that the terms are straight, different and not zero.
func (m *minors) ofTerms(t require.TestingT, terms []Term, degree int) (sum number.Residue) {
	seen := map[Tableau]bool{}
	for _, term := range terms {
		value, rest, upper := number.Reduce(number.Int(term.Coef)), term.Tableau, make([]int32, m.width)
		for range degree {
			var r Row
			r, rest = m.Pop(rest)
			lower := m.AppendLetters(nil, r)
			if !slices.EqualFunc(upper, lower, func(x, y int32) bool { return x <= y }) {
				require.Fail(t, "not straight", "%v above %v", upper, lower)
			}
			value, upper = value.Mul(m.ofRow(r)), lower
		}
		if seen[term.Tableau] || term.Coef == 0 || rest != (Tableau{}) {
			require.Fail(t, "a term is repeated, zero or too high")
		}
		seen[term.Tableau], sum = true, sum.Add(value)
	}
	return sum
}

func unmetered(int) error { return nil }

func TestProductsAreStraightAndKeepTheirValue(t *testing.T) {
	property.Check(t, 80, func(t *rapid.T) {
		size := rapid.SampledFrom([][3]int{{14, 2, 9}, {6, 2, 24}, {7, 3, 9}, {4, 3, 20}, {6, 3, 24}, {5, 4, 22}, {8, 2, 16}, {4, 4, 12}, {3, 5, 13}, {3, 6, 12}, {3, 8, 13}, {4, 3, 3}}).Draw(t, "degree, width, letters")
		random, threads := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), rapid.IntRange(1, 4).Draw(t, "threads")
		table := NewTable(size[2], size[1])
		if table.sharedFrom = rapid.SampledFrom([]int{1, 64}).Draw(t, "shared from"); table.baseDegree() > 0 {
			table.baseFrom = rapid.SampledFrom([]int{0, meterStep, math.MaxInt}).Draw(t, "base from")
		}
		m := newMinors(table, random)
		row := func() Row { return Row(random.IntN(table.Len())) }
		terms := []Term{{table.Push(table.Push(Tableau{}, row()), 0), 3}}
		for degree := 3; degree <= size[0]; degree++ {
			products := []Product{{row(), terms}}
			if degree == size[0] {
				products = append(products, Product{row(), terms[:len(terms)/2]}, Product{products[0].Row, terms[len(terms)/3:]})
			}
			var want number.Residue
			for _, p := range products {
				want = want.Add(m.ofRow(p.Row).Mul(m.ofTerms(t, p.Terms, degree-1)))
			}
			terms = slices.Concat(property.Must(table.Multiply(products, degree, threads, unmetered))...)
			require.Equal(t, want, m.ofTerms(t, terms, degree))
		}
	})
}

// The bound on coefficients relies on those of the rules. Common letters only shorten a pattern.
func TestEveryRuleHasSmallCoefficients(t *testing.T) {
	p := newPatterns()
	for width := 1; width <= property.Size(mostWidth, 6); width++ {
		largest := int32(0)
		for x := 1; x < 1<<(2*width); x += 2 {
			if bits.OnesCount(uint(x)) == width {
				for _, s := range p.straighten(uint16(x), uint16(1<<(2*width)-1)) {
					largest = max(largest, s.coef, -s.coef)
				}
			}
		}
		assert.Less(t, largest, int32(1<<8))
	}
}

// The sums of a base rely on these sizes. Its forms come from the rules, so they are checked by value too.
func TestEveryFormOfABase(t *testing.T) {
	for width, tableaux := range map[int]int{2: 14, 3: 462, 4: 462} { // by the hook formula
		b := newBase(NewTable(20, width))
		m := newMinors(b.Table, rand.New(rand.NewPCG(3, 4)))
		var extend func(key, free uint64, value number.Residue)
		extend = func(key, free uint64, value number.Residue) {
			for r := range Row(b.Len()) {
				if set := b.set(r); set&^free == 0 && set&free&-free != 0 {
					extend(key<<mostCells|set, free^set, value.Mul(m.ofRow(r)))
				}
			}
			if free != 0 {
				return
			}
			p := b.form(key)
			for _, term := range b.terms[p.start:p.end] {
				product := number.Reduce(number.Int(int64(term.coef)))
				for row := range slices.Chunk(b.tableaux[term.tableau].cells[:b.degree*width], width) {
					var set uint32
					for _, cell := range row {
						set |= 1 << (cell % 16)
					}
					product = product.Mul(m.ofSet(set))
				}
				if value = value.Sub(product); max(term.coef, -term.coef) >= 1<<8 {
					require.Fail(t, "a large coefficient", term.coef)
				}
			}
			require.Zero(t, value)
		}
		extend(0, 1<<(b.degree*width)-1, 1)
		assert.Equal(t, tableaux, b.straight)
	}
}

func TestATableOutlivesAnOverflowAndAStop(t *testing.T) {
	table, stop := NewTable(15, 3), errors.New("stop")
	table.baseFrom, table.sharedFrom = 0, 1
	m := newMinors(table, rand.New(rand.NewPCG(1, 2)))
	nested := func(c int64, meter func(int) error) (terms []Term, value number.Residue, err error) {
		terms = []Term{{table.Push(table.Push(Tableau{}, table.Rank([]int32{0, 9, 14})), 0), c}}
		value = m.ofTerms(t, terms, 2)
		for i := int32(1); i < 5 && err == nil; i++ {
			r := table.Rank([]int32{i, 9 - i, 14 - i})
			var pieces [][]Term
			pieces, err = table.Multiply([]Product{{r, terms}}, int(i)+2, 3, meter)
			terms, value = slices.Concat(pieces...), value.Mul(m.ofRow(r))
		}
		return terms, value, err
	}
	_, _, err := nested(Bound-1, unmetered)
	require.ErrorIs(t, err, ErrOverflow)
	_, _, err = nested(1, func(int) error { return stop })
	require.ErrorIs(t, err, stop)
	terms, value, err := nested(1<<30, unmetered)
	require.NoError(t, err)
	assert.Equal(t, value, m.ofTerms(t, terms, 6))
}

func TestLimits(t *testing.T) {
	assert.Equal(t, 2024, Rows(24, 3, 11))
	for _, size := range [][3]int{{24, 3, 12}, {24, 3, 2}, {129, 2, 3}, {12, 9, 3}, {60, 5, 3}, {5, 1, 3}} {
		assert.Zero(t, Rows(size[0], size[1], size[2]), size)
	}
	table := NewTable(128, 3)
	for r := range Row(table.Len()) {
		if table.Rank(table.AppendLetters(nil, r)) != r {
			require.Fail(t, "the ranks differ from the list", r)
		}
	}
}
