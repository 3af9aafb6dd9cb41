package synthetic

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/planar"
	"alg/internal/property"
)

// drawing is a random construction.
type drawing struct {
	*rand.Rand
	metric      bool
	points      []*planar.Term
	definitions map[bracket.Point]planar.Definition
}

func newDrawing(t *rapid.T, metric bool, free int) *drawing {
	d := &drawing{Rand: rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 1)), metric: metric, definitions: map[bracket.Point]planar.Definition{}}
	for i := range free {
		d.points = append(d.points, planar.Name(bracket.Numbered(i)))
	}
	return d
}

// scene has all points, so that a proof may use them.
func (d *drawing) scene(claim *planar.Term) *planar.Scene {
	var all []bracket.Point
	for _, p := range d.points {
		all = append(all, p.Point)
	}
	return property.Must(planar.NewScene(d.metric, func(p bracket.Point) (planar.Definition, bool) { x, ok := d.definitions[p]; return x, ok }, claim, all...))
}

func (d *drawing) pick(n int) (points []*planar.Term) {
	for _, i := range d.Perm(len(d.points))[:n] {
		points = append(points, d.points[i])
	}
	return points
}

func (d *drawing) line() *planar.Term { return build(planar.Join, planar.Line, d.pick(2)...) }

// add constructs a point, if it exists.
func (d *drawing) add(locus *planar.Term) {
	p := planar.Name(bracket.Numbered(len(d.points)))
	d.definitions[p.Point] = planar.Definition{Point: p.Point, On: locus.Kind != planar.Point, Locus: locus}
	if d.scene(p).Sampler(nil)(p) != nil {
		d.points = append(d.points, p)
	}
}

// claims returns some that hold in the sample, and one that need not.
func (d *drawing) claims(draw func() *planar.Term) []*planar.Term {
	claims, sample := []*planar.Term{draw()}, d.scene(d.points[0]).Sampler(nil)
	for try := 0; try < 300 && len(claims) < 5; try++ {
		if claim := draw(); sample(claim) != nil && sample(claim)[0].IsZero() {
			claims = append(claims, claim)
		}
	}
	return claims
}

func (d *drawing) requireHolds(t require.TestingT, claim *planar.Term) {
	v := d.scene(claim).Sampler(nil)(claim)
	require.NotNil(t, v, claim)
	for i, x := range v {
		require.True(t, x.IsZero() || claim.Kind == planar.Angle && i == 0, claim)
	}
}

// directions adds a step to a formal sum, in which "right" counts the right angles.
func directions(sum map[string]int, t *planar.Term, times int) {
	switch t.Op {
	case planar.Equal:
		directions(sum, t.Args[0], times)
		directions(sum, t.Args[1], -times)
		return
	case planar.Perpendicular:
		sum["right"] += times
	}
	for i, line := range t.Args {
		name := line.String()
		if line.Op == planar.Join {
			name = fmt.Sprint(slices.Sorted(slices.Values([]string{line.Args[0].String(), line.Args[1].String()})))
		}
		sum[name] += (2*i - 1) * times
	}
}

func TestEachStepOfAChaseHoldsAndTheyAddUp(t *testing.T) {
	found := 0
	property.Check(t, 100, func(t *rapid.T) {
		d := newDrawing(t, true, 3)
		p := d.points
		k := []*planar.Term{build(planar.CircleThrough, planar.Conic, p...), build(planar.CircleAbout, planar.Conic, p[:2]...)}[d.IntN(2)]
		for range 5 {
			x := d.pick(2)
			d.add([]*planar.Term{
				k, d.line(), build(planar.Center, planar.Point, k), build(planar.Second, planar.Point, k, p[1], x[0]), build(planar.Tangent, planar.Line, k, p[1]),
				build(planar.Foot, planar.Point, x[0], d.line()), build(planar.MirrorInLine, planar.Point, x[0], d.line()), build(planar.Meet, planar.Point, d.line(), d.line()),
				build(planar.Midpoint, planar.Point, x...), build(planar.MirrorInPoint, planar.Point, x...), build(planar.Bisector, planar.Line, x...),
				build(planar.ParallelLine, planar.Line, x[0], d.line()), build(planar.PerpendicularLine, planar.Line, x[0], d.line()),
			}[d.IntN(13)])
		}
		for _, claim := range d.claims(func() *planar.Term {
			if kind := d.IntN(4); kind < 2 {
				return build([]planar.Op{planar.Parallel, planar.Perpendicular}[kind], planar.Condition, d.line(), d.line())
			} else if kind == 2 && len(d.points) > 3 {
				return build(planar.Concyclic, planar.Condition, d.pick(4)...)
			}
			return build(planar.Collinear, planar.Condition, d.pick(3)...)
		}) {
			angles := property.Must(Chase(nil, d.scene(claim)))
			if angles == nil {
				continue
			}
			found++
			for i, part := range angles.Parts {
				sum := map[string]int{}
				for _, s := range part.Steps {
					d.requireHolds(t, s.Claim)
					require.LessOrEqual(t, s.Lemma, i)
					directions(sum, s.Claim, s.Times)
				}
				d.requireHolds(t, part.Claim)
				directions(sum, part.Sum.Claim, -1)
				sum["right"] %= 2
				for name, times := range sum {
					require.Zero(t, times, name)
				}
			}
		}
	})
	require.Positive(t, found)
}

func TestEachRowOfATableHoldsAndTheyMultiply(t *testing.T) {
	found := 0
	property.Check(t, 12, func(t *rapid.T) {
		d := newDrawing(t, false, 5)
		k := build(planar.ConicThrough, planar.Conic, d.points...)
		d.add(k)
		hexagon := d.pick(6)
		for i := range d.IntN(4) { // a side shrinks to a tangent
			hexagon[2*i+1] = hexagon[2*i]
		}
		side := func(i int) *planar.Term {
			if a, b := hexagon[i], hexagon[(i+1)%6]; a != b {
				return build(planar.Join, planar.Line, a, b)
			}
			return build(planar.Tangent, planar.Line, k, hexagon[i])
		}
		for i := range 3 {
			d.add(build(planar.Meet, planar.Point, side(i), side(i+3)))
		}
		d.add(build(planar.Pole, planar.Point, k, build(planar.Join, planar.Line, d.points[:2]...)))
		for _, claim := range d.claims(func() *planar.Term { return build(planar.Collinear, planar.Condition, d.pick(3)...) }) {
			table := property.Must(Tabulate(nil, d.scene(claim), nil))
			if table == nil {
				continue
			}
			found++
			d.requireHolds(t, claim)
			left, right := table.Conclusion.Right, table.Conclusion.Left
			for _, e := range table.Rows {
				d.requireHolds(t, planar.Exactly(cayley.FromBrackets(e.Left.Sub(e.Right)), 0))
				for _, cause := range table.Causes(e.Fact) {
					d.requireHolds(t, cause)
				}
				for range e.Times {
					left, right = property.Must(bracket.Mul(nil, left, e.Left)), property.Must(bracket.Mul(nil, right, e.Right))
				}
			}
			require.True(t, left.Equal(right))
		}
	})
	require.Positive(t, found)
}
