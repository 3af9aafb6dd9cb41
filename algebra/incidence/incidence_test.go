package incidence_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/algebra/number"
	"alg/internal/property"
)

// scene is a random construction, with exact coordinates that are computed here, by vector algebra.
type scene struct {
	*incidence.Construction
	size   int
	random *rand.Rand
	points []bracket.Point
	at     map[bracket.Point][]number.Rat
}

func (s *scene) pick(n int) []bracket.Point {
	var points []bracket.Point
	for _, i := range s.random.Perm(len(s.points))[:n] {
		points = append(points, s.points[i])
	}
	return points
}

func (s *scene) minor(points ...bracket.Point) number.Rat {
	return property.Must(bracket.At(nil, bracket.Of(points...), s.at))
}

func (s *scene) combination(points []bracket.Point, weights ...number.Rat) []number.Rat {
	v := make([]number.Rat, s.size)
	for i, p := range points {
		w := number.Int(s.random.Int64N(1 << 20))
		if weights != nil {
			w = weights[i]
		}
		for j := range v {
			v[j] = v[j].Add(w.Mul(s.at[p][j]))
		}
	}
	return v
}

func (s *scene) cut(line, hyperplane []bracket.Point) []number.Rat {
	side := func(p bracket.Point) number.Rat { return s.minor(append([]bracket.Point{p}, hyperplane...)...) }
	return s.combination(line, side(line[1]).Neg(), side(line[0]))
}

// grow tries to construct one more point. A degenerate attempt must be refused, and any other accepted.
func (s *scene) grow(t *rapid.T) {
	d := incidence.Definition{Point: bracket.Numbered(len(s.points))}
	var v []number.Rat
	switch kind := s.random.IntN(6); {
	case kind == 0:
		span := s.pick(2 + s.random.IntN(s.size-2))
		d.Locus, v = cayley.Flat(span...), s.combination(span)
	case kind == 1 && s.size == 4:
		a, b := s.pick(3), s.pick(3)
		d.Locus, v = property.Must(s.Space().Meet(nil, cayley.Flat(a...), cayley.Flat(b...))), make([]number.Rat, 4)
		for i := range a {
			w := number.Int(s.random.Int64N(1 << 20))
			for j, x := range s.cut([]bracket.Point{a[i], a[(i+1)%3]}, b) {
				v[j] = v[j].Add(w.Mul(x))
			}
		}
	case kind == 2 && s.Len() > 0:
		last := s.Definitions()[s.Len()-1]
		tree, _ := cayley.AsTree(last.Locus)
		if tree.Op == cayley.OpMeet {
			tree = tree.Parts[0]
		}
		if ends := tree.Points(); len(ends) == 2 {
			d.Kind, d.Locus, d.Of = incidence.Conjugate, tree.Expr(), last.Point
			v = s.combination(ends, s.minor(ends[1], d.Of), s.minor(ends[0], d.Of))
			break
		}
		fallthrough
	default:
		a, b := s.pick(2), s.pick(s.size-1)
		d.Kind, d.Locus, v = incidence.At, property.Must(s.Space().Meet(nil, cayley.Flat(a...), cayley.Flat(b...))), s.cut(a, b)
	}
	next, err := s.Add(nil, d)
	if d.Kind != incidence.On {
		require.Equal(t, slices.ContainsFunc(v, func(x number.Rat) bool { return !x.IsZero() }), err == nil, "%v: %v", d, err)
	}
	if err == nil {
		s.Construction, s.points, s.at[d.Point] = next, append(s.points, d.Point), v
	}
}

func drawScene(t *rapid.T, most int) *scene {
	size := rapid.SampledFrom([]int{3, 3, 4}).Draw(t, "size")
	s := &scene{incidence.New(size), size, rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), nil, map[bracket.Point][]number.Rat{}}
	for i := range size + 1 {
		p := bracket.Numbered(i)
		for range size {
			s.at[p] = append(s.at[p], number.Int(s.random.Int64N(1<<20)))
		}
		s.points = append(s.points, p)
	}
	for range rapid.IntRange(1, most).Draw(t, "points") {
		s.grow(t)
	}
	return s
}

func (s *scene) value(e cayley.Expr) number.Rat {
	return property.Must(bracket.At(nil, property.Must(cayley.Space{Size: s.size}.Brackets(nil, e)), s.at))
}

// conclusion returns a meet of three flats, and if it is to be true tries hard to find one that vanishes.
func (s *scene) conclusion(vanishing bool) (e cayley.Expr) {
	for try := range 300 {
		e = cayley.Flat(s.pick(2)...)
		for range 2 {
			e = property.Must(s.Space().Meet(nil, e, cayley.Flat(s.pick(s.size-1)...)))
		}
		if !vanishing || s.value(e).IsZero() && (try > 250 || !property.Must(s.Space().Expand(nil, e)).IsZero()) {
			break
		}
	}
	return e
}

func TestVerdictsAgreeWithCoordinatesAndStepsAreIdentities(t *testing.T) {
	verdicts := map[bool]int{}
	property.Check(t, 200, func(t *rapid.T) {
		s := drawScene(t, 6)
		e := s.conclusion(s.random.IntN(2) > 0)
		want, proof := s.value(e).IsZero(), property.Must(s.Prove(nil, e))
		verdicts[want]++
		require.Equal(t, want, proof.Holds())
		require.Equal(t, want, property.Must(s.Vanishes(nil, e)))
		if !want {
			given := map[bracket.Point][]number.Rat{}
			for _, x := range proof.Counterexample {
				given[x.Point] = x.Coordinates
			}
			require.False(t, proof.Value.IsZero())
			require.Equal(t, proof.Value.String(), property.Must(s.At(nil, e, given))[0].String())
			return
		}
		for _, step := range proof.Steps {
			require.True(t, s.value(cayley.FromBrackets(step.Result)).IsZero())
			for _, identity := range step.Using {
				left, isExpr := identity.Left.(cayley.Expr)
				if !isExpr {
					left = cayley.FromBrackets(identity.Left.(bracket.Poly))
				}
				require.Equal(t, s.value(left).String(), s.value(cayley.FromBrackets(identity.Right.(bracket.Poly))).String(), identity)
			}
		}
		require.True(t, proof.Steps[len(proof.Steps)-1].Result.IsZero())
	})
	require.Greater(t, min(verdicts[true], verdicts[false]), property.Size(20, 0))
}

func TestRewritingUnderAConstructionKeepsTheValue(t *testing.T) {
	property.Check(t, 80, func(t *rapid.T) {
		s := drawScene(t, 3)
		e, space := s.conclusion(false), s.Space()
		want := s.value(e)
		all := property.Must(space.Expansions(nil, e))
		normal := property.Must(s.Normal(nil, e))
		require.Equal(t, want.String(), s.value(normal).String())
		for _, x := range all {
			require.Equal(t, want.String(), s.value(x).String())
			require.Equal(t, normal.String(), property.Must(s.Normal(nil, x)).String())
		}
		p := property.Must(space.Shorten(nil, space.Prune(property.Must(bracket.Straighten(nil, property.Must(space.Brackets(nil, e)), bracket.Options{}))), cayley.Contraction))
		require.Equal(t, want.String(), s.value(cayley.FromBrackets(p)).String())
		for _, x := range cayley.PointsOf(e) {
			if result, multiplier, err := s.Eliminate(nil, e, x); err == nil || s.Constrains(x) {
				require.NoError(t, err)
				require.Equal(t, want.Mul(s.value(multiplier)).String(), s.value(cayley.FromBrackets(result)).String())
			}
		}
	})
}

// No contraction shows that a square equals its straight form, so this needs Cramer's rule.
func TestAnIdentityOfFreePointsIsAlwaysProved(t *testing.T) {
	if testing.Short() {
		t.Skip("the proof takes about a second")
	}
	p := bracket.Constant(number.Int(1))
	for _, row := range [][3]int{{1, 7, 8}, {2, 4, 9}, {3, 5, 6}} {
		p = property.Must(bracket.Mul(nil, p, bracket.Of(bracket.Numbered(row[0]), bracket.Numbered(row[1]), bracket.Numbered(row[2]))))
	}
	p = property.Must(bracket.Pow(nil, p, 2))
	proof := property.Must(incidence.New(3).Prove(nil, cayley.FromBrackets(p.Sub(property.Must(bracket.Straighten(nil, p, bracket.Options{}))))))
	require.True(t, proof.Holds())
	require.NotEmpty(t, proof.Conditions())
	require.True(t, proof.Steps[len(proof.Steps)-1].Result.IsZero())
}

func TestALayoutKeepsIncidences(t *testing.T) {
	property.Check(t, 8, func(t *rapid.T) {
		s := drawScene(t, 4)
		layout := property.Must(s.Layout(nil, s.points, cayley.Expr{}))
		for three := range number.Subsets(len(layout.Points), 3) {
			a, b, c := layout.Points[three[0]], layout.Points[three[1]], layout.Points[three[2]]
			area := (b.At[0]-a.At[0])*(c.At[1]-a.At[1]) - (b.At[1]-a.At[1])*(c.At[0]-a.At[0])
			require.Equal(t, s.minor(a.Point, b.Point, c.Point).IsZero(), math.Abs(area) < 1e-9)
		}
	})
}

func ExampleConstruction_Prove() {
	point := bracket.Numbered
	line := func(a, b int) cayley.Expr { return cayley.Flat(point(a), point(b)) }
	c := incidence.New(3)
	for i, ends := range [][4]int{{1, 2, 3, 4}, {1, 3, 2, 4}, {1, 4, 2, 3}} {
		meet, _ := c.Space().Meet(nil, line(ends[0], ends[1]), line(ends[2], ends[3]))
		c, _ = c.Add(nil, incidence.Definition{Point: point(5 + i), Kind: incidence.At, Locus: meet})
	}
	proof, _ := c.Prove(nil, cayley.Flat(point(5), point(6), point(7)))
	fmt.Println("the diagonal points of a quadrangle are collinear:", proof.Holds())
	// Output: the diagonal points of a quadrangle are collinear: false
}
