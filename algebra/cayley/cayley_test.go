package cayley_test

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/number"
	"alg/algebra/steps"
	"alg/internal/property"
)

// multivector maps a set of axes to its coefficient. It is the second route: no expansion is involved.
type multivector map[uint]number.Residue

func orderSign(a, b uint) number.Residue {
	swaps := 0
	for ; b != 0; b &= b - 1 {
		swaps += bits.OnesCount(a >> bits.TrailingZeros(b))
	}
	return number.Reduce(number.Int(int64(1 - swaps%2*2)))
}

func (x multivector) add(axes uint, c number.Residue) {
	if x[axes] = x[axes].Add(c); x[axes] == 0 {
		delete(x, axes)
	}
}

func join(x, y multivector) multivector {
	out := multivector{}
	for a, c := range x {
		for b, d := range y {
			if a&b == 0 {
				out.add(a|b, c.Mul(d).Mul(orderSign(a, b)))
			}
		}
	}
	return out
}

// meet is (2.5) on the axes: of the first factor, those that the second lacks go into the bracket.
func meet(n int, x, y multivector) multivector {
	out := multivector{}
	for a, c := range x {
		for b, d := range y {
			if a|b == 1<<n-1 {
				out.add(a&b, c.Mul(d).Mul(orderSign(a&^b, a&b)).Mul(orderSign(a&^b, b)))
			}
		}
	}
	return out
}

func valueOfTree(n int, tree *cayley.Node) multivector {
	out := multivector{}
	if tree.Op == cayley.OpPoint {
		var seed [32]byte
		copy(seed[:], tree.Point.String())
		random := rand.New(rand.NewChaCha8(seed))
		for j := range n {
			out[1<<j] = number.Residue(random.Uint64N(number.Prime))
		}
		return out
	}
	out, grade := valueOfTree(n, tree.Parts[0]), tree.Parts[0].Grade
	for _, part := range tree.Parts[1:] {
		if grade += part.Grade; tree.Op == cayley.OpMeet {
			out = meet(n, out, valueOfTree(n, part))
		} else {
			out = join(out, valueOfTree(n, part))
		}
	}
	if tree.Op == cayley.OpBracket {
		return multivector{0: out[1<<grade-1]}
	}
	return out
}

func valueOf(n int, e cayley.Expr) multivector {
	sum := multivector{}
	for _, t := range e.Terms() {
		product := multivector{0: number.Reduce(t.Coef)}
		for _, r := range t.Mono.Brackets().Rows() {
			flat, _ := cayley.AsTree(cayley.Flat(r.Points()...))
			product = join(product, multivector{0: valueOfTree(n, flat)[1<<r.Len()-1]})
		}
		for _, tree := range t.Mono.Trees() {
			product = join(product, valueOfTree(n, tree))
		}
		for axes, c := range product {
			sum.add(axes, c)
		}
	}
	return sum
}

// builder makes random expressions, in which the points are all different unless pool is positive.
type builder struct {
	cayley.Space
	random     *rand.Rand
	pool, used int
}

func drawBuilder(t *rapid.T, sizes, pools []int) *builder {
	return &builder{
		Space:  cayley.Space{Size: rapid.SampledFrom(sizes).Draw(t, "size")},
		random: rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)),
		pool:   rapid.SampledFrom(pools).Draw(t, "pool"),
	}
}

// element returns an element of that grade with so many meets, if the grades allow them.
func (b *builder) element(grade, meets int) cayley.Expr {
	switch first := b.random.IntN(meets + 1); {
	case meets > 0 && grade <= b.Size-2 && (grade < 2 || b.random.IntN(2) == 0):
		left := grade + 1 + b.random.IntN(b.Size-grade-1)
		first = min(first, meets-1)
		return property.Must(b.Meet(nil, b.element(left, first), b.element(b.Size+grade-left, meets-1-first)))
	case grade > 1:
		left := 1 + b.random.IntN(grade-1)
		return property.Must(b.Join(nil, b.element(left, first), b.element(grade-left, meets-first)))
	}
	if b.used++; b.pool > 0 {
		return cayley.Flat(bracket.Numbered(b.random.IntN(b.pool)))
	}
	return cayley.Flat(bracket.Numbered(b.used * 7 % 31))
}

func (b *builder) scalar(meets int) cayley.Expr {
	for {
		if e := property.Must(b.Bracket(nil, b.element(b.Size, meets))); len(valueOf(b.Size, e)) > 0 {
			return e
		}
	}
}

func (b *builder) row(length int) cayley.Expr {
	var points []bracket.Point
	for _, i := range b.random.Perm(b.pool)[:length] {
		points = append(points, bracket.Numbered(i))
	}
	return cayley.FromBrackets(bracket.Of(points...))
}

func exprOf(f steps.Formula) (sum cayley.Expr) {
	switch f := f.(type) {
	case steps.Deferred:
		return exprOf(f())
	case cayley.Verbatim:
		return f.Expr
	case steps.Sum:
		for _, part := range f {
			sum = sum.Add(exprOf(part))
		}
		return sum
	}
	return f.(cayley.Expr)
}

func TestExpansionsKeepTheValue(t *testing.T) {
	property.Check(t, 150, func(t *rapid.T) {
		b := drawBuilder(t, property.Size([]int{3, 4, 5}, []int{3, 4}), []int{0, 8, 12})
		e := b.element(b.random.IntN(b.Size), 1+b.random.IntN(property.Size(7, 5)-b.Size))
		if cayley.Grade(e) > 0 && b.random.IntN(3) == 0 {
			e = property.Must(b.Bracket(nil, e))
		}
		want, run := valueOf(b.Size, e), (*steps.Run)(nil).Traced()
		require.Equal(t, want, valueOf(b.Size, property.Must(b.Expand(run, e))), e)
		var check func([]steps.Step)
		check = func(recorded []steps.Step) {
			for _, s := range recorded {
				for _, identity := range append(s.Using, steps.Identity{Left: s.Before, Right: s.After}) {
					require.Equal(t, valueOf(b.Size, exprOf(identity.Left)), valueOf(b.Size, exprOf(identity.Right)), identity)
				}
				check(s.Steps)
			}
		}
		check(run.Steps())
		if !e.IsZero() && len(e.Lead().Mono.Trees()) == 1 && len(e.Lead().Mono.Trees()[0].Leaves()) <= 12 {
			require.Equal(t, want, valueOf(b.Size, property.Must(b.Straighten(nil, e))), e)
		}
	})
}

func TestExpandIsShortestUnlessFactored(t *testing.T) {
	property.Check(t, 80, func(t *rapid.T) {
		b := drawBuilder(t, []int{3, 3, 4}, []int{5, 6, 7, 8})
		e := b.scalar(1 + b.random.IntN(6-b.Size))
		all, best := property.Must(b.Expansions(nil, e)), property.Must(b.Brackets(nil, e))
		for _, x := range all[:min(len(all), 40)] {
			require.Equal(t, valueOf(b.Size, e), valueOf(b.Size, x))
		}
		if shortest := slices.MinFunc(all, func(x, y cayley.Expr) int { return x.Len() - y.Len() }); best.Len() > shortest.Len() {
			require.NotEqual(t, cayley.Monomial{}, property.Must(b.Factor(nil, best)).Factors.Lead().Mono, "%v: %v", e, best)
		}
	})
}

func TestContractionsKeepTheValue(t *testing.T) {
	shortened := 0
	property.Check(t, 100, func(t *rapid.T) {
		b := drawBuilder(t, []int{3, 4}, []int{6, 7})
		p := bracket.Constant(number.Int(1))
		for range 3 {
			p = property.Must(bracket.Mul(nil, p, property.Must(b.Brackets(nil, b.row(b.Size-b.random.IntN(3)/2)))))
		}
		if p = property.Must(bracket.Straighten(nil, p, bracket.Options{})); p.Len() > 8 {
			t.Skip()
		}
		for technique := range cayley.StrongContraction + 1 {
			q := property.Must(b.Shorten(nil, p, cayley.Contraction, technique))
			require.LessOrEqual(t, q.Len(), p.Len())
			require.Equal(t, valueOf(b.Size, cayley.FromBrackets(p)), valueOf(b.Size, cayley.FromBrackets(q)))
			shortened += p.Len() - q.Len()
		}
	})
	require.Positive(t, shortened)
}

func (b *builder) straightened(e cayley.Expr) bracket.Poly {
	return property.Must(bracket.Straighten(nil, property.Must(b.Brackets(nil, e)), bracket.Options{}))
}

func TestAMultilinearExpressionIsFactoredAgain(t *testing.T) {
	property.Check(t, 50, func(t *rapid.T) {
		b := drawBuilder(t, []int{3, 3, 4}, []int{0})
		e := b.scalar(b.random.IntN(12 / b.Size))
		if b.used+b.Size <= 12 {
			e = property.Must(b.Join(nil, e, b.scalar(b.random.IntN((12-b.used)/b.Size))))
		}
		f := property.Must(b.Factor(nil, b.straightened(e.Scale(number.Int(-3)))))
		require.Equal(t, "1", f.Rest.String(), e)
		require.Equal(t, valueOf(b.Size, e.Scale(number.Int(-3))), valueOf(b.Size, f.Factors))
	})
}

func TestFactorsWithRepeatedPoints(t *testing.T) {
	property.Check(t, 60, func(t *rapid.T) {
		b := drawBuilder(t, []int{3, 3, 4}, []int{7, 8})
		e := property.Must(b.Join(nil, b.scalar(1), b.scalar(b.random.IntN(2))))
		if b.Size == 3 && b.random.IntN(3) == 0 {
			e = b.scalar(2)
		}
		f := property.Must(b.Factor(nil, b.straightened(e)))
		require.Equal(t, "1", f.Rest.String(), e)
		require.Equal(t, valueOf(b.Size, e), valueOf(b.Size, f.Factors))
	})
}

func TestACycleFactorsAfterAMultiplier(t *testing.T) {
	plane := cayley.Space{Size: 3}
	for _, k := range property.Size([]int{3, 4}, []int{3}) {
		for _, sign := range []int64{1, -1} {
			sides := [2]bracket.Poly{bracket.Constant(number.Int(2)), bracket.Constant(number.Int(2 * sign))}
			for i := range 2 * k {
				row := bracket.Of(bracket.Numbered(10+i/2), bracket.Numbered(20+i/2), bracket.Numbered((i/2+i%2)%k))
				sides[i%2] = property.Must(bracket.Mul(nil, sides[i%2], row))
			}
			f := property.Must(plane.Factor(nil, sides[0].Add(sides[1])))
			require.True(t, f.Decided)
			require.Equal(t, 1, f.Multiple.Len())
			require.Equal(t, valueOf(3, f.Multiple), valueOf(3, cayley.FromBrackets(bracket.Scale(f.Rest, number.Int(1), f.Multiplier))))
		}
	}
}

func lines(plane cayley.Space, first int) cayley.Expr {
	line := func(i int) cayley.Expr { return cayley.Flat(bracket.Numbered(i), bracket.Numbered(i+1)) }
	return property.Must(plane.Meet(nil, line(first), line(first+2)))
}

func ExampleSpace_Expand() {
	plane := cayley.Space{Size: 3}
	e, _ := plane.Meet(nil, lines(plane, 1), cayley.Flat(bracket.Numbered(1), bracket.Numbered(5)))
	expanded, _ := plane.Expand(nil, e)
	fmt.Println(e, "=", expanded)
	// Output: (12 ∧ 34 ∧ 15) = -[125][134]
}

func BenchmarkExpansions(b *testing.B) {
	plane := cayley.Space{Size: 3}
	e := property.Must(plane.Bracket(nil, property.Must(plane.Join(nil, property.Must(plane.Join(nil, lines(plane, 1), lines(plane, 5))), lines(plane, 9)))))
	for b.Loop() {
		require.Len(b, property.Must(plane.Expansions(nil, e)), 16847)
	}
}

// BenchmarkFactor factors random multilinear expressions on twelve points, from their straight forms.
func BenchmarkFactor(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 1))
	for b.Loop() {
		plane := builder{Space: cayley.Space{Size: 3}, random: random}
		require.Equal(b, "1", property.Must(plane.Factor(nil, plane.straightened(plane.scalar(3)))).Rest.String())
	}
}
