package planar

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/internal/property"
)

// maker grows a random construction.
type maker struct {
	*rand.Rand
	metric      bool
	points      []*Term
	definitions map[bracket.Point]Definition
}

func call(op Op, args ...*Term) *Term { return property.Must(New(op, op.Function().Gives, args...)) }

func join(a, b *Term) *Term { return property.Must(New(Join, Line, a, b)) }

func equal(a, b *Term) *Term { return property.Must(New(Equal, Condition, a, b)) }

func (m *maker) scene(claim *Term) *Scene {
	return property.Must(NewScene(m.metric, func(p bracket.Point) (Definition, bool) { d, ok := m.definitions[p]; return d, ok }, claim))
}

func (m *maker) pick(n int) []*Term {
	chosen := make([]*Term, n)
	for i, k := range m.Perm(len(m.points))[:n] {
		chosen[i] = m.points[k]
	}
	return chosen
}

func newMaker(t *rapid.T, metric bool, constructed int) *maker {
	m := &maker{Rand: rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), metric: metric, definitions: map[bracket.Point]Definition{}}
	name := func() bracket.Point { return property.Must(bracket.NewPoint(string(rune('A' + len(m.points))))) }
	for range map[bool]int{true: 3, false: 5}[metric] {
		m.points = append(m.points, Name(name()))
	}
	conic := call(map[bool]Op{true: CircleThrough, false: ConicThrough}[metric], m.points...)
	for len(m.definitions) < constructed {
		p := m.pick(3)
		line := join(p[0], p[1])
		loci := []*Term{line, conic, call(Second, conic, m.points[0], p[0]), call(Pole, conic, line), property.Must(New(Meet, Point, line, call(Polar, conic, p[2])))}
		if metric {
			loci = append(loci[:3], call(Midpoint, p[:2]...), call(Foot, p[2], line), call(MirrorInLine, p[2], line), call(Center, conic), call(Bisector, p[:2]...))
		}
		d := Definition{Point: name(), Locus: loci[m.IntN(len(loci))]}
		d.On = d.Locus.Kind != Point
		if m.definitions[d.Point] = d; m.scene(Name(d.Point)).Check(nil, true) != nil {
			delete(m.definitions, d.Point)
		} else {
			m.points = append(m.points, Name(d.Point))
		}
	}
	return m
}

func (m *maker) large() number.Rat { return number.Int(m.Int64N(2_000_000) - 1_000_000) }

// The formulas are checked against what Euclid would ask of each object, in distances and areas alone.
func TestObjectsHaveTheirDefiningProperties(t *testing.T) {
	property.Check(t, 10, func(t *rapid.T) {
		m := newMaker(t, true, 0)
		a, b, c := m.points[0], m.points[1], m.points[2]
		line, circle, zero := join(a, b), call(CircleThrough, a, b, c), Constant(number.Rat{})
		distance := func(p, q *Term) *Term { return call(Distance2, p, q) }
		sum := func(x, y *Term) *Term { return property.Must(New(Sum, x.Kind, x, y)) }
		meet := func(l, k *Term) *Term { return property.Must(New(Meet, Point, l, k)) }
		foot, mirror, center, middle := call(Foot, c, line), call(MirrorInLine, c, line), call(Center, circle), call(Midpoint, a, b)
		second, pole, ratio := call(Second, circle, c, middle), call(Pole, circle, line), Constant(m.large())
		for i, pair := range [][2]*Term{
			{distance(a, middle), distance(b, middle)}, {call(Area, a, b, middle), zero},
			{call(Area, a, b, foot), zero}, {sum(distance(a, foot), distance(foot, c)), distance(a, c)},
			{distance(a, mirror), distance(a, c)}, {sum(call(Area, a, b, c), call(Area, a, b, mirror)), zero},
			{distance(center, a), distance(center, b)}, {distance(center, a), distance(center, c)},
			{distance(center, second), distance(center, a)}, {call(Area, c, middle, second), zero},
			{sum(distance(pole, a), distance(a, center)), distance(pole, center)}, {pole, meet(call(Tangent, circle, a), call(Tangent, circle, b))},
			{call(Ratio, a, call(Between, a, b, ratio), a, b), ratio}, {call(MirrorInPoint, a, middle), b},
			{call(Area, a, b, meet(call(ParallelLine, c, line), call(Bisector, a, b))), call(Area, a, b, c)},
			{meet(call(PerpendicularLine, c, line), line), foot}, {call(CircleAbout, center, a), circle},
			{call(ConicThrough, a, b, c, second, call(MirrorInPoint, a, center)), circle},
			{sum(call(AngleOf, line, join(a, c)), call(AngleOf, line, join(a, mirror))), call(AngleOf, line, line)},
			{property.Must(New(Conjugate, Point, call(Between, a, b, Constant(number.Int(2))), a, b)), call(Between, a, b, Constant(number.Int(2).Quo(number.Int(3))))},
		} {
			require.True(t, property.Must(m.scene(equal(pair[0], pair[1])).Vanishes(nil)), i)
		}
		require.False(t, property.Must(m.scene(equal(second, c)).Vanishes(nil)))
	})
}

// The verdict is that of large exact coordinates, without a frame. Each step of a proof is what its term gives at special values.
func TestVerdictsAgreeWithCoordinates(t *testing.T) {
	verdicts := map[bool]int{}
	property.Check(t, 40, func(t *rapid.T) {
		m := newMaker(t, rapid.Bool().Draw(t, "metric"), 3)
		for range 12 {
			p := m.pick(6)
			claims := []*Term{call(Collinear, p[:3]...), call(OnConic, p[5], call(ConicThrough, p[:5]...))}
			if m.metric {
				claims = append(claims[:1], call(Concyclic, p[:4]...), call(Perpendicular, join(p[0], p[1]), join(p[m.IntN(2)*2], p[3])), equal(call(Distance2, p[0], p[1]), call(Distance2, p[0], p[2])))
			}
			s := m.scene(claims[m.IntN(len(claims))])
			v, err := s.rational(nil, func(bracket.Point, int) number.Rat { return m.large() }).claim()
			if err != nil {
				require.Error(t, s.Check(nil, true))
				continue
			}
			proof := property.Must(s.Prove(nil, hidden))
			require.Equal(t, v.isZero(), proof.Holds(), s.Claim)
			require.Equal(t, v.isZero(), property.Must(s.Vanishes(nil)), s.Claim)
			if verdicts[proof.Holds()]++; proof.Holds() {
				m.checkSteps(t, proof)
				continue
			}
			given := map[bracket.Point][]number.Rat{}
			for _, step := range proof.Counterexample {
				given[step.Term.Point] = step.Coordinates
			}
			require.False(t, vector[number.Rat](property.Must(s.At(nil, given))).isZero())
		}
	})
	require.Greater(t, min(verdicts[true], verdicts[false]), property.Size(10, 1))
}

func (m *maker) checkSteps(t *rapid.T, proof *Proof) {
	values, given := map[string]number.Rat{}, map[bracket.Point][]number.Rat{}
	for _, p := range proof.Points {
		for i := range 3 {
			values[hidden(p, i-1)] = m.large()
		}
	}
	special := func(s Step) (v vector[number.Rat]) {
		for _, c := range s.Coordinates {
			v = append(v, property.Must(polynomial.Ring{}.Substitute(c, values)))
		}
		return v
	}
	for _, s := range append(proof.Start, proof.Steps...) {
		if s.Term.Op == Named {
			given[s.Term.Point] = special(s)
		}
		if got := vector[number.Rat](property.Must(m.scene(s.Term).At(nil, given))); len(got) == 1 {
			require.Equal(t, fmt.Sprint(special(s)), fmt.Sprint(got))
		} else {
			require.True(t, got.apart(special(s)).isZero(), s.Term)
		}
	}
}
